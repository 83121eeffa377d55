package exact

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/methods/lagrange"
	"github.com/schedtui/schedtui/engine/internal/methods/onemachine"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// Lagrange is successive sublimation dynamic programming.
var Lagrange = &search.Method{
	ID:       "lagrange",
	Name:     "Lagrangian proof",
	Family:   search.Exact,
	Supports: lagrange.Supports,
	About:    "Raises a bound from ever stricter paths through time, until it meets the best schedule of dynasearch.",
	Source: `Tanaka, Fujikuma and Araki, "An exact algorithm for single-machine scheduling without ` +
		`machine idle time"; Tanaka and Fujikuma, "A dynamic-programming-based exact algorithm for general ` +
		`single-machine scheduling with machine idle time"`,
	Parameters:   []*search.Parameter{rules.StartParameter},
	Gauges:       []*search.Gauge{lagrange.Stage, lagrange.States},
	Length:       search.Exhaustive,
	IgnoresScore: true,
	Cooperates:   true,
	Batched:      true,
	Budget:       proofBudget,
	Operations:   onemachine.Dynasearch.Operations,
	Refusal:      lagrange.ErrClass.Error() + lagrangeAlternatives,
	Suits:        func(p *search.Problem) bool { return lagrange.Check(p) == nil },
	Check: func(p *search.Problem, _ search.Values) error {
		if err := lagrange.Check(p); err != nil {
			return fmt.Errorf("%w%s", err, lagrangeAlternatives)
		}
		return nil
	},
	Search: func(run *search.Run) {
		if run.Thread > 0 {
			onemachine.Dynasearch.Search(run)
			return
		}
		rounds := run.Problem.N / 2
		if onemachine.AppliesWithReleases(run) { // where a round is less likely to end at the optimum
			rounds *= 4
		}
		warmUp(run, rounds)
		before := newPrecedence(run.Problem, run.Costs)
		leads := func(a, b int) bool { return before != nil && before.mayLead(a, b) }
		improve := func(sequence []int, rounds int) {
			run.Steps(int64(rounds), func() { onemachine.Iterate(run, sequence) })
			run.Follow(nil)
		}
		if err := lagrange.Prove(run, leads, improve); err != nil {
			run.Note(err.Error() + ", so it was given up")
		}
	},
}

const lagrangeAlternatives = ": use auto, dp or babdr"

// warmUp finds an incumbent with so many rounds of dynasearch.
func warmUp(run *search.Run, rounds int) {
	run.Stage(0.3, func() { run.Steps(int64(rounds), func() { onemachine.Dynasearch.Search(run) }) })
	run.Follow(nil)
}
