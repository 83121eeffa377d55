package shell

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

const leastWidth, leastHeight = 80, 24

// View draws the frame, if anything has changed.
func (m *Model) View() string {
	if m.view == "" {
		m.frame = canvas.New(m.width, m.height)
		m.draw(m.frame)
		m.view = m.w.Theme.Render(m.frame)
	}
	return m.view
}

func (m *Model) draw(c canvas.Canvas) {
	t := m.w.Theme
	if c.W < leastWidth || c.H < leastHeight {
		c.Paragraph(0, t.Warn.Span(fmt.Sprintf("schedtui needs %d×%d, and this terminal is %d×%d. Enlarge it, or press q to quit.", leastWidth, leastHeight, c.W, c.H)))
		return
	}
	header, body := c.SplitTop(1)
	body, footer := body.SplitBottom(1)
	defer m.drawStatus(body) // last, as it may have a fault to show
	defer m.survive()
	m.drawHeader(header)
	page, _ := body.SplitBottom(1)
	m.tabs[m.w.Tab].Draw(page)
	if d := m.dialog(); d != nil {
		c.Cover()
		c.Restyle(t.Dim)
		m.drawDialog(body, d)
		return
	}
	last := m.lastActions()
	footer, corner := footer.Inset(1, 0).SplitLeft(footer.W - 2 - len("? help  q quit"))
	widget.Hints(corner, m.w, last)
	widget.Hints(footer.Sub(0, 0, footer.W-2, 1), m.w, slices.DeleteFunc(m.actions(), func(a workspace.Action) bool { return a.Group == last[0].Group }))
}

// drawHeader gives up the name and then some words, where the screen is narrow.
func (m *Model) drawHeader(c canvas.Canvas) {
	t, s, roomy := m.w.Theme, m.w.Snapshot, c.W >= 104
	if roomy {
		_, c = c.SplitLeft(c.Text(1, 0, t.Text.Strong().Span("sched"), t.Accent.Strong().Span("tui")) + 1)
	}
	var titles []string
	for i, tab := range m.tabs {
		titles = append(titles, fmt.Sprint(i+1, " ", tab.Title()))
	}
	_, c = c.SplitLeft(widget.Tabs(c, m.w, titles, m.w.Tab, !roomy, func(i int) { m.w.Tab = i }))

	pace, width := m.w.PaceText(), 16
	if !roomy {
		pace, width = strings.NewReplacer(" steps", "", " a run", "", " speed", "").Replace(pace), 0
	}
	state := t.Good.Span("▶ " + pace + " ")
	switch {
	case m.w.Studying():
		state = t.Good.Span("▶ racing ")
	case s.State == engine.Done:
		state = t.Muted.Span("■ done ")
	case m.w.Paused():
		state = t.Warn.Span("‖ paused ")
	}
	c, corner := c.SplitLeft(c.W - max(canvas.Width(state.Text)+1, width))
	corner.TextRight(0, state)
	corner.OnClick(func() { m.w.Dispatch(m.actions(), " ") })
	notation := s.Problem.Notation()
	if canvas.Width(notation) > c.W {
		notation = s.Problem.Objective.String()
	}
	c.TextRight(0, t.Mark.Span(notation))
}

// drawStatus takes the last row, and for a long message covers what it needs above.
func (m *Model) drawStatus(body canvas.Canvas) {
	t := m.w.Theme
	if m.dialog() != nil {
		return
	}
	span, rows := t.Muted.Span(wholeSentences(m.tabs[m.w.Tab].Hint(), body.W-2)), 1
	if m.w.Notice.Text != "" {
		span = m.notice()
		rows = min(len(canvas.Wrap(span.Text, body.W-2)), 4)
	}
	_, status := body.SplitBottom(rows)
	status.Fill(' ', canvas.Style{})
	status.Inset(1, 0).Paragraph(0, span)
}

// wholeSentences drops the last ones of a text that is too wide.
func wholeSentences(text string, width int) string {
	for end := strings.LastIndex(text, ". "); end > 0 && canvas.Width(text) > width; end = strings.LastIndex(text, ". ") {
		text = text[:end+1]
	}
	return text
}

func (m *Model) notice() canvas.Span {
	if m.w.Notice.Bad {
		return m.w.Theme.Bad.Span(m.w.Notice.Text)
	}
	return m.w.Theme.Warn.Span(m.w.Notice.Text)
}

// drawDialog adds a border, any message, and the dialog's keys.
func (m *Model) drawDialog(c canvas.Canvas, d workspace.Dialog) {
	width, height := d.Size()
	width = min(width+4, c.W-2)
	message := 0
	if m.w.Notice.Text != "" {
		message = min(len(canvas.Wrap(m.w.Notice.Text, width-4)), 4)
	}
	top := max(0, (c.H-height-4)/3)
	box := c.Sub((c.W-width)/2, top, width, height+4+message)
	c.OnMouse(func(e canvas.Mouse) {
		if x, y := e.X-(c.W-width)/2, e.Y-top; e.Gesture == canvas.Press && (x < 0 || y < 0 || x >= box.W || y >= box.H) {
			m.w.Close(d)
		}
	})
	box.Fill(0, canvas.Style{})
	inside, below := pane.Frame{Canvas: box, Theme: m.w.Theme, Focused: true}.Open(d.Title()).Inset(1, 0).SplitBottom(message + 1)
	inside, _ = inside.SplitBottom(1)
	d.Draw(inside)
	text, hints := below.SplitBottom(1)
	text.Paragraph(0, m.notice())
	widget.Hints(hints, m.w, m.actions())
}
