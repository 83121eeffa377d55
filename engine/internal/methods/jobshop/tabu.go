package jobshop

import (
	"errors"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/working"
)

// BlockTabu is tabu search on the blocks of a critical path, with path relinking between its results.
var BlockTabu = &search.Method{
	ID:       "block-tabu",
	Revision: 3,
	Name:     "Tabu on critical blocks",
	Family:   search.LocalSearch,
	Supports: supports,
	About: "Moves an operation to an end of its critical block, or to another machine, and may not undo that " +
		"for a while.",
	Source: `Nowicki and Smutnicki, "A fast taboo search algorithm for the job shop problem"; Peng, Lü and Cheng, ` +
		`"A tabu search/path relinking algorithm to solve the job shop scheduling problem"`,
	Refusal:    "block-tabu gives each machine its own order: use ig or tabu, or free the orders with --shop job",
	Parameters: []*search.Parameter{tenure, patience, poolSize, rules.StartParameter},
	Gauges:     []*search.Gauge{blocksGauge, forbidden},
	Batch:      movesInAStep,
	Batched:    true,
	Operations: Operations,
	Cooperates: true,
	Suits:      Applies,
	Check: func(p *search.Problem, _ search.Values) error {
		if !Applies(p) {
			return errors.New("block-tabu shortens one critical path, so it takes Cmax, Lmax or Tmax alone: " +
				"use sa or tabu")
		}
		return nil
	},
	Search: func(run *search.Run) { Relink(run, run.OrderOf(rules.StartOrRandom(run)), ExpectedSteps(run)) },
}

const (
	supports      = feature.WithRoutes | feature.ReleaseDates
	movesInAStep  = 20 // about
	longestTenure = 1000
)

var (
	tenure = &search.Parameter{
		Name: "tenure", Label: "tenure", Default: search.Auto, Min: 0, Max: longestTenure, Whole: true,
		Help: "The fewest steps for which a move may not be undone. Each is drawn from this to about three times it, " +
			"and doubled for a change of machine.",
	}
	patience = &search.Parameter{
		Name: "patience", Label: "patience", Default: search.Auto, Min: 1, Max: 1e9, Whole: true, Scale: search.Log,
		Help: "After this many steps without a gain, the search starts again between two of its earlier results.",
	}
	blocksGauge = &search.Gauge{Name: "blocks", Help: "Runs of operations on one machine along the critical path."}
	forbidden   = &search.Gauge{Name: "tabu", Percent: true, Help: "The share of recent best moves that were forbidden."}
)

var maxLateness, maxTardiness = model.Criterion{Aggregate: model.Max, Measure: model.L},
	model.Criterion{Aggregate: model.Max, Measure: model.T}

// Applies reports whether the objective is the length of one path in the problem's graph.
func Applies(p *search.Problem) bool {
	return p.Features.Within(supports) && slices.ContainsFunc(
		[]model.Criterion{model.Makespan, maxLateness, maxTardiness}, p.Only)
}

// Operations is about what the search spends on each move that it estimates.
func Operations(p *search.Problem) float64 {
	const mostChoices = 8 // beyond that, the path is shorter in proportion
	operations := float64(len(p.Operations))
	choices := min(float64(len(p.Alternatives))/operations, mostChoices)
	return choices * (300 + 2*operations) / movesInAStep
}

type tabuSearch struct {
	*neighbourhood
	run     *search.Run
	tabu    tabuList
	refused search.Rate
	current search.Solution
	record  int64 // the least length that the run has been offered

	derivedPatience int

	startStep int64         // of the tabu list: the first from the latest start
	weighed   working.Table // the moves of the step, while it is explained
}

