package widget

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Hints draws as many of the named actions as fit a row, each clickable, and returns the column after them.
func Hints(row canvas.Canvas, w *workspace.Workspace, actions []workspace.Action) (x int) {
	t := w.Theme
	for _, action := range actions {
		spans := []canvas.Span{t.Accent.Span(action.Key()), t.Muted.Span(" " + action.Name)}
		width := canvas.SpansWidth(spans)
		if action.Name == "" || action.WhyNot != "" || x+width > row.W {
			continue
		}
		row.Sub(x, 0, width, 1).OnClick(func() { action.Do(action.Keys[0]) })
		x = row.Text(x, 0, spans...) + 2
	}
	return x
}

// Tabs draws a row of titles to click, and returns the column after them. Tight ones have no margins.
func Tabs(row canvas.Canvas, w *workspace.Workspace, titles []string, chosen int, tight bool, choose func(int)) (x int) {
	for i, title := range titles {
		style := w.Theme.Muted
		if i == chosen {
			style = w.Theme.Accent.Strong()
			style.Reverse = true
		}
		if tight {
			x++
		} else {
			title = " " + title + " "
		}
		end := row.Text(x, 0, style.Span(title))
		row.Sub(x, 0, end-x, 1).OnClick(func() { choose(i) })
		x = end
	}
	return x
}
