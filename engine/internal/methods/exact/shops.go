package exact

import (
	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/methods/disjunctive"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// A Prover proves the optimum or the front of a shop with routes or constraints, on one thread. It prunes against
// all that the run has found. Prove returns when the stage ends, and another call goes on from there.
type Prover interface{ Prove() }

// NewShopProver gives the strongest prover for such a shop. The run must have a schedule.
func NewShopProver(run *search.Run) Prover {
	switch {
	case suitsSubsets(run.Problem):
		return newSubsets(run)
	case disjunctive.Applies(run.Problem):
		return disjunctive.NewProver(run)
	}
	return newPartialTree(run, true)
}

// growsPartials reports whether the problem's tree is a partialTree.
func growsPartials(p *search.Problem) bool { return p.HasRoutes() || p.IsConstrained() }

// IsSmallShop reports whether a shop with routes or constraints is likely to be proved within seconds. The sizes were
// measured on generated instances.
func IsSmallShop(p *search.Problem) bool {
	operations := len(p.Operations) - len(p.Kept)
	switch {
	case !p.HasRoutes():
		return p.IsConstrained() && p.Features.Within(bound.SupportsLines) && p.N-len(p.Leading) <= mostJobsInALine(p)
	case !p.Features.Within(bound.SupportsRoutes):
		return false
	case suitsSubsets(p):
		return true
	case disjunctive.Applies(p):
		return operations <= 144
	case someActiveScheduleIsBest(p.Problem):
		return operations <= mostWithActiveSchedules(p.Features)
	case p.IsConstrained() && p.IsRegular():
		return operations <= mostWithSoonerStates(p.Features)
	case p.Features.Has(feature.JobShop):
		return operations <= 30
	case p.Features&feature.Parallel != 0:
		return operations <= 11
	}
	return operations <= 16
}

func mostJobsInALine(p *search.Problem) int {
	switch {
	case bound.WaitingCanPay(p.Problem):
		return 15
	case p.M > 1:
		return 16
	}
	return 22
}

// mostWithSoonerStates is for a tree of all schedules, in which a state that is free sooner wins.
func mostWithSoonerStates(features feature.Set) (operations int) {
	switch {
	case features.Has(feature.JobShop):
		return 40
	case features&feature.Parallel != 0:
		return 13
	case features&(feature.OpenShop|feature.FlexibleOpenShop) != 0:
		return 16
	}
	return 24
}

func mostWithActiveSchedules(features feature.Set) (operations int) {
	switch {
	case features.Has(feature.JobShop):
		return 64
	case features&feature.Parallel != 0:
		return 14
	case features&(feature.OpenShop|feature.FlexibleOpenShop) != 0:
		return 20
	}
	return 30
}

func branchOnPartials(run *search.Run) {
	if run.Thread > 0 {
		return
	}
	origin := firstShopIncumbent(run)
	if !disjunctive.Applies(run.Problem) || chosenIncumbent(run) == none {
		t := newPartialTree(run, true)
		t.origin = origin
		t.Prove()
		return
	}
	prover := disjunctive.NewProver(run)
	run.Watch(nodes, func() float64 { return prover.Nodes })
	run.Watch(byBound, func() float64 { return prover.Pruned })
	run.Watch(depth, func() float64 { return float64(prover.Depth()) })
	prover.Prove()
}

func partialsWithDominance(run *search.Run) {
	origin := firstShopIncumbent(run)
	t := newPartialTree(run, run.Yes(useMemory))
	t.origin = origin
	if t.seen != nil {
		run.Note("dominance rules used: of two partial schedules with the same operations, " +
			"one that is no better is dropped")
	}
	t.Prove()
}

func firstShopIncumbent(run *search.Run) (origin string) {
	if run.Int(lowerBound) == motairBound {
		run.Note(noMotair)
	}
	_, origin = rootStep(run)
	return origin
}
