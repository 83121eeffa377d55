package board

import (
	"slices"
	"strings"

	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// A fittedTable is a working's table with its text broken into lines, so that its columns fit a width if they can.
type fittedTable struct {
	working.Table
	widths  []int
	gap     int
	heading []tableLine
	lines   []tableLine
	marked  int // the line to keep in view
}

// A tableLine has a piece of each of a row's cells.
type tableLine struct {
	row     working.Row
	pieces  []string
	isFirst bool
	leftOut int // if above zero, the line only counts rows that the table lacks
}

// tableMargins are for the mark before a row, and the scrollbar after it.
const tableMargins = 3

func fitTable(table working.Table, width int) fittedTable {
	f := fittedTable{Table: table}
	f.fitColumns(width - tableMargins)
	var headings working.Row
	for _, column := range table.Columns {
		headings.Cells = append(headings.Cells, working.Text(column.Heading))
	}
	if slices.ContainsFunc(table.Columns, func(c working.Column) bool { return c.Heading != "" }) {
		f.heading = f.linesOf(headings)
	}
	if table.Before > 0 {
		f.lines = append(f.lines, tableLine{leftOut: table.Before})
	}
	marked := markedRow(table.Rows)
	for i, row := range table.Rows {
		if i == marked {
			f.marked = len(f.lines)
		}
		f.lines = append(f.lines, f.linesOf(row)...)
	}
	if table.After > 0 {
		f.lines = append(f.lines, tableLine{leftOut: table.After})
	}
	return f
}

// markedRow is the first that was chosen or, if none was, ruled out.
func markedRow(rows []working.Row) int {
	for _, mark := range []working.Mark{working.Chosen, working.RuledOut} {
		if i := slices.IndexFunc(rows, func(row working.Row) bool { return row.Mark == mark }); i >= 0 {
			return i
		}
	}
	return 0
}

// fitColumns narrows the gaps, then breaks the headings, and then the longest text.
func (f *fittedTable) fitColumns(room int) {
	const narrowestText = 10
	cells := make([]int, len(f.Columns))
	for _, row := range f.Rows {
		for k, cell := range row.Cells[:min(len(row.Cells), len(cells))] {
			cells[k] = max(cells[k], canvas.Width(cell.Text))
		}
	}
	f.widths, f.gap = make([]int, len(cells)), 2
	underBrokenHeading, least := make([]int, len(cells)), make([]int, len(cells))
	for k, column := range f.Columns {
		f.widths[k] = max(cells[k], canvas.Width(column.Heading))
		underBrokenHeading[k] = max(cells[k], brokenWidth(column.Heading))
		least[k] = underBrokenHeading[k]
		if !column.Numeric {
			least[k] = max(min(cells[k], narrowestText), brokenWidth(column.Heading))
		}
	}
	if totalWidth(f.widths, f.gap) > room && totalWidth(underBrokenHeading, f.gap) > room {
		f.gap = 1
	}
	f.narrow(underBrokenHeading, room)
	f.narrow(least, room)
}

// brokenWidth is the least that a heading takes on two lines.
func brokenWidth(heading string) int {
	width := canvas.Width(heading)
	for i, r := range heading {
		if r == ' ' {
			width = min(width, max(canvas.Width(heading[:i]), canvas.Width(heading[i+1:])))
		}
	}
	return width
}

// narrow takes from the column that can spare most, until all fit or each has its least.
func (f *fittedTable) narrow(least []int, room int) {
	for excess := totalWidth(f.widths, f.gap) - room; excess > 0; excess-- {
		widest := 0
		for k := range f.widths {
			if f.widths[k]-least[k] > f.widths[widest]-least[widest] {
				widest = k
			}
		}
		if len(least) == 0 || f.widths[widest] <= least[widest] {
			return
		}
		f.widths[widest]--
	}
}

func (f *fittedTable) linesOf(row working.Row) []tableLine {
	lines := []tableLine{{row: row, pieces: make([]string, len(f.widths)), isFirst: true}}
	for k, cell := range row.Cells[:min(len(row.Cells), len(f.widths))] {
		if canvas.Width(cell.Text) <= f.widths[k] {
			lines[0].pieces[k] = cell.Text
			continue
		}
		for y, piece := range canvas.Wrap(cell.Text, f.widths[k]) {
			if y == len(lines) {
				lines = append(lines, tableLine{row: row, pieces: make([]string, len(f.widths))})
			}
			lines[y].pieces[k] = strings.TrimSpace(piece)
		}
	}
	return lines
}
