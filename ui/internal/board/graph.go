package board

import (
	"fmt"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A GraphPane draws a disjunctive graph: a row for each job, and beneath them the order on each machine. Where the
// rows do not fit, it lists the longest path in their place. The lists scroll. Its zero value is ready for use.
type GraphPane struct {
	top, lastTop int // lines of the lists
}

// Actions scroll the lists.
func (p *GraphPane) Actions() []workspace.Action {
	scroll := workspace.OnPair(keys.UpDown, "scroll", "scroll the graph's lists", p.Scroll)
	return []workspace.Action{scroll.Unless(p.lastTop == 0, "The whole graph is in view.")}
}

// Scroll moves the lists by so many lines.
func (p *GraphPane) Scroll(lines int) { p.top = min(max(p.top+lines, 0), p.lastTop) }

// Draw draws a graph of an instance.
func (p *GraphPane) Draw(f pane.Frame, g *working.Graph, in *instances.Instance) {
	t := f.Theme
	view := newGraphView(t, g, in)
	c := f.Open("Graph", view.caption()...).Inset(1, 0)
	lines := view.machineLines()
	if rowsWithGaps := 3*len(in.Jobs) - 2; rowsWithGaps+len(lines) > c.H {
		lines = inColumns(lines, c.W)
	}
	picture, fits := view.layOut(c.W, c.H, len(lines))
	if fits {
		var above canvas.Canvas
		above, c = c.SplitTop(picture.height)
		picture.draw(above)
		if c.H > len(lines) {
			_, c = c.SplitTop(1)
		}
	} else {
		lines = append(view.pathLines(c.W), lines...)
	}

	lastTop := max(0, len(lines)-c.H)
	top := min(p.top, lastTop)
	for y, line := range lines[top:min(len(lines), top+c.H)] {
		c.Text(0, y, line...)
	}
	f.OnMouse(func(m canvas.Mouse) { p.Scroll(m.Scroll()) })
	f.OnShown(func() { p.top, p.lastTop = top, lastTop })

	var legend []pane.Phrase
	if below := lastTop - top; below > 0 {
		legend = append(legend, pane.Phrase{t.Accent.Span(fmt.Sprintf("↓ %d more", below))})
	}
	if fits {
		legend = append(legend, picture.legend())
	}
	f.Foot(append(legend, view.legend()...)...)
}

// A graphView is a graph with its names and styles.
type graphView struct {
	*working.Graph
	theme    *theme.Theme
	instance *instances.Instance
	orders   []working.MachineOrder
	places   map[int]int // of each operation on the longest path
	critical canvas.Style
}

func newGraphView(t *theme.Theme, g *working.Graph, in *instances.Instance) *graphView {
	v := &graphView{
		Graph: g, theme: t, instance: in, orders: g.MachineOrders(), places: map[int]int{}, critical: t.Bad.Strong(),
	}
	for place, o := range g.Path {
		v.places[o] = place
	}
	return v
}

func (v *graphView) isOnPath(o int) bool {
	_, found := v.places[o]
	return found
}

func (v *graphView) isPathArc(from, to int) bool {
	return v.isOnPath(from) && v.isOnPath(to) && v.places[to] == v.places[from]+1
}

func (v *graphView) caption() []pane.Phrase {
	length := "longest path"
	if v.Lateness {
		length = "longest path, less due date"
	}
	return []pane.Phrase{pane.Labelled(v.theme, length, v.Length), {v.theme.Text.Span(v.Caption)}}
}

func (v *graphView) legend() []pane.Phrase {
	legend := []pane.Phrase{pane.Key(v.theme, v.critical.Span("━▶"), "longest path")}
	if v.Blocks != nil {
		legend = append(legend, pane.Key(v.theme, v.critical.Span("‹ ›"), "block"))
	}
	return legend
}
