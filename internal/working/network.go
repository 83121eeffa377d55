package working

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/worktime"
)

// A Network is a disjunctive graph before its longest paths are worked out. Its times are in the user's units.
type Network struct {
	Tasks   []Task    // job by job, in the order that the job goes through them
	Arcs    []Arc     // they close no cycle
	Release []float64 // by job, or nil
	Due     []float64 // by job, or nil if the longest path is the makespan
	Path    []int     // the longest path to show, or nil for any
}

// A Task is an operation of a Network.
type Task struct {
	Job, Step, Machine int
	Time               float64
}

// Graph works out the heads, the tails, and a longest path with its blocks.
func (n Network) Graph() *Graph {
	successors := n.successors()
	heads, tails := n.headsAndTails(successors)
	g := &Graph{Operations: make([]Operation, len(n.Tasks)), Arcs: n.Arcs, Path: n.Path, Lateness: n.Due != nil}
	first, length := 0, math.Inf(-1)
	for o, task := range n.Tasks {
		g.Operations[o] = Operation{
			Job: task.Job, Step: task.Step, Machine: task.Machine,
			Time: words.Exact(task.Time), Head: words.Exact(heads[o]), Tail: words.Exact(tails[o]),
		}
		fromSource := worktime.Exact(n.release(task.Job) + task.Time + tails[o])
		if n.beginsJob(o) && fromSource > length {
			first, length = o, fromSource
		}
	}
	g.Length = words.Exact(length)
	if g.Path == nil {
		g.Path = n.pathFrom(first, successors, tails)
	}
	g.Blocks = n.blocks(g.Path)
	return g
}

func (n Network) beginsJob(o int) bool { return o == 0 || n.Tasks[o-1].Job != n.Tasks[o].Job }

func (n Network) release(job int) float64 {
	if n.Release == nil {
		return 0
	}
	return n.Release[job]
}

// successors lists those on the machine first, so that of two longest paths the one with longer blocks is shown.
func (n Network) successors() [][]int {
	successors := make([][]int, len(n.Tasks))
	for _, arc := range n.Arcs {
		successors[arc.From] = append(successors[arc.From], arc.To)
	}
	for o := range n.Tasks {
		if !n.beginsJob(o) {
			successors[o-1] = append(successors[o-1], o)
		}
	}
	return successors
}

func (n Network) headsAndTails(successors [][]int) (heads, tails []float64) {
	heads = make([]float64, len(n.Tasks))
	tails = make([]float64, len(n.Tasks))
	for o, task := range n.Tasks {
		heads[o] = n.release(task.Job)
		if n.Due != nil {
			tails[o] = -n.Due[task.Job]
		}
	}
	order := topologicalOrder(successors)
	for _, o := range order {
		for _, next := range successors[o] {
			heads[next] = max(heads[next], worktime.Exact(heads[o]+n.Tasks[o].Time))
		}
	}
	for _, o := range slices.Backward(order) {
		for _, next := range successors[o] {
			tails[o] = max(tails[o], worktime.Exact(n.Tasks[next].Time+tails[next]))
		}
	}
	return heads, tails
}

func topologicalOrder(successors [][]int) (order []int) {
	waitsFor := make([]int, len(successors))
	for _, next := range slices.Concat(successors...) {
		waitsFor[next]++
	}
	for o, count := range waitsFor {
		if count == 0 {
			order = append(order, o)
		}
	}
	for i := 0; i < len(order); i++ {
		for _, next := range successors[order[i]] {
			waitsFor[next]--
			if waitsFor[next] == 0 {
				order = append(order, next)
			}
		}
	}
	return order
}

func (n Network) pathFrom(o int, successors [][]int, tails []float64) (path []int) {
	for {
		path = append(path, o)
		leadsOn := func(next int) bool { return worktime.Exact(n.Tasks[next].Time+tails[next]) == tails[o] }
		index := slices.IndexFunc(successors[o], leadsOn)
		if index < 0 {
			return path
		}
		o = successors[o][index]
	}
}

func (n Network) blocks(path []int) (blocks [][]int) {
	for len(path) > 0 {
		length := 1
		for length < len(path) && n.Tasks[path[length]].Machine == n.Tasks[path[0]].Machine {
			length++
		}
		if length > 1 {
			blocks = append(blocks, path[:length:length])
		}
		path = path[length:]
	}
	return blocks
}

// AddOrder adds the arcs of a machine's order of tasks, and those from its last to the tasks that are still to come.
func (n *Network) AddOrder(order []int, toCome ...int) {
	if len(order) == 0 {
		return
	}
	for i, next := range order[1:] {
		n.Arcs = append(n.Arcs, Arc{From: order[i], To: next})
	}
	for _, next := range toCome {
		n.Arcs = append(n.Arcs, Arc{From: order[len(order)-1], To: next})
	}
}
