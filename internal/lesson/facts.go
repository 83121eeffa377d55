package lesson

import (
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
type fact struct{ what, who string }

// runFacts are what a placeholder may ask of a run, besides a criterion.
var runFacts = []string{"value", "sequence", "steps", "evaluations", "schedules", "work", "setups"}

func (l *Lesson) parseFact(text string) (fact, error) {
	what, who, _ := strings.Cut(strings.Join(strings.Fields(text), " "), " of ")
	known := slices.Contains(runFacts, what) || slices.Contains(l.Problem.Criteria(), objective.Criterion(what))
	if !known || who == "" {
		return fact{}, fmt.Errorf("{%.40s} should be {WHAT of WHO}: %s or a criterion; of input, optimum or a method",
			text, strings.Join(runFacts, ", "))
	}
	_, err := l.parseRun(who)
	return fact{what: what, who: who}, err
}

func (f fact) tell(o outcome) string {
	if o.unproved {
		return f.number(o) + " (not proved)"
	}
	return f.number(o)
}

func (f fact) number(o outcome) string {
	switch f.what {
	case "value":
		return o.schedule.Values()[0].String()
	case "sequence":
		return strings.Join(engine.SolutionOf(o.schedule).Sequence, ", ")
	case "steps":
		return words.Count(o.Iterations, "step")
	case "evaluations":
		return words.Count(o.Evaluations, "evaluation")
	case "schedules":
		return words.Count(len(o.Solutions), "schedule")
	case "work":
		return total(o.schedule, func(o objective.Operation) float64 { return o.End - o.Start })
	case "setups":
		return total(o.schedule, func(o objective.Operation) float64 { return o.SetupEnd - o.SetupStart })
	}
	return o.schedule.Criterion(objective.Criterion(f.what)).String()
}

func total(s *objective.Schedule, length func(objective.Operation) float64) string {
	sum := 0.0
	for _, o := range s.Operations() {
		sum += length(o)
	}
	return words.Exact(sum)
}
