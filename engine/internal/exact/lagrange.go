package exact

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/lagrange"
	"github.com/schedtui/schedtui/engine/internal/rules"
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/internal/single"
)

// Lagrange is successive sublimation dynamic programming.
var Lagrange = &search.Method{
	ID: "lagrange", Name: "Lagrangian proof", Family: search.Exact,
	About:      "Raises a bound from ever stricter paths through time, until it meets the best schedule of dynasearch.",
	Source:     `Tanaka, Fujikuma and Araki, "An exact algorithm for single-machine scheduling without machine idle time"`,
	Parameters: []*search.Parameter{rules.StartParameter},
	Gauges:     []*search.Gauge{lagrange.Stage, lagrange.States},
	Length:     search.Exhaustive, Unsteered: true, Cooperates: true, Small: true, Budget: proofBudget,
	Operations: single.Dynasearch.Operations,
	Suits:      func(p *scaled.Problem) bool { return lagrange.Check(p) == nil },
	Check: func(p *scaled.Problem, _ search.Values) error {
		if err := lagrange.Check(p); err != nil {
			return fmt.Errorf("%w: use auto, dp or babdr", err)
		}
		return nil
	},
	Search: func(run *search.Run) {
		if run.Thread > 0 {
			single.Dynasearch.Search(run)
			return
		}
		warmUp(run, run.Problem.N/2)
		before := newPrecedence(run.Problem, run.Costs)
		leads := func(a, b int) bool { return before != nil && before.mayLead(a, b) }
		improve := func(sequence []int) {
			run.Steps(10, func() { single.Iterate(run, sequence) })
			run.Follow(nil)
		}
		if err := lagrange.Prove(run, leads, improve); err != nil {
			run.Note(err.Error() + ", so it was given up")
		}
	},
}

// warmUp finds an incumbent with so many rounds of dynasearch.
func warmUp(run *search.Run, rounds int) {
	run.Stage(0.3, func() { run.Steps(int64(rounds), func() { single.Dynasearch.Search(run) }) })
	run.Follow(nil)
}
