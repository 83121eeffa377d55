package engine

import "github.com/schedtui/schedtui/internal/tradeoff"

// Nearest finds the point of a front closest to the target, with each value scaled to its range on the front.
// With no target it finds the most balanced schedule: the one nearest the ideal point, where an objective that varies
// by less than a tenth of its size counts for that much less.
func Nearest(front []Point, target []float64) (nearest int) {
	values := func(point Point) []float64 { return point.Values }
	if len(target) == 0 {
		return tradeoff.Balanced(front, values)
	}
	return tradeoff.Nearest(front, values, target)
}

// Points gives the result's solutions as points.
func (r *Result) Points() []Point {
	return convert(r.Solutions, func(s Solution) Point { return Point{Values: floats(s.Values), Order: s.Order} })
}
