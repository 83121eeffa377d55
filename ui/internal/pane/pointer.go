package pane

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// Under finds the position and machine at a cell: the operation there, or else the next in that lane.
func (a GanttArea) Under(x, y int) (position, machine int) {
	lane := y * a.Lanes() / max(a.H, 1)
	if a.pitch > 0 {
		lane = y / a.pitch
	}
	lane, last := min(max(lane, 0), a.Lanes()-1), len(a.Schedule.Sequence)-1
	if a.ByJob {
		return min(lane, last), 0
	}
	from := a.Chart
	from.From, from.To = a.From+(float64(x)+0.5)/float64(a.W)*(a.To-a.From), math.Inf(1)
	for bar := range from.Bars(lane) {
		return bar.Position, lane
	}
	return last, lane
}

// Lane gives the rows of a lane.
func (a GanttArea) Lane(lane int) canvas.Canvas {
	if a.pitch == 0 {
		return a.Row(a.RowOf(lane))
	}
	return a.Sub(0, lane*a.pitch, a.W, a.thickness())
}

// RowOf gives the row of a lane's name.
func (a GanttArea) RowOf(lane int) int {
	if a.pitch == 0 {
		return lane * a.H / a.Lanes()
	}
	return lane*a.pitch + (a.thickness()-1)/2
}

// Point marks one operation, in the strongest contrast that there is.
func (a GanttArea) Point(position, machine int) {
	start, end := a.Schedule.Operation(position, machine)
	if end < a.From || start > a.To {
		return
	}
	lane, style := machine, canvas.Style{Reverse: true, Bold: true}
	if a.ByJob {
		lane = position
	}
	from := min(max(int(math.Round(a.column(start))), 0), a.W-1)
	bar := a.Lane(lane).Sub(from, 0, max(int(math.Round(a.column(end)))-from, 1), a.H)
	bar = bar.Row((bar.H - 1) / 2)
	bar.Fill(' ', style)
	if name := a.Schedule.Problem.Instance.Jobs[a.Schedule.Sequence[position]]; canvas.Width(name) <= bar.W || bar.W > 3 {
		bar.TextCentre(0, style.Span(name))
	} else {
		bar.TextCentre(0, style.Span("▲"))
	}
}

// Moved returns a sequence with the job at one position taken to another.
func Moved(sequence []int, from, to int) []int {
	return slices.Insert(slices.Delete(slices.Clone(sequence), from, from+1), to, sequence[from])
}

// A Grip lets a job be dragged. It measures against the chart as it was when the button went down,
// or the bars would shift under the pointer and flicker.
type Grip struct {
	held     GanttArea
	from, to int
}

// Attach calls take for a press on an operation, and move each time that the drag reaches another position.
func (g *Grip) Attach(a GanttArea, take func(position, machine int), move func(sequence []int, position int, first bool)) {
	a.OnMouse(func(m canvas.Mouse) {
		switch {
		case m.Gesture == canvas.Press:
			position, machine := a.Under(m.X, m.Y)
			*g = Grip{a, position, gantt.Idle}
			take(position, machine)
		case m.Gesture == canvas.Drag && g.held.Schedule != nil && g.held.Schedule.Problem == a.Schedule.Problem:
			if to, _ := g.held.Under(m.X, m.Y); to != g.to && (to != g.from || g.to != gantt.Idle) {
				move(Moved(g.held.Schedule.Sequence, g.from, to), to, g.to == gantt.Idle)
				g.to = to
			}
		case m.Gesture == canvas.Release:
			*g = Grip{}
		}
	})
}
