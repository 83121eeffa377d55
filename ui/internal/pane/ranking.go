package pane

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/chart"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Ranking lays out a race's table: a name, some figures and a box plot in each row.
type Ranking struct {
	race      *figure.Race
	theme     *theme.Theme
	shares    []float64
	nameWidth int
	axis      figure.Axis
}

// Headers name the figures of a Ranking.
func Headers(r *figure.Race) []string {
	if r.Front {
		return []string{"median", "gap", "wins", "to target", "share"}
	}
	return []string{"median", "gap", "wins", "to target"}
}

var figureWidths = []int{9, 7, 5, 10, 6}

// NewRanking fits the rows to a width. Shares, for fronts, may be nil until they are known.
func NewRanking(r *figure.Race, t *theme.Theme, width int, shares []float64) Ranking {
	k := Ranking{race: r, theme: t, shares: shares, axis: figure.FitBoxes(r.Boxes, r.HigherIsBetter())}
	for _, e := range r.Entries {
		k.nameWidth = max(k.nameWidth, canvas.Width(e.Name)+2)
	}
	k.nameWidth = min(max(k.nameWidth, 8), max(12, (width-k.figuresWidth())*11/20))
	return k
}

func (k Ranking) figuresWidth() (width int) {
	for column := range Headers(k.race) {
		width += figureWidths[column]
	}
	return width
}

// TextWidth is that of a row without its box.
func (k Ranking) TextWidth() int { return k.nameWidth + k.figuresWidth() }

// split gives a row's cell for each figure, and what is left for the box.
func (k Ranking) split(row canvas.Canvas) (cells []canvas.Canvas, box canvas.Canvas) {
	_, row = row.SplitLeft(k.nameWidth)
	for column := range Headers(k.race) {
		var cell canvas.Canvas
		cell, row = row.SplitLeft(figureWidths[column])
		cells = append(cells, cell)
	}
	return cells, row.Sub(2, 0, row.W, 1)
}

// Header takes a row, with the scale of the boxes. It returns the cell of each figure.
func (k Ranking) Header(row canvas.Canvas, sortedBy int) []canvas.Canvas {
	cells, box := k.split(row)
	for column, title := range Headers(k.race) {
		style := k.theme.Muted
		if column == sortedBy {
			style = k.theme.Accent.Strong()
		}
		cells[column].TextRight(0, style.Span(title))
	}
	if k.race.Report.Runs > 0 {
		chart.DrawAxis(box, k.theme, k.axis)
	}
	return cells
}

// Row draws one runner.
func (k Ranking) Row(row canvas.Canvas, runner Runner) {
	t, r, style := k.theme, k.race, runner.Style(k.theme)
	e, box := r.Entries[runner.Entry], r.Boxes[runner.Entry]
	row.Sub(0, 0, k.nameWidth, 1).Text(0, 0, style.Strong().Span(string(runner.Letter())+" "), style.Span(e.Name))
	texts := slices.Repeat([]string{"–"}, len(figureWidths))
	if box.Count > 0 {
		texts[0] = r.ScoreText(box.Median)
	}
	if e.LeftOut {
		texts[0] = "failed"
	} else if r.Trials > 0 {
		texts[1] = gapText(e.Gap)
		texts[2] = strconv.Itoa(e.Wins)
	}
	if !math.IsInf(e.ToTarget, 1) {
		texts[3] = timeText(e.ToTarget)
	}
	if runner.Entry < len(k.shares) && !e.LeftOut {
		texts[4] = words.Percent(math.Round(100*k.shares[runner.Entry]) / 100)
	}
	cells, area := k.split(row)
	for column, cell := range cells {
		cell.TextRight(0, t.Text.Span(texts[column]))
	}
	chart.DrawBox(area, box, k.axis, style, t.Wash(style))
}

// gapText keeps three digits.
func gapText(gap float64) string {
	before := 1 + int(math.Log10(max(math.Abs(gap), 1)))
	return fmt.Sprintf("%.*f%%", max(0, 3-before), gap)
}

func timeText(seconds float64) string {
	if seconds < 1 {
		return words.Digits(1000*seconds, 2) + " ms"
	}
	return words.Digits(seconds, 2) + " s"
}
