package dialog

import (
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A numberForm is a form whose numbers can also be typed in place, beside a preview of the instance that they give.
type numberForm struct {
	widget.Form
	w       *workspace.Workspace
	fields  func() []widget.Field
	build   func() (*instances.Instance, error)
	setters map[string]func(float64) // by label
	typed   string
	typedAt int

	preview *objective.Schedule
	err     error
}

func (f *numberForm) number(label, help string, dial widget.Dial, value float64, set func(float64)) widget.Field {
	change := func(x float64) {
		set(x)
		f.preview, f.err = nil, nil
	}
	if f.setters == nil {
		f.setters = map[string]func(float64){}
	}
	f.setters[label] = change
	return dial.Field(label, words.Exact(value), help, value, value, func(x float64) {
		f.typed = ""
		change(x)
	})
}

func (f *numberForm) dueFields(due *instances.DueDates) []widget.Field {
	return []widget.Field{
		f.number("TF", "The tardiness factor: the higher, the earlier the due dates, and the more jobs are late.",
			widget.NewDial(0, 1, engine.Linear, false), due.TF, func(x float64) { due.TF = x }),
		f.number("RDD", "The range of due dates, as a share of the schedule's length.",
			widget.NewDial(0, 2, engine.Linear, false), due.RDD, func(x float64) { due.RDD = x }),
	}
}

func (f *numberForm) Update(msg tea.Msg) {
	key, ok := msg.(tea.KeyMsg)
	set := f.setters[f.Chosen(f.fields()).Label]
	if !ok || set == nil {
		return
	}
	if f.typedAt != f.At {
		f.typed, f.typedAt = "", f.At
	}
	const longest = 9
	if key.Type == tea.KeyBackspace {
		f.typed = f.typed[:max(len(f.typed)-1, 0)]
	} else if text := string(key.Runes); strings.Trim(text, "0123456789.") == "" && len(f.typed+text) <= longest {
		f.typed += text
	}
	if x, err := strconv.ParseFloat(f.typed, 64); err == nil {
		set(x)
	}
}

func (f *numberForm) Draw(c canvas.Canvas) {
	t, fields := f.w.Theme, f.fields()
	const formRows = 6
	top, preview := c.SplitTop(min(len(fields)+3, formRows) + 1)
	form, help := top.SplitLeft(32)
	f.Form.Draw(form, t, fields, true)
	help.Inset(2, 0).Paragraph(0, t.Muted.Span(f.Chosen(fields).Help))

	if f.preview == nil && f.err == nil {
		f.preview, f.err = inInputOrder(f.build())
	}
	if f.err != nil {
		preview.Paragraph(0, t.Warn.Span(words.Sentence(f.err.Error())))
		return
	}
	in := f.preview.Problem.Instance
	title, preview := preview.SplitTop(1)
	end := title.Text(0, 0, t.Text.Span(words.Size(len(in.Jobs), len(in.Machines))+", in input order"))
	title.Text(end+1, 0, pane.Join(t, title.W-end, pane.Gantt{Schedule: f.preview}.Draw(preview, t).Legend()...)...)
}

func inInputOrder(in *instances.Instance, err error) (*objective.Schedule, error) {
	if err != nil {
		return nil, err
	}
	problem, err := objective.NewProblem(in, "Cmax")
	if err != nil {
		return nil, err
	}
	return problem.Evaluate(problem.InputOrder())
}
