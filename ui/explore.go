// Package ui is the explorer, and the Gantt chart that the command line prints.
package ui

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/store"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/recovery"
	"github.com/schedtui/schedtui/ui/internal/settings"
	"github.com/schedtui/schedtui/ui/internal/shell"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Look says how to draw.
type Look struct {
	ASCII bool // use no other characters
}

// A Source says how to open an instance again.
type Source struct {
	Name    string // a path, a bundled name or a recipe; empty if the instance is in no file
	Options instances.ReadOptions
}

func (s Source) internal() workspace.Source {
	return workspace.Source{Name: s.Name, Options: s.Options}
}

// Options say what the explorer opens on.
type Options struct {
	Instance *instances.Instance
	Source   Source
	Settings engine.Settings
	// Former, if set, is an earlier plan. The Schedule tab shows what moves against it.
	Former *objective.Schedule
	// Then, if set, is opened at once as if the person had chosen it: to ask how to read it, or to show a saved run.
	Then    *Source
	Studies []string // files that bench wrote, to open together in Compare
	Lessons []string // names or files of lessons; the explorer opens on the last
	Look    Look
	NoMouse bool
}

// An Outcome is the last run when the person quit.
type Outcome struct {
	Source Source
	Result *engine.Result
	Edited bool // the instance was changed on the screen, so that no source gives it
	// HandWork is the schedule that the person arranged and the point that they chose, for the Result's problem.
	HandWork engine.HandWork
}

// Explore runs the explorer on the terminal until the person quits.
func Explore(ctx context.Context, options Options) (Outcome, error) {
	terminal, settled := theme.Detect(os.Stdout)
	terminal.ASCII = options.Look.ASCII
	terminal.Depth = max(terminal.Depth, canvas.NoColour)

	// bubbletea would go on for ever without its terminal, where a hang-up is ignored.
	ctx, stop := signal.NotifyContext(ctx, syscall.SIGHUP)
	defer stop()
	w, err := newWorkspace(ctx, options, terminal)
	if err != nil {
		return Outcome{}, err
	}
	keeper := recovery.NewKeeper(store.Folder())
	left, skipped := keeper.FindLeft()
	w.Screen.Report(skipped)
	if left != nil {
		defer left.Release()
		dialog.OfferBack(w.Screen, w.Edits, left)
	}
	programOptions := []tea.ProgramOption{tea.WithAltScreen(), tea.WithContext(ctx)}
	if !options.NoMouse {
		programOptions = append(programOptions, tea.WithMouseCellMotion())
	}
	var program *tea.Program
	if !settled && canAskBackground() {
		answered := func(light bool) { program.Send(shell.Background{Light: light}) }
		programOptions = append(programOptions, tea.WithInput(&answerFilter{File: os.Stdin, answered: answered}))
		w.Screen.Do(askBackground)
	}
	model := shell.New(w, shell.Options{Folder: store.Folder(), Lessons: options.Lessons, Mouse: !options.NoMouse})
	program = tea.NewProgram(keptModel{PasteGuard: &shell.PasteGuard{Model: model}, keeper: keeper}, programOptions...)
	_, screenErr := program.Run()
	if errors.Is(screenErr, tea.ErrInterrupted) || ctx.Err() != nil {
		screenErr = nil
	}
	keepErr := keeper.Close()
	work, problem := w.Edits.HandWork(), w.Search.Snapshot.Problem
	source, result, err := w.Finish()
	outcome := Outcome{Source: Source{Name: source.Name, Options: source.Options}, Result: result}
	outcome.Edited = source.Edited
	if result != nil && result.Problem == problem {
		outcome.HandWork = work
	}
	return outcome, errors.Join(screenErr, keepErr, err)
}

// newWorkspace starts the first run, with the person's preferences.
func newWorkspace(ctx context.Context, options Options, terminal theme.Terminal) (*workspace.Workspace, error) {
	preferences, broken := settings.Load(store.Folder())
	setup := workspace.Setup{Source: options.Source.internal(), Instance: options.Instance, Settings: options.Settings}
	start := workspace.New
	if isClassroomExample(options) {
		start = workspace.NewOnBoard
	}
	w, err := start(ctx, workspace.NewScreen(terminal, preferences), setup)
	if err != nil {
		return nil, err
	}
	w.Edits.CompareWith(options.Former)
	w.Screen.Report(broken)
	preferences.OpenedAs(options.Source.Name, options.Source.Options)
	if options.Then != nil {
		dialog.Load(w, nil, options.Then.internal())
	}
	if len(options.Studies) > 0 {
		dialog.LoadStudies(w.Screen, w.Studies, options.Studies)
	}
	return w, nil
}

// isClassroomExample reports whether a method that ends by itself is given so few jobs that it would be over
// before anyone could step it.
func isClassroomExample(options Options) bool {
	const mostJobs = 8
	method, err := engine.FindMethod(options.Settings.Method)
	if err != nil || method.Endless || method.External {
		return false
	}
	return len(options.Instance.Jobs) <= mostJobs && options.Former == nil
}
