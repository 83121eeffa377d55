// Package bound proves values that no schedule can beat.
package bound

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/price"
	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// Root bounds each sum on its own: by the makespan of the busiest machine, and by every job
// finishing no earlier than it would alone.
func Root(problem *scaled.Problem, costs *price.Costs) (v scaled.Vector) {
	head, load, tail := make([]int64, problem.M), make([]int64, problem.M), make([]int64, problem.M)
	for k := range head {
		head[k], tail[k] = math.MaxInt64, math.MaxInt64
	}
	makespan, lmax := int64(0), price.NoJobs.Lmax
	for job := range problem.N {
		now, end := problem.Release[job], problem.Release[job]+problem.Work[job]
		for k, p := range problem.Times(job) {
			head[k], load[k], tail[k] = min(head[k], now), load[k]+p, min(tail[k], end-now-p)
			now += p
		}
		makespan, lmax = max(makespan, end), max(lmax, end-problem.Due[job])
		for k, rates := range costs.Rates {
			if rates != nil {
				regular := rates[job]
				regular.E = 0
				v[k] += regular.Cost(end, 0)
			}
		}
	}
	for k := range load {
		makespan = max(makespan, head[k]+load[k]+tail[k])
	}
	lmax = max(lmax, makespan-slices.Max(problem.Due))
	// Lmin is bounded only by Lmax and the latest possible end, which leaves Emax and RL at zero.
	costs.AddPeaks(&v, makespan, price.Extremes{Lmax: lmax, Lmin: max(lmax, 0)})
	for k, sum := range problem.Sums {
		for _, term := range sum.Terms {
			if term.Aggregate == scaled.Range {
				v[k] -= term.Factor * min(lmax, 0)
			}
		}
	}
	return v
}
