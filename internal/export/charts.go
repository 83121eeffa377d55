package export

import (
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/figure"
)

var dashed = []vg.Length{4, 3}

func xys(points []figure.Point) plotter.XYs {
	converted := make(plotter.XYs, len(points))
	for i, point := range points {
		converted[i] = plotter.XY(point)
	}
	return converted
}

func addSteps(p *plot.Plot, label string, points []figure.Point, style draw.LineStyle) {
	if len(points) == 0 {
		return
	}
	line := &plotter.Line{XYs: xys(points), StepStyle: plotter.PostStep, LineStyle: style}
	p.Add(line)
	if label != "" {
		p.Legend.Add(label, line)
	}
}

func dot(colour color.Color, radius vg.Length) draw.GlyphStyle {
	return draw.GlyphStyle{Color: colour, Radius: radius, Shape: draw.CircleGlyph{}}
}

func addDots(p *plot.Plot, label string, points []figure.Point, style draw.GlyphStyle) {
	if len(points) == 0 {
		return
	}
	dots := &plotter.Scatter{XYs: xys(points), GlyphStyle: style}
	p.Add(dots)
	p.Legend.Add(label, dots)
}

// withRange gives the plot the screen's range.
func withRange(p *plot.Plot, x, y figure.Axis) *plot.Plot {
	p.X.Min, p.X.Max = x.Min, x.Max
	p.Y.Min, p.Y.Max = y.Min, y.Max
	return p
}

func convergencePlot(s *engine.Snapshot) *plot.Plot {
	c := figure.NewConvergence(s, figure.Rivals{}, figure.Curve{Sum: figure.UsualCurve(s)})
	return curvePlot("Convergence: "+s.Method.Name, c)
}

func curvePlot(title string, c figure.Convergence) *plot.Plot {
	const mostEvents, fewSteps = 6, 50
	p := newPlot(title, c.X.Name, c.Y.Name)
	p.Legend.Top = c.Falls && !c.Grows
	if c.X.Max <= fewSteps && c.X.Name == string(figure.Steps) { // a line would hide a best that is one point
		addDots(p, "current", c.Current, dot(orange, 3))
		addDots(p, "best", c.Best, dot(blue, 3))
	} else {
		addDots(p, "current", c.Current, dot(orange, 0.9))
		addSteps(p, "best", c.Best, draw.LineStyle{Color: blue, Width: 1.5})
	}
	addSteps(p, "lower bound", c.Bound, draw.LineStyle{Color: grey, Width: 1, Dashes: dashed})
	addSteps(p, "best known", c.Known, draw.LineStyle{Color: green, Width: 1, Dashes: dashed})
	for _, event := range c.Events[:min(len(c.Events), mostEvents)] {
		vertical := []figure.Point{{X: event.X, Y: c.Y.Min}, {X: event.X, Y: c.Y.Max}}
		addSteps(p, event.Label, vertical, draw.LineStyle{Color: violet, Width: 0.7, Dashes: dashed})
	}
	return withRange(p, c.X, c.Y)
}

func frontPlot(s *engine.Snapshot, shown *objective.Schedule) *plot.Plot {
	pair := figure.Pair{X: 0, Y: 1}
	x, y := pair.Axes(s)
	front := pair.All(s.Front)
	title, label := "Pareto front", "front"
	if s.Problem.Objective.Kind() != objective.Front {
		title, label = "Visited schedules", "best"
	}
	p := newPlot(title, x.Name, y.Name)
	addDots(p, "visited", pair.All(s.Visited), dot(paleGrey, 0.9))
	if len(s.Axes) == 2 {
		addSteps(p, "", front, draw.LineStyle{Color: blue, Width: 0.7})
	}
	addDots(p, label, front, dot(blue, 2.2))
	if values := shown.Values(); len(values) > 1 {
		chosen := []figure.Point{{X: values[0].Float(), Y: values[1].Float()}}
		x.Include(chosen[0].X)
		y.Include(chosen[0].Y)
		addDots(p, "in the Gantt chart", chosen, draw.GlyphStyle{Color: green, Radius: 5, Shape: draw.RingGlyph{}})
	}
	return withRange(p, x, y)
}
