package pareto

import (
	"cmp"
	"slices"
)

// Hypervolume measures the space that the points dominate, up to the reference point.
// Volumes compare only under one reference. For n points in d ≥ 3 objectives it takes about n^(d−1) steps at worst.
func Hypervolume(points [][]float64, reference []float64) float64 {
	inside := slices.DeleteFunc(slices.Clone(points), func(point []float64) bool {
		for k, limit := range reference {
			if point[k] >= limit {
				return true
			}
		}
		return false
	})
	return volume(inside, reference)
}

// volume sweeps along the last objective: each slab's base is the volume of the points below it.
func volume(points [][]float64, reference []float64) (total float64) {
	last := len(reference) - 1
	if last < 0 {
		return min(1, float64(len(points)))
	}
	slices.SortFunc(points, func(a, b []float64) int { return cmp.Compare(a[last], b[last]) })
	var below [][]float64 // non-dominated without the last objective
	base := 0.0
	for _, point := range points {
		if slices.ContainsFunc(below, func(other []float64) bool { return noWorse(other[:last], point) }) {
			continue
		}
		below = append(slices.DeleteFunc(below, func(other []float64) bool { return noWorse(point[:last], other) }),
			point)
		wider := volume(below, reference[:last])
		total += float64((wider - base) * (reference[last] - point[last])) // not fused, to round alike everywhere
		base = wider
	}
	return total
}

func noWorse(a, b []float64) bool {
	for k, value := range a {
		if value > b[k] {
			return false
		}
	}
	return true
}
