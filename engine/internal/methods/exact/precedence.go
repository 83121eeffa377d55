package exact

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// precedence is Emmons's rule: a job that is no longer, due no later and no lighter than another may come first.
//
// Swapping such a pair into order on one machine finishes the jobs between no later, and the second of the
// pair when the first did. So it cannot raise Cmax, Lmax, Tmax, or a total of c·C + t·T with c and t no smaller
// for the first. Earliness is d − C + T, so it counts as such a total while its rate is no more than that of C.
// The rule loses optima for late jobs, late work, other earliness and release dates.
type precedence struct {
	shop  *model.Shop
	rates [][]evaluate.Rate
}

// newPrecedence returns nil where the rule is not proved.
func newPrecedence(p *search.Problem, costs *evaluate.Costs) *precedence {
	if !p.Features.Within(feature.OneMachine) {
		return nil
	}
	for k, sum := range p.Sums {
		for _, term := range sum.Terms {
			if swapCanRaise(term.Criterion) {
				return nil
			}
		}
		for _, rate := range costs.Rates[k] {
			if rate.U != 0 || rate.V != 0 || rate.E > rate.C {
				return nil
			}
		}
	}
	return &precedence{shop: p.Shop, rates: costs.Rates}
}

// swapCanRaise reports whether the criterion is a maximum that the rule's swap can make worse.
func swapCanRaise(c model.Criterion) bool {
	if c.Aggregate == model.Max {
		return c.Measure == model.E || c.Measure == model.V
	}
	return c.Aggregate == model.Range
}

// blocks reports whether some free job must come before this one. Of jobs that are alike, the first listed does.
func (r *precedence) blocks(job int, placed []bool) bool {
	_, found := r.leader(job, placed)
	return found
}

// leader finds such a job.
func (r *precedence) leader(job int, placed []bool) (leader int, found bool) {
	for other, done := range placed {
		if done || other == job || !r.mayLead(other, job) {
			continue
		}
		if other < job || !r.mayLead(job, other) {
			return other, true
		}
	}
	return 0, false
}

func (r *precedence) mayLead(i, j int) bool {
	if r.shop.P[i] > r.shop.P[j] || r.shop.Due[i] > r.shop.Due[j] {
		return false
	}
	for _, rates := range r.rates {
		if rates != nil && isLighter(&rates[i], &rates[j]) {
			return false
		}
	}
	return true
}

// isLighter reports whether a pays less than b for completion time or for tardiness, with earliness as d − C + T.
func isLighter(a, b *evaluate.Rate) bool { return a.C-a.E < b.C-b.E || a.T+a.E < b.T+b.E }
