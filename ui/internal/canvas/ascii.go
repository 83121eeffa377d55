package canvas

import (
	"unicode/utf8"

	"github.com/NimbleMarkets/ntcharts/canvas/runes"
	"golang.org/x/text/unicode/norm"
)

// standIns lists, for an ASCII character, the glyphs that it replaces.
var standIns = map[byte]string{
	'-':  "─╴╶┄╌–—−▃▄",
	'=':  "━═▒▅▆≡",
	'|':  "│┃╵╷┊┆╎▏▎▕‖⏸",
	'+':  "╭╮╰╯┌┐└┘├┤┬┴┼±",
	'#':  "█▉▊▋▌▐▇■",
	'@':  "▓◉",
	'.':  "·░…▂∙",
	'_':  "▁▍",
	'"':  "▀▔“”",
	'\'': "‘’",
	'o':  "●○°",
	'*':  "•◆◇★",
	'>':  "▸▶►→›»≥❯",
	'<':  "◂◀◄←‹«≤",
	'^':  "▴▲↑",
	'v':  "▾▼↓",
	'x':  "×✗✕✓✔",
	'~':  "≈",
	' ':  "\u00a0\u2009\u202f",
	'2':  "²",
	'D':  "Δ",
	'S':  "Σ",
	'a':  "α",
	'b':  "β",
	'g':  "γ",
	'l':  "λ",
	'm':  "μµ",
	's':  "σ",
	't':  "θ",
	'w':  "ω",
}

var asciiFor = func() map[rune]byte {
	table := map[rune]byte{}
	for standIn, glyphs := range standIns {
		for _, glyph := range glyphs {
			table[glyph] = standIn
		}
	}
	return table
}()

func toASCII(r rune) byte {
	if r < utf8.RuneSelf {
		return byte(r)
	}
	if standIn, ok := asciiFor[r]; ok {
		return standIn
	}
	if runes.IsBraillePattern(r) {
		return '.'
	}
	if letter := norm.NFD.String(string(r))[0]; letter < utf8.RuneSelf { // é is e with an accent
		return letter
	}
	return '?'
}
