package export

import (
	"errors"
	"io"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/schedtui/schedtui/engine"
)

const (
	pageWidth   = 26 * vg.Centimeter
	chartHeight = 8 * vg.Centimeter
	margin      = 4 * vg.Millimeter
)

func (c Content) wants(figure string) bool {
	return c.Figure == figure || c.Figure == "" || c.Figure == "all"
}

func (c Content) wantsBars() bool { return c.wants("gantt") || c.Figure == jobsFigure }

// picture draws the Gantt chart above the convergence curve and the front, or just one of them.
func (c Content) picture(w io.Writer, format pictureFormat) error {
	var bars *ganttFigure
	var charts []*plot.Plot
	width, height := pageWidth, 2*margin
	if c.wantsBars() {
		bars = c.ganttFigure(format)
		height += bars.height()
	}
	if c.Run != nil && c.wants("convergence") {
		charts = append(charts, convergencePlot(c.Run.Snapshot()))
	}
	if c.Run != nil && c.wants("front") {
		charts = append(charts, frontPlot(c.Run.Snapshot(), c.Schedule))
	}
	switch {
	case bars == nil && charts == nil:
		return &engine.InputError{Err: errors.New("only a run has that figure; choose gantt or jobs")}
	case bars == nil:
		width = pageWidth * 3 / 5
		height += chartHeight * 5 / 4
	case charts != nil:
		height += chartHeight + margin
	}

	page, area := newPage(format, width, height)
	if bars != nil {
		bars.draw(draw.Crop(area, 0, 0, area.Size().Y-bars.height(), 0))
		area = draw.Crop(area, 0, 0, 0, -bars.height()-margin)
	}
	drawSideBySide(area, charts)
	_, err := page.WriteTo(w)
	return err
}

func drawSideBySide(area draw.Canvas, charts []*plot.Plot) {
	for i, p := range charts {
		p.Draw(draw.Tiles{Rows: 1, Cols: len(charts), PadX: 2 * margin}.At(area, i, 0))
	}
}
