package onemachine

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// migrate makes the far moves of a long sequence, many at once. A unit of machine time is worth what it would cost to
// delay all that follows. Some of the jobs go where they cost least at those rates, and the round is kept if it gains.
func migrate(run *search.Run, s *search.Solution) {
	const tries, mostIdle = 24, 60
	type target struct{ time, job int64 }
	const bytesAJob = 250
	run.BeforeFilling(bytesAJob * len(s.Sequence))
	l, n := newLine(run), len(s.Sequence)
	delayCost := make([]float64, n+1)
	targets := make([]target, n)
	trial := &search.Solution{Sequence: make([]int, n)}
	for share, idle := 0.2, 0; idle < mostIdle && run.HasBudget(); idle++ {
		l.load(s.Sequence, 0, n)
		// Slopes are taken over about as far as the jobs will shift.
		span := 1 + l.longest*int64(1+run.Rand.IntN(8))
		extremes := evaluate.NoJobs
		for i, t := range slices.Backward(l.tasks) {
			slope := float64(t.cost(t.end+span)-t.cost(t.end-span)) / float64(2*span)
			delayCost[i] = delayCost[i+1] + slope
			extremes = t.with(extremes, t.end)
		}
		maxima := l.maxima(extremes)
		reach := max(n>>run.Rand.IntN(8), 16)
		for i := range l.tasks {
			t := &l.tasks[i]
			targets[i] = (target{time: 2 * t.end, job: int64(t.job)})
			if !run.Chance(share) {
				continue
			}
			run.Count(tries, 12*tries)
			least := float64(t.currentCost) + float64(float64(t.p)*delayCost[i+1])
			first := max(i-reach, 0)
			for range tries {
				k := first + run.Rand.IntN(min(i+reach+1, n)-first)
				end := l.tasks[k].end
				cost := float64(t.cost(end)) + float64(float64(t.p)*delayCost[k+1])
				if cost >= least {
					continue
				}
				if !run.Costs.HasExtremes || l.maxima(t.with(extremes, end)) <= maxima {
					least, targets[i].time = cost, 2*end+1
				}
			}
		}
		search.Sort(run, targets, func(a, b target) int {
			return cmp.Or(cmp.Compare(a.time, b.time), cmp.Compare(a.job, b.job))
		})
		for place, t := range targets {
			trial.Sequence[place] = int(t.job)
		}
		run.Evaluate(trial)
		if trial.Score < s.Score {
			if s.Score-trial.Score > 1e-6*s.Score {
				idle = 0
			}
			s.Set(trial)
			share = min(share*1.3, 0.5)
		} else {
			share = max(share*0.7, 0.002)
		}
	}
}
