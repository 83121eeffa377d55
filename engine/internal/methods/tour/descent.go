package tour

import (
	"math/rand/v2"
	"slices"
)

// A descent swaps neighbouring segments of a tour, which changes three arcs and reverses nothing. See Kanellakis and
// Papadimitriou, "Local search for the asymmetric traveling salesman problem".
type descent struct {
	*network
	order, place []int // the nodes as the tour visits them, and the reverse
	queue        []int // the nodes whose arcs have changed since they were looked at
	queued       []bool
	moved        []int
}

func newDescent(w *network) *descent {
	return &descent{network: w, place: make([]int, w.nodes), queued: make([]bool, w.nodes)}
}

// descend ends when no node has a swap that gains.
func (d *descent) descend(c *cover, random *rand.Rand) {
	d.order = append(c.appendJobs(d.order[:0]), d.nodes-1)
	for place, node := range d.order {
		d.place[node] = place
		d.enqueue(node)
	}
	random.Shuffle(len(d.queue), func(i, j int) { d.queue[i], d.queue[j] = d.queue[j], d.queue[i] })
	for next := 0; next < len(d.queue); next++ {
		a := d.queue[next]
		d.queued[a] = false
		d.count(4 * candidateCount * candidateCount)
		if b, e, found := d.bestSwap(c, a); found {
			d.count(2 * d.nodes)
			d.swap(c, a, b, e)
		}
	}
	d.queue = d.queue[:0]
}

func (d *descent) enqueue(node int) {
	if !d.queued[node] {
		d.queued[node] = true
		d.queue = append(d.queue, node)
	}
}

// ahead counts the arcs from the node after a to another.
func (d *descent) ahead(a, node int) int {
	arcs := d.place[node] - d.place[a] - 1
	if arcs < 0 {
		arcs += d.nodes
	}
	return arcs
}

// bestSwap looks for the segments (a, b] and (b, e] that gain most by changing places. It follows only candidate arcs
// that keep the gain so far positive.
func (d *descent) bestSwap(c *cover, a int) (b, e int, found bool) {
	var most int64
	for _, first := range d.candidates[a] {
		if first.cost >= c.costs[a] {
			break
		}
		middle := int(c.predecessor[first.to])
		gain := c.costs[a] - first.cost + c.costs[middle]
		for _, second := range d.candidates[middle] {
			if second.cost >= gain {
				break
			}
			if d.ahead(a, second.to) <= d.ahead(a, first.to) {
				continue
			}
			end := int(c.predecessor[second.to])
			if total := gain - second.cost + c.costs[end] - d.cost(end, int(c.successor[a])); total > most {
				b, e, most = middle, end, total
			}
		}
	}
	return b, e, most > 0
}

func (d *descent) swap(c *cover, a, b, e int) {
	afterA, afterB, afterE := int(c.successor[a]), int(c.successor[b]), int(c.successor[e])
	c.link(a, afterB, d.cost(a, afterB))
	c.link(b, afterE, d.cost(b, afterE))
	c.link(e, afterA, d.cost(e, afterA))
	for _, node := range [...]int{a, b, e} {
		d.enqueue(node)
	}
	// In a cycle, swapping any two of the three segments gives the same tour. Two of them do not wrap round.
	cuts := [...]int{d.place[a] + 1, d.place[b] + 1, d.place[e] + 1}
	slices.Sort(cuts[:])
	d.moved = append(append(d.moved[:0], d.order[cuts[1]:cuts[2]]...), d.order[cuts[0]:cuts[1]]...)
	for i, node := range d.moved {
		d.order[cuts[0]+i] = node
		d.place[node] = cuts[0] + i
	}
}

// randomTour goes from a random node to one of the nearest that it has not visited, and so on.
func (w *network) randomTour(random *rand.Rand) *cover {
	const passOver = 4 // one candidate in so many
	unvisited := random.Perm(w.nodes)
	visited := make([]bool, w.nodes)
	successors := make([]int, w.nodes)
	first := unvisited[0]
	last := first
	for range w.nodes - 1 {
		w.count(8 * candidateCount)
		visited[last] = true
		next := none
		for _, a := range w.candidates[last] {
			if !visited[a.to] {
				next = a.to
				if random.IntN(passOver) > 0 {
					break
				}
			}
		}
		if next == none {
			w.count(4 * len(unvisited))
			unvisited = slices.DeleteFunc(unvisited, func(node int) bool { return visited[node] })
			next = w.nearest(last, unvisited)
		}
		successors[last] = next
		last = next
	}
	successors[last] = first
	return w.newCover(successors)
}

func (w *network) nearest(from int, nodes []int) (nearest int) {
	least := int64(never)
	for _, to := range nodes {
		if cost := w.cost(from, to); cost < least {
			nearest, least = to, cost
		}
	}
	return nearest
}
