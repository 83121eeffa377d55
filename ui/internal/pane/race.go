package pane

import (
	"math"
	"sort"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Race is a study's report made ready to draw. On one instance it shows values, and on several, gaps.
type Race struct {
	*study.Report
	Runs  [][]*study.Outcome // by entry
	Boxes []chart.Box        // of the runs that have ended
}

// NewRace sums up each entry.
func NewRace(report *study.Report) *Race {
	r := &Race{Report: report}
	for entry := range report.Entries {
		var scores []float64
		runs := report.Outcomes(entry)
		for _, o := range runs {
			if !o.Running {
				scores = append(scores, r.Score(o, o.Value))
			}
		}
		r.Runs, r.Boxes = append(r.Runs, runs), append(r.Boxes, chart.NewBox(scores))
	}
	return r
}

// Score is what is shown for a value of a run.
func (r *Race) Score(o *study.Outcome, value float64) float64 {
	if len(r.Instances) > 1 {
		return r.Gap(o.Instance, value)
	}
	return value
}

// Measure names the scores.
func (r *Race) Measure() string {
	switch {
	case len(r.Instances) > 1:
		return "gap %"
	case r.Front:
		return "hypervolume"
	}
	return r.Objective
}

// HigherIsBetter is true of hypervolumes.
func (r *Race) HigherIsBetter() bool { return r.Front && len(r.Instances) == 1 }

// ScoreText has enough digits to tell good scores apart.
func (r *Race) ScoreText(score float64) string {
	switch {
	case len(r.Instances) > 1:
		return words.Digits(math.Round(score*1000)/1000, 3)
	case math.Abs(score) < 1e7 && !r.Front:
		return words.Exact(math.Round(score*100) / 100)
	}
	return words.Digits(score, 5)
}

// A Clock says what the curves of a race are plotted against.
type Clock struct{ Evaluations, Log bool }

func (c Clock) read(reading study.Reading) float64 {
	if c.Evaluations {
		return reading.Evaluations
	}
	return 1000 * reading.Seconds
}

// A Band is the spread of an entry's runs at evenly spaced moments.
type Band struct {
	X     []float64
	Boxes []chart.Box
}

// Median gives the band's middle line.
func (b Band) Median() (points []chart.Point) {
	for i, x := range b.X {
		points = append(points, chart.Point{X: x, Y: b.Boxes[i].Median})
	}
	return points
}

// Bands gives some entries' curves at so many moments, with axes that fit them. The time axis reaches the limit at least.
func (r *Race) Bands(entries []int, clock Clock, limit float64, moments int) (bands []Band, x, y chart.Axis) {
	x, y = chart.Axis{Name: "ms", Log: clock.Log}, chart.Axis{Name: r.Measure()}
	if clock.Evaluations {
		x.Name, limit = "evals", 1
	}
	x.Fit(0, limit)
	for _, entry := range entries {
		for _, o := range r.Runs[entry] {
			if end := clock.read(o.Curve[len(o.Curve)-1]); end > 1.25*limit { // a run overshoots a little
				x.Fit(end)
			}
		}
	}
	for _, entry := range entries {
		band := r.band(entry, clock, x, moments)
		for i, box := range band.Boxes {
			if clock.Log || x.Share(band.X[i]) >= 0.05 || i == len(band.X)-1 { // the first steep fall would flatten the rest
				y.Fit(box.Median)
			}
			if i == len(band.X)-1 {
				y.Fit(box.Lower, box.Upper)
			}
		}
		bands = append(bands, band)
	}
	y.Pad(0.05)
	return bands, x, y
}

func (r *Race) band(entry int, clock Clock, axis chart.Axis, moments int) (band Band) {
	const mostRuns = 200
	runs := r.Runs[entry]
	var scores []float64
	for moment := range moments + 1 {
		x, begun, going := axis.Value(float64(moment)/float64(moments)), 0, !clock.Evaluations
		scores = scores[:0]
		for i := 0; i < len(runs); i += 1 + len(runs)/mostRuns {
			o := runs[i]
			next := sort.Search(len(o.Curve), func(k int) bool { return clock.read(o.Curve[k]) > x })
			if going = going || next < len(o.Curve); next == len(o.Curve) && o.Running {
				continue
			}
			if begun++; next > 0 {
				scores = append(scores, r.Score(o, o.Curve[next-1].Value))
			}
		}
		if 2*len(scores) > begun && (going || band.X == nil) {
			band.X, band.Boxes = append(band.X, x), append(band.Boxes, chart.NewBox(scores))
		}
	}
	return band
}

// A Runner is how an entry of a race is drawn.
type Runner struct {
	Entry, Slot int
	Faint       bool // it is there only to compare with
}

// Letter tells the runners apart where colour cannot.
func (r Runner) Letter() rune { return rune('A' + r.Slot%26) }

// Style gives the runner's colour.
func (r Runner) Style(t *theme.Theme) canvas.Style {
	if r.Faint {
		return t.Muted
	}
	return canvas.Style{FG: t.JobText(r.Slot)}
}

// Curves overlays the runners' median curves. The last is in front, with the middle half of its runs shaded.
func (r *Race) Curves(c canvas.Canvas, t *theme.Theme, runners []Runner, clock Clock, limit float64, lettered bool) {
	var entries []int
	for _, runner := range runners {
		entries = append(entries, runner.Entry)
	}
	bands, x, y := r.Bands(entries, clock, limit, 2*max(c.W, 1))
	if len(bands) == 0 || y.Min == -1 && y.Max == 1 && r.Report.Runs == 0 {
		c.TextCentre(c.H/2, t.Muted.Span("No run has a schedule yet."))
		return
	}
	plot := chart.NewPlot(c, t, x, y)
	for i, band := range bands {
		plot.Steps(band.Median(), runners[i].Style(t))
	}
	front, style := bands[len(bands)-1], runners[len(runners)-1].Style(t)
	for i, box := range front.Boxes {
		if t.Depth > canvas.Colours16 && box.Count > 1 {
			plot.Shade(front.X[i], box.Lower, box.Upper, t.Fade(style.FG, 0.84))
		}
	}
	for i, band := range bands {
		if points := band.Median(); lettered && len(points) > 0 {
			column, row := plot.Cell(points[len(points)-1])
			for column > 0 && plot.Area.Rune(column, row) >= 'A' && plot.Area.Rune(column, row) <= 'Z' {
				column--
			}
			plot.Area.Set(column, row, runners[i].Letter(), runners[i].Style(t).Strong())
		}
	}
}
