package jobshop

import (
	"math/rand/v2"
	"sync"
)

// An elite is the best schedule of one tabu search. It does not change once it is in the pool.
type elite struct {
	order   []int
	length  int64
	ranks   []int32   // by operation: its place on its machine
	chosen  []int32   // by operation: its alternative
	middles []float64 // by operation: halfway from its earliest start to its latest end
}

// A pool holds the results that searches start again between, for all threads.
type pool struct {
	mu      sync.Mutex
	members []elite
}

// drawTwo is false until the pool is full.
func (p *pool) drawTwo(random *rand.Rand, size int) (a, b elite, ok bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	count := len(p.members)
	if count < max(size, 2) {
		return a, b, false
	}
	first := random.IntN(count)
	second := (first + 1 + random.IntN(count-1)) % count
	return p.members[first], p.members[second], true
}

// admit lets a result replace the nearest member that is too near, or else the worst, unless it is worse than that.
// As "too near" shrinks with the budget left, the pool stays apart early and closes in late.
func (p *pool) admit(found elite, size, tooNear int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(p.members) < size {
		p.members = append(p.members, found)
		return
	}
	rival := -1
	for i := range p.members {
		if d := distance(found, p.members[i]); d <= tooNear {
			rival, tooNear = i, d
		}
	}
	if rival < 0 {
		rival = 0
		for i := range p.members {
			if p.members[i].length > p.members[rival].length {
				rival = i
			}
		}
	}
	if found.length <= p.members[rival].length {
		p.members[rival] = found
	}
}

// measured adds what distance and between need. It loads the schedule.
func (g *graph) measured(e elite) elite {
	g.load(e.order)
	e.middles = make([]float64, len(e.order))
	for i := range g.operations {
		u := &g.operations[i]
		e.middles[i] = float64(u.end+g.length-u.tail) / 2
	}
	e.ranks = make([]int32, len(e.order))
	e.chosen = make([]int32, len(e.order))
	counts := make([]int32, g.M)
	for _, id := range e.order {
		a := &g.Alternatives[id]
		e.ranks[a.Operation] = counts[a.Machine]
		e.chosen[a.Operation] = int32(id)
		counts[a.Machine]++
	}
	return e
}

// distance adds up how many places each operation is shifted along its machine.
func distance(a, b elite) (places int) {
	const otherMachine = 2
	for u, rank := range a.ranks {
		if a.chosen[u] != b.chosen[u] {
			places += otherMachine
		} else {
			places += int(max(rank-b.ranks[u], b.ranks[u]-rank))
		}
	}
	return places
}
