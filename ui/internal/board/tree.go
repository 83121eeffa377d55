package board

import (
	"fmt"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A treePane shows a search tree. It follows the visited node, until the user chooses another in the same step.
// The zero value is ready.
type treePane struct {
	tree   *working.Tree
	names  []string    // of the jobs
	layout *treeLayout // as last shown; nil until this tree has been
	top    int

	folds     map[int]bool // the user's choices, by ID
	chosen    int
	hasChosen bool
}

// Update keeps what still applies of the view's state.
func (p *treePane) Update(w working.Working, s *engine.Snapshot) {
	switch {
	case w.Tree == p.tree:
	case w.Tree.SharesIDs(p.tree):
		*p = treePane{tree: w.Tree, top: p.top, folds: p.folds}
	default:
		*p = treePane{tree: w.Tree}
	}
	p.names = s.Problem.Instance.Jobs
}

// Draw shows the step's tree.
func (p *treePane) Draw(f pane.Frame) {
	tree := p.tree
	c := f.Open("Search tree", treeCaption(f, tree)...).Inset(1, 0)
	words := treeWords{theme: f.Theme, names: p.names}
	view := *p
	view.layout = layOut(tree, view.folds, c.W, c.H, words)
	focus := view.focus()
	view.top = view.topFor(focus, c.H)
	f.OnShown(func() { p.layout, p.top = view.layout, view.top })

	drawing := treeDrawing{Canvas: c, treeLayout: view.layout, words: words, top: view.top}
	drawing.left = drawing.leftFor(focus)
	drawing.draw(view.layout.shown(tree.Current))
	if view.hasChosen {
		drawing.markChosen(focus)
		f.Foot(words.legend(focus)...)
	} else {
		f.Foot(words.legend(nil)...)
	}
	drawHiddenRows(f, view.top, len(view.layout.rows)-view.top-c.H)
	c.OnMouse(func(m canvas.Mouse) { p.onMouse(m.Gesture, m.X+drawing.left, m.Y+drawing.top) })
}

func treeCaption(f pane.Frame, tree *working.Tree) []pane.Phrase {
	best := pane.Phrase{f.Theme.Muted.Span("no schedule yet")}
	if tree.Best != "" {
		best = pane.Labelled(f.Theme, "best known", tree.Best)
	}
	if tree.Unseen == 0 {
		return []pane.Phrase{best}
	}
	return []pane.Phrase{best, {f.Theme.Muted.Span(fmt.Sprintf("%d earlier not shown", tree.Unseen))}}
}

// drawHiddenRows marks on the right border that there are rows above or below those in view.
func drawHiddenRows(f pane.Frame, above, below int) {
	if above > 0 {
		f.Set(f.W-1, 1, '▲', f.Theme.Accent)
	}
	if below > 0 {
		f.Set(f.W-1, f.H-2, '▼', f.Theme.Accent)
	}
}

func (p *treePane) focus() *treeNode {
	if p.hasChosen {
		return p.layout.shown(p.chosen)
	}
	return p.layout.shown(p.tree.Current)
}

// topFor scrolls no more than it must to show a node with a row above it, and the visited node with its children.
func (p *treePane) topFor(focus *treeNode, height int) int {
	last := focus.y
	if children := focus.shownChildren(); children != nil && !p.hasChosen {
		last = children[len(children)-1].y
	}
	top := max(p.top, last-height+1)
	top = min(top, focus.y-min(1, height/3), len(p.layout.rows)-height)
	return max(top, 0)
}

// Actions are the keys of the pane while it has the focus.
func (p *treePane) Actions() []workspace.Action {
	if p.layout == nil {
		return nil
	}
	return []workspace.Action{
		workspace.OnPair(keys.UpDown, "node", "choose the node above or below", p.moveBy),
		workspace.OnPair(keys.LeftRight, "", "choose the node's parent, or its first child", p.moveAlong),
		workspace.On(keys.Enter, "fold", "fold what is below the node, or unfold it", func() { p.toggle(p.focus()) }).
			Unless(p.focus().children == nil, "Nothing is below this node."),
	}
}

func (p *treePane) choose(n *treeNode) {
	p.chosen = n.ID
	p.hasChosen = true
}

func (p *treePane) moveBy(rows int) {
	from := p.focus()
	p.choose(p.layout.nearest(from.x, from.y+rows))
}

func (p *treePane) moveAlong(direction int) {
	switch n := p.focus(); {
	case direction < 0 && n.parent != nil:
		p.choose(n.parent)
	case direction > 0 && n.folded:
		p.toggle(n)
	case direction > 0 && n.children != nil:
		p.choose(n.children[0])
	}
}

func (p *treePane) toggle(n *treeNode) {
	p.choose(n)
	if n.children == nil {
		return
	}
	if p.folds == nil {
		p.folds = map[int]bool{}
	}
	p.folds[n.ID] = !n.folded
}

func (p *treePane) onMouse(gesture canvas.Gesture, x, y int) {
	switch {
	case p.layout == nil:
	case gesture.Scroll() != 0:
		p.moveBy(gesture.Scroll())
	case gesture == canvas.Press && y < len(p.layout.rows):
		p.toggle(p.layout.nearest(x, y))
	}
}
