package parallel

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Ejection is a search by ejection chains for an assignment that meets a target.
var Ejection = &search.Method{
	ID:       "ejection",
	Name:     "Ejection chains",
	Family:   search.LocalSearch,
	Supports: feature.Parallel,
	About: "Passes jobs along a chain of parallel machines to bring every load under a target, " +
		"and raises the penalty of a machine that stays above it.",
	Source: `Yagiura, Ibaraki and Glover, "An ejection chain approach for the generalized assignment problem"; ` +
		`van de Velde, "Duality-based algorithms for scheduling unrelated parallel machines"`,
	Refusal:      "ejection shares jobs among parallel machines, and this shop has none: use ig or sa",
	RouteRefusal: "ejection needs parallel machines and no release dates: use block-tabu or auto",
	Parameters:   []*search.Parameter{chainLength, choices, rules.StartParameter},
	Gauges:       []*search.Gauge{overloadedGauge},
	Batch:        500,
	Batched:      true,
	Operations:   Operations,
	Cooperates:   true,
	Suits:        Applies,
	Check:        needsMakespan("ejection"),
	Search:       func(run *search.Run) { Eject(run, rules.StartOrder(run)) },
}

var (
	chainLength = &search.Parameter{
		Name: "chain", Label: "chain", Default: 4, Min: 1, Max: 20, Whole: true,
		Help: "The most jobs that move in a step. At 2 there are only moves, swaps and pairs of moves.",
	}
	choices = &search.Parameter{
		Name: "choices", Label: "choices", Default: 8, Min: 2, Max: 100, Whole: true, Scale: search.Log, Fixed: true,
		Help: "The most machines that a job may choose from: those where its time, by the machine's weight, is least.",
	}
	overloadedGauge = &search.Gauge{Name: "overloaded", Help: "The machines whose load is above the target."}
)

// Applies reports whether the problem is the makespan of parallel machines.
func Applies(p *search.Problem) bool {
	return p.Features.Within(feature.Parallel) && p.Only(model.Makespan)
}

// Operations is about what the searches spend on each move that they try.
func Operations(*search.Problem) float64 { return 10 }

func needsMakespan(id string) func(*search.Problem, search.Values) error {
	return func(p *search.Problem, _ search.Values) error {
		if !p.Only(model.Makespan) {
			return errors.New(id + " evens out the machines' loads, so it takes Cmax alone: use sa or auto")
		}
		return nil
	}
}

type ejectionSearch struct {
	chainFinder
	weights weights
	weighed int64 // the best makespan when they were chosen
	stride  int64 // how far the target is below the best
	minima  int   // local ones, since the target was set

	waiting   []int  // the machines that may start a chain
	isWaiting []bool // by machine
}

// Eject searches from an order of alternatives.
func Eject(run *search.Run, start []int) {
	e := newEjectionSearch(run, start)
	var chain []*option
	for e.keepTarget() && run.Step() {
		if len(e.waiting) == 0 {
			e.adjustPenalties()
		}
		origin := e.nextMachine()
		chain = e.find(origin, run.Int(chainLength), chain[:0])
		if run.Explaining() {
			e.explain(origin, chain)
		}
		for _, entry := range chain {
			e.take(entry)
		}
		e.report()
	}
	e.show()
}

func newEjectionSearch(run *search.Run, start []int) *ejectionSearch {
	p := run.Problem
	e := &ejectionSearch{isWaiting: make([]bool, p.M)}
	e.assignment = newAssignment(run, start)
	e.held = make([]option, p.N)
	e.latest = make([]int32, p.N)
	e.weigh()
	e.penalties = slices.Clone(e.weights)
	e.target = e.best()
	e.stride = e.best()
	run.Watch(overloadedGauge, func() (count float64) {
		for _, load := range e.loads {
			if load > e.target {
				count++
			}
		}
		return count
	})
	return e
}

