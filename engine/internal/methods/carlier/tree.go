package carlier

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
)

// A Tree is Carlier's branch and bound, depth first, a node at a time.
type Tree struct {
	// Order is the best so far, and Delivery its last delivery.
	Order    []int
	Delivery int64
	// FindsEdges makes each node dearer, and a hard tree far smaller.
	FindsEdges bool

	given   []bound.Task
	tasks   []bound.Task // with the heads and tails of the present node
	trail   []change     // what each task was before a change
	open    []branch     // the last is next
	jackson bound.Jackson
	scratch []bound.Task
	edges   edgeFinder

	path     []branch // from the root to the node last explored
	explored int64
}

type change struct {
	task int
	to   bound.Task
}

// A branch is a node still to explore: its parent with one more change.
type branch struct {
	change
	trail int // its parent's length of the trail
	bound int64

	depth      int
	urgent     []int // the changed task goes before them all, or after them all
	goesBefore bool
}

// A Node is what came of exploring one.
type Node struct {
	Order    []int // Schrage's
	Delivery int64 // of that order, with the heads and tails that were given
	// Task holds up the Urgent tasks, so the branches put it before them all, and after them all.
	// Urgent is nil if the node holds no better order.
	Task   int
	Urgent []int

	children [2]branch // if it has Urgent tasks
	trail    int       // the length with which it began
}

// NewTree prepares to sequence one task or more.
func NewTree(tasks []bound.Task) *Tree {
	t := &Tree{Delivery: math.MaxInt64, given: tasks, tasks: slices.Clone(tasks)}
	t.open = []branch{{change: change{task: 0, to: tasks[0]}, bound: t.preemptiveBound()}}
	return t
}

// Solved reports whether Order is optimal.
func (t *Tree) Solved() bool { return len(t.open) == 0 }

// Bound gives a last delivery that no order beats.
func (t *Tree) Bound() int64 {
	least := t.Delivery
	for _, b := range t.open {
		least = min(least, b.bound)
	}
	return least
}

// NodeOperations is about the work of one Explore.
func (t *Tree) NodeOperations() int {
	if t.FindsEdges {
		return 800 * len(t.tasks)
	}
	return 200 * len(t.tasks)
}

// Explore takes the next node of a tree that is not Solved.
func (t *Tree) Explore() Node {
	b := t.open[len(t.open)-1]
	t.open = t.open[:len(t.open)-1]
	t.undoTo(b.trail)
	t.apply(b.change)
	t.path = append(t.path[:b.depth], b)
	t.explored++

	if t.FindsEdges && t.Order != nil && !t.tighten() {
		b.bound = t.Delivery
		t.path[b.depth] = b
	}
	node := Node{Order: schrage(t.tasks), trail: len(t.trail)}
	_, node.Delivery = criticalBlock(t.given, node.Order)
	if node.Delivery < t.Delivery {
		t.Order, t.Delivery = node.Order, node.Delivery
	}
	block, _ := criticalBlock(t.tasks, node.Order)
	node.Task, node.Urgent = interference(t.tasks, block)
	if node.Urgent != nil && b.bound < t.Delivery {
		t.keepOutside(node.Urgent)
		node.children = t.split(b, node.Task, node.Urgent)
		t.open = append(t.open, node.children[1], node.children[0])
	} else {
		node.Urgent = nil
	}
	for len(t.open) > 0 && t.open[len(t.open)-1].bound >= t.Delivery {
		t.open = t.open[:len(t.open)-1]
	}
	return node
}

// split gives the two branches, the one with the lower bound first.
func (t *Tree) split(parent branch, task int, urgent []int) [2]branch {
	branchTo := func(to bound.Task) branch {
		b := branch{change: change{task: task, to: to}, trail: len(t.trail), depth: parent.depth + 1, urgent: urgent}
		t.apply(b.change)
		b.bound = max(parent.bound, t.preemptiveBound())
		t.undoTo(b.trail)
		return b
	}
	merged := merge(t.tasks, urgent)
	first := branchTo(after(t.tasks[task], merged))
	second := branchTo(before(t.tasks[task], merged))
	second.goesBefore = true
	if second.bound < first.bound {
		first, second = second, first
	}
	return [2]branch{first, second}
}

func before(task, others bound.Task) bound.Task {
	task.Tail = max(task.Tail, others.Time+others.Tail)
	return task
}

func after(task, others bound.Task) bound.Task {
	task.Head = max(task.Head, others.Head+others.Time)
	return task
}

// keepOutside settles each task that is too long to go among the urgent ones, and can go on only one side of them.
func (t *Tree) keepOutside(urgent []int) {
	set := merge(t.tasks, urgent)
	isUrgent := make([]bool, len(t.tasks))
	for _, i := range urgent {
		isUrgent[i] = true
	}
	for i, task := range t.tasks {
		time := set.Time + task.Time
		switch {
		case isUrgent[i] || set.Head+time+set.Tail < t.Delivery:
		case task.Head+time+set.Tail >= t.Delivery && after(task, set) != task:
			t.apply(change{task: i, to: after(task, set)})
		case set.Head+time+task.Tail >= t.Delivery && before(task, set) != task:
			t.apply(change{task: i, to: before(task, set)})
		}
	}
}

// tighten raises heads and tails by edge finding. It is false if the node holds no better order.
func (t *Tree) tighten() bool {
	const passes = 2 // raised tails can raise heads again
	for range passes {
		for _, view := range []func(bound.Task) bound.Task{forwards, backwards} {
			t.scratch = t.scratch[:0]
			for _, task := range t.tasks {
				t.scratch = append(t.scratch, view(task))
			}
			if !t.edges.raiseHeads(t.scratch, t.Delivery-1) {
				return false
			}
			for i, task := range t.scratch {
				if view(task) != t.tasks[i] {
					t.apply(change{task: i, to: view(task)})
				}
			}
		}
	}
	return true
}

func forwards(task bound.Task) bound.Task { return task }

func backwards(task bound.Task) bound.Task {
	return bound.Task{Head: task.Tail, Time: task.Time, Tail: task.Head}
}

func (t *Tree) preemptiveBound() int64 {
	t.scratch = append(t.scratch[:0], t.tasks...)
	return t.jackson.Delivery(t.scratch)
}

func (t *Tree) apply(c change) {
	t.trail = append(t.trail, change{task: c.task, to: t.tasks[c.task]})
	t.tasks[c.task] = c.to
}

func (t *Tree) undoTo(length int) {
	for _, c := range slices.Backward(t.trail[length:]) {
		t.tasks[c.task] = c.to
	}
	t.trail = t.trail[:length]
}
