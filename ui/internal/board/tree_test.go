package board

import (
	"fmt"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A treeScreen is a pane of 60 by 14 cells with no colour.
type treeScreen struct {
	treePane
	terminal theme.Terminal
	canvas   canvas.Canvas
}

func (s *treeScreen) show(tree *working.Tree) string {
	t := theme.New(s.terminal)
	s.canvas = canvas.New(60, 14)
	problem := &objective.Problem{Instance: &instances.Instance{Jobs: []string{"A", "B", "C"}}}
	s.Update(working.Working{Tree: tree}, &engine.Snapshot{Problem: problem})
	s.Draw(pane.Frame{Canvas: s.canvas, Theme: t, Focused: true})
	s.canvas.Shown()
	return ansi.Strip(t.Render(s.canvas))
}

func (s *treeScreen) press(tree *working.Tree, pressed ...string) (screen string) {
	for _, key := range pressed {
		for _, action := range s.Actions() {
			for _, name := range action.Binding.Keys() {
				if name == key && action.WhyNot == "" {
					action.Do(key)
				}
			}
		}
		screen = s.show(tree)
	}
	return screen
}

func mustShow(t *testing.T, screen string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(screen, text) {
			t.Errorf("no %q in\n%s", text, screen)
		}
	}
}

func smallTree() *working.Tree {
	var g working.Growth
	root := g.Add(working.Node{Parent: working.NoParent, Label: "root", Bound: "20", State: working.Branched})
	a := g.Add(working.Node{Parent: root, Label: "A", Jobs: []int{0}, Bound: "20", State: working.Branched})
	g.Add(working.Node{Parent: root, Label: "B", Jobs: []int{1}, Bound: "25"})
	g.Add(working.Node{Parent: a, Label: "B", Jobs: []int{1}, Bound: "29", State: working.BestLeaf})
	c := g.Add(working.Node{Parent: a, Label: "C", Jobs: []int{2}, Bound: "29"})
	g.Settle(c, working.Pruned, "bound 29 ≥ best 29")
	return g.Tree(c, "29")
}

func TestASmallTreeGrowsSidewaysWithItsReasons(t *testing.T) {
	mustShow(t, new(treeScreen).show(smallTree()), "best known 29",
		"≥20━┬━A ≥20━┬─B =29 ★",
		"    │       ╰━C ✗ 29 ≥ best 29",
		"    ╰─B ≥25 ○")
	ascii := treeScreen{terminal: theme.Terminal{ASCII: true}}
	mustShow(t, ascii.show(smallTree()), "+=C x 29 >= best 29")
}

func TestKeysAndTheMouseFoldATree(t *testing.T) {
	var s treeScreen
	tree := smallTree()
	s.show(tree)
	mustShow(t, s.press(tree, "left", "enter"), "▸A ≥20 [+2 nodes] ★ 29")
	mustShow(t, s.press(tree, "down"), "▸B ≥25")
	const x, y = 8, 1 // A
	s.canvas.Dispatch(x, y, canvas.Mouse{Gesture: canvas.Press, X: x, Y: y})
	mustShow(t, s.show(tree), "C ✗ 29")
	mustShow(t, s.press(tree, "right", "down"), "✗ bound 29 ≥ best 29")
}

func TestALargeTreeFoldsWhatIsFinishedAndFollowsTheVisit(t *testing.T) {
	var g working.Growth
	var s treeScreen
	parent := g.Add(working.Node{Parent: working.NoParent, Label: "root", State: working.Branched})
	for depth := range 200 {
		finished := g.Add(working.Node{Parent: parent, Label: "A", State: working.Branched})
		for range 20 {
			g.Add(working.Node{Parent: finished, Label: "C", State: working.Pruned, Reason: "hopeless"})
		}
		label := fmt.Sprintf("B at %d", depth)
		parent = g.Add(working.Node{Parent: parent, Label: label, Jobs: []int{1}, Bound: "7", State: working.Branched})
		mustShow(t, s.show(g.Tree(parent, "")), label+" ≥7", "A [+20 nodes]")
	}
	mustShow(t, s.press(s.tree, "up", "enter"), "C ✗ hopeless", "▲", "▼")
}
