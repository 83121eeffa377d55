package pane

import (
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Window is the part of a schedule in view, as shares of the whole. The zero Window is all of it.
type Window struct{ From, Hidden float64 }

// Zoom narrows the window by a factor, around a share of the way across it.
func (w Window) Zoom(factor, around float64) Window {
	const narrowest = 1e-5
	width := min(max((1-w.Hidden)/factor, narrowest), 1)
	return Window{From: w.From + around*(1-w.Hidden-width), Hidden: 1 - width}.Pan(0)
}

// Pan moves the window by a share of its own width.
func (w Window) Pan(share float64) Window {
	w.From = min(max(w.From+share*(1-w.Hidden), 0), w.Hidden)
	return w
}

// A Gantt chart draws a schedule's operations.
type Gantt struct {
	Schedule  *objective.Schedule
	Window    Window
	Highlight []int                    // jobs; the others fade
	Emphasis  func(job, step int) bool // if set, the other operations fade
	Setups    func(job, step int) bool // if set, it stands in for Emphasis on the operations' set-ups
	Folded    bool                     // closed time is left out
	Until     float64                  // the least time to show, so that two charts can share a scale
	Thin      bool                     // one row a lane, however many there are to spare
	Thick     bool                     // lanes take more rows than usual, if there are any to spare
	ByJob     bool                     // a lane for each job, on any number of machines
	Moved     func(job, step int) bool // if set, these operations are marked as moved against a former plan

	// Cursor, if set, is an operation to mark. Its job's route is traced, and lanes of jobs scroll to keep it in view.
	Cursor *objective.Operation
	Top    int // the first of those lanes, as last drawn
}

// chart lays the schedule out for so many rows of lanes.
func (g Gantt) chart(rows int) gantt.Chart {
	c := gantt.New(g.Schedule, min(rows, mostJobLanes))
	c.ByJob = c.ByJob || g.asksForJobs()
	return c
}

// asksForJobs leaves the choice to the chart on one machine.
func (g Gantt) asksForJobs() bool { return g.ByJob && len(g.Schedule.Problem.Instance.Machines) > 1 }

// scrolls reports whether lanes that do not fit are left out of view, in place of being squeezed in.
func (g Gantt) scrolls() bool { return g.asksForJobs() && g.Cursor != nil }

const (
	mostJobLanes = 30
	thickestLane = 4
	axisRows     = 2
)

// Height gives the rows that the chart would like, out of so many.
func (g Gantt) Height(most int) int {
	c := g.chart(most - axisRows)
	below := axisRows + dateRows(c)
	room := most - below
	switch {
	case room >= c.Lanes():
		return below + laneRows(c.Lanes(), g.lanePitch(c, room))
	case most > c.Lanes() && !c.ByJob:
		return most // the axis gives up its second row, and then the dates theirs
	case 2*room >= c.Lanes() && !g.scrolls():
		return below + (c.Lanes()+1)/2 // two lanes share a row
	}
	return most
}

// dateRows is one where due dates or release dates get a row under the lanes.
func dateRows(c gantt.Chart) int {
	in := c.Schedule.Problem.Instance
	if c.ByJob || in.Due == nil && in.Release == nil {
		return 0
	}
	return 1
}

// lanePitch is the rows of a lane, with the gap below it if there is more than one.
func (g Gantt) lanePitch(c gantt.Chart, rows int) int {
	pitch := max((rows+1)/c.Lanes(), 1)
	switch {
	case g.Thin:
		return 1
	case g.Thick && c.ByJob:
		return min(pitch, thickestLane)
	case g.Thick:
		return min(pitch, thickestLane+2)
	case c.ByJob:
		return min(pitch, 2)
	}
	return min(pitch, thickestLane)
}

// laneRows leaves out the gap below the last lane.
func laneRows(lanes, pitch int) int { return lanes*pitch - min(pitch-1, 1) }

// A GanttArea is where a chart's bars were drawn.
type GanttArea struct {
	canvas.Canvas
	gantt.Chart
	Top        int // the first lane in view
	theme      *theme.Theme
	traced     int // the job whose route is traced, if any
	pitch      int // zero where two lanes share a row
	hidesDates bool
	crowded    bool
	labelled   bool   // some job is named by its label
	late       []bool // by column: a late job ends there
	highlight  []int
	emphasis   func(job, step int) bool
	setups     func(job, step int) bool
	moved      func(job, step int) bool
	awaited    []int                // the predecessors of the cursor's job
	paused     map[gantt.Cause]bool // some pause of that cause is drawn
}

// Draw fills the canvas from the top.
func (g Gantt) Draw(c canvas.Canvas, t *theme.Theme) GanttArea {
	a := GanttArea{Chart: g.chart(c.H - 1), theme: t, traced: gantt.Idle}
	a.highlight, a.emphasis = g.Highlight, g.Emphasis
	a.setups, a.moved = g.Setups, g.Moved
	a.paused = map[gantt.Cause]bool{}
	a.Folded = g.Folded
	a.To = max(a.To, g.Until)
	a.From, a.To = a.TimeAt(g.Window.From), a.TimeAt(g.Window.From+1-g.Window.Hidden)
	if after := g.Schedule.Problem.Instance.After; after != nil && g.Cursor != nil {
		a.awaited = after[g.Cursor.Job]
	}

	dates := dateRows(a.Chart)
	if dates > 0 && c.H == a.Lanes()+1 { // whole lanes tell more
		dates = 0
		a.hidesDates = true
	}
	axis := a.axisRows(c.H - dates)
	rows := c.H - dates - axis
	switch {
	case rows >= a.Lanes():
		a.pitch = g.lanePitch(a.Chart, rows)
		rows = laneRows(a.Lanes(), a.pitch)
	case g.scrolls():
		lane := a.LaneOf(*g.Cursor)
		a.pitch = 1
		a.Top = min(max(g.Top, lane-rows+1), lane, a.Lanes()-rows)
	default:
		rows = min(rows, (a.Lanes()+1)/2)
	}
	if g.Cursor != nil && a.tracesRoute(g.Cursor.Job) {
		a.traced = g.Cursor.Job
	}

	if groups := a.Groups(); len(groups) > 0 && a.pitch > 0 {
		var brackets canvas.Canvas
		brackets, c = c.SplitLeft(1)
		a.drawGroups(brackets, groups)
	}
	names, right := c.SplitLeft(a.fitNames(c.W/5) + 1)
	names = names.Sub(0, 0, names.W-1, rows+dates)
	aboveLabels := right.Sub(0, 0, right.W, rows+dates+1)
	a.Canvas, right = right.SplitTop(rows)
	a.crowded = a.Crowded(a.W)
	a.late = make([]bool, a.W)
	if a.pitch == 0 {
		a.drawHalfRows(names)
	} else {
		a.drawLanes(names)
		a.joinClosedTime()
	}
	if dates > 0 {
		a.drawDates(names.Row(rows), right.Row(0))
	}
	a.drawTime(right.Sub(0, dates, right.W, axis))
	if g.Cursor != nil {
		a.Point(*g.Cursor)
		a.markAwaited()
	}
	a.drawKeptLine(aboveLabels)
	return a
}

// drawGroups brackets the names of the machines that make a stage or a work centre.
func (a GanttArea) drawGroups(c canvas.Canvas, groups []gantt.Group) {
	for _, group := range groups {
		if group.First == group.Last {
			continue
		}
		first, last := a.RowOf(group.First), a.RowOf(group.Last)
		c.Sub(0, first, 1, last-first).Fill('│', a.theme.Faint)
		c.Set(0, first, '╭', a.theme.Faint)
		c.Set(0, last, '╰', a.theme.Faint)
	}
}

// lanesInView counts those that are drawn.
func (a GanttArea) lanesInView() int {
	if a.pitch == 0 {
		return min(2*a.H, a.Lanes())
	}
	return min(a.H, a.Lanes())
}

// axisRows gives up the axis's second row where that lets the lanes fit.
func (a GanttArea) axisRows(rows int) int {
	if a.ByJob && rows > a.Lanes() || rows-1 == a.Lanes() {
		return min(axisRows, rows-a.Lanes())
	}
	fewest := min(a.Lanes(), max(4, (a.Lanes()+1)/2))
	return min(axisRows, max(1, rows-fewest))
}

func (a GanttArea) nameWidth() int {
	width := len("due") * dateRows(a.Chart)
	names := a.Schedule.Problem.Instance.Machines
	if a.ByJob {
		names = a.Schedule.Problem.Instance.Jobs
	}
	for _, name := range names {
		width = max(width, canvas.Width(name))
	}
	return width
}

func (a GanttArea) thickness() int { return max(a.pitch-1, 1) }

// column gives a time's place in columns, kept just outside the area for a far one.
func (a GanttArea) column(time float64) float64 {
	return min(max(a.Share(time)*float64(a.W), -1), float64(a.W+1))
}
