package board

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// A jobTable has the instance's data, as a textbook gives it, and when each placed job ends.
type jobTable struct {
	scroller
	instance *instances.Instance
	columns  []jobColumn
	widths   []int
}

type jobColumn struct {
	heading string
	isText  bool
	cell    func(t *theme.Theme, s *objective.Schedule, job int) canvas.Span
}

const (
	jobGap        = 2
	placedWidth   = 2 // the mark before a job's name
	widestJobCell = 24
)

// newJobTable leaves room for jobs that end as late as some time.
func newJobTable(in *instances.Instance, until float64) jobTable {
	j := jobTable{instance: in}
	j.add("job", true, func(job int) string { return in.Jobs[job] })
	j.columns[0].cell = func(t *theme.Theme, _ *objective.Schedule, job int) canvas.Span {
		return canvas.Style{FG: t.JobText(job), Bold: true}.Span(in.Jobs[job])
	}
	j.addTimes()
	for _, attribute := range []struct {
		symbol string
		values []float64
	}{
		{"r", in.Release}, {"d", in.Due}, {"w", in.Weight},
		{"α", in.Alpha}, {"β", in.Beta}, {"θ", in.Theta}, {"γ", in.Gamma}, {"ω", in.Omega},
	} {
		if attribute.values != nil {
			j.add(attribute.symbol, false, func(job int) string { return words.Exact(attribute.values[job]) })
		}
	}
	if in.Families != nil {
		j.add("family", true, func(job int) string { return strings.Join(in.Families[job], ",") })
	}
	if in.HasPrecedence() {
		j.add("after", true, j.predecessors)
	}
	j.columns = append(j.columns, jobColumn{heading: "end", cell: j.end})
	j.widths = append(j.widths, max(len("end"), len(words.Exact(math.Ceil(until)))+j.decimals()))
	return j
}

// add measures the first jobs only, as there may be a hundred thousand.
func (j *jobTable) add(heading string, isText bool, text func(job int) string) {
	const measured = 1000
	width := canvas.Width(heading)
	jobs := len(j.instance.Jobs)
	for job := range min(jobs, measured) {
		width = max(width, canvas.Width(text(job)), canvas.Width(text(jobs-1-job)))
	}
	cell := func(t *theme.Theme, _ *objective.Schedule, job int) canvas.Span { return t.Text.Span(text(job)) }
	j.columns = append(j.columns, jobColumn{heading: heading, isText: isText, cell: cell})
	j.widths = append(j.widths, min(width, widestJobCell))
}

// addTimes adds a column for each machine or, where jobs have routes, for each step.
func (j *jobTable) addTimes() {
	in := j.instance
	if in.Operations == nil {
		for machine, name := range in.Machines {
			if len(in.Machines) == 1 {
				name = "p"
			}
			j.add(name, false, func(job int) string { return words.Exact(in.P[job][machine]) })
		}
		return
	}
	steps := len(slices.MaxFunc(in.Operations, func(a, b []instances.Operation) int { return len(a) - len(b) }))
	if steps == 1 && slices.ContainsFunc(in.Operations, j.hasUnequalTimes) {
		j.addParallelTimes()
		return
	}
	for step := range steps {
		heading := fmt.Sprint("step ", step+1)
		if steps == 1 {
			heading = "p"
		}
		j.add(heading, steps > 1, func(job int) string {
			if step >= len(in.Operations[job]) {
				return ""
			}
			return j.operationText(in.Operations[job][step])
		})
		j.columns[len(j.columns)-1].colourOncePlaced(step)
	}
}

// colourOncePlaced gives a step of a route its job's colour when a schedule has it.
func (c *jobColumn) colourOncePlaced(step int) {
	plain := c.cell
	c.cell = func(t *theme.Theme, s *objective.Schedule, job int) canvas.Span {
		span, placed := plain(t, s, job), s.OfJob(job)
		for k := range placed.Len() {
			if placed.At(k).Step == step {
				span.Style = canvas.Style{FG: t.JobText(job), Underline: !s.Complete()}
			}
		}
		return span
	}
}

func (j *jobTable) hasUnequalTimes(route []instances.Operation) bool {
	return len(route) > 0 && !j.isAlikeOnAll(route[0])
}

func (j *jobTable) isAlikeOnAll(o instances.Operation) bool {
	return len(o) == len(j.instance.Machines) && hasOneTime(o)
}

func hasOneTime(o instances.Operation) bool {
	return !slices.ContainsFunc(o, func(a instances.Alternative) bool { return a.Time != o[0].Time })
}

