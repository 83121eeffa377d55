package export

import (
	"fmt"
	"image/color"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// A pictureFormat is the extension of a picture's file.
type pictureFormat string

const (
	svg      pictureFormat = ".svg"
	pdf      pictureFormat = ".pdf"
	animated pictureFormat = ".gif"
)

// newPage gives a white page, and the area within its margins.
func newPage(format pictureFormat, width, height vg.Length) (vg.CanvasWriterTo, draw.Canvas) {
	page := newCanvas(format, width, height)
	area := draw.New(page)
	area.FillPolygon(color.White, corners(area.Min.X, area.Min.Y, area.Max.X, area.Max.Y))
	return page, draw.Crop(area, margin, -margin, margin, -margin)
}

func newCanvas(format pictureFormat, width, height vg.Length) vg.CanvasWriterTo {
	switch format {
	case svg:
		return vgsvg.New(width, height)
	case pdf:
		return newPDF(width, height)
	}
	return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(200))}
}

// legible shortens a name, and gives a stand-in for one that the format cannot show.
func (f pictureFormat) legible(name string, index int) string {
	const longest = 24
	if !f.shows(name) {
		return standIn(index)
	}
	if letters := []rune(name); len(letters) > longest {
		name = string(letters[:longest-1]) + "…"
	}
	return f.inDrawingOrder(notInXML.Replace(name))
}

func standIn(index int) string { return fmt.Sprint("#", index+1) }

var notInXML = strings.NewReplacer("\uFFFE", "", "\uFFFF", "")

func (f pictureFormat) shows(text string) bool { return !strings.ContainsFunc(text, f.lacks) }

// lacks reports whether the format cannot show a letter. An SVG viewer has fonts of its own.
func (f pictureFormat) lacks(letter rune) bool {
	if f == svg {
		return false
	}
	glyph, err := font.DefaultCache.Lookup(sans(10), 10).Face.GlyphIndex(nil, letter)
	return err != nil || glyph == 0
}
