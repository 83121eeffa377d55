package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/settings"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

type settingsDialog struct {
	w    *workspace.Workspace
	form widget.Form
}

// Settings lets the person choose the colours.
func Settings(w *workspace.Workspace) { w.Open(&settingsDialog{w: w}) }

func (d *settingsDialog) Title() string    { return "Settings" }
func (d *settingsDialog) Size() (int, int) { return 44, 4 }
func (d *settingsDialog) Update(tea.Msg)   {}

func (d *settingsDialog) fields() []widget.Field {
	field := func(label string, choices []string, value *string) widget.Field {
		return widget.Choice(label, "", choices, *value, func(choice string) {
			*value = choice
			d.w.SetTerminal(d.w.Terminal)
			d.w.Report(d.w.Preferences.Save())
		})
	}
	return []widget.Field{field("background", settings.Themes, &d.w.Preferences.Theme), field("palette", settings.Palettes, &d.w.Preferences.Palette)}
}

func (d *settingsDialog) Draw(c canvas.Canvas) {
	form, sample := c.SplitBottom(1)
	d.form.Draw(form, d.w.Theme, d.fields(), true)
	for x := range sample.W - 4 {
		sample.Set(x+2, 0, '█', canvas.Style{FG: d.w.Theme.Job(x / 4)})
	}
}

func (d *settingsDialog) Actions() []workspace.Action {
	return append(d.form.Actions(d.fields()), workspace.On("enter", "", "", func() { d.w.Close(d) }))
}
