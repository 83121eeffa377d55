package blockmoves

import (
	"math/rand/v2"
	"slices"
)

const poolSize = 20

type elite struct {
	sequence []int
	cost     int64
}

// A pool holds the best results of earlier starts, the best first, each of another cost.
type pool struct {
	elites   []elite
	refusals int // in a row
	renewals int // how often it has been emptied
}

// add empties the pool once its children no longer get in.
func (p *pool) add(e elite) {
	rank := 0
	for rank < len(p.elites) && p.elites[rank].cost < e.cost {
		rank++
	}
	if rank == poolSize || rank < len(p.elites) && p.elites[rank].cost == e.cost {
		p.refusals++
		if p.refusals > 2*poolSize {
			*p = pool{renewals: p.renewals + 1}
		}
		return
	}
	p.refusals = 0
	p.elites = slices.Insert(p.elites, rank, e)
	p.elites = p.elites[:min(len(p.elites), poolSize)]
}

func (p *pool) isFull() bool { return len(p.elites) == poolSize }

// child keeps a stretch of one elite in its places, and the other jobs in the order of a second.
func (p *pool) child(random *rand.Rand) []int {
	parents := random.Perm(len(p.elites))
	first, second := p.elites[parents[0]].sequence, p.elites[parents[1]].sequence
	n := len(first)
	length := n/4 + random.IntN(n/2+1)
	from := random.IntN(n - length + 1)
	stretch := first[from : from+length]
	isKept := make([]bool, n)
	for _, job := range stretch {
		isKept[job] = true
	}
	others := slices.DeleteFunc(slices.Clone(second), func(job int) bool { return isKept[job] })
	return slices.Insert(others, from, stretch...)
}
