package auto

import (
	"github.com/schedtui/schedtui/engine/internal/exact"
	"github.com/schedtui/schedtui/engine/internal/flow"
	"github.com/schedtui/schedtui/engine/internal/front"
	"github.com/schedtui/schedtui/engine/internal/lagrange"
	"github.com/schedtui/schedtui/engine/internal/local"
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/internal/single"
)

func whole(m *search.Method, share float64) part { return part{m.ID, share, m.Search} }

// improve is the best search for the problem, from the best that is known.
func improve(run *search.Run, share float64) part {
	inLaps := func(name string, from func(run *search.Run, start []int)) part {
		return part{name, share, func(run *search.Run) { run.Laps(func() { from(run, run.Incumbent()) }) }}
	}
	switch p := run.Problem; {
	case p.Kind == scaled.Front:
		return whole(front.PLS, share)
	case single.Applies(p) && (run.Thread%2 == 0 || !run.Costs.HasExtremes):
		return inLaps("dynasearch", single.Iterate)
	case run.Thread%2 == 1 && p.N <= 200 && p.M > 1 && !p.HasRelease && len(p.Sums) == 1:
		return inLaps("ig", flow.Iterate)
	}
	return inLaps("sa", func(run *search.Run, start []int) { local.Anneal(run, run.Walk(start)) })
}

// generalPlan has the lead try whichever proof is within reach, while the other threads search.
func generalPlan(run *search.Run) []part {
	p, rest := run.Problem, improve(run, 1)
	if run.Thread == 1 && p.M == 1 && p.N <= 20 && run.Costs.HasExtremes { // it is steadier than the lead's tree
		return []part{improve(run, 0.005), {"dp", 0.7, exact.OverSets}, rest}
	} else if run.Thread > 0 {
		return []part{improve(run, 0.02), rest}
	}
	noLagrange := lagrange.Check(p)
	switch {
	case exact.HasDeadlines(p) && (p.Kind == scaled.Lex || p.N <= 1000):
		return []part{whole(exact.Deadlines, 0.9), rest}
	case exact.IsTardiness(p) && p.N <= 1500:
		return []part{whole(exact.Decomposition, 0.9), rest}
	case noLagrange == nil:
		return []part{whole(exact.Lagrange, 0.9), rest}
	case exact.IsPlainFront(p) && p.N <= 64:
		return []part{whole(exact.DP, 0.7), rest}
	case p.N <= 10:
		return []part{whole(exact.BABDR, 0.8), rest}
	case p.N <= 16 || p.N <= 40 && p.M == 1:
		return []part{whole(exact.BABDR, 0.005), improve(run, 0.02), whole(exact.BABDR, 0.7), rest}
	case single.Applies(p) && !run.Costs.HasExtremes:
		run.Note(noLagrange.Error() + ", so no proof is tried")
	}
	return []part{rest}
}
