package rules

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// The rules that look at set-ups.
var (
	ATCS = register(&Rule{
		Method: search.Method{
			ID:       "atcs",
			Name:     "Tardiness cost with set-ups",
			About:    "Next is the job with the most weight per time, discounted by its slack and by its set-up.",
			Supports: everyShop,
			Source: `Lee, Bhaskaran and Pinedo, "A heuristic to minimize the total weighted tardiness ` +
				`with sequence-dependent setups"`,
			Parameters: []*search.Parameter{dueLookAhead, setupLookAhead},
			Dormancies: []search.Dormancy{{
				Parameters: []*search.Parameter{setupLookAhead},
				On:         func(p *search.Problem) bool { return !hasSetups(p) },
				Until:      "the shop has set-up times",
			}},
			Suits: func(p *search.Problem) bool { return hasSetups(p) && p.Uses(model.T) },
		},
		needsDueDates: true,
		build: func(run *search.Run, s *builder) {
			byTardinessCost(run, s, run.FloatOr(dueLookAhead, estimate(run).dueLookAhead()))
		},
		priority: greatestCostWithSetup,
	})
	SST = register(&Rule{
		Method: search.Method{
			ID:   "sst",
			Name: "Shortest set-up first",
			About: "Next is the job with the shortest set-up. " +
				"A tie goes to the earliest due date or, with none, to the shortest time.",
			Supports: everyShop,
			Source:   pinedo,
			Suits:    func(p *search.Problem) bool { return hasSetups(p) && (p.Uses(model.S) || p.Only(model.Makespan)) },
		},
		build:    func(run *search.Run, s *builder) { tieBreaker(run.Problem).build(run, s) },
		priority: shortestSetup,
	})

	dueLookAhead = &search.Parameter{
		Name: "look-ahead", Label: "look-ahead", Default: search.Auto, Min: 0.01, Max: 100, Scale: search.Log, Fixed: true,
		Help: "K1: slack is measured in K1 mean processing times. Auto follows from the range of the due dates.",
	}
	setupLookAhead = &search.Parameter{
		Name: "setup-scale", Label: "set-up K", Default: search.Auto, Min: 0.01, Max: 100, Scale: search.Log, Fixed: true,
		Help: "K2: a set-up is measured in K2 mean set-ups, so small avoids them more. " +
			"Auto follows from how tight the due dates are, and how long the set-ups.",
	}
)

func hasSetups(p *search.Problem) bool { return p.Features.Has(feature.Setups) }

func tieBreaker(p *search.Problem) *Rule {
	if p.HasDue {
		return EDD
	}
	return SPT
}

func shortestSetup(run *search.Run) priority {
	p := run.Problem
	ranking := tieBreaker(p).priority(run)
	if hasSetups(p) {
		onTies := ranking.rationale
		ranking.withSetup = func(_ float64, setup int64) float64 { return float64(setup) }
		ranking.rationale = func() rationale { return onTies().afterShortestSetup(p) }
	}
	return ranking
}

// greatestCostWithSetup is the apparent tardiness cost times exp(−s / (K2·s̄)), by its negated logarithm.
func greatestCostWithSetup(run *search.Run) priority {
	f := estimate(run)
	ranking := tardinessCost(run, run.FloatOr(dueLookAhead, f.dueLookAhead()))
	if hasSetups(run.Problem) {
		k := run.FloatOr(setupLookAhead, f.setupLookAhead())
		scale := max(k*f.meanSetup, 1e-9)
		undiscounted := ranking.rationale
		ranking.withSetup = func(index float64, setup int64) float64 { return index + float64(setup)/scale }
		ranking.rationale = func() rationale { return undiscounted().discountedBySetup(run.Problem, k, scale) }
	}
	return ranking
}

// factors describe an instance as Lee, Bhaskaran and Pinedo do.
type factors struct {
	tightness float64 // τ = 1 − mean due date / makespan
	spread    float64 // R = range of the due dates / makespan
	severity  float64 // η = mean set-up / mean time
	meanSetup float64
}

// dueLookAhead is K1 = 4.5 + R up to R = 0.5, and then 6 − 2R. Its floor is ours, for due dates far beyond the plan.
func (f factors) dueLookAhead() float64 { return max(min(4.5+f.spread, 6-2*f.spread), 1) }

// setupLookAhead is K2 = τ / 2√η. Its limits are ours, as loose due dates make τ negative.
func (f factors) setupLookAhead() float64 {
	if f.severity == 0 {
		return 1
	}
	return min(max(f.tightness/(2*math.Sqrt(f.severity)), 0.05), setupLookAhead.Max)
}

func estimate(run *search.Run) factors {
	p := run.Problem
	setups := meanSetups(run)
	var totalSetup, meanDue float64
	for _, o := range p.Operations {
		for _, a := range o.Alternatives {
			totalSetup += setups[a.Machine] / float64(len(o.Alternatives))
		}
	}
	for _, due := range p.Due {
		meanDue += float64(due) / float64(p.N)
	}
	makespan := max(likelyMakespan(p, setups), 1)
	return factors{
		tightness: 1 - meanDue/makespan,
		spread:    float64(slices.Max(p.Due)-slices.Min(p.Due)) / makespan,
		severity:  totalSetup / float64(max(p.TotalWork(), 1)),
		meanSetup: totalSetup / float64(taskCount(p)),
	}
}

// meanSetups gives each machine's mean set-up between two of the operations that it can do.
func meanSetups(run *search.Run) []float64 {
	p := run.Problem
	means := make([]float64, p.M)
	if !hasSetups(p) {
		return means
	}
	families := make([][]int, p.M) // by machine: that of each operation
	for _, a := range p.Alternatives {
		families[a.Machine] = append(families[a.Machine], a.Family)
	}
	for machine, table := range p.Setups {
		operations := float64(len(families[machine]))
		if table == nil || operations < 2 {
			continue
		}
		run.Count(0, table.Families*table.Families)
		counts := make([]float64, table.Families)
		for _, family := range families[machine] {
			counts[family]++
		}
		for from, count := range counts {
			counts[from]-- // no operation follows itself
			for to, others := range counts {
				means[machine] += float64(count * others * float64(table.Time(from, to)))
			}
			counts[from]++
		}
		means[machine] /= operations * (operations - 1)
	}
	return means
}

// likelyMakespan is when the busiest machine would end, with operations shared evenly among those that can do them.
func likelyMakespan(p *search.Problem, meanSetups []float64) float64 {
	const paid = 0.3 // β: a good order has set-ups of about this share of the mean
	loads := make([]float64, p.M)
	for i, time := range p.P {
		loads[i%p.M] += float64(time) + float64(paid*meanSetups[i%p.M])
	}
	if p.HasRoutes() {
		for _, o := range p.Operations {
			for _, a := range o.Alternatives {
				loads[a.Machine] += (float64(o.Least) + float64(paid*meanSetups[a.Machine])) / float64(len(o.Alternatives))
			}
		}
	}
	for machine, calendar := range p.Calendars {
		if calendar != nil {
			loads[machine] = float64(calendar.Finish(0, int64(loads[machine])))
		}
	}
	return slices.Max(loads)
}
