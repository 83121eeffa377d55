package shopgraph

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// A graph is a schedule as the orders on its machines. Its nodes are the operations, then an anchor for each machine,
// and one for each job. An anchor closes its operations into a ring, and ends when the first of them may start.
type graph struct {
	*model.Shop
	terms
	nodes  []node
	chosen []*model.Alternative // by operation
	order  []int32              // the operations, each after its predecessors
	locked int32                // so many at the head of the order never move
	// isPlain says that an operation waits for nothing but its two predecessors and its set-up.
	isPlain bool

	totals
	critical []int32 // the operations that may move, on the critical paths of the jobs that count
	trial    trial
	count    func(operations int) // for work that is too long to be counted afterwards
	work     int                  // operations that the run has yet to count
}

type node struct {
	end, oldEnd int64 // they differ only during a trial
	time, setup int64
	// flow is what a unit of delay costs, over the jobs whose critical paths pass through here.
	flow int64

	jobPrev, jobNext         int32
	machinePrev, machineNext int32
	cause                    int32 // the predecessor that it waits for
	place                    int32 // in the order, or noPlace for an anchor
}

const noPlace = -1

type totals struct {
	value        int64 // of the objective
	jobCosts     int64
	setups, load int64 // the machines' time on set-ups, and on operations
}

func newGraph(problem *model.Problem, costs *evaluate.Costs, count func(operations int)) *graph {
	operations := len(problem.Operations)
	g := &graph{
		Shop:    problem.Shop,
		count:   count,
		terms:   newTerms(problem, costs),
		nodes:   make([]node, operations+problem.M+problem.N),
		chosen:  make([]*model.Alternative, operations),
		isPlain: problem.Features&(feature.Precedence|feature.Downtime|feature.Locks) == 0,
	}
	g.trial.follows = make([]bool, len(g.nodes))
	for job := range g.N {
		count(20 * len(g.Route(job)))
		anchor := g.jobAnchor(job)
		g.nodes[anchor] = node{end: g.Release[job], oldEnd: g.Release[job], place: noPlace}
		prev := anchor
		for v := int32(g.First[job]); v <= g.lastOf(job); v++ {
			g.nodes[prev].jobNext, g.nodes[v].jobPrev = v, prev
			prev = v
		}
		g.nodes[prev].jobNext = anchor
	}
	return g
}

func (g *graph) machineAnchor(machine int) int32 { return int32(len(g.chosen) + machine) }
func (g *graph) jobAnchor(job int) int32         { return int32(len(g.chosen) + g.M + job) }
func (g *graph) isAnchor(v int32) bool           { return int(v) >= len(g.chosen) }
func (g *graph) lastOf(job int) int32            { return int32(g.First[job+1] - 1) }

// canMove is false for anchors and locked operations.
func (g *graph) canMove(v int32) bool { return g.nodes[v].place >= g.locked }

func (g *graph) familyOf(v int32) int {
	if g.isAnchor(v) {
		return model.NoFamily
	}
	return g.chosen[v].Family
}

// awaited lists the jobs that must be complete before an operation starts.
func (g *graph) awaited(v int32) []int {
	if g.After == nil || !g.isAnchor(g.nodes[v].jobPrev) {
		return nil
	}
	return g.After[g.chosen[v].Job]
}

// take makes the graph that of an order of alternatives.
func (g *graph) take(order []int) {
	for machine := range g.M {
		anchor := g.machineAnchor(machine)
		g.nodes[anchor] = node{machinePrev: anchor, machineNext: anchor, place: noPlace}
	}
	leads := make([]bool, g.N)
	for _, job := range g.Leading {
		leads[job] = true
	}
	g.order = g.order[:0]
	free := make([]int32, 0, len(order))
	g.totals = totals{}
	for _, id := range order {
		g.count(50)
		a := &g.Alternatives[id]
		v := int32(a.Operation)
		g.link(v, a, g.nodes[g.machineAnchor(a.Machine)].machinePrev)
		n := &g.nodes[v]
		n.setup = g.SetupTime(g.familyOf(n.machinePrev), a)
		n.end = g.constrainedEnd(v)
		n.oldEnd = n.end
		g.setups += n.setup
		if leads[a.Job] || g.IsKept(a.Operation) {
			g.order = append(g.order, v)
		} else {
			free = append(free, v)
		}
	}
	g.locked = int32(len(g.order))
	g.order = append(g.order, free...)
	g.number(0, len(g.order))
	for job := range g.N {
		g.jobCosts += g.rates[job].Cost(g.nodes[g.lastOf(job)].end, 0)
	}
	g.value = g.evaluate()
}

