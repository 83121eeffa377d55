package rules

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Multifit treats identical machines as bins, and looks for the least size of bin that holds the jobs.
var Multifit = register(&Rule{
	Method: search.Method{
		ID:   "multifit",
		Name: "MULTIFIT",
		About: "Bisects on a deadline: the jobs, longest first, " +
			"each go to the first machine that can still end them by it.",
		Supports: feature.IdenticalMachines,
		Source:   `Coffman, Garey and Johnson, "An application of bin-packing to multiprocessor scheduling"`,
		Refusal:  "multifit shares jobs among parallel machines, and this shop has none: use lpt or neh",
		RouteRefusal: "multifit packs jobs like bins, so it needs identical parallel machines and no release dates: " +
			"use lpt or auto",
	},
	guarantee: func(*search.Problem) string { return "MULTIFIT's makespan is at most 13/11 of the optimum (Yue)" },
	build:     multifit,
})

// identicalMakespan is P||Cmax.
func identicalMakespan(p *search.Problem) bool {
	return p.Features.Within(feature.IdenticalMachines) && p.Only(model.Makespan)
}

// grahamsRatio is 4/3 − 1/(3m).
func grahamsRatio(p *search.Problem) string {
	m := len(p.Operations[0].Alternatives)
	return fmt.Sprintf("LPT's makespan is at most 4/3 − 1/(3m) of the optimum, here %d/%d (Graham)", 4*m-1, 3*m)
}

func multifit(run *search.Run, s *builder) {
	p := run.Problem
	machines := int64(len(p.Operations[0].Alternatives))
	longestFirst := p.OrderBy(func(job int) int64 { return -p.Work[job] })
	low := max(slices.Max(p.Work), (p.TotalWork()+machines-1)/machines)
	high := 2 * low // first fit always meets this
	s.decisions = bits.Len64(uint64(high-low)) + 1
	for low < high || len(s.Sequence) == 0 {
		s.step()
		run.Count(0, len(p.Alternatives))
		deadline := low + (high-low)/2
		packed := firstFit(p, longestFirst, deadline)
		if s.explaining() {
			s.explainPacking(packed, longestFirst, low, deadline, high)
		}
		if packed.Complete() {
			high = deadline
			s.Sequence = evaluate.Listed(packed.Order)
			if s.stepping { // a whole schedule on show needs its value
				s.Vector = p.NewEvaluator().Evaluate(s.Sequence)
			}
		} else {
			low = deadline + 1
		}
	}
}

// firstFit gives each job to the first machine that ends it by the deadline. It stops at a job that fits on none.
func firstFit(p *search.Problem, jobs []int, deadline int64) *evaluate.Partial {
	packed := evaluate.NewPartial(p.Shop)
	for _, job := range jobs {
		alternatives := p.Operations[job].Alternatives
		i := slices.IndexFunc(alternatives, func(a model.Alternative) bool { return packed.End(&a) <= deadline })
		if i < 0 {
			break
		}
		packed.Place(&alternatives[i])
	}
	return packed
}
