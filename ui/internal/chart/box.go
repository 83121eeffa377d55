package chart

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// A Box sums up some values by their extremes and quartiles.
type Box struct {
	Count                          int
	Min, Lower, Median, Upper, Max float64
}

// NewBox sorts the values. Without any, every figure is NaN.
func NewBox(values []float64) Box {
	slices.Sort(values)
	quantile := func(share float64) float64 {
		if len(values) == 0 {
			return math.NaN()
		}
		below, part := math.Modf(share * float64(len(values)-1))
		low, high := values[int(below)], values[min(int(below)+1, len(values)-1)]
		return low + part*(high-low)
	}
	return Box{len(values), quantile(0), quantile(0.25), quantile(0.5), quantile(0.75), quantile(1)}
}

// Draw lays the box along a row. What lies beyond the axis ends in an arrow.
func (b Box) Draw(row canvas.Canvas, a Axis, style, body canvas.Style) {
	if b.Count == 0 {
		return
	}
	column := func(v float64) int { return int(min(max(a.Share(v)*float64(row.W), 0), float64(row.W-1))) }
	stretch := func(from, to float64) canvas.Canvas { return row.Sub(column(from), 0, column(to)-column(from)+1, 1) }
	stretch(b.Min, b.Max).Fill('─', style)
	row.Set(column(b.Min), 0, '├', style)
	row.Set(column(b.Max), 0, '┤', style)
	fill := ' '
	if body.BG == 0 {
		fill = '▒'
	}
	stretch(b.Lower, b.Upper).Fill(fill, body)
	row.Set(column(b.Median), 0, '●', style.On(body.BG))
	if b.Max > a.Max {
		row.Set(row.W-1, 0, '→', style)
	}
	if b.Min < a.Min {
		row.Set(0, 0, '←', style)
	}
}

// Shade colours the background of the cells between two heights, at a place on the x axis.
func (p Plot) Shade(x, low, high float64, colour canvas.Colour) {
	column, top := p.Cell(Point{x, high})
	_, bottom := p.Cell(Point{x, low})
	p.Area.Sub(column, top, 1, bottom-top+1).Restyle(func(s canvas.Style) canvas.Style { return s.On(colour) })
}

// Upright stands a box at a place on the x axis. What lies beyond the other axis ends in an arrow.
func (p Plot) Upright(x float64, b Box, style, body canvas.Style) {
	if b.Count == 0 {
		return
	}
	stretch := func(low, high float64, reach int) canvas.Canvas {
		column, top := p.Cell(Point{x, high})
		_, bottom := p.Cell(Point{x, low})
		return p.Area.Sub(column-reach, top, 1+2*reach, bottom-top+1)
	}
	stretch(b.Min, b.Max, 0).Fill('│', style)
	fill := ' '
	if body.BG == 0 {
		fill = '▒'
	}
	stretch(b.Lower, b.Upper, min(1, p.Area.W/int(4*(p.X.Max-p.X.Min)))).Fill(fill, body)
	switch {
	case b.Median > p.Y.Max:
		p.Marker(Point{x, p.Y.Max}, '↑', style)
	case b.Median < p.Y.Min:
		p.Marker(Point{x, p.Y.Min}, '↓', style)
	default:
		p.Marker(Point{x, b.Median}, '●', style.On(body.BG))
	}
}

// FitBoxes gives an axis for boxes, of which lower is better or else higher. A few far worse ones would flatten the rest, so they are left out.
func FitBoxes(boxes []Box, higherIsBetter bool) (a Axis) {
	boxes = slices.DeleteFunc(slices.Clone(boxes), func(b Box) bool { return b.Count == 0 })
	slices.SortFunc(boxes, func(a, b Box) int {
		if a.Median < b.Median != higherIsBetter {
			return -1
		}
		return 1
	})
	const farther = 2.5
	for i, b := range boxes {
		if span := a.Max - a.Min; 2*i <= len(boxes) || span == 0 || b.Median > a.Min-farther*span && b.Median < a.Max+farther*span {
			a.Fit(b.Min, b.Max)
		}
	}
	a.Pad(0.04)
	return a
}
