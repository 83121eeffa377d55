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

// The exact method behind "optimum", and the effort that a lesson may take of any method.
const prover, effort = "babdr", 300_000

func (l *Lesson) parseFact(text string) (fact, error) {
	what, who, _ := strings.Cut(strings.Join(strings.Fields(text), " "), " of ")
	f, words := fact{what: what}, strings.Fields(who)
	if len(words) == 0 || !slices.Contains([]string{"value", "sequence", "steps", "evaluations", "schedules"}, what) && !slices.Contains(l.Problem.Criteria(), objective.Criterion(what)) {
		return f, fmt.Errorf("{%.40s} should be {WHAT of WHO}: value, sequence, steps, evaluations, schedules or a criterion; of input, optimum or a method", text)
	}
	f.settings = engine.Settings{Objective: l.Settings.Objective, Method: words[0], Parameters: parameters(words[1:]), Seed: 1, Budget: engine.Budget{Evaluations: effort}}
	switch method, _ := engine.FindMethod(words[0]); {
	case words[0] == "optimum":
		f.settings.Method = prover
	case words[0] == "input":
		f.settings.Method, f.settings.Sequence, f.settings.Budget.Evaluations = "random", l.Problem.InputOrder(), 1
	case method.Endless && l.Settings.Budget.Evaluations > 0:
		f.settings.Budget.Evaluations = min(effort, l.Settings.Budget.Evaluations)
	}
	return f, engine.Check(l.Problem, f.settings)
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
func (l *Lesson) Work(ctx context.Context) (w Worked, err error) {
	fill := func(match string) string {
		f, _ := l.parseFact(match[1 : len(match)-1]) // Parse has checked it
		result, problem := engine.Solve(ctx, l.Instance, f.settings)
		if err = cmp.Or(err, problem); problem != nil {
			return "?"
		} else if f.settings.Method == prover && result.Status != engine.Optimal {
			return f.tell(result) + " (not proved)"
		}
		return f.tell(result)
	}
	w.Text, w.Task = placeholder.ReplaceAllStringFunc(l.Text, fill), placeholder.ReplaceAllStringFunc(l.Task, fill)
	optimum, _ := l.parseFact("value of optimum")
	result, problem := engine.Solve(ctx, l.Instance, optimum.settings)
	w.Optimum = result
	return w, cmp.Or(err, problem)
}
