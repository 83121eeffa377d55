package canvas

import (
	"bytes"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// A Depth says what styles a terminal shows.
type Depth int

const (
	PlainText Depth = iota // no escape sequence at all
	NoColour               // bold and reverse only
	Colours16
	Colours256
	TrueColour
)

// Render writes the whole grid as lines, with a style sequence only where the style changes.
func (c Canvas) Render(depth Depth, ascii bool) string {
	g := c.grid
	r := renderer{depth: depth, out: g.output[:0], nearest: map[Colour]int{}}
	for y := range g.height {
		if y > 0 {
			r.out = append(r.out, '\n')
		}
		row := g.cells[y*g.width:][:g.width]
		if ascii {
			row = spellComparisons(row)
		}
		for _, cell := range row {
			if cell == untouched && !r.current.showsOnBlanks() { // most of a frame
				r.out = append(r.out, ' ')
				continue
			}
			if cell.style != r.current {
				r.style(cell.style, cell.r)
			}
			switch {
			case ascii:
				r.out = append(r.out, toASCII(cell.r))
			case cell.r == 0:
				r.out = append(r.out, ' ')
			case cell.r > 0:
				r.out = utf8.AppendRune(r.out, cell.r)
			case cell.r < secondHalf:
				r.out = append(r.out, g.clusters[secondHalf-cell.r-1]...)
			}
		}
		r.style(Style{}, 'x')
		if depth == PlainText {
			r.out = bytes.TrimRight(r.out, " ")
		}
	}
	g.output = r.out
	return string(r.out)
}

var untouched cell

func (s Style) showsOnBlanks() bool { return s.BG != 0 || s.Reverse || s.Underline }

type renderer struct {
	depth   Depth
	out     []byte
	current Style
	nearest map[Colour]int
}

func (r *renderer) style(s Style, next rune) {
	if r.depth <= NoColour {
		s.FG, s.BG = 0, 0
	}
	blank := next == 0 || next == ' '
	if blank && !s.Reverse && !s.Underline {
		s.FG, s.Bold = r.current.FG, r.current.Bold // neither shows
	}
	if s == r.current || r.depth == PlainText {
		return
	}
	r.out = append(r.out, "\x1b["...)
	if s.Bold != r.current.Bold || s.Reverse != r.current.Reverse || s.Underline != r.current.Underline {
		r.out, r.current = append(r.out, "0;"...), Style{}
		if s.Bold {
			r.number(ansi.AttrBold)
		}
		if s.Underline {
			r.number(ansi.AttrUnderline)
		}
		if s.Reverse {
			r.number(ansi.AttrReverse)
		}
	}
	if s.FG != r.current.FG {
		r.colour(s.FG, 30)
	}
	if s.BG != r.current.BG {
		r.colour(s.BG, 40)
	}
	r.out[len(r.out)-1], r.current = 'm', s
}

// parameters holds each number of a style sequence as text, since a frame writes thousands.
var parameters = func() (texts [256]string) {
	for n := range texts {
		texts[n] = strconv.Itoa(n) + ";"
	}
	return texts
}()

func (r *renderer) number(numbers ...int) {
	for _, n := range numbers {
		r.out = append(r.out, parameters[n]...)
	}
}

func (r *renderer) colour(c Colour, base int) {
	index := int(c & 255)
	switch {
	case c == 0:
		r.number(base + 9)
		return
	case c&direct != 0 && r.depth == TrueColour:
		r.number(base+8, 2, int(c>>16&255), int(c>>8&255), index)
		return
	case c&direct != 0:
		index = r.nearestTo(c)
	}
	if index < 16 {
		r.number(base + index%8 + index/8*60)
	} else {
		r.number(base+8, 5, index)
	}
}

func (r *renderer) nearestTo(c Colour) int {
	index, known := r.nearest[c]
	if !known {
		if r.depth == Colours16 {
			index = int(ansi.Convert16(ansi.RGBColor{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c)}))
		} else {
			index = nearestOf256(c)
		}
		r.nearest[c] = index
	}
	return index
}

// nearestOf256 searches the whole palette, as ansi.Convert256 turns bluish greys green or purple.
func nearestOf256(c Colour) (nearest int) {
	least := math.MaxInt
	for index := 16; index < 256; index++ {
		r, g, b, _ := ansi.IndexedColor(index).RGBA()
		dr, dg, db := int(r>>8)-int(c>>16&255), int(g>>8)-int(c>>8&255), int(b>>8)-int(c&255)
		if distance := dr*dr + dg*dg + db*db + (dr-dg)*(dr-dg) + (dg-db)*(dg-db); distance < least {
			nearest, least = index, distance
		}
	}
	return nearest
}
