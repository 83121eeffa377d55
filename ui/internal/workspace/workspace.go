// Package workspace holds what every tab and dialog shares: the instance, the settings and the run.
package workspace

import (
	"context"
	"path/filepath"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/store"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/settings"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Source says how to open an instance again.
type Source struct {
	Name    string // a path, a bundled name or a recipe; empty if the instance is in no file
	Options instances.ReadOptions
	Edited  bool   // the instance no longer is what the rest would give
	Own     bool   // the explorer itself saved the file, so it may be saved over
	Pasted  string // the text itself, where there is no name
}

// Open reads the instance.
func (s Source) Open() (*instances.Instance, error) {
	if s.Name == "" {
		return instances.Read(strings.NewReader(s.Pasted), "pasted", s.Options)
	}
	return instances.Open(s.Name, s.Options)
}

// Title is a short name for messages.
func (s Source) Title() string {
	if s.Name == "" {
		return "the pasted text"
	}
	return filepath.Base(s.Name)
}

// A Setup is all that a run starts from.
type Setup struct {
	Source   Source
	Instance *instances.Instance
	Settings engine.Settings
}

// The tabs, in their order.
const (
	ExploreTab = iota
	FrontTab
	ScheduleTab
	CompareTab
	TuneTab
	LearnTab
)

// A Workspace is used only from the program's own goroutine.
type Workspace struct {
	Setup                        // of the next run, which live changes keep up to date
	Snapshot    *engine.Snapshot // of the present one; never nil
	Ghost       *engine.Snapshot // the end of the previous run on the same problem
	Exact       []engine.Point   // the complete front, if an earlier run on the same problem proved it
	Theme       *theme.Theme
	Terminal    theme.Terminal // as detected, before the person's preferences
	Preferences *settings.Settings
	Tab         int
	Presets     store.Presets
	Log         []Logged
	choices
	studies
	Notice  Notice
	Dialogs []Dialog // the last has the keys

	ctx     context.Context
	run     *engine.Run
	logged  *engine.Run
	running Setup
	paused  bool
	pace    pace
	pending []tea.Cmd
}

// New starts the first run.
func New(ctx context.Context, setup Setup, terminal theme.Terminal, preferences *settings.Settings) (*Workspace, error) {
	w := &Workspace{ctx: ctx, Preferences: preferences, pace: newPace(), studies: studies{Allowance: defaultAllowance}}
	w.SetTerminal(terminal)
	return w, w.Start(setup)
}

// SetTerminal makes the theme, of what is known of the terminal and what the person prefers.
func (w *Workspace) SetTerminal(terminal theme.Terminal) {
	if w.Terminal = terminal; w.Preferences.Theme != settings.Themes[0] {
		terminal.Light = w.Preferences.Theme == "light"
	}
	terminal.Safe = w.Preferences.Palette != settings.Palettes[0]
	w.Theme = theme.New(terminal)
}

// A Notice is a message in the status line. It stays until the next key.
type Notice struct {
	Text string
	Bad  bool
}

// Say shows a message.
func (w *Workspace) Say(text string) { w.Notice = Notice{Text: words.Sentence(text)} }

// Report shows an error, if there is one, and says whether all went well.
func (w *Workspace) Report(err error) bool {
	if err != nil {
		w.Notice = Notice{Text: words.Sentence(err.Error()), Bad: true}
	}
	return err == nil
}

// Do has the program run a command.
func (w *Workspace) Do(cmd tea.Cmd) { w.pending = append(w.pending, cmd) }

// Commands hands over what Do has collected.
func (w *Workspace) Commands() tea.Cmd {
	cmds := w.pending
	w.pending = nil
	return tea.Batch(cmds...)
}

// Then is a message that the program calls on its own goroutine.
type Then func()

// Background does slow work off the screen's goroutine, and then calls what the work returns.
func (w *Workspace) Background(work func() Then) {
	w.Do(func() (then tea.Msg) {
		defer func() {
			if cause := recover(); cause != nil { // bubbletea would end the program; the shell shows it and goes on
				then = Then(func() { panic(cause) })
			}
		}()
		return work()
	})
}

// Refresh takes a new snapshot.
func (w *Workspace) Refresh(now time.Time) {
	w.followStudy()
	w.Snapshot = w.run.Snapshot()
	w.logRun()
	w.pace.measure(now, w.Snapshot.Iterations)
}

// Moving reports whether the screen will change by itself.
func (w *Workspace) Moving() bool { return w.Snapshot.State == engine.Running || w.Studying() }

// Quit ends the program.
func (w *Workspace) Quit() { w.Do(tea.Quit) }

// Run gives the present run.
func (w *Workspace) Run() *engine.Run { return w.run }

// Finish ends the run, and returns its result with where its instance came from.
func (w *Workspace) Finish() (Source, *engine.Result, error) {
	w.StopStudy()
	w.run.Cancel()
	result, err := w.run.Wait()
	if w.running.Source.Edited {
		return Source{}, result, err
	}
	return w.running.Source, result, err
}
