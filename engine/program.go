package engine

import (
	"errors"

	"github.com/schedtui/schedtui/engine/internal/methods/program"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/process"
)

// errNoCommand is what keeps a file from starting a program: settings that were read from one have no command.
var errNoCommand = errors.New("the method program needs a command, and no file keeps one: " +
	"give it with --program, as in --program 'python3 mine.py'")

// commandOf gives the words of the settings' command. It is nil for a method that takes none.
func commandOf(method *search.Method, settings Settings) ([]string, error) {
	switch {
	case !method.External:
		return nil, nil
	case settings.Program == "":
		return nil, errNoCommand
	}
	return process.Split(settings.Program)
}

// takeCommand lets a run start its program, if its method is one. A reopened run never comes here.
func (r *Run) takeCommand(settings Settings) error {
	command, err := commandOf(r.plan.Method, settings)
	if command == nil {
		return err
	}
	r.program = settings.Program
	r.plan.Method = program.For(program.Task{
		Command: command, Problem: r.problem, Seed: r.plan.Seed, Time: r.plan.Budget.Time,
	})
	return process.Find(command[0])
}

// lacksSchedule reports whether a program has given none. Nothing then stands in for its result.
func (r *Run) lacksSchedule(frame *search.Frame) bool { return r.method.External && frame.Version == 0 }
