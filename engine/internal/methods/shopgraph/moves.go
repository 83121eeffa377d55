package shopgraph

import (
	"math/rand/v2"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// A neighbourhood makes random moves in a graph.
type neighbourhood struct {
	*graph
	random *rand.Rand
	moves  []func(v int32) // each as often as it is to be drawn
}

func newNeighbourhood(g *graph, random *rand.Rand) *neighbourhood {
	h := &neighbourhood{graph: g, random: random}
	add := func(weight int, moves ...func(int32)) { h.moves = append(h.moves, slices.Repeat(moves, weight)...) }
	add(10, h.pass)
	if len(g.Alternatives) > len(g.Operations) {
		add(6, h.transfer)
		add(4, h.exchangeNear)
	}
	if g.Features.Has(feature.Setups) {
		add(6, h.moveBatch)
	}
	if g.Features.Has(feature.HybridFlowShop) {
		add(4, h.followJob, h.exchangeJobs)
	}
	return h
}

// move begins a trial, mostly around a critical operation. It is false if a few tries moved nothing.
func (h *neighbourhood) move() bool {
	const tries = 8
	h.begin()
	if int(h.locked) == len(h.order) {
		return false
	}
	for range tries {
		operations := h.critical
		if len(operations) == 0 || h.random.IntN(8) == 0 {
			operations = h.order[h.locked:]
		}
		h.moves[h.random.IntN(len(h.moves))](operations[h.random.IntN(len(operations))])
		if len(h.trial.relocated) > 0 {
			h.renewSetups()
			return true
		}
	}
	return false
}

func (h *neighbourhood) toss() bool { return h.random.Uint64()&1 == 0 }

// distance is from 1 to 2^scales, and mostly small.
func (h *neighbourhood) distance(scales int) int {
	return 1 + h.random.IntN(1<<h.random.IntN(scales+1))
}

// beside gives the node next to one on its machine.
func (g *graph) beside(v int32, forward bool) int32 {
	if forward {
		return g.nodes[v].machineNext
	}
	return g.nodes[v].machinePrev
}

// pass lets an operation that waits for its machine go before some of its block, or the one that it waits for go
// behind some.
func (h *neighbourhood) pass(v int32) {
	u := h.nodes[v].machinePrev
	if !h.canMove(u) || h.nodes[v].cause != u && h.nodes[v].flow > 0 {
		return
	}
	distance := h.distance(3)
	if h.toss() {
		for ; distance > 1 && h.canMove(h.nodes[u].machinePrev) && h.endsBefore(h.nodes[v].jobPrev, u); distance-- {
			u = h.nodes[u].machinePrev
		}
		h.relocate(v, h.chosen[v], h.nodes[u].machinePrev)
		return
	}
	for ; distance > 1 && h.canMove(h.nodes[v].machineNext) && !h.isNeededBy(u, v); distance-- {
		v = h.nodes[v].machineNext
	}
	h.relocate(u, h.chosen[u], v)
}

// endsBefore reports whether a node ends before an operation starts.
func (g *graph) endsBefore(u, v int32) bool { return g.nodes[u].end < g.nodes[v].end-g.nodes[v].time }

// isNeededBy reports whether the step after one operation starts before another ends.
func (g *graph) isNeededBy(u, v int32) bool {
	next := g.nodes[u].jobNext
	return !g.isAnchor(next) && !g.endsBefore(v, next)
}

// lastBefore gives a machine's last operation before a place in the order, or its anchor.
func (g *graph) lastBefore(machine, place int) int32 {
	for place = min(max(place, int(g.locked)), len(g.order)) - 1; place >= 0; place-- {
		g.work += 2
		if v := g.order[place]; g.chosen[v].Machine == machine {
			return v
		}
	}
	return g.machineAnchor(machine)
}

// near draws a machine for an operation, and a node there at about its time and between its job's other steps.
func (h *neighbourhood) near(v int32) (*model.Alternative, int32) {
	alternatives := h.Operations[v].Alternatives
	i := h.random.IntN(len(alternatives))
	if other := h.random.IntN(len(alternatives)); alternatives[other].Time < alternatives[i].Time {
		i = other
	}
	n := &h.nodes[v]
	span := h.M * h.distance(4) // places in the order, which hold a few operations of each machine
	place := max(int(n.place)+h.random.IntN(2*span+1)-span, int(h.nodes[n.jobPrev].place)+1)
	if !h.isAnchor(n.jobNext) {
		place = min(place, int(h.nodes[n.jobNext].place))
	}
	return &alternatives[i], h.lastBefore(alternatives[i].Machine, place)
}

func (h *neighbourhood) transfer(v int32) {
	a, prev := h.near(v)
	h.relocate(v, a, prev)
}

func (h *neighbourhood) exchangeNear(v int32) {
	_, u := h.near(v)
	h.exchange(u, v)
}

// exchange gives two operations each other's machines and places, if they can take them.
func (g *graph) exchange(u, v int32) {
	if u == v || !g.canMove(u) || !g.canMove(v) {
		return
	}
	forU, forV := g.Operations[u].On(g.chosen[v].Machine), g.Operations[v].On(g.chosen[u].Machine)
	if forU == nil || forV == nil {
		return
	}
	beforeU := g.nodes[u].machinePrev
	if beforeU == v {
		g.relocate(v, forV, u)
		return
	}
	g.relocate(u, forU, v)
	g.relocate(v, forV, beforeU)
}

// mate gives the next operation of a family along a machine from a node, or else the node.
func (g *graph) mate(from int32, family int, forward bool) int32 {
	const farthest = 100
	v := from
	for range farthest {
		v = g.beside(v, forward)
		g.work += 3
		if !g.canMove(v) {
			break
		}
		if g.chosen[v].Family == family {
			return v
		}
	}
	return from
}

// batchEnd gives the last operation, one way, of the run of one family that holds an operation.
func (g *graph) batchEnd(v int32, forward bool) int32 {
	const longest = 50
	for range longest {
		next := g.beside(v, forward)
		if !g.canMove(next) || g.familyOf(next) != g.familyOf(v) {
			break
		}
		v = next
	}
	return v
}

// moveBatch takes a run of one family, or an end of it, to others of the family or between two other runs.
func (h *neighbourhood) moveBatch(v int32) {
	forward := h.toss()
	front, back := h.batchEnd(v, forward), v
	if h.toss() {
		back = h.batchEnd(v, !forward)
	}
	a, target := h.chosen[v], front
	if len(h.Operations[v].Alternatives) > 1 && h.toss() {
		a, target = h.near(v)
	}
	if a.Machine == h.chosen[v].Machine {
		target = front
	}
	if mate := h.mate(target, a.Family, forward); mate != target && h.toss() {
		target = h.beside(mate, !forward)
	} else {
		for runs := h.distance(3); runs > 0 && h.canMove(h.beside(target, forward)); runs-- {
			target = h.batchEnd(h.beside(target, forward), forward)
		}
	}
	if target == front {
		return
	}
	if forward {
		h.relocateRun(back, front, a.Machine, target)
	} else {
		h.relocateRun(front, back, a.Machine, h.nodes[target].machinePrev)
	}
}

// relocateRun puts those of some adjacent operations that a machine can do right after a node there.
func (h *neighbourhood) relocateRun(first, last int32, machine int, prev int32) {
	for u, done := first, false; !done; {
		next := h.nodes[u].machineNext
		if there := h.Operations[u].On(machine); there != nil {
			h.relocate(u, there, prev)
			prev = u
		}
		u, done = next, u == last
	}
}

// partner draws another operation of the same stage, which with set-ups is often of the same family.
func (h *neighbourhood) partner(v int32) int32 {
	a, u := h.near(v)
	if h.Features.Has(feature.Setups) && h.toss() {
		return h.mate(u, a.Family, h.toss())
	}
	return u
}

// followJob puts a job next to another at every stage of a hybrid flow shop.
func (h *neighbourhood) followJob(v int32) {
	u := h.partner(v)
	if h.isAnchor(u) || u == v {
		return
	}
	goesBefore := h.toss()
	for step, operation := range h.Route(h.chosen[v].Job) {
		prev := int32(h.First[h.chosen[u].Job] + step)
		a := operation.On(h.chosen[prev].Machine)
		if goesBefore {
			prev = h.nodes[prev].machinePrev
		}
		if a != nil {
			h.relocate(int32(operation.ID), a, prev)
		}
	}
}

// exchangeJobs gives two jobs each other's places at every stage of a hybrid flow shop.
func (h *neighbourhood) exchangeJobs(v int32) {
	u := h.partner(v)
	if h.isAnchor(u) {
		return
	}
	for step, operation := range h.Route(h.chosen[v].Job) {
		h.exchange(int32(operation.ID), int32(h.First[h.chosen[u].Job]+step))
	}
}
