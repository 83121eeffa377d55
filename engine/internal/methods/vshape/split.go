package vshape

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// A job has a time, and the costs of a unit of earliness and of tardiness.
type job struct{ time, alpha, beta int64 }

// together is what two jobs cost each other if both are early, plus that if both are late.
func together(a, b *job) int64 {
	return min(a.alpha*b.time, b.alpha*a.time) + min(a.beta*b.time, b.beta*a.time)
}

// totals are all that the cost of a split depends on, but for the job that straddles the due date.
type totals struct {
	aligned int64 // the cost if the last early job ends at the due date
	gap     int64 // the due date less the early jobs' time, which must not be negative
	pull    int64 // Σβ of the late jobs less Σα of the early ones: the gain from starting a unit sooner
}

// A split says which jobs are early. Some best schedule has no idle time between jobs, and each side in the order of
// time over weight, outwards from the due date. Either a job ends at the due date, or the schedule starts at zero and
// any late job may straddle the date.
type split struct {
	totals
	jobs            []job
	byAlpha, byBeta []int // outwards from the due date
	longest         int64
	side            []int64 // by job: early or late
	lateLessEarly   []int64 // by job: what it adds to the aligned cost if late, less that if early
	work            int     // operations that the run has yet to count
}

// The sides are the signs with which a flip adds lateLessEarly.
const early, late = 1, -1

const (
	noStraddler = -1
	infeasible  = math.MaxInt64
)

// newSplit makes jobs early, in the given order, while they fit and the late ones outweigh them. Without an order,
// it begins with those that lose most by being late. A due date before zero is taken as zero, which changes every
// cost alike.
func newSplit(run *search.Run, start []int) *split {
	p := run.Problem
	s := &split{
		totals: totals{gap: max(p.Due[0], 0)},
		jobs:   make([]job, p.N), longest: slices.Max(p.P),
		side: slices.Repeat([]int64{late}, p.N), lateLessEarly: make([]int64, p.N),
	}
	for j, rate := range run.Costs.Rates[0] {
		s.jobs[j] = job{time: p.P[j], alpha: rate.E, beta: rate.T}
		s.pull += rate.T
	}
	sorted := func(compare func(a, b *job) int) []int {
		order := p.ItemOrder()
		slices.SortFunc(order, func(a, b int) int {
			run.Count(0, 20)
			return cmp.Or(compare(&s.jobs[a], &s.jobs[b]), a-b)
		})
		return order
	}
	instantFirst := func(a, b *job) int { return cmp.Compare(min(a.time, 1), min(b.time, 1)) }
	s.byAlpha = sorted(func(a, b *job) int {
		return cmp.Or(instantFirst(a, b), cmp.Compare(a.time*b.alpha, b.time*a.alpha))
	})
	s.byBeta = sorted(func(a, b *job) int {
		return cmp.Or(instantFirst(a, b), cmp.Compare(a.time*b.beta, b.time*a.beta))
	})
	earlyShare := func(j *job) float64 { return float64(j.alpha) / float64(max(j.alpha+j.beta, 1)) }
	if start == nil {
		start = sorted(func(a, b *job) int { return cmp.Compare(earlyShare(a), earlyShare(b)) })
	}
	for _, j := range start {
		if next := &s.jobs[j]; next.time <= s.gap && s.pull > 0 {
			s.side[j] = early
			s.gap -= next.time
			s.pull -= next.alpha + next.beta
		}
	}
	s.addUp()
	return s
}

// addUp works out the aligned cost and every lateLessEarly afresh.
func (s *split) addUp() {
	s.aligned = 0
	clear(s.lateLessEarly)
	s.addSide(early, s.byAlpha, func(j *job) int64 { return j.alpha })
	s.addSide(late, s.byBeta, func(j *job) int64 { return j.beta })
	s.work += 10 * len(s.jobs)
}

// addSide adds one side's part of the aligned cost and of lateLessEarly.
func (s *split) addSide(side int64, outwards []int, weight func(*job) int64) {
	var timeWithin, weightBeyond int64
	for j := range s.jobs {
		if s.side[j] == side {
			weightBeyond += weight(&s.jobs[j])
		}
	}
	for _, j := range outwards {
		time, w := s.jobs[j].time, weight(&s.jobs[j])
		own := w * timeWithin
		if side == late {
			own += w * time
		}
		if s.side[j] == side {
			s.aligned += own
			timeWithin += time
			weightBeyond -= w
		}
		s.lateLessEarly[j] -= side * (own + time*weightBeyond)
	}
}

