package explore

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/charmbracelet/lipgloss"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

func (e *Tab) drawSetup(f pane.Frame) {
	t, fields := f.Theme, e.fields()
	const progressRows = 3
	c := f.Open("Setup")
	rows := e.drawProblem(c.Inset(1, 0))
	if rows+len(fields)+progressRows+1 < c.H {
		rows++ // a gap
	}
	_, c = c.SplitTop(rows)

	form, c := c.SplitTop(min(len(fields)+1, c.H-progressRows))
	form, gap := form.SplitBottom(1)
	gap.Inset(1, 0).TextRight(0, t.Mark.Span(e.flipText()))
	e.form.Draw(form, t, fields, f.Focused)
	bar, c := c.SplitTop(progressRows)
	e.drawProgress(bar.Inset(1, 0))
	e.drawCriteria(c)
}

// drawProblem names the instance, the objective, the method, the hours and the constraints, and gives the rows that
// it took. A click on one presses its key.
func (e *Tab) drawProblem(c canvas.Canvas) (rows int) {
	t, s := e.screen.Theme, e.search.Snapshot
	link := func(y, rows int, key, text string) {
		c.Text(0, y, t.Accent.Strong().Span(key+" "), t.Text.Strong().Span(text))
		c.Sub(0, y, c.W, rows).OnClick(func() { e.screen.Press(key) })
	}
	in := s.Problem.Instance
	link(0, 2, "i", in.Name)
	c.Text(2, 1, t.Muted.Span(words.Size(len(in.Jobs), len(in.Machines))))
	link(2, 1, "o", plain.Fit(s.Problem.Objective.String(), c.W-len("o ")))
	link(3, 1, "m", s.Method.Name)
	link(4, 1, "H", cmp.Or(in.Hours, "hours: round the clock"))
	rows = 5
	constraints := slices.DeleteFunc(plain.Constraints(in), func(name string) bool { return name == "hours" })
	if len(constraints) > 0 {
		for _, line := range canvas.Wrap("with "+strings.Join(constraints, ", "), c.W-2) {
			c.Text(2, rows, t.Muted.Span(line))
			rows++
		}
	}
	if len(in.Warnings) > 0 {
		c.Text(0, rows, t.Warn.Span("! "+words.Count(len(in.Warnings), "warning")+" on the file"))
		c.Row(rows).OnClick(func() { e.screen.Say(strings.Join(in.Warnings, "; ")) })
		rows++
	}
	return rows
}

func (e *Tab) drawProgress(c canvas.Canvas) {
	t, s := e.screen.Theme, cmp.Or(e.search.Steps.Past, e.search.Snapshot)
	bar := progress.New(
		progress.WithSolidFill(t.Accent.FG.Code()),
		progress.WithWidth(c.W),
		progress.WithColorProfile(lipgloss.ColorProfile()),
	)
	bar.EmptyColor = t.Border.FG.Code()
	if t.Coloured() && !t.ASCII {
		bar.Full, bar.Empty = '━', '━'
	}
	c.Row(0).Blit(bar.ViewAs(s.Progress))
	c.Text(0, 1, t.Muted.Span(words.Count(s.Evaluations, "eval")))
	c.TextRight(1, t.Muted.Span(" "+words.Seconds(s.Elapsed)))
	c.Text(0, 2, t.Muted.Span(words.Count(s.Iterations, "step")))
}

// drawCriteria uses spare rows for the other criteria of the schedule on show. A click on one explains it.
func (e *Tab) drawCriteria(c canvas.Canvas) {
	if c.H < 5 || len(e.schedule.Sequence) == 0 {
		return
	}
	t := e.screen.Theme
	rule := c.Row(1).Inset(1, 0)
	rule.Fill('─', t.Border)
	rule.Text(0, 0, t.Muted.Span("Criteria "))
	_, c = c.SplitTop(2)
	explain := func(cell canvas.Canvas, _ int, criterion objective.Criterion) {
		cell.OnClick(func() { e.screen.Say(plain.Meaning(string(criterion))) })
	}
	pane.CriteriaList{Schedule: e.schedule, Each: explain}.Draw(c, t)
}
