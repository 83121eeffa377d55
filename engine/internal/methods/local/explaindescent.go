package local

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// descentNotes keep the moves of this pass from the present order, as far as their steps were explained.
type descentNotes struct {
	moveNotes
	rows     []working.Row
	tried    int   // of which the rows are the last
	lastStep int64 // that was explained
}

// explain comes before the move is made, after so many that failed.
func (n *descentNotes) explain(move search.Move, delta float64, failures int) {
	if failures == 0 || n.run.StepCount() != n.lastStep+1 {
		n.rows = nil
	}
	n.tried, n.lastStep = failures+1, n.run.StepCount()
	weighed := n.weighed(move, delta)
	verdict, mark := "rejected, as it gains nothing", working.Unmarked
	if delta < 0 {
		verdict, mark = "accepted: the first gain is taken", working.Chosen
	}
	text, items := n.describeChange(weighed)
	n.run.Explain(text+" · "+verdict, items...)

	n.rows = append(n.rows[max(0, len(n.rows)+1-working.MostRows):], n.row(weighed, mark))
	table := n.table("Moves tried from this order, in this pass")
	table.Rows, table.Before = slices.Clone(n.rows), n.tried-len(n.rows)
	n.run.ShowTables(table)
}

func (n *descentNotes) explainLocalOptimum() {
	n.run.ExplainFurther(fmt.Sprintf("a whole pass of %s found no gain: a local optimum, %s",
		words.Count(n.tried, "move"), n.standing()))
}

func (n *descentNotes) explainRestart() {
	n.run.ExplainFurther("the search starts again from a random order, " + n.standing())
}
