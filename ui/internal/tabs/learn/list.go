package learn

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// A list has the lessons under their chapters.
type list struct {
	rows     []listRow
	wish     listWish
	top      int  // the first row in view, as last shown
	isNarrow bool // the screen, as last shown
}

// A listRow is a chapter's heading, or else a lesson.
type listRow struct {
	chapter string
	page    int // under a heading, the chapter's first
}

// A listWish says whether the list takes room from the lesson.
type listWish int

const (
	listShown  listWish = iota
	listAside           // the person is at work on the chart, which on a narrow screen needs the room
	listHidden          // by choice
)

func (s *list) isHidden() bool { return s.wish.hides(s.isNarrow) }

func (w listWish) hides(isNarrow bool) bool { return w == listHidden || w == listAside && isNarrow }

func (s *list) stepAside() { s.wish = max(s.wish, listAside) }

func (s *list) toggle() {
	if s.isHidden() {
		s.wish = listShown
	} else {
		s.wish = listHidden
	}
}

// byChapter brings each chapter's lessons together, where its first one stands.
func byChapter(lessons []*lesson.Lesson) []*lesson.Lesson {
	first := map[string]int{}
	for i, one := range slices.Backward(lessons) {
		first[one.Chapter] = i
	}
	ordered := slices.Clone(lessons)
	slices.SortStableFunc(ordered, func(a, b *lesson.Lesson) int { return first[a.Chapter] - first[b.Chapter] })
	return ordered
}

func rowsOf(lessons []*lesson.Lesson) (rows []listRow) {
	for i, one := range lessons {
		if i == 0 || one.Chapter != lessons[i-1].Chapter {
			rows = append(rows, listRow{chapter: one.Chapter, page: i})
		}
		rows = append(rows, listRow{page: i})
	}
	return rows
}

// drawList keeps the other pages in view, below the lessons.
func (l *Tab) drawList(f pane.Frame) {
	t, solved := f.Theme, 0
	for _, p := range l.pages {
		if l.solved.Has(p.ID()) {
			solved++
		}
	}
	inside := f.Open("Lessons", pane.Phrase{t.Muted.Span(fmt.Sprintf("%d/%d ✓", solved, len(l.pages)))})
	lessons, others := inside.SplitTop(min(inside.H-otherPages, len(l.list.rows)+1))
	l.drawLessonRows(lessons)
	for i, title := range [otherPages]string{teachersPage: "For teachers", problemPage: "This problem"} {
		l.drawEntry(others.Row(i), len(l.pages)+i, t.Mark.Span(title))
	}
	inside.OnMouse(func(m canvas.Mouse) {
		if m.Scroll() != 0 {
			l.open(l.at + m.Scroll())
		}
	})
}

func (l *Tab) drawLessonRows(c canvas.Canvas) {
	t, rows := l.screen.Theme, l.list.rows
	at := slices.Index(rows, listRow{page: l.latest})
	top := max(0, min(max(l.list.top, at+2-c.H), at-1, len(rows)-c.H)) // with a row on either side
	c.OnShown(func() { l.list.top = top })
	for y, row := range rows[top:min(len(rows), top+c.H)] {
		if row.chapter != "" {
			c.Sub(1, y, c.W-2, 1).Text(0, 0, t.Muted.Strong().Span(row.chapter))
			c.Row(y).OnClick(func() { l.open(row.page) })
			continue
		}
		p, tick := l.pages[row.page], "  "
		if l.solved.Has(p.ID()) {
			tick = "✓ "
		}
		l.drawEntry(c.Row(y), row.page, t.Good.Strong().Span(tick), t.Text.Span(p.Title))
	}
	widget.DrawScrollbar(c, t, top, len(rows))
}

func (l *Tab) drawEntry(row canvas.Canvas, page int, title ...canvas.Span) {
	row.Sub(1, 0, row.W-2, 1).Text(0, 0, title...)
	if page == l.at {
		widget.MarkRow(row, l.screen.Theme)
	}
	row.OnClick(func() { l.open(page) })
}
