package tour

import (
	"math"
	"slices"
)

const (
	none  = -1
	never = math.MaxInt64
)

// An assignment gives each node a successor at the least cost, and so may fall into several subtours. Its prices prove
// that: no arc is shorter than the price of leaving its first node and that of entering its second. What it has over
// them is its reduced cost.
type assignment struct {
	successor, predecessor []int
	leave, enter           []int64
}

// newAssignment has no arcs yet, and the prices of the shortest arcs into each node and then out of each.
func newAssignment(d *distances, count func(operations int)) *assignment {
	n := d.nodes
	a := &assignment{
		successor: slices.Repeat([]int{none}, n), predecessor: slices.Repeat([]int{none}, n),
		leave: make([]int64, n), enter: slices.Repeat([]int64{never}, n),
	}
	for from := range n {
		count(4 * n)
		for to, length := range d.row(from) {
			if to != from {
				a.enter[to] = min(a.enter[to], length)
			}
		}
	}
	for from := range n {
		count(4 * n)
		a.leave[from] = never
		for to, length := range d.row(from) {
			if to != from {
				a.leave[from] = min(a.leave[from], length-a.enter[to])
			}
		}
	}
	return a
}

func (a *assignment) set(other *assignment) {
	a.successor = append(a.successor[:0], other.successor...)
	a.predecessor = append(a.predecessor[:0], other.predecessor...)
	a.leave = append(a.leave[:0], other.leave...)
	a.enter = append(a.enter[:0], other.enter...)
}

// bound is the sum of the prices. No tour is shorter, even while some nodes lack a successor.
func (a *assignment) bound() (total int64) {
	for node := range a.leave {
		total += a.leave[node] + a.enter[node]
	}
	return total
}

// An augmenter extends assignments by shortest paths, after Jonker and Volgenant, "A shortest augmenting path
// algorithm for dense and sparse linear assignment problems".
type augmenter struct {
	*distances
	count func(operations int)
	// forbidden counts the reasons not to use an arc. It is nil where there are none.
	forbidden []int16

	unreached []int // the nodes that the path may yet enter, and then those that it has
	cost      []int64
	via       []int
}

func newAugmenter(d *distances, count func(operations int)) *augmenter {
	n := d.nodes
	return &augmenter{distances: d, count: count, unreached: make([]int, n), cost: make([]int64, n), via: make([]int, n)}
}

// augment finds a successor for a node that has none, and returns the rise in the bound. If that would reach the
// limit, it changes nothing.
func (g *augmenter) augment(a *assignment, start int, limit int64) (rise int64, ok bool) {
	for node := range g.unreached {
		g.unreached[node] = node
		g.cost[node] = never
	}
	left, end := g.nodes, none
	for from := start; from != none; from = a.predecessor[end] {
		g.count(3 * left)
		nearest := g.relax(a, from, rise, g.unreached[:left])
		end = g.unreached[nearest]
		rise = g.cost[end]
		if rise >= limit {
			return 0, false
		}
		left--
		g.unreached[nearest], g.unreached[left] = g.unreached[left], end
	}
	a.leave[start] += rise
	for _, node := range g.unreached[left+1:] {
		a.enter[node] -= rise - g.cost[node]
		a.leave[a.predecessor[node]] += rise - g.cost[node]
	}
	for end != none {
		from := g.via[end]
		a.predecessor[end] = from
		end, a.successor[from] = a.successor[from], end
	}
	return rise, true
}

// relax extends the paths through a node that costs so much to reach, and returns the place of the cheapest.
func (g *augmenter) relax(a *assignment, from int, reached int64, unreached []int) (nearest int) {
	row, costs, enter := g.row(from), g.cost, a.enter
	base := reached - a.leave[from]
	least := int64(never)
	for i, to := range unreached {
		cost := costs[to]
		if through := base + row[to] - enter[to]; through < cost && g.allows(from, to) {
			cost = through
			costs[to], g.via[to] = through, from
		}
		if cost < least || cost == least && a.predecessor[to] == none {
			nearest, least = i, cost
		}
	}
	return nearest
}

func (g *augmenter) allows(from, to int) bool {
	return from != to && (g.forbidden == nil || g.forbidden[from*g.nodes+to] == 0)
}
