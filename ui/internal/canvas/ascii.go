package canvas

import (
	"slices"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lookalikes gives each ASCII character the runes that it stands in for.
var lookalikes = map[byte]string{
	'-': "─┄╌–−·▃", '|': "│┊╷▏▎▐", '+': "╭╮╰╯┌┐└┘├┤┬┴┼┏┓┗┛┣┫┳┻╋",
	'=': "━▒▄▅▀", '#': "█▉▊▋▌▍▆▇■", '%': "▓", ':': "░", '_': "▁▂",
	'*': "●★•", 'o': "○◇", '@': "◉◆", '>': "▸▶→›»≥▷", '<': "←‹◂≤", '^': "▲↑", 'v': "▼↓", '~': "…≈↔", 'x': "×✓✗", '"': "‖", '.': "∙",
	'D': "Δ", 'S': "Σ", 'm': "μ", 'l': "λ", 'a': "α", 'b': "β", 't': "θ", 'g': "γ", 'w': "ω", 'r': "ρ", '\'': "’",
	'!': "▪", '/': "╱", 'I': "┃",
}

var asciiOf = func() map[rune]byte {
	table := map[rune]byte{0: ' '}
	for plain, runes := range lookalikes {
		for _, r := range runes {
			table[r] = plain
		}
	}
	return table
}()

// spellComparisons gives ≥ and ≤ the blank after them for an equals sign: 29 > 29 would be false.
func spellComparisons(row []cell) []cell {
	spelt := slices.Clone(row)
	for x := 1; x < len(row); x++ {
		isComparison := row[x-1].r == '≥' || row[x-1].r == '≤'
		if isComparison && toASCII(row[x].r) == ' ' {
			spelt[x] = cell{r: '=', style: row[x-1].style}
		}
	}
	return spelt
}

func toASCII(r rune) byte {
	if r > 0 && r < utf8.RuneSelf {
		return byte(r)
	}
	if plain, known := asciiOf[r]; known {
		return plain
	}
	const braille, upperDots, lowerDots = 0x2800, 0x1b, 0xe4
	switch base := norm.NFD.String(string(r))[0]; {
	case r&^0xff == braille && r&upperDots == 0:
		return '.'
	case r&^0xff == braille && r&lowerDots == 0:
		return '\''
	case r&^0xff == braille:
		return ':'
	case base < utf8.RuneSelf: // a letter with an accent
		return base
	}
	return '?'
}
