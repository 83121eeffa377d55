package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/suggest"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/worktime"
	"github.com/schedtui/schedtui/ui"
)

// A start is what the schedule flags make of an instance.
type start struct {
	instance  *instances.Instance // with the locks that they set or release
	objective string              // that of the flags, or else of a saved run that is gone on from
	// schedule is nil if they give none. Its own objective may be another.
	schedule *objective.Schedule
	former   *schedulefile.Former // nil unless the schedule was carried over from it
	notes    []string
}

// open reads an instance for apply. Under --keep-until that sees to --first, as a job may go first if what it waits
// for is kept.
func (f *scheduleFlags) open(source ui.Source) (*instances.Instance, error) {
	read := readFlags{options: source.Options}
	if f.keepUntil != "" {
		read.options.First = ""
	}
	return read.open(source.Name)
}

// apply takes an instance that open read from a source, and the objective of the flags.
func (f *scheduleFlags) apply(source ui.Source, in *instances.Instance, expression string) (*start, error) {
	if err := f.check(); err != nil {
		return nil, err
	}
	s := &start{instance: in, objective: expression}
	if f.unlock {
		s.unlock(source.Options)
	}
	data, path, err := f.load(source.Name)
	if err != nil {
		return nil, err
	}
	if f.sequence == "" && path == "" {
		return s, nil
	}
	if f.takesSavedRun() || f.keepUntil != "" {
		s.objective = cmp.Or(expression, savedObjective(data))
	}
	problem, err := s.timingProblem()
	switch {
	case err != nil:
	case f.sequence != "":
		err = s.readSequence(f.sequence, problem)
	case f.keepUntil != "" || f.takesSavedRun() && s.instance.HasConstraints():
		err = s.readFormer(data, path, f, problem)
	default:
		err = s.readFile(data, path, f, problem)
	}
	if err == nil && s.former != nil {
		err = s.carryOver(f.keepUntil, source.Options.First)
	}
	return s, badInput(withDueHint(err))
}

// unlock leaves only what --first has just locked.
func (s *start) unlock(options instances.ReadOptions) {
	var locks instances.Locks
	if options.First != "" {
		locks.First = s.instance.Locks.First
	}
	if s.instance.Locks.IsZero() {
		s.notes = append(s.notes, s.instance.Name+" has no locks to release")
	}
	s.instance = s.instance.Clone()
	s.instance.Locks = locks
}

// timingProblem serves where only orders and times matter. An objective changes those only under --idle.
func (s *start) timingProblem() (*objective.Problem, error) {
	if s.instance.Idle {
		return objective.NewProblem(s.instance, s.objective)
	}
	return objective.NewProblem(s.instance, "Cmax")
}

func (s *start) readSequence(text string, problem *objective.Problem) error {
	reading, err := schedulefile.ReadSequence(text, problem)
	s.schedule = reading.Schedule
	s.notes = append(s.notes, reading.Notes...)
	return err
}

func (s *start) readFile(data []byte, path string, f *scheduleFlags, problem *objective.Problem) error {
	reading, err := schedulefile.Read(data, problem, f.point)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	s.schedule = reading.Schedule
	s.noteReading(f, path, reading.Which, reading.Notes)
	return nil
}

func (s *start) noteReading(f *scheduleFlags, path, which string, notes []string) {
	verb := "took "
	if f.goOn {
		verb = "going on from "
	}
	if which != "" {
		s.notes = append(s.notes, verb+which+" in "+path)
	}
	s.notes = append(s.notes, notes...)
}

func (s *start) readFormer(data []byte, path string, f *scheduleFlags, problem *objective.Problem) (err error) {
	own, err := savedProblem(data)
	if err == nil {
		s.former, err = schedulefile.ReadFormer(data, own, problem, f.point)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	s.noteReading(f, path, s.former.Which, s.former.Notes)
	return nil
}

// carryOver fits the former plan to the instance as it is now, and locks as much as the flags of these names ask.
func (s *start) carryOver(keepUntil, first string) error {
	if keepUntil != "" {
		if err := s.keepUntil(keepUntil); err != nil {
			return fmt.Errorf("--keep-until: %w", err)
		}
		if err := s.keepFirst(first); err != nil {
			return fmt.Errorf("--first: %w", err)
		}
	}
	problem, err := s.timingProblem()
	if err != nil {
		return err
	}
	s.schedule, err = s.former.CarryOver(problem)
	return err
}

// keepFirst changes the copy of the instance that keepUntil has made.
func (s *start) keepFirst(names string) error {
	var first []int
	for _, name := range words.SplitCommaList(names) {
		job, err := findJob(s.instance, name)
		if err != nil {
			return err
		}
		first = append(first, job)
	}
	if first != nil {
		s.instance.Locks.First = first
	}
	return nil
}

func findJob(in *instances.Instance, name string) (int, error) {
	job := slices.Index(in.Jobs, name)
	if job < 0 {
		return 0, fmt.Errorf("%s has no job %.40q; the nearest is %q", in.Name, name, suggest.Nearest(name, in.Jobs))
	}
	return job, nil
}

func (s *start) keepUntil(text string) error {
	calendar := s.instance.Calendar
	until, err := s.instance.ParseTime(text)
	switch end := s.former.Schedule.Makespan(); {
	case err != nil:
		return err
	case until < 0:
		return fmt.Errorf("%.40q is before the plan begins; give %s or later", text, plain.Moment(0, calendar))
	case until >= end:
		s.notes = append(s.notes, "the former plan ends at "+plain.Moment(end, calendar)+", so all of it is kept")
	}
	s.instance = s.former.KeptUntil(s.instance, worktime.Exact(until))
	return nil
}

// into gives settings that begin here. A method that builds its own schedule still keeps to the locks of a former plan.
func (s *start) into(settings engine.Settings) engine.Settings {
	settings.Objective = s.objective
	method, _ := engine.FindMethod(settings.Method) // the run refuses an unknown one
	if s.schedule != nil && (method.Starts || s.former == nil) {
		settings.Sequence = s.schedule.Order()
	}
	return settings
}
