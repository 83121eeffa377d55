package instances

import (
	"regexp"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/instances/internal/header"
	"github.com/schedtui/schedtui/instances/internal/modeldata"
)

// A section is a line of text with the numbers on it or below it. It may lack either.
type section struct {
	label  string // without comment marks, brackets and colon
	text   string // the whole line
	line   int
	inline bool // its numbers stand on the label's line
	lines  []numberLine
	role   header.Role
	size   modeldata.Size
}

func newSection(number int, text, label string) *section {
	label = strings.Trim(label, "#/%*!;:=[]<>-+ \t")
	s := &section{label: label, text: text, line: number}
	s.role, s.size = modeldata.RoleOf(label), modeldata.SizeOf(label)
	return s
}

// isKnown reports whether the label says what the numbers are, and is no mere title.
func (s *section) isKnown() bool {
	return s.role != header.Unknown || s.size != modeldata.NoSize || s.namesSizes()
}

const countOf = `(numberof|nbof|noof|num|nb|n)?`

var (
	jobsFirst     = regexp.MustCompile(`^(n|` + countOf + `(jobs|tasks))(and|x)?(m$|` + countOf + `machines)`)
	machinesFirst = regexp.MustCompile(`^(m|` + countOf + `machines)(and|x)?(n|` + countOf + `(jobs|tasks))$`)
	comment       = regexp.MustCompile(`^(#|//|%|!|;|/\*)`)
	labelFirst    = regexp.MustCompile(`^([^\d].{0,120}?)(?:\s*[:=]\s*|\s+)(-?\d[-\d.,\s]*)$`)
	labelLast     = regexp.MustCompile(`^(\d[-\d.,\s]*?)\s+([#/%!;\pL].*)$`)
)

// namesSizes is true of a caption such as "jobs machines" above a line that holds both.
func (s *section) namesSizes() bool {
	folded := header.Fold(s.label[:min(len(s.label), 200)])
	return jobsFirst.MatchString(folded) || machinesFirst.MatchString(folded)
}

// headsTable is true of a line such as "job p d".
func (s *section) headsTable() bool {
	words := strings.FieldsFunc(s.label, func(r rune) bool { return strings.ContainsRune(" \t,;|", r) })
	known := header.Known(words)
	switch {
	case comment.MatchString(s.text):
		return false
	case strings.HasSuffix(s.label, ",") && !strings.Contains(s.text, ", "): // the last cell is such as "# 2"
		return s.inline
	case len(words) < 2:
		return false
	case known > 2 && known == len(words):
		return true
	case s.namesSizes():
		return false
	case known > 0 && strings.ContainsAny(s.label, ",;|\t") && !strings.Contains(s.label, ", "):
		return true
	}
	beginsWithJob := header.Read(words[0]).Role == header.Job && len(words) > 2 && !strings.Contains(s.text, ":")
	return !s.isKnown() && (2*known > len(words) || beginsWithJob)
}

// isEven reports whether every line holds as many numbers.
func (s *section) isEven() bool {
	return !slices.ContainsFunc(s.lines, func(l numberLine) bool { return l.count != s.lines[0].count })
}

// numbersOn reads a line of numbers, which commas may keep apart. Its count is zero for any other line.
func numbersOn(number int, text string, options ReadOptions) numberLine {
	decimalComma := options.Decimal == "comma"
	commas := strings.Count(text, ",")
	if commas > 0 && !decimalComma && (commas == strings.Count(text, ", ") || !strings.ContainsAny(text, " \t")) {
		text = strings.ReplaceAll(text, ",", " ")
	}
	if !strings.ContainsAny(text, "0123456789") {
		return numberLine{}
	}
	return numberLine{number: number, text: text, count: countNumbers(text, decimalComma)}
}

