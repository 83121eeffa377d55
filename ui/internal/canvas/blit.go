package canvas

import (
	"strconv"
	"strings"
)

// Blit draws the view of a bubbles component: lines of text with style sequences.
func (c Canvas) Blit(view string) {
	var style Style
	for y, line := range strings.Split(view, "\n") {
		var spans []Span
		for line = strings.TrimRight(line, " "); line != ""; {
			text, sequence, _ := strings.Cut(line, "\x1b[")
			spans = append(spans, style.Span(text))
			sequence, line, _ = strings.Cut(sequence, "m")
			style = style.after(sequence)
		}
		c.Text(0, y, spans...)
	}
}

// after applies the parameters of a Select Graphic Rendition sequence.
func (s Style) after(parameters string) Style {
	var codes []int
	for field := range strings.SplitSeq(parameters, ";") {
		code, _ := strconv.Atoi(field)
		codes = append(codes, code)
	}
	for ; len(codes) > 0; codes = codes[1:] {
		code, colour := codes[0], &s.FG
		if code/10 == 4 || code/10 == 10 {
			code, colour = code-10, &s.BG
		}
		switch {
		case code == 0:
			s = Style{}
		case code == 1:
			s.Bold = true
		case code == 7:
			s.Reverse = true
		case code == 38 && len(codes) >= 5 && codes[1] == 2:
			*colour, codes = RGB(uint32(codes[2]<<16|codes[3]<<8|codes[4])), codes[4:]
		case code == 38 && len(codes) >= 3:
			*colour, codes = ANSI(codes[2]), codes[2:]
		case code >= 30 && code <= 37 || code >= 90 && code <= 97:
			*colour = ANSI(code%10 + code/90*8)
		}
	}
	return s
}

// Code writes a colour as lipgloss takes it.
func (c Colour) Code() string {
	switch {
	case c == 0:
		return ""
	case c&direct != 0:
		return "#" + strconv.FormatUint(uint64(c&0xffffff|1<<24), 16)[1:]
	}
	return strconv.Itoa(int(c & 255))
}
