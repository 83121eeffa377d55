package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/jobshop"
	"github.com/schedtui/schedtui/engine/internal/methods/queues"
	"github.com/schedtui/schedtui/engine/internal/methods/shopgraph"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// suitsGraph is for the sums and the constraints of shops with routes.
func suitsGraph(p *search.Problem) bool { return shopgraph.Applies(p) && !jobshop.Applies(p) }

// improveShop is the best search for a shop with routes or constraints that has no method of its own.
func improveShop(run *search.Run, share float64) part {
	p := run.Problem
	if queues.Applies(p) {
		return fromTheBest(queues.QueueSA, share, queues.Anneal)
	}
	isClose := p.Features&feature.Parallel != 0 // there the general search sometimes wins, so odd threads keep to it
	if !suitsGraph(p) || isClose && run.Thread%2 == 1 {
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
