// Package flowshop holds the methods made for the permutation flow shop. The beam also takes one machine, and iterated
// greedy any problem, more slowly.
package flowshop

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// IG is iterated greedy.
var IG = &search.Method{
	ID:       "ig",
	Revision: 2,
	Name:     "Iterated greedy",
	Family:   search.LocalSearch,
	Supports: feature.Any,
	About: "Takes a few jobs or operations out, puts each back at its best place, " +
		"descends, and accepts as annealing does.",
	Source: `Ruiz and Stützle, "A simple and effective iterated greedy algorithm for the permutation flowshop ` +
		`scheduling problem"`,
	Parameters: []*search.Parameter{removals, temperature, partialDescent, rules.StartParameter},
	Dormancies: []search.Dormancy{{
		Parameters: []*search.Parameter{partialDescent},
		On:         func(p *search.Problem) bool { return !isAccelerated(p) },
		Until:      "the objective is a flow shop's makespan",
	}},
	Gauges:     []*search.Gauge{acceptance, excess},
	Batch:      5000,
	Batched:    true,
	Operations: insertionOperations,
	Suits: func(p *search.Problem) bool {
		return p.Features.Within(feature.FlowShop|feature.ReleaseDates) || evaluate.HasProfiles(p.Problem)
	},
	Search: func(run *search.Run) { Iterate(run, start(run)) },
}

var (
	removals = &search.Parameter{
		Name: "removals", Label: "removals", Default: search.Auto, Min: 1, Max: 100, Whole: true, Scale: search.Log,
		Help: "d, the jobs or operations taken out in a step.",
	}
	temperature = &search.Parameter{
		Name: "temperature", Label: "temp.", Default: search.Auto, Min: 1e-6, Max: 1e12, Scale: search.Log,
		Help: "It stays fixed. Auto is a small share of what a mean operation adds to the objective.",
	}
	partialDescent = &search.Parameter{
		Name: "partial-descent", Label: "partial", Choices: search.YesOrNo,
		Help: "Whether to descend on what is left, before the jobs go back.",
	}
	acceptance = &search.Gauge{Name: "accepted", Percent: true, Help: "The share of recent rebuilds that were kept."}
	excess     = &search.Gauge{Name: "above best", Help: "How much worse the current schedule is than the best."}
)

// Iterate is iterated greedy from a sequence.
func Iterate(run *search.Run, sequence []int) {
	g := newGreedy(run)
	current := &search.Solution{Sequence: sequence}
	candidate := &search.Solution{}
	run.Evaluate(current)
	g.watch(current)
	g.descend(current)

	for run.Step() {
		run.Adopt(current)
		candidate.Set(current)
		rebuild := g.newRebuild(current)
		removed := g.remove(candidate, run.IntOr(removals, g.removals))
		rebuild.noteRemoval(candidate, removed)
		if run.Yes(partialDescent) && g.quick() {
			g.descend(candidate)
			rebuild.noteDescent(candidate)
		}
		for _, item := range removed {
			g.insert(candidate, item)
			rebuild.noteInsertion(candidate, item)
		}
		g.descend(candidate)
		rebuild.noteDescent(candidate)

		heat := run.FloatOr(temperature, g.temperature)
		accept, draw := run.MetropolisDraw(candidate.Score-current.Score, heat)
		g.accepted.Add(accept)
		rebuild.explain(current, candidate, heat, draw, accept)
		if accept {
			current.Set(candidate)
		}
	}
}

// start is NEH, unless the user or an earlier subproblem has chosen.
func start(run *search.Run) []int {
	if rules.StartIsChosen(run) {
		return rules.StartOrRandom(run)
	}
	rules.Quick(run) // something to show for it, if NEH outlasts the budget
	run.Evaluate(&search.Solution{Sequence: rules.NEH.OrderOrRandom(run)})
	return run.Incumbent()
}

func insertionOperations(p *search.Problem) float64 {
	switch {
	case p.Features.Within(feature.OneMachine):
		return 20
	case evaluate.HasProfiles(p.Problem):
		return float64(10 + 2*p.M)
	case !p.Features.Within(feature.FlowShop) || p.Kind != model.Single:
		return float64(p.Items * (p.ItemOperations + 8) / 3)
	case p.Only(model.Makespan):
		return 1 + float64(p.M)/8
	}
	return float64(p.M * (30 + p.N) / 20)
}
