package study

import (
	"math"
	"slices"
	"sort"

	"github.com/schedtui/schedtui/engine"
)

// An Outcome is what a study keeps of a run. It must not be changed.
type Outcome struct {
	Instance, Seed, Entry int     // the instance and entry count from 0
	Value                 float64 // the first sum, or a front's hypervolume; NaN where the run has none
	Running, Proved       bool
	Failure               string
	Seconds               float64
	Evaluations           int64
	Curve                 []Reading   // how the value improved, thinned
	Front                 [][]float64 // the solutions' values
	Gauges                [][]float64 // each gauge of the method, evenly over the run; a file keeps none

	tag             tag
	name, objective string
	method          Entry
	bestKnown       *float64
	isFront         bool
}

// A Reading is a run's value at some moment.
type Reading struct{ Seconds, Evaluations, Value float64 }

// cost is what a run is judged by, lower being better. It is NaN for a run that cannot be judged.
func (o *Outcome) cost() float64 {
	switch {
	case o == nil || o.Running || o.Failure != "":
		return math.NaN()
	case o.isFront:
		return -o.Value
	}
	return o.Value
}

// A storedRun is what a report reads of a line.
type storedRun struct {
	Study       tag                          `json:"study"`
	Instance    string                       `json:"instance"`
	Objective   string                       `json:"objective"`
	Method      string                       `json:"method"`
	Paper       string                       `json:"paper"`
	Status      engine.Status                `json:"status"`
	BestKnown   *float64                     `json:"best_known"`
	Evaluations int64                        `json:"evaluations"`
	Seconds     float64                      `json:"seconds"`
	Solutions   []struct{ Values []float64 } `json:"solutions"`
	Hypervolume *engine.Hypervolume          `json:"hypervolume"`
}

func (s *storedRun) outcome() *Outcome {
	t := s.Study
	o := &Outcome{
		Value: math.NaN(), Proved: s.Status == engine.Optimal, Failure: t.Failure, Seconds: s.Seconds, Evaluations: s.Evaluations,
		tag: t, name: s.Instance, objective: s.Objective, bestKnown: s.BestKnown, isFront: s.Hypervolume != nil,
		method: Entry{Name: t.Entry, Method: s.Method, Parameters: t.Set, Paper: s.Paper != ""},
	}
	o.Instance, o.Seed, o.Entry = t.locate(t.Run)
	for _, solution := range s.Solutions {
		o.Front = append(o.Front, solution.Values)
	}
	switch {
	case slices.ContainsFunc(o.Front, func(v []float64) bool { return len(v) == 0 || len(v) != len(o.Front[0]) }):
		o.Front, o.Failure = nil, "its line is damaged"
	case o.isFront:
		o.Value, o.bestKnown = s.Hypervolume.Value, nil
	case len(o.Front) == 1:
		o.Value = o.Front[0][0]
	}
	for _, point := range t.Curve {
		o.Curve = append(o.Curve, Reading{point[0], point[1], point[2]})
	}
	if o.tag.Curve = nil; !math.IsNaN(o.Value) {
		o.Curve = append(o.Curve, Reading{o.Seconds, float64(o.Evaluations), o.Value})
	}
	return o
}

func (l line) outcome() *Outcome {
	s := storedRun{
		Study: l.Study, Instance: l.Instance, Objective: l.Objective, Method: l.Method, Paper: l.Paper, Status: l.Status,
		Evaluations: l.Evaluations, Seconds: l.Seconds, Hypervolume: l.Hypervolume,
	}
	if l.BestKnown != nil {
		s.BestKnown = new(l.BestKnown.Float())
	}
	for _, point := range l.Points() {
		s.Solutions = append(s.Solutions, struct{ Values []float64 }{point.Values})
	}
	o := s.outcome()
	o.Gauges = gaugesOf(l.History)
	return o
}

// curveOf lists a run's improvements as seconds, evaluations and value. Of many, it keeps some spaced for a linear
// axis and some for a logarithmic one.
func curveOf(history []engine.Sample, front bool, most int) (curve [][3]float64) {
	for _, s := range history {
		value := s.Hypervolume
		if !front && s.Best != nil {
			value = s.Best[0]
		}
		if s.Best != nil && !math.IsNaN(value) && (curve == nil || value != curve[len(curve)-1][2]) {
			curve = append(curve, [3]float64{math.Round(s.Seconds*1e6) / 1e6, float64(s.Evaluations), value})
		}
	}
	if len(curve) <= most {
		return curve
	}
	first, last := max(curve[0][1], 1), max(curve[len(curve)-1][1], 2)
	cell := func(point [3]float64) int {
		return int(float64(most/2)*point[1]/last) + int(float64(most/2)*math.Log(max(point[1], first)/first)/math.Log(last/first+1))
	}
	kept := curve[:1:1]
	for i := 1; i < len(curve); i++ {
		if i == len(curve)-1 || cell(curve[i]) != cell(curve[i+1]) {
			kept = append(kept, curve[i])
		}
	}
	return kept
}

func gaugesOf(history []engine.Sample) [][]float64 {
	const readings = 48
	if len(history) == 0 {
		return nil
	}
	gauges, end := make([][]float64, len(history[0].Gauges)), history[len(history)-1].Evaluations
	for i := int64(1); i <= readings; i++ {
		at := sort.Search(len(history)-1, func(k int) bool { return history[k].Evaluations*readings >= end*i })
		for g := range gauges {
			gauges[g] = append(gauges[g], history[at].Gauges[g])
		}
	}
	return gauges
}
