package search

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/internal/working"
)

// An Explanation is a method's account of a step.
type Explanation struct {
	Number  int64 // from 1
	Text    string
	Jobs    []int
	Working working.Working
	shown   []int
}

// Explaining reports whether anyone will read this step, so that Explain is worth its cost. What a method does for an
// explanation must leave the search as it is: it draws no random number, and counts no evaluation.
func (r *Run) Explaining() bool { return r.explaining }

// Explain gives an account of the step, with the items that it moved. A later one in the same step replaces it.
func (r *Run) Explain(text string, items ...int) {
	step := r.explanation()
	step.Text = text
	step.Jobs = r.Problem.jobsOf(items)
}

// Unexplained runs a part of a step that is not to explain itself.
func (r *Run) Unexplained(part func()) {
	was := r.explaining
	defer func() { r.explaining = was }()
	r.explaining = false
	part()
}

// ShowTables, ShowTree and ShowGraph put the working beside the step's explanation.
func (r *Run) ShowTables(tables ...working.Table) { r.explanation().Working.Tables = tables }
func (r *Run) ShowTree(tree *working.Tree)        { r.explanation().Working.Tree = tree }
func (r *Run) ShowGraph(graph *working.Graph)     { r.explanation().Working.Graph = graph }

// ShowSequence puts a sequence on the chart for this step, for a method that follows none. It may be partial.
func (r *Run) ShowSequence(sequence []int) { r.explanation().shown = sequence }

// shownSequence gives a copy of the step's sequence or the working one, or nil.
func (r *Run) shownSequence() []int {
	if r.lastStep.shown == nil && r.current != nil {
		return slices.Clone(r.current.Sequence)
	}
	return r.lastStep.shown
}

// explanation gives that of the step under way, which is logged when the step is over.
func (r *Run) explanation() *Explanation {
	if !r.unlogged {
		r.lastStep = Explanation{Number: r.spent.Steps}
		r.unlogged = true
		r.forceCheckpoint()
	}
	return &r.lastStep
}

// Name gives an item's name, for an explanation.
func (r *Run) Name(item int) string { return r.Problem.decoder.Name(item, r.plan.Names) }

// JobName gives a job's name, for an explanation.
func (r *Run) JobName(job int) string { return r.plan.Names[job] }

// MachineName gives a machine's name, for an explanation.
func (r *Run) MachineName(machine int) string { return r.plan.MachineNames[machine] }

// JobsCell names some jobs in a table. A long list gives only its two ends.
func (r *Run) JobsCell(jobs ...int) working.Cell {
	const most, end = 24, 3
	if len(jobs) > most {
		first, last := r.JobsCell(jobs[:end]...), r.JobsCell(jobs[len(jobs)-end:]...)
		return working.Text(fmt.Sprintf("%s … %s", first.Text, last.Text))
	}
	names := make([]string, len(jobs))
	for i, job := range jobs {
		names[i] = r.JobName(job)
	}
	return working.Cell{Text: strings.Join(names, " "), Jobs: slices.Clone(jobs)}
}

// Describe puts a move into words, before it is made, and lists the items that it moves.
func (w *Walk) Describe(move Move) (text string, items []int) {
	item := w.Sequence[move.From]
	other := w.Sequence[move.To]
	if move.Swap {
		return fmt.Sprintf("swap %s and %s", w.run.Name(item), w.run.Name(other)), []int{item, other}
	}
	if move.Followers > 0 {
		block := slices.Clone(w.Sequence[move.From:][:move.Length()])
		return fmt.Sprintf("move the block of %d that %s leads from place %d to %d",
			len(block), w.run.Name(item), move.From+1, move.To+1), block
	}
	return fmt.Sprintf("move %s from place %d to %d", w.run.Name(item), move.From+1, move.To+1), []int{item}
}
