package board

import (
	"slices"
	"strings"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// A tableStack draws a step's tables one below another. They share the rows, so each keeps its marked one in view.
type tableStack struct{ scroller }

// A tableBlock is a table with what it gets of the pane.
type tableBlock struct {
	fittedTable
	title, note []string
	bodyRows    int
	noteRows    int
}

func (b tableBlock) height() int { return len(b.title) + len(b.heading) + b.bodyRows + b.noteRows }

func (s *tableStack) draw(f pane.Frame, tables []working.Table, names []string) {
	const cornersAndSpaces = 6
	title := "Working"
	titleFits := tables[0].Title != "" && canvas.Width(tables[0].Title) <= f.W-cornersAndSpaces
	if titleFits {
		title = tables[0].Title
	}
	c := f.Open(title)
	blocks := make([]tableBlock, len(tables))
	for i, table := range tables {
		blocks[i] = tableBlock{fittedTable: fitTable(table, c.W), note: wrapped(table.Note, c.W-tableMargins)}
		if i > 0 || !titleFits {
			blocks[i].title = wrapped(table.Title, c.W-tableMargins)
		}
	}
	spare := shareRows(blocks, c.H)
	var r reach
	isShort := spare < 0
	for _, block := range blocks {
		var area canvas.Canvas
		area, c = c.SplitTop(block.height())
		s.drawBlock(area, f.Theme, block, names, &r)
		isShort = isShort || block.noteRows < len(block.note) || block.bodyRows < len(block.lines)
		if spare >= len(blocks)-1 {
			_, c = c.SplitTop(1)
		}
	}
	f.Foot(tableLegend(f.Theme, tables, isShort || r.isCut)...)
	s.attach(f.Canvas, r)
}

func wrapped(text string, width int) []string {
	if text == "" {
		return nil
	}
	return canvas.Wrap(text, width)
}

// shareRows gives each table a few rows, then its note, and then the rest in turns. It returns the rows left over,
// which are below zero if even the headings do not fit.
func shareRows(blocks []tableBlock, room int) (spare int) {
	const fewRows = 5
	spare = room
	for i := range blocks {
		blocks[i].bodyRows = min(len(blocks[i].lines), 1)
		spare -= blocks[i].height()
	}
	growBodies := func(most int) {
		for rows := 2; rows <= most; rows++ {
			for i := range blocks {
				if spare > 0 && blocks[i].bodyRows < min(rows, len(blocks[i].lines)) {
					blocks[i].bodyRows++
					spare--
				}
			}
		}
	}
	growBodies(fewRows)
	for i := range blocks {
		blocks[i].noteRows = max(0, min(len(blocks[i].note), spare))
		spare -= blocks[i].noteRows
	}
	growBodies(room)
	return spare
}

func (s *tableStack) drawBlock(c canvas.Canvas, t *theme.Theme, block tableBlock, names []string, r *reach) {
	title, c := c.SplitTop(len(block.title))
	head, c := c.SplitTop(len(block.heading))
	body, note := c.SplitTop(block.bodyRows)
	for y, line := range block.title {
		title.Text(1, y, t.Text.Strong().Span(line))
	}
	note.Sub(2, 0, note.W-tableMargins, note.H).Paragraph(0, t.Muted.Span(block.Note))

	var own reach
	columns := s.place(block.widths, block.gap, widget.RowText(c).W, &own)
	r.isCut = r.isCut || own.isCut
	for y, line := range block.heading {
		for _, column := range columns {
			heading := t.Muted.Span(line.pieces[column.index])
			drawAligned(column.in(widget.RowText(head.Row(y))), 0, block.Columns[column.index].Numeric, heading)
		}
	}
	if own.isCut {
		head.TextRight(0, t.Accent.Span("›"))
	}
	top := s.top(block.marked, len(block.lines), body.H, r)
	for y, line := range block.lines[top:min(top+body.H, len(block.lines))] {
		drawLine(body.Row(y), t, line, block.Columns, columns, names)
	}
	widget.DrawScrollbar(body, t, top, len(block.lines))
}

func drawLine(
	c canvas.Canvas, t *theme.Theme, line tableLine, about []working.Column, columns []placedColumn, names []string,
) {
	text := widget.RowText(c)
	if line.leftOut > 0 {
		text.Text(0, 0, t.Muted.Span("… "+words.Count(line.leftOut, "more row")))
		return
	}
	style := t.Text
	switch line.row.Mark {
	case working.Chosen:
		style = t.Text.Strong()
	case working.RuledOut:
		style = t.Muted
	}
	for _, column := range columns {
		if piece := line.pieces[column.index]; piece != "" {
			spans := colourNames(t, style.Span(piece), line.row.Cells[column.index].Jobs, names)
			drawAligned(column.in(text), 0, about[column.index].Numeric, spans...)
		}
	}
	switch {
	case line.row.Mark == working.Chosen && line.isFirst:
		widget.MarkRow(c, t)
	case line.row.Mark == working.Chosen:
		t.Select(c)
	case line.row.Mark == working.RuledOut && line.isFirst:
		c.Set(0, 0, '✗', t.Bad)
	}
}

// colourNames gives the names of some jobs their colours, where they stand in a text as whole words.
func colourNames(t *theme.Theme, text canvas.Span, jobs []int, names []string) (spans []canvas.Span) {
	if len(jobs) == 0 {
		return []canvas.Span{text}
	}
	for rest := text.Text; rest != ""; {
		word, _, _ := strings.Cut(rest, " ")
		style := text.Style
		for _, job := range jobs {
			after, begins := strings.CutPrefix(rest, names[job])
			if begins && (after == "" || after[0] == ' ') && len(names[job]) >= len(word) {
				word, style.FG = names[job], t.JobText(job)
			}
		}
		word = rest[:min(len(word)+1, len(rest))]
		spans = append(spans, style.Span(word))
		rest = rest[len(word):]
	}
	return spans
}

func tableLegend(t *theme.Theme, tables []working.Table, hasMore bool) (legend []pane.Phrase) {
	has := func(mark working.Mark) bool {
		return slices.ContainsFunc(tables, func(table working.Table) bool {
			return slices.ContainsFunc(table.Rows, func(row working.Row) bool { return row.Mark == mark })
		})
	}
	if has(working.Chosen) {
		legend = append(legend, pane.Key(t, t.Accent.Span("▸"), "this step"))
	}
	if has(working.RuledOut) {
		legend = append(legend, pane.Key(t, t.Bad.Span("✗"), "ruled out"))
	}
	if hasMore {
		legend = append(legend, pane.Key(t, t.Accent.Span("z"), "shows more"))
	}
	return legend
}
