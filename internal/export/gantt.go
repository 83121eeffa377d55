package export

import (
	"image/color"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/internal/plain"
)

// A ganttFigure draws the same layout and colours as the screen. Lane k lies around y = -k.
type ganttFigure struct {
	gantt.Chart
	format  pictureFormat
	crowded bool // columns summarise the bars
	legend  legend
}

const (
	mostJobLanes   = 30
	mostAskedLanes = 200 // for the figure with a lane a job
	mostLaneNames  = 36
	mostLegendJobs = 60
	mostJobsDrawn  = 2000
	mostBars       = 40_000
)

func (c Content) ganttFigure(format pictureFormat) *ganttFigure {
	return c.ganttFigureWithin(format, mostJobLanes)
}

// ganttFigureWithin gives each job of one machine a lane, if there are no more than so many.
func (c Content) ganttFigureWithin(format pictureFormat, mostLanes int) *ganttFigure {
	s := c.Schedule
	f := &ganttFigure{Chart: gantt.New(s, mostLanes), format: format}
	f.ByJob = f.ByJob || c.Figure == jobsFigure && len(s.Sequence) <= mostAskedLanes
	f.crowded = len(s.Sequence) > mostJobsDrawn || countOperations(s)+len(s.Problem.Instance.Downtime) > mostBars
	f.Folded = s.Problem.Instance.Hours != "" && f.CanFold() // nights and weekends would take most of the page
	fewJobs := len(s.Sequence) <= mostLegendJobs
	switch {
	case f.ByJob: // the lanes name the jobs
	case fewJobs:
		for _, job := range s.Sequence {
			f.legend.add(f.jobName(job), swatch(gantt.JobColour(job), 8))
		}
	case f.crowded:
		f.legend.add("busy", swatch(gantt.JobColour(0), 8))
	default:
		f.legend.add("a job keeps its colour", swatch(gantt.JobColour(s.Sequence[0]), 8))
	}
	if prefix := f.LabelPrefix(); prefix != "" && !f.ByJob && !f.crowded && f.format.shows(prefix) {
		f.legend.add(`labels omit "`+f.format.legible(prefix, 0)+`"`, func(draw.Canvas, vg.Point) {})
	}
	if s.Problem.Instance.Due != nil {
		f.legend.add("late", swatch(red, 2))
		if fewJobs {
			f.legend.add("due date", dueMark(grey))
		}
	}
	f.explainConstraints()
	return f
}

func (f *ganttFigure) jobName(job int) string {
	return f.format.legible(f.Schedule.Problem.Instance.Jobs[job], job)
}

func (f *ganttFigure) height() vg.Length {
	const titleAndAxis = 2.2 * vg.Centimeter
	lanes := vg.Length(min(max(f.Lanes(), 2), 12)) * vg.Centimeter
	return titleAndAxis + f.legend.height() + lanes
}

func (f *ganttFigure) draw(c draw.Canvas) {
	p := newPlot(f.title(), "time", "")
	if times, labels := f.Dates(9); times != nil {
		p.X.Tick.Marker = plot.ConstantTicks(ticks(times, labels))
		p.X.Label.Text = ""
	}
	if f.Folded {
		p.X.Scale = foldedScale{Chart: f.Chart}
	}
	p.Y.Tick.Marker = f.laneNames()
	p.Y.Tick.Length = 0
	p.Y.Width = 0
	p.Y.Padding = 0
	p.Add(f)
	p.Draw(draw.Crop(c, 14, -14, f.legend.height(), 0))
	f.legend.draw(c)
}

func (f *ganttFigure) title() string {
	problem := f.Schedule.Problem
	parts := []string{f.format.legible(problem.Instance.Name, 0)}
	for k, value := range f.Schedule.Values() {
		parts = append(parts, plain.Name(problem.Objective.Names()[k])+" = "+value.String())
	}
	if !f.Schedule.Complete() {
		return strings.Join(parts, "  ·  ") + " so far"
	}
	return strings.Join(parts, "  ·  ")
}

func (f *ganttFigure) laneNames() (names plot.ConstantTicks) {
	for lane := 0; lane < f.Lanes(); lane += 1 + f.Lanes()/mostLaneNames {
		name := f.format.legible(f.LaneName(lane), f.Owner(lane))
		names = append(names, plot.Tick{Value: -float64(lane), Label: name + " "})
	}
	return names
}

// DataRange implements plot.DataRanger.
func (f *ganttFigure) DataRange() (left, right, bottom, top float64) {
	bottom = 0.5 - float64(f.Lanes())
	if f.Schedule.Problem.Instance.Due != nil && !f.ByJob { // room for the due dates
		bottom -= 0.04 * float64(f.Lanes()+3)
	}
	return f.From, f.To, bottom, 0.5
}

// Plot implements plot.Plotter.
func (f *ganttFigure) Plot(c draw.Canvas, p *plot.Plot) {
	const halfBar = 0.38 // of a lane
	x, y := p.Transforms(&c)
	for _, tick := range p.X.Tick.Marker.Ticks(p.X.Min, p.X.Max) {
		c.StrokeLine2(draw.LineStyle{Color: gridGrey, Width: 0.5}, x(tick.Value), c.Min.Y, x(tick.Value), c.Max.Y)
	}
	f.partGroups(c, y)
	for lane := range f.Lanes() {
		bottom, top := y(-float64(lane)-halfBar), y(-float64(lane)+halfBar)
		if f.crowded {
			f.summarise(c, lane, bottom, top)
			continue
		}
		f.drawLane(c, lane, y(1)-y(2*halfBar), func(start, end float64) vg.Rectangle {
			return vg.Rectangle{Min: vg.Point{X: x(start), Y: bottom}, Max: vg.Point{X: x(end), Y: top}}
		})
	}
	f.drawTimeLines(c, x)
	f.drawDueDates(c, p)
}

