package engine

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/pareto"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
)

// report turns the last frame into the result, with every value from the plain evaluator.
func (r *Run) report(frame *search.Frame) (*Result, error) {
	plan := r.plan
	result := &Result{
		Format:      resultFormat,
		Instance:    r.problem.Instance.Name,
		Objective:   r.problem.Objective.String(),
		Method:      plan.Method.ID,
		Parameters:  map[string]Setting{},
		Seed:        plan.Seed,
		Threads:     plan.Threads,
		Status:      Feasible,
		Stopped:     Stop(frame.Stop),
		BestKnown:   bestKnown(r.problem),
		Iterations:  frame.Spent.Steps,
		Evaluations: frame.Spent.Evaluations,
		Seconds:     frame.Spent.Time.Seconds(),
		Notes:       slices.Concat(r.problem.Notes, frame.Notes),
		Warnings:    append([]string{}, r.problem.Instance.Warnings...),
		Problem:     r.problem,
	}
	for _, p := range plan.Method.Parameters {
		result.Parameters[p.Name] = Setting(p.Format(plan.Values[p]))
	}
	if plan.AsPublished {
		result.Paper = plan.Method.Publication(plan.Problem).Paper.ID
	}
	for _, c := range frame.Changes {
		result.Changes = append(result.Changes, Change{
			Step: c.Step, Name: c.Parameter.Name, Value: c.Parameter.Format(c.Value),
		})
	}
	result.History = history(frame)
	result.Repeat, result.NoRepeat = r.repeat(frame, result)

	if r.lacksSchedule(frame) {
		result.Solutions = []Solution{}
		return result, frame.Failure
	}
	members := frame.Front
	if members == nil {
		members = []pareto.Member[[]int]{{Vector: frame.Best.Vector, Item: frame.Best.Sequence}}
		result.LowerBound = new(valueOf(plan.Problem.Sums[0].Text(frame.Bound[0])))
	} else if !math.IsNaN(frame.Now.Hypervolume) {
		result.Hypervolume = &Hypervolume{Value: frame.Now.Hypervolume, Reference: r.reference}
	}
	err := frame.Failure
	for _, member := range members {
		solution, mismatch := r.verify(member.Item, member.Vector)
		result.Solutions = append(result.Solutions, solution)
		if mismatch != nil {
			err, result.Stopped = mismatch, StopFailed
		}
	}
	if frame.Proved && err == nil {
		result.Status = Optimal
	}
	return result, err
}

// verify evaluates a sequence plainly. Any difference from the search's own value is a fault of ours.
func (r *Run) verify(sequence []int, claimedVector model.Vector) (Solution, error) {
	schedule, err := r.problem.Evaluate(r.orderOf(sequence))
	if err != nil || !schedule.Complete() {
		schedule = r.schedule(r.plan.Problem.ItemOrder())
		err = fmt.Errorf("%s gave a sequence that does not hold each job once", r.plan.Method.ID)
	}
	solution := SolutionOf(schedule)
	for k, value := range solution.Values {
		if claimed := r.plan.Problem.Sums[k].Text(claimedVector[k]); err == nil && claimed != value.String() {
			err = fmt.Errorf("%s evaluated a schedule at %s, but its value is %s", r.plan.Method.ID, claimed, value)
		}
	}
	return solution, err
}

func (r *Run) repeat(frame *search.Frame, result *Result) (settings Settings, whyNot string) {
	plan := r.plan
	settings = Settings{
		Objective:  result.Objective,
		Method:     result.Method,
		Parameters: map[string]string{},
		Changes:    result.Changes,
		Paper:      plan.AsPublished,
		Sequence:   r.orderOf(plan.Given),
		Seed:       plan.Seed,
		Threads:    plan.Threads,
		Budget:     budgetOf(plan.Budget),
		StopAfter:  plan.StopAfter,
		Program:    r.program,
	}
	standard, _ := defaults(plan)
	for _, p := range plan.Method.Parameters {
		if value := plan.Values[p]; value != standard[p] {
			settings.Parameters[p.Name] = p.Format(value)
		}
	}
	cancelled := frame.Stop == search.StopCancelled
	if cancelled {
		settings.StopAfter = frame.Spent.Steps
	}
	switch {
	case plan.Budget.Time > 0:
		whyNot = "a time budget depends on the machine's speed"
	case plan.Threads > 1:
		whyNot = "threads do not keep in step"
	case frame.MidStep:
		whyNot = "the run was stopped in the middle of a step"
	case cancelled && frame.Spent.Steps == 0:
		whyNot = "the run was stopped before its first step"
	}
	return settings, whyNot
}

// bestKnown gives the published value for the objective, if there is one.
func bestKnown(problem *objective.Problem) *objective.Value {
	var published int64
	switch known := problem.Instance.BestKnown; problem.Objective.String() {
	case "Cmax":
		published = known.Cmax
	case "sumC", "sumF":
		published = known.SumC
	}
	if published == 0 {
		return nil
	}
	return new(valueOf(strconv.FormatInt(published, 10)))
}

func valueOf(decimal string) (value objective.Value) {
	_ = value.UnmarshalJSON([]byte(decimal)) // it takes any decimal
	return value
}
