package search

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// A Node is a decision in a search tree. Its label differs from those of its siblings.
type Node struct {
	Label  string
	Jobs   []int         // those that the label names
	Bound  *model.Vector // of a whole schedule, its value; nil if there is none
	Reason string        // set if it is pruned as soon as it is made
}

// A Visit is one step of a search that goes depth first.
type Visit struct {
	Node
	Depth    int           // 0 is the root, and begins a new tree
	Number   int64         // the nodes visited so far, with this one and without the first root
	Text     string        // begins the step's sentence
	State    working.State // Branched, Pruned for the Reason, or a Leaf that is yet to be offered
	Children []Node        // in the order of their visits
}

// ByBound is the Reason of a node whose bound cannot beat what is known. The recorder puts in the numbers.
const ByBound = "by its bound"

const (
	mostChildren = 12   // of a node, until they are visited
	mostNewNodes = 4000 // then the tree starts again from the open branch
)

// A TreeRecorder keeps the tree of the steps that are explained. After any that were not, it starts again from the
// open branch.
type TreeRecorder struct {
	// PrunesAtOnce is for a search that never visits a node whose bound cannot beat the best.
	PrunesAtOnce bool

	run       *Run
	openNodes func(depth int) []Node
	growth    *working.Growth // nil until the next visit
	bounds    []*model.Vector // by ID
	branch    []recordedNode  // from the root to the node last visited
	step      int64           // that of the last visit
	unseen    int64
	mostNodes int
}

type recordedNode struct {
	id       int
	children []int
}

// RecordTree prepares to explain a search. Of each depth from 1, openNodes gives the node on the open branch, and then
// its siblings that are still to visit.
func (r *Run) RecordTree(openNodes func(depth int) []Node) *TreeRecorder {
	return &TreeRecorder{run: r, openNodes: openNodes}
}

// Forget is for a search that jumps to another part of its tree.
func (t *TreeRecorder) Forget() { t.growth = nil }

// Root gives the root's node, with what the run has proved of every schedule.
func (t *TreeRecorder) Root() Node {
	bound := t.run.bound
	return Node{Label: "root", Bound: &bound}
}

// Record explains the step under way. The run must be Explaining.
func (t *TreeRecorder) Record(v Visit) {
	hasGap := t.growth == nil || t.step+1 != t.run.spent.Steps
	if hasGap || v.Depth == 0 || v.Depth > len(t.branch) || len(t.bounds) > t.mostNodes {
		t.startFromOpenBranch(v)
	}
	t.step = t.run.spent.Steps
	if v.Depth > 0 {
		t.descend(v.Depth, v.Node)
	}
	if v.State == working.Leaf && t.run.Improves(v.Bound) {
		v.State = working.BestLeaf
	}
	v.Reason = t.reason(v.Node)
	t.growth.Settle(t.branch[v.Depth].id, v.State, v.Reason)
	t.addChildren(v.Children)
	t.run.Explain(v.Text + " · " + t.verdict(v))
	t.run.explanation().Jobs = v.Jobs
	t.run.tree = t
}

func (t *TreeRecorder) startFromOpenBranch(v Visit) {
	root := v.Node
	if v.Depth > 0 {
		root = t.Root()
	}
	t.growth = &working.Growth{}
	t.bounds = nil
	t.branch = []recordedNode{{id: t.add(working.NoParent, root)}}
	for depth := 1; depth <= v.Depth; depth++ {
		t.growth.Settle(t.branch[depth-1].id, working.Branched, "")
		open := t.openNodes(depth)
		t.addChildren(open)
		t.descend(depth, open[0])
	}
	t.unseen = max(v.Number-int64(v.Depth), 0)
	t.mostNodes = len(t.bounds) + mostNewNodes
}

// descend makes a node the end of the branch. If it had been left out, it joins its siblings.
func (t *TreeRecorder) descend(depth int, node Node) {
	parent := &t.branch[depth-1]
	place := slices.IndexFunc(parent.children, func(id int) bool { return t.growth.Node(id).Label == node.Label })
	if place < 0 {
		place = len(parent.children)
		parent.children = append(parent.children, t.add(parent.id, node))
		t.growth.Omit(parent.id, max(t.growth.Node(parent.id).More-1, 0))
	}
	id := parent.children[place]
	t.branch = append(t.branch[:depth], recordedNode{id: id})
	if node.Bound != nil { // a visit may raise it
		t.bounds[id] = node.Bound
		t.growth.Rebound(id, t.run.Describe(*node.Bound))
	}
}

