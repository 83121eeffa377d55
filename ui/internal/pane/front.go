package pane

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// Yours is the legend of a schedule by hand.
func Yours(t *theme.Theme) Phrase { return Key(t, t.Warn.Span("◆"), "yours") }

// NothingFound stands where a run's schedules would, until it has one.
const NothingFound = "No whole schedule yet: the method is still building its first."

// Front draws the non-dominated schedules in front of the visited ones, and rings the chosen one.
// An exact front goes behind them. With one objective it shows where the search has been against a second criterion.
func Front(
	f Frame, s *engine.Snapshot, pair figure.Pair, chosen int, yours *objective.Schedule, exact []engine.Point,
) chart.Plot {
	t := f.Theme
	title := "Visited"
	if s.Problem.Objective.Kind() == objective.Front {
		title = "Front"
	}
	if !s.Found {
		c := f.Open(title).Inset(1, 0)
		if s.State != engine.Done { // only a program can end without one
			c.Paragraph(0, t.Muted.Span(NothingFound))
		}
		return chart.Plot{Area: c.Sub(0, 0, 0, 0)}
	}
	front, visited, others := pair.All(s.Front), pair.All(s.Visited), pair.All(exact)
	if yours != nil {
		others = append(others, pair.OfSchedule(yours, s))
	}
	x, y := pair.Axes(s)
	for _, point := range others {
		x.Fit(point.X)
		y.Fit(point.Y)
	}
	across := f.Across(s.Axes[pair.X])
	x.Name = f.AcrossName(s.Axes[pair.X])
	plot := chart.NewPlot(f.Open(title, f.Up(title, s.Axes[pair.Y])), t, x, y)

	const recent = 24
	plot.Dots(visited, t.Faint)
	if s.State != engine.Done {
		plot.Dots(visited[max(0, len(visited)-recent):], t.Second)
	}
	if len(s.Axes) == 2 {
		plot.Steps(front, canvas.Style{FG: t.Fade(t.Accent.FG, 0.35)})
	}
	plot.Scatter(others[:len(exact)], len(exact), '×', t.Second)
	plot.Scatter(front, len(front), '●', t.Accent)
	if chosen >= 0 && chosen < len(front) {
		plot.Marker(front[chosen], '◉', t.Good.Strong())
	}
	legend := frontLegend(t, s, exact)
	if yours != nil {
		plot.Marker(others[len(exact)], '◆', t.Warn.Strong())
		legend = []Phrase{legend[0], Yours(t)}
	}
	if title == "Front" && exact == nil && !f.footHolds(append(across, legend[0])...) {
		legend[0] = Key(t, t.Accent.Span("●"), strconv.Itoa(len(front)))
	}
	f.Foot(slices.Concat(across, legend, []Phrase{Key(t, t.Faint.Span("∙"), "visited")})...)
	return plot
}

func frontLegend(t *theme.Theme, s *engine.Snapshot, exact []engine.Point) []Phrase {
	shown := Key(t, t.Good.Span("◉"), "shown")
	switch {
	case exact != nil:
		return []Phrase{Key(t, t.Accent.Span("●"), Found(s, exact)), Key(t, t.Second.Span("×"), "missed"), shown}
	case s.Problem.Objective.Kind() == objective.Front:
		return []Phrase{Key(t, t.Accent.Span("●"), words.Count(len(s.Front), "schedule")), shown}
	}
	return []Phrase{Key(t, t.Good.Span("◉"), "best")}
}

// Found counts the points of the exact front that a run has. Both are sorted.
func Found(s *engine.Snapshot, exact []engine.Point) string {
	byValues := func(a, b engine.Point) int { return slices.Compare(a.Values, b.Values) }
	found := 0
	for _, point := range s.Front {
		if _, ok := slices.BinarySearchFunc(exact, point, byValues); ok {
			found++
		}
	}
	return fmt.Sprintf("%d of %d exact", found, len(exact))
}
