package widget

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// An Item is a row of a List.
type Item struct {
	Cells  []string // the first is its name
	Group  string   // a heading, shown where it changes
	About  string   // shown below the list while it is chosen
	Dim    bool
	Choose func()
}

// A List is a table to choose from, which narrows as the person types.
type List struct {
	Filter *Input
	Cursor
	items, shown []Item
}

// NewList returns a list with the cursor on the item of that name.
func NewList(items []Item, chosen string) *List {
	l := &List{Filter: NewInput("", "type to filter"), items: items, shown: items}
	l.At = max(0, slices.IndexFunc(items, func(item Item) bool { return item.Cells[0] == chosen }))
	return l
}

// Update takes typed text.
func (l *List) Update(msg tea.Msg) {
	if !l.Filter.Update(msg) {
		return
	}
	typed := strings.ToLower(strings.TrimSpace(l.Filter.Value()))
	var names []string
	var exact, starting, holding []Item
	for _, item := range l.items {
		name := strings.ToLower(item.Cells[0])
		switch names = append(names, name); {
		case name == typed:
			exact = append(exact, item)
		case strings.HasPrefix(name, typed):
			starting = append(starting, item)
		case strings.Contains(strings.ToLower(strings.Join(item.Cells, " ")+" "+item.Group), typed):
			holding = append(holding, item)
		}
	}
	if l.shown, l.At = slices.Concat(exact, starting, holding), 0; len(l.shown) == 0 {
		for _, rank := range list.DefaultFilter(typed, names) { // fuzzy, so that ta51 finds ta051
			l.shown = append(l.shown, l.items[rank.Index])
		}
	}
}

// Actions move and choose.
func (l *List) Actions(verb string) []workspace.Action {
	choose := workspace.On("enter", verb, "", func() { l.shown[l.At].Choose() })
	return append(l.Cursor.Actions(len(l.shown), ""), choose.Unless(len(l.shown) == 0, "Nothing matches: delete some of the filter."))
}

// Draw shows the filter, the rows, and so many rows about the chosen one.
func (l *List) Draw(c canvas.Canvas, t *theme.Theme, aboutRows int) {
	l.Filter.Draw(c, t, "")
	_, c = c.SplitTop(2)
	c, about := c.SplitBottom(aboutRows + min(aboutRows, 1))
	if len(l.shown) == 0 {
		c.Text(2, 0, t.Muted.Span("Nothing matches."))
		return
	}
	var widths []int
	groupWidth := 0
	for _, item := range l.items {
		for i, cell := range item.Cells {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = min(max(widths[i], canvas.Width(cell)+2), c.W/2)
		}
		groupWidth = max(groupWidth, canvas.Width(item.Group)+2*min(len(item.Group), 1))
	}
	l.Cursor.Draw(c, t, len(l.shown), true, func(row canvas.Canvas, i int) {
		item, x := l.shown[i], groupWidth
		row.OnClick(item.Choose)
		if i == l.top || item.Group != l.shown[i-1].Group {
			row.Text(0, 0, t.Mark.Span(item.Group))
		}
		for k, cell := range item.Cells {
			style := []canvas.Style{t.Text.Strong(), t.Text, t.Muted}[min(k, 2)]
			if item.Dim {
				style = t.Faint
			}
			if k < len(item.Cells)-1 {
				row.Sub(x, 0, widths[k]-1, 1).Text(0, 0, style.Span(cell))
			} else if k < 2 || row.W-x > 20 { // a few letters would say nothing
				row.Text(x, 0, style.Span(cell))
			}
			x += widths[k]
		}
	})
	about.Paragraph(1, t.Muted.Span(l.shown[l.At].About))
}
