package learn

import (
	"fmt"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// An exhibit is what a lesson shows below its chart: its what-ifs, its graph or its set-up times.
type exhibit struct {
	draw        func(canvas.Canvas) // nil if there is none
	least, most int                 // rows
	isStack     bool                // of panes, each of the least rows
	hasJobs     bool                // it holds the jobs' data, as the job table does
}

// rowsWithin gives the rows that it takes out of so many.
func (e exhibit) rowsWithin(room int) int {
	rows := max(e.least, min(e.most, room))
	if e.isStack {
		rows -= rows % e.least
	}
	return rows
}

func (l *Tab) exhibitOf(p *page) exhibit {
	in := p.Instance
	if len(p.worked.WhatIfs) > 0 {
		return l.whatIfs(p)
	}
	if lesson.HasKinds(in) {
		return l.graph(p)
	}
	if in.HasSetups() {
		const mostFamilies = 8
		machine := p.operation().Machine
		if in.SetupOf(machine) < 0 && in.Setups[0].Machines != nil {
			machine = in.Setups[0].Machines[0]
		}
		rows := border + 2 + min(len(in.Setups[0].Families), mostFamilies)
		draw := func(c canvas.Canvas) { drawSetups(l.frame(c), in, machine) }
		return exhibit{draw: draw, least: min(rows, 9), most: rows}
	}
	return exhibit{}
}

// graph is the disjunctive graph of the person's schedule.
func (l *Tab) graph(p *page) exhibit {
	const leastRows, mostRows = 8, 20
	in, graph := p.Instance, analysis.Graph(p.yours())
	if graph == nil {
		return exhibit{}
	}
	draw := func(c canvas.Canvas) {
		p.graph.Draw(l.frame(c), graph, in)
		c.OnMouse(func(m canvas.Mouse) { p.graph.Scroll(m.Scroll()) })
	}
	jobs, machines := len(in.Jobs), len(in.Machines)
	return exhibit{
		draw:    draw,
		least:   min(border+jobs+2, leastRows),
		most:    min(border+3*jobs-1+machines, mostRows),
		hasJobs: in.Due == nil && in.Weight == nil && in.Release == nil,
	}
}

// whatIfs shows as many as fit, on the scale of the person's chart.
func (l *Tab) whatIfs(p *page) exhibit {
	const mostRows = 9
	all, each := p.worked.WhatIfs, 0
	for _, whatIf := range all {
		each = max(each, border+pane.Gantt{Schedule: whatIf.Schedule, Thin: true}.Height(mostRows-border))
	}
	draw := func(c canvas.Canvas) {
		shown := max(1, min(c.H/each, len(all)))
		for i := range shown {
			var area canvas.Canvas
			area, c = c.SplitTop(c.H / (shown - i))
			index := (p.whatIf + i) % len(all)
			l.drawWhatIf(l.frame(area), p, index)
			if i == shown-1 && shown < len(all) {
				text := fmt.Sprintf("next change (%d of %d)", index+1, len(all))
				l.frame(area).Links(pane.Link{Key: "v", Text: text, Do: p.showNextWhatIf})
			}
		}
	}
	return exhibit{draw: draw, least: each, most: each * len(all), isStack: true}
}

func (l *Tab) drawWhatIf(f pane.Frame, p *page, index int) {
	whatIf := p.worked.WhatIfs[index]
	title := "What if: " + whatIf.Change
	caption := withChanges(f.Theme, f.Values(title, whatIf.Schedule), whatIf.Schedule, p.worked.Start)
	inside := f.Open(title, caption...).Inset(1, 0)
	pane.Gantt{Schedule: whatIf.Schedule, Until: p.horizon()}.Draw(inside, f.Theme)
}

// drawSetups has a row for each family before a change, and a column for each after it.
func drawSetups(f pane.Frame, in *instances.Instance, machine int) {
	const widest = 12
	t, setup := f.Theme, in.Setups[in.SetupOf(machine)]
	c := f.Open("Set-ups on "+in.Machines[machine], pane.Phrase{t.Muted.Span("from row to column")}).Inset(1, 0)
	pitch := len("at first")
	for _, family := range setup.Families {
		pitch = min(max(pitch, canvas.Width(family)+1), widest)
	}
	pitch = max(min(pitch, c.W/(len(setup.Families)+1)), widest/2)
	columns := min(len(setup.Families), c.W/pitch-1)
	cell := func(row, column int) canvas.Canvas { return c.Sub((column+1)*pitch+1, row, pitch-1, 1) }
	drawRow := func(y int, name string, times []float64) {
		c.Sub(0, y, pitch, 1).Text(0, 0, t.Muted.Span(name))
		for to, time := range times[:min(columns, len(times))] {
			cell(y, to).TextRight(0, t.Text.Span(words.Exact(time)))
		}
	}
	for to, family := range setup.Families[:columns] {
		cell(0, to).TextRight(0, t.Muted.Span(family))
	}
	drawRow(1, "first", setup.First)
	rows := max(0, min(len(setup.Families), c.H-2))
	for from, family := range setup.Families[:rows] {
		drawRow(2+from, family, setup.Times[from])
	}
	if shown := min(rows, columns); shown < len(setup.Families) {
		f.Foot(pane.Phrase{t.Muted.Span(fmt.Sprintf("%d of %d families", shown, len(setup.Families)))})
	}
}
