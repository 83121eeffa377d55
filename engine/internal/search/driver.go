package search

import (
	"fmt"
	"time"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/pareto"
)

// A Plan is everything that decides a run. A method cannot see it.
type Plan struct {
	Problem   *Problem
	Method    *Method
	Values    Values   // over the method's defaults
	Changes   []Change // in order of step
	Seed      uint64
	Threads   int
	Budget    Effort
	StopAfter int64
	Given     []int // a sequence to start from, or nil
	// AsPublished solves a single subproblem, of the sums added up, as the papers have no more.
	AsPublished bool

	// For display only.
	Watched      bool     // keep the timeline, and pictures of the method's state
	Names        []string // of the jobs
	MachineNames []string
	SumNames     []string
	Second       *Problem // if set, its value is sampled too, to plot a single objective against
}

// A Driver is the engine's side of a search, as a Run is the method's.
type Driver struct{ run *Run }

// NewDriver prepares a run, and publishes its first frame.
func NewDriver(plan Plan, control *Control) *Driver {
	r := newRun(plan, control, evaluate.NewCosts(plan.Problem.Problem), 0)
	r.team = newTeam(plan.Threads)
	r.bound = bound.Root(plan.Problem.Problem)
	if warn := plan.Method.Warn; warn != nil && warn(plan.Problem) != "" {
		r.Note(warn(plan.Problem))
	}
	r.publish()
	return &Driver{run: r}
}

// Box gives the point up to which a front's hypervolume is measured, and the volume from there down to the root bounds.
// It must be called before Execute.
func (d *Driver) Box() (reference []float64, volume float64) {
	r := d.run
	if r.archive == nil {
		return nil, 0
	}
	reference = r.reference()
	return reference, pareto.Hypervolume([][]float64{UserUnits(r.Problem, r.bound)}, reference)
}

// Execute searches until the budget is spent or the method is done, and returns the last frame.
func (d *Driver) Execute() *Frame {
	r := d.run
	r.began = time.Now()
	r.startTeam()
	r.search()
	r.logStep()
	r.joinTeam()
	if !r.found && !r.plan.Method.External {
		sequence := r.fallback()
		r.Offer(sequence, r.evaluator.Evaluate(sequence))
	}
	switch {
	case r.failure != nil:
		r.stop = StopFailed
	case r.proved && r.stop != StopCancelled:
		r.stop = StopProved
	}
	r.readClock()
	return r.publish()
}

// search turns the unwinding at the end of a run into a return, and a method's panic into an error.
func (r *Run) search() {
	method := r.plan.Method
	defer func() {
		switch cause := recover().(type) {
		case nil:
			r.stop = StopFinished
		case Stop:
			r.stop = cause
		default:
			r.stop = StopFailed
			r.failure = fmt.Errorf("%s failed at step %d: %v", method.ID, r.spent.Steps, cause)
			r.current = nil
			r.picture = nil
			clear(r.gauges)
		}
	}()
	if r.Problem.Items == 1 && !method.External { // there is no move to make
		r.Evaluate(&Solution{Sequence: []int{0}})
		if r.Problem.hasOneSchedule() {
			r.Prove()
		}
		return
	}
	if evaluate.IsListed(r.plan.Given) { // its items may give a worse schedule
		r.Offer(r.plan.Given, r.evaluator.Evaluate(r.plan.Given))
	}
	r.solveSubproblems(method.IgnoresScore || r.plan.AsPublished, func() { method.Search(r) })
	r.checkBudget()
}
