package canvas

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// A Line is spans side by side.
type Line []Span

// Width is in columns.
func (l Line) Width() (columns int) {
	for _, span := range l {
		columns += Width(span.Text)
	}
	return columns
}

// Width gives the columns that Text takes.
func Width(text string) (columns int) {
	for text != "" {
		glyph, width := firstGlyph(text)
		text, columns = text[len(glyph):], columns+width
	}
	return columns
}

// Truncate shortens text to a width, ending it with an ellipsis if anything was lost.
func Truncate(text string, columns int) string {
	if Width(text) <= columns {
		return text
	}
	if columns <= 0 {
		return ""
	}
	for rest := text; ; {
		glyph, width := firstGlyph(rest)
		if columns -= width; columns < 1 {
			return strings.TrimRight(text[:len(text)-len(rest)], " ") + "…"
		}
		rest = rest[len(glyph):]
	}
}

// firstGlyph measures as bubbletea does when it cuts a row. Control characters have no width.
func firstGlyph(text string) (glyph string, width int) {
	if b := text[0]; b >= ' ' && b <= '~' && (len(text) == 1 || text[1] < utf8.RuneSelf) {
		return text[:1], 1
	}
	if r, size := utf8.DecodeRuneInString(text); unicode.IsControl(r) || r == utf8.RuneError && size == 1 {
		return text[:size], 0
	}
	glyph, width = ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
	if !utf8.ValidString(glyph) {
		return glyph, 0
	}
	return glyph, min(width, 2)
}

// Text draws one line, cut at the edge of the view, and returns the column after it.
func (c Canvas) Text(x, y int, text string, style Style) int {
	for text != "" {
		glyph, width := firstGlyph(text)
		c.glyph(x, y, glyph, width, style)
		text, x = text[len(glyph):], x+width
	}
	return x
}

// Line draws spans, with an ellipsis where they pass the edge, and returns the column after them.
func (c Canvas) Line(x, y int, line Line) int {
	start := x
	for _, span := range line {
		x = c.Text(x, y, span.Text, span.Style)
		if x > c.area.W && start < c.area.W {
			c.Set(c.area.W-1, y, '…', span.Style)
			return c.area.W
		}
	}
	return x
}

func (c Canvas) glyph(x, y int, glyph string, width int, style Style) {
	first, inside := c.index(x, y)
	last, fits := c.index(x+width-1, y)
	if width == 0 || !inside || !fits {
		return
	}
	r, size := utf8.DecodeRuneInString(glyph)
	if size < len(glyph) {
		c.grid.clusters = append(c.grid.clusters, glyph)
		r = rune(-len(c.grid.clusters))
	}
	c.grid.put(first, cell{r, style, whole})
	if width == 2 {
		c.grid.put(last, cell{r, style, tail})
		c.grid.cells[first].part = head
	}
}
