package workspace

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/opening"
	"github.com/schedtui/schedtui/internal/plain"
)

// A Setup is all that a run starts from.
type Setup struct {
	Source   Source
	Instance *instances.Instance
	Settings engine.Settings
}

// A Search is the run on show, and what is kept from earlier ones.
type Search struct {
	Setup                     // of the next run, which live changes keep up to date
	Snapshot *engine.Snapshot // of the present one; never nil
	Ghost    *engine.Snapshot // the end of the previous run on the same problem
	Exact    []engine.Point   // the complete front, if an earlier run on the same problem proved it
	Point    []float64        // the values of the chosen schedule of the front; nil is the most balanced one
	Log      []Logged         // the latest first
	Steps    Steps
	Lesson   *Lesson // the one being watched, until the instance changes

	// Adaptation says which settings the last new instance could not take, and what took their place.
	Adaptation string
	// LastCommand is that of the last program that ran. It is only ever offered to the person, to run again.
	LastCommand string

	ctx             context.Context
	screen          *Screen
	onStart         func(newInstance bool)
	run             *engine.Run
	runSetup        Setup // what the present run started from
	logged          bool  // the present run is in the log
	failureTaken    bool
	paused          bool
	waitingForStudy bool
	pace            pace
	layout          layout
}

// Run gives the present run.
func (s *Search) Run() *engine.Run { return s.run }

// Start replaces the run. If the setup is refused, the old run goes on untouched.
func (s *Search) Start(setup Setup) error {
	if s.leavesOpening(setup) {
		setup.Settings.Parameters = opening.Without(setup.Settings.Parameters)
	}
	run, err := engine.Start(s.ctx, setup.Instance, setup.Settings)
	if err != nil {
		return err
	}
	s.replaceRun(setup, run)
	return nil
}

func (s *Search) leavesOpening(next Setup) bool {
	isOpening := func(setup Setup) bool {
		return setup.Source.Name == opening.Instance && setup.Settings.Objective == opening.Objective
	}
	return isOpening(s.Setup) && !isOpening(next)
}

// ShowSaved shows a saved run. A restart runs it again.
func (s *Search) ShowSaved(source Source, run *engine.Run) {
	result, _ := run.Wait()
	source.IsRun = true
	s.replaceRun(Setup{Source: source, Instance: result.Problem.Instance, Settings: result.Repeat}, run)
	work := run.HandWork()
	s.Point = work.Point
	again := "r runs it again."
	if s.Snapshot.Method.External {
		again = "to run it again, choose program with m and type its command, which no file keeps."
	}
	if work.Order != nil {
		s.screen.Tab = ScheduleTab
		s.screen.Say("Opened a saved run, at your own schedule; b shows the search's, and " + again)
		return
	}
	s.screen.Say("Opened a saved run; " + again)
}

// LacksSchedule reports whether the run is of a program that has given none. Nothing may then be shown as its result.
func (s *Search) LacksSchedule() bool { return s.Snapshot.Method.External && !s.Snapshot.Found }

// TakeFailure gives the error with which a program's run has ended, once.
func (s *Search) TakeFailure() error {
	if s.failureTaken || !s.Snapshot.Method.External {
		return nil
	}
	s.failureTaken = s.Snapshot.Err != nil
	return s.Snapshot.Err
}

func (s *Search) replaceRun(setup Setup, run *engine.Run) {
	if s.run != nil {
		s.run.Cancel()
	}
	previous := s.Snapshot
	s.run, s.runSetup = run, setup
	s.logged, s.failureTaken, s.waitingForStudy = false, false, false
	s.Snapshot = run.Snapshot()
	s.Setup = setup
	s.Settings.Changes = nil
	s.Settings.StopAfter = 0
	s.LastCommand = cmp.Or(s.Settings.Program, s.LastCommand)
	if !s.Snapshot.Method.External {
		s.Settings.Program = ""
	}
	s.keepFrom(previous)

	newInstance := previous == nil || previous.Problem.Instance != setup.Instance
	if newInstance {
		s.Lesson = nil
	}
	s.startSteps()
	s.onStart(newInstance)
	run.SetPace(s.pace.Pace)
	if !s.paused {
		run.Resume()
	}
	notes := s.Snapshot.Notes
	if newInstance {
		notes = slices.Concat(setup.Instance.Warnings, setup.Instance.Notes, s.Snapshot.Problem.Notes, notes)
	}
	s.screen.Say(strings.Join(notes, "; "))
}

