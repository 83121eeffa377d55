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

// A tableView draws a step's tables. They share the room, so that each keeps its marked row in view.
type tableView struct{ scroller }

func (s *tableView) draw(f pane.Frame, tables []working.Table, names []string) {
	const cornersAndSpaces = 6
	title := "Working"
	tables = slices.Clone(tables)
	if first := &tables[0]; first.Title != "" && canvas.Width(first.Title) <= f.W-cornersAndSpaces {
		title, first.Title = first.Title, ""
	}
	var r reach
	hasMore := false
	for _, stack := range arrangeTables(f.Open(title), tables) {
		c := stack.area
		for _, block := range stack.blocks {
			var area canvas.Canvas
			area, c = c.SplitTop(block.height())
			s.drawBlock(area, f.Theme, block, names, &r)
			if stack.spare >= len(stack.blocks)-1 {
				_, c = c.SplitTop(1)
			}
		}
		hasMore = hasMore || !stack.isWhole()
	}
	f.Foot(tableLegend(f.Theme, tables, hasMore || r.isCut)...)
	s.attach(f.Canvas, r)
}

func (s *tableView) drawBlock(c canvas.Canvas, t *theme.Theme, block tableBlock, names []string, r *reach) {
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
