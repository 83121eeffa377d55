package engine

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// A Step is the method's own account of a step.
type Step struct {
	Text   string
	Jobs   []int // the jobs that it moved
	Number int64 // from 1

	carrier
}

type carrier = working.Carrier

func stepOf(e search.Explanation) Step {
	return Step{Text: e.Text, Jobs: e.Jobs, Number: e.Number, carrier: working.Carry(e.Working)}
}

// Steps counts the steps in the log: the latest of those that explained themselves. A reopened run has none.
func (s *Snapshot) Steps() int { return len(s.steps) }

// Step gives one of them. They are in order, with gaps where the run was too fast to explain.
func (s *Snapshot) Step(index int) Step { return stepOf(s.steps[index].Explanation) }

// AtStep returns the snapshot with the counts, schedules and bounds that there were after one of the log's steps.
// The history, the front and the log stay whole.
func (s *Snapshot) AtStep(index int) *Snapshot {
	then, step := *s, s.steps[index]
	then.Iterations = step.Spent.Steps
	then.Evaluations = step.Spent.Evaluations
	then.Elapsed = step.Spent.Time
	then.Status = Feasible
	then.LastStep = s.Step(index)
	then.LowerBounds = s.run.bounds(step.Bound)
	then.Found = step.Best != nil
	then.Best = cmp.Or(s.run.schedule(step.Best, s.Best), s.Best)
	then.Current = cmp.Or(s.run.current(step.Current, &then), then.Best)
	return &then
}

// Explain makes the steps from first to last explain themselves at any pace, so that they are in the log.
func (r *Run) Explain(first, last int64) {
	r.control.Explain(search.StepRange{First: first, Last: last})
}

// Replay runs the search again at full speed, with the changes made so far, and stops after the last of some steps.
// The snapshot's log has those steps. The error says why a run cannot be repeated.
func (r *Run) Replay(ctx context.Context, first, last int64) (*Snapshot, error) {
	plan := r.plan
	switch {
	case plan.Method.External:
		return nil, errors.New("a program runs only when it is asked to")
	case plan.Budget.Time > 0 && plan.Method.Length == search.Endless:
		return nil, errors.New("a time budget depends on the machine's speed")
	case plan.Threads > 1:
		return nil, errors.New("threads do not keep in step")
	case last < 1:
		return nil, errors.New("steps count from 1")
	}
	frame, _ := r.control.Frame()
	isToCome := func(c search.Change) bool { return c.Step > frame.Spent.Steps }
	if next := slices.IndexFunc(plan.Changes, isToCome); next >= 0 {
		plan.Changes = slices.Concat(frame.Changes, plan.Changes[next:])
	} else {
		plan.Changes = frame.Changes
	}
	plan.Watched = true
	plan.StopAfter = min(last, cmp.Or(plan.StopAfter, last))
	again := newRun(r.problem, plan)
	again.second = r.second
	again.control.Explain(search.StepRange{First: first, Last: last})
	again.launch(ctx)
	_, err := again.Wait()
	return again.Snapshot(), cmp.Or(err, ctx.Err())
}
