package carlier

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// An explainer tells of the nodes of a tree whose tasks are the run's jobs.
type explainer struct {
	run      *search.Run
	goal     Goal
	tree     *Tree
	recorder *search.TreeRecorder
}

func newExplainer(run *search.Run, goal Goal, tree *Tree) *explainer {
	e := &explainer{run: run, goal: goal, tree: tree}
	e.recorder = run.RecordTree(e.openNodes)
	e.recorder.PrunesAtOnce = true
	return e
}

// explain follows the exploring of a node, and the offer of its order.
func (e *explainer) explain(node Node) {
	depth := len(e.tree.path) - 1
	visit := search.Visit{Node: e.nodeOf(e.tree.path[depth]), Depth: depth, Number: e.tree.explored - 1}
	visit.Text = fmt.Sprintf("%s · Schrage's rule gives %s", visit.Label, e.run.Describe(e.value(node.Delivery)))
	if node.Urgent == nil {
		visit.State = working.Pruned
		visit.Reason = search.ByBound
	} else {
		visit.State = working.Branched
		visit.Text += fmt.Sprintf(" · %s holds up the more urgent %s",
			e.run.JobName(node.Task), e.run.JobsCell(node.Urgent...).Text)
		visit.Children = []search.Node{e.nodeOf(node.children[0]), e.nodeOf(node.children[1])}
	}
	e.recorder.Record(visit)
	e.run.ShowTables(e.orderTable(node))
}

func (e *explainer) value(delivery int64) model.Vector { return model.Vector{e.goal.Value(delivery)} }

func (e *explainer) nodeOf(b branch) search.Node {
	bound := e.value(b.bound)
	if b.depth == 0 {
		return search.Node{Label: "root", Bound: &bound}
	}
	side := "after"
	if b.goesBefore {
		side = "before"
	}
	urgent := e.run.JobsCell(b.urgent...)
	return search.Node{
		Label: fmt.Sprintf("%s %s %s", e.run.JobName(b.task), side, urgent.Text),
		Jobs:  append([]int{b.task}, urgent.Jobs...),
		Bound: &bound,
	}
}

func (e *explainer) openNodes(depth int) []search.Node {
	open := []search.Node{e.nodeOf(e.tree.path[depth])}
	for _, b := range e.tree.open {
		if b.depth == depth {
			open = append(open, e.nodeOf(b))
		}
	}
	return open
}

// orderTable times Schrage's order with the dates that it was made for.
func (e *explainer) orderTable(node Node) working.Table {
	tasks := e.tree.tasksAt(node)
	ends := make([]int64, len(tasks))
	var now int64
	for _, job := range node.Order {
		now = max(now, tasks[job].Head) + tasks[job].Time
		ends[job] = now
	}
	table := working.Table{
		Title: "Schrage's order, with this node's dates",
		Columns: []working.Column{
			working.Words("job"), working.Numbers("release"), working.Numbers("time"), working.Numbers("due"),
			working.Numbers("end"), working.Numbers("lateness"),
		},
		Note: "Of the jobs released, the one due first goes next. The bound is the same rule with preemption. " +
			"Going after raises a release date, and going before lowers a due date.",
	}
	if e.tree.FindsEdges {
		table.Note += " So does edge finding, for a job that can only follow or only precede a set of others."
	}
	table.Fill(len(tasks), slices.Index(node.Order, node.Task), func(place int) working.Row {
		job := node.Order[place]
		row := working.Row{Cells: e.cells(job, tasks[job], ends[job])}
		if node.Urgent != nil && job == node.Task {
			row.Mark = working.Chosen
		}
		return row
	})
	return table
}

func (e *explainer) cells(job int, task bound.Task, end int64) []working.Cell {
	cells := []working.Cell{e.run.JobsCell(job)}
	for _, time := range []int64{task.Head, task.Time, -task.Tail, end, end + task.Tail} {
		cells = append(cells, working.Text(model.Sum{Places: e.run.Problem.TimePlaces}.Text(time)))
	}
	return cells
}

// tasksAt gives the heads and tails with which the node last explored began.
func (t *Tree) tasksAt(node Node) []bound.Task {
	tasks := slices.Clone(t.tasks)
	for _, c := range slices.Backward(t.trail[node.trail:]) {
		tasks[c.task] = c.to
	}
	return tasks
}
