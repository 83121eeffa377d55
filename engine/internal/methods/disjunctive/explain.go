package disjunctive

import (
	"fmt"
	"math"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

const wholeSchedule = "every pair is in order"

func (p *Prover) timeText(time int64) string {
	return model.Sum{Places: p.run.Problem.TimePlaces}.Text(time)
}

func (p *Prover) job(operation int) int { return p.run.Problem.Alternatives[operation].Job }

func (p *Prover) jobName(operation int) string { return p.run.JobName(p.job(operation)) }

func (p *Prover) machineName(operation int) string {
	return p.run.MachineName(p.run.Problem.Alternatives[operation].Machine)
}

func (p *Prover) explainRestart() {
	if !p.run.Explaining() {
		return
	}
	text := "from the root, to beat " + p.run.Describe(p.run.Best())
	if !p.failed {
		text += fmt.Sprintf(" · that fixes the order of %d of %d pairs",
			len(p.windows.arcs), len(p.windows.pairs)-len(p.windows.routes))
	}
	p.record(search.Node{Label: "root"}, text)
}

// explainChoice describes the last choice, from which the orders of so many other pairs followed.
func (p *Prover) explainChoice(followed int) {
	if !p.run.Explaining() {
		return
	}
	last := p.branch[len(p.branch)-1]
	node := p.nodeOf(last.arc)
	text := node.Label
	if last.forced {
		text += ", as the reverse failed"
	}
	if !p.failed && followed > 0 {
		text += " · that fixes the order of " + words.Count(followed, "more pair")
	}
	p.record(node, text)
}

// explainSchedule comes before the offer of a better schedule.
func (p *Prover) explainSchedule(order []int) {
	if !p.run.Explaining() {
		return
	}
	value := p.run.Problem.NewEvaluator().Evaluate(evaluate.Listed(order))
	p.recorder.Record(search.Visit{
		Node:   search.Node{Label: wholeSchedule, Bound: &value},
		Depth:  len(p.branch) + 1,
		Number: int64(p.Nodes) - 1,
		Text:   wholeSchedule,
		State:  working.Leaf,
	})
}

func (p *Prover) record(node search.Node, text string) {
	visit := search.Visit{Node: node, Depth: len(p.branch), Number: int64(p.Nodes) - 1, Text: text}
	if p.failed {
		visit.State = working.Pruned
		visit.Reason = p.failure()
		p.recorder.Record(visit)
		return
	}
	table, bound := p.boundTable()
	visit.State = working.Branched
	visit.Bound = &model.Vector{max(bound*p.factor, p.run.Bound()[0])}
	if a, found := p.nextArc(); found {
		visit.Children = []search.Node{p.nodeOf(a), p.nodeOf(a.reversed())}
	}
	p.recorder.Record(visit)
	p.run.ShowTables(table)
}

func (p *Prover) nodeOf(a arc) search.Node {
	first, second := p.windows.ends(a)
	if p.job(first) == p.job(second) {
		return search.Node{
			Label: fmt.Sprintf("%s on %s before %s", p.jobName(first), p.machineName(first), p.machineName(second)),
			Jobs:  []int{p.job(first)},
		}
	}
	return search.Node{
		Label: fmt.Sprintf("%s before %s on %s", p.jobName(first), p.jobName(second), p.machineName(first)),
		Jobs:  []int{p.job(first), p.job(second)},
	}
}

func (p *Prover) openNodes(depth int) []search.Node {
	if depth > len(p.branch) {
		return []search.Node{{Label: wholeSchedule}}
	}
	c := p.branch[depth-1]
	if c.forced {
		return []search.Node{p.nodeOf(c.arc)}
	}
	return []search.Node{p.nodeOf(c.arc), p.nodeOf(c.arc.reversed())}
}

// failure says why no schedule below the node beats the best.
func (p *Prover) failure() string {
	w, o, best := p.windows, p.windows.culprit, p.run.Describe(p.run.Best())
	switch {
	case w.cause == searchedBefore:
		return "it was searched in vain before a restart"
	case w.cause == overload:
		return fmt.Sprintf("to beat %s, %s and others do not all fit on %s", best, p.jobName(o), p.machineName(o))
	case w.cause == jobOverload:
		return fmt.Sprintf("to beat %s, the steps of %s do not all fit", best, p.jobName(o))
	case w.slack(o) >= 0:
		return fmt.Sprintf("to beat %s, the orders would form a cycle", best)
	}
	head, tail := w.margin[heads][o], w.margin[tails][o]
	return fmt.Sprintf("to beat %s, %s has no room on %s: head %s + time %s + tail %s = %s",
		best, p.jobName(o), p.machineName(o),
		p.timeText(head), p.timeText(w.times[o]), p.timeText(tail), p.timeText(head+w.times[o]+tail))
}

// boundTable gives each machine's bound, and the largest. The windows hold only for schedules that beat the best, but
// the bound is below the best, and so holds for the others too.
func (p *Prover) boundTable() (table working.Table, bound int64) {
	w := p.windows
	var rows []working.Row
	largest := 0
	for machine, operations := range w.resources[:p.run.Problem.M] {
		if len(operations) == 0 {
			continue
		}
		head, tail := int64(math.MaxInt64), int64(math.MaxInt64)
		work, path := int64(0), int64(math.MinInt64)
		for _, o := range operations {
			head = min(head, w.margin[heads][o])
			tail = min(tail, w.margin[tails][o])
			work += w.times[o]
			path = max(path, w.limit-w.slack(o))
		}
		if own := max(head+work+tail, path); rows == nil || own > bound {
			bound = own
			largest = len(rows)
		}
		cells := []working.Cell{working.Text(p.run.MachineName(machine))}
		for _, time := range []int64{head, work, tail, head + work + tail, path} {
			cells = append(cells, working.Text(p.timeText(time)))
		}
		rows = append(rows, working.Row{Cells: cells})
	}
	rows[largest].Mark = working.Chosen
	table = working.Table{
		Title: "Bound of each machine",
		Columns: []working.Column{
			working.Words("machine"), working.Numbers("head"), working.Numbers("work"), working.Numbers("tail"),
			working.Numbers("sum"), working.Numbers("path"),
		},
		Note: "The least head and tail in any schedule that beats the best. A path is one operation's head + time + " +
			"tail. The bound is the largest sum or path, or what is proved of all schedules.",
	}
	table.Fill(len(rows), largest, func(i int) working.Row { return rows[i] })
	return table, bound
}

// openBranch gives each choice's machine, and its two jobs in their order.
func (p *Prover) openBranch() search.Inside {
	inside := search.Inside{Title: "Open branch", Named: true}
	for depth := max(0, len(p.branch)-search.MostRows); depth < len(p.branch); depth++ {
		first, second := p.windows.ends(p.branch[depth].arc)
		inside.Rows = append(inside.Rows, search.InsideRow{
			Label: fmt.Sprintf("%2d %s", depth+1, p.machineName(first)),
			Jobs:  []int{evaluate.ListedEntry(first), evaluate.ListedEntry(second)},
		})
	}
	return inside
}
