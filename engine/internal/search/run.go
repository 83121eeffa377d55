package search

import (
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/price"
	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// A Plan is everything that decides a run.
type Plan struct {
	Problem   *scaled.Problem
	Method    *Method
	Values    Values   // over the method's defaults
	Changes   []Change // in order of step
	Seed      uint64
	Threads   int
	Budget    Effort
	StopAfter int64
	Given     []int // a sequence to start from, or nil
	// AsPublished runs a single lap, steered by the sums added up, as the papers have no more.
	AsPublished bool

	// For display only.
	Watched bool            // keep the timeline, and pictures of the method's state
	Names   []string        // of the jobs
	Second  *scaled.Problem // if set, its value is sampled too, to plot a single objective against
}

// A Run is one search's state. It belongs to the goroutine that searches: others use its Control.
type Run struct {
	Plan
	Costs *price.Costs
	Rand  *rand.Rand

	whole    *price.Whole
	inserter *price.Inserter
	totals   *kernel.Totals // nil unless it suits the problem
	meter
	record
	aim      aim
	settings []setting
	gauges   []func() float64
	history
	pacer
	control *Control
	team    *team
	Thread  int // from 0, which is the lead
}

// New prepares a run, and publishes its first frame.
func New(plan Plan, control *Control) *Run {
	costs := price.NewCosts(plan.Problem)
	r := newRun(plan, control, costs, 0)
	r.team = newTeam(plan.Threads)
	r.bound = bound.Root(plan.Problem)
	if warn := plan.Method.Warn; warn != nil && warn(plan.Problem) != "" {
		r.Note(warn(plan.Problem))
	}
	r.publish()
	return r
}

func newRun(plan Plan, control *Control, costs *price.Costs, thread int) *Run {
	r := &Run{
		Plan: plan, Costs: costs, control: control, Thread: thread,
		Rand:   rand.New(rand.NewPCG(plan.Seed, uint64(thread))),
		whole:  price.NewWhole(plan.Problem, costs),
		gauges: make([]func() float64, len(plan.Method.Gauges)),
	}
	r.startMeter(plan.Budget)
	r.startSettings()
	r.startRecord()
	r.startAim()
	r.startHistory()
	return r
}

// Execute searches until the budget is spent or the method is done, and returns the last frame.
func (r *Run) Execute() *Frame {
	r.began = time.Now()
	r.startTeam()
	r.search()
	r.joinTeam()
	if !r.found {
		sequence := r.fallback()
		r.Offer(sequence, r.whole.Price(sequence))
	}
	if r.proved && r.failure == nil && r.stop != StopCancelled {
		r.stop = StopProved
	}
	r.readClock()
	return r.publish()
}

// search turns the unwinding at the end of a run into a return, and a method's panic into an error.
func (r *Run) search() {
	defer func() {
		switch cause := recover().(type) {
		case nil:
			r.stop = StopFinished
		case Stop:
			r.stop = cause
		default:
			r.stop, r.failure = StopFailed, fmt.Errorf("%s failed at step %d: %v", r.Method.ID, r.spent.Steps, cause)
			r.current = nil
			r.picture = nil
			clear(r.gauges)
		}
	}()
	if r.Problem.N == 1 {
		r.Price(&Solution{Sequence: []int{0}})
		r.Prove()
		return
	}
	r.runLaps(r.Method.Unsteered || r.AsPublished, func() { r.Method.Search(r) })
	r.checkBudget()
}

// Chance is true with the given probability.
func (r *Run) Chance(probability float64) bool { return r.Rand.Float64() < probability }

// Metropolis accepts a gain, and a loss with probability exp(−Δ/T).
func (r *Run) Metropolis(delta, temperature float64) bool {
	const hopeless = 25 // exp(−25) is about 10^−11
	return delta <= 0 || delta < hopeless*temperature && r.Chance(math.Exp(-delta/temperature))
}

// RandomOrder returns a new random sequence of all the jobs.
func (r *Run) RandomOrder() []int { return r.Rand.Perm(r.Problem.N) }
