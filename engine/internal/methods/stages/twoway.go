// Package stages holds the search for the makespan of a hybrid flow shop whose stages each have identical machines.
package stages

import (
	"errors"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// TwoWay searches on lists of jobs, in the shop and in its mirror image.
var TwoWay = &search.Method{
	ID:       "two-way",
	Revision: 2,
	Name:     "Two-way list search",
	Family:   search.LocalSearch,
	Supports: feature.HybridFlowShop,
	About: "Orders a hybrid flow shop's jobs by annealing or, over 60 jobs, from both ends by a beam. " +
		"Then it reorders the first jobs and the last in turn.",
	Source: `the reversed shop of Pan, Wang, Li and Duan, "A novel discrete artificial bee colony algorithm for the ` +
		`hybrid flowshop scheduling problem with makespan minimisation"`,
	Refusal:      "two-way needs stages with a choice of machines, and this shop has none: use ig or sa",
	RouteRefusal: "two-way needs a hybrid flow shop without release dates: use block-tabu or auto",
	Parameters:   []*search.Parameter{windowSize, temperature, rules.StartParameter},
	Gauges:       []*search.Gauge{acceptance, widthGauge},
	Batch:        200,
	Operations:   Operations,
	Cooperates:   true,
	Suits:        Applies,
	Check:        func(p *search.Problem, _ search.Values) error { return check(p) },
	Search:       func(run *search.Run) { Alternate(run, rules.StartOrder(run)) },
}

var (
	windowSize = &search.Parameter{
		Name: "window", Label: "window", Default: 50, Min: 2, Max: 1000, Whole: true, Scale: search.Log,
		Help: "The most jobs that a step lists afresh at one end. Each step draws its own number up to this.",
	}
	temperature = &search.Parameter{
		Name: "temperature", Label: "temp.", Default: 0.1, Min: 0.001, Max: 10, Scale: search.Log,
		Help: "Where the annealing of the whole list starts, as a share of an operation's mean time.",
	}
	acceptance = &search.Gauge{Name: "accepted", Percent: true, Help: "The share of recent rebuilds that were kept."}
	widthGauge = &search.Gauge{Name: "width", Help: "The most partial schedules that the beam keeps at a level."}
)

// Applies reports whether the problem is the makespan of stages of identical machines.
func Applies(p *search.Problem) bool {
	return p.Features.Within(feature.HybridFlowShop) && check(p) == nil
}

func check(p *search.Problem) error {
	switch {
	case !p.Only(model.Makespan):
		return errors.New("two-way reverses time, so it takes Cmax alone: use sa or auto")
	case !hasIdenticalMachines(p):
		return errors.New("two-way needs every machine of a stage to take every job, in the same time: " +
			"use block-tabu or auto")
	case p.N < 2 || p.N >= noJob || p.TotalWork() >= longestHorizon:
		return errors.New("two-way takes two to a million jobs, whose times add up to twelve digits at most: " +
			"use block-tabu or auto")
	}
	return nil
}

func hasIdenticalMachines(p *search.Problem) bool {
	first := p.Route(0)
	isElsewhere := func(o model.Operation) bool {
		return o.Alternatives[0].Machine != first[o.Step].Alternatives[0].Machine
	}
	return p.HasWorkCentres() && !slices.ContainsFunc(p.Operations, isElsewhere)
}

// Operations is about what the search spends on each list that it evaluates.
func Operations(p *search.Problem) float64 { return 3 * float64(min(p.N, 50)*len(p.Route(0))) }

// cooling is the share of its first temperature at which an annealing ends.
const cooling = 0.15

type twoWay struct {
	run                *search.Run
	current, candidate *schedule
	least              int64 // the shortest makespan that this search has had
	meanTime           float64
	accepted           search.Rate
}

func newTwoWay(run *search.Run, start []int) *twoWay {
	p := run.Problem
	t := &twoWay{
		run: run, current: newSchedule(run), candidate: newSchedule(run),
		least: math.MaxInt64, meanTime: float64(p.TotalWork()) / float64(len(p.Operations)),
	}
	t.current.load(start)
	t.show(t.current)
	run.Watch(acceptance, t.accepted.Share)
	return t
}

// Alternate searches from an order of alternatives. It finds a good whole schedule, and goes on as RebuildEnds does.
// Annealing does that best with few jobs, and the beam with many. Odd threads take the beam earlier, for variety.
func Alternate(run *search.Run, start []int) {
	const manyJobs, fewJobs, firstShare = 60, 20, 0.5
	t := newTwoWay(run, start)
	if jobs := run.Problem.N; jobs > manyJobs || jobs > fewJobs && run.Thread%2 == 1 {
		run.Stage(firstShare, t.build)
	} else {
		run.Stage(firstShare, t.annealBothWays)
	}
	t.rebuildEnds()
}

// RebuildEnds searches from a good order of alternatives. Each step reverses time, and lists the last jobs afresh.
// Nothing before them is timed again, so a list is quick to evaluate, and a gain at the other end is not disturbed.
func RebuildEnds(run *search.Run, start []int) { newTwoWay(run, start).rebuildEnds() }

// annealBothWays anneals the list of all the jobs, briefly in both directions and then in the better one.
func (t *twoWay) annealBothWays() {
	const trialShare = 0.06
	t.candidate.set(t.current)
	t.candidate.mirror()
	t.run.Stage(trialShare, func() { t.annealList(t.current) })
	t.run.Stage(trialShare, func() { t.annealList(t.candidate) })
	if t.candidate.makespan < t.current.makespan {
		t.current, t.candidate = t.candidate, t.current
	}
	t.annealList(t.current)
}

func (t *twoWay) annealList(s *schedule) {
	const movesInAStep = 100
	run := t.run
	w := cut(s, slices.Clone(s.stages[0].order))
	for run.Step() {
		heat := run.Float(temperature) * t.meanTime * math.Pow(cooling, run.Progress())
		before := w.least
		w.anneal(movesInAStep, heat)
		if w.least < min(before, t.least) {
			w.paste(s)
			t.show(s)
		} else if run.Paced() || run.Explaining() {
			w.paste(s)
			t.follow(s)
		}
		if run.Explaining() {
			t.explainList(s, movesInAStep, heat)
		}
	}
	w.paste(s)
	t.show(s)
}

func (t *twoWay) rebuildEnds() {
	const (
		levels, movesOfAJob = 8, 5 // at each level of temperature
		// As shares of the temperature: a window's annealing starts cool, so as to keep most of its list.
		windowHeat, acceptanceHeat = 0.2, 0.1
	)
	run := t.run
	for run.Step() {
		t.adopt()
		t.current.mirror()
		t.candidate.set(t.current)
		w := cut(t.candidate, t.drawJobs())
		heat := run.Float(temperature) * t.meanTime
		for level := range levels {
			w.anneal(movesOfAJob*len(w.jobs), windowHeat*heat*math.Pow(cooling, float64(level)/levels))
		}
		w.paste(t.candidate)
		t.candidate.closeGaps()

		loss := float64(t.candidate.makespan - t.current.makespan)
		accept := run.Metropolis(loss, acceptanceHeat*heat*(1-run.Progress()))
		if run.Explaining() {
			t.explainEnd(w.jobs, accept)
		}
		if t.accepted.Add(accept) {
			t.current, t.candidate = t.candidate, t.current
		}
		if accept || t.current.makespan < t.least {
			t.show(t.current)
		} else if run.Paced() || run.Explaining() {
			t.follow(t.current)
		}
	}
}

// adopt goes on from the run's best schedule, if this search has had none as good.
func (t *twoWay) adopt() {
	if best := t.run.Best()[0] / t.run.Problem.Sums[0].Terms[0].Factor; best < t.least {
		t.least = best
		t.current.load(t.run.IncumbentOrder())
	}
}

// drawJobs gives some of the last jobs to enter the shop, the first few of them exchanged for earlier ones.
func (t *twoWay) drawJobs() []int {
	const fewest, mostExchanged = 5, 0.3
	run := t.run
	order := slices.Clone(t.current.stages[0].order)
	most := min(run.Int(windowSize), len(order))
	count := most
	if most > fewest {
		count = fewest + run.Rand.IntN(1+run.Rand.IntN(most-fewest+1))
	}
	rest := len(order) - count
	for i := range min(rest, int(mostExchanged*float64(count)*run.Rand.Float64())) {
		other := run.Rand.IntN(rest)
		order[rest+i], order[other] = order[other], order[rest+i]
	}
	return order[rest:]
}

// show makes a schedule the run's current one, and offers it.
func (t *twoWay) show(s *schedule) {
	t.least = min(t.least, s.makespan)
	t.run.Follow(t.run.EvaluateOrder(s.alternatives()))
}

// follow only puts a schedule on the screen, so that watching a run does not change it.
func (t *twoWay) follow(s *schedule) {
	shown := &search.Solution{
		Sequence: evaluate.Listed(s.alternatives()),
		Vector:   model.Vector{s.makespan * t.run.Problem.Sums[0].Terms[0].Factor},
	}
	shown.Score = t.run.Score(&shown.Vector)
	t.run.Follow(shown)
}
