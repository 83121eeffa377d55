package pane

import (
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
	"github.com/schedtui/schedtui/ui/internal/words"
)

// Gauges draws each of the method's gauges with its history. A tall pane adds what they mean.
func Gauges(f Frame, s *engine.Snapshot) {
	t, clock := f.Theme, clockOf(s)
	c := f.Open(s.Method.Name).Inset(1, 0)
	if len(s.Method.Gauges) == 0 {
		c.Paragraph(0, t.Muted.Span(s.Method.About))
		return
	}
	const gap, narrowest = 2, 15
	styles := []canvas.Style{t.Second, t.Good, t.Mark, t.Accent}
	gauges := s.Method.Gauges
	if len(gauges)*(narrowest+gap) > c.W+gap { // numbers alone, where there is no room for their history
		var phrases []Phrase
		for i, gauge := range gauges {
			phrases = append(phrases, Labelled(t, gauge.Name, reading(s, i)))
		}
		c.Text(-1, 0, Join(t, c.W+3, phrases...)...)
		return
	}
	width := (c.W + gap) / len(gauges)
	for i, gauge := range gauges {
		cell, style := c.Sub(i*width, 0, width-gap, c.H), styles[i%len(styles)]
		end := cell.Text(0, 0, Labelled(t, gauge.Name, reading(s, i))...)
		_, spark := cell.SplitTop(1)
		if c.H == 1 {
			_, spark = cell.SplitLeft(max(end+1, canvas.Width(gauge.Name)+7))
		}
		if help := min(spark.H/3, 2); help > 0 {
			var below canvas.Canvas
			spark, below = spark.SplitBottom(help)
			below.Paragraph(0, t.Faint.Span(gauge.Help))
		}
		chart.Sparkline(spark, clock.series(s, func(sample engine.Sample) float64 { return sample.Gauges[i] }), style)
	}
}

func reading(s *engine.Snapshot, gauge int) string {
	now := s.History[len(s.History)-1].Gauges[gauge]
	if s.Method.Gauges[gauge].Percent {
		return words.Percent(now)
	}
	return words.Compact(now)
}
