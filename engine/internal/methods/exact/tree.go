// Package exact holds the methods that prove their result.
package exact

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

const (
	boundEvery   = 256 // nodes between two reports of a tree's bound
	mostSiblings = 24  // in a row of its picture
)

// A tree is searched depth first. A node is a prefix, and its children each append one free job.
type tree struct {
	run     *search.Run
	bounder bounder     // nil visits every node
	before  *precedence // nil has no such rule
	seen    *memory     // likewise

	path   search.Solution
	placed []bool
	levels []*level

	recorder *search.TreeRecorder
	origin   string       // of the first best known schedule; empty if the root has no step of its own
	branched []keptPrefix // some that memory holds, to name in a reason

	nodes, byBound, byPrecedence, byMemory float64
	explored                               float64 // the share of the tree that is behind
}

// A bounder bounds each sum over the schedules that begin with a prefix.
type bounder interface {
	After(prefix *evaluate.Prefix, placed []bool) model.Vector
}

// A level is a node of the open branch, with its children that are still to visit.
type level struct {
	evaluate.Prefix
	open []child // the first is being visited
}

type child struct {
	job   int
	bound model.Vector
	score float64
}

func newTree(run *search.Run) *tree {
	t := &tree{run: run, placed: make([]bool, run.Problem.N)}
	t.recorder = run.RecordTree(t.openNodes)
	run.Follow(&t.path)
	run.Watch(nodes, func() float64 { return t.nodes })
	run.Watch(byBound, func() float64 { return t.byBound })
	run.Watch(byPrecedence, func() float64 { return t.byPrecedence })
	run.Watch(byMemory, func() float64 { return t.byMemory })
	run.Show(t.openBranch)
	run.Watch(depth, func() float64 { return float64(len(t.path.Sequence)) })
	return t
}

// solve searches the whole tree. If the stage ends first, the bound is what the open nodes prove.
func (t *tree) solve() {
	defer t.raiseBound()
	if t.visit(0, t.run.Bound(), 1) {
		t.run.Prove()
	}
}

// visit branches from the node at a depth, which stands for a share of the tree.
func (t *tree) visit(depth int, floor model.Vector, share float64) (finished bool) {
	node := t.level(depth)
	next := t.level(depth + 1)
	node.open = t.children(node, next, floor)
	t.explainBranch(depth)
	buffer := node.open
	share = share / float64(max(len(node.open), 1))
	for ; len(node.open) > 0; node.open = node.open[1:] {
		if !t.step() {
			return false
		}
		c := &node.open[0]
		t.run.Costs.Append(&next.Prefix, &node.Prefix, c.job)
		t.path.Sequence = append(t.path.Sequence[:depth], c.job)
		t.placed[c.job] = true
		switch {
		case depth+1 == len(t.placed):
			t.path.Vector = c.bound
			t.explainLeaf(depth + 1)
			t.run.Offer(t.path.Sequence, c.bound)
			t.explored += share
		case t.bounder != nil && !t.run.Improves(&c.bound):
			t.explainBounded(depth + 1)
			t.byBound++
			t.explored += share
		case t.seen != nil && t.seen.dominates(t.path.Sequence, &next.Prefix):
			t.explainDominated(depth + 1)
			t.byMemory++
			t.explored += share
		default:
			if !t.visit(depth+1, c.bound, share) {
				return false
			}
		}
		t.placed[c.job] = false
	}
	node.open = buffer[:0]
	return true
}

// children bounds each job that may come next, and puts the most promising first.
func (t *tree) children(node, next *level, floor model.Vector) []child {
	p, children := t.run.Problem, node.open[:0]
	for job, placed := range t.placed {
		if placed {
			continue
		}
		if t.before != nil && t.before.blocks(job, t.placed) {
			t.byPrecedence++
			continue
		}
		c := child{job: job, bound: floor}
		t.run.Count(1, 4*p.N*p.M)
		t.run.Costs.Append(&next.Prefix, &node.Prefix, job)
		if len(t.path.Sequence)+1 == p.N {
			c.bound = t.run.Costs.Vector(&next.Prefix)
		} else if t.bounder != nil {
			t.placed[job] = true
			for k, value := range t.bounder.After(&next.Prefix, t.placed) {
				c.bound[k] = max(c.bound[k], value)
			}
			t.placed[job] = false
		}
		c.score = t.run.Score(&c.bound)
		children = append(children, c)
	}
	slices.SortStableFunc(children, func(a, b child) int { return cmp.Compare(a.score, b.score) })
	return children
}

func (t *tree) level(depth int) *level {
	if depth == len(t.levels) {
		t.levels = append(t.levels, &level{Prefix: evaluate.NewPrefix(t.run.Problem.M)})
	}
	return t.levels[depth]
}

func (t *tree) step() bool {
	t.nodes++
	if t.nodes < boundEvery || int(t.nodes)%boundEvery == 0 {
		t.raiseBound()
	}
	t.run.Done(t.explored)
	return t.run.Step()
}

// raiseBound takes the least first sum that an open node allows. A node being visited counts through its
// children, once it has them.
func (t *tree) raiseBound() {
	least := int64(math.MaxInt64)
	for depth, l := range t.levels {
		open := l.open
		if len(open) > 0 && depth+1 < len(t.levels) && len(t.levels[depth+1].open) > 0 {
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

// openBranch gives each level's job with its bound, followed by the siblings that are still to visit.
func (t *tree) openBranch() search.Inside {
	inside := search.Inside{Title: "Open branch", Named: true}
	first := max(0, len(t.path.Sequence)-search.MostRows)
	for depth := first; depth < len(t.levels) && len(t.levels[depth].open) > 0; depth++ {
		open := t.levels[depth].open
		row := search.InsideRow{Label: fmt.Sprintf("%2d", depth+1)}
		if t.bounder != nil {
			row.Label += " ≥" + t.run.Describe(open[0].bound)
		}
		for _, c := range open[:min(len(open), mostSiblings)] {
			row.Jobs = append(row.Jobs, c.job)
		}
		inside.Rows = append(inside.Rows, row)
	}
	return inside
}