// after gives the totals if some different jobs changed sides.
func (s *split) after(flips []int) totals {
	t := s.totals
	for i, j := range flips {
		flipped, side := &s.jobs[j], s.side[j]
		t.aligned += side * s.lateLessEarly[j]
		t.gap += side * flipped.time
		t.pull += side * (flipped.alpha + flipped.beta)
		for _, other := range flips[:i] {
			t.aligned += side * s.side[other] * together(flipped, &s.jobs[other])
		}
	}
	return t
}

// flip has one of some jobs change sides. Any others may flip only after addUp.
func (s *split) flip(j int, among []int) {
	s.totals = s.after([]int{j})
	flipped, side, own := s.jobs[j], s.side[j], s.lateLessEarly[j]
	for _, other := range among {
		s.lateLessEarly[other] += side * together(&flipped, &s.jobs[other])
	}
	s.lateLessEarly[j] = own
	s.side[j] = -side
	s.work += 2 * len(among)
}

// costAfter gives the cost if some jobs changed sides. Where that is above the cutoff, it may give any such number.
func (s *split) costAfter(flips []int, cutoff int64) int64 {
	t := s.after(flips)
	switch {
	case t.gap < 0:
		return infeasible
	case !s.mayStraddle(t) || t.aligned-t.gap*t.pull > cutoff:
		return t.aligned
	}
	s.turn(flips)
	_, saving := s.straddler(t)
	s.turn(flips)
	return t.aligned - saving
}

func (s *split) turn(flips []int) {
	for _, j := range flips {
		s.side[j] = -s.side[j]
	}
}

func (s *split) mayStraddle(t totals) bool { return t.pull > 0 && t.gap > 0 && t.gap < s.longest }

// straddler gives the late job that saves most by going first among them, in a schedule that starts at zero.
func (s *split) straddler(t totals) (best int, saving int64) {
	best = noStraddler
	if !s.mayStraddle(t) {
		return best, 0
	}
	var timeWithin, betaWithin int64
	for _, j := range s.byBeta {
		s.work += 2
		if s.side[j] == early {
			continue
		}
		next := &s.jobs[j]
		if next.time > t.gap {
			overtaking := next.time*betaWithin - next.beta*timeWithin
			if t.gap*t.pull-overtaking > saving {
				best, saving = j, t.gap*t.pull-overtaking
			}
			if t.gap*(t.pull-overtaking/next.time) <= saving { // a unit of time overtakes at ever more cost
				break
			}
		}
		timeWithin += next.time
		betaWithin += next.beta
	}
	return best, saving
}

// sequence appends the V-shaped order.
func (s *split) sequence(order []int) []int {
	for _, j := range slices.Backward(s.byAlpha) {
		if s.side[j] == early {
			order = append(order, j)
		}
	}
	straddler, _ := s.straddler(s.totals)
	if straddler != noStraddler {
		order = append(order, straddler)
	}
	for _, j := range s.byBeta {
		if s.side[j] == late && j != straddler {
			order = append(order, j)
		}
	}
	s.work += 4 * len(s.jobs)
	return order
}

// undecided appends, for each side, at most so many jobs that lose least by leaving it. Where the due date is tight,
// a unit of time before it is worth the pull.
func (s *split) undecided(jobs []int, most int) []int {
	loss := func(j int) int64 { return s.side[j] * (s.lateLessEarly[j] - max(s.pull, 0)*s.jobs[j].time) }
	for _, side := range []int64{early, late} {
		first := len(jobs)
		for j := range s.jobs {
			isFull := len(jobs)-first == most
			if s.side[j] != side || isFull && loss(j) >= loss(jobs[len(jobs)-1]) {
				continue
			}
			if isFull {
				jobs = jobs[:len(jobs)-1]
			}
			at, _ := slices.BinarySearchFunc(jobs[first:], loss(j), func(other int, target int64) int {
				return cmp.Compare(loss(other), target)
			})
			jobs = slices.Insert(jobs, first+at, j)
		}
	}
	s.work += 10 * len(s.jobs)
	return jobs
}

// count charges the run for some evaluations, and the work so far.
func (s *split) count(run *search.Run, evaluations int) {
	run.Count(evaluations, s.work+trialOperations*evaluations)
	s.work = 0
}
