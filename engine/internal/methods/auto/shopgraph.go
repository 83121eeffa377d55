package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/jobshop"
	"github.com/schedtui/schedtui/engine/internal/methods/shopgraph"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// suitsGraph is for the sums and the constraints of shops with routes.
func suitsGraph(p *search.Problem) bool { return shopgraph.Applies(p) && !jobshop.Applies(p) }

// improveShop is the best search for a shop with routes or constraints that has no method of its own.
func improveShop(run *search.Run, share float64) part {
	p := run.Problem
	if !suitsGraph(p) {
		return improve(run, share)
	}
	return part{name: shopgraph.GraphSA.ID, share: share, search: func(run *search.Run) {
		if p.Leading != nil && len(p.Alternatives) > len(p.Operations) {
			general := improve(run, 0.1) // which alone can change the machines of the jobs that come first
			run.Part(general.name)
			run.Stage(general.share, func() { general.search(run) })
			run.Part(shopgraph.GraphSA.ID)
		}
		shopgraph.Improve(run)
	}}
}
