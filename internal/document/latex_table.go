package document

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/schedtui/schedtui/internal/working"
)

// Widths are in ems. Each column is given its own, so that a long table is aligned after one pass.
const (
	textWidth     = 48.0
	columnGap     = 1.0
	wrappedColumn = 13.0 // the least to which a wide column is narrowed; it holds longestWord letters
)

// A sizedColumn is one of a table's columns, by its index.
type sizedColumn struct {
	index        int
	whole, least float64 // its width with no cell wrapped, and with all
}

func (t Table) latex() string {
	var parts []string
	if t.Title != "" {
		parts = append(parts, `\textit{`+latexText(t.Title)+`}\par\nopagebreak`)
	}
	repeated := 1
	if t.HasMarks() {
		repeated++
	}
	t = t.withSigns()
	for _, columns := range splitToFit(t.sizedColumns(), repeated) {
		parts = append(parts, t.latexGrid(columns))
	}
	for _, note := range t.notes() {
		parts = append(parts, `{\small `+latexText(note)+`\par}`)
	}
	return strings.Join(parts, "\n\n") + "\n\n\\smallskip"
}

func (t Table) sizedColumns() (columns []sizedColumn) {
	for c, column := range t.Columns {
		cells, longestWord := 1.0, 1.0
		for _, row := range t.Rows {
			cells = max(cells, estimatedWidth(cellText(row, c)))
		}
		for word := range strings.FieldsSeq(column.Heading) {
			longestWord = max(longestWord, estimatedWidth(word))
		}
		columns = append(columns, sizedColumn{
			index: c,
			whole: max(cells, estimatedWidth(column.Heading)),
			least: min(max(cells, longestWord), wrappedColumn),
		})
	}
	return columns
}

// estimatedWidth errs on the wide side, and allows for bold type.
func estimatedWidth(text string) (ems float64) {
	for _, r := range text {
		_, isKnown := latexLetter(r)
		switch {
		case !isKnown:
			ems += 4.5
		case strings.ContainsRune(" .,:;'|()fijlrt", r):
			ems += 0.43
		case strings.ContainsRune("mwMW%@…→←", r):
			ems += 1.15
		case unicode.IsLower(r) || unicode.IsDigit(r):
			ems += 0.62
		default:
			ems += 0.9
		}
	}
	return ems
}

// splitToFit cuts a table that is too wide into several, each of which begins with the same few columns.
func splitToFit(columns []sizedColumn, repeated int) (parts [][]sizedColumn) {
	var part []sizedColumn
	for _, column := range columns {
		if len(part) > repeated && leastWidth(part)+column.least+columnGap > textWidth {
			parts = append(parts, part)
			part = append([]sizedColumn{}, columns[:repeated]...)
		}
		part = append(part, column)
	}
	if part == nil {
		return nil
	}
	return append(parts, part)
}

func leastWidth(columns []sizedColumn) (ems float64) {
	for _, column := range columns {
		ems += column.least + columnGap
	}
	return ems
}

// widths shares the room to spare among the columns, by how much more each would like.
func widths(columns []sizedColumn) (ems []float64) {
	wanted := 0.0
	for _, column := range columns {
		wanted += column.whole - column.least
	}
	share := 1.0
	if spare := max(textWidth-leastWidth(columns), 0); wanted > spare {
		share = spare / wanted
	}
	for _, column := range columns {
		ems = append(ems, column.least+share*(column.whole-column.least))
	}
	return ems
}

// latexGrid keeps a short table on one page, and repeats the header of a long one.
func (t Table) latexGrid(columns []sizedColumn) string {
	const mostLinesTogether = 20
	ems := widths(columns)
	var layout string
	var headings []string
	for i, column := range columns {
		kind := "L"
		if t.Columns[column.index].Numeric {
			kind = "R"
		}
		layout += fmt.Sprintf("%s{%.2fem}", kind, ems[i])
		headings = append(headings, latexText(t.Columns[column.index].Heading))
	}
	var body strings.Builder
	lines := 0.0
	for _, row := range t.Rows {
		body.WriteString(latexRow(row, columns))
		height := 1.0
		for i, column := range columns {
			height = max(height, math.Ceil(estimatedWidth(cellText(row, column.index))/ems[i]-1e-6))
		}
		lines += height
	}
	head := fmt.Sprintf("{%s}\n\\hline\n%s \\\\\n\\hline\n", layout, strings.Join(headings, " & "))
	if lines <= mostLinesTogether {
		return `\begin{tabular}` + head + body.String() + "\\hline\n\\end{tabular}"
	}
	return `\begin{longtable}[l]` + head + "\\endhead\n" + body.String() + "\\hline\n\\end{longtable}"
}

func latexRow(row working.Row, columns []sizedColumn) string {
	cells := make([]string, len(columns))
	for i, column := range columns {
		cells[i] = latexMarked(latexText(cellText(row, column.index)), row.Mark)
	}
	return strings.Join(cells, " & ") + " \\\\\n"
}
