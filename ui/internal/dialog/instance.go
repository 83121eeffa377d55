package dialog

import (
	"fmt"
	"path/filepath"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A page is one way to get an instance.
type page interface {
	Draw(canvas.Canvas)
	Actions() []workspace.Action
	Update(tea.Msg)
}

type instanceDialog struct {
	w     *workspace.Workspace
	pages []page
	shown int
}

// Instance lets the person pick a bundled instance, open a file or generate one.
func Instance(w *workspace.Workspace) {
	d := &instanceDialog{w: w}
	load := func(source workspace.Source) { Load(w, d, source) }
	d.pages = []page{bundledPage(w, load), newFilePage(w, load), newGeneratorPage(w, load)}
	w.Open(d)
}

func (d *instanceDialog) Title() string    { return "Instance" }
func (d *instanceDialog) Size() (int, int) { return 88, 22 }

func (d *instanceDialog) Draw(c canvas.Canvas) {
	top, rest := c.SplitTop(2)
	widget.Tabs(top, d.w, []string{"Recent and bundled", "File", "Generate"}, d.shown, false, func(i int) { d.shown = i })
	d.pages[d.shown].Draw(rest)
}

func (d *instanceDialog) Actions() []workspace.Action {
	turn := workspace.Either("shift+tab", "tab", "tab", "next page", "", func(direction int) {
		d.shown = (d.shown + direction + len(d.pages)) % len(d.pages)
	})
	return append([]workspace.Action{turn}, d.pages[d.shown].Actions()...)
}

func (d *instanceDialog) Update(msg tea.Msg) {
	_, isKey := msg.(tea.KeyMsg)
	for i, p := range d.pages {
		if i == d.shown || !isKey {
			p.Update(msg)
		}
	}
}

func bundledPage(w *workspace.Workspace, load func(workspace.Source)) page {
	var items []widget.Item
	for _, path := range w.Preferences.Recent {
		items = append(items, widget.Item{Cells: []string{filepath.Base(path), "recent", filepath.Dir(path)}, Choose: func() { load(workspace.Source{Name: path}) }})
	}
	for _, entry := range instances.Bundled() {
		items = append(items, widget.Item{
			Cells:  []string{entry.Name, fmt.Sprintf("%d×%d", entry.Jobs, entry.Machines), entry.About},
			Choose: func() { load(workspace.Source{Name: entry.Name}) },
		})
	}
	return &picker{List: widget.NewList(items, w.Source.Name), w: w, verb: "open"}
}
