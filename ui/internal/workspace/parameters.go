package workspace

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
)

// StartParameter is the parameter that a given sequence takes the place of.
const StartParameter = "start"

// Entry gives the present method and settings.
func (s *Search) Entry() study.Entry {
	return study.Entry{
		Method:     s.Snapshot.Method.ID,
		Parameters: s.Settings.Parameters,
		Paper:      s.Snapshot.Paper != "",
		Program:    s.Settings.Program,
	}
}

// TogglePaper restarts with the method as published, or with our defaults.
func (s *Search) TogglePaper() {
	err := s.Restart(func(settings *engine.Settings) {
		settings.Paper = !settings.Paper
		settings.Parameters = nil
		settings.Budget = engine.Budget{}
		settings.Sequence = nil
	})
	if err != nil {
		s.screen.Report(err)
	} else if s.Settings.Paper {
		s.screen.Say("Running as published in " + s.Snapshot.Paper + "; p goes back to our defaults.")
	}
}

// Setting gives a parameter's value for the next run, and whether the present one still has another.
func (s *Search) Setting(index int) (value engine.Setting, waiting bool) {
	now := s.Snapshot.Parameters[index].Setting
	p := s.Snapshot.Method.Parameters[index]
	next, set := s.Settings.Parameters[p.Name]
	started := s.runSetup.Settings
	replaying := len(started.Changes) > 0 && next == started.Parameters[p.Name] // recorded changes steer it
	if !set || replaying {
		return now, false
	}
	value = engine.Setting(next)
	return value, value != now && s.needsRestart(p)
}

// Number gives a parameter's setting as a number. For "auto" it is what the run derived, or NaN before it has.
func (s *Search) Number(index int) (value float64, derived bool) {
	setting, _ := s.Setting(index)
	if typed, err := strconv.ParseFloat(string(setting), 64); err == nil {
		return typed, false
	}
	value = s.Snapshot.Parameters[index].Number
	return value, !math.IsNaN(value)
}

func (s *Search) needsRestart(p engine.Parameter) bool {
	return !p.Live || s.Snapshot.State == engine.Done
}

// Dormant gives for each parameter what would wake it, or "" if it has an effect as the others are now set.
func (s *Search) Dormant() []string {
	readings := slices.Clone(s.Snapshot.Parameters)
	for i := range readings {
		readings[i].Setting, _ = s.Setting(i)
	}
	return s.Snapshot.Dormant(readings)
}

// holds reports whether a parameter is set to a value already.
func (s *Search) holds(index int, value string) bool {
	if s.Snapshot.Method.Parameters[index].Name == StartParameter && s.Settings.Sequence != nil {
		return false
	}
	setting, _ := s.Setting(index)
	if number, err := strconv.ParseFloat(value, 64); err == nil {
		present, derived := s.Number(index)
		return number == present && !derived
	}
	return value == string(setting)
}

// Set changes a parameter: in the running search if it can, and for the next run.
func (s *Search) Set(p engine.Parameter, value string) error {
	method := s.Snapshot.Method
	index := slices.IndexFunc(method.Parameters, func(other engine.Parameter) bool { return other.Name == p.Name })
	value = strings.ToLower(strings.TrimSpace(value))
	if s.holds(index, value) {
		return nil
	}
	settings := s.Settings
	settings.Parameters = map[string]string{}
	maps.Copy(settings.Parameters, s.Settings.Parameters)
	settings.Parameters[p.Name] = value
	if p.Name == StartParameter {
		settings.Sequence = nil
	}
	if err := engine.Check(s.Snapshot.Problem, settings); err != nil {
		return WithLabels(method, err)
	}
	if s.needsRestart(p) {
		s.screen.Say(p.Label + " waits for the restart: press r")
	} else if err := s.run.Set(p.Name, value); err != nil {
		return WithLabels(method, err)
	}
	s.Settings = settings
	if reason := s.Dormant()[index]; reason != "" {
		s.screen.Say(reason)
	}
	return nil
}
