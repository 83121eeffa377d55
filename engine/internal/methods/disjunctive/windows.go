package disjunctive

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// A side is a direction of time. All that holds for heads holds for tails, with the arcs reversed.
type side int

const heads, tails side = 0, 1

func (s side) opposite() side { return 1 - s }

// along gives the arc as it is when time runs from this side.
func (s side) along(a arc) arc { return a ^ arc(s) }

// windows holds what is known of every schedule that keeps the chosen arcs and a limit: each operation's head, time
// and tail add up to the limit at most. The tails start from minus the due dates, if lateness counts.
type windows struct {
	*graph
	limit  int64
	margin [2][]int64 // by side, then operation: its head or its tail
	chosen []bool     // by arc

	raised []change // what to undo
	arcs   []arc

	queue   []event
	pending [2][]int // by side, then operation: zero, or how many operations in a row pushed its margin there
	stale   []bool   // by resource: edge finding has not seen the present windows
	finder  edgeFinder

	// culprit is the operation that had no room, at the last failure.
	culprit int
	cause   cause
	count   func(operations int)
}

// A cause says how a failure came to light.
type cause int

const (
	noRoom         cause = iota // for the culprit, or else the arcs form a cycle
	overload                    // of the culprit's machine
	jobOverload                 // of its job, in an open shop
	searchedBefore              // a nogood is broken
)

// An event is a margin that has risen.
type event struct {
	side      side
	operation int
}

type change struct {
	event
	from int64
}

// A mark is a state to return to.
type mark struct{ raised, arcs int }

func newWindows(shop *model.Shop, lateness bool, count func(operations int)) *windows {
	g := newGraph(shop)
	w := &windows{
		graph:  g,
		chosen: make([]bool, 2*len(g.pairs)),
		stale:  make([]bool, len(g.resources)),
		finder: newEdgeFinder(g),
		count:  count,
	}
	for s := range w.margin {
		w.margin[s] = make([]int64, len(g.times))
		w.pending[s] = make([]int, len(g.times))
	}
	for _, o := range shop.Operations {
		w.margin[heads][o.ID] = shop.Release[o.Job]
		if lateness {
			w.margin[tails][o.ID] = -shop.Due[o.Job]
		}
	}
	for _, a := range g.routes {
		w.chosen[a] = true
	}
	return w
}

func (w *windows) mark() mark { return mark{raised: len(w.raised), arcs: len(w.arcs)} }

func (w *windows) undo(to mark) {
	for _, c := range slices.Backward(w.raised[to.raised:]) {
		w.margin[c.side][c.operation] = c.from
	}
	for _, a := range w.arcs[to.arcs:] {
		w.chosen[a] = false
	}
	for _, e := range w.queue {
		w.pending[e.side][e.operation] = 0
	}
	w.raised = w.raised[:to.raised]
	w.arcs = w.arcs[:to.arcs]
	w.queue = w.queue[:0]
	clear(w.stale)
}

func (w *windows) isOpen(a arc) bool { return !w.chosen[a] && !w.chosen[a.reversed()] }

// slack is how far an operation can move.
func (w *windows) slack(operation int) int64 {
	return w.limit - w.margin[heads][operation] - w.times[operation] - w.margin[tails][operation]
}

// room is the slack of two operations together, if one goes just before the other.
func (w *windows) room(first, second int) int64 {
	return w.limit - w.margin[heads][first] - w.times[first] - w.times[second] - w.margin[tails][second]
}

// setLimit has the next propagation look at everything again.
func (w *windows) setLimit(limit int64) {
	w.limit = limit
	for operation := range w.times {
		w.enqueue(heads, operation, 1)
		w.enqueue(tails, operation, 1)
	}
}

// choose fixes the order of an open pair.
func (w *windows) choose(a arc) {
	w.chosen[a] = true
	w.arcs = append(w.arcs, a)
	first, second := w.ends(a)
	w.raise(heads, second, w.margin[heads][first]+w.times[first], 1)
	w.raise(tails, first, w.margin[tails][second]+w.times[second], 1)
}

func (w *windows) raise(s side, operation int, to int64, chain int) {
	from := w.margin[s][operation]
	if to > from {
		w.raised = append(w.raised, change{event: event{side: s, operation: operation}, from: from})
		w.margin[s][operation] = to
		w.enqueue(s, operation, chain)
	}
}

func (w *windows) enqueue(s side, operation, chain int) {
	if w.pending[s][operation] == 0 {
		w.queue = append(w.queue, event{side: s, operation: operation})
	}
	w.pending[s][operation] = chain
}

// propagate narrows the windows until nothing more follows. It is false if some operation has no room.
func (w *windows) propagate() bool {
	for w.followArcs() {
		resource := slices.Index(w.stale, true)
		if resource < 0 {
			return true
		}
		w.stale[resource] = false
		if !w.findEdges(resource, heads) || !w.findEdges(resource, tails) {
			return false
		}
	}
	return false
}

func (w *windows) followArcs() bool {
	for len(w.queue) > 0 {
		wave := len(w.queue)
		for i := range wave {
			if !w.follow(w.queue[i]) {
				return false
			}
		}
		w.queue = slices.Delete(w.queue, 0, wave)
	}
	return true
}

// follow pushes the operations after one whose margin rose, and puts before it those that no longer fit after it.
func (w *windows) follow(e event) bool {
	chain := w.pending[e.side][e.operation]
	w.pending[e.side][e.operation] = 0
	isCycle := chain > len(w.times)
	if isCycle || w.slack(e.operation) < 0 {
		w.culprit = e.operation
		w.cause = noRoom
		return false
	}
	for _, resource := range w.uses[e.operation] {
		w.stale[resource] = true
	}
	w.count(4 * len(w.links[e.operation]))
	end := w.margin[e.side][e.operation] + w.times[e.operation]
	links := w.links[e.operation]
	for i := w.nextAffected(links, 0, e.side, end); i < len(links); i = w.nextAffected(links, i+1, e.side, end) {
		if a := e.side.along(links[i].arc); w.chosen[a] {
			w.raise(e.side, links[i].other, end, chain+1)
		} else {
			w.choose(a.reversed())
		}
	}
	return true
}

// nextAffected finds the next link whose other operation an end pushes, or leaves no room after it. Few are affected,
// so the loop is written to have only that one branch.
func (w *windows) nextAffected(links []link, from int, s side, end int64) int {
	times, chosen, limit := w.times, w.chosen, w.limit
	own, beyond := w.margin[s][:len(times)], w.margin[s.opposite()][:len(times)]
	for i := from; i < len(links); i++ {
		other, a := links[i].other, s.along(links[i].arc)
		earliest, harmless := own[other], limit-times[other]-beyond[other]
		if chosen[a] {
			harmless = earliest
		}
		if chosen[a.reversed()] {
			harmless = math.MaxInt64
		}
		if end > harmless {
			return i
		}
	}
	return len(links)
}
