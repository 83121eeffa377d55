package bottleneck

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/working"
)

// The working follows Pinedo, "Scheduling: theory, algorithms, and systems": a machine alone is a problem 1|r|Lmax,
// in which an operation is due when it would begin to lengthen the longest path.

func (p *procedure) explainAlone(s subproblem) {
	p.run.Explain(fmt.Sprintf("%s alone, against the longest path of %s · %s",
		p.run.MachineName(s.machine), p.time(p.delivery), p.solutionText(s)))
	p.run.ShowTables(p.oneMachineTable(s), p.machinesTable("Each machine alone", s.machine))
	p.showGraph(p.sequencedCaption())
}

// explainBottleneck comes after the bottleneck has its arcs.
func (p *procedure) explainBottleneck(s subproblem) {
	reason := "with the greatest Lmax"
	isTied := func(other subproblem) bool { return other.machine != s.machine && other.lateness == s.lateness }
	if len(p.solved) == 1 {
		reason = "as the last machine, with Lmax"
	} else if slices.ContainsFunc(p.solved, isTied) {
		reason = "as the first with the greatest Lmax"
	}
	p.run.Explain(fmt.Sprintf("%s is the bottleneck, %s %s · it gets the order %s · longest path %s → %s",
		p.run.MachineName(s.machine), reason, p.time(s.lateness), p.givenOrderText(s),
		p.time(s.delivery-s.lateness), p.time(p.delivery)))
	p.run.ShowTables(p.machinesTable("The bottleneck", s.machine))
	p.showGraph(p.sequencedCaption())
}

// showSolvedAgain comes while the machine has no arcs, as its heads and tails are those of that graph.
func (p *procedure) showSolvedAgain(s subproblem) {
	p.run.ShowTables(p.oneMachineTable(s))
	p.showGraph("without " + p.run.MachineName(s.machine) + "'s arcs")
}

// explainSolvedAgain comes while the machine has its new order.
func (p *procedure) explainSolvedAgain(s subproblem, formerOrder []int, formerDelivery int64) {
	order, former, now := p.givenOrderText(s), p.time(formerDelivery), p.time(p.delivery)
	var verdict string
	switch {
	case slices.Equal(p.orders[s.machine], formerOrder):
		verdict = "it keeps its order · longest path still " + former
	case p.delivery > formerDelivery:
		verdict = fmt.Sprintf("it keeps its order, as %s would give %s · longest path still %s", order, now, former)
	case p.delivery < formerDelivery:
		verdict = fmt.Sprintf("it gets the order %s · longest path %s → %s", order, former, now)
	default:
		verdict = fmt.Sprintf("it gets the order %s · longest path still %s", order, former)
	}
	p.run.Explain(fmt.Sprintf("%s is solved again, against the %s that is left without its arcs · %s · %s",
		p.run.MachineName(s.machine), p.time(s.delivery-s.lateness), p.solutionText(s), verdict))
}

// explainFinished shows the whole graph, as the step before it lacked a machine's arcs.
func (p *procedure) explainFinished() {
	p.run.Explain("every machine has its order · longest path " + p.time(p.delivery))
	p.showGraph(p.sequencedCaption())
}

func (p *procedure) solutionText(s subproblem) string {
	best := "the best order"
	if s.bound < s.delivery {
		best = "the best order found"
	}
	return fmt.Sprintf("%s, %s, has Lmax %s", best, p.orderCell(s.order).Text, p.time(s.lateness))
}

func (p *procedure) givenOrderText(s subproblem) string {
	text := p.orderCell(p.orders[s.machine]).Text
	if !slices.Equal(p.orders[s.machine], s.order) {
		text += " (its best would close a cycle)"
	}
	return text
}

// oneMachineTable times the operations in their best order.
func (p *procedure) oneMachineTable(s subproblem) working.Table {
	table := working.Table{
		Title: p.run.MachineName(s.machine) + " alone, in its best order",
		Columns: []working.Column{
			working.Words("Job"), working.Numbers("r"), working.Numbers("p"), working.Numbers("d"),
			working.Numbers("start"), working.Numbers("C"), working.Numbers("L"),
		},
		Note: fmt.Sprintf("r = head, d = %s − tail, L = C − d", p.time(p.delivery)),
	}
	ends := make([]int64, len(s.order))
	latest := 0
	var free int64
	for i, o := range s.order {
		free = max(free, p.heads[o]) + p.Operations[o].Least
		ends[i] = free
		if free+p.tails[o] == s.delivery {
			latest = i
		}
	}
	table.Fill(len(s.order), latest, func(i int) working.Row {
		o := s.order[i]
		time, due := p.Operations[o].Least, p.delivery-p.tails[o]
		row := working.Row{Cells: []working.Cell{p.run.JobsCell(p.Operations[o].Job)}}
		for _, number := range []int64{p.heads[o], time, due, ends[i] - time, ends[i], ends[i] - due} {
			row.Cells = append(row.Cells, working.Text(p.time(number)))
		}
		if i == latest {
			row.Mark = working.Chosen
		}
		return row
	})
	return table
}

// machinesTable lists the machines that were solved in this search for a bottleneck.
func (p *procedure) machinesTable(title string, chosen int) working.Table {
	table := working.Table{
		Title:   title,
		Columns: []working.Column{working.Words("Machine"), working.Numbers("Lmax"), working.Words("Best order")},
	}
	around := slices.IndexFunc(p.solved, func(s subproblem) bool { return s.machine == chosen })
	table.Fill(len(p.solved), around, func(i int) working.Row {
		s := p.solved[i]
		row := working.Row{Cells: []working.Cell{
			working.Text(p.run.MachineName(s.machine)), working.Text(p.time(s.lateness)), p.orderCell(s.order),
		}}
		if i == around {
			row.Mark = working.Chosen
		}
		return row
	})
	return table
}

func (p *procedure) sequencedCaption() string {
	machines := len(p.sequenced) + len(p.waiting)
	return fmt.Sprintf("%d of %d sequenced", len(p.sequenced), machines)
}

func (p *procedure) showGraph(caption string) {
	network := p.run.Problem.Network(p.Alternatives)
	for _, order := range p.orders {
		network.AddOrder(order)
	}
	graph := network.Graph()
	graph.Caption = caption
	p.run.ShowGraph(graph)
}

func (p *procedure) orderCell(order []int) working.Cell {
	jobs := make([]int, len(order))
	for i, o := range order {
		jobs[i] = p.Operations[o].Job
	}
	return p.run.JobsCell(jobs...)
}

func (p *procedure) time(whole int64) string { return model.Decimal(big.NewInt(whole), p.TimePlaces) }
