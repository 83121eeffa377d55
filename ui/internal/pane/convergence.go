package pane

import (
	"math"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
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

// Convergence draws the best and the current value over the run, in front of the previous run's ghost.
func Convergence(f Frame, s, ghost *engine.Snapshot, curve Curve) chart.Plot {
	t, clock, k := f.Theme, clockOf(s), curve.Sum
	name, pickBest := "hypervolume", func(sample engine.Sample) float64 { return sample.Hypervolume }
	if k < len(s.LowerBounds) {
		name, pickBest = s.Axes[k], func(sample engine.Sample) float64 { return entry(sample.Best, k) }
	}
	best, before := clock.series(s, pickBest), clock.series(ghost, pickBest)
	current := clock.series(s, func(sample engine.Sample) float64 { return entry(sample.Current, k) })
	bound := clock.series(s, func(sample engine.Sample) float64 { return entry(sample.Bound, k) })

	x, y := chart.Axis{Name: clock.name, Log: curve.Log}, chart.Axis{}
	x.Fit(0, horizon(s, clock))
	for _, points := range [][]chart.Point{best, current, before} {
		for i, point := range points {
			// The first steep fall would flatten all that follows.
			if curve.Log || x.Share(point.X) >= 0.004 || !s.Method.Endless || i >= len(points)*3/4 {
				y.Fit(point.Y)
			}
		}
	}
	// A level far below the curve is left out, for the same reason.
	spread := max(y.Max-y.Min, math.Abs(y.Min)/50)
	near := func(level float64) bool { return level >= y.Min-spread/2 }
	known := k == 0 && s.BestKnown != nil && near(s.BestKnown.Float())
	if len(bound) > 0 && near(bound[len(bound)-1].Y) {
		y.Fit(bound[len(bound)-1].Y)
	} else {
		bound = nil
	}
	if known {
		y.Fit(s.BestKnown.Float())
	}
	y.Pad(0.03)

	plot := chart.NewPlot(f.Open("Convergence", Phrase{t.Muted.Span(name)}), t, x, y)
	legend := []Phrase{{t.Accent.Span("━ "), t.Muted.Span("best")}}
	if len(bound) > 0 && bound[0].Y == bound[len(bound)-1].Y {
		plot.Level(bound[0].Y, "bound", t.Faint)
	} else if len(bound) > 0 {
		plot.Steps(bound, t.Good)
		legend = append(legend, Phrase{t.Good.Span("━ "), t.Muted.Span("bound")})
	}
	if known {
		plot.Level(s.BestKnown.Float(), "best known", t.Good)
	}
	plot.Steps(before, t.Faint)
	plot.Dots(current, t.Second)
	for _, mark := range s.Marks {
		plot.Moment(clock.read(mark.Iterations, mark.Evaluations, mark.Seconds), mark.Label, t.Mark)
	}
	if plot.Steps(best, t.Accent.Strong()); len(best) > 0 && !s.Method.Endless {
		plot.Marker(best[len(best)-1], '●', t.Accent)
	}
	if len(current) > 0 {
		legend = append(legend, Phrase{t.Second.Span("∙ "), t.Muted.Span("current")})
	}
	if len(before) > 0 {
		legend = append(legend, Phrase{t.Faint.Span("━ "), t.Muted.Span("last run")})
	}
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
