package main

import (
	"fmt"
	"os"
	"slices"
	"strconv"

	"github.com/charmbracelet/x/ansi"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/export"
	"github.com/schedtui/schedtui/internal/tradeoff"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui"
)

var stopPhrases = map[engine.Stop]string{
	engine.StopTime:        "the time ran out",
	engine.StopIterations:  "the iterations ran out",
	engine.StopEvaluations: "the evaluations ran out",
	engine.StopAfter:       "stopped early, as asked",
	engine.StopProved:      "proved by this run",
	engine.StopFinished:    "the method finished",
	engine.StopCancelled:   "interrupted, so this is the best so far",
	engine.StopFailed:      "the search failed, so this is the best so far",
}

func isFront(r *engine.Result) bool { return r.Problem.Objective.Kind() == objective.Front }

// shownSchedule gives the best schedule; on a front, the most balanced one.
func shownSchedule(r *engine.Result) (*objective.Schedule, error) {
	return scheduleOfWork(r, engine.HandWork{})
}

// scheduleOfWork is the one that a person arranged or chose, if they did.
func scheduleOfWork(r *engine.Result, work engine.HandWork) (*objective.Schedule, error) {
	if work.Order != nil {
		return r.Problem.Evaluate(work.Order)
	}
	return r.Problem.Evaluate(r.Solutions[engine.Nearest(r.Points(), work.Point)].Order)
}

// result prints what a run found: its values, how it ended, any front, and its shownSchedule.
func (p *page) result(r *engine.Result, shown *objective.Schedule) {
	method, _ := engine.FindMethod(r.Method) // the run has just used it
	p.title(r.Problem.Instance, r.Problem.Notation())
	if isFront(r) {
		p.field("Front", p.bold(words.Count(len(r.Solutions), "schedule")))
	} else {
		p.values(r)
	}
	p.field("Status", p.join(string(r.Status), stopPhrases[r.Stopped]))
	p.constraints(r.Problem.Instance)
	for _, warning := range r.Warnings {
		p.field("Warning", warning)
	}
	p.field("Method", p.join(method.Name+finderText(r), fmt.Sprint("seed ", r.Seed))+paperText(r.Paper))
	p.field("Effort", p.join(
		words.Count(r.Iterations, "iteration"),
		words.Count(r.Evaluations, "evaluation"),
		fmt.Sprintf("%.2f s", r.Seconds),
	))
	if isFront(r) {
		p.front(r)
		p.line("")
	}
	k := slices.IndexFunc(r.Solutions, func(s engine.Solution) bool { return slices.Equal(s.Order, shown.Order()) })
	if k < 0 {
		p.field("Yours", p.join(p.namedValues(r, shown.Values())...))
	} else if isFront(r) {
		p.frontMember(r, k)
	}
	p.orders(shown)
}

// values prints each sum of the best schedule, and beside the first how far it may be from the optimum.
func (p *page) values(r *engine.Result) {
	for k, name := range r.Problem.Objective.Names() {
		value := r.Solutions[0].Values[k]
		phrases := []string{p.bold(value.String())}
		if k == 0 && r.LowerBound != nil && r.Status != engine.Optimal {
			phrases = append(phrases, compared("lower bound", value, *r.LowerBound))
		}
		if k == 0 && r.BestKnown != nil {
			phrases = append(phrases, compared("best known", value, *r.BestKnown))
		}
		p.field(name, p.join(phrases...))
	}
}

func compared(what string, value, reference objective.Value) string {
	text := what + " " + reference.String()
	if base := reference.Float(); base > 0 && value != reference {
		text += fmt.Sprintf(" (gap %.2f%%)", 100*(value.Float()-base)/base)
	}
	return text
}

// front prints a table of the front, thinned to fit a screen. Where a sequence is the schedule, it is there too.
func (p *page) front(r *engine.Result) {
	const maxRows = 30
	header := append([]string{"#"}, r.Problem.Objective.Names()...)
	count := min(len(r.Solutions), maxRows)
	rows, sequences := make([][]string, count), make([]string, count)
	for i := range rows {
		k := i * (len(r.Solutions) - 1) / max(count-1, 1)
		rows[i] = append([]string{strconv.Itoa(k + 1)}, valueTexts(r.Solutions[k])...)
		sequences[i] = words.CommaList(r.Solutions[k].Sequence)
	}
	abridged := count < len(r.Solutions)
	if r.Problem.Instance.Operations != nil {
		abridged = count > 1
	} else {
		room := p.roomBeside(header, rows)
		for i, whole := range sequences {
			cut := ansi.Truncate(whole, room, p.symbol("…", "..."))
			rows[i] = append(rows[i], cut)
			abridged = abridged || cut != whole
		}
		header = append(header, "Sequence")
	}
	p.line("")
	p.table(header, rows)
	if abridged {
		p.line(p.faint("Abridged; solve --format csv or json gives every schedule in full."))
	}
}

// roomBeside gives the width that a table leaves for one more column.
func (p *page) roomBeside(header []string, rows [][]string) int {
	room := p.width - 1
	for column, title := range header {
		width := len(title)
		for _, row := range rows {
			width = max(width, len(row[column]))
		}
		room -= width + 2
	}
	return max(room, 24)
}

// frontMember heads one schedule of a front.
func (p *page) frontMember(r *engine.Result, k int) {
	phrases := p.namedValues(r, r.Solutions[k].Values)
	if len(r.Solutions) > 2 && k == engine.Nearest(r.Points(), nil) {
		phrases = append(phrases, "the most balanced")
		if _, found := tradeoff.Knee(r.Points(), func(point engine.Point) []float64 { return point.Values }); !found {
			phrases = append(phrases, "the front has no knee")
		}
	}
	p.field(fmt.Sprint("Schedule ", k+1), p.join(phrases...))
}

func valueTexts(s engine.Solution) (texts []string) {
	for _, value := range s.Values {
		texts = append(texts, value.String())
	}
	return texts
}

// printResultCSV prints every schedule of a front, and otherwise the best schedule's operations.
func printResultCSV(r *engine.Result, best *objective.Schedule) error {
	if isFront(r) {
		return export.FrontCSV(os.Stdout, r)
	}
	return ui.Operations(os.Stdout, best)
}

func paperText(id string) string {
	if id == "" {
		return ""
	}
	return ", as in " + id
}

func (p *page) namedValues(r *engine.Result, values []objective.Value) (phrases []string) {
	for i, name := range r.Problem.Objective.Names() {
		phrases = append(phrases, name+" "+p.bold(values[i].String()))
	}
	return phrases
}

// finderText names the part of a portfolio that found the result.
func finderText(r *engine.Result) string {
	if isFront(r) || len(r.History) == 0 || r.History[len(r.History)-1].Finder == "" {
		return ""
	}
	return ", found by " + r.History[len(r.History)-1].Finder
}
