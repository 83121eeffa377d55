package dialog

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A picker is a dialog that is just a list.
type picker struct {
	*widget.List
	w               *workspace.Workspace
	title, verb     string
	rows, aboutRows int
}

func (p *picker) Title() string               { return p.title }
func (p *picker) Size() (int, int)            { return 88, 2 + p.rows + p.aboutRows + min(p.aboutRows, 1) }
func (p *picker) Draw(c canvas.Canvas)        { p.List.Draw(c, p.w.Theme, p.aboutRows) }
func (p *picker) Actions() []workspace.Action { return p.List.Actions(p.verb) }
