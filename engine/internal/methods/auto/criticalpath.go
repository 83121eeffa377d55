package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/disjunctive"
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/jobshop"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// criticalPathPlan is for the makespan or the maximum lateness of a shop with routes. The lead gives the prover a first
// look, which raises the bound and settles easy shops. Where a proof is within reach it gets most of the budget, but
// only after the steps in which the search is likely to find the optimum.
func criticalPathPlan(run *search.Run) []part {
	const mostForAProof = 225
	p := run.Problem
	if jobshop.SuitsDense(p) {
		return openShopPlan(run)
	}
	if run.Thread > 0 {
		return []part{blockTabu(1)}
	}
	operations := len(p.Operations)
	parts := []part{{name: "bounds", share: 0.05, search: jobshop.BoundByMachines}}
	if !triesProver(p) {
		return append(parts, blockTabu(1))
	}
	prove := proverParts(run)
	parts = append(parts, briefBlockTabu(10_000, 0.5), prove(0.004))
	switch {
	case exact.IsSmallShop(p):
		parts = append(parts, briefBlockTabu(150_000, 0.5), prove(0.8))
	case operations <= mostForAProof:
		parts = append(parts, briefBlockTabu(int64(25*operations*operations), 1), prove(0.85))
	}
	return append(parts, blockTabu(1))
}

// openShopPlan: dense schedules come near the bound, and from there the prover is the quickest to reach it.
func openShopPlan(run *search.Run) []part {
	dense := func(share float64) part { return part{name: "dense", share: share, search: jobshop.SearchDense} }
	if run.Thread > 0 || !triesProver(run.Problem) {
		return []part{dense(0.8), blockTabu(1)}
	}
	steps := int64(20 * len(run.Problem.Operations))
	return []part{forSteps(steps, dense(0.3)), proverParts(run)(0.85), blockTabu(1)}
}

// triesProver has a higher limit for open shops, where the prover is also the best at finding schedules.
func triesProver(p *search.Problem) bool {
	mostOperations := 600
	if jobshop.SuitsDense(p) {
		mostOperations = 900
	}
	return exact.IsSmallShop(p) || len(p.Operations) <= mostOperations && disjunctive.Applies(p)
}

// proverParts makes parts that share one prover, so that each goes on from the last.
func proverParts(run *search.Run) func(share float64) part {
	prover := exact.NewShopProver(run)
	return func(share float64) part {
		return part{name: "bab", share: share, search: func(*search.Run) { prover.Prove() }}
	}
}

func blockTabu(share float64) part {
	return part{name: jobshop.BlockTabu.ID, share: share, search: func(run *search.Run) {
		jobshop.Relink(run, run.IncumbentOrder(), jobshop.ExpectedSteps(run))
	}}
}

func briefBlockTabu(steps int64, share float64) part {
	return forSteps(steps, part{name: jobshop.BlockTabu.ID, share: share, search: func(run *search.Run) {
		expected := min(float64(steps)*float64(run.Threads), jobshop.ExpectedSteps(run))
		jobshop.Relink(run, run.IncumbentOrder(), expected)
	}})
}

// forSteps also ends a part after so many steps, so that a long budget does not put off a quick proof.
func forSteps(steps int64, p part) part {
	whole := p.search
	p.search = func(run *search.Run) { run.Steps(steps, func() { whole(run) }) }
	return p
}
