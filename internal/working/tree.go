package working

import "slices"

// A Tree is a search tree after one step.
type Tree struct {
	Current int    // the node that the step visited
	Best    string // the best known value; empty while there is none
	Unseen  int64  // nodes that were visited but are not in the tree, as the search was too fast or too long
	changes []Node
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

// A Growth records a tree as it grows. It is only appended to, so the trees of all the steps share its memory.
type Growth struct {
	nodes   []Node
	changes []Node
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

// Tree gives the tree so far.
func (g *Growth) Tree(current int, best string) *Tree {
	return &Tree{Current: current, Best: best, changes: slices.Clip(g.changes)}
}
