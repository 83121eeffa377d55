// Package workspace holds the state that tabs and dialogs share, in five parts. Each takes the parts that it needs.
// All of it is used only from the program's own goroutine.
package workspace

import (
	"context"
	"time"

	"github.com/schedtui/schedtui/engine"
)

// A Workspace is all the parts.
type Workspace struct {
	Screen  *Screen
	Search  *Search
	Edits   *Edits
	Studies *Studies
	Change  *Change
}

// New starts the first run.
func New(ctx context.Context, screen *Screen, setup Setup) (*Workspace, error) {
	w := idle(ctx, screen)
	return w, w.Search.Start(setup)
}

// NewOnBoard is New, but waits on the board before the first step.
func NewOnBoard(ctx context.Context, screen *Screen, setup Setup) (*Workspace, error) {
	w := idle(ctx, screen)
	w.Search.openBoard()
	return w, w.Search.startPaused(setup)
}

func idle(ctx context.Context, screen *Screen) *Workspace {
	search := &Search{ctx: ctx, screen: screen, pace: pace{Pace: defaultPace}}
	edits := &Edits{screen: screen, search: search}
	search.onStart = edits.runStarted
	studies := &Studies{ctx: ctx, screen: screen, search: search}
	change := &Change{ctx: ctx, screen: screen, search: search}
	return &Workspace{Screen: screen, Search: search, Edits: edits, Studies: studies, Change: change}
}

// Refresh takes a new snapshot. The run waits while a study is on screen, so that the two do not compete.
func (w *Workspace) Refresh(now time.Time) {
	w.Studies.forgetEndedTask()
	w.Search.waitForStudy(w.Studies.Running())
	w.Search.refresh(now)
	w.Change.refresh(now)
	if w.Screen.Tab == CompareTab && w.Studies.File == nil {
		w.Change.offerRace(w.Studies)
	}
}

// Moving reports whether the screen will change by itself.
func (w *Workspace) Moving() bool {
	return w.Search.Snapshot.State == engine.Running || w.Studies.Running() || w.Change.waiting()
}

// Finish ends the run and any study. It returns the run's result, with where its instance came from.
func (w *Workspace) Finish() (Source, *engine.Result, error) {
	w.Studies.Stop()
	w.Change.halt()
	source, result, err := w.Search.finish()
	if source.Edited && w.Edits.savedRun != "" {
		source = Source{Name: w.Edits.savedRun}
	}
	return source, result, err
}
