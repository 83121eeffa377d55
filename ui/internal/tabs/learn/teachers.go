package learn

import (
	"strings"

	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// describeTeaching gives the commands that hand a lesson out, and take it in again.
func describeTeaching(one *lesson.Lesson, t *theme.Theme, width int) *widget.Text {
	text := &widget.Text{Width: min(width, longestLine)}
	name := argumentFor(one)
	for i, part := range []struct{ about, command string }{
		{
			about: "Set it as an exercise. Each student in the list gets an instance of their own, " +
				"and you get the worked answers.",
			command: "schedtui exercise " + name + " --students students.csv --out week1",
		},
		{
			about:   "Mark a table of their answers: feasible, value and gap.",
			command: "schedtui mark week1 answers.csv",
		},
		{
			about: "Open it on a projector, by its name. A lesson of your own opens by its file, " +
				"or from schedtui/lessons in your config folder.",
			command: "schedtui --lesson " + name,
		},
	} {
		if i > 0 {
			text.Line()
		}
		text.Paragraph(t.Text.Span(part.about))
		for _, line := range commandLines(part.command, width-2) {
			text.Paragraph(t.Accent.Strong().Span(line))
		}
	}
	return text
}

// commandLines breaks a command before a flag, as a shell reads it.
func commandLines(command string, width int) []string {
	if canvas.Width(command) <= width {
		return []string{command}
	}
	return strings.Split(strings.Replace(command, " --", " \\\n--", 1), "\n")
}

// argumentFor names a lesson on a command line.
func argumentFor(one *lesson.Lesson) string {
	if one.Path == "" {
		return one.Name
	}
	if strings.ContainsAny(one.Path, " '()&") {
		return `"` + one.Path + `"`
	}
	return one.Path
}
