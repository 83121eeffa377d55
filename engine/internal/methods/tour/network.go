package tour

import "slices"

// candidateCount is the number of arcs out of a node that the searches try.
const candidateCount = 10

// A network is the distances as reduced costs. Every tour is shorter in them by the same amount, but the short arcs
// are far likelier to be in the best.
type network struct {
	*distances
	leave, enter []int64
	bound        int64
	candidates   [][]arc // by node, the cheapest first
	count        func(operations int)
}

type arc struct {
	to   int
	cost int64
}

func newNetwork(d *distances, prices *assignment, count func(operations int)) *network {
	w := &network{
		distances: d, leave: slices.Clone(prices.leave), enter: slices.Clone(prices.enter), bound: prices.bound(),
		count: count,
	}
	for from := range d.nodes {
		count(6 * d.nodes)
		w.candidates = append(w.candidates, w.cheapestArcs(from))
	}
	return w
}

func (w *network) cost(from, to int) int64 { return w.between(from, to) - w.leave[from] - w.enter[to] }

// cheapestArcs looks at the nodes from the next one round, so that ties do not all go to the same few.
func (w *network) cheapestArcs(from int) []arc {
	arcs := make([]arc, 0, candidateCount+1)
	for offset := 1; offset < w.nodes; offset++ {
		to := from + offset
		if to >= w.nodes {
			to -= w.nodes
		}
		cost := w.cost(from, to)
		place := len(arcs)
		for place > 0 && cost < arcs[place-1].cost {
			place--
		}
		if place < candidateCount {
			arcs = slices.Insert(arcs, place, arc{to: to, cost: cost})
			arcs = arcs[:min(len(arcs), candidateCount)]
		}
	}
	return arcs
}

// A cover gives each node a successor. It is a tour if they form one cycle.
type cover struct {
	successor, predecessor []int32
	costs                  []int64 // of the arc out of each node
	cost                   int64
}

func (w *network) newCover(successors []int) *cover {
	c := &cover{successor: make([]int32, w.nodes), predecessor: make([]int32, w.nodes), costs: make([]int64, w.nodes)}
	for from, to := range successors {
		c.link(from, to, w.cost(from, to))
	}
	return c
}

func (c *cover) link(from, to int, cost int64) {
	c.successor[from], c.predecessor[to] = int32(to), int32(from)
	c.cost += cost - c.costs[from]
	c.costs[from] = cost
}

func (c *cover) set(other *cover) {
	c.successor = append(c.successor[:0], other.successor...)
	c.predecessor = append(c.predecessor[:0], other.predecessor...)
	c.costs = append(c.costs[:0], other.costs...)
	c.cost = other.cost
}

// appendJobs lists a tour's jobs, from the depot round.
func (c *cover) appendJobs(jobs []int) []int {
	depot := int32(len(c.successor) - 1)
	for job := c.successor[depot]; job != depot; job = c.successor[job] {
		jobs = append(jobs, int(job))
	}
	return jobs
}