// listed writes the schedule as a listed sequence.
func (g *graph) listed(sequence []int) []int {
	sequence = sequence[:0]
	for _, v := range g.order {
		sequence = append(sequence, evaluate.ListedEntry(g.chosen[v].ID))
	}
	return sequence
}

// sortByTime keeps neighbours on a machine near in the order, so that a move spans little of it.
func (g *graph) sortByTime() {
	slices.SortFunc(g.order[g.locked:], func(u, v int32) int {
		g.count(10)
		a, b := &g.nodes[u], &g.nodes[v]
		if a.end != b.end {
			return cmp.Compare(a.end, b.end)
		}
		return int(a.place - b.place)
	})
	g.number(0, len(g.order))
}

func (g *graph) number(from, to int) {
	for place := from; place < to; place++ {
		g.nodes[g.order[place]].place = int32(place)
	}
}

func (g *graph) link(v int32, a *model.Alternative, prev int32) {
	n := &g.nodes[v]
	next := g.nodes[prev].machineNext
	n.machinePrev, n.machineNext = prev, next
	g.nodes[prev].machineNext, g.nodes[next].machinePrev = v, v
	g.chosen[v] = a
	n.time = a.Time
	g.load += a.Time
}

func (g *graph) unlink(v int32) {
	n := &g.nodes[v]
	g.nodes[n.machinePrev].machineNext = n.machineNext
	g.nodes[n.machineNext].machinePrev = n.machinePrev
	g.load -= n.time
}

// jobCause gives whichever ends last of the nodes that an operation's job waits for.
func (g *graph) jobCause(v int32) int32 {
	cause := g.nodes[v].jobPrev
	for _, job := range g.awaited(v) {
		if last := g.lastOf(job); g.nodes[last].end > g.nodes[cause].end {
			cause = last
		}
	}
	return cause
}

func (g *graph) constrainedEnd(v int32) int64 {
	n, a := &g.nodes[v], g.chosen[v]
	return g.EndFrom(a, g.StartAfter(a, n.setup, g.nodes[n.machinePrev].end, g.nodes[g.jobCause(v)].end))
}

// traceCriticalPaths sends what each job's delay costs back along its critical path.
func (g *graph) traceCriticalPaths() {
	nodes := g.nodes
	for v := range nodes {
		nodes[v].flow = 0
	}
	g.seedFlows()
	critical := slices.Grow(g.critical[:0], len(g.order))[:len(g.order)]
	found := 0
	for _, v := range slices.Backward(g.order[g.locked:]) {
		n := &nodes[v]
		cause := n.jobPrev
		if g.After != nil {
			cause = g.jobCause(v)
		}
		if prev := n.machinePrev; nodes[prev].end+n.setup >= nodes[cause].end {
			cause = prev
		}
		if g.Earliest != nil && g.waitsForLock(v, cause) {
			cause = g.jobAnchor(g.chosen[v].Job)
		}
		n.cause = cause
		nodes[cause].flow += n.flow
		critical[found] = v
		if n.flow > 0 {
			found++
		}
	}
	g.critical = critical[:found]
	g.work += 4 * len(g.order)
}

// waitsForLock reports whether an operation is held by the time until which a plan is kept, and not by a node.
func (g *graph) waitsForLock(v, cause int32) bool {
	n, earliest := &g.nodes[v], &g.Earliest[v]
	start := g.nodes[cause].end
	if cause == n.machinePrev {
		start += n.setup
	}
	return max(earliest.Setup+n.setup, earliest.Start) > start
}
