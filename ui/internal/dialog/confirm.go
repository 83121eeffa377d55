package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

type confirmation struct {
	w          *workspace.Workspace
	fact, verb string
	do         func()
}

// Confirm asks before something that cannot be undone. Enter does not agree, so that a repeated key loses nothing.
func Confirm(w *workspace.Workspace, fact, verb string, do func()) {
	w.Open(&confirmation{w, fact, verb, do})
}

func (d *confirmation) Title() string        { return "Are you sure?" }
func (d *confirmation) Size() (int, int)     { return promptWidth, len(canvas.Wrap(d.fact, promptWidth)) }
func (d *confirmation) Draw(c canvas.Canvas) { c.Paragraph(0, d.w.Theme.Warn.Span(d.fact)) }
func (d *confirmation) Update(tea.Msg)       {}

func (d *confirmation) Actions() []workspace.Action {
	return []workspace.Action{
		workspace.On("y", d.verb, "", func() {
			d.w.Close(d)
			d.do()
		}),
		workspace.On("n", "no", "", func() { d.w.Close(d) }),
	}
}

// Guard does something that replaces the instance, after asking if that would lose edits.
func Guard(w *workspace.Workspace, verb string, do func()) {
	if unsaved := w.Unsaved(); unsaved != "" {
		Confirm(w, unsaved, verb, do)
	} else {
		do()
	}
}