// keepTarget aims lower when the target is met, and nearer to the best when it has long been missed. It is false
// once the bound proves the best.
func (e *ejectionSearch) keepTarget() bool {
	const patience = 300 // local minima
	if e.makespan() <= e.target {
		e.show()
	}
	switch {
	case e.best() <= e.target:
		e.stride = min(e.stride, e.best()) * 2
	case e.stride > 1 && e.minima >= patience/10:
		e.stride /= 4
	case e.minima >= patience:
		e.weigh()
	default:
		return true
	}
	e.run.RaiseBound(e.factor() * e.weights.lowerBound(e.run, e.best()-1))
	if e.best() <= e.bound() {
		return false
	}
	e.stride = max(1, min(e.stride, (e.best()-e.bound())/2))
	e.setTarget(max(e.best()-e.stride, slices.Max(e.run.Problem.Work)))
	return true
}

// weigh chooses the weights again if there is a new best, as that rules out more of the long alternatives.
func (e *ejectionSearch) weigh() {
	if e.weights == nil || e.best() < e.weighed {
		e.weighed = e.best()
		e.weights = bestWeights(e.run, e.weighed-1)
	}
}

// setTarget draws the jobs' options afresh. A job whose machine is not among them goes to its cheapest.
func (e *ejectionSearch) setTarget(target int64) {
	e.target = target
	e.minima = 0
	e.draw(e.assignment, e.weights, target, e.run.Int(choices))
	for machine := range e.movable {
		e.movable[machine] = e.movable[machine][:0]
		e.wake(machine)
	}
	for job := range e.chosen {
		e.run.Count(0, 50)
		e.enlist(job)
		entry := e.on(job, int32(e.chosen[job].Machine))
		if entry == nil {
			entry = &e.of(job)[0]
		}
		e.take(entry)
		if len(e.of(job)) == 1 {
			e.unlist(job)
		}
	}
}

// take gives a job an option.
func (e *ejectionSearch) take(entry *option) {
	to := &e.run.Problem.Alternatives[entry.id]
	e.wake(e.chosen[to.Job].Machine)
	e.wake(to.Machine)
	e.held[to.Job] = *entry
	e.move(to)
}

func (e *ejectionSearch) wake(machine int) {
	if !e.isWaiting[machine] {
		e.isWaiting[machine] = true
		e.waiting = append(e.waiting, machine)
	}
}

// nextMachine takes a waiting machine at random.
func (e *ejectionSearch) nextMachine() int {
	last := len(e.waiting) - 1
	i := e.run.Rand.IntN(last + 1)
	machine := e.waiting[i]
	e.waiting[i] = e.waiting[last]
	e.waiting = e.waiting[:last]
	e.isWaiting[machine] = false
	return machine
}

// adjustPenalties leaves a local minimum: the overloaded machines pay more. If the jobs have used up much of the slack
// in straying from their cheapest machines, all pay less, which draws them back.
func (e *ejectionSearch) adjustPenalties() {
	const rise, fall = 0.3, 0.1
	const widest = 1000 // the most times that a penalty is above or below the mean weight
	e.minima++
	e.run.Count(0, 10*len(e.loads))
	mean := 0.0
	for machine, load := range e.loads {
		mean += float64(e.weights[machine] * float64(load))
	}
	meanWeight := 1 / float64(len(e.loads))
	hasStrayed := 2*(float64(e.target)-mean) < e.slack
	allFall := hasStrayed || slices.Max(e.penalties) > widest*meanWeight
	for machine, load := range e.loads {
		if allFall {
			e.penalties[machine] *= 1 - fall
		}
		if load > e.target {
			e.penalties[machine] *= 1 + float64(rise*(0.5+e.run.Rand.Float64()))
			e.wake(machine)
		}
		e.penalties[machine] = max(e.penalties[machine], meanWeight/widest)
	}
	e.wake(e.run.Rand.IntN(len(e.loads)))
}

// explain comes before the chain is made.
func (e *ejectionSearch) explain(origin int, chain []*option) {
	run := e.run
	text := fmt.Sprintf("%s has a load of %s, and the target is %s: ",
		run.MachineName(origin), e.timeText(e.loads[origin]), e.timeText(e.target))
	if len(chain) == 0 {
		run.Explain(text + "no chain that gains was found from it")
		return
	}
	var moves []string
	var entries []int
	for _, entry := range chain {
		job := run.Problem.Alternatives[entry.id].Job
		moves = append(moves, run.JobName(job)+" to "+run.MachineName(int(entry.machine)))
		entries = append(entries, evaluate.ListedEntry(int(entry.id)))
	}
	run.Explain(text+"move "+strings.Join(moves, ", "), entries...)
}
