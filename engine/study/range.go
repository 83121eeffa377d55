package study

import (
	"math"
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/engine"
)

// A ruler spaces a parameter's numbers evenly, by its scale in the catalogue.
type ruler struct {
	engine.Parameter
	from, to float64 // the places of its least and greatest number
	span     float64 // that is worth a look at once
}

func newRuler(p engine.Parameter) ruler {
	const decades = 3
	if p.Scale == engine.Linear && p.Whole && p.Max-p.Min > 100 {
		p.Scale = engine.Log
	}
	r := ruler{Parameter: p}
	r.from, r.to = r.place(p.Min), r.place(p.Max)
	if r.span = r.to - r.from; p.Scale != engine.Linear {
		r.span = min(r.span, decades)
	}
	return r
}

func (r ruler) place(x float64) float64 {
	switch {
	case r.Scale == engine.NearOne:
		return -math.Log10(max(1-x, 1e-7))
	case r.Scale == engine.Log && r.Whole:
		return math.Log10(max(x, 1))
	case r.Scale == engine.Log:
		return math.Log10(x)
	}
	return x
}

// centre is the place of a number, or the middle for none.
func (r ruler) centre(x float64) float64 {
	if math.IsNaN(x) {
		return (r.from + r.to) / 2
	}
	return min(max(r.place(x), r.from), r.to)
}

// setting gives a round number near a place: one that is off by less than the tolerance.
func (r ruler) setting(place, tolerance float64) string {
	x := place
	switch r.Scale {
	case engine.NearOne:
		x = 1 - math.Pow(10, -place)
	case engine.Log:
		x = math.Pow(10, place)
	}
	if r.Whole {
		x = math.Round(x)
	}
	x = min(max(x, r.Min), r.Max)
	for digits := 1; digits <= 12; digits++ {
		round, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
		if round >= r.Min && round <= r.Max && math.Abs(r.place(round)-r.place(x)) < tolerance {
			x = round
			break
		}
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// Sweep gives up to so many values to try for a parameter: its choices, or round numbers around one, spaced by its scale.
// At a width of 1 they cover the parameter's range, or three decades of a wider one.
func Sweep(p engine.Parameter, around, width float64, count int) (values []string) {
	if p.Choices != nil {
		return slices.Clone(p.Choices)
	}
	r := newRuler(p)
	span := min(r.span*width, r.to-r.from)
	first, step := min(max(r.centre(around)-span/2, r.from), r.to-span), span/float64(max(count-1, 1))
	for i := range count {
		values = append(values, r.setting(first+float64(i)*step, step/6))
	}
	return slices.Compact(values)
}
