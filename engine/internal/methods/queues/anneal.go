// Package queues holds the search for sums of the jobs' costs on parallel machines. A machine's cost depends on its
// own queue alone, so a move is evaluated on the one or two that it changes.
package queues

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/words"
)

// QueueSA is annealing on the queues of parallel machines.
var QueueSA = &search.Method{
	ID:       "queue-sa",
	Revision: 2,
	Name:     "Annealing on queues",
	Family:   search.LocalSearch,
	Supports: supports,
	About: "Moves and swaps jobs between the queues of parallel machines, or exchanges their tails. " +
		"Between coolings it shares out the ends of two queues by dynamic programming.",
	Source:       `Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing"`,
	Refusal:      "queue-sa shares jobs among parallel machines, and this shop has none: use ig or sa",
	RouteRefusal: "queue-sa needs parallel machines, and one operation a job: use sa or auto",
	Parameters:   []*search.Parameter{temperature, rules.StartParameter},
	Gauges:       []*search.Gauge{acceptance},
	Operations:   Operations,
	Suits:        Applies,
	Check: func(p *search.Problem, _ search.Values) error {
		if !Applies(p) {
			return errors.New("queue-sa adds up the jobs' costs, so it takes one sum of totals, such as sumT: " +
				"use sa or auto")
		}
		return nil
	},
	Search: func(run *search.Run) { Anneal(run, rules.StartOrder(run)) },
}

const supports = feature.Parallel | feature.ReleaseDates

var (
	temperature = &search.Parameter{
		Name: "temperature", Label: "temp.", Default: 0.15, Min: 0.001, Max: 100, Scale: search.Log,
		Help: "Where each cooling starts, as a share of what it costs to delay a late job by a mean job's time.",
	}
	acceptance = &search.Gauge{Name: "accepted", Percent: true, Help: "The share of recent moves that were made."}
)

// Applies reports whether the problem is one sum of the jobs' costs, on parallel machines.
func Applies(p *search.Problem) bool {
	isOther := func(term model.Term) bool { return !term.Aggregate.IsTotal() || term.Measure == model.S }
	return p.Features.Within(supports) && len(p.Sums) == 1 && !slices.ContainsFunc(p.Sums[0].Terms, isOther)
}

// Operations is about what the search spends on a move.
func Operations(p *search.Problem) float64 { return 40 + 5*float64(p.N)/float64(p.M) }

type annealing struct {
	*queues
	run      *search.Run
	move     move
	splitter splitter
	accepted search.Rate
	shown    search.Solution
	unshown  int // moves since the last show
}

// Anneal cools from an order of alternatives, and then again and again, more slowly each time. A better schedule may
// pack its jobs so tightly that no chain of single moves leads there. So after each cooling it spends as long on
// splitting the ends of two queues anew, with a few cold moves in between that bring other jobs to those ends.
func Anneal(run *search.Run, start []int) {
	const movesOfAPair, slowing, lastShare, coldMovesOfAJob = 100, 1.3, 0.03, 10
	p := run.Problem
	run.Count(0, 50*p.N)
	a := &annealing{queues: newQueues(p.Shop, run.Costs.Rates[0], start), run: run}
	a.splitter.queues = a.queues
	a.show()
	run.Watch(acceptance, a.accepted.Share)
	scale, jobs := a.delayCost(), float64(p.N)
	coldMoves := coldMovesOfAJob * jobs
	for moves := movesOfAPair * jobs * jobs; run.HasBudget(); moves *= slowing {
		a.cool(moves, scale, lastShare)
		for spent := 0.0; spent < moves && run.Step(); spent += movesOfASplit + coldMoves {
			a.split()
			a.cool(coldMoves, lastShare*scale, 1)
		}
	}
	a.show()
}

// cool tries so many moves, from a multiple of the temperature down to a share of that. If they would outlast the
// budget, it hastens.
func (a *annealing) cool(moves, first, lastShare float64) {
	const movesAtALevel = 128
	run := a.run
	began := run.Progress()
	for tried, cooled := 0.0, 0.0; cooled < 1; tried += movesAtALevel {
		cooled = max(tried/moves, (run.Progress()-began)/max(1-began, 1e-9))
		level := first * math.Pow(lastShare, cooled)
		for range movesAtALevel {
			if !run.Step() {
				return
			}
			a.try(run.Float(temperature) * level)
		}
	}
}

