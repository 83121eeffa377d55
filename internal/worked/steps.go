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

func stepBlocks(in *instances.Instance, steps []engine.Step) (blocks []document.Block) {
	lines, isCut := 0, false
	for _, step := range steps {
		work := working.Of(step)
		if lines > mostWorkingLines && !isCut && (work.Tables != nil || work.Graph != nil) {
			blocks = append(blocks, document.Textf("To keep this short, the steps from here on have no tables or graphs."))
			isCut = true
		}
		sentence := words.Sentence(strings.ReplaceAll(step.Text, " · ", "; "))
		blocks = append(blocks, document.Paragraph{Lead: fmt.Sprintf("Step %d.", step.Number), Text: sentence})
		if isCut {
			continue
		}
		for _, table := range work.Tables {
			blocks = append(blocks, document.Table(table))
			lines += len(table.Rows)
		}
		if work.Graph != nil {
			blocks = append(blocks, graphOutline(in, work.Graph))
			lines += len(in.Machines) + len(work.Graph.Operations)/operationsPerLine
		}
	}
	return blocks
}
