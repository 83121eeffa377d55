package lesson

import (
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// A Kind says how little a job shop's schedule waits. Each kind lies within the one before it.
type Kind int

const (
	SemiActive Kind = iota // nothing can start earlier in the same orders, as holds for all that schedtui times
	Active                 // no operation fits into an earlier gap on its machine
	NonDelay               // no machine is idle while an operation waits for it
)

func (k Kind) String() string {
	return [...]string{SemiActive: "semi-active", Active: "active", NonDelay: "non-delay"}[k]
}

// HasKinds reports whether an instance is a job shop with no constraint but release dates.
func HasKinds(in *instances.Instance) bool {
	return in.Operations != nil && feature.Of(in).Within(feature.JobShop|feature.ReleaseDates)
}

// A Delay is an operation that is ready at a time when its machine stands idle.
type Delay struct {
	Operation objective.Operation
	From      float64
}

// KindOf gives a schedule's narrowest kind, and the delay that keeps it from the next.
func KindOf(s *objective.Schedule) (Kind, Delay) {
	const rounding = 1e-9
	kind, first := NonDelay, Delay{}
	for _, o := range s.Operations() {
		ready, free := readyAt(s, o), 0.0
		for ahead := range s.OnMachine(o.Machine).All() {
			if ahead == o {
				break
			}
			from := max(ready, free)
			gap := ahead.Start - from
			if gap > rounding && gap >= o.End-o.Start-rounding {
				return SemiActive, Delay{Operation: o, From: from}
			}
			if gap > rounding && kind == NonDelay {
				kind, first = Active, Delay{Operation: o, From: from}
			}
			free = ahead.End
		}
	}
	return kind, first
}

func readyAt(s *objective.Schedule, o objective.Operation) float64 {
	if o.Step > 0 {
		return s.OfJob(o.Job).At(o.Step - 1).End
	}
	if release := s.Problem.Instance.Release; release != nil {
		return release[o.Job]
	}
	return 0
}
