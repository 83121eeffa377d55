package board

import (
	"strings"

	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

func (b *Board) lessonText(width int) *widget.Text {
	const longestLine = 100
	t, lesson := b.screen.Theme, b.search.Lesson
	text := &widget.Text{Width: min(width, longestLine)}
	if lesson.Text == "" && lesson.Task == "" {
		text.Paragraph(t.Muted.Span("Working out the numbers…"))
		return text
	}
	separator := " " // paragraphs run on, as rows are scarce
	if b.zoomed {
		separator = "\n\n"
	}
	text.Paragraph(t.Text.Span(strings.ReplaceAll(lesson.Text, "\n", separator)))
	text.Paragraph(t.Second.Span(lesson.Task))
	return text
}

func (b *Board) drawLesson(f pane.Frame) {
	inside := f.Open(b.search.Lesson.Title)
	if more := b.lesson.Draw(inside, f.Theme, b.lessonText(f.W-sideMargins)); more {
		f.Foot(pane.Key(f.Theme, f.Theme.Accent.Span("pgdn"), "more"))
	}
}
