package workspace

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// Start replaces the run. If the setup is refused, the old run goes on untouched.
func (w *Workspace) Start(setup Setup) error {
	run, err := engine.Start(w.ctx, setup.Instance, setup.Settings)
	if err != nil {
		return err
	}
	w.follow(setup, run)
	return nil
}

// Adopt shows a saved run. A restart runs it again.
func (w *Workspace) Adopt(source Source, run *engine.Run) {
	result, _ := run.Wait()
	w.follow(Setup{source, result.Problem.Instance, result.Repeat}, run)
	w.Say("Opened a saved run; r runs it again.")
}

func (w *Workspace) follow(setup Setup, run *engine.Run) {
	previous := w.Snapshot
	if w.run != nil {
		w.run.Cancel()
	}
	w.Setup, w.running, w.run, w.Snapshot, w.Ghost = setup, setup, run, run.Snapshot(), nil
	w.Settings.Changes, w.Settings.StopAfter, w.held = nil, 0, false
	if problem := w.Snapshot.Problem; previous != nil && previous.Problem.Instance == problem.Instance && previous.Problem.Notation() == problem.Notation() {
		w.Ghost = previous
	}
	if previous == nil || previous.Problem.Instance != setup.Instance {
		w.choices = choices{}
	} else if w.Hand != nil {
		w.Hand, _ = w.Snapshot.Problem.Evaluate(w.Hand.Sequence)
		w.Kept(setup.Settings.Sequence)
	}
	if w.Ghost == nil {
		w.Point, w.Exact = nil, nil
	} else if previous.Status == engine.Optimal && previous.Problem.Objective.Kind() == objective.Front {
		w.Exact = previous.Front
	}
	run.SetPace(w.pace.Pace)
	if !w.paused {
		run.Resume()
	}
	notes := w.Snapshot.Notes
	if previous == nil || previous.Problem.Instance != setup.Instance {
		notes = slices.Concat(setup.Instance.Notes, w.Snapshot.Problem.Notes, notes)
	}
	w.Say(strings.Join(notes, "; "))
}

// Restart runs again, with any change to the settings.
func (w *Workspace) Restart(change func(*engine.Settings)) error {
	setup := w.Setup
	setup.Settings.Parameters = maps.Clone(setup.Settings.Parameters)
	change(&setup.Settings)
	return w.Start(setup)
}

// Load starts on another instance, and keeps as much of the settings as that can take.
func (w *Workspace) Load(source Source, in *instances.Instance) error {
	setup := Setup{source, in, w.Settings}
	setup.Settings.Budget, setup.Settings.Sequence = engine.Budget{}, nil
	if !source.Edited && source.Name != "" {
		defer w.Preferences.Opened(source.Name)
	}
	var dropped []string
	if _, err := objective.NewProblem(in, setup.Settings.Objective); errors.Is(err, objective.ErrNoDueDates) {
		dropped = append(dropped, fmt.Sprintf("%s has no due dates, so the objective is now %s (d draws some).", in.Name, objective.Default(in)))
		setup.Settings.Objective = ""
	}
	if err := w.Start(setup); err != nil {
		setup.Settings.Method, setup.Settings.Parameters = "", nil
		if w.Start(setup) != nil {
			return err
		}
		dropped = append(dropped, fmt.Sprintf("The method is now %s, because %s.", w.Snapshot.Method.ID, err))
	}
	w.Say(strings.TrimSpace(strings.Join(append(dropped, w.Notice.Text), " ")))
	return nil
}

// StartParameter is the parameter that a given sequence takes the place of.
const StartParameter = "start"

// TogglePaper restarts with the method as published, or with our defaults.
func (w *Workspace) TogglePaper() {
	if !w.Report(w.Restart(func(s *engine.Settings) {
		s.Paper, s.Parameters, s.Budget, s.Sequence = !s.Paper, nil, engine.Budget{}, nil
	})) {
		return
	}
	if w.Settings.Paper {
		w.Say("Running as published in " + w.Snapshot.Paper + "; p goes back to our defaults.")
	}
}

// Setting gives a parameter's value for the next run, and whether the present one still has another.
func (w *Workspace) Setting(index int) (value engine.Setting, waiting bool) {
	now := w.Snapshot.Parameters[index].Setting
	p := w.Snapshot.Method.Parameters[index]
	next, set := w.Settings.Parameters[p.Name]
	if !set || next == w.running.Settings.Parameters[p.Name] && len(w.running.Settings.Changes) > 0 {
		return now, false
	}
	return engine.Setting(next), engine.Setting(next) != now && (!p.Live || w.Snapshot.State == engine.Done)
}

// Set changes a parameter: in the running search if it can, and for the next run.
func (w *Workspace) Set(p engine.Parameter, value string) error {
	settings := w.Settings
	settings.Parameters = map[string]string{}
	maps.Copy(settings.Parameters, w.Settings.Parameters)
	settings.Parameters[p.Name] = strings.ToLower(strings.TrimSpace(value))
	if p.Name == StartParameter {
		settings.Sequence = nil
	}
	if err := engine.Check(w.Snapshot.Problem, settings); err != nil {
		return err
	}
	if !p.Live || w.Snapshot.State == engine.Done {
		w.Say(p.Name + " waits for the restart: press r")
	} else if err := w.run.Set(p.Name, value); err != nil {
		return err
	}
	w.Settings = settings
	return nil
}

// Paused reports whether the person has paused. It holds across restarts, so a run can be stepped from its start.
func (w *Workspace) Paused() bool { return w.paused }

// TogglePause pauses or resumes.
func (w *Workspace) TogglePause() {
	if w.paused = !w.paused; w.paused {
		w.run.Pause()
	} else {
		w.run.Resume()
	}
}

// Step pauses after one more step.
func (w *Workspace) Step() {
	w.paused = true
	w.run.Step()
}
