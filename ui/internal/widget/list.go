package widget

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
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

// FilterValue is the item's name.
func (item Item) FilterValue() string { return item.Cells[0] }

// A List is a table to choose from, a page at a time, which narrows as the person types.
type List struct {
	Filter    *Input
	AboutRows int    // the room for the chosen item's About
	Empty     string // what to say in place of no rows

	model   list.Model
	columns columnWidths
}

// NewList returns a list with the cursor on the item of that name.
func NewList(items []Item, chosen string) *List {
	l := &List{Filter: NewInput("", "type to filter"), Empty: "Nothing matches."}
	l.model = list.New(nil, itemDelegate{}, 0, 0)
	l.model.SetShowTitle(false)
	l.model.SetShowFilter(false) // ours is always open, and is drawn like every other input
	l.model.SetShowStatusBar(false)
	l.model.SetShowPagination(false)
	l.model.SetShowHelp(false)
	l.model.FilterInput.CharLimit = 0
	l.SetItems(items, chosen)
	return l
}

// SetItems replaces the items. With nothing typed, the cursor goes to the one of that name.
func (l *List) SetItems(items []Item, chosen string) {
	rows := make([]list.Item, len(items))
	for i, item := range items {
		rows[i] = item
	}
	l.model.ResetFilter()
	l.model.SetItems(rows)
	l.model.Filter = func(typed string, _ []string) []list.Rank { return rank(items, typed) }
	l.columns = measureColumns(items)
	l.applyFilter()
	if l.Filter.Value() == "" {
		l.model.Select(max(0, slices.IndexFunc(items, func(item Item) bool { return item.Cells[0] == chosen })))
	}
}

// Type takes a key for the filter.
func (l *List) Type(key tea.KeyMsg) {
	changed := l.Filter.Type(key)
	if changed {
		l.applyFilter()
	}
}

func (l *List) applyFilter() { l.model.SetFilterText(l.Filter.Value()) }

// rank puts the item of the typed name first, then those whose names begin with it, then those that hold it anywhere.
// If there are none it matches loosely, so that ta51 finds ta051.
func rank(items []Item, typed string) []list.Rank {
	typed = strings.ToLower(strings.TrimSpace(typed))
	var names []string
	var exact, starting, holding []list.Rank
	for i, item := range items {
		name := strings.ToLower(item.Cells[0])
		names = append(names, name)
		switch {
		case name == typed:
			exact = append(exact, list.Rank{Index: i})
		case strings.HasPrefix(name, typed):
			starting = append(starting, list.Rank{Index: i})
		case strings.Contains(strings.ToLower(strings.Join(item.Cells, " ")+" "+item.Group), typed):
			holding = append(holding, list.Rank{Index: i})
		}
	}
	if ranks := slices.Concat(exact, starting, holding); len(ranks) > 0 {
		return ranks
	}
	return list.DefaultFilter(typed, names)
}

// Chosen gives the item under the cursor, if any matches.
func (l *List) Chosen() (item Item, ok bool) {
	item, ok = l.model.SelectedItem().(Item)
	return item, ok
}

func (l *List) move(by int) { l.model.Select(Clamp(l.model.Index()+by, len(l.model.VisibleItems()))) }

// CursorActions move the cursor.
func (l *List) CursorActions() []workspace.Action {
	return []workspace.Action{
		workspace.OnPair(keys.UpDown, "choose", "", l.move),
		workspace.OnPair(keys.Page, "", "", func(direction int) {
			l.move(direction * l.model.Paginator.PerPage)
		}),
	}
}

// Actions move and choose.
func (l *List) Actions(verb string) []workspace.Action {
	item, ok := l.Chosen()
	choose := workspace.On(keys.Enter, verb, "", item.Choose).Unless(!ok, "Nothing matches: delete some of the filter.")
	return append(l.CursorActions(), choose)
}

// filterRows are the filter and the gap below it.
const filterRows = 2

// Height is the rows that would show every item.
func (l *List) Height() int { return filterRows + len(l.model.Items()) + l.aboutHeight() }

func (l *List) aboutHeight() int {
	if l.AboutRows == 0 {
		return 0
	}
	return 1 + l.AboutRows
}

// Draw shows the filter, the rows, and the text about the chosen one.
func (l *List) Draw(c canvas.Canvas, t *theme.Theme) {
	l.Filter.Draw(c, t, "")
	_, c = c.SplitTop(filterRows)
	l.DrawItems(c, t)
}

// DrawItems is Draw without the filter.
func (l *List) DrawItems(c canvas.Canvas, t *theme.Theme) {
	c, about := c.SplitBottom(l.aboutHeight())
	chosen, ok := l.Chosen()
	if !ok {
		c.Text(2, 0, t.Muted.Span(l.Empty))
		return
	}
	about.Paragraph(1, t.Muted.Span(chosen.About))

	fitted := l.model
	items := fitted.VisibleItems()
	fitted.SetDelegate(itemDelegate{theme: t, columns: l.columns, items: items})
	fitted.SetSize(c.W, c.H)
	c.OnShown(func() { l.model = fitted })
	c.Blit(fitted.View())

	top, end := fitted.Paginator.GetSliceBounds(len(items))
	MarkRow(c.Row(fitted.Cursor()), t)
	DrawScrollbar(c, t, top, len(items))
	c.OnMouse(func(m canvas.Mouse) {
		l.move(m.Scroll())
		if m.Gesture == canvas.Press && top+m.Y < end {
			l.model.Select(top + m.Y)
			items[top+m.Y].(Item).Choose()
		}
	})
}
