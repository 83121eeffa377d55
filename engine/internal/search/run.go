package search

import (
	"math"
	"math/rand/v2"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/model"
)

// A Run is all that a method sees of a search. It belongs to the goroutine that searches: the engine starts it
// through a Driver, and steers it through a Control.
type Run struct {
	Problem *Problem
	Costs   *evaluate.Costs
	Rand    *rand.Rand
	Thread  int // from 0, which is the lead
	Threads int

	plan      Plan
	evaluator evaluate.Evaluator
	inserter  evaluate.Inserter
	totals    *kernel.Totals // nil unless it supports the problem
	targeter  targeter
	admitter  *model.Admitter // nil unless locks or precedence can change one job order

	meter
	record
	scalarisation scalarisation
	settings      []setting
	gauges        []func() float64
	history
	pacer
	stepLog
	yielder
	control *Control
	team    *team
}

func newRun(plan Plan, control *Control, costs *evaluate.Costs, thread int) *Run {
	r := &Run{
		Problem:   plan.Problem,
		Costs:     costs,
		Rand:      rand.New(rand.NewPCG(plan.Seed, uint64(thread))),
		Thread:    thread,
		Threads:   plan.Threads,
		plan:      plan,
		evaluator: plan.Problem.decoder.NewEvaluator(costs),
		gauges:    make([]func() float64, len(plan.Method.Gauges)),
		control:   control,
	}
	if plan.Problem.HasRoutes() {
		r.targeter.evaluator, _ = plan.Problem.decoder.NewEvaluator(costs).(evaluate.RouteEvaluator)
	}
	if p := plan.Problem; !p.HasRoutes() && (p.After != nil || p.Leading != nil) {
		r.admitter = model.NewAdmitter(p.Shop)
	}
	r.startMeter(plan.Budget)
	r.startSettings()
	r.startRecord()
	r.startScalarisation()
	r.startHistory()
	return r
}

// Chance is true with the given probability.
func (r *Run) Chance(probability float64) bool { return r.Rand.Float64() < probability }

// Metropolis accepts a gain, and a loss with probability exp(−Δ/T).
func (r *Run) Metropolis(delta, temperature float64) bool {
	accepted, _ := r.MetropolisDraw(delta, temperature)
	return accepted
}

// NoDraw stands for the random number that a gain, or a hopeless loss, does not need.
const NoDraw = -1

// MetropolisDraw is Metropolis with the number that it drew.
func (r *Run) MetropolisDraw(delta, temperature float64) (accepted bool, draw float64) {
	const hopeless = 25 // exp(−25) is about 10^−11
	if delta > 0 && delta < hopeless*temperature {
		draw = r.Rand.Float64()
		return draw < math.Exp(-delta/temperature), draw
	}
	return delta <= 0, NoDraw
}

// RandomOrder returns a new random sequence of all the items.
func (r *Run) RandomOrder() []int { return r.Rand.Perm(r.Problem.Items) }

// GivenStart returns a copy of the sequence that the user gave to start from, or nil.
func (r *Run) GivenStart() []int { return r.Items(r.plan.Given) }
