package widget

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Cursor is the chosen one of some rows, which scroll to keep it in view.
type Cursor struct {
	At        int
	top, page int
}

// Move goes by so many rows, and stops at the ends.
func (s *Cursor) Move(by, count int) { s.At = max(0, min(s.At+by, count-1)) }

// Top is the first row in view.
func (s *Cursor) Top() int { return s.top }

// Actions are the keys that move it.
func (s *Cursor) Actions(count int, help string) []workspace.Action {
	return []workspace.Action{
		workspace.Either("up", "down", "↑↓", "choose", help, func(d int) { s.Move(d, count) }),
		workspace.Either("pgup", "pgdown", "pgup/dn", "", "", func(d int) { s.Move(d*max(s.page, 1), count) }),
	}
}

// Draw has each visible row drawn, with a marker at the chosen one if it has focus. A click chooses a row
// before the row's own zones hear of it.
func (s *Cursor) Draw(c canvas.Canvas, t *theme.Theme, count int, focused bool, draw func(row canvas.Canvas, index int)) {
	s.Move(0, count)
	s.page, s.top = c.H, max(0, min(max(s.top, s.At-c.H+1), s.At, count-c.H))
	top := s.top
	c.OnMouse(func(m canvas.Mouse) {
		if s.Move(m.Scroll(), count); m.Gesture == canvas.Press && top+m.Y < count {
			s.At = top + m.Y
		}
	})
	for y := range min(c.H, count-top) {
		draw(c.Sub(2, y, c.W-3, 1), top+y)
		if top+y == s.At && focused {
			c.Set(0, y, '▸', t.Accent)
			t.Select(c.Row(y))
		}
	}
	if count > c.H && c.H > 0 {
		size := max(1, c.H*c.H/count)
		c.Sub(c.W-1, (c.H-size)*top/(count-c.H), 1, size).Fill('▐', t.Faint)
	}
}
