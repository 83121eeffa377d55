package flowshop

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// explain tells of a child of the node at a depth. One that is branched has been expanded already.
func (p *Prover) explain(depth int, c branch, state working.State) {
	if p.run.Explaining() {
		p.record(depth, c, state)
	}
}

func (p *Prover) record(depth int, c branch, state working.State) {
	n := p.run.Problem.N
	p.visited = append(slices.Clone(p.path[:depth]), c.job)
	p.shown.Sequence = sequenceOf(p.visited[:min(depth+1, n-1)])
	job, end := beams.Decode(c.job)
	visit := search.Visit{
		Node:   p.nodeOf(c, p.visited[:depth]),
		Depth:  depth + 1,
		Number: int64(p.Nodes),
		Text:   fmt.Sprintf("%s at the %s", p.run.Name(job), beams.EndNames[end]),
		State:  state,
	}
	switch state {
	case working.Pruned:
		visit.Reason = search.ByBound
	case working.Branched:
		visit.Children = append(p.stillOpen(depth+1), p.hopelessChildren()...)
	}
	p.recorder.Record(visit)
	p.run.ShowTables(p.boundTable())
}

// nodeOf names a child of a path by the place that its job takes.
func (p *Prover) nodeOf(c branch, path []int32) search.Node {
	job, end := beams.Decode(c.job)
	place := 1
	for _, move := range path {
		if _, other := beams.Decode(move); other == end {
			place++
		}
	}
	if end == 1 {
		place = p.run.Problem.N + 1 - place
	}
	bound := p.vectorOf(c.bound)
	return search.Node{Label: fmt.Sprintf("%s in place %d", p.run.Name(job), place), Jobs: []int{job}, Bound: &bound}
}

func (p *Prover) openNodes(depth int) []search.Node {
	c := branch{job: p.visited[depth-1], bound: boundOf(p.stagesOf(p.visited[:depth]))}
	return append([]search.Node{p.nodeOf(c, p.visited[:depth-1])}, p.stillOpen(depth-1)...)
}

// stillOpen lists the children of the node at a depth that this thread has yet to visit.
func (p *Prover) stillOpen(depth int) (open []search.Node) {
	if depth < p.base {
		return nil
	}
	for _, c := range slices.Backward(p.levels[depth].open) {
		open = append(open, p.nodeOf(c, p.visited[:depth]))
	}
	return open
}

// hopelessChildren are those that the last expansion left out.
func (p *Prover) hopelessChildren() (hopeless []search.Node) {
	end := p.Narrower()
	parent, child := p.levels[len(p.path)].stages, make([]kernel.Stage, p.M)
	for job := range p.free.All {
		p.Place(child, parent, job, end)
		if c := (branch{bound: boundOf(child), job: beams.Encode(job, end)}); c.bound >= p.limit {
			node := p.nodeOf(c, p.path)
			node.Reason = search.ByBound
			hopeless = append(hopeless, node)
		}
	}
	return hopeless
}

func (p *Prover) stagesOf(path []int32) []kernel.Stage {
	stages := make([]kernel.Stage, p.M)
	p.Root(stages, make(kernel.Jobs, p.Words))
	for _, move := range path {
		job, end := beams.Decode(move)
		p.Place(stages, stages, job, end)
	}
	return stages
}

func machineBound(stage kernel.Stage) int32 { return stage[0].Time + stage[0].Beyond }

func boundOf(stages []kernel.Stage) (bound int32) {
	for _, stage := range stages {
		bound = max(bound, machineBound(stage))
	}
	return bound
}

func (p *Prover) boundTable() working.Table {
	stages := p.stagesOf(p.visited)
	largest := slices.IndexFunc(stages, func(s kernel.Stage) bool { return machineBound(s) == boundOf(stages) })
	table := working.Table{
		Title: "Bound of each machine",
		Columns: []working.Column{
			working.Words("machine"), working.Numbers("front"), working.Numbers("free"), working.Numbers("back"),
			working.Numbers("sum"),
		},
		Note: "The largest counts: the end of the jobs at the front, the free jobs' work, " +
			"and the time that those at the back need from there.",
	}
	table.Fill(p.M, largest, func(k int) working.Row {
		front, back, sum := stages[k][0].Time, stages[k][1].Time, machineBound(stages[k])
		row := working.Row{Cells: []working.Cell{working.Text(p.run.MachineName(k))}}
		for _, time := range []int32{front, sum - front - back, back, sum} {
			row.Cells = append(row.Cells, working.Text(model.Sum{Places: p.run.Problem.TimePlaces}.Text(int64(time))))
		}
		if k == largest {
			row.Mark = working.Chosen
		}
		return row
	})
	return table
}