func (j *jobTable) addParallelTimes() {
	for machine, name := range j.instance.Machines {
		j.add(name, false, func(job int) string {
			for _, a := range slices.Concat(j.instance.Operations[job]...) {
				if a.Machine == machine {
					return words.Exact(a.Time)
				}
			}
			return "–"
		})
	}
}

// operationText is "Saw 4", "Saw|Mill 4" or "Saw 4|Mill 6", and the time alone where any machine will do.
func (j *jobTable) operationText(o instances.Operation) string {
	if j.isAlikeOnAll(o) {
		return words.Exact(o[0].Time)
	}
	parts := make([]string, len(o))
	for k, a := range o {
		parts[k] = j.instance.Machines[a.Machine]
		if k == len(o)-1 || !hasOneTime(o) {
			parts[k] += " " + words.Exact(a.Time)
		}
	}
	return strings.Join(parts, "|")
}

func (j *jobTable) predecessors(job int) string {
	var names []string
	for _, other := range j.instance.After[job] {
		names = append(names, j.instance.Jobs[other])
	}
	return strings.Join(names, ",")
}

// decimals gives the columns that the first jobs' times take from their point on.
func (j *jobTable) decimals() (width int) {
	const measured = 50
	measure := func(time float64) {
		if _, fraction, found := strings.Cut(words.Exact(time), "."); found {
			width = max(width, 1+len(fraction))
		}
	}
	in := j.instance
	for _, time := range slices.Concat(in.P[:min(len(in.P), measured)]...) {
		measure(time)
	}
	for _, operation := range slices.Concat(in.Operations[:min(len(in.Operations), measured)]...) {
		measure(operation[0].Time)
	}
	return width
}

func (j *jobTable) end(t *theme.Theme, s *objective.Schedule, job int) canvas.Span {
	if !isPlaced(s, job) {
		return t.Faint.Span("–")
	}
	measures := s.Measures(job)
	if measures.Late {
		return t.Bad.Strong().Span(words.Exact(measures.Completion))
	}
	return t.Muted.Span(words.Exact(measures.Completion))
}

// isPlaced reports whether a schedule has all of a job.
func isPlaced(s *objective.Schedule, job int) bool {
	if routes := s.Problem.Instance.Operations; routes != nil {
		return s.OfJob(job).Len() == len(routes[job])
	}
	_, placed := s.Position(job)
	return placed
}

func (j *jobTable) width() int { return placedWidth + totalWidth(j.widths, jobGap) }

// draw marks some jobs, and keeps the first of them in view.
func (j *jobTable) draw(f pane.Frame, s *objective.Schedule, marked []int) {
	t, jobs := f.Theme, len(j.instance.Jobs)
	head, body := f.Open("Jobs").SplitTop(1)
	cells := func(row canvas.Canvas) canvas.Canvas { return row.Sub(1+placedWidth, 0, row.W-placedWidth-2, 1) }
	gap := jobGap
	if totalWidth(j.widths, gap) > cells(head).W {
		gap = 1
	}
	var r reach
	columns := j.place(j.widths, gap, cells(head).W, &r)
	first := 0
	if len(marked) > 0 {
		first = marked[0]
	}
	top := j.top(first, jobs, body.H, &r)
	for _, column := range columns {
		about := j.columns[column.index]
		drawAligned(column.in(cells(head)), 0, !about.isText, t.Muted.Span(about.heading))
		for y := range min(body.H, jobs-top) {
			drawAligned(column.in(cells(body.Row(y))), 0, !about.isText, about.cell(t, s, top+y))
		}
	}
	for y := range min(body.H, jobs-top) {
		job, mark := top+y, '○'
		if isPlaced(s, job) {
			mark = '●'
		}
		body.Set(1, y, mark, canvas.Style{FG: t.JobText(job)})
		if slices.Contains(marked, job) {
			widget.MarkRow(body.Row(y), t)
		}
	}
	if r.isCut {
		head.TextRight(0, t.Accent.Span("›"))
	}
	widget.DrawScrollbar(body, t, top, jobs)
	f.Foot(pane.Key(t, t.Muted.Span("●"), "placed"), pane.Key(t, t.Muted.Span("○"), "not yet"))
	j.attach(f.Canvas, r)
}

func drawAligned(c canvas.Canvas, y int, right bool, spans ...canvas.Span) {
	if right {
		c.TextRight(y, spans...)
	} else {
		c.Text(0, y, spans...)
	}
}
