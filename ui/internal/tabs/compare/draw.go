package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Draw puts the charts above the ranking. The log stands beside that or, on a narrow screen, takes its place.
func (c *Tab) Draw(area canvas.Canvas) {
	const roomForLog = 130
	t, runners := c.screen.Theme, c.runners()
	rankingRows := min(max(len(c.order)+5, area.H/4), area.H*11/20)
	top, bottom := area.SplitBottom(rankingRows)
	top = c.drawFailure(top)
	if c.race.Front {
		var fronts canvas.Canvas
		top, fronts = top.SplitLeft(top.W / 2)
		c.drawFronts(pane.Frame{Canvas: fronts, Theme: t}, runners)
	}
	c.drawCurves(pane.Frame{Canvas: top, Theme: t}, runners)

	ranking := pane.Frame{Canvas: bottom, Theme: t, Focused: !c.inLog}
	log := pane.Frame{Canvas: bottom, Theme: t, Focused: c.inLog}
	switch {
	case area.W >= roomForLog:
		ranking.Canvas, log.Canvas = bottom.SplitLeft(bottom.W * 2 / 3)
		c.drawRanking(ranking)
		c.drawLog(log)
	case c.inLog:
		c.drawLog(log)
	default:
		c.drawRanking(ranking)
	}
}

// drawFailure says why the chosen entry failed, or else the first that did. It returns the area that is left.
func (c *Tab) drawFailure(area canvas.Canvas) canvas.Canvas {
	const border, sides, leastCurves, briefRows = 2, 4, 5, 3
	hasFailed := func(e study.Standing) bool { return e.Failure != "" }
	entry := slices.IndexFunc(c.race.Entries, hasFailed)
	if entry < 0 {
		return area
	}
	if hasFailed(c.race.Entries[c.chosen]) {
		entry = c.chosen
	}
	t, e := c.screen.Theme, c.race.Entries[entry]
	most := area.H - leastCurves - border
	if entry != c.chosen { // the curves matter more
		most = min(most, briefRows)
	}
	rows := withoutMiddle(canvas.Wrap(dialog.FailureText(e.Failure), area.W-sides), most)
	rest, box := area.SplitBottom(border + len(rows))
	outcome := "its failed seeds are not compared"
	if e.LeftOut {
		outcome = "the others go on without it"
	}
	title := fmt.Sprintf("%c %s failed", c.runner(entry).Letter(), e.Name)
	f := pane.Frame{Canvas: box, Theme: t}
	f.Open(title, pane.Phrase{t.Muted.Span(outcome)}).Inset(1, 0).Paragraph(0, t.Bad.Span(strings.Join(rows, "\n")))
	if entry != c.chosen {
		f.Foot(pane.Phrase{t.Muted.Span("↑↓ choose it to read more")})
	}
	return rest
}

// withoutMiddle keeps a failure's summary and its last rows, where a program says what went wrong.
func withoutMiddle(rows []string, most int) []string {
	const summary = 2
	most = max(most, summary+1)
	if len(rows) <= most {
		return rows
	}
	return slices.Concat(rows[:summary], rows[len(rows)-most+summary:])
}

// runners are the leading entries in the order of drawing: from the worst to the best, and then the chosen one.
func (c *Tab) runners() (runners []pane.Runner) {
	const most = 2 * workspace.MostPinned
	for _, entry := range slices.Backward(c.order) {
		if entry != c.chosen {
			runners = append(runners, c.runner(entry))
		}
	}
	return append(runners[max(0, len(runners)-most):], c.runner(c.chosen))
}

func (c *Tab) drawCurves(f pane.Frame, runners []pane.Runner) {
	t := f.Theme
	title := "Race on " + c.search.Instance.Name
	milliseconds := 1000 * c.budget.Time.Seconds()
	if file := c.studies.File; file != nil {
		title, milliseconds = file.Name, 0
	}
	inside := f.Open(title, pane.Phrase{t.Muted.Span(c.race.Measure())})
	if c.refused() {
		inside.Inset(2, 1).Paragraph(0, t.Bad.Span(words.Sentence(c.refusal.Error())))
		return
	}
	if c.choosing() {
		inside.Inset(2, 1).Paragraph(0, t.Muted.Span("Choosing a budget at which the entries still differ…"))
		return
	}
	pane.RaceCurves(inside, t, c.race, runners, c.timescale(), milliseconds, true)
	f.Foot(c.legend(f.W - 4)...)
}

