package engine

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/rules"
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
)

const mostThreads = 256

// Check reports what Start would refuse of the settings, for a problem that has their objective.
func Check(problem *objective.Problem, settings Settings) error {
	if _, err := newPlan(problem, settings); err != nil {
		return &InputError{err}
	}
	return nil
}

// newPlan checks the settings, and fills in every default.
func newPlan(problem *objective.Problem, settings Settings) (search.Plan, error) {
	method, err := find(settings.Method)
	if err != nil {
		return search.Plan{}, err
	}
	plan := search.Plan{
		Problem: scaled.Of(problem), Method: method, Names: problem.Instance.Jobs, Given: slices.Clone(settings.Sequence),
		Seed: settings.Seed, Threads: max(1, settings.Threads), StopAfter: settings.StopAfter,
		Budget: search.Effort{Steps: settings.Budget.Iterations, Evaluations: settings.Budget.Evaluations, Time: settings.Budget.Time},
	}
	switch {
	case settings.Threads < 0 || settings.Threads > mostThreads:
		return plan, fmt.Errorf("%d threads cannot run: use 1 to %d", settings.Threads, mostThreads)
	case min(plan.Budget.Steps, plan.Budget.Evaluations, int64(plan.Budget.Time), plan.StopAfter) < 0:
		return plan, errors.New("a budget cannot be negative: give a time or a count above zero")
	case plan.Given != nil && !slices.Contains(method.Parameters, rules.StartParameter):
		return plan, fmt.Errorf("%s builds its own sequence, so it takes none to start from: use a search such as sa", method.ID)
	case plan.Given != nil && !slices.Equal(slices.Sorted(slices.Values(plan.Given)), plan.Problem.InputOrder()):
		return plan, errors.New("the sequence to start from must hold each job once")
	case method.Length != search.Endless && !method.Cooperates:
		plan.Threads = 1 // more would only do the same work again
	case method.EveryCore && settings.Threads == 0:
		plan.Threads = min(runtime.GOMAXPROCS(0), mostThreads)
	}
	plan.AsPublished = settings.Paper && method.Publication(plan.Problem) != nil
	var rule search.Effort
	if plan.Values, rule = defaults(plan); rule != (search.Effort{}) {
		plan.Budget = withStoppingRule(plan.Budget, rule)
	}
	if plan.Budget == (search.Effort{}) {
		plan.Budget = method.DefaultBudget(plan.Problem)
	}
	for _, count := range []int64{plan.Budget.Steps, plan.Budget.Evaluations} {
		plan.Threads = int(min(int64(plan.Threads), cmp.Or(count, mostThreads))) // each needs a share
	}
	for _, name := range slices.Sorted(maps.Keys(settings.Parameters)) {
		p, value, err := parseSetting(method, name, settings.Parameters[name])
		if err != nil {
			return plan, err
		}
		plan.Values[p] = value
	}
	if err := check(plan, plan.Values); err != nil {
		return plan, err
	}
	values := maps.Clone(plan.Values)
	for _, c := range slices.SortedStableFunc(slices.Values(settings.Changes), func(a, b Change) int { return cmp.Compare(a.Step, b.Step) }) {
		change, err := parseChange(plan, values, c)
		if err != nil {
			return plan, err
		}
		plan.Changes = append(plan.Changes, change)
	}
	return plan, nil
}

// defaults gives the values that hold where the user sets none, and any paper's stopping rule.
func defaults(plan search.Plan) (values search.Values, rule search.Effort) {
	values = search.Values{}
	for _, p := range plan.Method.Parameters {
		values[p] = plan.Method.Default(p)
	}
	if plan.AsPublished {
		var published search.Values
		published, rule = plan.Method.Publication(plan.Problem).Settings(plan.Problem.N)
		maps.Copy(values, published)
	}
	return values, rule
}

// withStoppingRule keeps a paper's count of steps beside the user's budget. A paper's time only stands in for
// a budget, as it was set for another machine.
func withStoppingRule(budget, rule search.Effort) search.Effort {
	if budget == (search.Effort{}) {
		return rule
	}
	if rule.Steps > 0 {
		budget.Steps = min(rule.Steps, cmp.Or(budget.Steps, rule.Steps))
	}
	return budget
}

func parseSetting(method *search.Method, name, text string) (*search.Parameter, float64, error) {
	p, err := method.Parameter(name)
	if err != nil {
		return nil, 0, err
	}
	value, err := p.Parse(text)
	return p, value, err
}

// parseChange checks a change against the values in force, and updates them.
func parseChange(plan search.Plan, values search.Values, c Change) (search.Change, error) {
	p, value, err := parseSetting(plan.Method, c.Name, c.Value)
	switch {
	case err != nil:
		return search.Change{}, err
	case p.Fixed:
		return search.Change{}, fmt.Errorf("%s cannot change during a run: set it before the start", p.Name)
	case c.Step < 0:
		return search.Change{}, fmt.Errorf("%s cannot change at step %d: steps count from 0", p.Name, c.Step)
	}
	before := values[p]
	values[p] = value
	if err := check(plan, values); err != nil {
		values[p] = before
		return search.Change{}, err
	}
	return search.Change{Step: c.Step, Parameter: p, Value: value}, nil
}

func check(plan search.Plan, values search.Values) error {
	for _, p := range plan.Method.Parameters {
		if p.Check != nil {
			if err := p.Check(plan.Problem, values[p]); err != nil {
				return fmt.Errorf("%s: %w", p.Name, err)
			}
		}
	}
	if plan.Method.Check == nil {
		return nil
	}
	return plan.Method.Check(plan.Problem, values)
}

// secondProblem gives a criterion to plot a single objective against: one that is likely to conflict with it.
func secondProblem(problem *objective.Problem) *objective.Problem {
	for _, c := range []objective.Criterion{"sumT", "sumC", "Tmax", "Cmax", "sumF"} {
		used := problem.Objective.Criteria()
		if slices.Contains(used, c) || c == "sumT" && slices.Contains(used, "sumwT") {
			continue
		}
		if second, err := objective.NewProblem(problem.Instance, string(c)); err == nil {
			return second
		}
	}
	return problem
}
