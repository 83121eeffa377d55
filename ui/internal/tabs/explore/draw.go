package explore

import (
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// Draw lays the panes out and draws each.
func (e *Tab) Draw(c canvas.Canvas) {
	if e.search.OnBoard() {
		e.board.Draw(c)
		return
	}
	s := e.snapshot()
	g := pane.Gantt{Schedule: e.schedule, Window: e.window, ByJob: e.screen.JobLanes}
	g.Folded = e.screen.Folds(e.search.Instance)
	if e.schedule == s.Current {
		g.Highlight = s.LastStep.Jobs
	}
	var areas [paneCount]canvas.Canvas
	if e.zoomed {
		areas[e.focus] = c
	} else {
		areas = layout(c, g.Height, e.wantsBoth(), e.sideView() != frontView)
		both := areas[frontPane].W > 0 && areas[insidePane].W > 0
		c.OnShown(func() { e.roomForBoth = both })
	}
	for id, f := range widget.Panes(areas[:], e.screen.Theme, &e.focus) {
		switch id {
		case setupPane:
			e.drawSetup(f)
		case schedulePane:
			bars := pane.Schedule(f, s, e.caption, g)
			bars.OnMouse(func(m canvas.Mouse) { e.magnify(-m.Scroll(), float64(m.X)/float64(bars.W)) })
		case convergencePane:
			e.drawTimeline(f)
		case frontPane:
			e.drawFront(f)
		case insidePane:
			e.drawInside(f)
		case gaugePane:
			pane.Gauges(f, s)
			if e.change.Compared() {
				f.Foot(e.verdict()...)
			}
		}
	}
}

func (e *Tab) drawFront(f pane.Frame) {
	s := e.snapshot()
	pair := figure.Pairs(len(s.Axes))[e.pair]
	plot := pane.Front(f, s, pair, e.chosenPoint(), e.edits.Hand, e.search.Exact)
	plot.Area.OnMouse(func(m canvas.Mouse) {
		if m.Gesture == canvas.Press {
			e.choosePoint(plot.Nearest(pair.All(s.Front), m.X, m.Y))
		}
	})
}
