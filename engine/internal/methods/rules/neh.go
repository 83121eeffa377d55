package rules

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// NEH inserts the jobs one by one, each at its best place so far.
var NEH = register(&Rule{
	Method: search.Method{
		ID:       "neh",
		Name:     "NEH insertion",
		About:    "Takes the jobs in a priority order, and inserts each at its best place so far.",
		Supports: feature.JobOrder | feature.Workshop,
		Source: `Nawaz, Enscore and Ham, "A heuristic algorithm for the m-machine, ` +
			`n-job flow-shop sequencing problem"`,
		RouteRefusal: "neh builds one job order for all machines, and here each has its own: use mwkr, ig or auto",
		Parameters:   []*search.Parameter{Priority},
		Suits:        flowMakespan,
		Published: []search.Publication{{
			Paper:    search.Motair,
			Settings: search.Always(search.Values{Priority: Priority.Choice("spt")}, search.Effort{}),
		}},
	},
	usesScore: true, build: func(run *search.Run, s *builder) { s.insertBy(priorityRule(run)) },
})

// Priority chooses the order in which NEH takes the jobs.
var Priority = ruleParameter("priority",
	"The order in which jobs are inserted. Auto is lpt for a makespan, edd where due dates count, and otherwise swpt.",
	LPT, SPT, SWPT, EDD, MST, FIFO)

// priorityRule is nil for a random order.
func priorityRule(run *search.Run) *Rule {
	p := run.Problem
	switch choice := run.Int(Priority); {
	case choice >= firstRule:
		return rulesOf[Priority][choice-firstRule]
	case choice == random:
		return nil
	case p.Only(model.Makespan):
		return LPT
	case p.UsesDueDates():
		return EDD
	}
	return SWPT
}

// Insert is NEH on jobs in the given order, a step each. The result is partial if the stage ends first.
func Insert(run *search.Run, order []int) *search.Solution {
	s := newBuilder(run)
	s.insert(order, nil)
	return &s.Solution
}

func (s *builder) insertBy(rule *Rule) {
	if rule == nil {
		s.insert(s.run.RandomOrder(), nil)
		return
	}
	s.insert(rule.Order(s.run), rule)
}

// insert takes the jobs in an order, which may be a rule's.
func (s *builder) insert(order []int, takenBy *Rule) {
	for _, job := range order {
		if !s.step() {
			return
		}
		if !s.explaining() {
			s.run.InsertBest(&s.Solution, job)
			continue
		}
		before := slices.Clone(s.Sequence)
		s.run.InsertBest(&s.Solution, job)
		s.explainInsertion(order, takenBy, before)
	}
	s.evaluated = true
}