// keepFrom keeps what still holds of the previous run.
func (s *Search) keepFrom(previous *engine.Snapshot) {
	if previous == nil || !SameProblem(previous.Problem, s.Snapshot.Problem) {
		s.Ghost, s.Point, s.Exact = nil, nil, nil
		return
	}
	s.Ghost = previous
	if previous.Status == engine.Optimal && s.HasFront() {
		s.Exact = previous.Front
	}
}

// SameProblem reports whether two problems have one instance and one objective.
func SameProblem(a, b *objective.Problem) bool {
	return a.Instance == b.Instance && a.Objective.String() == b.Objective.String()
}

// HasFront reports whether the objective asks for a Pareto front.
func (s *Search) HasFront() bool { return s.Snapshot.Problem.Objective.Kind() == objective.Front }

// IsBuilding reports whether the run can be seen to have no whole schedule, so that its Best is only a stand-in.
// It is false in the instant after a start at speed, or tabs would flicker.
func (s *Search) IsBuilding() bool {
	return s.LacksSchedule() || !s.Snapshot.Found && (s.Snapshot.Iterations > 0 || s.Slow())
}

// Restart runs again, with any change to the settings.
func (s *Search) Restart(change func(*engine.Settings)) error { return s.Start(s.changedSetup(change)) }

func (s *Search) changedSetup(change func(*engine.Settings)) Setup {
	setup := s.Setup
	setup.Settings.Parameters = maps.Clone(setup.Settings.Parameters)
	change(&setup.Settings)
	return setup
}

// Load starts on another instance, and keeps as much of the settings as that can take.
func (s *Search) Load(source Source, in *instances.Instance) error {
	if !source.Edited && source.Name != "" {
		s.screen.Preferences.OpenedAs(source.Name, source.Options)
	}
	return s.startAdapted(source, in, engine.Budget{})
}

func (s *Search) startAdapted(source Source, in *instances.Instance, budget engine.Budget) error {
	setup := Setup{Source: source, Instance: in, Settings: s.Settings}
	setup.Settings.Budget = budget
	setup.Settings.Sequence = nil
	var notes []string
	if _, err := objective.NewProblem(in, setup.Settings.Objective); errors.Is(err, objective.ErrNoDueDates) {
		const note = "%s has no due dates, so the objective is now %s (d draws some)."
		notes = append(notes, fmt.Sprintf(note, in.Name, plain.Name(objective.Default(in))))
		setup.Settings.Objective = ""
	}
	if refusal := s.Start(setup); refusal != nil {
		setup.Settings.Method, setup.Settings.Parameters = "", nil
		setup.Settings.Budget = engine.Budget{}
		if err := s.Start(setup); err != nil {
			return refusal
		}
		notes = append(notes, fmt.Sprintf("The method is now %s, because %s.", s.Snapshot.Method.ID, reasonOf(refusal)))
	}
	s.Adaptation = strings.Join(notes, " ")
	s.screen.Say(strings.TrimSpace(s.Adaptation + " " + s.screen.Notice.Text))
	return nil
}

// reasonOf leaves out the remedy of a refusal, which has been taken.
func reasonOf(refusal error) string {
	reason, _, _ := strings.Cut(refusal.Error(), ": use ")
	return reason
}

func (s *Search) refresh(now time.Time) {
	s.Snapshot = s.run.Snapshot()
	if s.Snapshot.State == engine.Done && !s.logged {
		s.logRun()
	}
	s.pace.measure(now, s.Snapshot.Iterations)
	s.followPace()
	s.refreshSteps()
}

func (s *Search) finish() (Source, *engine.Result, error) {
	s.run.Cancel()
	result, err := s.run.Wait()
	return s.Source.repeating(s.Instance), result, err
}

// Chosen gives the best schedule, or the chosen one of the front. Known is as for Timed.
func (s *Search) Chosen(known *objective.Schedule) *objective.Schedule {
	front := s.Snapshot.Front
	return s.Timed(front[engine.Nearest(front, s.Point)].Order, known)
}

// Timed evaluates an order of the present problem. To save the work it gives the known schedule, which may be nil,
// if that is the one.
func (s *Search) Timed(order []int, known *objective.Schedule) *objective.Schedule {
	problem := s.Snapshot.Problem
	for _, schedule := range []*objective.Schedule{s.Snapshot.Best, known} {
		if schedule != nil && schedule.Problem == problem && slices.Equal(schedule.Order(), order) {
			return schedule
		}
	}
	schedule, err := problem.Evaluate(order)
	if err != nil {
		return s.Snapshot.Best
	}
	return schedule
}
