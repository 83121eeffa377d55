// Package bound proves values that no schedule can beat.
package bound

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/price"
	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// Root bounds each sum on its own, over all schedules.
func Root(problem *scaled.Problem) scaled.Vector {
	empty := price.NewPrefix(problem.M)
	return New(problem).After(&empty, make([]bool, problem.N))
}

// A Bounder bounds each criterion on its own, by two relaxations: every free job runs next as if it were
// alone; and only the busiest machine can hold jobs up, which leaves a problem that a rule solves.
// It takes O(nm) a call, and serves one goroutine.
type Bounder struct {
	*scaled.Problem
	machines    []*machine // built when first busiest
	reversed    reversed
	relaxations [scaled.MaxSums]*timeRelaxation // see Tighten

	placed   []bool
	free     []int   // jobs
	alone    []int64 // by job: its earliest completion
	lateWork []int64 // by job: its least late work
	busiest  *machine
	start    int64 // of the busiest machine, at the earliest
	latest   int64 // by when every free job could have started
	makespan int64

	ends, head, load, tail []int64 // by machine
	scratch                []int64
}

// New prepares to bound the problem's prefixes.
func New(problem *scaled.Problem) *Bounder {
	byJob, byMachine := func() []int64 { return make([]int64, problem.N) }, func() []int64 { return make([]int64, problem.M) }
	return &Bounder{
		Problem: problem, machines: make([]*machine, problem.M), reversed: newReversed(problem.Shop),
		alone: byJob(), lateWork: byJob(), ends: byMachine(), head: byMachine(), load: byMachine(), tail: byMachine(),
	}
}

// After bounds each sum over the schedules that begin with a prefix. At least one job must be free.
func (b *Bounder) After(prefix *price.Prefix, placed []bool) scaled.Vector {
	b.relax(prefix, placed)
	v := prefix.Totals
	for k, sum := range b.Sums {
		var totals int64
		for _, term := range sum.Terms {
			if value := term.Factor * b.criterion(term.Criterion, prefix.Extremes); term.Aggregate == scaled.Max || term.Aggregate == scaled.Range {
				v[k] += value
			} else {
				totals += value
			}
		}
		if r := b.relaxations[k]; r != nil {
			totals = max(totals, r.after(prefix.Free[0], b.free))
		}
		v[k] += totals
	}
	return v
}

func (b *Bounder) relax(prefix *price.Prefix, placed []bool) {
	b.placed, b.free, b.makespan, b.latest = placed, b.free[:0], 0, prefix.Free[b.M-1]
	for k := range b.M {
		b.head[k], b.load[k], b.tail[k] = math.MaxInt64, 0, math.MaxInt64
	}
	for job, done := range placed {
		if done {
			continue
		}
		times, after := b.Times(job), b.Work[job]
		b.free = append(b.free, job)
		b.alone[job] = price.Advance(b.ends, prefix.Free, times, b.Release[job])
		b.lateWork[job] = price.LateWork(b.ends, times, b.Due[job])
		b.makespan, b.latest = max(b.makespan, b.alone[job]), max(b.latest, b.Release[job])
		for k, p := range times {
			after -= p
			b.head[k], b.load[k], b.tail[k] = min(b.head[k], b.ends[k]-p), b.load[k]+p, min(b.tail[k], after)
		}
	}
	busiest := 0
	for k := range b.M {
		if b.head[k]+b.load[k]+b.tail[k] >= b.head[busiest]+b.load[busiest]+b.tail[busiest] {
			busiest = k
		}
	}
	if b.machines[busiest] == nil {
		b.machines[busiest] = newMachine(b.Shop, busiest)
	}
	b.busiest, b.start = b.machines[busiest], b.head[busiest]
	b.makespan = max(b.makespan, b.start+b.load[busiest]+b.tail[busiest])
}

// criterion bounds a total over the free jobs, or a maximum over all of them.
func (b *Bounder) criterion(c scaled.Criterion, sofar price.Extremes) int64 {
	switch c.Aggregate {
	case scaled.Total:
		return b.total(c.Measure)
	case scaled.WeightedTotal:
		return b.weightedTotal(c.Measure)
	case scaled.Range:
		return max(0, max(sofar.Lmax, b.lmax())-min(sofar.Lmin, b.lmin()))
	}
	switch c.Measure {
	case scaled.C:
		return max(b.makespan, b.releasedMakespan())
	case scaled.L:
		return max(sofar.Lmax, b.lmax())
	case scaled.T:
		return max(0, sofar.Lmax, b.lmax())
	case scaled.E:
		return max(0, -sofar.Lmin, -b.lmin())
	}
	return max(sofar.Vmax, b.vmax())
}

// least is what a free job measures at best.
func (b *Bounder) least(measure scaled.Measure, job int) int64 {
	switch tardiness := max(b.alone[job]-b.Due[job], 0); measure {
	case scaled.C:
		return b.alone[job]
	case scaled.F:
		return b.alone[job] - b.Release[job]
	case scaled.T:
		return tardiness
	case scaled.U:
		return min(tardiness, 1)
	case scaled.V:
		return b.lateWork[job]
	}
	return 0
}

func (b *Bounder) total(measure scaled.Measure) int64 {
	var apart, together int64
	for _, job := range b.free {
		apart += b.least(measure, job)
	}
	switch measure {
	case scaled.C, scaled.F:
		together = b.completions(measure, b.busiest.shortestFirst(), nil)
	case scaled.T:
		together = b.tardiness()
	case scaled.E:
		together = b.earliness()
	case scaled.U:
		together = b.lateJobs()
	case scaled.V:
		together = b.lateWorkTotal()
	}
	return max(apart, together)
}

// weightedTotal splits each weight into the lightest one, which the plain total bounds, and the rest.
func (b *Bounder) weightedTotal(measure scaled.Measure) int64 {
	weights, lightest := b.Weights[measure], int64(math.MaxInt64)
	for _, job := range b.free {
		lightest = min(lightest, weights[job])
	}
	var split int64
	if lightest > 0 {
		split = lightest * b.total(measure)
	}
	for _, job := range b.free {
		split += (weights[job] - lightest) * b.least(measure, job)
	}
	if measure == scaled.C || measure == scaled.F {
		return max(split, b.completions(measure, b.busiest.smithOrder(), weights))
	}
	return split
}
