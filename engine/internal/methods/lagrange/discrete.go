package lagrange

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

const (
	unreachable    = math.MaxInt64 / 4
	mostStates     = 8e6
	mostResolution = 1024
	idleStates     = 10 // a unit of idle time takes about as much memory as so many states
)

// A discrete problem is the problem with time in its largest common unit, and costs in 1/resolution.
//
// Where the machine can idle, the unit of idle time that starts at t is the job n+t. It costs nothing, has no
// multiplier and ranks last, and a path need not hold it. So what is true of swapping two jobs is true of shifting one.
type discrete struct {
	run        *search.Run
	n, horizon int
	unit       int64
	p, release []int // of the jobs, and then of the idle units
	rates      []evaluate.Rate
	resolution int64
	constant   int64   // what the makespan adds
	mostCost   float64 // no cost or multiplier is beyond this, so no path overflows
	// rank breaks every tie, and agrees with precedes:
	// so the first optimal schedule by rank obeys all the rules at once.
	rank  []int
	leads func(a, b int) bool
}

func newDiscrete(run *search.Run, leads func(a, b int) bool) *discrete {
	p, rates := run.Problem, run.Costs.Rates[0]
	unit, horizon := measure(p)
	m := &discrete{
		run:        run,
		n:          p.N,
		horizon:    int(horizon / unit),
		unit:       unit,
		rates:      rates,
		resolution: int64(resolutionOf(p, rates)),
		constant:   makespanCost(run.Costs, horizon),
		mostCost:   room(p),
		rank:       make([]int, p.N),
		leads:      leads,
	}
	for job, time := range p.P {
		m.p = append(m.p, int(time/unit))
		m.release = append(m.release, int(p.Release[job]/unit))
	}
	weight := func(job int) int64 { return rates[job].C + rates[job].T }
	byRank := p.Order(func(a, b int) int {
		return cmp.Or(cmp.Compare(p.Due[a], p.Due[b]), m.p[a]-m.p[b], cmp.Compare(weight(b), weight(a)))
	})
	for place, job := range byRank {
		m.rank[job] = place
	}
	if canIdle(p) {
		for t := range m.horizon {
			m.p = append(m.p, 1)
			m.release = append(m.release, 0)
			m.rank = append(m.rank, m.n+t)
		}
	}
	return m
}

func (m *discrete) idles() bool         { return len(m.p) > m.n }
func (m *discrete) isIdle(job int) bool { return job >= m.n }

func (m *discrete) precedes(a, b int) bool { return m.rank[a] < m.rank[b] && m.leads(a, b) }

func (m *discrete) cost(job, end int) int64 {
	if m.isIdle(job) {
		return 0
	}
	rate := &m.rates[job]
	time := int64(end) * m.unit
	return m.resolution * rate.Cost(time, min(int64(m.p[job])*m.unit, max(time-rate.Due, 0)))
}

// limit is the most that a better schedule than the incumbent can cost.
func (m *discrete) limit() int64 { return (m.run.Best()[0] - m.constant - 1) * m.resolution }

// busy gives a stretch that needs no idle time: from the last awaited date to the least makespan. Without it the
// bound would mix paths that stop early with paths that stop late, and miss what the last jobs cost.
func (m *discrete) busy() (from, to int) {
	p := m.run.Problem
	for _, job := range p.OrderBy(func(job int) int64 { return p.Release[job] }) {
		to = max(to, m.release[job]) + m.p[job]
	}
	return int(slices.Max(awaitedDates(p)) / m.unit), to
}

// ends times a sequence, and gives each place's end. Where jobs may wait, that is only near the best timing.
func (m *discrete) ends(sequence []int) []int {
	ends := make([]int, len(sequence))
	now := 0
	for place, job := range sequence {
		now = max(now, m.release[job]) + m.p[job]
		ends[place] = now
	}
	if m.run.Problem.Features.Has(feature.Idle) {
		next := m.horizon
		for place, job := range slices.Backward(sequence) {
			ends[place] = max(ends[place], min(next, int(m.rates[job].Due/m.unit)))
			next = ends[place] - m.p[job]
		}
	}
	return ends
}

// firstMultipliers charges each job its cost in the incumbent, and the delay that it brings to those behind it.
func (m *discrete) firstMultipliers() []float64 {
	multipliers := make([]float64, m.n)
	sequence := m.run.Incumbent()
	ends := m.ends(sequence)
	next := m.horizon
	slope := 0.0
	span := 1 + m.horizon/m.n/2
	for place, job := range slices.Backward(sequence) {
		end := ends[place]
		if end < next { // idle time takes up the delay
			slope = 0
		}
		own := float64(m.cost(job, end+span)-m.cost(job, end-span)) / float64(2*span)
		multipliers[job] = float64(m.cost(job, end)) + float64(float64(m.p[job])*(slope+own/2))
		next, slope = end-m.p[job], slope+own
	}
	return multipliers
}
