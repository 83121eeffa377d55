package exact

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/heap"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Deadlines trades total completion time against maximum tardiness, in polynomial time.
var Deadlines = &search.Method{
	ID:       "deadlines",
	Name:     "Smith's backward rule",
	Family:   search.Exact,
	Supports: feature.OneMachine,
	About: "Puts last the longest job that keeps within a limit on lateness. " +
		"Each tighter limit gives the next point of the front.",
	Source:       `Van Wassenhove and Gelders, "Solving a bicriterion scheduling problem"`,
	Length:       search.Exhaustive,
	IgnoresScore: true,
	Budget:       proofBudget,
	Suits:        HasDeadlines,
	Refusal:      deadlinesRefusal,
	Check: func(p *search.Problem, _ search.Values) error {
		if !HasDeadlines(p) {
			return errors.New(deadlinesRefusal)
		}
		return nil
	},
	Search: tighten,
}

const deadlinesRefusal = "deadlines needs one machine, no release dates, " +
	"and sumC with Tmax or Lmax as a front or a priority order: use auto"

func indexOfSum(p *search.Problem, aggregate model.Aggregate, measures ...model.Measure) int {
	return slices.IndexFunc(p.Sums, func(s model.Sum) bool {
		return len(s.Terms) == 1 && s.Terms[0].Aggregate == aggregate && slices.Contains(measures, s.Terms[0].Measure)
	})
}

// HasDeadlines reports whether Deadlines applies.
func HasDeadlines(p *search.Problem) bool {
	if !p.Features.Within(feature.OneMachine) || len(p.Sums) != 2 {
		return false
	}
	return indexOfSum(p, model.Total, model.C, model.F) >= 0 && indexOfSum(p, model.Max, model.T, model.L) >= 0
}

func tighten(run *search.Run) {
	p := run.Problem
	k := indexOfSum(run.Problem, model.Max, model.T, model.L)
	s := &search.Solution{Sequence: rules.EDD.Order(run)}
	run.Evaluate(s)
	run.Follow(s)
	factor := p.Sums[k].Terms[0].Factor
	byDue := slices.Clone(s.Sequence)
	limit := int64(math.MaxInt64)
	least := s.Vector[k] / factor
	if p.Kind == model.Lex && k == 0 {
		limit = least
	}
	for limit >= least {
		if !run.Step() {
			return
		}
		run.Count(0, 100*p.N)
		s.Sequence = backward(p, byDue, limit)
		run.Evaluate(s)
		if run.Explaining() {
			explainBackward(run, s, limit)
		}
		limit = s.Vector[k]/factor - 1
		if p.Kind == model.Lex {
			break
		}
	}
	run.Note("Smith's backward rule gives the least total completion time for each limit on lateness")
	run.Prove()
}

// backward needs a limit that the order by due date keeps.
func backward(p *search.Problem, byDue []int, limit int64) []int {
	sequence := make([]int, p.N)
	end := p.TotalWork()
	ready := heap.Heap[int]{
		Before: func(a, b int) bool { return cmp.Or(cmp.Compare(p.P[a], p.P[b]), cmp.Compare(p.Due[a], p.Due[b])) > 0 },
	}
	last := p.N - 1 // of the jobs by due date, the last that is not yet ready
	for place := p.N - 1; place >= 0; place-- {
		for ; last >= 0 && end-p.Due[byDue[last]] <= limit; last-- {
			ready.Push(byDue[last])
		}
		sequence[place] = ready.Pop()
		end -= p.P[sequence[place]]
	}
	return sequence
}
