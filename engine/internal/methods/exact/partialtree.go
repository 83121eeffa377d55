package exact

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// A partialTree is searched depth first, and can go on after a pause. A node is a partial schedule. Its children each
// append one operation on one machine, in a shop with routes, or one job, in a job order under constraints.
type partialTree struct {
	run     *search.Run
	partial builder
	seen    *states // nil remembers nothing

	// levels is the open branch. The partial schedule holds the first open child of each but the last.
	levels []partialLevel
	path   search.Solution
	locked int // entries with which every path begins

	recorder *search.TreeRecorder
	origin   string // of the first best known schedule; empty if the root has no step of its own

	nodes, byBound, byMemory float64
	explored                 float64 // the share of the tree that is behind
}

// A builder holds a tree's partial schedule, and knows how it may grow.
type builder interface {
	// next lists what may follow the last turn. The list holds until the next call.
	next(last turn) []*model.Alternative
	// turnOf gives the earliest turn that may follow an alternative, were it to come next.
	turnOf(a *model.Alternative) turn
	Start(a *model.Alternative) int64
	Place(a *model.Alternative)
	Undo()
	Complete() bool
	// bound holds for every schedule below the node, and is exact for a complete one.
	bound(last turn) model.Vector
	// newStates may return nil.
	newStates(run *search.Run) *states

	// sequence gives what is placed, as the run takes it, and entry what an alternative adds to that.
	sequence() []int
	entry(a *model.Alternative) int
	// label names a child in the tree, and boundTables say how the bound of what is placed comes about.
	label(run *search.Run, c *partialChild) string
	boundTables(run *search.Run, last turn) []working.Table
}

type partialLevel struct {
	children []partialChild
	open     []partialChild // those still to visit
	share    float64        // of the tree, for each child
}

type partialChild struct {
	*model.Alternative
	start     int64
	turn      turn
	bound     model.Vector
	score     float64
	dominated bool
}

func newPartialTree(run *search.Run, remembers bool) *partialTree {
	t := &partialTree{run: run}
	t.recorder = run.RecordTree(t.openNodes)
	if p := run.Problem.Problem; p.HasRoutes() {
		t.partial = newBranching(p)
	} else {
		t.partial = newLineBranching(p)
	}
	t.path.Sequence = t.partial.sequence()
	t.locked = len(t.path.Sequence)
	if remembers {
		t.seen = t.partial.newStates(run)
	}
	return t
}

func routeBoundOperations(p *search.Problem) int {
	return len(p.Sums) * (40*len(p.Operations) + 4*len(p.Alternatives))
}

// Prove searches the tree. If the stage ends first, the bound is what the open nodes prove.
func (t *partialTree) Prove() {
	t.show()
	defer t.raiseBound()
	if t.levels == nil && t.partial.Complete() { // the locks leave no choice
		t.run.Evaluate(&t.path)
		t.run.Prove()
		return
	}
	if t.levels == nil {
		t.branch(&partialChild{bound: t.run.Bound()}, 1)
		t.explainRoot()
	}
	for t.backtrack() {
		if !t.step() {
			return
		}
		t.visit(&t.levels[len(t.levels)-1])
	}
	t.run.Prove()
}

// visit takes a node's next child.
func (t *partialTree) visit(node *partialLevel) {
	c := &node.open[0]
	t.partial.Place(c.Alternative)
	t.path.Sequence = append(t.path.Sequence[:t.locked+len(t.levels)-1], t.partial.entry(c.Alternative))
	switch {
	case t.partial.Complete():
		t.explain(c, working.Leaf, "")
		t.path.Vector = c.bound
		if t.run.Improves(&c.bound) {
			t.run.Evaluate(&t.path)
		}
	case c.dominated:
		t.explain(c, working.Pruned, dominatedState)
		t.byMemory++
	case !t.run.Improves(&c.bound):
		t.explain(c, working.Pruned, search.ByBound)
		t.byBound++
	case t.branch(c, node.share):
		t.explain(c, working.Branched, "")
		return
	default:
		t.explain(c, working.Pruned, missedTurn)
	}
	t.explored += node.share
	t.closeChild()
}