func (t *TreeRecorder) addChildren(children []Node) {
	parent := &t.branch[len(t.branch)-1]
	for _, child := range children[:min(len(children), mostChildren)] {
		parent.children = append(parent.children, t.add(parent.id, child))
	}
	if len(children) > mostChildren {
		t.growth.Omit(parent.id, len(children)-mostChildren)
	}
}

func (t *TreeRecorder) add(parent int, node Node) (id int) {
	added := working.Node{Parent: parent, Label: node.Label, Jobs: node.Jobs, Reason: t.reason(node)}
	if node.Bound != nil {
		added.Bound = t.run.Describe(*node.Bound)
	}
	if node.Reason != "" {
		added.State = working.Pruned
	}
	t.bounds = append(t.bounds, node.Bound)
	return t.growth.Add(added)
}

func (t *TreeRecorder) reason(node Node) string {
	if node.Reason != ByBound {
		return node.Reason
	}
	r, bound := t.run, t.run.Describe(*node.Bound)
	if len(r.Problem.Sums) == 1 {
		return fmt.Sprintf("bound %s ≥ best %s", bound, r.Describe(r.Best()))
	}
	if r.archive == nil {
		return fmt.Sprintf("bound %s is no better than best %s", bound, r.Describe(r.Best()))
	}
	for _, member := range r.Front() {
		if point := model.Vector(member.Vector); isNoWorse(point, *node.Bound) {
			return fmt.Sprintf("bound %s is no better than the front's %s", bound, r.Describe(point))
		}
	}
	return fmt.Sprintf("bound %s adds nothing to the front", bound)
}

func isNoWorse(a, b model.Vector) bool {
	for k := range a {
		if a[k] > b[k] {
			return false
		}
	}
	return true
}

func (t *TreeRecorder) verdict(v Visit) string {
	r := t.run
	switch v.State {
	case working.Pruned:
		return "pruned: " + v.Reason
	case working.Leaf, working.BestLeaf:
		return "a whole schedule of value " + r.Describe(*v.Bound) + " · " + t.leafVerdict(v.State)
	}
	var parts []string
	switch {
	case v.Bound == nil:
	case r.found && len(r.Problem.Sums) == 1 && r.Improves(v.Bound):
		parts = append(parts, fmt.Sprintf("bound %s < best %s", r.Describe(*v.Bound), r.Describe(r.Best())))
	default:
		parts = append(parts, "bound "+r.Describe(*v.Bound))
	}
	if len(v.Children) > 0 {
		parts = append(parts, "branch into "+words.Count(len(v.Children), "node"))
	}
	return strings.Join(parts, " · ")
}

func (t *TreeRecorder) leafVerdict(state working.State) string {
	switch isFront := t.run.archive != nil; {
	case isFront && state == working.BestLeaf:
		return "it joins the front"
	case isFront:
		return "it adds nothing to the front"
	case state == working.BestLeaf:
		return "the new best"
	}
	return "no better than best " + t.run.Describe(t.run.Best())
}

// finishStep shows the tree once the step is over, when the best schedule and any proof are known.
func (t *TreeRecorder) finishStep() {
	r := t.run
	r.tree = nil
	if t.growth == nil {
		return
	}
	if r.proved || t.PrunesAtOnce {
		t.pruneOpenNodes()
	}
	var best string
	switch {
	case r.found && r.archive != nil:
		best = "a front of " + words.Count(len(r.Front()), "point")
	case r.found:
		best = r.Describe(r.Best())
	}
	switch {
	case r.proved && r.archive != nil:
		r.ExplainFurther("no node is left that can add to the front, so it is complete")
	case r.proved:
		r.ExplainFurther(fmt.Sprintf("no node is left that can beat %s, so it is optimal", best))
	}
	tree := t.growth.Tree(t.branch[len(t.branch)-1].id, best)
	tree.Unseen = t.unseen
	r.ShowTree(tree)
}

func (t *TreeRecorder) pruneOpenNodes() {
	for _, node := range t.branch {
		for _, id := range node.children {
			switch bound := t.bounds[id]; {
			case t.growth.Node(id).State != working.Open:
			case bound != nil && !t.run.Improves(bound):
				t.growth.Settle(id, working.Pruned, t.reason(Node{Bound: bound, Reason: ByBound}))
			case t.run.proved:
				t.growth.Settle(id, working.Pruned, "the best has met a bound on all schedules")
			}
		}
	}
}
