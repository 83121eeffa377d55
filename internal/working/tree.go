package working

import "slices"

// A Tree is a search tree after one step.
type Tree struct {
	Current int    // the node that the step visited
	Best    string // the best known value; empty while there is none
	Unseen  int64  // nodes that were visited but are not in the tree, as the search was too fast or too long
	changes []Node
	fresh   int // changes that no earlier tree has
	growth  *Growth
}

// NoParent is the root's parent.
const NoParent = -1

// A Node is a decision, below the one before it.
type Node struct {
	ID, Parent int
	Label      string // the decision, such as a job's name or "A before B"
	Jobs       []int  // those that the label names
	Bound      string // of a whole schedule, its value; empty if there is none
	State      State
	Reason     string // why it was pruned, with the numbers
	More       int    // children that are left out, as it has too many
}

// A State says what became of a node.
type State int

const (
	Open     State = iota // still to visit
	Branched              // its children are in the tree
	Pruned
	Leaf     // a whole schedule, no better than the best known then
	BestLeaf // a whole schedule that became the best known
)

// Nodes lists the nodes by ID. A parent comes before its children, and those are in the order of their visits.
func (t *Tree) Nodes() (nodes []Node) {
	for _, node := range t.changes {
		if node.ID == len(nodes) {
			nodes = append(nodes, node)
		} else {
			nodes[node.ID] = node
		}
	}
	return nodes
}

// SharesIDs reports whether two trees are stages of the same growth.
func (t *Tree) SharesIDs(other *Tree) bool { return other != nil && t.growth == other.growth }

func (t *Tree) bytes() int {
	const perNode = 300
	return perNode * t.fresh
}

// A Growth records a tree as it grows. It is only appended to, so the trees of all the steps share its memory.
type Growth struct {
	nodes   []Node
	changes []Node
	given   int // changes that the last tree has
}

// Add puts a node below its parent, and gives its ID.
func (g *Growth) Add(node Node) int {
	node.ID = len(g.nodes)
	g.nodes = append(g.nodes, node)
	g.changes = append(g.changes, node)
	return node.ID
}

// Settle says what became of a node.
func (g *Growth) Settle(id int, state State, reason string) {
	g.nodes[id].State = state
	g.nodes[id].Reason = reason
	g.changes = append(g.changes, g.nodes[id])
}

// Omit says how many of a node's children are left out.
func (g *Growth) Omit(id, children int) {
	g.nodes[id].More = children
	g.changes = append(g.changes, g.nodes[id])
}

// Node gives a node as it is now.
func (g *Growth) Node(id int) Node { return g.nodes[id] }

// Tree gives the tree so far.
func (g *Growth) Tree(current int, best string) *Tree {
	fresh := len(g.changes) - g.given
	g.given = len(g.changes)
	return &Tree{Current: current, Best: best, changes: slices.Clip(g.changes), fresh: fresh, growth: g}
}

// Rebound gives a node another bound.
func (g *Growth) Rebound(id int, bound string) {
	if g.nodes[id].Bound != bound {
		g.nodes[id].Bound = bound
		g.changes = append(g.changes, g.nodes[id])
	}
}
