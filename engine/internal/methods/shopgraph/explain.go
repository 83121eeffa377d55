package shopgraph

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// explain comes before the trial is kept or undone.
func (s *annealer) explain(result outcome, allowance float64) {
	run := s.run
	if result == noMove {
		run.Explain("the operations that were drawn have nowhere to go")
		return
	}
	sum := run.Problem.Sums[0]
	limit := "may lose " + search.Short(allowance/sum.Unit())
	if allowance < 0 {
		limit = "adds work, so must gain " + search.Short(-allowance/sum.Unit())
	}
	var verdict string
	switch result {
	case cyclic:
		verdict = "closes a cycle"
	case givenUp:
		verdict = limit + " · given up, as the critical paths grow too long"
	default:
		from, to := sum.Text(s.trial.before.value), sum.Text(s.value)
		verdict = fmt.Sprintf("%s %s → %s · %s", run.SumName(0), from, to, limit)
	}
	var moved []int
	for _, r := range s.trial.relocated {
		moved = append(moved, evaluate.ListedEntry(s.chosen[r.operation].ID))
	}
	run.Explain(fmt.Sprintf("%s · %s · %s", s.describe(), verdict, search.Verdict(result == made)), moved...)
}

// explain comes before the trial may become the current policy.
func (s *policySearch) explain(isAccepted bool) {
	const named = 5
	run := s.run
	first := run.JobsCell(s.trial.jobs[:min(named, s.N)]...).Text
	if s.N > named {
		first += " …"
	}
	sum := run.Problem.Sums[0]
	run.Explain(fmt.Sprintf("dispatch by the ranks %s · %s %s → %s · %s",
		first, run.SumName(0), sum.Text(s.shown.Vector[0]), sum.Text(s.Vector[0]), search.Verdict(isAccepted)))
}

// describe says where the first operation that moves now stands.
func (s *annealer) describe() string {
	v := s.trial.relocated[0].operation
	place := "first"
	if prev := s.nodes[v].machinePrev; !s.isAnchor(prev) {
		place = "after " + s.run.JobName(s.chosen[prev].Job)
	}
	text := fmt.Sprintf("%s %s on %s", s.run.JobName(s.chosen[v].Job), place, s.run.MachineName(s.chosen[v].Machine))
	if others := len(s.trial.relocated) - 1; others > 0 {
		text += fmt.Sprintf(", and %d more", others)
	}
	return text
}
