package flowshop

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// A rebuild is the working of one step of iterated greedy. It is nil when nobody reads it, and then notes nothing.
// It evaluates every order again, as the kernels keep only the best.
type rebuild struct {
	run     *search.Run
	tieRule string
	removed []int
	last    []int // the order of the last row
	summary working.Table
	places  working.Table // of all the insertions, one after another
	// isCompact says that the values at every place fit in one cell, so that the whole step is one table.
	isCompact bool
	tieNote   string
}

func (g *greedy) newRebuild(current *search.Solution) *rebuild {
	if !g.run.Explaining() {
		return nil
	}
	r := &rebuild{run: g.run, tieRule: rules.TieToFirstPlace}
	if g.lanes != nil {
		r.tieRule = "A tie goes to the place estimated to add least idle time, and then to the first."
	}
	r.summary = working.Table{
		Title:   "Destroy and rebuild",
		Columns: append([]working.Column{working.Words("stage"), working.Words("order")}, rules.ValueColumns(g.run)...),
	}
	r.places.Title = "Every place"
	const mostPlacesInACell = 7
	r.isCompact = len(current.Sequence) <= mostPlacesInACell && len(g.run.Problem.Sums) == 1
	if r.isCompact {
		r.summary.Columns = append(r.summary.Columns, working.Words("at each place"))
	}
	r.addRow("current", current, "")
	return r
}

func (r *rebuild) addRow(stage string, s *search.Solution, places string) {
	v := r.run.Problem.NewEvaluator().Evaluate(s.Sequence)
	cells := []working.Cell{working.Text(stage), rules.ItemsCell(r.run, s.Sequence)}
	cells = append(cells, rules.ValueCells(r.run, &v)...)
	if r.isCompact {
		cells = append(cells, working.Text(places))
	}
	r.summary.Rows = append(r.summary.Rows, working.Row{Cells: cells})
	r.last = slices.Clone(s.Sequence)
}

func (r *rebuild) noteRemoval(s *search.Solution, removed []int) {
	if r != nil {
		r.removed = slices.Clone(removed)
		r.addRow("removal", s, "")
	}
}

func (r *rebuild) noteInsertion(s *search.Solution, item int) {
	if r == nil {
		return
	}
	places := rules.PlacesTable(r.run, r.last, item, s.Sequence, r.tieRule)
	r.addRow(rules.ItemsCell(r.run, []int{item}).Text+" back", s, valuesInALine(places))
	if strings.HasPrefix(places.Note, r.tieRule) {
		r.tieNote = r.tieRule
	}
	r.addPlaces(item, places)
}

// addPlaces gives each insertion its share of one table's rows, around the place that was chosen.
func (r *rebuild) addPlaces(item int, places working.Table) {
	r.places.Columns = append([]working.Column{working.Words("back")}, places.Columns...)
	chosen := slices.IndexFunc(places.Rows, func(row working.Row) bool { return row.Mark == working.Chosen })
	count := min(len(places.Rows), max(working.MostRows/len(r.removed), 1))
	if count < len(places.Rows) {
		r.places.Title = "The places around each one chosen"
	}
	from := min(max(chosen-count/2, 0), len(places.Rows)-count)
	for _, row := range places.Rows[from : from+count] {
		row.Cells = append([]working.Cell{rules.ItemsCell(r.run, []int{item})}, row.Cells...)
		r.places.Rows = append(r.places.Rows, row)
	}
}

// valuesInALine puts the chosen one in brackets.
func valuesInALine(places working.Table) string {
	values := make([]string, len(places.Rows))
	for i, row := range places.Rows {
		values[i] = row.Cells[len(row.Cells)-1].Text
		if row.Mark == working.Chosen {
			values[i] = "[" + values[i] + "]"
		}
	}
	return strings.Join(values, " ")
}

func (r *rebuild) noteDescent(s *search.Solution) {
	if r != nil {
		r.addRow("descent", s, "")
	}
}

// explain ends the step with the verdict on its candidate.
func (r *rebuild) explain(current, candidate *search.Solution, temperature, draw float64, isAccepted bool) {
	if r == nil {
		return
	}
	run := r.run
	delta := candidate.Score - current.Score
	rule := "Δ ≤ 0 is always accepted."
	if delta > 0 {
		rule = fmt.Sprintf("Its chance is exp(−Δ/T) = exp(−%s/%s) = %s.",
			run.ScoreText(delta), search.Quotient(temperature), search.Quotient(math.Exp(-delta/temperature)))
	}
	if draw != search.NoDraw {
		rule += fmt.Sprintf(" The draw was %s.", search.Quotient(draw))
	}
	out := "nothing"
	if len(r.removed) > 0 {
		out = rules.ItemsCell(run, r.removed).Text
	}
	run.Explain(fmt.Sprintf("%s · %s, Δ %s · took out %s",
		search.Verdict(isAccepted), rules.ValueText(run, candidate), run.DeltaText(delta), out), r.removed...)

	r.summary.Rows[len(r.summary.Rows)-1].Mark = working.Chosen
	if !isAccepted {
		r.summary.Rows[len(r.summary.Rows)-1].Mark = working.RuledOut
	}
	r.summary.Note = rules.Sentences(rule, "A descent moves each to its best place, while that helps.",
		r.tieNote, rules.ScoreNote(run), rules.ItemsNote(run))
	if r.isCompact || len(r.removed) == 0 {
		run.ShowTables(r.summary)
		return
	}
	run.ShowTables(r.summary, r.places)
}
