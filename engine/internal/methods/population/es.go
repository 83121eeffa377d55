package population

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// ES is the evolution strategy.
var ES = &search.Method{
	ID:       "es",
	Revision: 2,
	Name:     "Evolution strategy",
	Family:   search.Population,
	Supports: feature.Any,
	About:    "μ parents breed λ mutated offspring, and the best μ survive.",
	Source:   `Beyer and Schwefel, "Evolution strategies: a comprehensive introduction"`,
	Parameters: []*search.Parameter{
		Mu, Lambda, Selection, Mutation, MutationRate, adaptation, Stages, MiddleRate, FinalRate, Recombination,
		Reach, Restart, rules.StartParameter,
	},
	Dormancies: append([]search.Dormancy{oneParent}, stageDormancies...),
	Gauges:     []*search.Gauge{strengthGauge, Success, Diversity},
	Batch:      12,
	Published:  []search.Publication{{Paper: search.Khurshid, Settings: KhurshidES}},
	Check:      checkES,
	Search:     func(run *search.Run) { Evolve(run, rules.Start(run)) },
}

// Parameters and gauges of the evolution strategy.
var (
	Mu = &search.Parameter{
		Name: "mu", Label: "parents", Default: 2, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "μ, the number of parents.",
	}
	Lambda = &search.Parameter{
		Name: "lambda", Label: "offspring", Default: 12, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "λ, the number of offspring in a generation.",
	}
	Selection = &search.Parameter{
		Name: "selection", Label: "selection", Choices: []string{plus: "plus", comma: "comma"},
		Help: "Plus lets parents compete with their offspring: (μ+λ). Comma keeps offspring only: (μ,λ).",
	}
	Recombination = &search.Parameter{
		Name:    "recombination",
		Label:   "recombine",
		Choices: []string{none: "none", discrete: "discrete", order: "order"},
		Help:    "Mix two parents: place by place at random, or keeping a stretch of one and the order of the other.",
	}
	Restart = &search.Parameter{
		Name: "restart", Label: "restart", Default: search.Auto, Min: 0, Max: 1e9, Whole: true,
		Help: "After this many steps without a better member, scatter the population. Zero never does.",
	}
	Success = &search.Gauge{
		Name: "success", Percent: true, Help: "The share of recent offspring that beat their parent.",
	}
)

const plus, comma = 0, 1

const none, discrete, order = 0, 1, 2

var oneParent = search.Dormancy{
	Parameters: []*search.Parameter{Recombination},
	While:      Mu.Is(1),
	Waker:      Mu, Until: "is above 1",
}

// Evolve breeds one generation a step, from a start or, if that is nil, from random parents.
func Evolve(run *search.Run, start []int) {
	e := newStrategy(run, start)
	mutator := newMutator(run)
	for run.Step() {
		offspring := allocate(e.spare, run.Int(Lambda))
		for _, child := range offspring {
			parent := e.parents[run.Rand.IntN(len(e.parents))]
			differs := e.recombine(child, parent)
			mutator.mutate(child, !differs)
			run.Evaluate(child)
			mutator.adapt(child.Score <= parent.Score)
			e.success.Add(child.Score < parent.Score)
		}
		e.survive(offspring, run.Int(Mu), run.Int(Selection) == plus)
		if e.stalled(e.parents[0].Score) {
			e.seed(perturbed(run, run.Incumbent()))
		}
	}
}

func checkES(problem *search.Problem, values search.Values) error {
	if values[Selection] == comma && values[Lambda] < values[Mu] {
		return fmt.Errorf("comma selection picks %.0f out of %.0f: raise lambda to at least mu",
			values[Mu], values[Lambda])
	}
	return checkSize(problem, values[Mu]+values[Lambda], 1)
}

type strategy struct {
	run *search.Run
	crossover
	stall
	parents, spare []*search.Solution
	leader         search.Solution // the best of the last generation
	success        search.Rate
	lineage        *lineage
}

func newStrategy(run *search.Run, start []int) *strategy {
	e := &strategy{run: run, crossover: newCrossover(run.Problem.Items), stall: newStall(run, run.Int(Lambda))}
	e.seed(start)
	run.Follow(&e.leader)
	run.Watch(Success, e.success.Share)
	e.lineage = showLineage(run, "Parents", &e.parents)
	return e
}

func (e *strategy) seed(start []int) {
	e.parents = firstPopulation(e.run, start, e.run.Int(Mu))
	e.leader.Set(e.parents[0])
}

// recombine makes the child of the parent and a mate, and reports whether it differs from the parent.
func (e *strategy) recombine(child, parent *search.Solution) bool {
	child.Set(parent)
	kind := e.run.Int(Recombination)
	if kind == none {
		return false
	}
	mate := e.parents[e.run.Rand.IntN(len(e.parents))]
	if kind == discrete {
		e.discrete(e.run, child.Sequence, parent.Sequence, mate.Sequence)
	} else {
		e.order(e.run, child.Sequence, parent.Sequence, mate.Sequence)
	}
	return !slices.Equal(child.Sequence, parent.Sequence)
}

// survive lets offspring win ties, so that the population drifts across plateaus.
func (e *strategy) survive(offspring []*search.Solution, mu int, withParents bool) {
	rank(offspring)
	e.leader.Set(offspring[0])
	if e.run.Explaining() {
		before := fmt.Sprintf("parents %s · offspring %s", scores(e.run, e.parents), scores(e.run, offspring))
		defer func() { e.run.ExplainScores(before + " · survivors " + scores(e.run, e.parents)) }()
	}
	e.lineage.addSelection(e.parents, offspring, mu, withParents)
	pool := append(offspring, e.parents...)
	contenders := len(offspring)
	if withParents {
		contenders = len(pool)
		rank(pool)
	}
	mu = min(mu, contenders)
	e.parents = append(e.parents[:0], pool[:mu]...)
	e.spare = append(pool[:0], pool[mu:]...)
}
