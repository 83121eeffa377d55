package worked

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// mostWorkingLines bounds the tables and graphs of all the steps together, to some thirty pages.
const mostWorkingLines = 1500

// mostRepeatedRows is how long a table grows before only its new rows are given.
const mostRepeatedRows = 12

// linesAroundTable are its title and its header.
const linesAroundTable = 2

// A stepLog is where a solution's steps come from.
type stepLog struct {
	steps    *engine.Snapshot
	noReplay error // why the steps that the log lacks could not be taken again
}

// blocks gives the steps of a run that has come so far.
func (l stepLog) blocks(now *engine.Snapshot) []document.Block {
	var steps []engine.Step
	for i := range min(l.steps.Steps(), mostSteps) {
		steps = append(steps, l.steps.Step(i))
	}
	blocks := []document.Block{l.extent(steps, now)}
	if slices.ContainsFunc(steps, hasMarks) {
		blocks = append(blocks, document.Textf("In a table, %s marks what the step chose or filled in, and %s what "+
			"it ruled out.", document.ChosenSign, document.RuledOutSign))
	}
	blocks = append(blocks, stepBlocks(now.Problem.Instance, steps)...)
	for _, step := range slices.Backward(steps) {
		if tree := working.Of(step).Tree; tree != nil {
			return append(blocks, treeBlocks(tree, step.Number)...)
		}
	}
	return blocks
}

// extent says how many of the run's steps are given.
func (l stepLog) extent(steps []engine.Step, now *engine.Snapshot) document.Paragraph {
	taken := "The run took " + words.Count(now.Iterations, "step")
	if now.State != engine.Done {
		taken = "So far the run has taken " + words.Count(now.Iterations, "step")
	}
	count := int64(len(steps))
	switch {
	case count == now.Iterations:
		return document.Textf("%s.", taken)
	case l.noReplay != nil:
		return document.Textf("%s, of which this gives %d. The others went by too fast to be explained, and cannot "+
			"be taken again: %s.", taken, count, l.noReplay)
	case count == 0:
		return document.Textf("%s, and this method explains none of its first %d. Rules, neh, bab, dp, tabu and "+
			"others do.", taken, min(now.Iterations, mostSteps))
	case steps[count-1].Number == count:
		return document.Textf("%s. Only the first %d are given.", taken, count)
	}
	return document.Textf("%s, of which this gives %d.", taken, count)
}

func hasMarks(step engine.Step) bool {
	return slices.ContainsFunc(working.Of(step).Tables, func(t working.Table) bool {
		return document.Table(t).HasMarks()
	})
}

// A stepWriter lays out steps, and does not repeat a formula, an unchanged graph, or the old rows of a growing table.
type stepWriter struct {
	in             *instances.Instance
	hasSpacedNames bool

	blocks []document.Block
	lines  int // of tables and graphs
	isCut  bool
	noted  map[string]bool
	tables []working.Table  // of the step before
	graph  document.Outline // the last one
}

func stepBlocks(in *instances.Instance, steps []engine.Step) []document.Block {
	w := stepWriter{in: in, noted: map[string]bool{}}
	w.hasSpacedNames = slices.ContainsFunc(in.Jobs, func(name string) bool { return strings.Contains(name, " ") })
	for i, step := range steps {
		if i == len(steps)-1 { // the last has the finished table, so it is always whole
			w.lines, w.isCut, w.tables = 0, false, nil
		}
		w.addStep(step)
	}
	return w.blocks
}

func (w *stepWriter) add(block document.Block) { w.blocks = append(w.blocks, block) }

func (w *stepWriter) addStep(step engine.Step) {
	work := working.Of(step)
	if w.lines > mostWorkingLines && !w.isCut && (work.Tables != nil || work.Graph != nil) {
		w.add(document.Textf("To keep this short, the steps from here to the last have no tables or graphs."))
		w.isCut = true
	}
	sentence := words.Sentence(strings.ReplaceAll(step.Text, " · ", "; "))
	w.add(document.Paragraph{Lead: fmt.Sprintf("Step %d.", step.Number), Text: sentence})
	if w.isCut {
		return
	}
	for _, table := range work.Tables {
		w.addTable(table)
	}
	w.tables = work.Tables
	if work.Graph != nil {
		w.addGraph(work.Graph)
	}
}

func (w *stepWriter) addTable(table working.Table) {
	note := table.Note
	if w.noted[note] {
		table.Note = ""
	}
	w.noted[note] = true
	if old := w.oldRows(table); old > mostRepeatedRows {
		table.Rows, table.Before = table.Rows[old:], table.Before+old
	}
	w.add(document.Table(w.withCommas(table)))
	w.lines += linesAroundTable + len(table.Rows)
}

// oldRows counts the rows of the step before's table, if this one only adds to them.
func (w *stepWriter) oldRows(table working.Table) int {
	isAsBefore := func(before, now working.Row) bool {
		sameText := func(a, b working.Cell) bool { return a.Text == b.Text }
		return now.Mark == working.Unmarked && slices.EqualFunc(before.Cells, now.Cells, sameText)
	}
	for _, before := range w.tables {
		old := len(before.Rows)
		if before.Title == table.Title && old < len(table.Rows) &&
			slices.EqualFunc(before.Rows, table.Rows[:old], isAsBefore) {
			return old
		}
	}
	return 0
}

// withCommas parts names that have spaces of their own, which the screen tells apart by colour.
func (w *stepWriter) withCommas(table working.Table) working.Table {
	if !w.hasSpacedNames {
		return table
	}
	table.Rows = slices.Clone(table.Rows)
	for r := range table.Rows {
		cells := slices.Clone(table.Rows[r].Cells)
		for c, cell := range cells {
			var names []string
			for _, job := range cell.Jobs {
				names = append(names, w.in.Jobs[job])
			}
			if cell.Text == strings.Join(names, " ") {
				cells[c].Text = strings.Join(names, ", ")
			}
		}
		table.Rows[r].Cells = cells
	}
	return table
}

func (w *stepWriter) addGraph(graph *working.Graph) {
	outline := graphOutline(w.in, graph)
	if slices.Equal(outline, w.graph) {
		w.add(document.Textf("The graph is as before."))
		return
	}
	w.graph = outline
	w.add(outline)
	w.lines += len(outline) + len(graph.Operations)/operationsPerLine
}
