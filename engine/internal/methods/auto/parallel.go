package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/parallel"
	"github.com/schedtui/schedtui/engine/internal/methods/stages"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// fromTheBest is a search that starts from the best order of alternatives that is known.
func fromTheBest(m *search.Method, share float64, from func(run *search.Run, start []int)) part {
	return part{name: m.ID, share: share, search: func(run *search.Run) { from(run, run.IncumbentOrder()) }}
}

// parallelPlan is for the makespan of parallel machines. The lead tries a proof where they have few jobs.
func parallelPlan(run *search.Run) []part {
	if run.Thread == 0 && exact.IsSmallShop(run.Problem) {
		return shopPlan(run)
	}
	eject := fromTheBest(parallel.Ejection, 1, parallel.Eject)
	if parallel.CanSplit(run.Problem) {
		return []part{fromTheBest(parallel.PairSplit, 0.7, parallel.SplitPairs), eject}
	}
	return []part{eject}
}

// stagesPlan is for the makespan of a hybrid flow shop. A list of jobs cannot express every schedule, so block-tabu
// follows it, and has most of the budget where jobs are few.
func stagesPlan(run *search.Run) []part {
	lists := func(share float64) part { return fromTheBest(stages.TwoWay, share, stages.Alternate) }
	ends := func(share float64) part { return fromTheBest(stages.TwoWay, share, stages.RebuildEnds) }
	switch {
	case exact.IsSmallShop(run.Problem):
		return shopPlan(run)
	case run.Problem.N <= 20:
		return []part{lists(0.1), blockTabu(1)}
	case run.Thread%2 == 1:
		return []part{lists(0.04), lists(1)} // the brief one often meets the bound
	}
	return []part{lists(0.85), blockTabu(0.3), ends(0.7), blockTabu(1)}
}