// branch opens a level with the node's children, the most promising first. It is false if there are none.
func (t *partialTree) branch(node *partialChild, share float64) bool {
	depth := len(t.levels)
	t.levels = slices.Grow(t.levels, 1)
	children := t.levels[:depth+1][depth].children[:0]
	for _, a := range t.partial.next(node.turn) {
		children = append(children, t.child(a, node.bound))
	}
	if len(children) == 0 {
		return false
	}
	slices.SortStableFunc(children, func(a, b partialChild) int {
		return cmp.Or(cmp.Compare(a.score, b.score), cmp.Compare(a.start, b.start))
	})
	t.levels = append(t.levels, partialLevel{children: children, open: children, share: share / float64(len(children))})
	return true
}

func (t *partialTree) child(a *model.Alternative, floor model.Vector) partialChild {
	t.run.Count(1, routeBoundOperations(t.run.Problem))
	c := partialChild{Alternative: a, start: t.partial.Start(a), turn: t.partial.turnOf(a), bound: floor}
	t.partial.Place(a)
	defer t.partial.Undo()
	if t.seen != nil && !t.partial.Complete() && t.seen.dominate(c.turn) {
		c.dominated = true
		c.score = math.Inf(-1) // out of the way at once, so that it does not hold the run's bound down
		return c
	}
	for k, value := range t.partial.bound(c.turn) {
		c.bound[k] = max(c.bound[k], value)
	}
	c.score = t.run.Score(&c.bound)
	return c
}

// closeChild takes back the child of the last level that was being visited.
func (t *partialTree) closeChild() {
	t.partial.Undo()
	node := &t.levels[len(t.levels)-1]
	node.open = node.open[1:]
}

// backtrack goes up to a node with a child to visit, and is false if there is none.
func (t *partialTree) backtrack() bool {
	for len(t.levels[len(t.levels)-1].open) == 0 {
		if len(t.levels) == 1 {
			return false
		}
		t.levels = t.levels[:len(t.levels)-1]
		t.closeChild()
	}
	return true
}

func (t *partialTree) step() bool {
	if t.nodes < boundEvery || int(t.nodes)%boundEvery == 0 {
		t.raiseBound()
	}
	t.run.Done(t.explored)
	if !t.run.Step() {
		return false
	}
	t.nodes++
	return true
}

// raiseBound takes the least first sum that an open node allows. A node being visited counts through its children.
func (t *partialTree) raiseBound() {
	least := int64(math.MaxInt64)
	for depth, level := range t.levels {
		open := level.open
		if depth+1 < len(t.levels) {
			open = open[1:]
		}
		for i := range open {
			least = min(least, open[i].bound[0])
		}
	}
	if least < math.MaxInt64 {
		t.run.BoundUnexplored(least)
	}
}

func (t *partialTree) show() {
	t.run.Follow(&t.path)
	t.run.Watch(nodes, func() float64 { return t.nodes })
	t.run.Watch(byBound, func() float64 { return t.byBound })
	t.run.Watch(byPrecedence, func() float64 { return 0 })
	t.run.Watch(byMemory, func() float64 { return t.byMemory })
	t.run.Watch(depth, func() float64 { return float64(len(t.path.Sequence)) })
	t.run.Show(t.openBranch)
}

// openBranch gives each level's operation with its bound, followed by the siblings that are still to visit.
func (t *partialTree) openBranch() search.Inside {
	inside := search.Inside{Title: "Open branch", Named: true}
	for depth := max(0, len(t.levels)-search.MostRows); depth < len(t.levels); depth++ {
		open := t.levels[depth].open
		if len(open) == 0 {
			break
		}
		row := search.InsideRow{Label: fmt.Sprintf("%2d ≥%s", depth+1, t.run.Describe(open[0].bound))}
		for _, c := range open[:min(len(open), mostSiblings)] {
			row.Jobs = append(row.Jobs, t.partial.entry(c.Alternative))
		}
		inside.Rows = append(inside.Rows, row)
	}
	return inside
}
