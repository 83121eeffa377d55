package pane

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
)

// A Curve says what the convergence chart plots.
type Curve struct {
	Sum int // an index into the objective's sums; one past them is a front's hypervolume
	Log bool
}

// Curves counts the choices for Curve.Sum.
func Curves(s *engine.Snapshot) int {
	if s.Problem.Objective.Kind() == objective.Front {
		return len(s.LowerBounds) + 1
	}
	return len(s.LowerBounds)
}

// A clock is what a run's x axis counts.
type clock struct {
	name  string
	limit float64
	read  func(iterations, evaluations int64, seconds float64) float64
}

// clockOf follows the budget, so that the curve fills the chart as the budget runs out.
func clockOf(s *engine.Snapshot) clock {
	switch budget := s.Budget; {
	case !s.Method.Endless:
	case budget.Evaluations > 0:
		return clock{"evals", float64(budget.Evaluations), func(_, evaluations int64, _ float64) float64 { return float64(evaluations) }}
	case budget.Time > 0 && budget.Iterations == 0:
		return clock{"ms", 1000 * budget.Time.Seconds(), func(_, _ int64, seconds float64) float64 { return 1000 * seconds }}
	}
	return clock{"steps", float64(s.Budget.Iterations), func(iterations, _ int64, _ float64) float64 { return float64(iterations) }}
}

// Place gives where a moment of a run lies on its chart's x axis.
func Place(s *engine.Snapshot, m engine.Mark) float64 {
	return clockOf(s).read(m.Iterations, m.Evaluations, m.Seconds)
}

func (c clock) at(sample engine.Sample) float64 {
	return c.read(sample.Iterations, sample.Evaluations, sample.Seconds)
}

// series picks one number from each sample that has it.
func (c clock) series(s *engine.Snapshot, pick func(engine.Sample) float64) (points []chart.Point) {
	if s == nil {
		return nil
	}
	points = make([]chart.Point, 0, len(s.History))
	for _, sample := range s.History {
		if y := pick(sample); !math.IsNaN(y) {
			points = append(points, chart.Point{X: c.at(sample), Y: y})
		}
	}
	return points
}

func entry(values []float64, k int) float64 {
	if k >= len(values) {
		return math.NaN()
	}
	return values[k]
}

// Series are what the convergence chart plots, on screen or in a picture.
type Series struct {
	X, Y                                chart.Axis
	Best, Current, Bound, Known, Before []chart.Point
	Marks                               []chart.Mark
	Falls                               bool // and so leaves the top free; a hypervolume rises
}

// NewSeries picks a curve from a run, and from the ghost of the previous one if there is that.
func NewSeries(s, ghost *engine.Snapshot, curve Curve) Series {
	clock, k := clockOf(s), curve.Sum
	c := Series{X: chart.Axis{Name: clock.name, Log: curve.Log}, Y: chart.Axis{Name: "hypervolume"}}
	pickBest := func(sample engine.Sample) float64 {
		if sample.Best == nil {
			return math.NaN()
		}
		return sample.Hypervolume
	}
	if c.Falls = k < len(s.LowerBounds); c.Falls {
		c.Y.Name, pickBest = s.Axes[k], func(sample engine.Sample) float64 { return entry(sample.Best, k) }
	}
	c.Best, c.Before = clock.series(s, pickBest), clock.series(ghost, pickBest)
	c.Current = clock.series(s, func(sample engine.Sample) float64 { return entry(sample.Current, k) })
	c.X.Fit(0, horizon(s, clock))
	for _, points := range [][]chart.Point{c.Best, c.Current, c.Before} {
		for i, point := range points {
			// The first steep fall would flatten all that follows.
			if curve.Log || c.X.Share(point.X) >= 0.004 || !s.Method.Endless || i >= len(points)*3/4 {
				c.Y.Fit(point.Y)
			}
		}
	}
	// A level far below the curve is left out, for the same reason.
	floor := c.Y.Min - max(c.Y.Max-c.Y.Min, math.Abs(c.Y.Min)/50)/2
	bound := clock.series(s, func(sample engine.Sample) float64 { return entry(sample.Bound, k) })
	if last := len(bound) - 1; last >= 0 && (bound[last].Y >= floor || bound[last].Y > bound[0].Y) {
		c.Bound = bound
		c.Y.Fit(bound[last].Y, max(bound[0].Y, 2*bound[last].Y-c.Y.Max))
	}
	if k == 0 && s.BestKnown != nil && s.BestKnown.Float() >= floor {
		c.Known = []chart.Point{{X: c.X.Min, Y: s.BestKnown.Float()}, {X: c.X.Max, Y: s.BestKnown.Float()}}
		c.Y.Fit(s.BestKnown.Float())
	}
	c.Y.Pad(0.03)
	for _, mark := range s.Marks {
		c.Marks = append(c.Marks, chart.Mark{X: Place(s, mark), Label: mark.Label})
	}
	return c
}

// Convergence draws the best and the current value over the run, in front of the previous run's ghost.
func Convergence(f Frame, s, ghost *engine.Snapshot, curve Curve, cursor ...chart.Mark) chart.Plot {
	t, c := f.Theme, NewSeries(s, ghost, curve)
	plot := chart.NewPlot(f.Open("Convergence", Phrase{t.Muted.Span(c.Y.Name)}), t, c.X, c.Y)
	var legend []Phrase
	explain := func(points []chart.Point, symbol canvas.Span, label string) {
		if len(points) > 0 {
			legend = append(legend, Phrase{symbol, t.Muted.Span(" " + label)})
		}
	}
	explain(c.Best, t.Accent.Span("━"), "best")
	explain(c.Current, t.Second.Span("∙"), "current")
	explain(c.Before, t.Faint.Span("━"), "last run")
	if len(c.Bound) > 0 && c.Bound[0].Y == c.Bound[len(c.Bound)-1].Y {
		plot.Level(c.Bound[0].Y, "bound", t.Faint)
	} else {
		plot.Steps(c.Bound, t.Good)
		explain(c.Bound, t.Good.Span("━"), "bound")
	}
	if c.Known != nil {
		plot.Level(c.Known[0].Y, "best known", t.Good)
	}
	plot.Steps(c.Before, t.Faint)
	plot.Dots(c.Current, t.Second)
	for i := range c.Marks {
		c.Marks[i].Style = t.Mark
	}
	marks := slices.Concat(c.Marks, cursor)
	plot.Rules(marks)
	if plot.Steps(c.Best, t.Accent.Strong()); len(c.Best) > 0 && !s.Method.Endless {
		plot.Marker(c.Best[len(c.Best)-1], '●', t.Accent)
	}
	plot.Labels(marks, c.Falls)
	f.Foot(legend...)
	return plot
}

// horizon is where the x axis ends: at the budget, unless the run ends well short of it.
func horizon(s *engine.Snapshot, c clock) float64 {
	now := max(c.at(s.History[len(s.History)-1]), 1)
	switch {
	case s.State == engine.Done:
		return now
	case c.limit > 0 && s.Method.Endless:
		return c.limit
	}
	return math.Exp2(math.Ceil(math.Log2(max(now, 8))))
}
