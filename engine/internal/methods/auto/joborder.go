package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/methods/front"
	"github.com/schedtui/schedtui/engine/internal/methods/lagrange"
	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/onemachine"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

func whole(m *search.Method, share float64) part {
	return part{name: m.ID, share: share, search: m.Search}
}

// improve is the best search for the problem, from the best that is known.
func improve(run *search.Run, share float64) part {
	scalarised := func(name string, from func(run *search.Run, start []int)) part {
		return part{
			name:   name,
			share:  share,
			search: func(run *search.Run) { run.Scalarise(func() { from(run, run.Incumbent()) }) },
		}
	}
	p := run.Problem
	switch {
	case p.Kind == model.Front:
		return whole(front.PLS, share)
	case onemachine.Applies(p) && (run.Thread%2 == 0 || !run.Costs.HasExtremes):
		return scalarised("dynasearch", onemachine.Iterate)
	case onemachine.AppliesWithReleases(run) && p.N <= 5000:
		return scalarised("dynasearch", onemachine.Iterate)
	case run.Thread%2 == 1 && suitsIteratedGreedy(p):
		return scalarised("ig", flowshop.Iterate)
	}
	return scalarised("sa", func(run *search.Run, start []int) { local.Anneal(run, run.Walk(start)) })
}

func suitsIteratedGreedy(p *search.Problem) bool {
	const constrainedLine = feature.JobOrder | feature.Workshop&^(feature.Precedence|feature.Downtime)
	suits := p.Features.Within(feature.FlowShop) || p.IsConstrained() && p.Features.Within(constrainedLine)
	return suits && p.N <= 200 && len(p.Sums) == 1
}

func dominance(share float64) part {
	return part{name: "babdr", share: share, search: exact.OverPrefixes}
}

// jobOrderPlan has the lead try whichever proof is within reach, while the other threads search.
func jobOrderPlan(run *search.Run) []part {
	p := run.Problem
	rest := improve(run, 1)
	oneMachine := p.Features.Within(feature.OneMachine | feature.ReleaseDates)
	steadierThanTheTree := oneMachine && p.N <= 20 && run.Costs.HasExtremes
	if run.Thread == 1 && steadierThanTheTree {
		return []part{improve(run, 0.005), {name: "dp", share: 0.7, search: exact.OverSets}, rest}
	}
	if run.Thread > 0 {
		return []part{improve(run, 0.02), rest}
	}
	noLagrange := lagrange.Check(p)
	released := p.Features.Has(feature.ReleaseDates)
	switch {
	case exact.HasDeadlines(p) && (p.Kind == model.Lex || p.N <= 1000):
		return []part{whole(exact.Deadlines, 0.9), rest}
	case exact.IsTardiness(p) && p.N <= 1500:
		return []part{whole(exact.Decomposition, 0.9), rest}
	case noLagrange == nil && (!released || p.N > 40):
		return []part{whole(exact.Lagrange, 0.9), rest}
	case noLagrange == nil && p.N > 16: // the tree does not mind long times
		return []part{dominance(0.005), whole(exact.Lagrange, 0.6), dominance(0.8), rest}
	case exact.IsPlainFront(p) && p.N <= 64:
		return []part{{name: "dp", share: 0.7, search: exact.OverSets}, rest}
	case p.N <= 10:
		return []part{dominance(0.8), rest}
	case p.N <= 16 || p.N <= 40 && oneMachine:
		return []part{dominance(0.005), improve(run, 0.02), dominance(0.7), rest}
	case onemachine.Applies(p) && !run.Costs.HasExtremes:
		run.Note(noLagrange.Error() + ", so no proof is tried")
	}
	return []part{rest}
}

func suitsIdleProof(p *search.Problem) bool {
	return p.Features.Has(feature.Idle) && p.N > 10 && p.N <= 100 && lagrange.Check(p) == nil
}

// idlePlan is for one machine whose jobs may wait. The lead tries the Lagrangian proof first.
func idlePlan(run *search.Run) []part {
	if run.Thread > 0 {
		return shopPlan(run)
	}
	return append([]part{whole(exact.Lagrange, 0.7)}, shopPlan(run)...)
}
