package lesson

import (
	"context"
	"errors"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
)

// ExactMethod is the one behind "optimum", wherever it applies.
const ExactMethod = "babdr"

// mostEvaluations is the budget that a lesson may take of any method.
const mostEvaluations = 300_000

// The two that a lesson can name beside the methods.
const (
	input   = "input"
	optimum = "optimum"
)

// A run is a WHO, understood: input, optimum, or a method with its parameters; and perhaps "if" and a what-if's name.
type run struct {
	who      string
	problem  *objective.Problem
	settings engine.Settings
}

func (l *Lesson) parseRun(text string) (run, error) {
	text, name, changed := strings.Cut(text, " if ")
	fields := strings.Fields(text)
	if len(fields) == 0 {
		return run{}, errors.New("name input, optimum or a method")
	}
	r := run{who: fields[0], problem: l.Problem, settings: l.settingsFor(fields[0])}
	r.settings.Parameters = parameters(fields[1:])
	if changed {
		var err error
		if r.problem, err = l.problemIf(strings.TrimSpace(name)); err != nil {
			return run{}, err
		}
	}
	return r, checkRun(r.problem, r.settings)
}

func (l *Lesson) settingsFor(who string) engine.Settings {
	settings := engine.Settings{Objective: l.Settings.Objective, Method: who, Seed: 1}
	settings.Budget.Evaluations = mostEvaluations
	method, _ := engine.FindMethod(who)
	switch {
	case who == optimum:
		settings.Method = ExactMethod
		if l.Instance.Operations != nil || engine.Check(l.Problem, settings) != nil {
			settings.Method, settings.Threads = "auto", 1
		}
	case who == input: // a search that ends on the sequence that it starts from
		settings.Method = "random"
		settings.Sequence = l.Problem.InputOrder()
		settings.Budget.Evaluations = 1
	case method.Endless && l.Settings.Budget.Evaluations > 0:
		settings.Budget.Evaluations = min(mostEvaluations, l.Settings.Budget.Evaluations)
	}
	return settings
}

// An outcome is a run's result, with its best schedule.
type outcome struct {
	*engine.Result
	schedule *objective.Schedule
	unproved bool // it was to be the optimum
}

func (r run) solve(ctx context.Context) (outcome, error) {
	result, err := engine.Solve(ctx, r.problem.Instance, r.settings)
	if err != nil {
		return outcome{}, err
	}
	order := result.Solutions[0].Order
	if r.who == input { // in a shop with routes a search takes the nearest schedule that it can express
		order = r.problem.InputOrder()
	}
	schedule, err := r.problem.Evaluate(order)
	exact := r.who == optimum || r.who == ExactMethod
	return outcome{Result: result, schedule: schedule, unproved: exact && result.Status != engine.Optimal}, err
}