// legend names the entries only if they all fit, as the ranking names them too.
func (c *Tab) legend(width int) []pane.Phrase {
	const separator = 3
	t, chosen := c.screen.Theme, c.runner(c.chosen)
	marks := []pane.Phrase{{t.Muted.Span("━ medians")}}
	if t.Depth > canvas.Colours16 {
		band := t.Wash(chosen.Style(t)).Span(" ")
		marks = append(marks, pane.Phrase{band, t.Muted.Span(" middle half of " + string(chosen.Letter()))})
	}
	whole := slices.Clone(marks)
	for entry := range min(len(c.race.Entries), workspace.MostPinned) {
		runner := c.runner(entry)
		name := string(runner.Letter()) + " " + c.race.Entries[entry].Name
		whole = append(whole, pane.Phrase{runner.Style(t).Span(name)})
	}
	if canvas.SpansWidth(slices.Concat(whole...))+separator*len(whole) > width {
		return marks
	}
	return whole
}

func (c *Tab) axes() []string {
	if !c.race.Front {
		return nil
	}
	return strings.Split(c.race.Objective, ",")
}

// drawFronts overlays the fronts of one trial: the latest that every entry has begun.
func (c *Tab) drawFronts(f pane.Frame, runners []pane.Runner) {
	t, axes := f.Theme, c.axes()
	trial := math.MaxInt
	for entry, runs := range c.race.Runs {
		if c.race.Entries[entry].LeftOut {
			runners = slices.DeleteFunc(slices.Clone(runners), func(r pane.Runner) bool { return r.Entry == entry })
		} else {
			trial = min(trial, len(runs))
		}
	}
	if trial == 0 || len(runners) == 0 || len(axes) < 2 {
		f.Open("Fronts")
		return
	}
	pairs := figure.Pairs(len(axes))
	pair := pairs[c.pair%len(pairs)]
	x, y := figure.Axis{Name: f.AcrossName(axes[pair.X])}, figure.Axis{}
	fronts := make([][]figure.Point, len(runners))
	points := 0
	shown := c.race.Runs[runners[len(runners)-1].Entry][trial-1]
	for i, runner := range runners {
		for _, values := range c.race.Runs[runner.Entry][trial-1].Front {
			if len(values) == len(axes) {
				fronts[i] = append(fronts[i], pair.Of(values))
				points++
				x.Fit(values[pair.X])
				y.Fit(values[pair.Y])
			}
		}
	}
	x.Pad(0.05)
	y.Pad(0.05)
	plot := chart.NewPlot(f.Open("Fronts", f.Up("Fronts", axes[pair.Y])), t, x, y)
	for i, runner := range runners {
		mark := '●'
		if !t.Coloured() {
			mark = runner.Letter()
		}
		plot.Scatter(fronts[i], points/2, mark, runner.Style(t))
	}
	which := pane.Phrase{t.Muted.Span(fmt.Sprint(c.race.Instances[shown.Instance], ", seed ", shown.Seed))}
	f.Foot(append(f.Across(axes[pair.X]), which)...)
}

func (c *Tab) drawRanking(f pane.Frame) {
	t, r := f.Theme, c.race
	f.OnClick(func() { c.inLog = false })
	progress := pane.Phrase{t.Muted.Span(fmt.Sprintf("%d of %d runs", r.Report.Runs, r.Planned))}
	if r.Planned == 0 {
		progress = nil
	}
	inside := f.Open("Ranking", progress, pane.Phrase{t.Muted.Span(r.Measure())})
	if c.studies.File == nil {
		f.Links(dialog.StudyLinks(c.screen, c.studies, c.budget, &c.seeds)...)
	} else {
		f.Foot(
			pane.Phrase{t.Muted.Span(words.Count(len(r.Instances), "instance"))},
			pane.Phrase{t.Muted.Span(words.Count(r.Seeds, "seed"))},
		)
	}
	head, rows := inside.SplitTop(1)
	verdictRows := min(max(2, rows.H-len(r.Entries)), len(canvas.Wrap(c.verdict.Text, rows.W-2)))
	rows, verdict := rows.SplitBottom(verdictRows)
	verdict.Inset(1, 0).Paragraph(0, c.verdict.Span(t))

	head = widget.RowText(head)
	ranking := pane.NewRanking(r, t, head.W, c.shares)
	headers := ranking.Header(head, int(c.sortedBy))
	for i, header := range headers {
		header.OnClick(func() { c.sortedBy = column(i) })
	}
	top := c.cursor.Draw(rows, t, len(c.order), false, func(row canvas.Canvas, i int) {
		ranking.Row(row, c.runner(c.order[i]))
	})
	if f.Focused { // the marker stops short of the box, whose colours it would hide
		widget.MarkRow(rows.Sub(0, c.cursor.At-top, ranking.TextWidth()+3, 1), t)
	}
	rows.OnMouse(func(canvas.Mouse) { c.chosen = c.order[c.cursor.At] })
}
