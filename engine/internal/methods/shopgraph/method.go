// Package shopgraph anneals the disjunctive graph of a shop with routes, for any regular objective and under the
// constraints of a workshop.
package shopgraph

import (
	"errors"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// GraphSA anneals a dispatching rule, and then the graph of its best schedule.
var GraphSA = &search.Method{
	ID:       "graph-sa",
	Name:     "Annealing on the graph",
	Family:   search.LocalSearch,
	Supports: supports,
	About: "Anneals the jobs' priorities, and then moves operations and batches on the critical paths of the jobs " +
		"that count.",
	Source: `van Laarhoven, Aarts and Lenstra, "Job shop scheduling by simulated annealing"; Kreipl, ` +
		`"A large step random walk for minimizing total weighted tardiness in a job shop"`,
	Refusal:      "graph-sa gives each machine its own order: use ig or sa, or free the orders with --shop job",
	RouteRefusal: "graph-sa keeps each job's steps in their order: in an open shop use auto or sa",
	Parameters:   []*search.Parameter{heat, rules.StartParameter},
	Gauges:       []*search.Gauge{local.Temperature, accepted},
	Operations:   Operations,
	Cooperates:   true,
	Suits:        Applies,
	Check: func(p *search.Problem, _ search.Values) error {
		if !Applies(p) {
			return errors.New("graph-sa takes one objective, without earliness, late work or a range: use auto or sa")
		}
		return nil
	},
	Search: func(run *search.Run) {
		if rules.StartIsChosen(run) {
			rules.EvaluateChosenStart(run)
		} else {
			rules.Quick(run)
		}
		Improve(run)
	},
}

const supports = feature.WithRoutes&^(feature.OpenShop|feature.FlexibleOpenShop) |
	feature.ReleaseDates | feature.Setups | feature.Precedence | feature.Downtime | feature.Locks

var (
	heat = &search.Parameter{
		Name: "heat", Label: "heat", Default: 1, Min: 0.001, Max: 1000, Scale: search.Log,
		Help: "Multiplies the temperature, which follows from the times, the weights and the budget.",
	}
	accepted = &search.Gauge{Name: "accepted", Percent: true, Help: "The share of recent moves that were made."}
)

// Applies reports whether the problem has fixed routes, and one objective that only completions and set-ups decide.
func Applies(p *search.Problem) bool {
	return p.Features.Within(supports) && len(p.Sums) == 1 && p.IsRegular() && !p.Uses(model.V)
}

// Operations is about what the search spends on a move.
func Operations(p *search.Problem) float64 { return 800 + 0.5*float64(len(p.Operations)) }

// Improve goes on from the run's best schedule: first with the jobs' priorities, and then on the graph.
func Improve(run *search.Run) {
	const mostQueuePlaces = 2_000_000 // the dispatcher has one for each job on each machine
	p := run.Problem
	g := newGraph(p.Problem, run.Costs, func(operations int) { run.Count(0, operations) })
	if p.N*p.M <= mostQueuePlaces {
		run.Stage(priorityShare(run), func() { annealPriorities(run, g) })
	}
	annealGraph(run, g)
}

// priorityShare is greatest where the graph's moves do least: for the totals of many jobs with several steps.
func priorityShare(run *search.Run) float64 {
	switch p := run.Problem; {
	case len(p.Operations) == p.N:
		return 0.1
	case p.N < 30 || run.Costs.Rates[0] == nil:
		return 0.2
	}
	return 0.5
}
