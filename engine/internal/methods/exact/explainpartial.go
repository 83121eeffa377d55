package exact

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

const (
	dominatedState = "the same work did as well in another order"
	missedTurn     = "an operation has missed its turn, and starts earlier in another branch"
)

func (t *partialTree) explainRoot() {
	if t.origin == "" || !t.run.Explaining() {
		return
	}
	visit := rootVisit(t.run, t.recorder, t.origin)
	if visit.State == working.Branched {
		visit.Children = t.openNodes(1)
	}
	t.recorder.Record(visit)
	t.run.ShowTables(t.partial.boundTables(t.run, turn{})...)
}

func (t *partialTree) explain(c *partialChild, state working.State, reason string) {
	if t.run.Explaining() {
		t.record(c, state, reason)
	}
}

func (t *partialTree) record(c *partialChild, state working.State, reason string) {
	depth := len(t.path.Sequence) - t.locked
	visit := search.Visit{Node: t.nodeOf(*c), Depth: depth, Number: int64(t.nodes), State: state}
	visit.Reason = reason
	visit.Text = visit.Label
	if !t.run.Problem.HasRoutes() {
		visit.Text = fmt.Sprintf("%s in place %d", visit.Label, len(t.path.Sequence))
	}
	if state == working.Branched {
		visit.Children = t.openNodes(depth + 1)
	}
	t.recorder.Record(visit)
	if state != working.Leaf && !c.dominated {
		t.run.ShowTables(t.partial.boundTables(t.run, c.turn)...)
	}
}

func (t *partialTree) nodeOf(c partialChild) search.Node {
	node := search.Node{Label: t.partial.label(t.run, &c), Jobs: []int{c.Job}}
	if !c.dominated {
		node.Bound = &c.bound
	}
	return node
}

func (t *partialTree) openNodes(depth int) (open []search.Node) {
	for _, c := range t.levels[depth-1].open {
		open = append(open, t.nodeOf(c))
	}
	return open
}

func (b *branching) label(run *search.Run, c *partialChild) string {
	name := run.JobName(c.Job)
	sharesItsMachine := func(o model.Operation) bool { return o.ID != c.Operation && o.On(c.Machine) != nil }
	if slices.ContainsFunc(b.Route(c.Job), sharesItsMachine) {
		name += fmt.Sprintf(" step %d", b.Operations[c.Operation].Step+1)
	}
	return fmt.Sprintf("%s on %s at %s", name, run.MachineName(c.Machine), timeText(run, c.start))
}

func (b *lineBranching) label(run *search.Run, c *partialChild) string { return run.JobName(c.Job) }

func (b *branching) boundTables(run *search.Run, last turn) []working.Table {
	ends, tasks := b.bounder.Relaxed(b.Partial, last.start)
	if run.Problem.Only(model.Makespan) && len(b.Alternatives) == len(b.Operations) {
		return []working.Table{makespanTable(run, ends, tasks)}
	}
	return []working.Table{endsTable(run, ends)}
}

// boundTables has none where a later job can move those that are placed.
func (b *lineBranching) boundTables(run *search.Run, _ turn) []working.Table {
	if bound.WaitingCanPay(run.Problem.Problem) {
		return nil
	}
	line := b.Line
	table := working.Table{
		Title:   "What the bound starts from",
		Columns: []working.Column{working.Words("placed"), working.Numbers("end")},
		Note:    "To what these cost, the bound adds the least for the free jobs, with their least set-ups.",
	}
	table.Fill(len(line.Jobs), len(line.Jobs)-1, func(place int) working.Row {
		job := line.Jobs[place]
		return working.Row{Cells: []working.Cell{run.JobsCell(job), timeCell(run, line.Completion[job])}}
	})
	if len(table.Rows) == 0 {
		return nil
	}
	return []working.Table{table}
}

// makespanTable has Jackson's preemptive bound for each machine, and the job that ends last even if alone.
func makespanTable(run *search.Run, ends []int64, tasks [][]bound.Task) working.Table {
	var rows []working.Row
	var values []int64
	for machine, own := range tasks {
		if len(own) == 0 {
			continue
		}
		var work int64
		for _, task := range own {
			work += task.Time
		}
		head := slices.MinFunc(own, func(a, b bound.Task) int { return cmp.Compare(a.Head, b.Head) }).Head
		tail := slices.MinFunc(own, func(a, b bound.Task) int { return cmp.Compare(a.Tail, b.Tail) }).Tail
		delivery := new(bound.Jackson).Delivery(own)
		values = append(values, delivery)
		rows = append(rows, working.Row{Cells: []working.Cell{
			working.Text(run.MachineName(machine)), timeCell(run, head), timeCell(run, work), timeCell(run, tail),
			timeCell(run, delivery),
		}})
	}
	last := slices.Index(ends, slices.Max(ends))
	values = append(values, ends[last])
	job := working.Text("job " + run.JobName(last))
	rows = append(rows, working.Row{Cells: []working.Cell{job, {}, {}, {}, timeCell(run, ends[last])}})
	largest := slices.Index(values, slices.Max(values))
	rows[largest].Mark = working.Chosen
	table := working.Table{
		Title: "Bounds on the makespan",
		Columns: []working.Column{
			working.Words("alone"), working.Numbers("head"), working.Numbers("work"), working.Numbers("tail"),
			working.Numbers("bound"),
		},
		Note: "A machine alone runs the longest tail first, and may preempt: that takes least head + work + " +
			"least tail, or more. The node's bound is at least the largest.",
	}
	table.Fill(len(rows), largest, func(i int) working.Row { return rows[i] })
	return table
}

func endsTable(run *search.Run, ends []int64) working.Table {
	p := run.Problem
	table := working.Table{
		Title:   "What the bound starts from",
		Columns: []working.Column{working.Words("job"), working.Numbers("earliest end")},
		Note:    "Each job goes on as if it were alone. Their waiting for the busiest machines raises the bound.",
	}
	if p.UsesDueDates() {
		table.Columns = append(table.Columns, working.Numbers("due"))
	}
	table.Fill(p.N, 0, func(job int) working.Row {
		cells := []working.Cell{run.JobsCell(job), timeCell(run, ends[job])}
		if p.UsesDueDates() {
			cells = append(cells, timeCell(run, p.Due[job]))
		}
		return working.Row{Cells: cells}
	})
	return table
}
