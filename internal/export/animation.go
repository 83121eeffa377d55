package export

import (
	"fmt"
	"image"
	"io"
	"strings"
	"time"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
)

const (
	slideWidth, slideHeight = 1280, 720 // in pixels
	slideDPI                = 125       // so that the slide is as wide as a page
	captionHeight           = 8 * vg.Millimeter

	momentDelay = 250 * time.Millisecond
	stepDelay   = 1500 * time.Millisecond // time to read its sentence
	lastDelay   = 3 * time.Second
)

// An animation shows a run on a slide: the Gantt chart above the curve. Its axes hold still.
type animation struct {
	Content
	last  *engine.Snapshot
	bars  *ganttFigure // of the last frame, whose lanes and legend serve for all
	curve figure.Convergence
}

func (c Content) animate(w io.Writer) error {
	last := c.Run.Snapshot()
	a := animation{Content: c, last: last, bars: c.ganttFigure(animated)}
	a.curve = figure.NewConvergence(last, figure.Rivals{}, figure.Curve{Sum: figure.UsualCurve(last)})
	frames := framesOf(c.Run, last, a.frameCount()-1)
	a.fitBars(frames)

	var encoder gifEncoder
	for _, f := range frames {
		delay := momentDelay
		if f.LastStep.Text != "" && int64(len(frames)) == last.Iterations {
			delay = stepDelay
		}
		encoder.add(a.draw(f), delay)
	}
	encoder.add(a.draw(frame{Snapshot: last, schedule: c.Schedule}), lastDelay)
	return encoder.writeTo(w)
}

// frameCount is less for a large schedule, whose bars are slow to draw and fill the file.
func (a *animation) frameCount() int {
	const barsInAll, fewestFrames = 100_000, 12
	return min(max(barsInAll/max(countOperations(a.Schedule), 1), fewestFrames), mostFrames)
}

func (a *animation) fitBars(frames []frame) {
	const mostLanes = 12
	if a.Figure != jobsFigure && a.bars.ByJob && a.bars.Lanes() > mostLanes {
		a.bars = a.ganttFigureWithin(animated, mostLanes)
	}
	for _, f := range frames {
		a.bars.To = max(a.bars.To, gantt.New(f.schedule, mostLanes).To)
	}
}

func (a *animation) draw(f frame) *image.RGBA {
	const pixel = vg.Inch / slideDPI
	page := vgimg.NewWith(vgimg.UseWH(slideWidth*pixel, slideHeight*pixel), vgimg.UseDPI(slideDPI))
	area := draw.Crop(draw.New(page), margin, -margin, margin/2, -margin/2)
	area.FillText(textStyle(12), vg.Point{X: area.Min.X, Y: area.Max.Y - captionHeight/2}, a.caption(f))
	area = draw.Crop(area, 0, 0, 0, -captionHeight)

	charts := a.charts(f)
	if a.wantsBars() {
		height := area.Size().Y
		if charts != nil {
			height = min(max(a.bars.height(), height*2/5), height*5/8)
		}
		bars := *a.bars
		bars.Schedule = f.schedule
		bars.draw(draw.Crop(area, 0, 0, area.Size().Y-height, 0))
		area = draw.Crop(area, 0, 0, 0, -height-margin/2)
	}
	drawSideBySide(area, charts)
	return page.Image().(*image.RGBA)
}

func (a *animation) charts(f frame) (charts []*plot.Plot) {
	if a.wants("convergence") {
		curve := a.curve.Until(figure.ClockOf(a.last).Now(f.Snapshot))
		charts = append(charts, curvePlot("", curve))
	}
	if a.Figure == "front" || a.wants("front") && a.last.Problem.Objective.Kind() == objective.Front {
		front, lastFront := frontPlot(f.Snapshot, f.schedule), frontPlot(a.last, a.Schedule)
		front.Title.Text = ""
		front.X, front.Y = lastFront.X, lastFront.Y
		charts = append(charts, front)
	}
	return charts
}

// caption gives the step's sentence, or how far the run has come.
func (a *animation) caption(f frame) string {
	const longest = 120
	spent := words.Count(f.Iterations, "step")
	if a.last.Method.Endless {
		spent = words.Count(f.Evaluations, "evaluation")
	}
	text := "after " + spent
	switch {
	case f.Snapshot == a.last && f.Status == engine.Optimal:
		text = "optimal, proved in " + spent
	case f.Snapshot == a.last && f.State == engine.Done:
		text = "the result after " + spent
	case f.LastStep.Text != "":
		text = fmt.Sprintf("step %d: %s", f.LastStep.Number, f.LastStep.Text)
	}
	letters := []rune(a.last.Method.Name + "  ·  " + text)
	if len(letters) > longest {
		letters = append(letters[:longest-1], '…')
	}
	return animated.inDrawingOrder(strings.Map(func(letter rune) rune {
		if animated.lacks(letter) {
			return '?'
		}
		return letter
	}, string(letters)))
}
