package carlier

import (
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A Goal is an objective that is a last delivery: the makespan, or the maximum lateness or tardiness.
type Goal struct {
	problem *search.Problem
	term    model.Term
}

// GoalOf reports whether the problem's objective is a Goal.
func GoalOf(p *search.Problem) (Goal, bool) {
	if len(p.Sums[0].Terms) == 0 { // sumS, without set-ups
		return Goal{}, false
	}
	term := p.Sums[0].Terms[0]
	isDelivery := term.Measure == model.C || term.Measure == model.L || term.Measure == model.T
	return Goal{problem: p, term: term}, isDelivery && term.Aggregate == model.Max && p.Only(term.Criterion)
}

// Tail is what follows a job's completion.
func (g Goal) Tail(job int) int64 {
	if g.term.Measure == model.C {
		return 0
	}
	return -g.problem.Due[job]
}

// Value gives the objective's value for a last delivery.
func (g Goal) Value(delivery int64) int64 {
	if g.term.Measure == model.T {
		delivery = max(delivery, 0)
	}
	return g.term.Factor * delivery
}

// Describe writes a last delivery for an explanation.
func (g Goal) Describe(delivery int64) string {
	number := model.Sum{Places: g.problem.TimePlaces}.Text(delivery)
	if g.term.Measure == model.C {
		return "makespan " + number
	}
	return "lateness " + number
}
