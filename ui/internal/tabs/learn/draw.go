package learn

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

const (
	border      = 2 // rows, or columns
	textMargins = 4 // the columns beside a pane's text
	longestLine = 100
)

func (l *Tab) frame(c canvas.Canvas) pane.Frame { return pane.Frame{Canvas: c, Theme: l.screen.Theme} }

// Draw puts the list of lessons beside the open page.
func (l *Tab) Draw(c canvas.Canvas) {
	const listWidth, roomForBoth = 28, 120
	t, isNarrow := l.screen.Theme, c.W < roomForBoth
	c.OnShown(func() { l.list.isNarrow = isNarrow })
	showsList := !l.list.wish.hides(isNarrow)
	if showsList {
		var titles canvas.Canvas
		titles, c = c.SplitLeft(listWidth)
		l.drawList(l.frame(titles))
	}
	switch p := l.page(); {
	case l.isAt(teachersPage):
		about := l.pages[l.latest].Lesson
		inside := l.frame(c).Open("For teachers", pane.Phrase{t.Muted.Span(about.Title)})
		l.drawPaged(l.frame(c), inside, describeTeaching(about, t, c.W-textMargins))
	case l.isAt(problemPage):
		problem := l.search.Snapshot.Problem
		inside := l.frame(c).Open("This problem", pane.Phrase{t.Muted.Span(problem.Instance.Name)})
		l.drawPaged(l.frame(c), inside, describeProblem(problem, l.advice, t, c.W-textMargins))
	case p.worked == nil:
		l.frame(c).Open(p.Title).Text(1, 0, t.Muted.Span("Working out the numbers…"))
	default:
		l.drawLesson(c, p, showsList && isNarrow)
	}
}

func (l *Tab) drawPaged(f pane.Frame, inside canvas.Canvas, text *widget.Text) {
	if more := l.pager.Draw(inside, f.Theme, text); more {
		f.Foot(pane.Key(f.Theme, f.Theme.Accent.Span("pgdn"), "more"))
	}
}

// drawLesson draws a preview where the lesson shares a narrow screen with the list.
func (l *Tab) drawLesson(c canvas.Canvas, p *page, isPreview bool) {
	t, shown := l.screen.Theme, l.exhibitOf(p)
	width := textWidth(c.W, p, shown) - textMargins
	text := newLessonText(p, t, width, true)
	if border+text.height()+airyChartRows(c, p)+shown.most > c.H {
		text = newLessonText(p, t, width, false)
	}
	areas := layOut(c, p, text, shown, isPreview)
	l.drawText(l.frame(areas.text), p, text)
	l.drawYours(pane.Frame{Canvas: areas.yours, Theme: t, Focused: true}, p)
	if !isEmpty(areas.jobs) {
		p.jobs.Draw(l.frame(areas.jobs), p.yours(), p.job)
	}
	if !isEmpty(areas.exhibit) {
		shown.draw(areas.exhibit)
	}
	if !isEmpty(areas.moves) {
		l.drawMoves(l.frame(areas.moves), p)
	}
	if !isEmpty(areas.criteria) {
		p.criteria.Draw(l.frame(areas.criteria), p.yours(), p.before(), "")
	}
}

func isEmpty(c canvas.Canvas) bool { return c.W == 0 || c.H == 0 }