// splitSections is nil for a text that is plainly a table, or is too long to be anything else.
func splitSections(text string, options ReadOptions) (sections []*section) {
	const mostSections, longestInlineRun = 5000, 40
	number, values, inlineRun := 0, 0, 0
	var open *section // takes the next line of numbers
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if numbers := numbersOn(number, line, options); numbers.count > 0 {
			if open == nil {
				open = &section{line: number}
				sections = append(sections, open)
			}
			open.lines, values, inlineRun = append(open.lines, numbers), values+numbers.count, 0
			if values > modeldata.MostValues || len(open.lines) > 4*maxJobs {
				break // the sizes will be refused, or the table
			}
			continue
		} else if strings.Trim(line, "#/%*=-+_ \t") == "" {
			continue
		}
		s, numbers := readLabel(number, line, options)
		sections = append(sections, s)
		inlineRun++
		switch {
		case len(sections) > mostSections || inlineRun > longestInlineRun || s.headsTable():
			return nil
		case s.inline && s.role != header.Unknown && s.lines[0].count > 1:
			open = s
		case s.inline && open != nil && len(open.lines) == 0 && !s.isKnown():
		case s.inline:
			open = nil
		case numbers.count > 0 && open == nil: // the label is a comment beside them
			open = &section{line: number, lines: []numberLine{numbers}}
			sections = append(sections, open)
		case numbers.count > 0:
			open.lines, inlineRun = append(open.lines, numbers), 0
		case line[0] >= '0' && line[0] <= '9' && open != nil && len(open.lines) > 0:
			return nil // a slip among the numbers
		case open != nil && open.goesOnAfter(s):
		default:
			open = s
		}
	}
	return joinNumberedRows(sections)
}

// goesOnAfter reports whether a line is only a comment within this section, and begins no other.
func (s *section) goesOnAfter(line *section) bool {
	if !comment.MatchString(line.text) || line.isKnown() || constraintIn(line.label) != "" {
		return false
	} else if len(s.lines) == 0 {
		return s.isKnown()
	}
	hasItsRows := slices.Contains(s.lines[0].wholes(), len(s.lines)-1) && sizedLength(s.lines) == len(s.lines)
	return !hasItsRows
}

// rowWord is what the rows of a matrix are called where each has a label and a number, as in "row 1: 6 2".
var rowWord = regexp.MustCompile(`(?i)^(line|row|linha|ligne|fila|zeile)[ _]?\d+$`)

// joinNumberedRows makes one section without a label of such rows.
func joinNumberedRows(sections []*section) (joined []*section) {
	var matrix *section
	for _, s := range sections {
		switch {
		case !s.inline || !rowWord.MatchString(s.label):
			joined, matrix = append(joined, s), nil
		case matrix == nil:
			matrix = &section{line: s.line, lines: s.lines}
			joined = append(joined, matrix)
		default:
			matrix.lines = append(matrix.lines, s.lines...)
		}
	}
	return joined
}

// readLabel reads a line that is not all numbers. The numbers are those before a comment that does not name them.
func readLabel(number int, line string, options ReadOptions) (s *section, numbers numberLine) {
	if match := labelFirst.FindStringSubmatch(line); match != nil && !comment.MatchString(line) {
		s, numbers = newSection(number, line, match[1]), numbersOn(number, match[2], options)
	} else if match := labelLast.FindStringSubmatch(line); match != nil {
		s, numbers = newSection(number, match[2], match[2]), numbersOn(number, match[1], options)
		if !s.isKnown() && comment.MatchString(match[2]) && numbers.count > 0 {
			return s, numbers
		} else if !s.isKnown() {
			numbers = numberLine{}
		}
	}
	if numbers.count == 0 {
		return newSection(number, line, line), numbers
	}
	s.inline, s.lines = true, []numberLine{numbers}
	return s, numberLine{}
}

// parameter gives a section that has numbers as one.
func (s *section) parameter() *parameter {
	p := &parameter{Name: s.label, Line: s.line, Rows: asRows(s.lines)}
	isList := len(s.lines) == 1 || p.Width() == 1 || s.role != header.Unknown && s.role != header.Time
	if !isList {
		p.Dimensions = 2
	} else if p.Count() > 1 {
		p.Dimensions = 1
	}
	return p
}
