package board

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/internal/working"
)

// A treeNode is a node with what its place in the tree adds.
type treeNode struct {
	working.Node
	children []*treeNode
	parent   *treeNode
	depth    int
	onBranch bool // from the root to the visited node
	isRest   bool // it stands for the children that were left out

	below     int    // nodes
	hasOpen   bool   // it or a node below is still to visit
	bestBelow string // the value of the last schedule below that became the best

	folded      bool
	x, y, width int
}

// linkNodes gives a tree's nodes by ID, followed by one for each group of children that is left out.
func linkNodes(tree *working.Tree) (nodes []*treeNode) {
	link := func(n *treeNode) {
		if n.Parent != working.NoParent {
			n.parent = nodes[n.Parent]
			n.depth = n.parent.depth + 1
			n.parent.children = append(n.parent.children, n)
		}
		nodes = append(nodes, n)
	}
	recorded := tree.Nodes()
	for _, node := range recorded {
		link(&treeNode{Node: node, hasOpen: node.State == working.Open})
	}
	for _, n := range slices.Backward(nodes[1:]) {
		n.parent.below += n.below + 1
		n.parent.hasOpen = n.parent.hasOpen || n.hasOpen
		if n.State == working.BestLeaf {
			n.bestBelow = n.Bound
		}
		if n.parent.bestBelow == "" {
			n.parent.bestBelow = n.bestBelow
		}
	}
	for _, node := range recorded {
		if node.More > 0 {
			rest := working.Node{ID: len(nodes), Parent: node.ID, Label: fmt.Sprintf("… %d more", node.More)}
			link(&treeNode{Node: rest, isRest: true})
		}
	}
	for n := nodes[tree.Current]; n != nil; n = n.parent {
		n.onBranch = true
	}
	return nodes
}

func (n *treeNode) shownChildren() []*treeNode {
	if n.folded {
		return nil
	}
	return n.children
}

// A treeLayout puts each node that is not folded away on a row.
type treeLayout struct {
	nodes []*treeNode
	// sideways puts a first child on its parent's row, and each depth in a column. Otherwise a node has its own row.
	sideways bool
	rows     [][]*treeNode
}

// forkWidth is that of the lines between a node and its children.
const forkWidth = 3

// layOut grows the tree sideways if that fits the width. Folds holds the user's choices, by ID.
func layOut(tree *working.Tree, folds map[int]bool, width, height int, words treeWords) *treeLayout {
	l := &treeLayout{nodes: linkNodes(tree), sideways: true}
	l.arrange(folds, height, words)
	if !l.fits(width, words) {
		l.sideways = false
		l.arrange(folds, height, words)
	}
	return l
}

func (l *treeLayout) arrange(folds map[int]bool, height int, words treeWords) {
	for _, n := range l.nodes {
		n.folded = folds[n.ID] && n.children != nil
	}
	root := l.nodes[0]
	isFinished := func(n *treeNode) bool {
		_, isUsers := folds[n.ID]
		return !isUsers && !n.hasOpen && !n.onBranch
	}
	lacksTheBest := func(n *treeNode) bool {
		return isFinished(n) && (n.bestBelow == "" || n.bestBelow != root.bestBelow)
	}
	excess := l.foldOldest(root, lacksTheBest, l.height(root)-height)
	l.foldOldest(root, isFinished, excess)
	l.rows = [][]*treeNode{nil}
	l.assignRows(root)
	l.assignColumns(words)
}

func (l *treeLayout) height(n *treeNode) (rows int) {
	for _, child := range n.shownChildren() {
		rows += l.height(child)
	}
	if l.sideways {
		return max(rows, 1)
	}
	return rows + 1
}

// foldOldest folds subtrees until so many rows are saved, and returns how many are still to save.
func (l *treeLayout) foldOldest(n *treeNode, mayFold func(*treeNode) bool, excess int) int {
	if excess <= 0 || n.shownChildren() == nil {
		return excess
	}
	if mayFold(n) {
		saved := l.height(n) - 1
		n.folded = saved > 0
		return excess - saved
	}
	for _, child := range n.children {
		excess = l.foldOldest(child, mayFold, excess)
	}
	return excess
}

func (l *treeLayout) assignRows(n *treeNode) {
	n.y = len(l.rows) - 1
	l.rows[n.y] = append(l.rows[n.y], n)
	for i, child := range n.shownChildren() {
		if i > 0 || !l.sideways {
			l.rows = append(l.rows, nil)
		}
		l.assignRows(child)
	}
}

func (l *treeLayout) assignColumns(words treeWords) {
	const indent = 2
	widest := map[int]int{} // by depth, of the nodes with children in view
	shown := slices.Concat(l.rows...)
	for _, n := range shown {
		n.width = words.headWidth(n, l.sideways)
		if n.shownChildren() != nil {
			widest[n.depth] = max(widest[n.depth], n.width)
		}
	}
	for _, n := range shown[1:] {
		n.x = n.parent.x + indent
		if l.sideways {
			n.x = n.parent.x + widest[n.parent.depth] + forkWidth
		}
	}
}

// fits lets the end of a long reason be cut off.
func (l *treeLayout) fits(width int, words treeWords) bool {
	const enoughOfAReason = 26
	for _, row := range l.rows {
		last := row[len(row)-1]
		if last.x+last.width+min(words.tailWidth(last), enoughOfAReason) > width {
			return false
		}
	}
	return true
}

// shown gives a node, or the folded one that hides it.
func (l *treeLayout) shown(id int) *treeNode {
	shown := l.nodes[id]
	for n := shown; n != nil; n = n.parent {
		if n.folded {
			shown = n
		}
	}
	return shown
}

// nearest gives the node of a row that is at a column, or else the closest.
func (l *treeLayout) nearest(x, y int) *treeNode {
	row := l.rows[min(max(y, 0), len(l.rows)-1)]
	nearest := row[0]
	for _, n := range row {
		if n.x <= x {
			nearest = n
		}
	}
	return nearest
}
