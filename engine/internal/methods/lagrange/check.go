package lagrange

import (
	"errors"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Supports holds the features under which the proof is valid.
const Supports = feature.OneMachine | feature.ReleaseDates | feature.Idle

// ErrClass says which problems the proof is for.
var ErrClass = errors.New("the Lagrangian proof needs one machine and one sum of totals")

// Check says why the proof does not apply.
func Check(p *search.Problem) error {
	costs := evaluate.NewCosts(p.Problem)
	rates := costs.Rates[0]
	oneSumOfTotals := len(p.Sums) == 1 && !costs.HasExtremes && rates != nil
	gainsByWaiting := func(rate evaluate.Rate) bool { return rate.E > rate.C }
	switch {
	case !p.Features.Within(Supports) || !oneSumOfTotals:
		return ErrClass
	case slices.Contains(p.P, 0):
		return errors.New("the Lagrangian proof needs every time to be above zero")
	case canIdle(p) && makespanCost(costs, 1) != 0:
		return errors.New("the Lagrangian proof cannot count the makespan under release dates")
	case canIdle(p) && !p.Features.Has(feature.Idle) && slices.ContainsFunc(rates, gainsByWaiting):
		return errors.New("the Lagrangian proof needs --idle to count earliness under release dates")
	}
	unit, horizon := measure(p)
	perUnit := p.N
	if canIdle(p) {
		perUnit += idleStates
	}
	if float64(horizon/unit)*float64(perUnit) > mostStates || resolutionOf(p, rates) < 1 {
		return errors.New("the Lagrangian proof would not fit in memory, with this many jobs and units of time")
	}
	return nil
}

// canIdle reports whether the machine may stand still before the last job is done.
func canIdle(p *search.Problem) bool { return p.Features != feature.OneMachine }

func makespanCost(costs *evaluate.Costs, makespan int64) int64 {
	var v model.Vector
	costs.AddMaxima(&v, makespan, evaluate.NoJobs)
	return v[0]
}

// awaitedDates are those that the machine may stand still for.
func awaitedDates(p *search.Problem) []int64 {
	if p.Features.Has(feature.Idle) {
		return slices.Concat(p.Release, p.Due)
	}
	return p.Release
}

// measure gives the largest unit that divides every time and awaited date, and a time by which some
// optimal schedule has ended.
func measure(p *search.Problem) (unit, horizon int64) {
	dates := awaitedDates(p)
	for _, times := range [][]int64{p.P, dates} {
		for _, time := range times {
			for time > 0 { // Euclid's algorithm
				unit, time = time, unit%time
			}
		}
	}
	return unit, slices.Max(dates) + p.TotalWork()
}

// room is the largest number that can be added up along the longest path.
func room(p *search.Problem) float64 {
	_, horizon := measure(p)
	return unreachable / 8 / float64(horizon/slices.Min(p.P))
}

func resolutionOf(p *search.Problem, rates []evaluate.Rate) float64 {
	_, horizon := measure(p)
	worst := 1.0
	for job, rate := range rates {
		worst += float64(rate.Cost(p.Release[job]+p.P[job], 0)) + float64(rate.Cost(horizon, p.P[job]))
	}
	return min(mostResolution, room(p)/worst)
}
