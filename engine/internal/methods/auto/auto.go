// Package auto picks and combines methods by the problem's class, its size and the budget.
package auto

import (
	"time"

	"github.com/schedtui/schedtui/engine/internal/methods/blockmoves"
	"github.com/schedtui/schedtui/engine/internal/methods/carlier"
	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/methods/parallel"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/methods/stages"
	"github.com/schedtui/schedtui/engine/internal/methods/vshape"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Auto is the portfolio.
var Auto = &search.Method{
	ID:           "auto",
	Revision:     4,
	Name:         "Automatic",
	Family:       search.Hybrids,
	Supports:     feature.Any,
	About:        "Combines the best methods for the problem on every core, shares their finds, and stops at a proof.",
	Source:       "the methods that it names as it runs",
	Parameters:   []*search.Parameter{rules.StartParameter},
	Budget:       search.Effort{Time: 5 * time.Second},
	IgnoresScore: true,
	Cooperates:   true,
	EveryCore:    true,
	Operations:   operations,
	Batched:      true,
	Suits:        func(*search.Problem) bool { return true },
	Search:       solve,
}

// A part is a method, for a share of what is left of the budget.
type part struct {
	name   string
	share  float64
	search func(*search.Run)
}

func solve(run *search.Run) {
	run.Part("rules")
	rules.EvaluateChosenStart(run)
	rules.ByTheorem(run)
	rules.Quick(run)
	parts := plan(run)
	if carlier.Applies(run.Problem) && run.Thread == 0 {
		parts = append([]part{{name: "carlier", share: 0.7, search: carlier.Solve}}, parts...)
	}
	for _, p := range parts {
		if run.Proved() {
			return
		}
		run.Part(p.name)
		run.Stage(p.share, func() { p.search(run) })
	}
}

// plan gives this thread's parts. Odd threads lean to building and proving, and even ones to improving.
func plan(run *search.Run) []part {
	p := run.Problem
	switch {
	case flowshop.CanProve(p):
		return makespanPlan(run)
	case flowshop.HasKernel(p):
		return flowtimePlan(run)
	case blockmoves.Applies(p):
		return tardySetupsPlan(run)
	case vshape.Applies(p):
		return commonDueDatePlan(run)
	case suitsIdleProof(p):
		return idlePlan(run)
	case isTour(p):
		return tourPlan(run)
	case fitsProfiles(p):
		return profilePlan(run)
	case p.Features.Within(feature.JobOrder):
		return jobOrderPlan(run)
	case parallel.Applies(p):
		return parallelPlan(run)
	case stages.Applies(p):
		return stagesPlan(run)
	case p.HasRoutes() || p.IsConstrained():
		return shopPlan(run)
	}
	return []part{improve(run, 1)}
}
