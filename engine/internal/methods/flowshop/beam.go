package flowshop

import (
	"runtime"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Beam is iterative beam search.
var Beam = &search.Method{
	ID:       "beam",
	Revision: 3,
	Name:     "Iterative beam search",
	Family:   search.Hybrids,
	Supports: feature.JobOrder | feature.Setups | feature.Blocking,
	About:    "Builds many schedules a job at a time, keeps the most promising, and starts over with a wider beam.",
	Source: `Libralesso, Focke, Secardin and Jost, ` +
		`"Iterative beam search algorithms for the permutation flowshop"; for blocking and set-ups, ` +
		`McCormick, Pinedo, Shenker and Wolf, "Sequencing in an assembly line with blocking to minimize cycle time"`,
	Parameters:   []*search.Parameter{growth, idleWeight, rules.StartParameter},
	Gauges:       []*search.Gauge{widthGauge, depthGauge},
	Batch:        5000,
	Batched:      true,
	IgnoresScore: true,
	Operations: func(p *search.Problem) float64 {
		if HasKernel(p) {
			return 2 + float64(p.M)/4
		}
		if evaluate.HasProfiles(p.Problem) {
			return float64(4 + p.M)
		}
		return float64(p.N * (3*p.M + 10))
	},
	Suits: func(p *search.Problem) bool { return HasKernel(p) || evaluate.HasProfiles(p.Problem) },
	Check: checkConstraints,
	Search: func(run *search.Run) {
		rules.EvaluateChosenStart(run)
		rules.Quick(run)
		Widen(run, 0)
	},
}

var (
	growth = &search.Parameter{
		Name: "growth", Label: "growth", Default: 2, Min: 1.1, Max: 10,
		Help: "Each pass is this much wider than the last. The final one is sized to end with the budget.",
	}
	idleWeight = &search.Parameter{
		Name: "idle-weight", Label: "idle", Default: 1, Min: 0.01, Max: 100, Scale: search.Log,
		Help: "How much the guide minds idle time, against the bound, as a multiple of the tuned weight.",
	}
	widthGauge = &search.Gauge{Name: "width", Help: "The most partial schedules kept at a level."}
	depthGauge = &search.Gauge{Name: "depth", Help: "The jobs placed in this pass."}
)

var totalCompletion, totalFlow = model.Criterion{Aggregate: model.Total, Measure: model.C}, model.Criterion{
	Aggregate: model.Total, Measure: model.F,
}

// HasKernel reports whether the beam has a fast form for the problem.
func HasKernel(p *search.Problem) bool {
	hasGuide := p.Only(model.Makespan) || p.Only(totalCompletion) || p.Only(totalFlow)
	return p.Features.Within(feature.FlowShop) && hasGuide && kernel.Fits(p.Shop)
}

// A layer is the partial schedules that have placed the same number of jobs.
type layer interface {
	// root starts a pass with the empty schedule. Each variant has its own guide.
	root(variant int)
	// branch offers each node's children.
	branch(depth int, to *beams.Shortlist)
	// grow replaces the nodes with the chosen children.
	grow(chosen []beams.Child)
	nodeBytes() int
}

// Widen runs ever wider passes until the stage is over, or one drops nothing and so proves the best.
// Threads that give different variants search differently.
func Widen(run *search.Run, variant int) {
	b := &beam{run: run, layer: newLayer(run)}
	run.Watch(widthGauge, func() float64 { return float64(b.list.Width) })
	run.Watch(depthGauge, func() float64 { return float64(len(b.trail)) })
	run.Follow(&b.shown)
	run.Show(nil)
	widest := beams.Widest(b.nodeBytes(), run.Problem.N, run.Threads)

	if fitting, ok := b.layer.(*profileFitting); ok {
		fitting.train(b)
	}
	for width := 1.0; run.HasBudget(); {
		began := run.Progress()
		if finished := b.pass(int(width), variant); finished && !b.list.Dropped {
			run.Prove()
			return
		}
		next := min(beams.NextWidth(width, run.Float(growth), began, run.Progress()), widest)
		if next <= width {
			variant += 2 // no wider, so differently
		}
		width = next
		if width > widest/4 {
			runtime.GC() // or the narrower passes' memory would lie idle beside this one's
		}
	}
}

func newLayer(run *search.Run) layer {
	switch {
	case evaluate.HasProfiles(run.Problem.Problem):
		return newProfileFitting(run)
	case !HasKernel(run.Problem):
		return newBoundedLayer(run)
	case run.Problem.Only(model.Makespan):
		return newTwoEnded(run)
	}
	return newForward(run)
}

type beam struct {
	run *search.Run
	layer
	list  beams.Shortlist
	trail beams.Trail
	shown search.Solution
}

// pass takes one step a level, and reports whether it reached the end.
func (b *beam) pass(width, variant int) bool {
	b.root(variant)
	b.trail = b.trail[:0]
	b.list.Width = width
	b.list.Dropped = false
	for depth := range b.run.Problem.N {
		if !b.run.Step() {
			return false
		}
		b.list.Reset()
		b.branch(depth, &b.list)
		chosen := b.list.Best()
		if b.run.Explaining() {
			b.explain(chosen)
		}
		if len(chosen) == 0 {
			return true
		}
		b.trail.Record(chosen)
		b.grow(chosen)
		if b.run.Displayed() {
			b.shown.Sequence = b.sequence(0)[:min(depth+1, b.run.Problem.N-1)]
		}
	}
	// With a kernel, the guide of a whole schedule is its value, but rounded. So a proof must evaluate them all.
	const mostEvaluated = 64
	last := b.list.Children
	if HasKernel(b.run.Problem) && b.list.Dropped {
		slices.SortStableFunc(last, beams.ByGuide)
		b.trail = b.trail[:len(b.trail)-1]
		last = last[:min(len(last), mostEvaluated)]
		b.trail.Record(last)
	}
	for node := range last {
		b.run.Evaluate(&search.Solution{Sequence: b.sequence(node)})
	}
	return true
}

// sequence follows a node of the last level back to the root: its prefix, then its suffix.
func (b *beam) sequence(node int) []int {
	front, back := b.trail.Ends(node)
	return append(front, back...)
}
