package tour

import "slices"

// A patcher joins subtours, after Karp, "A patching algorithm for the nonsymmetric traveling-salesman problem".
type patcher struct {
	*network
	subtour []int32 // by node
	sizes   []int   // by subtour; more than all nodes once it has joined another
	members []int32 // one node of each subtour
}

func newPatcher(w *network) *patcher { return &patcher{network: w, subtour: make([]int32, w.nodes)} }

// patch makes a tour of a cover, and returns how many subtours it had. The smallest joins another, again and again.
func (p *patcher) patch(c *cover) (subtours int) {
	p.count(4 * p.nodes)
	p.sizes, p.members = p.sizes[:0], p.members[:0]
	for node := range p.subtour {
		p.subtour[node] = none
	}
	for node := range int32(p.nodes) {
		if p.subtour[node] == none {
			p.sizes = append(p.sizes, p.label(c, node, int32(len(p.sizes))))
			p.members = append(p.members, node)
		}
	}
	for range len(p.sizes) - 1 {
		smallest := slices.Index(p.sizes, slices.Min(p.sizes))
		inside, outside := p.cheapestExchange(c, smallest)
		other := p.subtour[outside]
		p.sizes[other] += p.label(c, int32(inside), other)
		p.sizes[smallest] = p.nodes + 1

		afterInside, beforeOutside := int(c.successor[inside]), int(c.predecessor[outside])
		c.link(inside, outside, p.cost(inside, outside))
		c.link(beforeOutside, afterInside, p.cost(beforeOutside, afterInside))
	}
	return len(p.sizes)
}

// label marks the subtour through a node, and returns its size.
func (p *patcher) label(c *cover, node, subtour int32) (size int) {
	for labels, successor := p.subtour, c.successor; labels[node] != subtour; node = successor[node] {
		labels[node] = subtour
		size++
	}
	return size
}

// cheapestExchange finds the arc out of a subtour with which it is best joined to another.
func (p *patcher) cheapestExchange(c *cover, subtour int) (inside, outside int) {
	least := int64(never)
	try := func(from int, a arc) {
		before := c.predecessor[a.to]
		rise := a.cost - c.costs[from] - c.costs[before]
		if rise >= least { // no reduced cost is negative
			return
		}
		if rise += p.cost(int(before), int(c.successor[from])); rise < least {
			inside, outside, least = from, a.to, rise
		}
	}
	p.count(4*candidateCount*p.sizes[subtour] + 2*len(p.sizes))
	from := int(p.members[subtour])
	for range p.sizes[subtour] {
		for _, a := range p.candidates[from] {
			if a.cost-c.costs[from] >= max(least, 1) { // the exchange's other half seldom makes up for that
				break
			}
			if int(p.subtour[a.to]) != subtour {
				try(from, a)
			}
		}
		from = int(c.successor[from])
	}
	if least < never {
		return inside, outside
	}
	const mostScanned = 8
	for range min(p.sizes[subtour], mostScanned) {
		p.count(8 * p.nodes)
		for to, other := range p.subtour {
			if int(other) != subtour {
				try(from, arc{to: to, cost: p.cost(from, to)})
			}
		}
		from = int(c.successor[from])
	}
	return inside, outside
}
