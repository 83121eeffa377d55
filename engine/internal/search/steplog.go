package search

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// A LoggedStep is an explained step, with what the run had when it was over. It never changes.
type LoggedStep struct {
	Explanation
	Spent   Effort
	Current []int // nil if the method follows no schedule
	Best    []int // nil until one is found
	Bound   model.Vector

	version int // of Best
	bytes   int
}

// A StepRange holds the steps from First to Last, which count from 1.
type StepRange struct{ First, Last int64 }

// Past either limit, the log forgets its oldest quarter.
const mostLoggedSteps, mostLoggedBytes = 2000, 24 << 20

// The step log is only ever appended to or replaced, so frames share it without copying.
type stepLog struct {
	explaining  bool
	lastStep    Explanation
	unlogged    bool // lastStep is of the step under way
	logged      []*LoggedStep
	loggedBytes int
	tree        *TreeRecorder // if it has recorded the step under way
}

// decideExplaining comes before each step that passes a checkpoint.
func (r *Run) decideExplaining(isSlow bool) {
	next := r.spent.Steps + 1
	isAskedFor := r.explained.First <= next && next <= r.explained.Last
	r.explaining = isSlow || isAskedFor
	if !r.explaining {
		r.lastStep = Explanation{}
	}
	if isAskedFor {
		r.forceCheckpoint()
	} else if next < r.explained.First {
		r.nextCheckpoint.Steps = min(r.nextCheckpoint.Steps, r.explained.First-1)
	}
}

// logStep keeps the explanation of the step that has just ended, if it has one.
func (r *Run) logStep() {
	if r.tree != nil {
		r.tree.finishStep()
	}
	isNew := r.unlogged
	r.unlogged = false
	if !isNew || !r.plan.Watched {
		return
	}
	step := &LoggedStep{Explanation: r.lastStep, Spent: r.teamSpent(), Bound: r.bound, version: r.version}
	step.Current = r.shownSequence()
	entries := len(step.Current)
	if last := len(r.logged) - 1; last >= 0 && r.logged[last].version == r.version {
		step.Best = r.logged[last].Best
	} else if r.found {
		step.Best = slices.Clone(r.best.Sequence)
		entries += len(step.Best)
	}
	step.bytes = 8*entries + len(step.Text) + step.Working.Bytes()
	r.logged = append(r.logged, step)
	r.loggedBytes += step.bytes
	if len(r.logged) > mostLoggedSteps || r.loggedBytes > mostLoggedBytes {
		r.forgetSteps(max(len(r.logged)/4, min(1, len(r.logged)-1)))
	}
}

func (r *Run) forgetSteps(count int) {
	for _, step := range r.logged[:count] {
		r.loggedBytes -= step.bytes
	}
	r.logged = slices.Clone(r.logged[count:])
}
