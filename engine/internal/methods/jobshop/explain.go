package jobshop

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// explainChoice comes before the move, which is nil if there is none. Best is the least length since the last start.
func (t *tabuSearch) explainChoice(chosen *candidate, best int64) {
	t.run.ShowGraph(t.workingGraph())
	if chosen == nil {
		t.run.Explain("the blocks of this critical path offer no move · the search starts again from another schedule")
		return
	}
	isAllowed := func(c candidate) bool { return c.estimate < best || !t.tabu.forbids(&c, t.path) }
	reason := "the least allowed of " + words.Count(len(t.candidates), "move")
	switch {
	case !isAllowed(*chosen):
		reason = "drawn at random, as every move is tabu"
	case t.tabu.forbids(chosen, t.path):
		reason = "tabu, but below the best since the last start, " + t.lengthText(best)
	case len(t.candidates) == 1:
		reason = "the only move"
	}
	text := fmt.Sprintf("%s · estimate %s, %s", t.moveText(chosen), t.lengthText(chosen.estimate), reason)
	if charge := t.chargeOf(chosen); charge > 0 {
		text += " · it includes " + t.timeText(charge) + " for a slower machine"
	} else if charge < 0 {
		text += " · it has " + t.timeText(-charge) + " off for a quicker machine"
	}
	t.run.Explain(text, evaluate.ListedEntry(int(t.moveOf(chosen).alternative)))
	t.weighed = t.movesTable(*chosen, isAllowed)
}

// explainOutcome comes after the move.
func (t *tabuSearch) explainOutcome(before int64) {
	t.run.ExplainFurther(fmt.Sprintf("longest path %s → %s", t.lengthText(before), t.lengthText(t.length)))
	if t.tabu.step == t.startStep {
		t.run.ExplainFurther("the first move from a new start")
	}
	t.run.ShowTables(t.weighed, t.tabuTable())
}

func (t *tabuSearch) movesTable(chosen candidate, isAllowed func(candidate) bool) working.Table {
	moves := slices.Clone(t.candidates)
	slices.SortStableFunc(moves, func(a, b candidate) int { return cmp.Compare(a.estimate, b.estimate) })
	table := working.Table{
		Title:   "Moves on the critical path",
		Columns: []working.Column{working.Words("Move"), working.Numbers("Estimate"), working.Words("Tabu")},
		Note: "An estimate is the longest path through what moves, if all else kept its head and tail. " +
			"Tabu counts steps from this one; * is allowed, as it promises a new best.",
	}
	if t.isFlexible() {
		table.Note += " A slower machine adds a charge to the estimate, and a quicker one takes one off."
	}
	taken := slices.Index(moves, chosen)
	table.Fill(len(moves), taken, func(i int) working.Row {
		c := moves[i]
		status := ""
		if steps := t.tabu.stepsLeft(&c, t.path); steps > 0 {
			status = fmt.Sprint("for ", steps)
			if isAllowed(c) {
				status += "*"
			}
		}
		row := working.Row{Cells: []working.Cell{
			working.Text(t.moveText(&c)), working.Text(t.lengthText(c.estimate)), working.Text(status),
		}}
		if i == taken {
			row.Mark = working.Chosen
		} else if !isAllowed(c) {
			row.Mark = working.RuledOut
		}
		return row
	})
	return table
}

func (t *tabuSearch) tabuTable() working.Table {
	table := working.Table{
		Title:   "Tabu list after the step",
		Columns: []working.Column{working.Words("May not be undone"), working.Numbers("Steps")},
	}
	for _, m := range t.tabu.inForce() {
		table.Rows = append(table.Rows, working.Row{Cells: []working.Cell{
			working.Text(t.describe(m.moveName)), working.Text(fmt.Sprint(t.tabu.stepsAfterThis(m))),
		}})
	}
	return table
}

func (t *tabuSearch) moveText(c *candidate) string { return t.describe(t.nameOf(c, t.moveOf(c))) }

func (t *tabuSearch) describe(m moveName) string {
	run := t.run
	a, other := &t.Alternatives[m.alternative], &t.Alternatives[m.other]
	job, machine := run.JobName(a.Job), run.MachineName(a.Machine)
	direction := "after"
	if m.places < 0 {
		direction = "before"
	}
	switch {
	case m.places == 0:
		return fmt.Sprintf("%s from %s to %s", job, run.MachineName(other.Machine), machine)
	case m.chain == inJob:
		return fmt.Sprintf("%s visits %s %s %s", job, machine, direction, run.MachineName(other.Machine))
	}
	return fmt.Sprintf("%s %s %s on %s", job, direction, run.JobName(other.Job), machine)
}

// lengthText writes a path's length as the makespan or the lateness that it stands for.
func (t *tabuSearch) lengthText(length int64) string {
	if t.run.Problem.UsesDueDates() {
		length -= slices.Max(t.Due)
	}
	return t.timeText(length)
}

func (t *tabuSearch) timeText(time int64) string {
	return model.Decimal(big.NewInt(time), t.TimePlaces)
}

// workingGraph gives the graph with the path whose moves are listed.
func (t *tabuSearch) workingGraph() *working.Graph {
	var alternatives []model.Alternative
	tasks := make([]int, len(t.order)) // by place
	for job := range t.N {
		for u := t.jobs[job].after[inJob]; !u.isAnchor(); u = u.after[inJob] {
			tasks[u.place] = len(alternatives)
			alternatives = append(alternatives, *t.alternativeOf(u))
		}
	}
	network := t.run.Problem.Network(alternatives)
	for machine := range t.M {
		var order []int
		for u := t.machines[machine].after[onMachine]; !u.isAnchor(); u = u.after[onMachine] {
			order = append(order, tasks[u.place])
		}
		network.AddOrder(order)
	}
	for _, u := range t.path {
		network.Path = append(network.Path, tasks[u.place])
	}
	graph := network.Graph()
	graph.Caption = "before the move"
	return graph
}
