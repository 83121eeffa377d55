package pane

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Pair picks two of a snapshot's axes.
type Pair struct{ X, Y int }

// Pairs lists the ways to pick two of so many axes.
func Pairs(axes int) (pairs []Pair) {
	for x := range axes {
		for y := x + 1; y < axes; y++ {
			pairs = append(pairs, Pair{x, y})
		}
	}
	return pairs
}

// Of places values.
func (p Pair) Of(values []float64) chart.Point { return chart.Point{X: values[p.X], Y: values[p.Y]} }

// OfSchedule places a schedule among a snapshot's points.
func (p Pair) OfSchedule(schedule *objective.Schedule, s *engine.Snapshot) chart.Point {
	var values []float64
	for _, value := range schedule.Values() {
		values = append(values, value.Float())
	}
	if len(values) < len(s.Axes) {
		values = append(values, schedule.Criterion(objective.Criterion(s.Axes[1])).Float())
	}
	return p.Of(values)
}

// Yours is the legend of a schedule by hand.
func Yours(t *theme.Theme) Phrase { return Phrase{t.Warn.Span("◆ "), t.Muted.Span("yours")} }

// All places points.
func (p Pair) All(points []engine.Point) []chart.Point {
	placed := make([]chart.Point, len(points))
	for i, point := range points {
		placed[i] = p.Of(point.Values)
	}
	return placed
}

// Front draws the non-dominated schedules in front of the visited ones, and rings the chosen one.
// An exact front goes behind them. With one objective it shows where the search has been against a second criterion.
func Front(f Frame, s *engine.Snapshot, pair Pair, chosen int, yours *objective.Schedule, exact []engine.Point) chart.Plot {
	t := f.Theme
	front, visited := pair.All(s.Front), pair.All(s.Visited)
	title, legend := "Visited", []Phrase{{t.Good.Span("◉ "), t.Muted.Span("best")}}
	isFront := s.Problem.Objective.Kind() == objective.Front
	if isFront {
		title, legend = "Front", []Phrase{{t.Accent.Span("● "), t.Muted.Span(words.Count(len(front), "schedule"))}, {t.Good.Span("◉ "), t.Muted.Span("shown")}}
	}

	x, y := pair.Axes(s)
	for _, point := range pair.All(exact) {
		x.Fit(point.X)
		y.Fit(point.Y)
	}
	if exact != nil {
		legend[0] = Phrase{t.Accent.Span("● "), t.Muted.Span(Found(s, exact))}
		legend = slices.Insert(legend, 1, Phrase{t.Second.Span("× "), t.Muted.Span("missed")})
	}
	if yours != nil {
		x.Fit(pair.OfSchedule(yours, s).X)
		y.Fit(pair.OfSchedule(yours, s).Y)
		legend = append(legend[:1], Yours(t))
	}
	plot := chart.NewPlot(f.Open(title, Phrase{t.Muted.Span("↑ "), t.Text.Span(s.Axes[pair.Y])}), t, x, y)
	const recent = 24
	plot.Dots(visited, t.Faint)
	if s.State != engine.Done {
		plot.Dots(visited[max(0, len(visited)-recent):], t.Second)
	}
	if len(s.Axes) == 2 {
		plot.Steps(front, canvas.Style{FG: t.Fade(t.Accent.FG, 0.35)})
	}
	plot.Scatter(pair.All(exact), len(exact), '×', t.Second)
	plot.Scatter(front, len(front), '●', t.Accent)
	if chosen >= 0 && chosen < len(front) {
		plot.Marker(front[chosen], '◉', t.Good.Strong())
	}
	if yours != nil {
		plot.Marker(pair.OfSchedule(yours, s), '◆', t.Warn.Strong())
	}
	f.Foot(append(legend, Phrase{t.Faint.Span("∙ "), t.Muted.Span("visited")})...)
	return plot
}

// Found counts the points of the exact front that a run has. Both are sorted.
func Found(s *engine.Snapshot, exact []engine.Point) string {
	found := 0
	for _, point := range s.Front {
		if _, ok := slices.BinarySearchFunc(exact, point.Values, func(p engine.Point, values []float64) int { return slices.Compare(p.Values, values) }); ok {
			found++
		}
	}
	return fmt.Sprintf("%d of %d exact", found, len(exact))
}

// Axes gives the front most of the room, and the visited points what is left.
func (p Pair) Axes(s *engine.Snapshot) (x, y chart.Axis) {
	x.Name, y.Name = s.Axes[p.X], s.Axes[p.Y]
	for _, point := range s.Front {
		x.Fit(point.Values[p.X])
		y.Fit(point.Values[p.Y])
	}
	share, visited := 0.9, p.All(s.Visited)
	if len(s.Front) > 2 {
		share = 0.5
	}
	widen(&x, visited, share, func(p chart.Point) float64 { return p.X })
	widen(&y, visited, share, func(p chart.Point) float64 { return p.Y })
	return x, y
}

// widen fits an axis to the lower share of the points too.
func widen(axis *chart.Axis, points []chart.Point, share float64, value func(chart.Point) float64) {
	values := make([]float64, len(points))
	for i, point := range points {
		values[i] = value(point)
	}
	if slices.Sort(values); len(values) > 0 {
		axis.Fit(values[0], values[int(share*float64(len(values)))])
	}
	axis.Pad(0.05)
}
