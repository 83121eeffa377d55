package export

import (
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"io"
	"maps"
	"slices"
	"time"
)

// A gifEncoder keeps of each frame only the pixels that changed, in a palette of that frame's own.
type gifEncoder struct {
	file     gif.GIF
	previous *image.RGBA
}

// add takes frames of one size. One that is like the last only makes that last longer.
func (e *gifEncoder) add(frame *image.RGBA, delay time.Duration) {
	const tick = 10 * time.Millisecond
	area, counts := e.changes(frame)
	if area.Empty() {
		e.file.Delay[len(e.file.Delay)-1] += int(delay / tick)
		return
	}
	palette, indices := commonestColours(counts)
	paletted := image.NewPaletted(area, palette)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if e.differs(frame, x, y) {
				paletted.SetColorIndex(x, y, indices[frame.RGBAAt(x, y)])
			}
		}
	}
	e.file.Image = append(e.file.Image, paletted)
	e.file.Delay = append(e.file.Delay, int(delay/tick))
	e.file.Disposal = append(e.file.Disposal, gif.DisposalNone)
	e.previous = frame
}

func (e *gifEncoder) differs(frame *image.RGBA, x, y int) bool {
	return e.previous == nil || e.previous.RGBAAt(x, y) != frame.RGBAAt(x, y)
}

// changes gives the area around the pixels that differ from the last frame, and counts their colours.
func (e *gifEncoder) changes(frame *image.RGBA) (area image.Rectangle, counts map[color.RGBA]int) {
	counts = map[color.RGBA]int{}
	for y := range frame.Rect.Dy() {
		for x := range frame.Rect.Dx() {
			if e.differs(frame, x, y) {
				area = area.Union(image.Rect(x, y, x+1, y+1))
				counts[frame.RGBAAt(x, y)]++
			}
		}
	}
	return area, counts
}

// commonestColours gives a palette that begins with the transparent colour, and each colour's nearest other entry.
func commonestColours(counts map[color.RGBA]int) (color.Palette, map[color.RGBA]uint8) {
	const mostOpaque = 255
	colours := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], cmp.Compare(a.R, b.R), cmp.Compare(a.G, b.G), cmp.Compare(a.B, b.B))
	})
	palette := color.Palette{color.RGBA{}}
	for _, colour := range colours[:min(len(colours), mostOpaque)] {
		palette = append(palette, colour)
	}
	indices := make(map[color.RGBA]uint8, len(colours))
	for _, colour := range colours {
		indices[colour] = uint8(1 + palette[1:].Index(colour))
	}
	return palette, indices
}

func (e *gifEncoder) writeTo(w io.Writer) error { return gif.EncodeAll(w, &e.file) }
