package board

import (
	"math"
	"strconv"

	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// drawHeads stands in for the Gantt chart while a method has a graph and no schedule. Each job has a lane, in which
// its operations start at their heads.
func drawHeads(f pane.Frame, graph *working.Graph, in *instances.Instance, until float64) {
	t := f.Theme
	c := f.Open("Earliest starts", pane.Labelled(t, "longest path", graph.Length)).Inset(1, 0)
	f.Foot(pane.Phrase{t.Muted.Span("no schedule yet: a machine's jobs may overlap")})
	nameWidth := 0
	for _, name := range in.Jobs {
		nameWidth = min(max(nameWidth, canvas.Width(name)+1), c.W/5)
	}
	names, c := c.SplitLeft(nameWidth)
	lanes, axis := c.SplitBottom(1)
	pitch := min(max((lanes.H+1)/len(in.Jobs), 1), 2)
	length, _ := strconv.ParseFloat(graph.Length, 64)
	until = max(until, length)
	column := func(time float64) int { return int(math.Round(time / until * float64(lanes.W-1))) }

	for job := range min(len(in.Jobs), lanes.H) {
		names.Sub(0, 0, names.W-1, lanes.H).Text(0, job*pitch, t.Muted.Span(in.Jobs[job]))
	}
	for _, o := range graph.Operations {
		head, _ := strconv.ParseFloat(o.Head, 64)
		time, _ := strconv.ParseFloat(o.Time, 64)
		bar := lanes.Sub(column(head), o.Job*pitch, max(column(head+time)-column(head), 1), 1)
		style := canvas.Style{FG: t.Ink, BG: t.Job(o.Job), Reverse: !t.Coloured()}
		bar.Fill(' ', style)
		bar.Text(0, 0, style.Span("▏"+in.Machines[o.Machine]))
	}
	const columnsPerTick = 8
	axis.Fill('─', t.Faint)
	for _, tick := range gantt.Ticks(0, until, max(axis.W/columnsPerTick, 2), 0) {
		if label := words.Exact(tick); column(tick)+len(label) <= axis.W {
			axis.Text(column(tick), 0, t.Muted.Span(label))
		}
	}
}
