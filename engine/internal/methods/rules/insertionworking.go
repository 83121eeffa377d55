package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// TieToFirstPlace is how Run.InsertBest breaks a tie.
const TieToFirstPlace = "A tie goes to the first place."

// PlacesTable gives the value of an item at every place in a sequence, and marks the place that made the result.
// Its evaluations are its own: whatever did the search, it counts none.
func PlacesTable(run *search.Run, before []int, item int, result []int, tieRule string) working.Table {
	p := run.Problem
	asItRuns := func(sequence []int) []int { return sequence }
	if isReordered(p) {
		asItRuns = model.NewAdmitter(p.Shop).Admit
	}
	withItemAt := func(place int) []int { return asItRuns(slices.Insert(slices.Clone(before), place, item)) }
	chosen := slices.Index(result, item)
	if isReordered(p) {
		for chosen = 0; chosen < len(before) && !slices.Equal(withItemAt(chosen), result); {
			chosen++
		}
	}

	table := working.Table{
		Title:   "Places for " + itemName(run, item),
		Columns: append([]working.Column{working.Numbers("place"), working.Words("order")}, ValueColumns(run)...),
	}
	evaluator := p.NewEvaluator()
	best := evaluator.Evaluate(result)
	tie := ""
	table.Fill(len(before)+1, chosen, func(place int) working.Row {
		sequence := withItemAt(place)
		v := evaluator.Evaluate(sequence)
		if place != chosen && run.Score(&v) == run.Score(&best) {
			tie = tieRule
		}
		cells := []working.Cell{countCell(place + 1), aroundItem(run, sequence, item)}
		return working.Row{Cells: append(cells, ValueCells(run, &v)...), Mark: chosenIf(place == chosen)}
	})
	table.Note = Sentences(tie, ScoreNote(run), ItemsNote(run))
	return table
}

// isReordered reports whether a list of jobs may run in another order than its own.
func isReordered(p *search.Problem) bool {
	return !p.HasRoutes() && (p.After != nil || p.Leading != nil)
}

// mostItemsInARow leaves room for the value beside an order.
const mostItemsInARow = 12

// aroundItem is ItemsCell for an order that differs from the others only by the place of one item.
func aroundItem(run *search.Run, sequence []int, item int) working.Cell {
	const neighbours = 2
	if len(sequence) <= mostItemsInARow {
		return ItemsCell(run, sequence)
	}
	place := slices.Index(sequence, item)
	from, to := max(place-neighbours, 0), min(place+neighbours+1, len(sequence))
	text := ItemsCell(run, sequence[from:to]).Text
	if from > 0 {
		text = "… " + text
	}
	if to < len(sequence) {
		text += " …"
	}
	return working.Text(text)
}

// ItemsCell writes a list of items, as ItemsNote explains. A long one gives only its two ends.
func ItemsCell(run *search.Run, items []int) working.Cell {
	const end = 3
	p := run.Problem
	if len(items) > mostItemsInARow {
		return working.Text(ItemsCell(run, items[:end]).Text + " … " + ItemsCell(run, items[len(items)-end:]).Text)
	}
	if itemsAreJobs(p) {
		return run.JobsCell(items...)
	}
	names := make([]string, len(items))
	var jobs []int
	for i, item := range items {
		if !p.HasRoutes() {
			names[i] = run.Name(item)
			continue
		}
		if item >= len(p.Operations) {
			names[i] = "|"
			continue
		}
		o := &p.Operations[item]
		names[i] = run.JobName(o.Job)
		if p.Open {
			names[i] += fmt.Sprint("/", o.Step+1)
		} else {
			jobs = append(jobs, o.Job)
		}
	}
	if len(jobs) == len(items) {
		return run.JobsCell(jobs...)
	}
	return working.Text(strings.Join(names, " "))
}

// ItemsNote says how to read an ItemsCell whose items are not just jobs.
func ItemsNote(run *search.Run) string {
	p := run.Problem
	var steps, others string
	switch {
	case isReordered(p):
		return "Each order is shown as locks and precedence make it run."
	case p.HasRoutes() && p.Open:
		steps = "After / comes the job's step."
	case hasSteps(p):
		steps = "A job's k-th mention is its k-th step."
	}
	if p.HasRoutes() && p.Items > taskCount(p) {
		others = "| is " + run.Name(p.Items-1) + "."
	}
	return Sentences(steps, others)
}

// explainInsertion tells of the job that NEH has just inserted, in the sequence as it was before.
func (s *builder) explainInsertion(order []int, takenBy *Rule, before []int) {
	run := s.run
	job := order[len(before)]
	places := PlacesTable(run, before, job, s.Sequence, TieToFirstPlace)
	text := fmt.Sprintf("%s goes in place %d of %d · least %s",
		itemName(run, job), slices.Index(s.Sequence, job)+1, len(s.Sequence), ValueText(run, &s.Solution))
	switch {
	case len(before) == 0:
		text = fmt.Sprintf("%s starts the order · %s", itemName(run, job), ValueText(run, &s.Solution))
	case strings.HasPrefix(places.Note, TieToFirstPlace):
		text += " · tie: first place"
	}
	run.Explain(text, job)
	run.ShowTables(places, s.insertionOrder(order, takenBy, len(before)))
}

// insertionOrder lists the items as NEH takes them, with what a rule may have sorted them by.
func (s *builder) insertionOrder(order []int, takenBy *Rule, current int) working.Table {
	p := s.run.Problem
	table := working.Table{Title: "Taken in this order", Columns: []working.Column{working.Words("job")}}
	var quantities []quantity
	var ranking priority
	if takenBy != nil {
		ranking = takenBy.priority(s.run)
		r := ranking.rationale()
		quantities = r.quantities()
		table.Title = "Taken by " + r.reason
		table.Note = Sentences(r.note("t = 0."), "Ties keep the listed order.")
		if isReordered(p) {
			table.Note = Sentences(table.Note, "Locks and precedence come before that.")
		}
		table.Columns = append(table.Columns, r.columns()...)
	}
	table.Fill(len(order), current, func(i int) working.Row {
		cells := []working.Cell{ItemsCell(s.run, order[i:i+1])}
		for _, q := range quantities {
			job := order[i]
			cells = append(cells, working.Text(q.of(ranking.rank(job, wholeJob(p.Shop, job, p.Release[job]), 0, 0))))
		}
		return working.Row{Cells: cells, Mark: chosenIf(i == current)}
	})
	return table
}
