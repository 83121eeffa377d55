package queues

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
)

// A splitter shares some jobs between two machines at the least cost, by dynamic programming over their subsets.
// It ignores release dates, so that a subset ends at the same time in any order.
type splitter struct {
	*queues
	jobs  []int32
	sides [2]side
}

// A side is one of the two machines.
type side struct {
	entries    []entry // by job: with a time below zero if the machine cannot do it
	ends, cost []int64 // by subset
}

const (
	mostSplit     = 11                   // jobs
	movesOfASplit = 1 << (mostSplit - 1) // that take as long
	impossible    = math.MaxInt64 / 2
)

// tabulate gives each subset's least cost, on a machine from a place on.
func (s *splitter) tabulate(to *side, at place) {
	to.entries = to.entries[:0]
	for _, job := range s.jobs {
		e := entry{job: job, time: -1}
		if a := s.shop.Operations[job].On(at.machine); a != nil {
			e = entryOf(a)
		}
		to.entries = append(to.entries, e)
	}
	subsets := 1 << len(s.jobs)
	to.ends = slices.Grow(to.ends[:0], subsets)[:subsets]
	to.cost = slices.Grow(to.cost[:0], subsets)[:subsets]
	to.ends[0], to.cost[0] = 0, 0
	if at.index > 0 {
		to.ends[0] = s.of[at.machine][at.index-1].end
	}
	for set := 1; set < subsets; set++ {
		time, rest := to.entries[bits.TrailingZeros(uint(set))].time, set&(set-1)
		to.ends[set] = to.ends[rest] + time
		to.cost[set] = impossible
		if time >= 0 && to.cost[rest] < impossible {
			_, to.cost[set] = s.bestLast(to, set)
		}
	}
}

// bestLast gives the job that a subset best ends with, and the cost.
func (s *splitter) bestLast(of *side, set int) (last int, least int64) {
	least = impossible
	end := of.ends[set]
	for left := uint(set); left != 0; left &= left - 1 {
		i := bits.TrailingZeros(left)
		e := &of.entries[i]
		if cost := of.cost[set&^(1<<i)] + s.costOf(e, end); cost < least {
			last, least = i, cost
		}
	}
	return last, least
}

// draw makes up the best split of the last jobs of two random machines, and a random one of those that tie.
func (s *splitter) draw(m *move, random *rand.Rand) {
	m.kind = split
	machines := len(s.of)
	first := random.IntN(machines)
	second := (first + 1 + random.IntN(machines-1)) % machines
	a, b := s.of[first], s.of[second]
	fromA := min(len(a), max(mostSplit/2, mostSplit-len(b)))
	fromB := min(len(b), mostSplit-fromA)
	m.from = place{machine: first, index: len(a) - fromA}
	m.to = place{machine: second, index: len(b) - fromB}
	s.jobs = s.jobs[:0]
	for _, e := range slices.Concat(a[m.from.index:], b[m.to.index:]) {
		s.jobs = append(s.jobs, e.job)
	}
	s.tabulate(&s.sides[0], m.from)
	s.tabulate(&s.sides[1], m.to)

	all := 1<<len(s.jobs) - 1
	best, least, ties := 0, int64(impossible), 0
	for set := range all + 1 {
		cost := s.sides[0].cost[set] + s.sides[1].cost[all^set]
		if cost < least {
			least, ties = cost, 0
		}
		if cost == least {
			ties++
			if random.IntN(ties) == 0 {
				best = set
			}
		}
	}
	s.write(&m.first, m.from, &s.sides[0], best)
	s.write(&m.second, m.to, &s.sides[1], all^best)
}

func (s *splitter) write(r *rewrite, at place, of *side, set int) {
	r.begin(at)
	for set != 0 {
		last, _ := s.bestLast(of, set)
		r.keep(of.entries[last])
		set &^= 1 << last
	}
	slices.Reverse(r.tail)
}
