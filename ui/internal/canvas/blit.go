package canvas

import (
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Blit draws lines of text with escape sequences, such as a bubbles view, from the top left corner.
// It keeps their styles and drops every other sequence.
func (c Canvas) Blit(view string) {
	var style Style
	for y, line := range strings.Split(view, "\n") {
		for x := 0; line != ""; {
			plain := strings.IndexByte(line, ansi.ESC)
			if plain < 0 {
				plain = len(line)
			}
			x, line = c.Text(x, y, line[:plain], style), line[plain:]
			if line == "" {
				break
			}
			sequence, _, size, _ := ansi.DecodeSequence(line, ansi.NormalState, nil)
			if codes, ok := strings.CutPrefix(sequence, "\x1b["); ok && strings.HasSuffix(codes, "m") {
				style = style.apply(codes[:len(codes)-1])
			}
			line = line[max(1, size):]
		}
	}
}

// apply follows the codes of one SGR sequence.
func (s Style) apply(codes string) Style {
	next := func() int {
		var field string
		field, codes, _ = strings.Cut(codes, ";")
		code, _ := strconv.Atoi(field) // an empty field means 0
		return code
	}
	for more := true; more; more = codes != "" {
		code := next()
		colour := &s.Fg
		if code/10 == 4 || code/10 == 10 {
			colour, code = &s.Bg, code-10
		}
		switch on, off := slices.Index(attributeCodes[:], code), slices.Index(attributeCodes[:], code-20); {
		case code == 0:
			s = Style{}
		case on >= 0:
			s.Attributes |= 1 << on
		case code == 22:
			s.Attributes &^= Bold | Faint
		case off >= 0:
			s.Attributes &^= 1 << off
		case code >= 30 && code <= 37:
			*colour = indexed(code - 30)
		case code >= 90 && code <= 97:
			*colour = indexed(code - 90 + 8)
		case code == 39:
			*colour = 0
		case code == 38 && next() == 5:
			*colour = indexed(next())
		case code == 38:
			*colour = RGB(uint32(next()<<16 | next()<<8 | next()))
		}
	}
	return s
}
