package pane

import (
	"github.com/NimbleMarkets/ntcharts/canvas/runes"

	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

var busyCell = gantt.Cell{Busy: gantt.Eighths}

// glyph draws one cell of a lane: zero for an idle one.
func (a GanttArea) glyph(cell gantt.Cell) (rune, canvas.Style) {
	main := cell.Main()
	switch {
	case cell.Busy == 0 || !a.crowded && cell.Left == gantt.Idle && cell.Right == gantt.Idle:
		return 0, canvas.Style{}
	case a.crowded && a.theme.Depth > canvas.Colours16:
		return '█', canvas.Style{FG: a.summary(cell), BG: a.summary(cell)}
	case a.crowded && !a.theme.Coloured() && 2*cell.Late > cell.Busy:
		return '▓', canvas.Style{}
	case a.crowded:
		return []rune("░░▒▒▒███")[cell.Busy-1], canvas.Style{FG: a.summary(cell)}
	case a.theme.Depth <= canvas.Colours16 && main != gantt.Idle && a.faded(main):
		return '░', canvas.Style{FG: a.colour(main)}
	case !a.theme.Coloured() && main != gantt.Idle: // texture tells neighbours apart
		return []rune("█▒")[main%2], canvas.Style{}
	case !a.theme.Coloured() || a.theme.ASCII && main == gantt.Idle:
		return 0, canvas.Style{}
	case cell.Left == cell.Right || a.theme.ASCII:
		return '█', canvas.Style{FG: a.colour(main), BG: a.colour(main)}
	}
	edge := runes.LeftBlockElementFromFloat64(float64(cell.Split) / gantt.Eighths)
	if cell.Left == gantt.Idle { // fonts have no blocks that grow from the right
		return edge, canvas.Style{FG: a.colour(cell.Right), Reverse: true}
	}
	return edge, canvas.Style{FG: a.colour(cell.Left), BG: a.colour(cell.Right)}
}

// summary is stronger the busier the machine, and red where it works on late jobs.
func (a GanttArea) summary(cell gantt.Cell) canvas.Colour {
	if cell.Busy == 0 {
		return 0
	}
	colour := a.theme.Summary.Mix(a.theme.Bad.FG, float64(cell.Late)/float64(cell.Busy))
	if a.theme.Depth == canvas.Colours16 && 2*cell.Late > cell.Busy {
		colour = a.theme.Bad.FG
	}
	return a.theme.Fade(colour, 1-float64(cell.Busy)/gantt.Eighths)
}

// drawHalfRows gives each row two lanes, spread evenly over all of them.
func (a GanttArea) drawHalfRows(names canvas.Canvas) {
	halves := min(2*a.H, a.Lanes())
	colours := func(half int) (lane int, colours []canvas.Colour) {
		lane, colours = half*(a.Lanes()-1)/max(halves-1, 1), make([]canvas.Colour, a.W)
		if half >= halves {
			return lane, colours
		}
		a.machine = lane
		for x, cell := range a.Cells(lane, a.W) {
			if colours[x] = a.colour(cell.Main()); a.crowded {
				colours[x] = a.summary(cell)
			}
		}
		return lane, colours
	}
	for y := range a.H {
		lane, upper := colours(2 * y)
		_, lower := colours(2*y + 1)
		names.Text(0, y, a.theme.Muted.Span(a.LaneName(lane)))
		for x := range a.W {
			switch {
			case upper[x] != 0 && lower[x] != 0 && !a.theme.Coloured():
				a.Set(x, y, '█', canvas.Style{})
			case upper[x] != 0:
				a.Set(x, y, '▀', canvas.Style{FG: upper[x], BG: lower[x]})
			case lower[x] != 0:
				a.Set(x, y, '▄', canvas.Style{FG: lower[x]})
			}
		}
	}
}

// drawDueDates underlines the late jobs' last operations, and marks each due date in its job's colour.
func (a GanttArea) drawDueDates(row canvas.Canvas) {
	for x, cell := range a.Cells(a.Lanes()-1, a.W) {
		if 2*cell.Late >= gantt.Eighths {
			row.Set(x, 0, '━', a.theme.Bad)
		}
	}
	if len(a.Schedule.Sequence) > a.W/2 && a.Crowded(a.W/2) {
		return
	}
	in := a.Schedule.Problem.Instance
	for i, dates := range [][]float64{in.Release, in.Due} {
		for position, job := range a.Schedule.Sequence {
			if dates != nil && a.column(dates[job]) >= 0 {
				row.Set(int(a.column(dates[job])), 0, []rune("▷▲")[i], canvas.Style{FG: a.colour(position)})
			}
		}
	}
}

// drawDueDate ties a job's bar to its due date: dotted if it is early, and red if it is late.
func (a GanttArea) drawDueDate(lane canvas.Canvas, position int) {
	in, job := a.Schedule.Problem.Instance, a.Schedule.Sequence[position]
	start, end := a.Schedule.Operation(position, 0)
	if x := int(a.column(start)); start >= a.From && lane.Rune(x, 0) == 0 && lane.Rune(x+1, 0) == 0 {
		lane.Set(min(x, a.W-1), 0, '▏', canvas.Style{FG: a.colour(position)}) // too short for a cell
	}
	if in.Release != nil && lane.Rune(int(a.column(in.Release[job])), 0) == 0 {
		defer lane.Set(int(a.column(in.Release[job])), 0, '▷', a.theme.Muted)
	}
	if in.Due == nil {
		return
	}
	due, tie, style := a.column(in.Due[job]), '·', a.theme.Faint
	if a.Schedule.Job(position).Late {
		tie, style = '─', a.theme.Bad
	}
	for x := int(min(due, a.column(end))); x < int(max(due, a.column(end))); x++ {
		if lane.Rune(x, 0) == 0 {
			lane.Set(x, 0, tie, style)
		}
	}
	x := min(int(due), a.W-1)
	if tie == '·' {
		style = a.theme.Muted
	}
	if lane.Rune(x, 0) == '█' {
		style = canvas.Style{FG: a.theme.Ink, BG: a.colour(position)}
	}
	if due >= 0 && due <= float64(a.W) {
		lane.Set(x, 0, '◆', style)
	}
}
