package board

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A scroller moves a table away from the rows that a step marks, and sideways past its first column.
type scroller struct {
	scroll  int // rows down from where the marked ones are in view
	skipped int // columns after the first
	reach
}

// A reach is how far a table could move when it was last shown.
type reach struct {
	up, down int // the least and the greatest scroll
	page     int
	isCut    bool // there are more columns to the right
}

func (s *scroller) move(rows int) { s.scroll = min(max(s.scroll+rows, s.up), s.down) }

func (s *scroller) actions() []workspace.Action {
	sideways := func(direction int) {
		if direction < 0 || s.isCut {
			s.skipped = max(s.skipped+direction, 0)
		}
	}
	const allRows = "All the rows are in view."
	return []workspace.Action{
		workspace.OnPair(keys.UpDown, "scroll", "scroll the rows", s.move).Unless(s.up == s.down, allRows),
		workspace.OnPair(keys.Page, "", "", func(direction int) { s.move(direction * max(s.page-1, 1)) }).
			Unless(s.up == s.down, allRows),
		workspace.OnPair(keys.LeftRight, "columns", "show further columns", sideways).
			Unless(s.skipped == 0 && !s.isCut, "All the columns are in view."),
	}
}

// top gives the first of so many rows to show, and widens the reach to all of them. Unscrolled, a table shows its
// first rows if the marked one is among them, and otherwise has that in the middle.
func (s *scroller) top(marked, count, room int, r *reach) int {
	last := max(count-room, 0)
	usual := min(max(marked-(room-1)/2, 0), last)
	if marked < room-1 {
		usual = 0
	}
	r.up, r.down, r.page = min(r.up, -usual), max(r.down, last-usual), room
	return min(max(usual+s.scroll, 0), last)
}

// attach lets the wheel scroll, and keeps the reach of this frame.
func (s *scroller) attach(c canvas.Canvas, r reach) {
	c.OnMouse(func(m canvas.Mouse) { s.move(m.Scroll()) })
	c.OnShown(func() { s.reach = r })
}

// A placedColumn is a column in view.
type placedColumn struct{ index, x, width int }

func (p placedColumn) in(row canvas.Canvas) canvas.Canvas { return row.Sub(p.x, 0, p.width, row.H) }

// place gives the first column, and as many after the skipped ones as fit a width.
func (s *scroller) place(widths []int, gap, room int, r *reach) (columns []placedColumn) {
	skipped := s.skipped
	if totalWidth(widths, gap) <= room {
		skipped = 0
	}
	x := 0
	for index, width := range widths {
		if index > 0 && index <= min(skipped, len(widths)-2) {
			continue
		}
		if x+width > room && len(columns) > 1 {
			r.isCut = true
			break
		}
		columns = append(columns, placedColumn{index: index, x: x, width: width})
		x += width + gap
	}
	return columns
}

func totalWidth(widths []int, gap int) int {
	total := gap * (len(widths) - 1)
	for _, width := range widths {
		total += width
	}
	return total
}
