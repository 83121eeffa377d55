package widget

import (
	"math"
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/gantt"
)

// A Dial lists the round values of a range, in order. Arrows and sliders go from one to the next.
type Dial []float64

// NewDial spaces the values of a range.
func NewDial(least, most float64, scale engine.Scale, whole bool) (dial Dial) {
	const linearSteps = 41
	switch {
	case scale == engine.NearOne:
		for _, gap := range slices.Backward(ladder(1e-6, 1-least)) {
			dial = append(dial, 1-gap)
		}
	case scale == engine.Log:
		dial = ladder(least, most)
	case whole && most-least > 100:
		dial = ladder(max(least, 1), most)
	default:
		dial = gantt.Ticks(least, most, linearSteps, 0)
	}
	for i, value := range dial {
		if dial[i], _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 12, 64), 64); whole {
			dial[i] = math.Round(value)
		}
	}
	dial = append(dial, least, most)
	slices.Sort(dial)
	return slices.Compact(dial)
}

func ladder(least, most float64) (rungs []float64) {
	for power := math.Floor(math.Log10(least)); power <= math.Log10(most); power++ {
		for _, digit := range []float64{1, 1.5, 2, 3, 5, 7} {
			if rung := digit * math.Pow(10, power); rung >= least && rung <= most {
				rungs = append(rungs, rung)
			}
		}
	}
	return rungs
}

// Next gives the value above or below one.
func (d Dial) Next(value float64, direction int) float64 {
	i, exact := slices.BinarySearch(d, value)
	if direction < 0 || exact {
		i += direction
	}
	return d[min(max(i, 0), len(d)-1)]
}

// Around cuts a very long dial down to the values near one, so that a slider's knob moves visibly.
func (d Dial) Around(value float64) Dial {
	const reach = 18
	if len(d) <= 2*reach+12 {
		return d
	}
	i, _ := slices.BinarySearch(d, value)
	from := min(max(i-reach, 0), len(d)-2*reach-1)
	return d[from : from+2*reach+1]
}

// Field makes a slider over the dial. Its knob covers the values around an anchor.
func (d Dial) Field(label, text, help string, value, anchor float64, set func(float64)) Field {
	near := d.Around(anchor)
	i, _ := slices.BinarySearch(near, value)
	slider := &Slider{Share: float64(i) / float64(max(len(near)-1, 1)), Set: func(share float64) {
		if chosen := near[int(math.Round(share*float64(len(near)-1)))]; chosen != value {
			set(chosen)
		}
	}}
	if math.IsNaN(value) {
		slider.Share, value = math.NaN(), d[len(d)/2]
	}
	return Field{Label: label, Value: text, Help: help, Slider: slider, Adjust: func(direction int) { set(d.Next(value, direction)) }}
}
