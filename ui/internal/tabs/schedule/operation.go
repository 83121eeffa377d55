package schedule

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/rearrange"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/typed"
)

// In a shop with routes it is one operation that moves by hand, and not its whole job.

// adopt makes the outcome of a move the schedule by hand.
func (s *Tab) adopt(moved *objective.Schedule, err error) error {
	if err != nil {
		return err
	}
	s.checkpoint()
	s.edits.Arrange(moved.Order())
	s.followCursor()
	return nil
}

func (s *Tab) moveAlongMachine(direction int) {
	s.screen.Report(s.adopt(rearrange.AlongMachine(s.schedule, s.operation(), direction)))
}

func (s *Tab) moveWithinJob(direction int) {
	s.screen.Report(s.adopt(rearrange.AlongJob(s.schedule, s.operation(), direction)))
}

func (s *Tab) moveToNextMachine(direction int) {
	s.screen.Report(s.adopt(rearrange.ToNextMachine(s.schedule, s.operation(), direction)))
}

func (s *Tab) askMachineAndPlace() {
	s.edits.Freeze(s.schedule)
	in, o := s.schedule.Problem.Instance, s.operation()
	help := fmt.Sprintf("A place on its machine, another machine, or both with a comma between. %s can do it.",
		rearrange.AbleMachines(in, o))
	now := fmt.Sprint(in.Machines[o.Machine], ", ", rearrange.Place(s.schedule.OnMachine(o.Machine), o)+1)
	dialog.Prompt(s.screen, "Move "+rearrange.Name(in, o), help, now, func(text string) error {
		return s.adopt(movedAsTyped(s.schedule, o, strings.TrimSpace(text)))
	})
}

// movedAsTyped reads "3", "Lathe" or "Lathe, 3".
func movedAsTyped(s *objective.Schedule, o objective.Operation, text string) (*objective.Schedule, error) {
	in := s.Problem.Instance
	name, placeText := text, ""
	if _, err := strconv.Atoi(text); err == nil {
		name, placeText = in.Machines[o.Machine], text
	} else if comma := strings.LastIndex(text, ","); comma >= 0 && typed.IndexOf(in.Machines, text) < 0 {
		name, placeText = strings.TrimSpace(text[:comma]), strings.TrimSpace(text[comma+1:])
	}
	machine := typed.IndexOf(in.Machines, name)
	switch {
	case name == "":
		return nil, errors.New("write a place or a machine")
	case machine < 0:
		return nil, typed.Unknown("machine", in.Machines, name)
	case placeText == "":
		return rearrange.ToMachine(s, o, machine)
	}
	places := s.OnMachine(machine).Len()
	if machine != o.Machine {
		places++
	}
	place, err := strconv.Atoi(placeText)
	if err != nil || place < 1 || place > places {
		return nil, fmt.Errorf("write a place on %s from 1 to %d", in.Machines[machine], places)
	}
	return rearrange.ToPlace(s, o, machine, place-1)
}

// A drag is one edit to undo, however far it goes.
type drag struct {
	grip  pane.OperationGrip
	moved bool // the schedule by hand is the drag's
}

func (s *Tab) takeOperation(o objective.Operation) {
	s.drag.moved = false
	s.pointAt(o)
}

// dropOperation puts the schedule back as it was while the pointer is over a place that is refused.
func (s *Tab) dropOperation(d pane.Drop) {
	moved, err := d.Outcome()
	s.screen.Say("")
	s.screen.Report(err)
	switch {
	case moved != nil:
		if !s.drag.moved {
			s.checkpoint()
		}
		s.edits.Arrange(moved.Order())
	case s.drag.moved:
		s.edits.Revert()
		s.before = nil
	}
	s.drag.moved = moved != nil
}