func newTabuSearch(run *search.Run, derivedPatience int) *tabuSearch {
	t := &tabuSearch{
		neighbourhood:   newNeighbourhood(newGraph(run.Problem.Problem), run.Rand, run.Problem.UsesDueDates()),
		run:             run,
		record:          math.MaxInt64,
		derivedPatience: derivedPatience,
	}
	run.Watch(blocksGauge, func() float64 { return float64(len(t.blocks)) })
	run.Watch(forbidden, t.refused.Share)
	run.Show(t.tabu.picture)
	return t
}

// improve searches from an order until its patience or the budget runs out, and returns the best that it met.
func (t *tabuSearch) improve(start []int) elite {
	run := t.run
	t.load(start)
	t.tabu.forget()
	best := elite{order: start, length: t.length}
	t.report(true)
	t.startStep = t.tabu.step + 1
	for idle := 0; idle < t.patience() && run.Step(); idle++ {
		t.tabu.step++
		candidates := t.list()
		run.Count(max(1, len(candidates)), 2*len(t.order)+10*len(candidates))
		chosen := t.choose(candidates, best.length)
		if run.Explaining() {
			t.explainChoice(chosen, best.length)
		}
		if chosen == nil {
			break
		}
		m := t.moveOf(chosen)
		t.tabu.add(chosen, t.nameOf(chosen, m), t.path, t.drawTenure(chosen))
		before := t.length
		t.apply(m)
		if run.Explaining() {
			t.explainOutcome(before)
		}
		if t.length < best.length {
			best = elite{order: t.store(best.order), length: t.length}
			idle = 0
		}
		t.report(run.Paced() || run.Explaining() || t.tabu.step%256 == 0)
	}
	return best
}

func (t *tabuSearch) patience() int { return t.run.IntOr(patience, t.derivedPatience) }

func (t *tabuSearch) drawTenure(c *candidate) int {
	const smallShop = 64 // operations
	derived := 3
	if len(t.order) < smallShop {
		derived = 2
	}
	shortest := t.run.IntOr(tenure, derived)
	steps := shortest + t.random.IntN(2*shortest+2)
	if c.changesMachine() {
		steps *= 2
	}
	return min(steps, longestTenure)
}

// choose gives the allowed move with the least estimate. A tabu one is allowed if it promises a new best.
// If none is allowed it takes any.
func (t *tabuSearch) choose(candidates []candidate, best int64) (chosen *candidate) {
	ties := 0
	leastRefused := int64(math.MaxInt64)
	for i := range candidates {
		c := &candidates[i]
		if chosen != nil && c.estimate > chosen.estimate {
			continue
		}
		if c.estimate >= best && t.tabu.forbids(c, t.path) {
			leastRefused = min(leastRefused, c.estimate)
			continue
		}
		if chosen == nil || c.estimate < chosen.estimate {
			ties = 0
		}
		ties++
		if ties == 1 || t.random.IntN(ties) == 0 {
			chosen = c
		}
	}
	t.refused.Add(chosen == nil || leastRefused < chosen.estimate)
	if chosen == nil && len(candidates) > 0 {
		return &candidates[t.random.IntN(len(candidates))]
	}
	return chosen
}

// report offers a new best to the run and, if asked, puts the schedule on show.
func (t *tabuSearch) report(show bool) {
	if !show && t.length >= t.record {
		return
	}
	t.current.Sequence = t.store(t.current.Sequence)
	for i, alternative := range t.current.Sequence {
		t.current.Sequence[i] = evaluate.ListedEntry(alternative)
	}
	t.current.Vector = t.vectorOf(t.length)
	t.current.Score = t.run.Score(&t.current.Vector)
	t.run.Follow(&t.current)
	t.run.Offer(t.current.Sequence, t.current.Vector)
	t.record = min(t.record, t.length)
}

func (t *tabuSearch) vectorOf(length int64) model.Vector {
	term := t.run.Problem.Sums[0].Terms[0]
	if term.Measure != model.C {
		length -= slices.Max(t.Due)
	}
	if term.Measure == model.T {
		length = max(length, 0)
	}
	return model.Vector{term.Factor * length}
}
