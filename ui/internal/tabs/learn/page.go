package learn

import (
	"context"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A page is a lesson with the person's work on it.
type page struct {
	*lesson.Lesson
	seed     int            // of a puzzle's jobs
	asked    bool           // the engine, for the numbers
	worked   *lesson.Worked // nil until it has answered
	watched  workspace.Lesson
	yours    *objective.Schedule
	before   *objective.Schedule
	position int
	revealed bool // the gap to the optimum
}

func newPage(l *lesson.Lesson, seed int) *page {
	yours, _ := l.Problem.Evaluate(l.Problem.InputOrder())
	return &page{Lesson: l, seed: seed, yours: yours, revealed: !l.Puzzle}
}

func (p *page) work(screen *workspace.Screen) {
	p.asked = true
	screen.Background(func() workspace.Callback {
		worked, err := p.Work(context.Background())
		if err != nil {
			return func() { screen.Report(err) }
		}
		return func() {
			p.worked = &worked
			p.watched.Text, p.watched.Task = worked.Text, worked.Task
		}
	})
}

func (p *page) arrange(sequence []int, position int) {
	p.before = p.yours
	p.yours, _ = p.Problem.Evaluate(sequence)
	p.position = position
}

func (p *page) moveCursor(by int) { p.position = widget.Clamp(p.position+by, len(p.yours.Sequence)) }

func (p *page) moveJob(by int) {
	to := widget.Clamp(p.position+by, len(p.yours.Sequence))
	p.arrange(pane.Moved(p.yours.Sequence, p.position, to), to)
}

func (p *page) showAnswer() {
	p.revealed = true
	p.arrange(p.worked.Optimum.Solutions[0].Order, p.position)
}

// verdict compares the person's schedule with the optimum, or the front.
func (p *page) verdict(t *theme.Theme) pane.Phrase {
	if p.worked == nil || !p.revealed {
		return nil
	}
	optimum, yours := p.worked.Optimum, p.yours.Values()
	if p.Problem.Objective.Kind() == objective.Front {
		beatsYours := func(s engine.Solution) bool { return dominates(s.Values, yours) }
		if slices.ContainsFunc(optimum.Solutions, beatsYours) {
			return pane.Phrase{t.Warn.Span("another beats it")}
		}
		return pane.Phrase{t.Good.Strong().Span("✓ on the front")}
	}
	name := "optimum"
	if optimum.Status != engine.Optimal {
		name = "best found"
	}
	best := optimum.Solutions[0].Values
	if slices.Equal(yours, best) {
		return pane.Phrase{t.Good.Strong().Span("✓ the " + name)}
	}
	gap := yours[0].Float() - best[0].Float()
	return pane.Phrase{t.Muted.Span(name + " " + best[0].String()), t.Warn.Span(", gap " + words.Exact(gap))}
}

func dominates(a, b []objective.Value) bool {
	for k := range a {
		if a[k].Float() > b[k].Float() {
			return false
		}
	}
	return !slices.Equal(a, b)
}
