package shell

import (
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// actions is the key table of the moment. An earlier row comes first in the footer.
func (m *Model) actions() []workspace.Action {
	always := []workspace.Action{
		workspace.On(keys.Interrupt, "", "", m.interrupt),
		workspace.On(keys.Suspend, "", "", m.suspend),
	}
	if d := m.Screen.TopDialog(); d != nil {
		escape := workspace.On(keys.Back, "close", "", func() { m.Screen.Close(d) })
		return append(slices.Concat(d.Actions(), always), escape)
	}
	return slices.Concat(m.pageActions(), m.setupActions(), m.tabActions(), m.programActions(), always)
}

// pageActions are the tab's, and the run's if that is on show.
func (m *Model) pageActions() []workspace.Action {
	switch {
	case m.pageIsEmpty():
		return m.runActions()
	case m.tab().Scope() < workspace.ShowsRun:
		return m.tab().Actions()
	case m.Screen.Tab == workspace.ExploreTab: // it is mainly about the run
		return slices.Concat(m.runActions(), m.tab().Actions())
	}
	return slices.Concat(m.tab().Actions(), m.runActions())
}

func (m *Model) runActions() []workspace.Action {
	search := m.Search
	done := search.Snapshot.State == engine.Done
	inExplore := m.Screen.Tab == workspace.ExploreTab
	onBoard := inExplore && search.OnBoard()
	pauseName := "pause"
	switch {
	case done && onBoard: // the pause is only for the next run
		pauseName = ""
	case search.Paused():
		pauseName = "go on"
	}
	stepActions := []workspace.Action{
		workspace.On(keys.Step, "step", "take one step, and explain it", search.Step).Unless(done, runIsOver),
	}
	if inExplore {
		stepActions = m.boardActions()
	}
	restart, restartHelp := search.Restart, "restart, keeping the last curve as a ghost"
	if onBoard {
		restart, restartHelp = search.RestartPaused, "restart, and wait before the first step"
	}
	pause := workspace.On(keys.Pause, pauseName, "pause, or go on", search.TogglePause).
		Unless(done && !search.Paused(), runIsOver)
	return workspace.Group("Run", slices.Concat([]workspace.Action{pause}, stepActions, []workspace.Action{
		workspace.OnPair(keys.Pace, "pace", "go faster or slower", search.ShiftPace),
		workspace.On(keys.FullSpeed, "", "full speed, or back to 20 s a run", search.ToggleFullSpeed),
		workspace.On(keys.Again, "restart", restartHelp, func() {
			m.Screen.Report(restart(func(*engine.Settings) {}))
		}),
		workspace.On(keys.NewSeed, "", "restart with a new seed", func() {
			m.Screen.Report(restart(func(s *engine.Settings) { s.Seed++ }))
		}),
	})...)
}

const runIsOver = "The run is over: r starts it again."

// boardActions step the run in Explore, which can show its earlier steps too.
func (m *Model) boardActions() []workspace.Action {
	search := m.Search
	backName, otherLayout := "", "board"
	if search.OnBoard() {
		backName, otherLayout = "step back", "charts"
	}
	const forward = "take one step, and explain it; of a finished run, show the first"
	return []workspace.Action{
		workspace.On(keys.Step, "step", forward, search.StepForward),
		workspace.On(keys.StepBack, backName, "show the step before", search.StepBack),
		workspace.On(keys.Board, otherLayout, "show the board, or the charts", search.ToggleBoard),
	}
}

// setupActions choose what to run. The choosers work on any tab, as followRun then shows what was chosen.
func (m *Model) setupActions() []workspace.Action {
	screen, search, edits := m.Screen, m.Search, m.Edits
	actions := []workspace.Action{
		workspace.On(keys.Instance, "instance", "pick, open or generate an instance", func() {
			dialog.Instance(m.Workspace)
		}),
		workspace.On(keys.Objective, "objective", "choose the objective", func() {
			dialog.Objective(screen, search, edits)
		}),
		workspace.On(keys.Method, "method", "choose the method", func() {
			dialog.Method(screen, search, m.Studies.Presets)
		}),
	}
	scope := m.tab().Scope()
	if scope >= workspace.ShowsRun {
		actions = append(actions, m.scheduleActions()...)
	}
	if scope >= workspace.ShowsMethod {
		const help = "run the method as its paper published it, or as we tuned it"
		actions = append(actions, workspace.On(keys.Paper, "", help, search.TogglePaper).
			Unless(len(search.Snapshot.Method.Papers) == 0, "None of the five papers sets anything for this method."))
	}
	if scope >= workspace.ShowsProblem {
		actions = append(actions, workspace.On(keys.DueDates, "", "draw due dates by TF and RDD", func() {
			dialog.DueDates(screen, search, edits, search.Settings.Objective)
		}), workspace.On(keys.Hours, "", "set working hours, holidays and downtime", m.askHours).
			Unless(!search.Snapshot.Found && edits.Hand == nil, "There is no whole schedule yet to try the hours on."))
	}
	return workspace.Group("Setup", actions...)
}

// askHours tries them on the schedule by hand, if there is one, as that must not be lost.
func (m *Model) askHours() {
	shown := m.Edits.Hand
	if shown == nil && m.tab().Scope() >= workspace.ShowsRun {
		shown = m.tab().Shown()
	}
	if shown == nil {
		shown = m.Search.Chosen(nil)
	}
	dialog.Hours(m.Screen, m.Search, m.Edits, shown)
}

func (m *Model) scheduleActions() []workspace.Action {
	screen, search := m.Screen, m.Search
	return []workspace.Action{
		workspace.On(keys.Continue, "continue", "go on from the schedule on show with another method", func() {
			dialog.Continue(screen, search, m.tab().Shown().Order())
		}).Unless(!search.Snapshot.Found, "There is no whole schedule yet to go on from."),
		workspace.On(keys.Export, "export", "export the schedule, the charts, the run or the instance", func() {
			dialog.Export(screen, search, m.Edits, m.tab().Shown())
		}),
	}
}

// followRun goes to Explore when a new run has begun, and the tab would show nothing of what is new about it.
func (m *Model) followRun(former *engine.Run, problem *objective.Problem) {
	if m.Search.Run() == former {
		return
	}
	changed := workspace.ShowsProblem
	if workspace.SameProblem(problem, m.Search.Snapshot.Problem) {
		changed = workspace.ShowsMethod
	}
	if m.tab().Scope() < changed {
		m.Screen.Tab = workspace.ExploreTab
	}
}

func (m *Model) tabActions() (actions []workspace.Action) {
	for i, tab := range m.tabs {
		id := workspace.TabID(i)
		help := "go to the " + tab.Title() + " tab"
		actions = append(actions, workspace.On(keys.Tabs[id], "", help, func() { m.Screen.Tab = id }))
	}
	name := "back"
	if m.Screen.Tab == workspace.ExploreTab {
		name = ""
	}
	const help = "go back: out of the zoom, the pane, the selection, and then to Explore"
	return workspace.Group("Tabs", append(actions, workspace.On(keys.Back, name, help, m.back))...)
}

func (m *Model) back() {
	if !m.tab().Back() {
		m.Screen.Tab = workspace.ExploreTab
	}
}

const programGroup = "Program"

// programActions always have their place in the footer.
func (m *Model) programActions() []workspace.Action {
	screen := m.Screen
	return workspace.Group(programGroup,
		workspace.On(keys.Help, "help", "", func() { dialog.Help(screen) }),
		workspace.On(keys.Settings, "", "settings: light or dark, and a colour-blind palette", func() {
			dialog.Settings(screen)
		}),
		workspace.On(keys.Quit, "quit", "quit, leaving the result in the shell", m.quit),
	)
}

// interrupt asks about unsaved edits once; a second Ctrl-C goes.
func (m *Model) interrupt() {
	if d := m.Screen.TopDialog(); d != nil && d == m.quitQuestion {
		m.Edits.Abandon()
		m.Screen.Quit()
		return
	}
	m.quit()
}

func (m *Model) quit() {
	dialog.Quit(m.Screen, m.Edits)
	m.quitQuestion = m.Screen.TopDialog()
}
