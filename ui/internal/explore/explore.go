// Package explore is the first tab: the setup beside a live Gantt chart, convergence curve and front.
package explore

import (
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Tab holds what the person has chosen to look at.
type Tab struct {
	w       *workspace.Workspace
	focus   paneID
	zoomed  bool
	form    widget.Form
	current bool // the Gantt chart follows the working schedule, and not the best
	window  pane.Window
	curve   pane.Curve
	pair    int
	point   []float64 // the chosen point of the front; nil follows the search

	problem *objective.Problem // what the choices above belong to
	anchors map[string]float64 // each slider's first value
	shown   *objective.Schedule

	settledAt int // the form's cursor when the run ended; moving it brings the help back
}

// New returns the tab.
func New(w *workspace.Workspace) *Tab { return &Tab{w: w} }

// Title names the tab.
func (e *Tab) Title() string { return "Explore" }

// follow drops the choices that a new run has outdated.
func (e *Tab) follow() {
	s := e.w.Snapshot
	if s.Problem == e.problem {
		return
	}
	if e.w.Ghost == nil {
		e.window, e.curve.Sum, e.pair = pane.Window{}, 0, 0
	}
	e.problem, e.point, e.shown, e.anchors = s.Problem, nil, nil, map[string]float64{}
	e.curve.Sum, e.pair = e.curve.Sum%pane.Curves(s), e.pair%len(pane.Pairs(len(s.Axes)))
}

// Draw lays the panes out and draws each.
func (e *Tab) Draw(c canvas.Canvas) {
	e.follow()
	s := e.w.Snapshot
	which, schedule := e.schedule()
	g := pane.Gantt{Schedule: schedule, Window: e.window}
	if schedule == s.Current {
		g.Highlight = s.LastStep.Jobs
	}
	areas := layout(c, g.Height)
	if e.zoomed {
		areas = [paneCount]canvas.Canvas{}
		areas[e.focus] = c
	}
	for id, area := range areas {
		if area.W == 0 {
			continue
		}
		area.OnClick(func() { e.focus = paneID(id) })
		f := pane.Frame{Canvas: area, Theme: e.w.Theme, Focused: e.focus == paneID(id)}
		switch paneID(id) {
		case setupPane:
			e.drawSetup(f)
		case schedulePane:
			bars := pane.Schedule(f, s, which, g)
			bars.OnMouse(func(m canvas.Mouse) { e.zoom(-m.Scroll(), float64(m.X)/float64(bars.W)) })
		case convergencePane:
			pane.Convergence(f, s, e.w.Ghost, e.curve)
		case frontPane:
			pair := pane.Pairs(len(s.Axes))[e.pair]
			plot := pane.Front(f, s, pair, e.chosenPoint())
			plot.Area.OnMouse(func(m canvas.Mouse) {
				if m.Gesture == canvas.Press {
					e.choosePoint(plot.Nearest(pair.All(s.Front), m.X, m.Y), s.Front)
				}
			})
		case gaugePane:
			pane.Gauges(f, s)
		}
	}
}

// schedule picks what the Gantt chart shows. While steps explain themselves, that is the schedule that they change.
func (e *Tab) schedule() (which string, schedule *objective.Schedule) {
	s := e.w.Snapshot
	if s.State != engine.Done && (e.current || s.LastStep.Text != "" && e.point == nil || !s.Found) {
		return "current", s.Current
	}
	if s.Problem.Objective.Kind() != objective.Front {
		return "best", s.Best
	}
	return "on the front", e.Shown()
}

// Shown gives the best schedule, or the chosen one of the front.
func (e *Tab) Shown() *objective.Schedule {
	e.follow()
	s := e.w.Snapshot
	order := s.Front[e.chosenPoint()].Order
	if e.shown == nil || !slices.Equal(e.shown.Sequence, order) {
		if e.shown, _ = s.Problem.Evaluate(order); e.shown == nil {
			e.shown = s.Best
		}
	}
	return e.shown
}

// chosenPoint is the point nearest the one chosen; with none chosen, the one nearest where the search is,
// and at the end the most balanced.
func (e *Tab) chosenPoint() int {
	s := e.w.Snapshot
	switch {
	case e.point != nil:
		return engine.Nearest(s.Front, e.point)
	case s.State != engine.Done && len(s.Visited) > 0:
		return engine.Nearest(s.Front, s.Visited[len(s.Visited)-1].Values)
	}
	return engine.Nearest(s.Front, nil)
}

func (e *Tab) choosePoint(index int, front []engine.Point) {
	e.point, e.current = front[min(max(index, 0), len(front)-1)].Values, false
}

func (e *Tab) zoom(direction int, around float64) {
	e.window = e.window.Zoom([]float64{1 / 1.5, 1, 1.5}[direction+1], around)
}
