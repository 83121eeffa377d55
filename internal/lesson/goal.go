package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
)

// A goal is what solves a task, as the file says it. The zero goal is the optimum.
type goal struct {
	rival string // a WHO to match or to beat
	beat  bool
	kind  Kind // of schedule to reach, whatever its value
}

func parseGoal(text string) (goal, error) {
	verb, who, _ := strings.Cut(text, " ")
	switch {
	case text == "" || text == optimum:
		return goal{}, nil
	case text == Active.String():
		return goal{kind: Active}, nil
	case text == NonDelay.String():
		return goal{kind: NonDelay}, nil
	case (verb == "match" || verb == "beat") && who != "":
		return goal{rival: who, beat: verb == "beat"}, nil
	}
	return goal{}, fmt.Errorf("the goal is optimum, match METHOD, beat METHOD, active or non-delay, not %.40q", text)
}

// whose names the run that the goal is measured by, or that gives a schedule of its kind.
func (g goal) whose() string {
	if g.kind != SemiActive {
		return "spt schedule=" + g.kind.String()
	}
	return cmp.Or(g.rival, optimum)
}

func (l *Lesson) checkGoal() error {
	if l.goal.kind != SemiActive && !HasKinds(l.Instance) {
		return fmt.Errorf("the goal %s needs a job shop with no constraint but release dates", l.goal.kind)
	}
	if _, err := l.parseRun(l.goal.whose()); err != nil {
		return fmt.Errorf("goal: %w", err)
	}
	return nil
}

// A Goal tells whether a schedule solves a lesson's task.
type Goal struct {
	Answer *objective.Schedule // one that does
	Kind   Kind                // the least that is asked for; a SemiActive goal is about the value
	Rival  *objective.Schedule // to match or to beat; nil where the goal is the optimum, or a Kind
	Beat   bool
	best   []engine.Solution // the optimum, or the front
}

func (g goal) worked(best, measure outcome) Goal {
	if best.Result == nil || measure.Result == nil {
		return Goal{}
	}
	worked := Goal{Answer: best.schedule, Kind: g.kind, best: best.Solutions}
	switch {
	case g.kind != SemiActive:
		worked.Answer = measure.schedule
	case g.rival == "":
	case g.beat && !isBetter(best.schedule.Problem, best.schedule.Values(), measure.schedule.Values()):
		// Nothing is known to beat the rival, and so the best will do.
	default:
		worked.Rival, worked.Beat = measure.schedule, g.beat
	}
	return worked
}

// MetBy reports whether a schedule solves the task.
func (g Goal) MetBy(s *objective.Schedule) bool {
	switch {
	case g.Kind != SemiActive:
		kind, _ := KindOf(s)
		return kind >= g.Kind
	case g.Rival != nil && g.Beat:
		return isBetter(s.Problem, s.Values(), g.Rival.Values())
	case g.Rival != nil:
		return !isBetter(s.Problem, g.Rival.Values(), s.Values())
	}
	return g.Unbeaten(s)
}

// Unbeaten reports whether a schedule is as good as the optimum, or on the front.
func (g Goal) Unbeaten(s *objective.Schedule) bool {
	beats := func(best engine.Solution) bool { return isBetter(s.Problem, best.Values, s.Values()) }
	return !slices.ContainsFunc(g.best, beats)
}

// isBetter means dominance for a front, and otherwise the first value that differs.
func isBetter(problem *objective.Problem, a, b []objective.Value) bool {
	compare := func(x, y objective.Value) int { return cmp.Compare(x.Float(), y.Float()) }
	if problem.Objective.Kind() == objective.Front {
		for k := range a {
			if compare(a[k], b[k]) > 0 {
				return false
			}
		}
	}
	return slices.CompareFunc(a, b, compare) < 0
}
