package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/blockmoves"
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/vshape"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// tardySetupsPlan is for sums on one machine with set-ups. The lead tries a proof where there are few jobs.
func tardySetupsPlan(run *search.Run) []part {
	iterate := func(run *search.Run) { blockmoves.Iterate(run, run.Incumbent()) }
	rest := part{name: blockmoves.ILS.ID, share: 1, search: iterate}
	if run.Thread > 0 || !exact.IsSmallShop(run.Problem) {
		return []part{rest}
	}
	prove := proverParts(run)
	return []part{prove(0.005), briefly(rest, 500), prove(0.7), rest}
}

// commonDueDatePlan has the lead try every set of early jobs, where there are few.
func commonDueDatePlan(run *search.Run) []part {
	rest := whole(vshape.Method, 1)
	if run.Thread > 0 || run.Problem.N > vshape.MostJobsToProve {
		return []part{rest}
	}
	prove := part{name: vshape.Method.ID, share: 0.8, search: vshape.Prove}
	return []part{briefly(rest, 100), prove, rest}
}

// briefly limits a search to so many steps and a small share, so that it does not put off a quick proof.
func briefly(p part, steps int64) part {
	p.share = 0.05
	return forSteps(steps, p)
}
