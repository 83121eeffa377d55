package exact

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A lineBranching grows one job order under a workshop's constraints. A job's first operation stands for the job.
type lineBranching struct {
	*evaluate.LinePartial
	bounder *bound.LineBounder
	ready   []*model.Alternative
}

func newLineBranching(problem *model.Problem) *lineBranching {
	return &lineBranching{LinePartial: evaluate.NewLinePartial(problem), bounder: bound.NewLineBounder(problem)}
}

func (b *lineBranching) next(turn) []*model.Alternative {
	b.ready = b.ready[:0]
	for job := range b.Line.N {
		if b.Line.MayFollow(job) {
			b.ready = append(b.ready, &b.Line.Route(job)[0].Alternatives[0])
		}
	}
	return b.ready
}

func (b *lineBranching) Place(a *model.Alternative) { b.LinePartial.Place(a.Job) }

func (b *lineBranching) Complete() bool { return len(b.Line.Jobs) == b.Line.N }

// Start only breaks ties, so it may leave out the rule for waiting.
func (b *lineBranching) Start(a *model.Alternative) int64 { return b.Partial.Start(a) }

// turnOf holds no job back, as each order is reached in only one way.
func (b *lineBranching) turnOf(*model.Alternative) turn { return turn{} }

func (b *lineBranching) bound(turn) model.Vector { return b.bounder.After(b.LinePartial) }

func (b *lineBranching) entry(a *model.Alternative) int { return a.Job }

func (b *lineBranching) sequence() []int { return slices.Clone(b.Line.Jobs) }

// newStates returns nil where the jobs that follow can change what a prefix costs.
func (b *lineBranching) newStates(run *search.Run) *states {
	if bound.WaitingCanPay(run.Problem.Problem) {
		return nil
	}
	machines := make([][]int, b.Line.M)
	for machine := range machines {
		machines[machine] = []int{machine}
	}
	return newStates(run, b.Partial, machines, timing{soonerIsBetter: run.Problem.IsRegular()})
}
