package engine

import (
	"context"
	"maps"
	"sync"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// A Run is a search in progress. Its methods are safe for concurrent use, and only Wait blocks.
type Run struct {
	problem *objective.Problem
	second  *objective.Problem // nil unless a single objective is watched
	plan    search.Plan
	method  Method
	program string // the command, if the method runs one
	control *search.Control

	reference   []float64 // of the hypervolume
	idealVolume float64

	done   chan struct{}
	result *Result
	err    error

	handWork HandWork // of a reopened run

	decoding struct {
		sync.Mutex
		evaluator evaluate.RouteEvaluator
		front     map[*int][]int // the orders of the last front, by the first entries of their sequences
	}

	mu     sync.Mutex
	values search.Values // with every change so far
	viewed *search.Frame // the frame behind the snapshot
	view   *Snapshot
}

// Solve runs a search to its end at full speed. A cancelled context ends it early with the best so far,
// and is no error. A fault in the arguments is an *InputError.
func Solve(ctx context.Context, in *instances.Instance, settings Settings) (*Result, error) {
	run, err := start(ctx, in, settings, false)
	if err != nil {
		return nil, err
	}
	return run.Wait()
}

// Start checks the settings and returns a run that is paused before its first step: set its pace, then Resume.
// A fault in the arguments is an *InputError.
func Start(ctx context.Context, in *instances.Instance, settings Settings) (*Run, error) {
	return start(ctx, in, settings, true)
}

func start(ctx context.Context, in *instances.Instance, settings Settings, watched bool) (*Run, error) {
	r, err := prepare(in, settings, watched)
	if err != nil {
		return nil, err
	}
	if err := r.takeCommand(settings); err != nil {
		return nil, &InputError{Err: err}
	}
	r.control.Pause(watched)
	r.launch(ctx)
	return r, nil
}

// launch searches on a goroutine of its own.
func (r *Run) launch(ctx context.Context) {
	driver := search.NewDriver(r.plan, r.control)
	r.reference, r.idealVolume = driver.Box()
	release := context.AfterFunc(ctx, r.Cancel)
	go func() {
		defer close(r.done)
		defer release()
		r.result, r.err = r.report(driver.Execute())
	}()
}

func prepare(in *instances.Instance, settings Settings, watched bool) (*Run, error) {
	problem, err := objective.NewProblem(in, settings.Objective)
	if err != nil {
		return nil, &InputError{Err: err}
	}
	plan, err := newPlan(problem, settings)
	if err != nil {
		return nil, &InputError{Err: err}
	}
	r := newRun(problem, plan)
	r.plan.Watched = watched
	if watched && problem.Objective.Kind() == objective.Single {
		r.second = secondProblem(problem)
		r.plan.Second, err = encode(r.second)
	}
	return r, err
}

func newRun(problem *objective.Problem, plan search.Plan) *Run {
	return &Run{
		problem: problem,
		plan:    plan,
		method:  describe(plan.Method),
		control: search.NewControl(),
		values:  maps.Clone(plan.Values),
		done:    make(chan struct{}),
	}
}

// Pause holds the search before its next step.
func (r *Run) Pause() { r.control.Pause(true) }

// Resume lets a paused search go on.
func (r *Run) Resume() { r.control.Pause(false) }

// Step pauses the search, and lets it take one more step.
func (r *Run) Step() { r.control.Step() }

// SetPace slows the search down, or with the zero Pace lets it run at full speed.
func (r *Run) SetPace(pace Pace) { r.control.SetPace(search.Pace(pace)) }

// Set changes a Live parameter from the next step on, and leaves a mark in the history.
func (r *Run) Set(name, value string) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	change, err := parseChange(r.plan, r.values, Change{Name: name, Value: value})
	if err != nil {
		return &InputError{Err: err}
	}
	r.control.Set(change.Parameter, change.Value)
	return nil
}

// Cancel ends the search, keeping the best so far.
func (r *Run) Cancel() { r.control.Cancel() }

// Done is closed when the search has ended.
func (r *Run) Done() <-chan struct{} { return r.done }

// Wait returns the result once the search has ended.
// If it failed, the error says why, and the result holds the best so far.
func (r *Run) Wait() (*Result, error) {
	<-r.done
	return r.result, r.err
}
