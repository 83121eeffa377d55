package flowshop

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
)

// train learns the bonuses in narrow passes, on a share of the budget. With few jobs they do not pay.
func (f *profileFitting) train(b *beam) {
	const (
		fewestJobs, passes = 70, 150
		share, firstRate   = 0.15, 0.08
	)
	n := f.run.Problem.N
	if n < fewestJobs {
		return
	}
	width := max(1, 400/n)
	f.run.Stage(share, func() {
		for pass := 0; pass < passes && b.pass(width, 0) && len(b.trail) == n; pass++ {
			left := 1 - max(float64(pass)/passes, f.run.Progress())
			f.learn(b.sequence(b.list.Leader()), firstRate*left*left)
		}
	})
}

// learn moves each job's bonus toward the time that it lost in a sequence, above the mean. The first jobs fill the
// line and those at the back were chosen early, so neither says how awkward a job is.
func (f *profileFitting) learn(sequence []int, rate float64) {
	const filling = 3
	p := f.run.Problem
	head := make([]int64, p.M)
	losses := make([]int64, p.N)
	before := evaluate.NoJob
	for place, job := range sequence {
		was := total(head)
		f.profiler.Advance(head, head, before, job)
		losses[place] = total(head) - was - p.Work[job]
		before = job
	}
	mean := float64(total(losses[filling:])) / float64(p.N-filling)
	for place := filling; place < p.N-f.atBack; place++ {
		bonus := &f.bonuses[sequence[place]]
		*bonus += float64(rate * (float64(losses[place]) - mean - *bonus)) // the conversion forbids a fused operation
	}
}
