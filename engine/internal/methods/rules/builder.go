package rules

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A builder holds the sequence that a rule is building: of jobs or, in a shop with routes, a listed one.
type builder struct {
	search.Solution
	run       *search.Run
	priority  func(*search.Run) priority // of the rule, by which next explains itself
	stepping  bool
	steps     int
	decisions int // how many steps there will be
	evaluated bool
}

// newBuilder shows the sequence as it grows, one decision a step.
func newBuilder(run *search.Run) *builder {
	return &builder{run: run, stepping: true, decisions: taskCount(run.Problem) - len(run.Problem.Kept)}
}

// taskCount gives how many things a rule puts in order: operations or, with one job order, jobs.
func taskCount(p *search.Problem) int {
	if p.HasRoutes() {
		return len(p.Operations)
	}
	return p.N
}

// step comes before each decision. Only a method of which the rule is a part can find it false.
func (s *builder) step() bool {
	const operationsADecision = 200
	s.run.Count(0, operationsADecision)
	if !s.stepping {
		return true
	}
	s.steps++
	s.run.Done(min(float64(s.steps)/float64(s.decisions), 1))
	if !s.run.Step() {
		return false
	}
	s.run.Follow(&s.Solution) // no sooner, or the last step of an earlier sequence would lose its chart
	return true
}

func (s *builder) explaining() bool { return s.stepping && s.run.Explaining() }

// next is a step that appends the job that the rule's priority ranks first.
func (s *builder) next(job int) {
	s.step()
	s.Sequence = append(s.Sequence, job)
	if s.explaining() {
		s.explainNext(job)
	}
}

// add appends an operation on one of its machines.
func (s *builder) add(a *model.Alternative) {
	s.Sequence = append(s.Sequence, evaluate.ListedEntry(a.ID))
}
