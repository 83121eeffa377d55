package document

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// codePoint is the command that stands in for a letter that pdflatex lacks.
const codePoint = `\codepoint`

// textSymbols also puts braces around what would join a ligature, or pass for an argument of the command before it.
var textSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\textquotedbl{}`, '\'': `\textquotesingle{}`, '`': `\textasciigrave{}`, '[': "{[}", ']': "{]}", '*': "{*}",
	'–': "--{}", '—': "---{}", '‘': "`{}", '’': "'{}", '“': "``{}", '”': "''{}", '…': `\dots{}`, '•': `\textbullet{}`,
	'«': `\guillemotleft{}`, '»': `\guillemotright{}`, '¡': `\textexclamdown{}`, '¿': `\textquestiondown{}`,
	'°': `\textdegree{}`, '§': `\S{}`, '£': `\pounds{}`, '€': `\texteuro{}`, '©': `\copyright{}`, '½': `\textonehalf{}`,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`,
	'Ł': `\L{}`, 'đ': `\dj{}`, 'Đ': `\DJ{}`, 'ð': `\dh{}`, 'Ð': `\DH{}`, 'þ': `\th{}`, 'Þ': `\TH{}`, 'ı': `\i{}`,
}

var mathSymbols = map[rune]string{
	'−': "-", '×': `\times`, '÷': `\div`, '±': `\pm`, '·': `\cdot`, '≤': `\le`, '≥': `\ge`, '≠': `\ne`, '≈': `\approx`,
	'→': `\to`, '←': `\gets`, '↔': `\leftrightarrow`, '↑': `\uparrow`, '↓': `\downarrow`, '⇒': `\Rightarrow`,
	'∞': `\infty`, '∅': `\emptyset`, '∈': `\in`, '∉': `\notin`, '∪': `\cup`, '∩': `\cap`, '∖': `\setminus`,
	'∑': `\Sigma`, '√': `\surd`, '≺': `\prec`, '⌈': `\lceil`, '⌉': `\rceil`, '⌊': `\lfloor`, '⌋': `\rfloor`,
	'►': `\blacktriangleright`, '▸': `\blacktriangleright`, '✓': `\checkmark`, '✗': `\times`, '★': `\bigstar`,
	'◆': `\blacklozenge`, '′': "{}'", '¹': "{}^1", '²': "{}^2", '³': "{}^3", '⁺': "{}^+", 'ⁿ': "{}^n",
	'₀': "{}_0", '₁': "{}_1", '₂': "{}_2", '₃': "{}_3", 'ᵢ': "{}_i", 'ⱼ': "{}_j", 'ₖ': "{}_k",
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`, 'η': `\eta`,
	'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'µ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`,
	'ο': "o", 'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`,
	'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`, 'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`,
	'Π': `\Pi`, 'Σ': `\Sigma`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
}

// accents has the command for each combining mark. LaTeX has none for the Vietnamese hook and horn.
var accents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`, '\u0307': `\.`,
	'\u0308': `\"`, '\u0309': "", '\u030A': `\r`, '\u030B': `\H`, '\u030C': `\v`, '\u031B': "", '\u0323': `\d`,
	'\u0326': `\textcommabelow`, '\u0327': `\c`, '\u0328': `\k`, '\u0331': `\b`,
}

// latexText writes any text in ASCII. It lets a long word break, so that it stays within its column.
func latexText(text string) string {
	const longestWord = 16
	var out strings.Builder
	letters, previous := 0, ' '
	for _, r := range norm.NFC.String(oneLine(text)) {
		letters++
		if r == ' ' {
			letters = 0
		} else if letters > longestWord {
			out.WriteString(`\allowbreak{}`)
		}
		if r == previous && (r == '-' || r == ',') { // two would join into a dash or a quotation mark
			out.WriteString(`\kern0pt{}`)
		}
		letter, isKnown := latexLetter(r)
		if !isKnown {
			letter = fmt.Sprintf("%s{%04X}", codePoint, r)
		}
		out.WriteString(letter)
		previous = r
	}
	return out.String()
}

func latexLetter(r rune) (_ string, isKnown bool) {
	switch {
	case textSymbols[r] != "":
		return textSymbols[r], true
	case mathSymbols[r] != "":
		return `\ensuremath{` + mathSymbols[r] + "}", true
	case r <= unicode.MaxASCII:
		return string(r), unicode.IsPrint(r)
	}
	parts := []rune(norm.NFD.String(string(r)))
	if parts[0] > unicode.MaxASCII || !unicode.IsLetter(parts[0]) {
		return "", false
	}
	letter := string(parts[0])
	for _, mark := range parts[1:] {
		command, isKnown := accents[mark]
		if !isKnown {
			return "", false
		}
		letter = command + "{" + letter + "}"
	}
	return letter, true
}
