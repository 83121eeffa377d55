// Package vshape holds the search made for one machine that may stand idle, whose jobs share one due date and pay for
// earliness and tardiness. Only which jobs are early is open: their order follows from that.
package vshape

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/words"
)

// Method anneals the set of early jobs.
var Method = &search.Method{
	ID:       "v-shape",
	Name:     "V-shaped annealing",
	Family:   search.LocalSearch,
	Supports: supports,
	About: "Moves jobs across a common due date. On each side, those with the most weight per time stand " +
		"nearest to it.",
	Source: `Biskup and Feldmann, "Benchmarks for scheduling on a single machine against restrictive and ` +
		`unrestrictive common due dates"`,
	Refusal:    refusal,
	Parameters: []*search.Parameter{temperature, candidates, rules.StartParameter},
	Gauges:     []*search.Gauge{accepted},
	Batch:      1000,
	Batched:    true,
	Operations: func(*search.Problem) float64 { return trialOperations },
	Suits:      Applies,
	Check: func(p *search.Problem, _ search.Values) error {
		if !Applies(p) {
			return errors.New(refusal)
		}
		return nil
	},
	Search: func(run *search.Run) {
		var start search.Solution
		if rules.StartIsChosen(run) {
			start.Sequence = rules.StartOrRandom(run)
			run.Evaluate(&start)
		}
		anneal(run, start.Sequence)
	},
}

const (
	supports = feature.OneMachine | feature.Idle
	refusal  = "v-shape takes one machine with --idle, one due date for all jobs, no release dates, " +
		"and one sum of earliness and tardiness: use auto or sa"

	trialOperations = 50
	mostFlips       = 4    // in one move
	stepsInACycle   = 100  // after which the temperature is raised again
	lastTemperature = 0.01 // as a share of the first
)

var (
	temperature = &search.Parameter{
		Name: "temperature", Label: "temp.", Default: 5, Min: 0.001, Max: 1000, Scale: search.Log,
		Help: "The temperature at which each cooling starts, as a multiple of a mean time by a mean weight.",
	}
	candidates = &search.Parameter{
		Name: "candidates", Label: "candidates", Default: 24, Min: 1, Max: 1000, Whole: true, Scale: search.Log,
		Help: "A step moves only so many jobs of each side: those that lose least by crossing the due date.",
	}
	accepted = &search.Gauge{Name: "accepted", Percent: true, Help: "The share of recent moves that were made."}
)

// Applies reports whether some best order is V-shaped.
func Applies(p *search.Problem) bool {
	isOther := func(term model.Term) bool {
		return !term.Aggregate.IsTotal() || term.Measure != model.E && term.Measure != model.T
	}
	return p.Features == supports && len(p.Sums) == 1 && !slices.ContainsFunc(p.Sums[0].Terms, isOther) &&
		slices.Min(p.Due) == slices.Max(p.Due)
}

// anneal cools again and again. A step tries a batch of moves at one temperature.
func anneal(run *search.Run, start []int) {
	a := newAnnealer(run, start)
	trials := min(max(200, 10*run.Problem.N), 5000)
	var undecided []int
	for step := 0; run.Step(); step++ {
		cooled := math.Pow(lastTemperature, float64(step%stepsInACycle)/stepsInACycle)
		heat := run.Float(temperature) * a.typical * cooled
		undecided = a.undecided(undecided[:0], run.Int(candidates))
		before, made := a.current.Vector[0], 0
		for range trials {
			if a.moves.Add(a.try(undecided, heat)) {
				made++
			}
		}
		a.addUp()
		a.evaluate()
		if run.Explaining() {
			sum := run.Problem.Sums[0]
			run.Explain(fmt.Sprintf("%d of %d moves across the due date are made, among %s · from %s to %s",
				made, trials, words.Count(len(undecided), "job"), sum.Text(before), sum.Text(a.current.Vector[0])))
		}
	}
}

type annealer struct {
	*split
	run         *search.Run
	cost, least int64
	typical     float64 // a mean time by a mean weight
	current     search.Solution
	best        split
	isOffered   bool // the best has been
	moves       search.Rate
}

func newAnnealer(run *search.Run, start []int) *annealer {
	a := &annealer{split: newSplit(run, start), run: run, isOffered: true}
	a.cost = a.costAfter(nil, infeasible)
	a.least = a.cost
	a.best = *a.split
	a.best.side = slices.Clone(a.side)
	var times, weights float64
	for _, j := range a.jobs {
		times += float64(j.time)
		weights += float64(j.alpha+j.beta) / 2
	}
	n := float64(len(a.jobs))
	a.typical = times / n * weights / n
	a.evaluate()
	run.Follow(&a.current)
	run.Show(nil)
	run.Watch(accepted, a.moves.Share)
	return a
}

// try draws a few of the jobs, and has them change sides if the loss is small for the temperature.
func (a *annealer) try(jobs []int, heat float64) bool {
	a.count(a.run, 1)
	random := a.run.Rand
	flips := jobs[:1+random.IntN(min(mostFlips, len(jobs)))]
	for i := range flips {
		other := i + random.IntN(len(jobs)-i)
		jobs[i], jobs[other] = jobs[other], jobs[i]
	}
	cutoff := a.cost + int64(min(heat*random.ExpFloat64(), 1<<61))
	cost := a.costAfter(flips, cutoff)
	if cost > cutoff {
		return false
	}
	for _, j := range flips {
		a.flip(j, jobs)
	}
	a.cost = cost
	if cost < a.least {
		a.least, a.isOffered = cost, false
		a.best.totals = a.totals
		copy(a.best.side, a.side)
	}
	return true
}

// evaluate has the run time the current order, and the best if that is new.
func (a *annealer) evaluate() {
	if !a.isOffered {
		a.run.Evaluate(&search.Solution{Sequence: a.best.sequence(nil)})
		a.isOffered = true
	}
	a.current.Sequence = a.sequence(a.current.Sequence[:0])
	a.run.Evaluate(&a.current)
}
