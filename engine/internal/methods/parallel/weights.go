package parallel

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// Weights on the machines are Lagrangian multipliers: van de Velde, "Duality-based algorithms for scheduling unrelated
// parallel machines". They add up to one, so the weighted sum of the loads is a mean, and no makespan is below it.
//
// Products are converted to float64 before they are added, so that all processors round alike.
type weights []float64

// cost is what an alternative adds to the weighted mean of the loads.
func (w weights) cost(a *model.Alternative) float64 { return float64(w[a.Machine] * float64(a.Time)) }

// cheapest gives the job's alternative of least cost among those that take at most the limit, or nil.
func (w weights) cheapest(o *model.Operation, limit int64) (cheapest *model.Alternative) {
	least := math.Inf(1)
	for i := range o.Alternatives {
		a := &o.Alternatives[i]
		if cost := w.cost(a); cost < least && a.Time <= limit {
			cheapest, least = a, cost
		}
	}
	return cheapest
}

// relax sends each job where it costs least, in at most the limit. It fills in the loads and returns their weighted
// mean, which is infinite if some job fits nowhere.
func (w weights) relax(run *search.Run, limit int64, loads []float64) (mean float64) {
	clear(loads)
	for job := range run.Problem.Operations {
		o := &run.Problem.Operations[job]
		run.Count(0, 2*len(o.Alternatives))
		a := w.cheapest(o, limit)
		if a == nil {
			return math.Inf(1)
		}
		loads[a.Machine] += float64(a.Time)
		mean += w.cost(a)
	}
	return mean
}

// lowerBound holds for every schedule. One that ends by the limit uses no longer alternative, so the weighted mean of
// its loads is at least the relaxation's; any other is above the limit.
func (w weights) lowerBound(run *search.Run, limit int64) int64 {
	const roundingError = 1e-9 // far more than a million additions make
	mean := w.relax(run, limit, make([]float64, len(w))) * (1 - roundingError)
	if mean > w.capacity(run, limit) {
		return limit + 1
	}
	return min(int64(math.Ceil(mean)), limit)
}

// capacity is the greatest weighted mean of loads within the limit. A load is a multiple of its times' common divisor.
func (w weights) capacity(run *search.Run, limit int64) (mean float64) {
	divisors := make([]int64, len(w))
	for _, o := range run.Problem.Operations {
		run.Count(0, 10*len(o.Alternatives))
		for _, a := range o.Alternatives {
			divisors[a.Machine] = greatestCommonDivisor(a.Time, divisors[a.Machine])
		}
	}
	for machine, divisor := range divisors {
		if divisor > 0 {
			mean += float64(w[machine] * float64(limit-limit%divisor))
		}
	}
	return mean
}

func greatestCommonDivisor(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// bestWeights raises the relaxation's mean by subgradient steps, which make the fuller machines heavier. The steps
// shrink geometrically, and each keeps some of the last one's direction.
func bestWeights(run *search.Run, limit int64) weights {
	const (
		mostVisits, fewestRounds, mostRounds = 20_000_000, 30, 600
		firstStep, shrinkage, momentum       = 0.4, 10.0, 0.7 // the last step is about e^−shrinkage of the first
	)
	p := run.Problem
	rounds := min(max(mostVisits/len(p.Alternatives), fewestRounds), mostRounds)
	w := weights(slices.Repeat([]float64{1 / float64(p.M)}, p.M))
	best, highest := slices.Clone(w), 0.0
	loads := make([]float64, p.M)
	direction := make([]float64, p.M)
	step := firstStep
	for range rounds {
		mean := w.relax(run, limit, loads)
		if mean > highest {
			highest = mean
			copy(best, w)
		}
		if mean == 0 || mean > float64(limit) {
			break
		}
		steepest := math.SmallestNonzeroFloat64
		for machine, load := range loads {
			direction[machine] = float64(momentum*direction[machine]) + load/mean - 1
			steepest = max(steepest, math.Abs(direction[machine]))
		}
		total := 0.0
		for machine := range w {
			w[machine] = float64(w[machine] * (1 + float64(step*(direction[machine]/steepest))))
			total += w[machine]
		}
		for machine := range w {
			w[machine] /= total
		}
		step /= 1 + shrinkage/float64(rounds)
	}
	return best
}
