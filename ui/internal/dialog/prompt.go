// Package dialog holds the windows that open over a tab, one a file.
package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

type prompt struct {
	w           *workspace.Workspace
	title, help string
	input       *widget.Input
	accept      func(string) error
}

// Prompt asks for a line of text, until accept takes it.
func Prompt(w *workspace.Workspace, title, help, text string, accept func(string) error) {
	w.Open(&prompt{w, title, help, widget.NewInput(text, ""), accept})
}

const promptWidth = 56

func (p *prompt) Title() string      { return p.title }
func (p *prompt) Size() (int, int)   { return promptWidth, len(canvas.Wrap(p.help, promptWidth)) + 2 }
func (p *prompt) Update(msg tea.Msg) { p.input.Update(msg) }

func (p *prompt) Draw(c canvas.Canvas) {
	p.input.Draw(c, p.w.Theme, "")
	c.Paragraph(2, p.w.Theme.Muted.Span(p.help))
}

func (p *prompt) Actions() []workspace.Action {
	return []workspace.Action{workspace.On("enter", "accept", "", func() { p.w.CloseIf(p, p.accept(p.input.Value())) })}
}