// delayCost is about what it costs to delay a late job by a mean job's time.
func (a *annealing) delayCost() float64 {
	jobs := float64(len(a.rates))
	var ofAUnit, once float64
	for _, rate := range a.rates {
		ofAUnit += float64(rate.C + max(rate.T+rate.V, rate.E))
		once += float64(rate.U)
	}
	return (float64(ofAUnit*(float64(a.shop.TotalWork())/jobs)) + once) / jobs
}

// try draws a move, and makes it if Metropolis's rule accepts it.
func (a *annealing) try(heat float64) {
	const jobsForAMove, movesForAShow = 64, 4096 // showing takes time for every job, so a large shop's waits
	run, m := a.run, &a.move
	run.Count(1, 30+5*(len(m.first.tail)+len(m.second.tail)))
	if !a.draw(m, run.Rand) {
		if run.Explaining() {
			run.Explain(fmt.Sprintf("the move drawn for %s changes nothing, or needs a machine that cannot do a job",
				run.JobName(m.job)))
		}
		return
	}
	delta := a.delta(m)
	accept := a.accepted.Add(run.Metropolis(float64(delta), heat))
	if run.Explaining() {
		a.explain(delta, accept)
	}
	if accept {
		a.take(m, delta)
	}
	a.unshown++
	jobs := len(a.where)
	isNewBest := a.unshown > jobs/jobsForAMove && a.cost < run.Best()[0]
	if isNewBest || run.Explaining() || accept && run.Paced() || a.unshown > movesForAShow+jobs {
		a.show()
	}
}

// split shares the last jobs of two queues between them in the best way.
func (a *annealing) split() {
	a.run.Count(movesOfASplit, 60*movesOfASplit)
	a.splitter.draw(&a.move, a.run.Rand)
	delta := a.delta(&a.move)
	accept := delta <= 0 // release dates can spoil it
	if a.run.Explaining() {
		a.explain(delta, accept)
	}
	if accept {
		a.take(&a.move, delta)
	}
	if a.cost < a.run.Best()[0] || a.run.Explaining() || a.run.Paced() {
		a.show()
	}
}

// show makes this the run's current schedule, and offers it.
func (a *annealing) show() {
	a.unshown = 0
	a.shown.Sequence = a.listed(a.shown.Sequence)
	a.shown.Vector = model.Vector{a.cost}
	a.shown.Score = a.run.Score(&a.shown.Vector)
	a.run.Follow(&a.shown)
	a.run.Offer(a.shown.Sequence, a.shown.Vector)
}

// explain comes before the move is made.
func (a *annealing) explain(delta int64, accepted bool) {
	run, m := a.run, &a.move
	job, machine := run.JobName(m.job), run.MachineName(m.to.machine)
	var text string
	switch m.kind {
	case insert:
		text = fmt.Sprintf("move %s to place %d on %s", job, m.to.index+1, machine)
	case swap:
		text = fmt.Sprintf("swap %s and %s", job, run.JobName(int(a.of[m.to.machine][m.to.index].job)))
	case exchangeTails:
		text = fmt.Sprintf("exchange the queue from %s on with that of %s from place %d on", job, machine, m.to.index+1)
	case split:
		text = fmt.Sprintf("share the last %s of %s and %s between them in the best way",
			words.Count(len(a.splitter.jobs), "job"), run.MachineName(m.from.machine), machine)
		if run.Problem.Features.Has(feature.ReleaseDates) {
			text += " but for release dates"
		}
	}
	var entries []int
	if m.kind != split {
		entries = append(entries, evaluate.ListedEntry(int(a.of[m.from.machine][m.from.index].alternative)))
	}
	sum := run.Problem.Sums[0]
	run.Explain(fmt.Sprintf("%s: %s against %s, %s",
		text, sum.Text(a.cost+delta), sum.Text(a.cost), search.Verdict(accepted)), entries...)
}
