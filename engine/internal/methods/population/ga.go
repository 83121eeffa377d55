package population

import (
	"fmt"
	"sort"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// GA is the generational genetic algorithm.
var GA = &search.Method{
	ID:       "ga",
	Name:     "Genetic algorithm",
	Family:   search.Population,
	Supports: feature.Any,
	About:    "Fitter parents are crossed and mutated into a whole new generation; the best member always survives.",
	Source:   `Holland, "Adaptation in natural and artificial systems"`,
	Parameters: []*search.Parameter{
		size, parentSelection, crossoverRate, childMutation, Reach, Restart, Seeding, rules.StartParameter,
	},
	Dormancies: []search.Dormancy{noRandomMoves(childMutation)},
	Gauges:     []*search.Gauge{Success, Diversity},
	Batch:      40,
	Published:  publishedGA,
	Check:      func(p *search.Problem, values search.Values) error { return checkSize(p, values[size], 2) },
	Search:     breed,
}

var (
	size = &search.Parameter{
		Name:    "population",
		Label:   "population",
		Default: 40,
		Min:     2,
		Max:     100_000,
		Whole:   true,
		Scale:   search.Log,
		Fixed:   true,
		Help:    "The number of members.",
	}
	parentSelection = &search.Parameter{
		Name: "selection", Label: "selection",
		Choices: []string{tournament: "tournament", roulette: "roulette", inverse: "inverse"},
		Help: "A parent is the best of three random members; or is drawn in proportion to " +
			"how far it beats the worst; or to 1 / its value.",
	}
	crossoverRate = &search.Parameter{
		Name: "crossover-rate", Label: "crossover", Default: 0.8, Min: 0, Max: 1,
		Help: "The chance that a child keeps a stretch of one parent and the order of the other, and is no mere copy.",
	}
	childMutation = &search.Parameter{
		Name: "mutation-rate", Label: "mut. rate", Default: 0.5, Min: 0, Max: 1,
		Help: "The chance that a child then has one job or operation moved or two swapped.",
	}
)

const tournament, roulette, inverse = 0, 1, 2

// breed makes one generation a step.
func breed(run *search.Run) {
	members := firstPopulation(run, rules.Start(run), run.Int(size))
	children := allocate(nil, len(members))
	cross := newCrossover(run.Problem.Items)
	stall := newStall(run, len(members))
	var success search.Rate
	run.Follow(members[0])
	run.Watch(Success, success.Share)
	lineage := showLineage(run, "Population", &members)

	for run.Step() {
		pick := selector(run, members)
		children[len(children)-1].Set(members[0]) // last, so that a child as good ranks before it
		gains := 0
		for _, child := range children[:len(children)-1] {
			mother, father := pick(), pick()
			cross.breed(run, child, mother, father)
			beatsBoth := child.Score < min(mother.Score, father.Score)
			if success.Add(beatsBoth) {
				gains++
			}
		}
		rank(children[:len(children)-1])
		lineage.add(members, children[:len(children)-1], 1, len(children)-1)
		rank(children)
		if run.Explaining() {
			run.ExplainScores(fmt.Sprintf("parents %s · children that beat both their parents: %d of %d · "+
				"with the best parent, the new generation is %s",
				scores(run, members), gains, len(children)-1, scores(run, children)))
		}
		members, children = children, members
		if stall.stalled(members[0].Score) {
			members = firstPopulation(run, perturbed(run, run.Incumbent()), len(members))
		}
		run.Follow(members[len(members)/2])
	}
}

// breed crosses two parents, mutates the child and evaluates it.
func (c crossover) breed(run *search.Run, child, mother, father *search.Solution) {
	child.Set(mother)
	if run.Chance(run.Float(crossoverRate)) {
		c.order(run, child.Sequence, mother.Sequence, father.Sequence)
	}
	if run.Chance(run.Float(childMutation)) {
		randomMove(run, child.Sequence, search.Mixed).Apply(child.Sequence)
	}
	run.Evaluate(child)
}

// selector draws parents from a ranked population.
func selector(run *search.Run, members []*search.Solution) func() *search.Solution {
	n := len(members)
	if run.Int(parentSelection) == tournament || members[0].Score == members[n-1].Score {
		return func() *search.Solution { return members[min(run.Rand.IntN(n), run.Rand.IntN(n), run.Rand.IntN(n))] }
	}
	wheel, total := make([]float64, n), 0.0
	for i, member := range members {
		total += fitness(run, member, members)
		wheel[i] = total
	}
	return func() *search.Solution { return members[sort.SearchFloat64s(wheel, run.Rand.Float64()*total)] }
}

// fitness is a member's share of the wheel. An inverse needs values above zero, and otherwise the lead stands in.
func fitness(run *search.Run, member *search.Solution, ranked []*search.Solution) float64 {
	if run.Int(parentSelection) == inverse && ranked[0].Score > 0 {
		return 1 / member.Score
	}
	return ranked[len(ranked)-1].Score - member.Score
}
