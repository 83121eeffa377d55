// Package chart draws line charts, scatter charts and sparklines on a canvas.
package chart

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/internal/words"
)

// An Axis is a range of values. The zero Axis has none yet.
type Axis struct {
	Min, Max float64
	Log      bool // for counts from zero: evenly in log(1+x)
	Name     string
	Labels   []string // if set, the ticks are at 0, 1, 2 and so on, with these labels

	fitted, fractional bool
}

// Fit widens the axis to hold the values.
func (a *Axis) Fit(values ...float64) {
	for _, v := range values {
		if math.IsNaN(v) || math.IsInf(v, 0) {
			continue
		}
		if !a.fitted {
			a.Min, a.Max, a.fitted = v, v, true
		}
		a.Min, a.Max, a.fractional = min(a.Min, v), max(a.Max, v), a.fractional || v != math.Trunc(v)
	}
}

// Pad leaves a share of the range free at each end.
func (a *Axis) Pad(share float64) {
	margin := share * (a.Max - a.Min)
	if margin == 0 {
		margin = max(1, math.Abs(a.Max)*1e-6)
	}
	a.Min, a.Max = a.Min-margin, a.Max+margin
}

// Holds reports whether a value is within the range.
func (a Axis) Holds(v float64) bool { return v >= a.Min && v <= a.Max }

// Share says how far along the axis a value lies, from 0 to 1.
func (a Axis) Share(v float64) float64 {
	switch {
	case a.Max == a.Min:
		return 0.5
	case a.Log:
		return math.Log1p(v-a.Min) / math.Log1p(a.Max-a.Min)
	}
	return (v - a.Min) / (a.Max - a.Min)
}

// Value undoes Share.
func (a Axis) Value(share float64) float64 {
	if a.Log {
		return a.Min + math.Expm1(share*math.Log1p(a.Max-a.Min))
	}
	return a.Min + share*(a.Max-a.Min)
}

// Ticks gives at most so many round values, and labels with just enough digits to tell them apart.
func (a Axis) Ticks(most int) (ticks []float64, labels []string) {
	if a.Labels != nil {
		for i := range a.Labels {
			ticks = append(ticks, float64(i))
		}
		return ticks, a.Labels
	}
	unit := 1.0
	if a.fractional {
		unit = 0
	}
	for tries := 0; len(ticks) < 2 && tries < 3; tries++ {
		ticks = gantt.Ticks(a.Min, a.Max, most+tries, unit)
	}
	if a.Log {
		ticks = nil
		for _, power := range gantt.Ticks(0, math.Log10(max(a.Max, 10)), most, 1) {
			ticks = append(ticks, math.Pow(10, power))
		}
	}
	for digits := 3; digits <= 15; digits++ {
		labels = labels[:0]
		for _, tick := range ticks {
			labels = append(labels, words.Digits(tick, digits))
		}
		if !slices.ContainsFunc(ticks, func(t float64) bool { return words.Digits(t, digits) != words.Digits(t, digits+3) }) {
			break
		}
	}
	// 10250 reads better than 10.25k.
	if slices.ContainsFunc(ticks, func(t float64) bool { return math.Abs(t) >= 1e4 && len(words.Exact(t)) <= len(words.Digits(t, 15)) }) {
		for i, tick := range ticks {
			labels[i] = words.Exact(tick)
		}
	}
	return ticks, labels
}
