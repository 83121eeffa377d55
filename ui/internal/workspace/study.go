package workspace

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
)

// MostPinned is as many entries as a race can show apart.
const MostPinned = 6

// studies is what the Compare and Tune tabs share.
type studies struct {
	// Allowance is the budget of each run in a race or a sweep. It starts as a time, so that methods get equal processor time.
	Allowance engine.Budget
	Pinned    []Pin // nil until the person chooses some
	StudyFile *StudyFile

	task *task
	held bool // the run waits for the task
}

// A Pin is an entry of the race. It keeps its slot, and so its colour and letter, whatever the others do.
type Pin struct {
	study.Entry
	Slot int
}

// A StudyFile is shown in Compare, in place of a race.
type StudyFile struct {
	Name   string
	Report *study.Report
}

// A task is the one study that may be running.
type task struct {
	tab  int
	stop context.CancelFunc
	done <-chan struct{}
}

var defaultAllowance = engine.Budget{Time: 200 * time.Millisecond}

// Workers leaves a core to the screen, so that drawing takes nothing from a run's time.
func Workers() int { return max(1, runtime.GOMAXPROCS(0)-1) }

// Entry gives the present method and settings.
func (w *Workspace) Entry() study.Entry {
	return study.Entry{Method: w.Snapshot.Method.ID, Parameters: w.Settings.Parameters, Paper: w.Snapshot.Paper != ""}
}

// Use restarts with an entry's method and settings, and the budget that it was judged on.
func (w *Workspace) Use(e study.Entry) error {
	return w.Restart(func(s *engine.Settings) {
		s.Budget, s.Threads = w.Allowance, 1
		*s = e.Into(*s)
	})
}

// Plan sets entries to the present problem.
func (w *Workspace) Plan(entries []study.Entry, seeds int) study.Plan {
	return study.Plan{Instances: []*instances.Instance{w.Instance}, Objective: w.Settings.Objective, Entries: entries, Seeds: seeds, Budget: w.Allowance}
}

// Study starts a plan for the present tab, and stops any other.
func (w *Workspace) Study(plan study.Plan, abreast bool) (live *study.Live, err error) {
	w.Begin(func(ctx context.Context) <-chan struct{} {
		if live, err = study.Start(ctx, plan, study.Options{Workers: Workers(), Abreast: abreast}); err != nil {
			return nil
		}
		return live.Done()
	})
	return live, err
}

// Begin stops any study, and starts another for the present tab. Start returns what is closed at its end, or nil.
func (w *Workspace) Begin(start func(context.Context) <-chan struct{}) {
	w.StopStudy()
	ctx, stop := context.WithCancel(w.ctx)
	if w.task = (&task{w.Tab, stop, start(ctx)}); w.task.done == nil {
		w.StopStudy()
	}
}

// StopStudy keeps what the study has found so far.
func (w *Workspace) StopStudy() {
	if w.task != nil {
		w.task.stop()
		w.task = nil
	}
}

// Studying reports whether the present tab's study is running.
func (w *Workspace) Studying() bool { return w.task != nil && w.task.tab == w.Tab }

// StudyAction stops the tab's study, or starts it again.
func (w *Workspace) StudyAction(noun string, again func()) Action {
	action := On("r", "again", "run the "+noun+" again; space stops it", again).Or(" ")
	if w.Studying() {
		action = Action{Keys: []string{" ", "r"}, Shown: "space", Name: "stop", Help: "stop the " + noun + "; r runs it again", Do: func(key string) {
			if w.StopStudy(); key == "r" {
				again()
			}
		}}
	}
	return action
}

// followStudy makes the run wait while a study is on screen, so that the two do not compete.
func (w *Workspace) followStudy() {
	if w.task != nil {
		select {
		case <-w.task.done:
			w.StopStudy()
		default:
		}
	}
	switch hold := w.Studying(); {
	case hold && !w.held:
		w.run.Pause()
	case !hold && w.held && !w.paused:
		w.run.Resume()
	}
	w.held = w.Studying()
}

// Pin adds an entry to the race, unless it is there.
func (w *Workspace) Pin(e study.Entry) error {
	settings := e.Into(engine.Settings{Budget: w.Allowance})
	switch err := engine.Check(w.Snapshot.Problem, settings); {
	case err != nil:
		return err
	case slices.ContainsFunc(w.Pinned, func(p Pin) bool { return p.String() == e.String() || p.Title() == e.Title() }):
		return fmt.Errorf("%s is in the race already", e.Title())
	case len(w.Pinned) == MostPinned:
		return fmt.Errorf("a race takes %d entries: x removes one", MostPinned)
	}
	slot := 0
	for slices.ContainsFunc(w.Pinned, func(p Pin) bool { return p.Slot == slot }) {
		slot++
	}
	w.Pinned, w.StudyFile = append(slices.Clip(w.Pinned), Pin{e, slot}), nil
	return nil
}
