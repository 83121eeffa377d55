package dialog

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/charmbracelet/bubbles/filepicker"
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// The filePage browses folders, or takes a typed path.
type filePage struct {
	w      *workspace.Workspace
	load   func(workspace.Source)
	path   *widget.Input
	picker filepicker.Model
}

func newFilePage(w *workspace.Workspace, load func(workspace.Source)) *filePage {
	p := &filePage{w: w, load: load, path: widget.NewInput("", "type a path, choose below, or paste a table")}
	folder, _ := os.Getwd()
	p.browse(folder)
	return p
}

func (p *filePage) browse(folder string) {
	t, keys := p.w.Theme, func(names ...string) key.Binding { return key.NewBinding(key.WithKeys(names...)) }
	height := max(p.picker.Height, 10) //nolint:staticcheck // there is no getter
	p.picker = filepicker.New()
	p.picker.CurrentDirectory, p.picker.Cursor, p.picker.ShowPermissions, p.picker.AutoHeight = folder, "▸", false, false
	p.picker.SetHeight(height)
	p.picker.KeyMap = filepicker.KeyMap{Up: keys("up"), Down: keys("down"), Back: keys("left"), Open: keys("enter", "right"), Select: keys("enter")}
	p.picker.Styles = filepicker.Styles{
		Cursor: theme.Gloss(t.Accent), Selected: theme.Gloss(t.Accent.Strong()), Directory: theme.Gloss(t.Mark),
		FileSize: theme.Gloss(t.Faint).Width(7).Align(1), EmptyDirectory: theme.Gloss(t.Muted).SetString("  This folder is empty."),
	}
	p.w.Do(p.picker.Init())
}

// reread is deferred around the picker, which panics when a file that it listed has gone.
func (p *filePage) reread() {
	if recover() != nil {
		p.browse(p.picker.CurrentDirectory)
	}
}

func (p *filePage) Draw(c canvas.Canvas) {
	defer p.reread()
	p.path.Draw(c, p.w.Theme, "")
	c.Text(0, 2, p.w.Theme.Muted.Span(p.picker.CurrentDirectory))
	_, files := c.SplitTop(3)
	p.picker.SetHeight(max(files.H, 1))
	files.Blit(p.picker.View())
	chosen := 0
	for y := range files.H {
		if files.Rune(0, y) == '▸' {
			chosen = y
		}
	}
	files.OnMouse(func(m canvas.Mouse) {
		rows := m.Scroll()
		if m.Gesture == canvas.Press && files.Rune(9, m.Y) != 0 {
			rows = m.Y - chosen
			defer p.press(tea.KeyEnter)
		}
		for range rows {
			p.press(tea.KeyDown)
		}
		for range -rows {
			p.press(tea.KeyUp)
		}
	})
}

func (p *filePage) press(k tea.KeyType) { p.Update(tea.KeyMsg{Type: k}) }

func (p *filePage) Actions() []workspace.Action {
	if p.path.Value() != "" {
		return []workspace.Action{workspace.On("enter", "open", "", p.openTyped)}
	}
	up := workspace.On("left", "folder up", "", func() { p.press(tea.KeyLeft) })
	up.Shown = "←"
	return []workspace.Action{workspace.On("enter", "open", "", func() { p.press(tea.KeyEnter) }), up}
}

func (p *filePage) Update(msg tea.Msg) {
	defer p.reread()
	if k, isKey := msg.(tea.KeyMsg); p.path.Update(msg) || isKey && p.path.Value() != "" && k.Type != tea.KeyUp && k.Type != tea.KeyDown {
		return
	}
	var cmd tea.Cmd
	p.picker, cmd = p.picker.Update(msg)
	p.w.Do(cmd)
	if chosen, path := p.picker.DidSelectFile(msg); chosen {
		p.open(path)
	}
}

func (p *filePage) openTyped() {
	path := ExpandPath(p.path.Value())
	if !filepath.IsAbs(path) {
		path = filepath.Join(p.picker.CurrentDirectory, path)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		p.path.Offer("")
		p.browse(path)
		return
	}
	p.open(path)
}

// open prefers a short path, as it will stand in the command that repeats the run.
func (p *filePage) open(path string) {
	here, _ := os.Getwd()
	if near, err := filepath.Rel(here, path); err == nil && filepath.IsLocal(near) {
		if path = near; filepath.Ext(near) == "" {
			path = "." + string(filepath.Separator) + near // not a bundled name
		}
	}
	p.load(workspace.Source{Name: path})
}

// ExpandPath reads a path as a shell would: without the quotes that dropping a file adds, and with ~ for home.
func ExpandPath(typed string) string {
	path := strings.Trim(strings.TrimSpace(typed), `'"`)
	if home, err := os.UserHomeDir(); err == nil && (path == "~" || strings.HasPrefix(path, "~/")) {
		return home + path[1:]
	}
	return path
}
