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
	if jobshop.Applies(run.Problem) {
		return criticalPathPlan(run)
	}
	rest := improveShop(run, 1)
	if run.Thread > 0 || !exact.IsSmallShop(run.Problem) {
		return []part{rest}
	}
	prove := proverParts(run)
	return []part{prove(0.005), improveShop(run, 0.02), prove(0.7), rest}
}
