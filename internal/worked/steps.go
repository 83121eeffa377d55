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

// A stepWriter lays out steps, and does not repeat a formula or an unchanged graph.
type stepWriter struct {
	in     *instances.Instance
	blocks []document.Block
	lines  int // of tables and graphs
	isCut  bool
	noted  map[string]bool
	graph  document.Outline // the last one
}

func stepBlocks(in *instances.Instance, steps []engine.Step) []document.Block {
	w := stepWriter{in: in, noted: map[string]bool{}}
	for _, step := range steps {
		w.addStep(step)
	}
	return w.blocks
}

func (w *stepWriter) add(block document.Block) { w.blocks = append(w.blocks, block) }

func (w *stepWriter) addStep(step engine.Step) {
	work := working.Of(step)
	if w.lines > mostWorkingLines && !w.isCut && (work.Tables != nil || work.Graph != nil) {
		w.add(document.Textf("To keep this short, the steps from here on have no tables or graphs."))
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
	w.add(document.Table(table))
	w.lines += linesAroundTable + len(table.Rows)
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
