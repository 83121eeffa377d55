package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/methods/jobshop"
	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/shopgraph"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// operations are those of the search that takes most of the budget.
func operations(p *search.Problem) float64 {
	switch {
	case jobshop.Applies(p):
		return jobshop.Operations(p)
	case suitsGraph(p):
		return shopgraph.Operations(p)
	case !p.Features.Within(feature.JobOrder):
		return local.SA.Operations(p)
	}
	return flowshop.IG.Operations(p)
}

// shopPlan is for a shop with routes or constraints. The lead tries a proof where the shop is small, while the other
// threads search.
func shopPlan(run *search.Run) []part {
	rest := improveShop(run, 1)
	if jobshop.Applies(run.Problem) {
		rest = blockTabu()
	}
	if run.Thread > 0 || !exact.IsSmallShop(run.Problem) {
		return []part{rest}
	}
	prover := exact.NewShopProver(run)
	prove := func(share float64) part {
		return part{name: "bab", share: share, search: func(*search.Run) { prover.Prove() }}
	}
	if jobshop.Applies(run.Problem) {
		return []part{briefBlockTabu(10_000), prove(0.005), briefBlockTabu(300_000), prove(0.7), rest}
	}
	return []part{prove(0.005), improveShop(run, 0.02), prove(0.7), rest}
}

func blockTabu() part {
	return part{name: jobshop.BlockTabu.ID, share: 1, search: func(run *search.Run) {
		jobshop.Relink(run, run.IncumbentOrder(), jobshop.ExpectedSteps(run))
	}}
}

// briefBlockTabu counts steps, so that a long budget does not put off a quick proof.
func briefBlockTabu(steps int64) part {
	return part{name: jobshop.BlockTabu.ID, share: 0.5, search: func(run *search.Run) {
		expected := min(float64(steps), jobshop.ExpectedSteps(run))
		run.Steps(steps, func() { jobshop.Relink(run, run.IncumbentOrder(), expected) })
	}}
}
