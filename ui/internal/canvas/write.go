package canvas

import (
	"strconv"
	"unicode/utf8"
)

const reset = "\x1b[0m"

// attributeCodes holds the SGR code of each attribute, from the lowest bit up.
var attributeCodes = [...]int{1, 2, 3, 4, 7}

// String gives the view as full-width rows with newlines between them.
// A style is written only where it changes, and every row ends in the default one.
func (c Canvas) String() string {
	g, profile := c.grid, c.grid.terminal.Profile
	out := make([]byte, 0, 6*c.clip.W*c.clip.H)
	for y := range c.clip.H {
		if y > 0 {
			out = append(out, '\n')
		}
		var asked, pen Style
		for x := range c.clip.W {
			at := g.cells[(c.clip.Y+y)*g.width+c.clip.X+x]
			if at.part == tail && x == 0 || at.part == head && x == c.clip.W-1 {
				at = cell{}
			}
			if at.style != asked && profile != Plain {
				asked = at.style
				next := Style{profile.reduce(asked.Fg), profile.reduce(asked.Bg), asked.Attributes}
				out, pen = appendStyle(out, pen, next), next
			}
			out = g.appendGlyph(out, at)
		}
		out = appendStyle(out, pen, Style{})
	}
	return string(out)
}

func (g *grid) appendGlyph(out []byte, at cell) []byte {
	switch {
	case at.part == tail && g.terminal.ASCII:
		return append(out, '?')
	case at.part == tail:
		return out
	case at.glyph < 0 && g.terminal.ASCII:
		base, _ := utf8.DecodeRuneInString(g.clusters[-1-at.glyph])
		return append(out, toASCII(base))
	case at.glyph < 0:
		return append(out, g.clusters[-1-at.glyph]...)
	case at.glyph < ' ':
		return append(out, ' ')
	case g.terminal.ASCII:
		return append(out, toASCII(at.glyph))
	}
	return utf8.AppendRune(out, at.glyph)
}

func appendStyle(out []byte, pen, next Style) []byte {
	if next == pen {
		return out
	}
	if next == (Style{}) {
		return append(out, reset...)
	}
	out = append(out, "\x1b["...)
	if pen.Attributes&^next.Attributes != 0 {
		out, pen = appendCodes(out, 0), Style{}
	}
	for bit, code := range attributeCodes {
		if (next.Attributes&^pen.Attributes)>>bit&1 != 0 {
			out = appendCodes(out, code)
		}
	}
	if next.Fg != pen.Fg {
		out = appendColour(out, 30, next.Fg)
	}
	if next.Bg != pen.Bg {
		out = appendColour(out, 40, next.Bg)
	}
	out[len(out)-1] = 'm'
	return out
}

// appendColour takes a base of 30 for the foreground and 40 for the background.
func appendColour(out []byte, base int, c Colour) []byte {
	low := int(c & 0xff)
	switch {
	case c == 0:
		return appendCodes(out, base+9)
	case c&isRGB != 0:
		return appendCodes(out, base+8, 2, int(c>>16&0xff), int(c>>8&0xff), low)
	case low < 8:
		return appendCodes(out, base+low)
	case low < 16:
		return appendCodes(out, base+60+low-8)
	}
	return appendCodes(out, base+8, 5, low)
}

func appendCodes(out []byte, codes ...int) []byte {
	for _, code := range codes {
		out = append(strconv.AppendInt(out, int64(code), 10), ';')
	}
	return out
}
