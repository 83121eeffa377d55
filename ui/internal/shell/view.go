package shell

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

const leastWidth, leastHeight = 80, 24

func (m *Model) draw(c canvas.Canvas) {
	if c.W < leastWidth || c.H < leastHeight {
		const tooSmall = "schedtui needs %d×%d, and this terminal is %d×%d. Enlarge it, or press q to quit."
		c.Paragraph(0, m.Screen.Theme.Warn.Span(fmt.Sprintf(tooSmall, leastWidth, leastHeight, c.W, c.H)))
		return
	}
	header, body := c.SplitTop(1)
	body, footer := body.SplitBottom(1)
	page, status := body.SplitBottom(1)
	d := m.Screen.TopDialog()
	if d == nil {
		page, status = body.SplitBottom(max(1, m.noticeRows(body.W-2)))
		defer m.drawNotice(status) // last, as it may have a fault to show
	}
	defer m.survive()
	m.drawHeader(header)
	m.drawPage(page)
	if d != nil {
		c.Cover()
		c.Restyle(m.Screen.Theme.Dim)
		m.drawDialog(body, d)
		return
	}
	m.drawHint(status)
	m.drawFooter(footer.Inset(1, 0))
}

func (m *Model) drawFooter(row canvas.Canvas) {
	const gap = 2
	t := m.Screen.Theme
	row, corner := row.SplitLeft(row.W - len("? help  q quit"))
	m.cornerHints.Draw(corner, t, m.programActions())
	others := slices.DeleteFunc(m.actions(), func(a workspace.Action) bool { return a.Group == programGroup })
	m.footerHints.Draw(row.Sub(0, 0, row.W-gap, 1), t, others)
}

func (m *Model) drawHint(row canvas.Canvas) {
	row.Fill(' ', canvas.Style{})
	row = row.Inset(1, 0)
	row.Paragraph(0, m.Screen.Theme.Muted.Span(wholeSentences(m.tab().Hint(), row.W)))
}

// wholeSentences drops the last ones of a text that is too wide.
func wholeSentences(text string, width int) string {
	for canvas.Width(text) > width {
		end := strings.LastIndex(text, ". ")
		if end <= 0 {
			break
		}
		text = text[:end+1]
	}
	return text
}

// drawNotice takes the hint's place. The page has made room for a long one.
func (m *Model) drawNotice(status canvas.Canvas) {
	if m.Screen.Notice.Text == "" {
		return
	}
	status.Fill(' ', canvas.Style{})
	status.Inset(1, 0).Paragraph(0, m.notice())
}

func (m *Model) noticeRows(width int) int {
	const most = 4
	if m.Screen.Notice.Text == "" {
		return 0
	}
	return min(len(canvas.Wrap(m.Screen.Notice.Text, width)), most)
}

func (m *Model) notice() canvas.Span {
	t, notice := m.Screen.Theme, m.Screen.Notice
	if notice.Bad {
		return t.Bad.Span(notice.Text)
	}
	return t.Warn.Span(notice.Text)
}

// drawDialog adds a border, any message, and the dialog's keys. A click outside closes it.
func (m *Model) drawDialog(c canvas.Canvas, d workspace.Dialog) {
	const sideMargins, extraRows = 4, 4 // the rows are the borders, a gap and the keys
	t := m.Screen.Theme
	width, height := d.Size()
	width = min(width+sideMargins, c.W-2)
	height += extraRows
	noticeRows := m.noticeRows(width - sideMargins)
	left, top := (c.W-width)/2, max(0, (c.H-height)/3)
	box := c.Sub(left, top, width, height+noticeRows)
	c.OnMouse(func(e canvas.Mouse) {
		inside := image.Pt(e.X-left, e.Y-top).In(image.Rect(0, 0, box.W, box.H))
		if e.Gesture == canvas.Press && !inside {
			m.Screen.Close(d)
		}
	})
	box.Fill(0, canvas.Style{})
	content := pane.Frame{Canvas: box, Theme: t, Focused: true}.Open(d.Title()).Inset(1, 0)
	content, hints := content.SplitBottom(1)
	content, notice := content.SplitBottom(noticeRows)
	content, _ = content.SplitBottom(1)
	d.Draw(content)
	notice.Paragraph(0, m.notice())
	m.dialogHints.Draw(hints, t, m.actions())
}
