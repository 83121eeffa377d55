package learn

import (
	"strings"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// A lessonText is a lesson's paragraphs, which may scroll, above its task, which stays in view.
type lessonText struct {
	paragraphs *widget.Text
	task       []string
	isSpaced   bool // paragraphs have blank lines between them, and the credit is one of them
}

func newLessonText(p *page, t *theme.Theme, width int, isSpaced bool) lessonText {
	text := &widget.Text{Width: min(width, longestLine)}
	add := func(paragraph canvas.Span) {
		text.Paragraph(paragraph)
		if isSpaced {
			text.Line()
		}
	}
	for paragraph := range strings.SplitSeq(p.worked.Text, "\n") {
		add(t.Text.Span(paragraph))
	}
	if isSpaced && p.Credit != "" {
		add(t.Muted.Span(p.Credit))
	}
	return lessonText{paragraphs: text, task: canvas.Wrap(p.worked.Task, text.Width), isSpaced: isSpaced}
}

func (text lessonText) height() int { return text.paragraphs.Height() + len(text.task) }

func (l *Tab) drawText(f pane.Frame, p *page, text lessonText) {
	t := f.Theme
	caption := []pane.Phrase{{t.Mark.Span(p.Problem.Notation())}}
	if l.solved.Has(p.ID()) {
		caption = append([]pane.Phrase{{t.Good.Strong().Span("✓ solved")}}, caption...)
	}
	inside := f.Open(p.Title, caption...)
	if !text.isSpaced && p.Credit != "" {
		f.Foot(pane.Phrase{t.Muted.Span(p.Credit)})
	}
	paragraphs, task := inside.SplitTop(min(text.paragraphs.Height(), max(inside.H-len(text.task), inside.H/3)))
	l.drawPaged(f, paragraphs, text.paragraphs)
	style := t.Second
	if p.isSolved() {
		style = t.Good
	}
	for y, line := range text.task {
		task.Text(1, y, style.Span(line))
	}
}
