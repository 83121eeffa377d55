package workspace

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
)

// A RunBudget is what each run of a race or a sweep may spend, and how that came about.
type RunBudget struct {
	engine.Budget
	Origin BudgetOrigin
}

// A BudgetOrigin says who decided on a budget.
type BudgetOrigin int

// The origins.
const (
	BeingChosen    BudgetOrigin = iota // there is no budget yet
	Given                              // by the person, or with two pinned entries
	ChosenToDiffer                     // the entries' runs end apart at it
	ChosenInVain                       // they ended alike at every budget that was tried
	ForAProgram                        // a time, as a program's work cannot be counted
)

// Ready is false while the budget is being chosen.
func (b RunBudget) Ready() bool { return b.Origin != BeingChosen }

// SetBudget takes the person's budget for Compare and Tune. With none, each chooses its own.
func (s *Studies) SetBudget(budget engine.Budget) {
	s.Budget = budget
	s.pinnedUnder = Conditions{}
}

// RaceBudget is the budget that two entries were pinned with, and otherwise as for BudgetFor.
func (s *Studies) RaceBudget(pilot *Pilot[RunBudget], entries []study.Entry) RunBudget {
	pinned := s.pinnedUnder.Budget
	if pinned != (engine.Budget{}) && s.pinnedUnder == s.Conditions(pinned) {
		return RunBudget{Budget: pinned, Origin: Given}
	}
	return s.BudgetFor(pilot, "", entries)
}

// BudgetFor gives the person's budget, or else has the pilot choose one for the entries.
// The choice holds until the problem or the method, which may be empty, changes.
func (s *Studies) BudgetFor(pilot *Pilot[RunBudget], method string, entries []study.Entry) RunBudget {
	if s.Budget != (engine.Budget{}) {
		return RunBudget{Budget: s.Budget, Origin: Given}
	}
	if slices.ContainsFunc(entries, func(e study.Entry) bool { return e.Program != "" }) { // no pilot may start it
		return RunBudget{Budget: engine.Budget{Time: time.Second}, Origin: ForAProgram}
	}
	plan := s.PilotPlan(entries, engine.Budget{})
	budget, _ := pilot.Find(s, method, func(ctx context.Context) RunBudget { return chooseBudget(ctx, plan) })
	return budget
}

// PilotPlan has three seeds that no race or sweep uses, so that what is chosen by them flatters no entry.
func (s *Studies) PilotPlan(entries []study.Entry, budget engine.Budget) study.Plan {
	const seeds, skipped = 3, 2000
	plan := s.Plan(entries, seeds, budget)
	plan.SkipSeeds = skipped
	return plan
}

// ShortBudgets are counts of evaluations that take a few hundredths of a second at most, from the largest down.
func ShortBudgets(in *instances.Instance) (budgets []engine.Budget) {
	const mostOperations = 10_000_000 // that a run may evaluate
	operations := int64(len(in.Jobs) * len(in.Machines))
	for _, evaluations := range []int64{100_000, 30_000, 10_000, 3000, 1000, 300, 100, 50, 30, 20, 15, 10} {
		if evaluations*operations <= mostOperations {
			budgets = append(budgets, engine.Budget{Evaluations: evaluations})
		}
	}
	return budgets
}

// timedBudget is for a problem that is hard enough, as only a time is fair to different methods.
var timedBudget = engine.Budget{Time: 100 * time.Millisecond}

// chooseBudget finds the largest budget at which few of the runs share the best value.
// The choice among counted budgets is the same on every machine.
func chooseBudget(ctx context.Context, plan study.Plan) RunBudget {
	const leastRuns = 9
	few := 1.0 / 3
	if len(plan.Entries) == 2 {
		few = 0.5 // the better one may be best every time
	}
	plan.Seeds = max(plan.Seeds, leastRuns/len(plan.Entries))

	counted := ShortBudgets(plan.Instances[0])
	if counted == nil {
		return RunBudget{Budget: timedBudget, Origin: ChosenToDiffer}
	}
	chosen, least := counted[0], 1.0
	for _, budget := range counted {
		if share := shareAtBest(ctx, plan, budget); share < least {
			chosen, least = budget, share
		}
		if least <= few {
			break
		}
	}
	mayTakeMore := chosen == counted[0] && (least <= few || least == 1)
	switch {
	case mayTakeMore && shareAtBest(ctx, plan, timedBudget) <= few:
		return RunBudget{Budget: timedBudget, Origin: ChosenToDiffer}
	case least == 1:
		return RunBudget{Budget: counted[len(counted)/3], Origin: ChosenInVain} // any will do, and this is quick
	}
	return RunBudget{Budget: chosen, Origin: ChosenToDiffer}
}

// shareAtBest runs a plan, and gives the share of its runs that end at the best value, or too near to see the gap.
// Without any runs, as when the plan is refused, it is 1.
func shareAtBest(ctx context.Context, plan study.Plan, budget engine.Budget) float64 {
	const near = 0.0003 // of the best value
	plan.Budget = budget
	live, err := study.Start(ctx, plan, study.Options{Workers: Workers()})
	if err != nil {
		return 1
	}
	report := live.Wait()
	var values []float64
	for entry := range report.Entries {
		for _, run := range report.Outcomes(entry) {
			values = append(values, run.Value)
		}
	}
	if values == nil {
		return 1
	}
	best := slices.Min(values)
	if report.Front {
		best = slices.Max(values)
	}
	atBest := 0
	for _, value := range values {
		if math.Abs(value-best) <= near*math.Abs(best) {
			atBest++
		}
	}
	return float64(atBest) / float64(len(values))
}
