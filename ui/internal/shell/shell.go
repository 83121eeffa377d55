// Package shell is the bubbletea model: it routes messages to the tab or dialog, and frames them.
package shell

import (
	"errors"
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/store"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/settings"
	"github.com/schedtui/schedtui/ui/internal/tabs/compare"
	"github.com/schedtui/schedtui/ui/internal/tabs/explore"
	"github.com/schedtui/schedtui/ui/internal/tabs/front"
	"github.com/schedtui/schedtui/ui/internal/tabs/learn"
	"github.com/schedtui/schedtui/ui/internal/tabs/schedule"
	"github.com/schedtui/schedtui/ui/internal/tabs/tune"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

const frameTime = time.Second / 30

// Background says that the terminal turned out to be light, or dark.
type Background struct{ Light bool }

type tick struct{}

// Options say how the explorer opens.
type Options struct {
	Folder  string   // of the person's presets, lessons and ticks; empty for none
	Lessons []string // names or files of lessons; it opens on the last
	Mouse   bool
}

// A Model is the whole screen.
type Model struct {
	*workspace.Workspace
	tabs          []workspace.Tab
	mouseOn       bool
	width, height int
	ticking       bool
	quitQuestion  workspace.Dialog

	stale          bool          // something has changed since the frame was drawn
	frame          canvas.Canvas // as last drawn, with its mouse zones
	view           string        // the frame, for the terminal
	pressX, pressY int

	footerHints, cornerHints, dialogHints widget.Hints
}

// New returns the model of a workspace.
func New(w *workspace.Workspace, options Options) *Model {
	screen, search, edits, studies := w.Screen, w.Search, w.Edits, w.Studies
	studies.Presets = store.Presets(options.Folder)
	lessons, first, skipped := lesson.Course(lesson.FolderIn(options.Folder), options.Lessons)
	solved, unread := settings.LoadSolved(options.Folder)
	screen.Report(errors.Join(skipped, unread))
	if len(options.Lessons) > 0 {
		screen.Tab = workspace.LearnTab
	}
	m := &Model{Workspace: w, mouseOn: options.Mouse, stale: true, frame: canvas.New(0, 0)}
	m.tabs = []workspace.Tab{
		workspace.ExploreTab:  explore.New(screen, search, edits, w.Change),
		workspace.FrontTab:    front.New(screen, search, edits),
		workspace.ScheduleTab: schedule.New(screen, search, edits),
		workspace.CompareTab:  compare.New(screen, search, edits, studies),
		workspace.TuneTab:     tune.New(screen, search, studies),
		workspace.LearnTab:    learn.New(screen, search, edits, lessons, first, solved),
	}
	screen.KeyTable = m.actions
	return m
}

// Init starts the clock.
func (m *Model) Init() tea.Cmd { return m.advance() }

// Update handles one message.
func (m *Model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	m.handle(msg)
	return m, m.advance()
}

// View gives the frame that Update drew. The mouse needs its zones, and so it is not drawn here.
func (m *Model) View() string { return m.view }

// advance takes a snapshot, and draws a frame if anything has changed.
func (m *Model) advance() tea.Cmd {
	before, studying := m.Search.Snapshot, m.Studies.Running()
	report := m.Change.Report
	m.Refresh(time.Now())
	m.showFailure()
	compared := m.Change.Report.Verdict != report.Verdict || len(m.Change.Report.Changed) != len(report.Changed)
	if m.stale || studying || compared || m.Search.Snapshot != before {
		m.updateViews()
		m.redraw()
	}
	// One clock goes while something moves, and none otherwise.
	if m.Moving() && !m.ticking {
		m.ticking = true
		m.Screen.Do(tea.Tick(frameTime, func(time.Time) tea.Msg { return tick{} }))
	}
	return m.Screen.TakeCommands()
}

func (m *Model) tab() workspace.Tab { return m.tabs[m.Screen.Tab] }

func (m *Model) updateViews() {
	defer m.survive()
	m.tab().Update()
	if d := m.Screen.TopDialog(); d != nil {
		d.Update()
	}
}

func (m *Model) redraw() {
	m.frame = m.frame.Reuse(m.width, m.height)
	m.draw(m.frame)
	m.frame.Shown()
	m.view = m.Screen.Theme.Render(m.frame)
	m.stale = false
}

func (m *Model) handle(msg tea.Msg) {
	defer m.survive()
	if _, isTick := msg.(tick); isTick {
		m.ticking = false
		return
	}
	m.stale = true
	defer m.followRun(m.Search.Run(), m.Search.Snapshot.Problem)
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case Background:
		terminal := m.Screen.Terminal
		terminal.Light = msg.Light
		m.Screen.SetTerminal(terminal)
	case tea.ResumeMsg:
		if m.mouseOn { // bubbletea does not turn it on again after Ctrl-Z
			m.Screen.Do(tea.EnableMouseCellMotion)
		}
	case workspace.Callback:
		msg()
	case tea.KeyMsg:
		m.key(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	}
}

// survive turns a fault of ours into a message, so that the run and the person's work are kept.
func (m *Model) survive() {
	if cause := recover(); cause != nil {
		m.Screen.Report(fmt.Errorf("%s: %v", internalFault, cause))
	}
}

const internalFault = "Internal fault; please report it"
