package front

import (
	"fmt"
	"strconv"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// Draw puts the front above the selected schedule.
func (f *Tab) Draw(c canvas.Canvas) {
	t := f.screen.Theme
	if !f.search.HasFront() {
		f.drawSuggestion(pane.Frame{Canvas: c, Theme: t})
		return
	}
	if f.search.IsBuilding() {
		inside := pane.Frame{Canvas: c, Theme: t}.Open("Front")
		inside.TextCentre(inside.H/2-1, t.Text.Span(pane.NothingFound))
		return
	}
	shown, other, against := f.comparison()
	plot, gantts, areas := f.layout(c, shown)
	if f.parallel {
		f.drawParallel(pane.Frame{Canvas: plot, Theme: t})
	} else {
		f.drawPlot(pane.Frame{Canvas: plot, Theme: t})
	}
	for id, frame := range widget.Panes(areas[:], t, &f.focus) {
		switch id {
		case tablePane:
			f.drawTable(frame)
		case preferencePane:
			f.form.Draw(frame.Open("Weights and limits"), t, f.fields(), frame.Focused)
		case hypervolumePane:
			rivals := figure.Rivals{Ghost: f.search.Ghost}
			pane.Convergence(frame, f.search.Snapshot, rivals, figure.Curve{Sum: f.objectives()})
		case criteriaPane:
			f.criteria.Draw(frame, shown, other, against)
		}
	}
	f.drawGantts(gantts, shown, other)
}

// layout has the table, the weights and the hypervolume share a place on a small screen.
func (f *Tab) layout(
	c canvas.Canvas, shown *objective.Schedule,
) (plot, gantts canvas.Canvas, areas [paneCount]canvas.Canvas) {
	const border, leastBottom, leastSide, roomForAll = 2, 10, 38, 120
	charts := 1
	if len(f.pins) > 0 {
		charts = 2
	}
	chartRows := border + pane.Gantt{Schedule: shown, ByJob: f.screen.JobLanes}.Height(c.H*2/5/charts-border)
	top, bottom := c.SplitBottom(min(max(charts*chartRows, leastBottom), c.H/2+1))
	gantts, areas[criteriaPane] = bottom.SplitLeft(c.W - max(pane.LeastCriteriaWidth, min(c.W/3, 56)))

	table := tableWidth(f.headers(c.W / 2))
	sideWidth := min(max(leastSide, table), c.W/2)
	plot, side := top.SplitLeft(c.W - sideWidth)
	formRows := border + 2*f.objectives()
	switch {
	case c.W >= roomForAll && top.H >= formRows+7:
		plot, side = top.SplitLeft(c.W - leastSide)
		plot, areas[tablePane] = plot.SplitLeft(plot.W - min(table, plot.W/2))
		areas[preferencePane], areas[hypervolumePane] = side.SplitTop(formRows)
	case f.focus == criteriaPane:
		areas[tablePane] = side
	default:
		areas[f.focus] = side
	}
	return plot, gantts, areas
}

func (f *Tab) drawSuggestion(frame pane.Frame) {
	const lead = "A front needs two objectives or more; this run minimises "
	t, c := frame.Theme, frame.Open("Front")
	c.TextCentre(c.H/2-2,
		t.Text.Span(lead),
		t.Text.Strong().Span(plain.Fit(f.problem.Objective.String(), c.W-len(lead))))
	c.TextCentre(c.H/2, t.Accent.Span("enter"), t.Muted.Span(" finds the front of "+plain.Name(f.suggestion())))
	c.TextCentre(c.H/2+1, t.Accent.Span("o"), t.Muted.Span(" chooses others"))
	c.Row(c.H / 2).OnClick(f.runSuggestion)
}

func (f *Tab) drawGantts(c canvas.Canvas, shown, other *objective.Schedule) {
	if len(f.pins) == 0 {
		f.drawGantt(c, "Selected", pane.Gantt{Schedule: shown})
		return
	}
	title := "Selected"
	if len(f.pins) == mostPins {
		title = "Pinned B"
	}
	above, below := c.SplitTop(c.H / 2)
	f.drawGantt(above, "Pinned A", pane.Gantt{Schedule: other, Until: shown.Makespan()})
	f.drawGantt(below, title, pane.Gantt{Schedule: shown, Until: other.Makespan()})
}

func (f *Tab) drawGantt(c canvas.Canvas, title string, g pane.Gantt) {
	t := f.screen.Theme
	frame := pane.Frame{Canvas: c, Theme: t}
	inside := frame.Open(title, frame.Values(title, g.Schedule)...).Inset(1, 0)
	g.ByJob = f.screen.JobLanes
	g.Folded = f.screen.Folds(g.Schedule.Problem.Instance)
	bars := g.Draw(inside, t)
	frame.Foot(bars.Legend()...)
}

func (f *Tab) drawTable(frame pane.Frame) {
	t := frame.Theme
	c := frame.Open("Schedules", pane.Phrase{t.Muted.Span(fmt.Sprint(len(f.rows), " of ", len(f.front)))})
	f.table.Draw(c, t, widget.Cells{
		Headers: append([]string{"#"}, f.headers(frame.W)...),
		Rows:    len(f.rows),
		Cell: func(row, column int) canvas.Span {
			if column == 0 {
				return t.Faint.Span(strconv.Itoa(f.rows[row] + 1))
			}
			return t.Text.Span(words.Exact(f.front[f.rows[row]].Values[column-1]))
		},
		Moved: func() { f.pickRow(f.table.At) },
	})
	frame.Foot(pane.Phrase{t.Faint.Span("tab: weights and limits")})
}

// headers names the objectives' columns in words. While the table is too wide, the longest gives way to its symbol.
func (f *Tab) headers(width int) []string {
	sums := f.search.Snapshot.Axes
	names := make([]string, len(sums))
	for most := plain.ShortWidth; most >= 0; most-- {
		for k, sum := range sums {
			names[k] = plain.Fit(sum, most)
		}
		if tableWidth(names) <= width {
			break
		}
	}
	return names
}

// tableWidth gives the columns that the table's pane needs, with these names for the objectives.
func tableWidth(names []string) int {
	const marginsAndNumber, usualValue, arrowAndGap = 8, 5, 2
	width := marginsAndNumber
	for _, name := range names {
		width += max(canvas.Width(name), usualValue) + arrowAndGap
	}
	return width
}
