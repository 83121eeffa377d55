package widget

import (
	"strings"

	"github.com/charmbracelet/bubbles/viewport"
	"github.com/charmbracelet/x/ansi"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Text is styled lines of at most a width.
type Text struct {
	Width int
	lines []string
}

// Height counts the lines.
func (t *Text) Height() int { return len(t.lines) }

// Line adds one line, which is cut if it is too long. With no spans it is blank.
func (t *Text) Line(spans ...canvas.Span) {
	var line strings.Builder
	for _, span := range spans {
		line.WriteString(theme.Gloss(span.Style).Render(span.Text))
	}
	t.lines = append(t.lines, ansi.Truncate(line.String(), t.Width, "…"))
}

// Paragraph adds wrapped lines.
func (t *Text) Paragraph(span canvas.Span) {
	for _, line := range canvas.Wrap(span.Text, t.Width) {
		t.Line(span.Style.Span(line))
	}
}

// A Pager shows a text, which scrolls if it does not fit. The zero Pager is at the top.
type Pager struct{ view viewport.Model }

// Action is the keys that scroll it.
func (p *Pager) Action() workspace.Action {
	return workspace.OnPair(keys.Page, "", "scroll the text", p.Page)
}

// Page goes down or up by nearly all the lines in view.
func (p *Pager) Page(direction int) { p.Scroll(direction * max(p.view.Height-1, 1)) }

// Scroll goes down by so many lines.
func (p *Pager) Scroll(lines int) { p.view.SetYOffset(p.view.YOffset + lines) }

// Draw leaves a column on each side, the last for a scrollbar. It reports whether more text lies below.
func (p *Pager) Draw(c canvas.Canvas, t *theme.Theme, text *Text) (more bool) {
	fitted := viewport.New(text.Width, c.H)
	fitted.SetContent(strings.Join(text.lines, "\n"))
	fitted.SetYOffset(p.view.YOffset)
	c.OnShown(func() { p.view = fitted })
	c.OnMouse(func(m canvas.Mouse) { p.Scroll(m.Scroll()) })
	c.Inset(1, 0).Blit(fitted.View())
	DrawScrollbar(c, t, fitted.YOffset, text.Height())
	return !fitted.AtBottom()
}
