package board

import "github.com/schedtui/schedtui/ui/internal/canvas"

// A paneID is a pane's place in the order that tab goes through them.
type paneID int

const (
	workingPane paneID = iota
	tablesPane         // those that come with a tree or a graph
	logPane
	lessonPane
	jobsPane
	ganttPane
	setupPane // last, as on a narrow screen it covers others while it has the focus
	paneCount
)

// A pane's border takes two rows. With the margins beside its text, it takes four columns.
const border, sideMargins = 2, 4

func (b *Board) hasPane(id paneID) bool {
	switch id {
	case tablesPane:
		return b.seen.diagram && b.seen.tables
	case lessonPane:
		return b.search.Lesson != nil
	}
	return true
}

// layout puts the jobs and the Gantt chart above the working and the log. It depends on the instance and the lesson,
// and not on the step, so the panes keep their places.
func (b *Board) layout(c canvas.Canvas) (areas [paneCount]canvas.Canvas) {
	const roomForSetup, setupWidth, narrowestLog, widestLog = 150, 30, 32, 56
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

	left, side := bottom.SplitLeft(bottom.W - min(max(bottom.W*2/5, narrowestLog), widestLog))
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
	default:
		areas[logPane] = side
	}
	return areas
}

// topRows is what the jobs and the Gantt chart would like, up to a share of the screen.
func (b *Board) topRows(height int) int {
	const heading = 1
	most := height*3/7 - border
	jobRows := heading + len(b.snapshot.Problem.Instance.Jobs)
	return border + min(most, max(jobRows, b.gantt.height(b, min(most, max(jobRows+1, height/3-border)))))
}

// lessonRows leaves the log enough for a step or two.
func (b *Board) lessonRows(side canvas.Canvas) int {
	const leastLog = 6
	return min(border+b.lessonText(side.W-sideMargins).Height(), side.H-max(leastLog, side.H*3/8))
}

// splitWorking puts a diagram's tables beneath it or, in a pane that is wide and low, beside it.
func (b *Board) splitWorking(c canvas.Canvas) (diagram, tables canvas.Canvas) {
	const roomForTwo, leastTables = 100, 5
	if c.W >= roomForTwo {
		return c.SplitLeft(c.W * 3 / 5)
	}
	return c.SplitBottom(max(leastTables, c.H*2/5))
}
