package engine

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
)

const mostThreads = 256

// Check reports what Start would refuse of the settings, for a problem that has their objective.
func Check(problem *objective.Problem, settings Settings) error {
	plan, err := newPlan(problem, settings)
	if err == nil {
		_, err = commandOf(plan.Method, settings)
	}
	if err != nil {
		return &InputError{Err: err}
	}
	return nil
}

// encode pairs a problem with the decoder of its class.
func encode(problem *objective.Problem) (*search.Problem, error) {
	decoder, err := evaluate.NewDecoder(model.Of(problem))
	if err != nil {
		return nil, err
	}
	return search.NewProblem(model.Of(problem), decoder), nil
}

func newPlan(problem *objective.Problem, settings Settings) (search.Plan, error) {
	encoded, err := encode(problem)
	if err != nil {
		return search.Plan{}, err
	}
	plan, err := planSearch(encoded, problem.Instance.Jobs, settings)
	if err != nil {
		return search.Plan{}, err
	}
	plan.MachineNames = problem.Instance.Machines
	plan.SumNames = problem.Objective.Names()
	plan.Given, err = givenSequence(problem, settings.Sequence)
	return plan, err
}

// planSearch checks the settings, and fills in every default.
func planSearch(problem *search.Problem, jobs []string, settings Settings) (search.Plan, error) {
	method, err := find(settings.Method)
	if err != nil {
		return search.Plan{}, err
	}
	if err := checkSettings(method, problem, settings); err != nil {
		return search.Plan{}, err
	}
	plan := search.Plan{
		Problem:     problem,
		Method:      method,
		Names:       jobs,
		Seed:        settings.Seed,
		StopAfter:   settings.StopAfter,
		AsPublished: settings.Paper && method.Publication(problem) != nil,
	}
	values, rule := defaults(plan)
	plan.Values = values
	plan.Budget = withStoppingRule(effortOf(settings.Budget), rule)
	if plan.Budget == (search.Effort{}) {
		plan.Budget = method.DefaultBudget(problem)
	}
	if method.External { // a count cannot reach into a program
		plan.Budget.Time = cmp.Or(plan.Budget.Time, method.Budget.Time)
	}
	plan.Threads = threadsFor(method, settings.Threads, plan.Budget)
	if err := setParameters(plan, settings.Parameters); err != nil {
		return search.Plan{}, err
	}
	plan.Changes, err = parseChanges(plan, settings.Changes)
	return plan, err
}

func checkSettings(method *search.Method, problem *search.Problem, settings Settings) error {
	budget := settings.Budget
	given := settings.Sequence
	switch {
	case settings.Threads < 0 || settings.Threads > mostThreads:
		return fmt.Errorf("%d threads cannot run: use 1 to %d", settings.Threads, mostThreads)
	case min(budget.Iterations, budget.Evaluations, int64(budget.Time), settings.StopAfter) < 0:
		return errors.New("a budget cannot be negative: give a time or a count above zero")
	case given != nil && !slices.Contains(method.Parameters, rules.StartParameter):
		return fmt.Errorf("%s builds its own sequence, so it takes none to start from: use a search such as sa",
			method.ID)
	}
	return method.CheckFeatures(problem)
}

func effortOf(b Budget) search.Effort {
	return search.Effort{Steps: b.Iterations, Evaluations: b.Evaluations, Time: b.Time}
}

func threadsFor(method *search.Method, asked int, budget search.Effort) int {
	if method.Length != search.Endless && !method.Cooperates {
		return 1 // more would only do the same work again
	}
	threads := int64(max(1, asked))
	if method.EveryCore && asked == 0 {
		threads = int64(min(runtime.GOMAXPROCS(0), mostThreads))
	}
	for _, count := range []int64{budget.Steps, budget.Evaluations} {
		if count > 0 { // each thread needs a share
			threads = min(threads, count)
		}
	}
	return int(threads)
}

// setParameters puts the user's values into the plan's, and checks them together.
func setParameters(plan search.Plan, parameters map[string]string) error {
	for _, name := range slices.Sorted(maps.Keys(parameters)) {
		p, value, err := parseSetting(plan.Method, name, parameters[name])
		if err != nil {
			return err
		}
		plan.Values[p] = value
	}
	return check(plan, plan.Values)
}

// parseChanges puts changes in order of step, and checks each against the values that are in force by then.
func parseChanges(plan search.Plan, changes []Change) (parsed []search.Change, err error) {
	values := maps.Clone(plan.Values)
	byStep := func(a, b Change) int { return cmp.Compare(a.Step, b.Step) }
	for _, c := range slices.SortedStableFunc(slices.Values(changes), byStep) {
		change, err := parseChange(plan, values, c)
		if err != nil {
			return nil, err
		}
		parsed = append(parsed, change)
	}
	return parsed, nil
}

// defaults gives the values that hold where the user sets none, and any paper's stopping rule.
func defaults(plan search.Plan) (values search.Values, rule search.Effort) {
	values = search.Values{}
	for _, p := range plan.Method.Parameters {
		values[p] = plan.Method.Default(p)
	}
	if plan.AsPublished {
		var published search.Values
		published, rule = plan.Method.Publication(plan.Problem).Settings(plan.Problem.Items)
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
	if model.Of(problem).Features.Has(feature.Idle) { // another objective would give the same order other times
		return problem
	}
	for _, c := range []objective.Criterion{"sumT", "sumC", "Tmax", "Cmax", "sumF"} {
		used := problem.Objective.Criteria()
		tooAlike := c == "sumT" && slices.Contains(used, "sumwT")
		if slices.Contains(used, c) || tooAlike {
			continue
		}
		if second, err := objective.NewProblem(problem.Instance, string(c)); err == nil {
			return second
		}
	}
	return problem
}
