package tour

import (
	"math"
	"math/rand/v2"
)

// A population of tours evolves by edge assembly.
type population struct {
	*patcher
	random  *rand.Rand
	members []*cover
	uses    []uint16  // by arc: the members that have it
	entropy []float64 // what an arc with so many uses adds to the population's entropy

	child, best cover
	cycles      []int // one node of each cycle
	inCycle     []bool
}

func newPopulation(p *patcher, random *rand.Rand) *population {
	return &population{patcher: p, random: random, uses: make([]uint16, p.nodes*p.nodes), inCycle: make([]bool, p.nodes)}
}

// reset empties the population, which is to have so many members.
func (p *population) reset(size int) {
	for _, member := range p.members {
		p.count(4 * p.nodes)
		for from, to := range member.successor {
			p.uses[from*p.nodes+int(to)] = 0
		}
	}
	p.members = p.members[:0]
	p.entropy = append(p.entropy[:0], 0)
	for uses := 1; uses <= size; uses++ {
		share := float64(uses) / float64(size)
		p.entropy = append(p.entropy, -share*math.Log(share))
	}
}

func (p *population) add(tour *cover) {
	p.members = append(p.members, tour)
	for from, to := range tour.successor {
		p.uses[from*p.nodes+int(to)]++
	}
}

// cross tries children of two members, and the best replaces the first parent if it is shorter. A child is that parent
// with the other's arcs along one alternating cycle, and its subtours patched. It returns how many it tried.
func (p *population) cross(parent, other *cover, mostChildren int) (children int) {
	p.findCycles(parent, other)
	children = min(len(p.cycles), mostChildren)
	highest := 0.0
	for _, start := range p.cycles[:children] {
		p.child.set(parent)
		for from := start; p.child.successor[from] != other.successor[from]; {
			to := other.successor[from]
			p.child.link(from, int(to), other.costs[from])
			from = int(parent.predecessor[to])
		}
		p.patch(&p.child)
		if merit := p.merit(parent, &p.child); merit > highest {
			highest = merit
			p.child, p.best = p.best, p.child
		}
	}
	if highest > 0 {
		for from, to := range p.best.successor {
			if old := parent.successor[from]; old != to {
				p.uses[from*p.nodes+int(old)]--
				p.uses[from*p.nodes+int(to)]++
			}
		}
		parent.set(&p.best)
	}
	return children
}

// findCycles lists, in random order, the cycles that go out by the other's arcs and back by the parent's.
func (p *population) findCycles(parent, other *cover) {
	p.count(3 * p.nodes)
	p.cycles = p.cycles[:0]
	clear(p.inCycle)
	for start, to := range parent.successor {
		if to == other.successor[start] || p.inCycle[start] {
			continue
		}
		p.cycles = append(p.cycles, start)
		for from := int32(start); !p.inCycle[from]; from = parent.predecessor[other.successor[from]] {
			p.inCycle[from] = true
		}
	}
	p.random.Shuffle(len(p.cycles), func(i, j int) { p.cycles[i], p.cycles[j] = p.cycles[j], p.cycles[i] })
}

// merit is a child's gain for each unit of entropy that the population would lose by it.
func (p *population) merit(parent, child *cover) float64 {
	const leastLoss = 1e-9
	if child.cost >= parent.cost {
		return 0
	}
	loss := 0.0
	for from, to := range child.successor {
		if old := parent.successor[from]; old != to {
			leaving, joining := p.uses[from*p.nodes+int(old)], p.uses[from*p.nodes+int(to)]
			loss += p.entropy[leaving] - p.entropy[leaving-1] + p.entropy[joining] - p.entropy[joining+1]
		}
	}
	return float64(parent.cost-child.cost) / max(loss, leastLoss)
}

// meanCost is NaN without members.
func (p *population) meanCost() float64 {
	total := 0.0
	for _, member := range p.members {
		total += float64(member.cost)
	}
	return total / float64(len(p.members))
}
