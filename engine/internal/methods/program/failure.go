package program

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode"

	"github.com/schedtui/schedtui/internal/process"
	"github.com/schedtui/schedtui/internal/words"
)

// These are in characters.
const longestQuote, longestReason = 120, 400

func badLine(line process.Line, fault error, ending process.Ending) error {
	summary := fmt.Sprintf("the program's line %d is refused: %s", line.Number, excerpt(fault.Error(), longestReason))
	return failure(summary, line, ending)
}

func crash(last process.Line, ending process.Ending) error {
	when := "before it gave a schedule"
	if last.Number > 0 {
		when = fmt.Sprint("after its line ", last.Number)
	}
	summary := fmt.Sprintf("the program failed (%v) %s: mend the fault, and run it again", ending.Failure, when)
	return failure(summary, last, ending)
}

func silence(budget time.Duration, ending process.Ending) error {
	summary := "the program ended and gave no schedule: " + replyRemedy
	if ending.Killed {
		summary = fmt.Sprintf("the program gave no schedule in its %s: "+
			"print one early, flush the output after each line, or give it more time", words.Seconds(budget))
	}
	return failure(summary, process.Line{}, ending)
}

// failure puts under a summary the line that it speaks of, and the end of the standard error.
func failure(summary string, line process.Line, ending process.Ending) error {
	const mostLines = 6
	text := []string{summary}
	if line.Number > 0 {
		text = append(text, fmt.Sprintf("  line %d: %s", line.Number, excerpt(string(line.Text), longestQuote)))
	}
	var stderr []string
	for line := range strings.Lines(ending.Stderr) {
		if quoted := ends(line); quoted != "" {
			indent := min(len(line)-len(strings.TrimLeft(line, " ")), longestQuote/2) // ^ may point at the line above
			stderr = append(stderr, strings.Repeat(" ", 4+indent)+quoted)
		}
	}
	if stderr != nil {
		text = append(text, "  its standard error ends:")
		text = append(text, stderr[max(0, len(stderr)-mostLines):]...)
	}
	return errors.New(strings.Join(text, "\n"))
}

// excerpt gives the beginning of a program's text.
func excerpt(text string, most int) string {
	letters := printable(text[:min(len(text), 8*most)])
	if len(letters) > most {
		return string(letters[:most]) + "…"
	}
	return string(letters)
}

// ends gives a line of a program's text, without its middle if it is long.
func ends(line string) string {
	letters := printable(line)
	if len(letters) > longestQuote {
		return string(letters[:longestQuote/2]) + "…" + string(letters[len(letters)-longestQuote/2:])
	}
	return string(letters)
}

// printable leaves nothing that could steer a terminal.
func printable(text string) []rune {
	keep := func(letter rune) rune {
		switch {
		case unicode.IsSpace(letter):
			return ' '
		case unicode.IsGraphic(letter):
			return letter
		}
		return -1
	}
	return []rune(strings.TrimSpace(strings.Map(keep, text)))
}
