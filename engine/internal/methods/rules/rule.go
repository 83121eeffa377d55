// Package rules holds the dispatching rules and constructive heuristics, and the starting sequences
// that searches take from them. On a flow shop a rule takes a job's total time as its p. In a shop with routes it ranks
// the operations in each machine's queue. Ties keep the input order.
package rules

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// A Rule builds one sequence, a decision at a time.
type Rule struct {
	search.Method
	needsDueDates bool
	theorems      []theorem
	usesScore     bool // it follows the objective
	build         func(run *search.Run, s *builder)
	// priority, if set, takes the place of build in a shop with routes, and under constraints other than buildsUnder.
	priority    func(*search.Run) priority
	buildsUnder feature.Set
	// fits, if set, says why the rule cannot run on a shop of a class that it supports.
	fits func(*search.Problem) error
	// madeFor, if set, is the only criterion that the rule is any good for, in words and as it is typed.
	madeFor string
	// guarantee, if set, gives its worst case for the makespan on identical machines.
	guarantee func(*search.Problem) string
}

// A theorem says that the rule is optimal for a criterion, in problems that have only the supported features.
type theorem struct {
	criterion model.Criterion
	supports  feature.Set
	machines  int // if set, it holds for just so many
	text      string
}

func (t theorem) holds(p *search.Problem) bool {
	if !p.Features.Within(t.supports) || !p.Only(t.criterion) {
		return false
	}
	return t.machines == 0 || t.machines == p.M
}

// register fills in what all rules share.
func register(r *Rule) *Rule {
	r.Family = search.Rules
	r.Length = search.Finite
	r.Search = r.search
	r.IgnoresScore = !r.usesScore
	r.Check = func(p *search.Problem, _ search.Values) error { return r.applies(p) }
	if r.Refusal == "" && r.Supports&feature.OneMachine == 0 {
		r.Refusal = r.ID + " needs two machines or more, and the instance has one: use spt or neh"
	}
	if r.Supports == inStages {
		r.RouteRefusal = r.ID + " is for a flow shop, plain or hybrid, whose jobs all pass the same stages: " +
			"use mwkr or auto"
	}
	if r.priority != nil {
		r.Parameters = append(r.Parameters, scheduleKind)
		r.Dormancies = append(r.Dormancies, search.Dormancy{
			Parameters: []*search.Parameter{scheduleKind},
			On:         func(p *search.Problem) bool { return !p.HasRoutes() },
			Until:      "the shop has routes or a choice of machines",
		})
	}
	if r.madeFor != "" {
		r.Warn = r.warnOfAnotherObjective
	}
	if r.Suits == nil {
		r.Suits = func(p *search.Problem) bool { return r.theorem(p) != "" || r.hasGuarantee(p) }
	}
	return r
}

func (r *Rule) warnOfAnotherObjective(p *search.Problem) string {
	if p.Uses(r.theorems[0].criterion.Measure) {
		return ""
	}
	return fmt.Sprintf("%s is made for another objective: choose %s", r.ID, r.madeFor)
}

func (r *Rule) applies(p *search.Problem) error {
	if err := r.CheckFeatures(p); err != nil {
		return err
	}
	if r.needsDueDates && !p.HasDue {
		return noDueDates(r.ID, p)
	}
	if r.fits != nil {
		return r.fits(p)
	}
	return nil
}

func noDueDates(id string, p *search.Problem) error {
	instead := "spt or neh"
	if p.HasRoutes() {
		instead = "spt or mwkr"
	}
	return fmt.Errorf("%s needs due dates, and the instance has none: use %s, or generate due dates", id, instead)
}

func (r *Rule) hasGuarantee(p *search.Problem) bool {
	return r.guarantee != nil && identicalMakespan(p)
}

func (r *Rule) supports(run *search.Run) bool { return run.Problem.Features.Within(r.Supports) }

func (r *Rule) theorem(p *search.Problem) string {
	i := slices.IndexFunc(r.theorems, func(t theorem) bool { return t.holds(p) })
	if i < 0 || r.fits != nil && r.fits(p) != nil {
		return ""
	}
	return r.theorems[i].text
}

// Order gives the rule's sequence as items, at once, taking no steps. The rule must support the problem.
// In a shop with routes the items may stand for another schedule, so the rule's own is offered first.
func (r *Rule) Order(run *search.Run) []int {
	sequence := r.sequence(run)
	if !run.Problem.HasRoutes() {
		return sequence
	}
	run.Evaluate(&search.Solution{Sequence: sequence})
	return run.Items(sequence)
}

// sequence gives the rule's exact schedule, which is a listed sequence in a shop with routes.
func (r *Rule) sequence(run *search.Run) []int {
	s := builder{run: run}
	r.construct(&s)
	return s.Sequence
}

func (r *Rule) construct(s *builder) {
	p := s.run.Problem
	switch {
	case r.priority == nil || p.Features.Within(feature.JobOrder|r.buildsUnder):
		r.build(s.run, s)
	case p.HasRoutes():
		dispatchOperations(s, r.priority(s.run))
	default:
		dispatchJobs(s, r.priority(s.run))
	}
}

// OrderOrRandom is Order for a general method, which starts at random where the rule does not support the problem.
func (r *Rule) OrderOrRandom(run *search.Run) []int {
	if !r.supports(run) {
		return run.RandomOrder()
	}
	return r.Order(run)
}

func (r *Rule) search(run *search.Run) {
	s := newBuilder(run)
	s.priority = r.priority
	run.ToTheEnd(func() { r.construct(s) })
	if !s.evaluated {
		run.Follow(nil) // until it has its value
		run.Evaluate(&s.Solution)
		run.Follow(&s.Solution)
	}
	if r.hasGuarantee(run.Problem) {
		run.Note(r.guarantee(run.Problem))
	}
	if text := r.theorem(run.Problem); text != "" {
		run.Note(text)
		run.Prove()
	}
}
