package jobshop

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// SuitsDense reports whether SearchDense can take the problem. An operation costs a look at every job and machine.
func SuitsDense(p *search.Problem) bool {
	const mostLooks = 2_000_000
	isMakespan := p.Only(model.Makespan) && p.Sums[0].Terms[0].Factor > 0
	return isMakespan && p.Open && p.Features.Within(feature.OpenShop) && len(p.Operations)*(p.N+p.M) <= mostLooks
}

// SearchDense looks for a schedule of an open shop that meets the bound, as most large ones have. A step keeps the
// start of a schedule and draws a dense end for it, in which no machine waits while a job that needs it waits too.
// The result stays if the jobs and machines overrun the bound by no more, in total. An open shop is the same
// backwards, so now and then the schedule is turned round, and its other end is drawn.
func SearchDense(run *search.Run) {
	const patience, stepsATurn = 2000, 50
	b := newDenseBuilder(run.Problem.Shop, run.Rand)
	factor := run.Problem.Sums[0].Terms[0].Factor
	for run.HasBudget() && !run.Proved() {
		b.target = run.Bound()[0] / factor
		var order []int
		overrun := int64(math.MaxInt64)
		for idle := 0; idle < patience && run.Step(); idle++ {
			if idle%stepsATurn == stepsATurn-1 {
				order = b.turned(order)
			}
			kept := run.Rand.IntN(max(len(order), 1))
			stays := b.complete(order[:kept], overrun, run.Count)
			if run.Explaining() {
				run.Explain(fmt.Sprintf("a dense schedule is drawn after the first %d operations", kept))
			}
			if !stays {
				continue
			}
			if b.overrun < overrun {
				idle = 0
			}
			order, overrun = append(order[:0], b.order...), b.overrun
			if b.length()*factor < run.Best()[0] {
				run.Follow(run.EvaluateOrder(order))
			}
		}
	}
}

// turned gives the order of a schedule's mirror image.
func (b *denseBuilder) turned(order []int) []int {
	b.start(order)
	slices.Reverse(order)
	slices.SortStableFunc(order, func(x, y int) int { return cmp.Compare(b.ends[y], b.ends[x]) })
	return order
}
