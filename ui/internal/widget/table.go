package widget

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Table draws only the cells in view, so it can be any size. Its first column always shows.
type Table struct {
	Cursor
	Column     int // the chosen one, where cells can be chosen
	SortedBy   int
	Descending bool
	left       int
}

// Sort orders by a column, or reverses the order if that is the one already.
func (t *Table) Sort(column int) {
	t.SortedBy, t.Descending = column, column == t.SortedBy && !t.Descending
}

// Draw calls choose when the mouse has moved the cursor. A click on a header sorts.
func (t *Table) Draw(c canvas.Canvas, look *theme.Theme, headers []string, rows int, cellCursor bool, cell func(row, column int) canvas.Span, choose func()) {
	const widest = 16
	head, body := c.SplitTop(1)
	t.Column, t.SortedBy = min(max(t.Column, 0), len(headers)-1), min(t.SortedBy, len(headers)-1)
	t.Move(0, rows)
	width := func(column int) int {
		w := canvas.Width(headers[column]) + 1
		for row := max(0, t.At-body.H); row < min(rows, t.At+body.H); row++ {
			w = max(w, canvas.Width(cell(row, column).Text))
		}
		return min(w, widest) + 1
	}
	var columns, starts []int
	for t.left = max(1, min(t.left, t.Column)); ; t.left++ {
		columns, starts = []int{0}, []int{0, width(0)}
		for column := t.left; column < len(headers) && starts[len(columns)]+width(column) <= c.W-2; column++ {
			columns, starts = append(columns, column), append(starts, starts[len(columns)]+width(column))
		}
		if t.Column <= columns[len(columns)-1] || t.left >= t.Column {
			break
		}
	}
	each := func(row canvas.Canvas, draw func(c canvas.Canvas, column int)) {
		for i, column := range columns {
			draw(row.Sub(starts[i], 0, starts[i+1]-starts[i]-1, 1), column)
		}
	}
	each(head.Sub(2, 0, head.W, 1), func(c canvas.Canvas, column int) {
		title := look.Muted.Span(headers[column])
		if column == t.SortedBy {
			title = look.Accent.Span(map[bool]string{false: "↑", true: "↓"}[t.Descending] + headers[column])
		}
		c.TextRight(0, title)
		c.OnClick(func() { t.Sort(column) })
	})
	if columns[len(columns)-1] < len(headers)-1 {
		head.TextRight(0, look.Faint.Span("›"))
	}
	t.Cursor.Draw(body, look, rows, true, func(row canvas.Canvas, i int) {
		each(row, func(c canvas.Canvas, column int) {
			span := cell(i, column)
			span.Style.Reverse = cellCursor && i == t.At && column == t.Column
			c.TextRight(0, span)
			c.OnClick(func() { t.Column = column })
		})
	})
	body.OnMouse(func(m canvas.Mouse) {
		if m.Gesture == canvas.Press || m.Scroll() != 0 {
			choose()
		}
	})
}
