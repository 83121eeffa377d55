package pane

import (
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// Inside draws the method's own state.
func Inside(f Frame, s *engine.Snapshot) {
	t, inside, names := f.Theme, s.Inside, s.Problem.Instance.Jobs
	if inside.Title == "" || len(inside.Rows) == 0 && !inside.Named {
		f.Open("Inside").Inset(1, 0).Paragraph(0, t.Muted.Span(s.Method.About))
		return
	}
	c, rows, labelWidth := f.Open(inside.Title).Inset(1, 0), inside.Rows, 0
	label := func(row engine.InsideRow) string {
		if row.Strengths != nil {
			return names[row.Jobs[0]]
		}
		return row.Label
	}
	for _, row := range rows {
		labelWidth = min(max(labelWidth, canvas.Width(label(row))+1), c.W/2)
	}
	labels, c := c.SplitLeft(labelWidth)
	if inside.Named {
		for y, row := range rows[max(0, len(rows)-c.H):] {
			labels.Text(0, y, t.Muted.Span(row.Label))
			x := 0
			for _, job := range row.Jobs {
				x = c.Text(x, y, JobChip(t, names, job)) + 1
			}
		}
		return
	}
	// Two rows share a cell where they must.
	halves := 2 * min(c.H, len(rows))
	for y := range halves / 2 {
		upper, lower := rows[2*y*len(rows)/halves], rows[(2*y+1)*len(rows)/halves]
		labels.Sub(0, 0, labels.W-1, c.H).TextRight(y, t.Faint.Span(label(upper)))
		for x := range c.W {
			if t.Coloured() {
				c.Set(x, y, '▀', canvas.Style{FG: shade(t, upper, x, c.W), BG: shade(t, lower, x, c.W)})
			} else {
				c.Set(x, y, texture(upper, x, c.W), canvas.Style{})
			}
		}
	}
	f.Foot(Phrase{t.Faint.Span("first place → last")})
}

func shade(t *theme.Theme, row engine.InsideRow, x, width int) canvas.Colour {
	if row.Strengths == nil {
		return t.Job(row.Jobs[x*len(row.Jobs)/width])
	}
	strength := row.Strengths[x*len(row.Strengths)/width]
	if t.Depth == canvas.Colours16 && strength < 0.5 {
		return t.Paper
	}
	return t.Fade(t.Job(row.Jobs[0]), 1-strength)
}

func texture(row engine.InsideRow, x, width int) rune {
	if row.Strengths == nil {
		return rune('a' + row.Jobs[x*len(row.Jobs)/width]%26)
	}
	return []rune(" ░▒▓█")[int(4*row.Strengths[x*len(row.Strengths)/width])]
}

// JobChip is a job's name on its colour.
func JobChip(t *theme.Theme, names []string, job int) canvas.Span {
	return canvas.Style{FG: t.Ink, BG: t.Job(job)}.Span(names[job])
}
