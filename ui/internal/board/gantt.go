package board

import (
	"math"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A ganttChart keeps its height and its time axis while a schedule is built.
type ganttChart struct {
	whole    *objective.Schedule // any that has all the jobs, for the height
	until    float64             // the end of the axis, which only grows
	window   pane.Window
	showBest bool // in place of the schedule being worked on

	schedule *objective.Schedule
	caption  string // which schedule that is
}

// newGanttChart guesses the axis from the jobs as listed. With routes that order may be far too long.
func newGanttChart(start *engine.Snapshot) ganttChart {
	const loadsOfTime = 1.6 // a short schedule of a small shop fits in so many times its busiest machine's load
	g := ganttChart{whole: start.Best, until: axisEnd(start.Best)}
	if empty, err := start.Problem.Evaluate(nil); err == nil && start.Problem.Instance.Operations != nil {
		g.until = min(g.until, loadsOfTime*axisEnd(empty))
	}
	return g
}

func axisEnd(s *objective.Schedule) float64 {
	const mostLanes = 30
	return gantt.New(s, mostLanes).To
}

func (g *ganttChart) update(b *Board) {
	const headroom = 1.2 // so that the axis seldom has to grow again
	s := b.snapshot
	switch {
	case !s.Found:
		g.schedule, g.caption = workspace.Placed(s), "current"
	case b.isOver() && b.search.HasFront():
		g.schedule, g.caption = b.search.Chosen(g.schedule), "on the front"
	case b.isOver() || g.showBest:
		g.schedule, g.caption = s.Best, "best"
	default:
		g.schedule, g.caption = s.Current, "current"
	}
	if end := g.schedule.Makespan(); end > g.until {
		g.until = headroom * end
	}
}

func (g *ganttChart) chart(b *Board, schedule *objective.Schedule) pane.Gantt {
	in := schedule.Problem.Instance
	return pane.Gantt{
		Schedule: schedule,
		Window:   g.window,
		Until:    g.until,
		ByJob:    b.screen.JobLanes,
		Folded:   b.screen.Folds(in),
	}
}

func (g *ganttChart) height(b *Board, most int) int { return g.chart(b, g.whole).Height(most) }

func (g *ganttChart) draw(f pane.Frame, b *Board) {
	if graph := b.working.Graph; graph != nil && len(g.schedule.Sequence) == 0 {
		drawHeads(f, graph, g.schedule.Problem.Instance, g.until)
		return
	}
	chart := g.chart(b, g.schedule)
	if g.caption == "current" {
		chart.Highlight = b.step.Jobs
	}
	bars := pane.ScheduleWithLegend(f, b.snapshot, g.caption, chart)
	bars.OnMouse(func(m canvas.Mouse) { g.magnify(-m.Scroll(), float64(m.X)/float64(bars.W)) })
}

func (g *ganttChart) magnify(direction int, around float64) {
	const zoomStep = 1.5
	g.window = g.window.Zoom(math.Pow(zoomStep, float64(direction)), around)
}

func (g *ganttChart) magnifyMiddle(direction int) { g.magnify(direction, 0.5) }

func (g *ganttChart) actions() []workspace.Action {
	pan := func(direction int) { g.window = g.window.Pan(float64(direction) / 4) }
	return []workspace.Action{
		workspace.OnPair(keys.DownUp, "magnify", "magnify time, or step back", g.magnifyMiddle),
		workspace.OnPair(keys.LeftRight, "pan", "pan", pan).
			Unless(g.window.Hidden == 0, "The whole schedule is in view: ↑ magnifies it."),
	}
}
