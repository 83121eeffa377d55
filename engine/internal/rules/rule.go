// Package rules holds the dispatching rules and constructive heuristics, and the starting sequences
// that searches take from them. On a flow shop a rule takes a job's total time as its p. Ties keep the input order.
package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A Rule builds one sequence, a decision at a time.
type Rule struct {
	search.Method
	needs    need
	theorems []theorem
	steered  bool // it follows the objective
	build    func(run *search.Run, s *sheet)
}

// A sheet holds the sequence that a rule is building.
type sheet struct {
	search.Solution
	run      *search.Run
	stepping bool
	steps    int
	priced   bool
}

// step comes before each decision. Only a method of which the rule is a part can find it false.
func (s *sheet) step() bool {
	if s.steps++; s.stepping && s.run.Method.Length == search.Finite {
		s.run.Done(float64(s.steps) / float64(s.run.Problem.N))
	}
	return !s.stepping || s.run.Step()
}

// explain gives the reason for a decision. Its format has a verb for the job and one for the number.
func (s *sheet) explain(format string, job int, number float64) {
	if s.stepping && s.run.Explaining() {
		s.run.Explain(fmt.Sprintf(format, s.run.Names[job], search.Short(number)), job)
	}
}

// next is a step that appends a job.
func (s *sheet) next(format string, job int, number float64) {
	s.step()
	s.Sequence = append(s.Sequence, job)
	s.explain(format, job, number)
}

// A need is what a rule cannot do without.
type need int

const (
	nothing need = iota
	dueDates
	flowShop
)

// A theorem says that the rule is optimal for a criterion, on so many machines.
type theorem struct {
	criterion scaled.Criterion
	machines  int
	released  bool // it holds with release dates too
	text      string
}

func (t theorem) holds(p *scaled.Problem) bool {
	return p.Only(t.criterion) && p.M == t.machines && (t.released || !p.HasRelease)
}

// register fills in what all rules share.
func register(r *Rule) *Rule {
	r.Family, r.Length, r.Search = search.Rules, search.Finite, r.search
	r.Unsteered = !r.steered
	r.Check = func(p *scaled.Problem, _ search.Values) error { return r.applies(p) }
	if r.Suits == nil {
		r.Suits = func(p *scaled.Problem) bool { return r.theorem(p) != "" }
	}
	return r
}

func (r *Rule) applies(p *scaled.Problem) error {
	switch {
	case r.needs == dueDates && !p.HasDue:
		return fmt.Errorf("%s needs due dates, and the instance has none: use spt or neh, or generate due dates", r.ID)
	case r.needs == flowShop && p.M == 1:
		return fmt.Errorf("%s needs two machines or more, and the instance has one: use spt or neh", r.ID)
	}
	return nil
}

func (r *Rule) theorem(p *scaled.Problem) string {
	if i := slices.IndexFunc(r.theorems, func(t theorem) bool { return t.holds(p) }); i >= 0 {
		return r.theorems[i].text
	}
	return ""
}

// Order gives the rule's sequence at once, taking no steps.
func (r *Rule) Order(run *search.Run) []int {
	s := sheet{run: run}
	r.build(run, &s)
	return s.Sequence
}

func (r *Rule) search(run *search.Run) {
	s := newSheet(run)
	run.ToTheEnd(func() { r.build(run, s) })
	if !s.priced {
		run.Follow(nil) // until it has its price
		run.Price(&s.Solution)
		run.Follow(&s.Solution)
	}
	if text := r.theorem(run.Problem); text != "" {
		run.Note(text)
		run.Prove()
	}
}

// newSheet shows the sequence as it grows, one decision a step.
func newSheet(run *search.Run) *sheet {
	s := &sheet{run: run, stepping: true}
	run.Follow(&s.Solution)
	return s
}

// inUnits gives a time as the user knows it.
func inUnits(p *scaled.Problem, time int64) float64 { return float64(time) / math.Pow10(p.TimePlaces) }
