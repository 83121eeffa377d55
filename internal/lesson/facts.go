package lesson

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/words"
)

// A placeholder stands for a number that the engine works out: {WHAT of WHO}.
var placeholder = regexp.MustCompile(`\{([^{}]*)\}`)

// A fact is one of them, understood.
type fact struct {
	what     string
	settings engine.Settings
}

// ExactMethod is the one behind "optimum".
const ExactMethod = "babdr"

// mostEvaluations is the budget that a lesson may take of any method.
const mostEvaluations = 300_000

// runFacts are what a placeholder may ask of a run, besides a criterion.
var runFacts = []string{"value", "sequence", "steps", "evaluations", "schedules"}

func (l *Lesson) parseFact(text string) (fact, error) {
	what, who, _ := strings.Cut(strings.Join(strings.Fields(text), " "), " of ")
	method := strings.Fields(who) // its name, and then any parameters
	known := slices.Contains(runFacts, what) || slices.Contains(l.Problem.Criteria(), objective.Criterion(what))
	if !known || len(method) == 0 {
		return fact{}, fmt.Errorf("{%.40s} should be {WHAT of WHO}: %s or a criterion; of input, optimum or a method",
			text, strings.Join(runFacts, ", "))
	}
	settings := l.settingsFor(method[0])
	settings.Parameters = parameters(method[1:])
	return fact{what: what, settings: settings}, engine.Check(l.Problem, settings)
}

func (l *Lesson) settingsFor(who string) engine.Settings {
	settings := engine.Settings{Objective: l.Settings.Objective, Method: who, Seed: 1}
	settings.Budget.Evaluations = mostEvaluations
	method, _ := engine.FindMethod(who)
	switch {
	case who == "optimum":
		settings.Method = ExactMethod
	case who == "input": // a search that ends on the sequence that it starts from
		settings.Method = "random"
		settings.Sequence = l.Problem.InputOrder()
		settings.Budget.Evaluations = 1
	case method.Endless && l.Settings.Budget.Evaluations > 0:
		settings.Budget.Evaluations = min(mostEvaluations, l.Settings.Budget.Evaluations)
	}
	return settings
}

func (f fact) tell(result *engine.Result) string {
	best := result.Solutions[0]
	switch f.what {
	case "value":
		return best.Values[0].String()
	case "sequence":
		return strings.Join(best.Sequence, ", ")
	case "steps":
		return words.Count(result.Iterations, "step")
	case "evaluations":
		return words.Count(result.Evaluations, "evaluation")
	case "schedules":
		return words.Count(len(result.Solutions), "schedule")
	}
	schedule, _ := result.Problem.Evaluate(best.Order)
	return schedule.Criterion(objective.Criterion(f.what)).String()
}

// A Worked lesson has its numbers filled in.
type Worked struct {
	Text, Task string
	Optimum    *engine.Result // proved, unless its Status says otherwise
}

// Work runs the engine for each number.
func (l *Lesson) Work(ctx context.Context) (Worked, error) {
	var firstErr error
	fill := func(match string) string {
		f, _ := l.parseFact(match[1 : len(match)-1]) // Parse has checked it
		result, err := engine.Solve(ctx, l.Instance, f.settings)
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			return "?"
		}
		if f.settings.Method == ExactMethod && result.Status != engine.Optimal {
			return f.tell(result) + " (not proved)"
		}
		return f.tell(result)
	}
	text := placeholder.ReplaceAllStringFunc(l.Text, fill)
	task := placeholder.ReplaceAllStringFunc(l.Task, fill)
	optimum, err := engine.Solve(ctx, l.Instance, l.settingsFor("optimum"))
	return Worked{Text: text, Task: task, Optimum: optimum}, cmp.Or(firstErr, err)
}
