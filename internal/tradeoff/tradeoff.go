// Package tradeoff chooses among the points of a Pareto front, for someone who has stated no preference.
// A front is a list of anything, with a function that gives each entry's values.
package tradeoff

import "math"

// leastSpread is the share of its own size that an objective must vary by, to count as much as the others.
// By its range alone, half an hour of makespan in 130 could outweigh 42 late hours in 66.
const leastSpread = 0.1

// A span is an objective's range on a front.
type span struct{ low, high float64 }

// shortfall is 0 at the best value, and at most 1 at the worst.
func (s span) shortfall(value float64) float64 {
	if s.high == s.low {
		return 0
	}
	size := max(math.Abs(s.low), math.Abs(s.high))
	return (value - s.low) / max(s.high-s.low, leastSpread*size)
}

func spansOf[P any](front []P, values func(P) []float64) (spans []span) {
	for _, point := range front {
		for k, value := range values(point) {
			if k == len(spans) {
				spans = append(spans, span{low: value, high: value})
			}
			spans[k] = span{low: min(spans[k].low, value), high: max(spans[k].high, value)}
		}
	}
	return spans
}

// Balanced finds the point whose shortfalls put it nearest the ideal point.
func Balanced[P any](front []P, values func(P) []float64) (index int) {
	spans, least := spansOf(front, values), math.Inf(1)
	for i, point := range front {
		distance := 0.0
		for k, value := range values(point) {
			shortfall := spans[k].shortfall(value)
			distance += float64(shortfall * shortfall) // not fused, so that a tie is one on every processor
		}
		if distance < least {
			index, least = i, distance
		}
	}
	return index
}

// Nearest finds the point closest to a target, with each value scaled to its range on the front. Where the target has
// no value, the least stands in.
func Nearest[P any](front []P, values func(P) []float64, target []float64) (index int) {
	spans, least := spansOf(front, values), math.Inf(1)
	for i, point := range front {
		distance := 0.0
		for k, value := range values(point) {
			goal := spans[k].low
			if k < len(target) {
				goal = target[k]
			}
			if width := spans[k].high - spans[k].low; width > 0 {
				off := (value - goal) / width
				distance += float64(off * off) // not fused, so that a tie is one on every processor
			}
		}
		if distance < least {
			index, least = i, distance
		}
	}
	return index
}

// Knee finds the point with the least total shortfall. There is none unless that clearly beats every end of the
// front, which is a point that is the worst in some objective.
func Knee[P any](front []P, values func(P) []float64) (index int, found bool) {
	const clearly = 0.95
	spans := spansOf(front, values)
	least, leastOfEnds := math.Inf(1), math.Inf(1)
	for i, point := range front {
		total, end := 0.0, false
		for k, value := range values(point) {
			total += spans[k].shortfall(value)
			end = end || value == spans[k].high && value > spans[k].low
		}
		if total < least {
			index, least = i, total
		}
		if end {
			leastOfEnds = min(leastOfEnds, total)
		}
	}
	return index, len(front) > 2 && least < clearly*leastOfEnds
}
