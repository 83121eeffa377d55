package local

import (
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// longestWrittenOrder is the most items that a table writes out in order.
const longestWrittenOrder = 12

// moveNotes put the moves from a walk's present order into words and tables.
type moveNotes struct {
	run  *search.Run
	walk *search.Walk
}

// A weighedMove is a move with what it would bring.
type weighedMove struct {
	move   search.Move
	vector model.Vector
	delta  float64
}

// weighed comes just after the walk has evaluated the move.
func (n moveNotes) weighed(move search.Move, delta float64) weighedMove {
	return weighedMove{move: move, vector: *n.walk.Tried(), delta: delta}
}

func (n moveNotes) itemsAreJobs() bool { return n.run.Problem.Items == n.run.Problem.N }

// describe gives a swap's places too where names do not tell items apart.
func (n moveNotes) describe(move search.Move) (text string, items []int) {
	text, items = n.walk.Describe(move)
	if move.Swap && !n.itemsAreJobs() {
		text += fmt.Sprintf(" in places %d and %d", move.From+1, move.To+1)
	}
	return text, items
}

// describeChange is the move with its Δ.
func (n moveNotes) describeChange(m weighedMove) (text string, items []int) {
	text, items = n.describe(m.move)
	return fmt.Sprintf("%s · %s %s", text, n.deltaName(), n.run.DeltaText(m.delta)), items
}

func (n moveNotes) deltaName() string {
	if n.run.Problem.HasOneSum() {
		return "Δ"
	}
	return "Δ score"
}

// itemName is short. An item of no job, which cuts the list or steers an operation, is a bar.
func (n moveNotes) itemName(item int) string {
	job, found := n.run.Problem.JobOf(item)
	switch {
	case !found:
		return "|"
	case n.run.Problem.Open:
		return fmt.Sprintf("%s.%d", n.run.JobName(job), n.run.Problem.Operations[item].Step+1)
	}
	return n.run.JobName(job)
}

func (n moveNotes) itemsCell(items ...int) working.Cell {
	if n.itemsAreJobs() {
		return n.run.JobsCell(items...)
	}
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = n.itemName(item)
	}
	return working.Text(strings.Join(names, " "))
}

// nameAt names the item at a place. Where a job has several items, it gives the place too.
func (n moveNotes) nameAt(place int) string {
	name := n.itemName(n.walk.Sequence[place])
	if !n.itemsAreJobs() {
		return fmt.Sprintf("%s at %d", name, place+1)
	}
	return name
}

// shortText is for a table.
func (n moveNotes) shortText(move search.Move) string {
	switch {
	case move.Swap:
		return fmt.Sprintf("swap %s, %s", n.nameAt(min(move.From, move.To)), n.nameAt(max(move.From, move.To)))
	case move.Followers > 0:
		return fmt.Sprintf("%s and %d more to place %d", n.nameAt(move.From), move.Followers, move.To+1)
	}
	return fmt.Sprintf("%s to place %d", n.nameAt(move.From), move.To+1)
}

func (n moveNotes) writesOrders() bool { return n.run.Problem.Items <= longestWrittenOrder }

// standing gives the walk's order, if that is short, and its value.
func (n moveNotes) standing() string {
	value := "value " + n.run.Describe(n.walk.Vector)
	if !n.writesOrders() {
		return value
	}
	return n.itemsCell(n.walk.Sequence...).Text + ", " + value
}

// table has a move's columns, then some others, and then the order that the move leads to.
func (n moveNotes) table(title string, others ...working.Column) working.Table {
	columns := []working.Column{working.Words("Move"), working.Numbers("Value"), working.Numbers(n.deltaName())}
	columns = append(columns, others...)
	if n.writesOrders() {
		columns = append(columns, working.Words("Order"))
	}
	note := "From " + n.standing() + "."
	if !n.run.Problem.HasOneSum() {
		note += " Moves are judged by one score, which weighs the objectives."
	}
	return working.Table{Title: title, Columns: columns, Note: note}
}

func (n moveNotes) row(m weighedMove, mark working.Mark, others ...string) working.Row {
	row := working.Row{Mark: mark}
	texts := []string{n.shortText(m.move), n.run.Describe(m.vector), n.run.DeltaText(m.delta)}
	for _, text := range append(texts, others...) {
		row.Cells = append(row.Cells, working.Text(text))
	}
	if n.writesOrders() {
		row.Cells = append(row.Cells, n.itemsCell(n.walk.Neighbour(m.move)...))
	}
	return row
}