// drawLane takes the gap between two lanes' bars, and the rectangle of a bar from one time to another.
func (f *ganttFigure) drawLane(c draw.Canvas, lane int, gap vg.Length, place func(start, end float64) vg.Rectangle) {
	for bar := range f.Bars(lane) {
		f.drawBar(c, bar, place(bar.Start, bar.End))
	}
	var closed []gantt.Pause
	for _, pause := range f.Pauses(lane) {
		drawPause(c, pause, place(pause.Start, pause.End), gap)
		if pause.Cause == gantt.Closed {
			closed = append(closed, pause)
		}
	}
	for bar := range f.Bars(lane) {
		if r := place(f.longestOpenPart(bar, closed)); f.namesBars() && r.Size().X >= 4 {
			f.drawLabel(c, bar, r)
		}
	}
}

// partGroups draws a line between stages, or between sets of machines that stand in for each other.
func (f *ganttFigure) partGroups(c draw.Canvas, y func(float64) vg.Length) {
	for _, group := range f.Groups() {
		if at := y(0.5 - float64(group.First)); group.First > 0 {
			c.StrokeLine2(draw.LineStyle{Color: grey, Width: 0.5, Dashes: dashed}, c.Min.X, at, c.Max.X, at)
		}
	}
}

// drawDueDates marks each below the lanes, or in its job's own lane, where a red line leads on to a later start.
func (f *ganttFigure) drawDueDates(c draw.Canvas, p *plot.Plot) {
	due := f.Schedule.Problem.Instance.Due
	if due == nil || len(due) > mostLegendJobs {
		return
	}
	x, y := p.Transforms(&c)
	for _, job := range f.Schedule.Sequence {
		at := vg.Point{X: x(due[job]), Y: c.Min.Y + 2}
		if f.ByJob {
			first := f.Schedule.OfJob(job).At(0)
			at.Y = y(-float64(f.LaneOf(first)))
			if due[job] < first.Start {
				c.StrokeLine2(draw.LineStyle{Color: red, Width: 1}, max(at.X, c.Min.X), at.Y, x(first.Start), at.Y)
			}
		}
		if c.ContainsX(at.X) {
			dueMark(gantt.JobColour(job))(c, at)
		}
	}
}

func (f *ganttFigure) drawBar(c draw.Canvas, bar gantt.Bar, r vg.Rectangle) {
	outline := corners(r.Min.X, r.Min.Y, r.Max.X, r.Max.Y)
	c.FillPolygon(gantt.JobColour(bar.Job), outline)
	// The outline parts neighbours of like colours. It thins with the bar, so as not to hide it.
	c.StrokeLines(draw.LineStyle{Color: ink, Width: min(0.5, r.Size().X/10)}, append(outline, outline[0]))
	if f.endsLateJob(bar) {
		c.FillPolygon(red, corners(r.Min.X, r.Min.Y-2, r.Max.X, r.Min.Y))
	}
	if f.Locked(bar.Job, bar.Step) {
		drawLock(c, r)
	}
}

// namesBars is false where a lane's name says it all: a job on the only machine.
func (f *ganttFigure) namesBars() bool {
	return !f.ByJob || len(f.Schedule.Problem.Instance.Machines) > 1
}

func (f *ganttFigure) endsLateJob(bar gantt.Bar) bool {
	route := f.Schedule.OfJob(bar.Job)
	return bar.Step == route.At(route.Len()-1).Step && f.Schedule.Measures(bar.Job).Late
}

// summarise draws each run of columns that look alike as one rectangle.
func (f *ganttFigure) summarise(c draw.Canvas, lane int, bottom, top vg.Length) {
	const columns = 400
	cells := f.Cells(lane, columns)
	width := c.Size().X / columns
	for from, to := 0, 1; to <= columns; to++ {
		colour := summaryColour(cells[from])
		if to < columns && summaryColour(cells[to]) == colour {
			continue
		}
		c.FillPolygon(colour, corners(c.Min.X+vg.Length(from)*width, bottom, c.Min.X+vg.Length(to)*width, top))
		from = to
	}
}

// summaryColour is that of a pause that fills most of the cell. Otherwise it is paler the less the machine works, and
// red where it works mostly on late jobs.
func summaryColour(cell gantt.Cell) color.RGBA {
	const half = gantt.Eighths / 2
	switch {
	case cell.Closed > half:
		return closedGrey
	case cell.Setup > half:
		return setupGrey
	case cell.Blocked > half:
		return orange
	case 2*cell.Late > cell.Busy:
		return paler(red, cell.Busy)
	}
	return paler(gantt.JobColour(0), cell.Busy)
}

// paler mixes so many eighths of a colour with white.
func paler(full color.RGBA, eighths int) color.RGBA {
	pale := func(part uint8) uint8 { return 255 - uint8((255-int(part))*eighths/gantt.Eighths) }
	return color.RGBA{R: pale(full.R), G: pale(full.G), B: pale(full.B), A: 255}
}
