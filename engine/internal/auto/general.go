package auto

import (
	"github.com/schedtui/schedtui/engine/internal/exact"
	"github.com/schedtui/schedtui/engine/internal/flow"
	"github.com/schedtui/schedtui/engine/internal/local"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// inLaps steers a search for whatever kind of objective there is, from the best that is known.
func inLaps(name string, share float64, from func(run *search.Run, start []int)) part {
	return part{name, share, func(run *search.Run) { run.Laps(func() { from(run, run.Incumbent()) }) }}
}

func anneal(share float64) part {
	return inLaps("sa", share, func(run *search.Run, start []int) { local.Anneal(run, run.Walk(start)) })
}

// generalPlan is for problems with no special method: a search, and where there is hope of a proof, branch and bound.
func generalPlan(run *search.Run) []part {
	p, improve := run.Problem, anneal
	if run.Thread%2 == 1 && p.N <= 200 && p.M > 1 && !p.HasRelease && len(p.Sums) == 1 {
		improve = func(share float64) part { return inLaps("ig", share, flow.Iterate) }
	}
	tree := func(share float64) part { return part{"babdr", share, exact.BABDR.Search} }
	switch {
	case run.Thread > 0:
		return []part{improve(0.02), improve(1)}
	case p.N <= 10:
		return []part{tree(0.8), improve(1)}
	case p.N <= 16 || p.N <= 40 && p.M == 1:
		return []part{tree(0.005), improve(0.02), tree(0.7), improve(1)}
	}
	return []part{improve(1)}
}
