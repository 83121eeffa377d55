package schedule

import (
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// Draw puts the Gantt chart above the table and the criteria, and on a wide screen the front.
func (s *Tab) Draw(c canvas.Canvas) {
	t := s.screen.Theme
	areas, plan, front := s.layout(c)
	if plan.H > 0 {
		s.drawPlanRows(plan)
	}
	if front.W > 0 {
		pane.Front(pane.Frame{Canvas: front, Theme: t}, s.search.Snapshot, figure.Pair{X: 0, Y: 1}, -1, s.schedule, nil)
	}
	for id, f := range widget.Panes(areas[:], t, &s.focus) {
		switch id {
		case ganttPane:
			s.drawGantt(f)
		case tablePane:
			s.drawTable(f)
		case criteriaPane:
			s.drawCriteria(f)
		}
	}
}

func (s *Tab) layout(c canvas.Canvas) (areas [paneCount]canvas.Canvas, plan, front canvas.Canvas) {
	const border, leastGantt, roomForFront = 2, 6, 140
	if s.zoomed {
		areas[s.focus] = c
		return areas, plan, front
	}
	planRows := len(s.planLines()) + 1
	ganttRows := border + s.gantt().Height((c.H-planRows+1)*3/5-border)
	areas[ganttPane], c = c.SplitTop(max(leastGantt, ganttRows))
	plan, c = c.SplitTop(planRows)
	if s.why != nil {
		areas[criteriaPane] = c
		return areas, plan, front
	}
	if c.W >= roomForFront && (s.search.HasFront() || !s.hasRoutes()) { // routes need the room more
		c, front = c.SplitLeft(c.W - c.W/4)
	}
	areas[tablePane], areas[criteriaPane] = c.SplitLeft(c.W - max(pane.LeastCriteriaWidth, min(c.W/3, 50)))
	return areas, plan, front
}

func (s *Tab) drawCriteria(f pane.Frame) {
	switch {
	case s.why != nil:
		s.why.Draw(f)
	case s.changes != nil:
		s.criteria.Draw(f, s.schedule, s.changes.Former, "vs former plan")
	case s.before != nil:
		s.criteria.Draw(f, s.schedule, s.before, "and last change")
	default:
		s.criteria.Draw(f, s.schedule, nil, "")
	}
}

func (s *Tab) gantt() pane.Gantt {
	g := pane.Gantt{
		Schedule: s.schedule, Window: s.window, ByJob: s.screen.JobLanes, Cursor: new(s.operation()), Top: s.top,
	}
	g.Folded = s.screen.Folds(s.schedule.Problem.Instance)
	if s.why != nil {
		g.Emphasis, g.Setups = s.why.operation, s.why.setup
	} else if s.showCritical {
		g.Emphasis = s.analysis.Critical
	}
	if s.changes != nil {
		g.Moved = s.changes.Differs
	}
	return g
}

// drawUtilisation writes each machine's share beside its lane. Where two lanes share a row, the upper one has it.
func (s *Tab) drawUtilisation(c canvas.Canvas, bars pane.GanttArea) {
	t, shares := s.screen.Theme, s.analysis.Utilisation
	if bars.ByJob && len(shares) > 1 {
		return
	}
	for lane := range slices.Backward(shares) {
		machine := 0
		if !bars.ByJob {
			machine = bars.Owner(lane)
		}
		percent := words.Percent(math.Round(100*shares[machine]) / 100)
		c.TextRight(bars.RowOf(lane), t.Muted.Span(fmt.Sprintf("%4s", percent)))
	}
	c.TextRight(bars.H, t.Faint.Span("busy"))
}

func (s *Tab) drawGantt(f pane.Frame) {
	const gutter, zoomStep = 5, 1.5
	t := f.Theme
	which := "the search's"
	if s.edits.Hand != nil {
		which = "yours"
	} else if s.search.IsBuilding() {
		which = "unfinished, with the rest as listed"
	}
	title := f.ScheduleTitle(which, s.schedule)
	caption := append(f.Values(title, s.schedule), pane.Labelled(t, "idle", words.Exact(s.analysis.Idle)))
	if s.analysis.Blocked > 0 {
		caption = append(caption, pane.Labelled(t, "blocked", words.Exact(s.analysis.Blocked)))
	}
	c := f.Open(title, caption...).Inset(1, 0)
	c, shares := c.SplitLeft(c.W - gutter)

	bars := s.gantt().Draw(c, t)
	s.drawUtilisation(shares, bars)
	legend := bars.Legend()
	if s.why != nil {
		legend = slices.Insert(legend, 0, pane.Phrase{t.Text.Span("bright: what holds it up")})
	} else if s.showCritical {
		legend = slices.Insert(legend, 0, pane.Phrase{t.Text.Span("bright: the critical path")})
	}
	f.Foot(legend...)

	bars.OnShown(func() { s.byJob, s.top = bars.ByJob, bars.Top })
	if s.hasRoutes() {
		s.drag.grip.Attach(bars, s.takeOperation, s.dropOperation)
	} else {
		s.grip.Attach(bars, s.pointAt, s.dragJob)
	}
	bars.OnMouse(func(m canvas.Mouse) {
		s.window = s.window.Zoom(math.Pow(zoomStep, float64(-m.Scroll())), float64(m.X)/float64(bars.W))
	})
}
