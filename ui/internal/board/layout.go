package board

import "github.com/schedtui/schedtui/ui/internal/canvas"

// A paneID is a pane's place in the order that tab goes through them.
type paneID int

const (
	workingPane paneID = iota
	tablesPane         // those that come with a tree, a graph or a picture
	logPane
	lessonPane
	jobsPane
	ganttPane
	setupPane // last, as on a narrow screen it covers others while it has the focus
	paneCount
)

// A pane's border takes two rows. With the margins beside its text, it takes four columns.
const border, sideMargins = 2, 4

// roomForTwo is the width at which a diagram and its tables fit side by side.
const roomForTwo = 100

func (b *Board) hasPane(id paneID) bool {
	switch id {
	case tablesPane:
		return (b.seen.diagram || b.seen.picture) && b.seen.tables && b.snapshot.Iterations > 0
	case lessonPane:
		return b.search.Lesson != nil
	}
	return true
}

// layout puts the jobs and the Gantt chart above the working and the log. It depends on the instance and the lesson,
// and not on the step, so the panes keep their places.
func (b *Board) layout(c canvas.Canvas) (areas [paneCount]canvas.Canvas) {
	const roomForSetup, setupWidth = 150, 30
	if b.zoomed {
		areas[b.focus] = c
		return areas
	}
	hasRoomForSetup := c.W >= roomForSetup
	if hasRoomForSetup {
		areas[setupPane], c = c.SplitLeft(setupWidth)
	}
	top, bottom := c.SplitTop(b.topRows(c.H))
	areas[jobsPane], areas[ganttPane] = top.SplitLeft(min(b.jobs.width()+sideMargins, top.W*9/20))

	left, side := bottom.SplitLeft(bottom.W - b.sideWidth(bottom.W))
	areas[workingPane] = left
	if b.hasPane(tablesPane) {
		areas[workingPane], areas[tablesPane] = b.splitWorking(left)
	}
	switch {
	case b.focus == setupPane && !hasRoomForSetup:
		areas[setupPane] = c.Sub(c.W-side.W, 0, side.W, c.H)
		areas[ganttPane], _ = areas[ganttPane].SplitLeft(areas[ganttPane].W - side.W)
	case b.hasPane(lessonPane):
		areas[lessonPane], areas[logPane] = side.SplitTop(b.lessonRows(side))
	case b.hasPane(tablesPane) && b.seen.tree && left.W < roomForTwo: // a tree needs all the height
		areas[workingPane] = left
		areas[tablesPane], areas[logPane] = side.SplitTop(side.H * 5 / 9)
	default:
		areas[logPane] = side
	}
	// The tables that come with a method's own graph are narrow and long.
	if b.graph.hasOwn && b.hasPane(tablesPane) && areas[logPane].H > areas[tablesPane].H {
		areas[tablesPane], areas[logPane] = areas[logPane], areas[tablesPane]
	}
	return areas
}

// sideWidth is that of the log, and of any lesson above it.
func (b *Board) sideWidth(width int) int {
	const narrowest, widest = 32, 56
	side := width * 7 / 20
	if b.hasPane(lessonPane) {
		side = width * 11 / 25
	}
	return min(max(side, narrowest), widest)
}

// topRows is what the jobs and the Gantt chart would like, up to a share of the screen.
func (b *Board) topRows(height int) int {
	const heading, axisAndDates, roomForThickBars = 1, 2, 34
	most := height*3/7 - border
	jobRows := heading + len(b.snapshot.Problem.Instance.Jobs)
	ganttRows := max(jobRows+1, height/3-border)
	if b.hasPane(lessonPane) && height < roomForThickBars {
		ganttRows = max(jobRows, len(b.snapshot.Problem.Instance.Machines)+axisAndDates)
	}
	return border + min(most, max(jobRows, b.gantt.height(b, min(most, ganttRows))))
}

// lessonRows leaves the log enough for a step or two.
func (b *Board) lessonRows(side canvas.Canvas) int {
	const leastLog = 6
	return min(border+b.lessonText(side.W-sideMargins).Height(), side.H-max(leastLog, side.H/3))
}

// splitWorking puts a diagram's tables beneath it or, in a pane that is wide and low, beside it.
func (b *Board) splitWorking(c canvas.Canvas) (diagram, tables canvas.Canvas) {
	const leastTables = 5
	if c.W >= roomForTwo {
		return c.SplitLeft(c.W * 3 / 5)
	}
	return c.SplitBottom(max(leastTables, c.H*2/5))
}
