package shell

import (
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// actions is the key table of the moment. An earlier row wins a key, and comes first in the footer.
func (m *Model) actions() []workspace.Action {
	always := []workspace.Action{
		workspace.On("ctrl+c", "", "", m.interrupt),
		workspace.On("ctrl+z", "", "", func() { m.w.Do(tea.Suspend) }),
	}
	if d := m.dialog(); d != nil {
		return slices.Concat(d.Actions(), always, []workspace.Action{workspace.On("esc", "close", "", func() { m.w.Close(d) })})
	}
	first, second := m.runActions(), m.tabs[m.w.Tab].Actions()
	if m.w.Tab == workspace.CompareTab || m.w.Tab == workspace.TuneTab {
		first = nil // the run is not on show there
	}
	if m.w.Tab != workspace.ExploreTab { // only that tab is mainly about the run
		first, second = second, first
	}
	return slices.Concat(first, second, m.setupActions(), m.tabActions(), m.lastActions(), always)
}

func (m *Model) runActions() []workspace.Action {
	w := m.w
	const over = "The run is over: r starts it again."
	done := w.Snapshot.State == engine.Done
	pause := workspace.On(" ", "pause", "pause, or go on", w.TogglePause)
	if pause.Shown = "space"; w.Paused() {
		pause.Name = "go on"
	}
	return workspace.Group("Run",
		pause.Unless(done && !w.Paused(), over),
		workspace.On(".", "step", "take one step, and explain it", w.Step).Unless(done, over),
		workspace.Either("-", "+", "+/-", "pace", "go faster or slower", w.ShiftPace).Or("="),
		workspace.On("f", "", "full speed, or back to 20 s a run", w.ToggleFullSpeed),
		workspace.On("r", "restart", "restart, keeping the last curve as a ghost", func() { w.Report(w.Restart(func(*engine.Settings) {})) }),
		workspace.On("n", "", "restart with a new seed", func() { w.Report(w.Restart(func(s *engine.Settings) { s.Seed++ })) }),
	)
}

func (m *Model) setupActions() []workspace.Action {
	w := m.w
	return workspace.Group("Setup",
		workspace.On("i", "instance", "pick, open or generate an instance", func() { dialog.Instance(w) }),
		workspace.On("o", "objective", "choose the objective", func() { dialog.Objective(w) }),
		workspace.On("m", "method", "choose the method", func() { dialog.Method(w) }),
		workspace.On("c", "continue", "go on from the schedule on show with another method", func() { dialog.Continue(w, m.tabs[m.w.Tab].Shown().Sequence) }).
			Unless(!w.Snapshot.Found, "There is no whole schedule yet to go on from."),
		workspace.On("p", "", "run the method as its paper published it, or as we tuned it", w.TogglePaper).
			Unless(len(w.Snapshot.Method.Papers) == 0, "None of the five papers sets anything for this method."),
		workspace.On("e", "export", "export the schedule, the charts, the run or the instance", func() { dialog.Export(w, m.tabs[m.w.Tab].Shown()) }).
			Unless(!w.Snapshot.Found, "There is no whole schedule yet to export."),
		workspace.On("d", "", "draw due dates by TF and RDD", func() { dialog.DueDates(w, w.Settings.Objective) }),
	)
}

func (m *Model) tabActions() (actions []workspace.Action) {
	for i, tab := range m.tabs {
		actions = append(actions, workspace.On(strconv.Itoa(i+1), "", "go to the "+tab.Title()+" tab", func() { m.w.Tab = i }))
	}
	return workspace.Group("Tabs", actions...)
}

// interrupt asks about unsaved edits once; a second Ctrl-C goes.
func (m *Model) interrupt() {
	if m.dialog() != nil && m.dialog() == m.asked {
		m.w.Quit()
		return
	}
	m.quit()
}

func (m *Model) quit() {
	dialog.Guard(m.w, "quit all the same", m.w.Quit)
	m.asked = m.dialog()
}

// lastActions always have their place in the footer.
func (m *Model) lastActions() []workspace.Action {
	return workspace.Group("Program",
		workspace.On("?", "help", "", func() { dialog.Help(m.w, m.actions()) }).Or("f1", ":", "ctrl+p"),
		workspace.On(",", "", "settings: light or dark, and a colour-blind palette", func() { dialog.Settings(m.w) }),
		workspace.On("q", "quit", "quit, leaving the result in the shell", m.quit),
	)
}
