package shopgraph

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// A trial is a move under way: some relocations, then reorder and retime, and at last keep or undo.
type trial struct {
	before    totals
	relocated []relocation
	touched   []int32 // the operations with a new predecessor on their machine
	windows   []window
	saved     []int32 // what the windows held
	retimed   window

	follows  []bool // by node, and false between uses
	deferred []int32
}

// A relocation says where an operation was.
type relocation struct {
	operation, prev int32
	alternative     *model.Alternative
}

// A window is a stretch of the order, which includes its start and not its end.
type window struct{ from, to int }

func (g *graph) begin() {
	t := &g.trial
	t.before = g.totals
	t.relocated, t.touched, t.windows, t.saved = t.relocated[:0], t.touched[:0], t.windows[:0], t.saved[:0]
	t.retimed = window{}
}

// relocate puts an operation right after a node of the alternative's machine, unless a lock forbids that.
func (g *graph) relocate(v int32, a *model.Alternative, prev int32) {
	n := &g.nodes[v]
	next := g.nodes[prev].machineNext
	if prev == v || next == v || !g.canMove(v) || !g.canMove(next) && !g.isAnchor(next) {
		return
	}
	t := &g.trial
	t.relocated = append(t.relocated, relocation{operation: v, prev: n.machinePrev, alternative: g.chosen[v]})
	for _, u := range [...]int32{v, n.machineNext, next} {
		if !g.isAnchor(u) {
			t.touched = append(t.touched, u)
		}
	}
	g.unlink(v)
	g.link(v, a, prev)
	g.work += 30
}

func (g *graph) renewSetups() {
	if g.Setups == nil {
		return
	}
	for _, v := range g.trial.touched {
		n := &g.nodes[v]
		setup := g.SetupTime(g.familyOf(n.machinePrev), g.chosen[v])
		g.setups += setup - n.setup
		n.setup = setup
	}
}

// reorder mends the order after the relocations. It is false if they close a cycle.
func (g *graph) reorder() bool {
	for _, v := range g.trial.touched {
		prev := g.nodes[v].machinePrev
		if g.nodes[prev].place > g.nodes[v].place && !g.putBehind(v, prev) {
			return false
		}
	}
	return true
}

// putBehind moves an operation behind a later one in the order, with all between them that follows from it
// (Marchetti-Spaccamela, Nanni and Rohnert, "Maintaining a topological order under edge insertions").
func (g *graph) putBehind(v, later int32) bool {
	t, nodes := &g.trial, g.nodes
	w := window{from: int(nodes[v].place), to: int(nodes[later].place) + 1}
	t.windows = append(t.windows, w)
	t.saved = append(t.saved, g.order[w.from:w.to]...)
	follows := t.follows
	follows[v] = true
	deferred := append(t.deferred[:0], v)
	place := w.from
	for _, u := range g.order[w.from+1 : w.to] {
		n := &nodes[u]
		if follows[n.machinePrev] || follows[n.jobPrev] || g.After != nil && g.awaitsFollower(u) {
			follows[u] = true
			deferred = append(deferred, u)
			continue
		}
		g.order[place] = u
		n.place = int32(place)
		place++
	}
	isCycle := follows[later]
	for _, u := range deferred {
		follows[u] = false
		g.order[place] = u
		nodes[u].place = int32(place)
		place++
	}
	t.deferred = deferred
	g.work += 4 * (w.to - w.from)
	return !isCycle
}

func (g *graph) awaitsFollower(v int32) bool {
	return slices.ContainsFunc(g.awaited(v), func(job int) bool { return g.trial.follows[g.lastOf(job)] })
}

// retime times the order from the first operation that was touched, for as long as anything changes. It gives up,
// and is false, once the value must rise by more than the allowance.
//
// Along the old critical paths the value rises by Σ flow × (the operation's delay − its cause's delay), and it cannot
// rise by less. Beyond the touched operations no term is negative, so each partial sum is a bound too.
func (g *graph) retime(allowance int64) bool {
	nodes, order := g.nodes, g.order
	from, lastTouched := len(order), 0
	for _, v := range g.trial.touched {
		from = min(from, int(nodes[v].place))
		lastTouched = max(lastTouched, int(nodes[v].place), int(nodes[nodes[v].cause].place))
	}
	if !g.isConvex {
		allowance = math.MaxInt64
	}
	rise := g.sumS * (g.setups - g.trial.before.setups)
	place, reach := from, int32(lastTouched)
	for ; place <= int(reach); place++ {
		if rise > allowance && place > lastTouched {
			break
		}
		v := order[place]
		n := &nodes[v]
		var end int64
		if g.isPlain {
			end = max(nodes[n.machinePrev].end+n.setup, nodes[n.jobPrev].end) + n.time
		} else if end = n.end; place <= lastTouched || g.mayChange(n) {
			end = g.constrainedEnd(v)
			g.work += 12
		}
		n.end = end
		delay := end - n.oldEnd
		if place > lastTouched {
			rise += g.riseAt(v)
		} else if place == lastTouched { // only now is every old cause timed
			for _, u := range order[from : place+1] {
				rise += g.riseAt(u)
			}
		}
		if delay == 0 {
			continue
		}
		reach = max(reach, nodes[n.machineNext].place)
		next := &nodes[n.jobNext]
		if next.place != noPlace {
			if !g.isPlain || max(end, n.oldEnd) >= next.oldEnd-next.time {
				reach = max(reach, next.place)
			}
			continue
		}
		job := int(n.jobNext - g.jobAnchor(0))
		rate := &g.rates[job]
		change := rate.Cost(end, 0) - rate.Cost(n.oldEnd, 0)
		g.jobCosts += change
		rise += change - slope(rate, n.oldEnd)*delay
		if g.Successors != nil {
			reach = max(reach, g.lastSuccessor(job))
		}
	}
	g.trial.retimed = window{from: from, to: place}
	g.work += 6 * (place - from)
	if place <= int(reach) {
		return false
	}
	g.value = g.evaluate()
	return true
}

func (g *graph) riseAt(v int32) int64 {
	n := &g.nodes[v]
	cause := &g.nodes[n.cause]
	return n.flow * (n.end - n.oldEnd - (cause.end - cause.oldEnd))
}

func (g *graph) mayChange(n *node) bool {
	onMachine, inJob := &g.nodes[n.machinePrev], &g.nodes[n.jobPrev]
	return onMachine.end != onMachine.oldEnd || inJob.end != inJob.oldEnd || g.After != nil && inJob.place == noPlace
}

// lastSuccessor gives the last place at which a job starts that waits for this one.
func (g *graph) lastSuccessor(job int) (place int32) {
	for _, successor := range g.Successors[job] {
		place = max(place, g.nodes[g.First[successor]].place)
	}
	return place
}

func (g *graph) keep() {
	for _, v := range g.order[g.trial.retimed.from:g.trial.retimed.to] {
		g.nodes[v].oldEnd = g.nodes[v].end
	}
}

func (g *graph) undo() {
	t := &g.trial
	for _, v := range g.order[t.retimed.from:t.retimed.to] {
		g.nodes[v].end = g.nodes[v].oldEnd
	}
	saved := t.saved
	for _, w := range slices.Backward(t.windows) {
		rest := len(saved) - (w.to - w.from)
		copy(g.order[w.from:], saved[rest:])
		saved = saved[:rest]
		g.number(w.from, w.to)
	}
	for _, r := range slices.Backward(t.relocated) {
		g.unlink(r.operation)
		g.link(r.operation, r.alternative, r.prev)
	}
	g.renewSetups()
	g.totals = t.before
}
