package rearrange

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
)

// These moves are a key's: one place in a direction, −1 or 1.

// AlongMachine swaps an operation with its neighbour on its machine.
func AlongMachine(s *objective.Schedule, o objective.Operation, direction int) (*objective.Schedule, error) {
	in, queue := s.Problem.Instance, s.OnMachine(o.Machine)
	place := Place(queue, o) + direction
	if place < 0 || place >= queue.Len() {
		return nil, fmt.Errorf("%s is %s on %s already", in.Jobs[o.Job], endName(direction), in.Machines[o.Machine])
	}
	return ToPlace(s, o, o.Machine, place)
}

// AlongJob swaps an operation of an open shop with its neighbour in its job.
func AlongJob(s *objective.Schedule, o objective.Operation, direction int) (*objective.Schedule, error) {
	route := s.OfJob(o.Job)
	place := Place(route, o) + direction
	if place < 0 || place >= route.Len() {
		return nil, fmt.Errorf("%s takes this step %s already", s.Problem.Instance.Jobs[o.Job], endName(direction))
	}
	return WithinJob(s, o, place)
}

func endName(direction int) string {
	if direction < 0 {
		return "first"
	}
	return "last"
}

// ToNextMachine goes round the machines that can do an operation, in the order of a chart's lanes.
func ToNextMachine(s *objective.Schedule, o objective.Operation, direction int) (*objective.Schedule, error) {
	in, chart := s.Problem.Instance, gantt.Chart{Schedule: s}
	lanes := chart.Lanes()
	for distance := 1; distance < lanes; distance++ {
		machine := chart.Owner((chart.LaneOf(o) + direction*distance + lanes) % lanes)
		if CanDo(in.Operations[o.Job][o.Step], machine) {
			return ToMachine(s, o, machine)
		}
	}
	return nil, fmt.Errorf("no other machine can do %s: only %s can", Name(in, o), in.Machines[o.Machine])
}
