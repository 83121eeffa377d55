// Package jobshop holds the searches on the disjunctive graph, for job shops, flexible shops and open shops.
package jobshop

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// A chain is one of the two orders that an operation stands in.
type chain int

const (
	onMachine chain = iota
	inJob
)

// andOther is masked so that the compiler need not check the two as indices.
func (c chain) andOther() (same, other chain) { return c & 1, ^c & 1 }

// A node is an operation, or the anchor that closes a job's chain or a machine's into a ring.
// A job's anchor ends at its release date, and its tail is the time from its due date to the latest of all.
// Its links are pointers, which need no check of bounds, and it is as large as a line of the processor's cache.
type node struct {
	time          int64
	end           int64 // at the earliest: its head plus its time
	tail          int64 // the longest path from its start to the finish
	before, after [2]*node
	place         int32 // in the topological order, or nowhere
	alternative   int32
}

const nowhere = -1

func (u *node) isAnchor() bool { return u.place == nowhere }

// mayReach is false only if no path leads from u to v. It holds with times of zero too.
func (u *node) mayReach(v *node) bool {
	if u.tail-u.time >= v.tail && u.end <= v.end-v.time {
		return u.place <= v.place && !u.isAnchor()
	}
	return u == v
}

// mayFollow is v.mayReach(u). It is quicker where v is critical, and so seldom fails the test of tails.
func (u *node) mayFollow(v *node) bool { return u.end >= v.end && v.mayReach(u) }

func (u *node) link(behind *node, c chain) {
	next := behind.after[c]
	u.before[c] = behind
	u.after[c] = next
	behind.after[c] = u
	next.before[c] = u
}

func (u *node) unlink(c chain) {
	u.before[c].after[c] = u.after[c]
	u.after[c].before[c] = u.before[c]
}

// A graph is a schedule as the order on each machine and in each job. Its length is the makespan or, if due dates
// count, the maximum lateness plus the latest due date.
type graph struct {
	*model.Shop
	operations     []node
	jobs, machines []node  // their anchors
	order          []*node // topological
	length         int64

	held []*node
}

func newGraph(problem *model.Problem) *graph {
	anchor := []node{{place: nowhere}}
	g := &graph{
		Shop:       problem.Shop,
		operations: make([]node, len(problem.Operations)),
		jobs:       slices.Repeat(anchor, problem.N),
		machines:   slices.Repeat(anchor, problem.M),
		order:      make([]*node, len(problem.Operations)),
	}
	latest := slices.Max(g.Due)
	for job := range g.jobs {
		g.jobs[job].end = g.Release[job]
		if problem.UsesDueDates() {
			g.jobs[job].tail = latest - g.Due[job]
		}
	}
	return g
}

func (g *graph) alternativeOf(u *node) *model.Alternative { return &g.Alternatives[u.alternative] }

func (g *graph) isFlexible() bool { return len(g.Alternatives) > len(g.Operations) }

// load takes a whole order of alternatives.
func (g *graph) load(order []int) {
	for _, anchors := range [][]node{g.jobs, g.machines} {
		for i := range anchors {
			anchor := &anchors[i]
			anchor.before = [2]*node{anchor, anchor}
			anchor.after = [2]*node{anchor, anchor}
		}
	}
	for place, id := range order {
		a := &g.Alternatives[id]
		u := &g.operations[a.Operation]
		*u = node{time: a.Time, place: int32(place), alternative: int32(id)}
		g.order[place] = u
		u.link(g.machines[a.Machine].before[onMachine], onMachine)
		u.link(g.jobs[a.Job].before[inJob], inJob)
	}
	g.retime(0, int32(len(order)-1))
}

// store writes the schedule as an order of alternatives, reusing the memory.
func (g *graph) store(order []int) []int {
	order = slices.Grow(order[:0], len(g.order))[:len(g.order)]
	for place, u := range g.order {
		order[place] = int(u.alternative)
	}
	return order
}

// retime works out the ends from one place of the order on, and the tails from another back.
func (g *graph) retime(first, last int32) {
	order := g.order
	for _, u := range order[first:] {
		u.end = max(u.before[onMachine].end, u.before[inJob].end) + u.time
	}
	order = order[:last+1]
	for place := len(order) - 1; place >= 0; place-- {
		u := order[place]
		u.tail = max(u.after[onMachine].tail, u.after[inJob].tail) + u.time
	}
	var length int64
	jobs := g.jobs
	for i := range jobs {
		length = max(length, jobs[i].end+jobs[i].after[inJob].tail)
	}
	g.length = length
}

// A move takes an operation to just behind another in one of its chains, or behind the anchor to make it the first.
type move struct {
	operation, behind *node
	chain             chain
	alternative       int32
}

// apply makes a move that closes no cycle, and repairs the topological order between its two ends only.
func (g *graph) apply(m move) {
	u := m.operation
	u.unlink(m.chain)
	u.link(m.behind, m.chain)
	if m.alternative != u.alternative {
		u.alternative = m.alternative
		u.time = g.alternativeOf(u).Time
	}
	first, last := u.place, u.place
	switch ahead := u.after[m.chain]; {
	case m.behind.place > u.place:
		last = m.behind.place
		g.carry(first, last, +1)
	case !ahead.isAnchor() && ahead.place < u.place:
		first = ahead.place
		g.carry(last, first, -1)
	}
	g.retime(first, last)
}

// carry takes the operation at one place of the order past another, with all between that must stay beyond it.
func (g *graph) carry(from, to, direction int32) {
	const inHand = nowhere - 1 // the place of an operation while it is held
	order := g.order
	held := append(g.held[:0], order[from])
	order[from].place = inHand
	free := from
	put := func(u *node) {
		order[free] = u
		u.place = free
		free += direction
	}
	for place := from + direction; place != to+direction; place += direction {
		u := order[place]
		neighbours := &u.before
		if direction < 0 {
			neighbours = &u.after
		}
		if neighbours[onMachine].place == inHand || neighbours[inJob].place == inHand {
			held = append(held, u)
			u.place = inHand
		} else {
			put(u)
		}
	}
	for _, u := range held {
		put(u)
	}
	g.held = held
}
