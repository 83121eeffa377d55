package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// Each of these explains a sequence just before the run is offered it.

// explainJobFirst gives the trial in which the job at a place of a rule's order goes first. Its table has those before.
func explainJobFirst(run *search.Run, rule *Rule, order []int, place int) *search.Solution {
	evaluator := run.Problem.NewEvaluator()
	trial := func(place int) *search.Solution {
		sequence := slices.Clone(order)
		if run.Int(others) == carried {
			slices.Reverse(sequence[:place+1])
		} else {
			search.Move{From: place}.Apply(sequence)
		}
		return &search.Solution{Sequence: sequence, Vector: evaluator.Evaluate(sequence)}
	}
	tried, name := trial(place), strings.ToUpper(rule.ID)
	run.Explain(fmt.Sprintf("%s with %s first · %s", name, jobName(run, order[place]), outcome(run, &tried.Vector)),
		order[place])

	table := working.Table{
		Title:   "Trials from the " + name + " order",
		Columns: append([]working.Column{working.Words("order")}, sumColumns(run)...),
		Note:    "The other jobs stay in the order of the first row.",
	}
	if run.Int(others) == carried {
		table.Note = "Each trial starts from the one before."
	}
	table.Fill(place+1, place, func(i int) working.Row {
		s := trial(i)
		cells := append([]working.Cell{ItemsCell(run, s.Sequence)}, sumCells(run, &s.Vector)...)
		return working.Row{Cells: cells, Mark: chosenIf(i == place)}
	})
	run.ShowTables(table)
	return tried
}

func explainDominanceOrder(run *search.Run, key dominanceKey, order []int) {
	p := run.Problem
	v := p.NewEvaluator().Evaluate(order)
	run.Explain(fmt.Sprintf("by %s · %s", key.name, outcome(run, &v)))
	table := working.Table{
		Title:   "By " + key.name,
		Columns: []working.Column{working.Words("job"), working.Numbers("p"), working.Numbers("d")},
		Note:    Sentences("A tie goes to the lesser p, then d, then the first listed.", processingTime(p).legend),
	}
	if key.heading != "" {
		table.Columns = append(table.Columns, working.Numbers(key.heading))
	}
	table.Fill(len(order), 0, func(i int) working.Row {
		job := order[i]
		cells := []working.Cell{run.JobsCell(job)}
		for _, time := range []int64{p.Work[job], p.Due[job], key.of(p.Work[job], p.Due[job])} {
			cells = append(cells, working.Text(timeText(p, time)))
		}
		return working.Row{Cells: cells[:len(table.Columns)]}
	})
	run.ShowTables(table)
}

// outcome gives a schedule's values, and what the run will make of it.
func outcome(run *search.Run, v *model.Vector) string {
	values := make([]string, len(run.Problem.Sums))
	for k, sum := range run.Problem.Sums {
		values[k] = run.SumName(k) + " " + sum.Text(v[k])
	}
	verdict := "no better"
	if run.Improves(v) {
		verdict = "the best so far"
		if run.Problem.Kind == model.Front {
			verdict = "joins the front"
		}
	}
	return strings.Join(values, ", ") + " · " + verdict
}
