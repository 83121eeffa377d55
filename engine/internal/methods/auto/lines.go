package auto

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/tour"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

func isTour(p *search.Problem) bool { return p.IsConstrained() && tour.Applies(p) }

// tourPlan leaves some of the work to the general plan where jobs share families, as the assignment then bounds little
// and most short arcs stay within a family.
func tourPlan(run *search.Run) []part {
	p := run.Problem
	tours := func(share float64) part { return part{name: tour.Method.ID, share: share, search: tour.Solve} }
	switch {
	case p.Features.Has(feature.Setups) && exact.IsSmallShop(p) && run.Thread == 0:
		const steps = 5000
		return append([]part{forSteps(steps, tours(0.2))}, shopPlan(run)...)
	case sharesFamilies(p) && (run.Thread%2 == 1 || run.Threads == 1):
		return []part{tours(0.3), improve(run, 1)}
	}
	return []part{tours(1)}
}

func sharesFamilies(p *search.Problem) bool {
	for job, first := range p.JobFamilies {
		if first != job {
			return true
		}
	}
	return false
}

// fitsProfiles leaves out the shops in which the narrowest beam would take seconds.
func fitsProfiles(p *search.Problem) bool {
	const mostOperations = 1e9
	return evaluate.HasProfiles(p.Problem) && float64(p.N)*float64(p.N)*float64(p.M) <= mostOperations
}

// profilePlan is for blocking and set-ups. The shares were tuned on generated instances.
func profilePlan(run *search.Run) []part {
	n := run.Problem.N
	switch {
	case exact.IsSmallShop(run.Problem) && run.Thread == 0:
		return shopPlan(run)
	case n <= 30 || n <= 70 && run.Thread%2 == 0:
		return []part{beam(0.05, run.Thread), ig(1)}
	case n <= 70:
		return []part{beam(0.4, run.Thread), ig(1)}
	}
	return []part{beam(0.85, run.Thread), ig(1)}
}
