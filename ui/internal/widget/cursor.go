package widget

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Clamp keeps an index within so many things.
func Clamp(index, count int) int { return max(0, min(index, count-1)) }

// Cycle steps an index through so many things, and goes round at the ends.
func Cycle[Index ~int](index Index, direction int, count Index) Index {
	return (index + Index(direction) + count) % count
}

// A Cursor is the chosen one of some rows, which scroll to keep it in view.
type Cursor struct {
	At        int
	top, page int // the first row in view, and how many are, as last shown
}

// Move goes by so many rows, and stops at the ends.
func (s *Cursor) Move(by, count int) { s.At = Clamp(s.At+by, count) }

// Actions are the keys that move it.
func (s *Cursor) Actions(count int, help string) []workspace.Action {
	return []workspace.Action{
		workspace.OnPair(keys.UpDown, "choose", help, func(direction int) { s.Move(direction, count) }),
		workspace.OnPair(keys.Page, "", "", func(direction int) { s.Move(direction*max(s.page, 1), count) }),
	}
}

// A RowDrawer draws the row with an index.
type RowDrawer func(row canvas.Canvas, index int)

// Draw has each visible row drawn, with a marker at the chosen one if it has focus, and returns the index of the first.
// A click chooses a row before the row's own zones hear of it.
func (s *Cursor) Draw(c canvas.Canvas, t *theme.Theme, count int, focused bool, draw RowDrawer) (top int) {
	top = max(s.top, s.At-c.H+1)
	top = max(0, min(top, s.At, count-c.H))
	c.OnShown(func() { s.top, s.page = top, c.H })
	c.OnMouse(func(m canvas.Mouse) {
		s.Move(m.Scroll(), count)
		if m.Gesture == canvas.Press && top+m.Y < count {
			s.At = top + m.Y
		}
	})
	for y := range min(c.H, count-top) {
		draw(RowText(c.Row(y)), top+y)
		if focused && top+y == s.At {
			MarkRow(c.Row(y), t)
		}
	}
	DrawScrollbar(c, t, top, count)
	return top
}

// RowText is the part of a row between the cursor's marker and the scrollbar.
func RowText(row canvas.Canvas) canvas.Canvas { return row.Sub(2, 0, row.W-3, 1) }

// MarkRow shows that a row is the chosen one.
func MarkRow(row canvas.Canvas, t *theme.Theme) {
	row.Set(0, 0, '▸', t.Accent)
	t.Select(row)
}

// DrawScrollbar takes the last column, if not all of so many rows are in view.
func DrawScrollbar(c canvas.Canvas, t *theme.Theme, top, count int) {
	hidden := count - c.H
	if hidden <= 0 || c.H == 0 {
		return
	}
	size := max(1, c.H*c.H/count)
	y := (c.H - size) * min(top, hidden) / hidden
	c.Sub(c.W-1, y, 1, size).Fill('▐', t.Faint)
}
