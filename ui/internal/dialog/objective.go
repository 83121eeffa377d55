package dialog

import (
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// The objectiveDialog keeps an expression and ticks in step: either changes the other.
type objectiveDialog struct {
	w      *workspace.Workspace
	input  *widget.Input
	cursor widget.Cursor
	typing bool // a space then belongs to the text
	ticked []objective.Criterion
	kind   objective.Kind
}

// Objective lets the person tick criteria or type an expression.
func Objective(w *workspace.Workspace) {
	o := w.Snapshot.Problem.Objective
	w.Open(&objectiveDialog{w: w, input: widget.NewInput(o.String(), "tick criteria, or type such as 0.5*Cmax+2*Tmax"), ticked: o.Criteria(), kind: o.Kind()})
}

var kinds = []struct{ title, about string }{
	objective.Single: {"Sum", "Minimise their total."},
	objective.Front:  {"Front", "Find every trade-off between two to five."},
	objective.Lex:    {"Priority", "Minimise the first, then the next."},
}

func (d *objectiveDialog) Title() string    { return "Objective" }
func (d *objectiveDialog) Size() (int, int) { return 80, 4 + len(objective.Criteria()) }

func (d *objectiveDialog) Draw(c canvas.Canvas) {
	t := d.w.Theme
	d.input.Draw(c, t, "")
	var titles []string
	for _, kind := range kinds {
		titles = append(titles, kind.title)
	}
	end := widget.Tabs(c.Row(2), d.w, titles, int(d.kind), false, d.combine)
	c.Text(end+2, 2, t.Muted.Span(kinds[d.kind].about))

	_, list := c.SplitTop(4)
	all := objective.Criteria()
	d.cursor.Draw(list, t, len(all), !d.typing, func(row canvas.Canvas, i int) {
		criterion, box, name, about := all[i], t.Faint.Span("[ ] "), t.Text.Strong(), t.Text
		if criterion.NeedsDueDates() && d.w.Instance.Due == nil {
			name, about = t.Faint, t.Faint
		}
		if rank := slices.Index(d.ticked, criterion); rank >= 0 && d.kind == objective.Lex && rank < 9 {
			box = t.Good.Strong().Span("[" + string(rune('1'+rank)) + "] ")
		} else if rank >= 0 {
			box = t.Good.Strong().Span("[✓] ")
		}
		row.Text(0, 0, box, name.Span(string(criterion)))
		row.Text(11, 0, about.Span(criterion.About()))
		row.Text(45, 0, t.Muted.Span(criterion.Formula()))
		row.OnClick(d.tick)
	})
}

func (d *objectiveDialog) Actions() []workspace.Action {
	actions := []workspace.Action{
		workspace.Either("up", "down", "↑↓", "choose", "", func(direction int) {
			d.typing = false
			d.cursor.Move(direction, len(objective.Criteria()))
		}),
		workspace.Either("shift+tab", "tab", "tab", "combine", "", func(direction int) { d.combine((int(d.kind) + direction + len(kinds)) % len(kinds)) }),
		workspace.On("enter", "run", "", d.run),
	}
	if !d.typing {
		tick := workspace.On(" ", "tick", "", d.tick)
		tick.Shown = "space"
		actions = slices.Insert(actions, 1, tick)
	}
	return actions
}

func (d *objectiveDialog) Update(msg tea.Msg) {
	if !d.input.Update(msg) {
		return
	}
	d.typing, d.ticked = true, nil
	if o, err := objective.Parse(d.input.Value()); err == nil {
		d.ticked, d.kind = o.Criteria(), o.Kind()
	}
}

func (d *objectiveDialog) tick() {
	criterion := objective.Criteria()[d.cursor.At]
	if i := slices.Index(d.ticked, criterion); i >= 0 {
		d.ticked = slices.Delete(d.ticked, i, i+1)
	} else {
		d.ticked = append(d.ticked, criterion)
	}
	d.combine(int(d.kind))
}

func (d *objectiveDialog) combine(kind int) {
	d.kind = objective.Kind(kind)
	var names []string
	for _, criterion := range d.ticked {
		names = append(names, string(criterion))
	}
	if d.typing && names == nil {
		return // half-typed text is not thrown away
	}
	text := strings.Join(names, ",")
	switch {
	case d.kind == objective.Single:
		text = strings.Join(names, "+")
	case d.kind == objective.Lex && len(names) > 1:
		text = "lex(" + text + ")"
	}
	d.typing = false
	d.input.Offer(text)
}

func (d *objectiveDialog) run() {
	expression := d.input.Value()
	_, err := objective.Parse(expression)
	if err == nil {
		err = d.w.Restart(func(s *engine.Settings) { s.Objective = expression })
	}
	if errors.Is(err, objective.ErrNoDueDates) {
		DueDates(d.w, expression)
		d.w.Say("This objective needs due dates, and the instance has none.")
		return
	}
	d.w.CloseIf(d, err)
}
