package engine

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
)

// Snapshot returns the latest moment that the search has published, and asks it for a newer one.
// The search never waits for the caller.
func (r *Run) Snapshot() *Snapshot {
	r.mu.Lock()
	defer r.mu.Unlock()
	state := Running
	select {
	case <-r.done:
		state = Done
	default:
	}
	frame, parked := r.control.Frame()
	if parked && state == Running {
		state = Paused
	}
	if frame != r.viewed || state != r.view.State {
		r.view = r.snapshot(frame, state)
		r.viewed = frame
	}
	return r.view
}

// snapshot runs on the watcher's goroutine, so the plain evaluator costs the search nothing.
func (r *Run) snapshot(frame *search.Frame, state State) *Snapshot {
	previous := r.view
	if previous == nil {
		previous = &Snapshot{}
	}
	s := &Snapshot{
		Problem:     r.problem,
		Method:      r.method,
		Budget:      budgetOf(r.plan.Budget),
		State:       state,
		Status:      Feasible,
		Iterations:  frame.Spent.Steps,
		Evaluations: frame.Spent.Evaluations,
		Elapsed:     frame.Spent.Time,
		Progress:    frame.Progress,
		Found:       frame.Version > 0,
		BestKnown:   bestKnown(r.problem),
		Axes:        r.problem.Objective.Names(),
		LastStep:    stepOf(frame.LastStep),
		LowerBounds: r.bounds(frame.Bound),
	}
	s.Notes = frame.Notes
	if r.plan.AsPublished {
		s.Paper = r.plan.Method.Publication(r.plan.Problem).Paper.ID
	}
	if state == Done {
		s.Stopped = r.result.Stopped
		s.Err = r.err
		s.Status = r.result.Status
	}
	s.Best = r.schedule(frame.Best.Sequence, previous.Best)
	if s.Best == nil { // a failed search may leave anything
		s.Best = r.schedule(r.plan.Problem.ItemOrder(), nil)
	}
	s.Current = r.current(frame.Current, s, previous.Current)
	if r.lacksSchedule(frame) {
		s.Current = r.schedule([]int{}, previous.Current)
	}
	if s.Current == nil {
		s.Current = s.Best
	}
	if r.second != nil {
		s.Axes = append(s.Axes, r.second.Objective.String())
	}
	s.Front = previous.Front
	if s.Best != previous.Best || frame.Version != r.viewed.Version {
		s.Front = r.front(frame, s.Best)
	}
	s.Visited = convert(frame.Visited, func(values []float64) Point { return Point{Values: values} })
	s.run = r
	s.moments = frame.Moments
	s.steps = frame.Steps
	s.Parts = frame.Parts
	s.Inside = insideOf(frame.Inside)
	s.Marks = convert(frame.Annotations, func(m search.Annotation) Mark { return Mark(m) })
	s.Turns = convert(frame.Turns, func(m search.Annotation) Mark { return Mark(m) })
	s.IdealVolume = r.idealVolume
	s.History = history(frame)
	s.Hint = r.hint(s)
	for i, reading := range frame.Parameters {
		setting := Setting(r.plan.Method.Parameters[i].Format(reading.Value))
		s.Parameters = append(s.Parameters, Reading{Setting: setting, Number: reading.InUse})
	}
	return s
}

func (r *Run) bounds(bound model.Vector) (values []objective.Value) {
	for k, sum := range r.plan.Problem.Sums {
		values = append(values, valueOf(sum.Text(bound[k])))
	}
	return values
}

// schedule times a sequence, unless one of the known schedules is it. It is nil for no valid sequence.
func (r *Run) schedule(sequence []int, known ...*objective.Schedule) *objective.Schedule {
	if sequence == nil {
		return nil
	}
	order := r.orderOf(sequence)
	for _, schedule := range known {
		if schedule != nil && slices.Equal(schedule.Order(), order) {
			return schedule
		}
	}
	schedule, _ := r.problem.Evaluate(order)
	return schedule
}

// current is schedule for the sequence that a method works on. It is never the stand-in for a best yet to be found.
func (r *Run) current(sequence []int, s *Snapshot, known ...*objective.Schedule) *objective.Schedule {
	schedule := r.schedule(sequence, append([]*objective.Schedule{s.Best}, known...)...)
	if !s.Found && schedule == s.Best {
		return r.schedule(sequence)
	}
	return schedule
}

func (r *Run) front(frame *search.Frame, best *objective.Schedule) []Point {
	if frame.Front == nil {
		values := best.Values()
		if r.second != nil {
			values = append(values, best.Criterion(r.second.Objective.Criteria()[0]))
		}
		return []Point{{Values: floats(values), Order: best.Order()}}
	}
	orders := r.frontOrders(frame.Front)
	points := make([]Point, len(frame.Front))
	for i, member := range frame.Front {
		points[i] = Point{Values: search.UserUnits(r.plan.Problem, member.Vector), Order: orders[i]}
	}
	return points
}

func floats(values []objective.Value) []float64 { return convert(values, objective.Value.Float) }

func convert[From, To any](all []From, each func(From) To) []To {
	converted := make([]To, len(all), len(all)+1)
	for i, one := range all {
		converted[i] = each(one)
	}
	return converted
}

func budgetOf(e search.Effort) Budget {
	return Budget{Time: e.Time, Iterations: e.Steps, Evaluations: e.Evaluations}
}

func history(frame *search.Frame) []Sample {
	earlier := convert(frame.Samples, func(sample search.Sample) Sample { return Sample(sample) })
	return append(earlier, Sample(frame.Now))
}
