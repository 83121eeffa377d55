package shell

import (
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// showFailure says why a person's own program failed, once no other dialog has the keys.
func (m *Model) showFailure() {
	if m.Screen.TopDialog() != nil {
		return
	}
	if err := m.Search.TakeFailure(); err != nil {
		dialog.ProgramFailure(m.Screen, m.Search, m.Edits, err)
		m.stale = true
	}
}

// pageIsEmpty reports whether the tab is about a schedule that the program has not given.
func (m *Model) pageIsEmpty() bool {
	needsOne := m.tab().Scope() >= workspace.ShowsRun && m.Screen.Tab != workspace.ExploreTab
	return needsOne && m.Search.LacksSchedule() && m.Edits.Hand == nil
}

func (m *Model) drawPage(page canvas.Canvas) {
	if !m.pageIsEmpty() {
		m.tab().Draw(page)
		return
	}
	text := "The program has given no schedule yet."
	if m.Search.Snapshot.State == engine.Done {
		text = "The program gave no schedule: r runs it again, and m chooses another method."
	}
	t := m.Screen.Theme
	pane.Frame{Canvas: page, Theme: t}.Open(m.tab().Title()).Inset(2, 1).Paragraph(0, t.Muted.Span(text))
}
