package flowshop

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Windows is large neighbourhood search, with the beam as its way to rebuild.
var Windows = &search.Method{
	ID:       "beam-lns",
	Name:     "Beam on windows",
	Family:   search.Hybrids,
	Supports: feature.FlowShop,
	About: "Keeps a flow shop's sequence but for a window of its jobs, orders those afresh by beam search, " +
		"and accepts as annealing does.",
	Source: `Shaw, "Using constraint programming and local search methods to solve vehicle routing problems", ` +
		`with the beam of Libralesso, Focke, Secardin and Jost`,
	Parameters: []*search.Parameter{windowSize, windowWidth, windowTemperature, rules.StartParameter},
	Gauges:     []*search.Gauge{acceptance},
	Batch:      200_000,
	Batched:    true,
	Cooperates: true,
	Operations: Beam.Operations,
	Suits:      hasWindows,
	Check: func(p *search.Problem, _ search.Values) error {
		if !hasWindows(p) {
			return errors.New("beam-lns takes a flow shop's Cmax alone, with times that add up to nine digits " +
				"at most: use ig or auto")
		}
		return nil
	},
	Search: func(run *search.Run) { RebuildWindows(run, start(run)) },
}

var (
	windowSize = &search.Parameter{
		Name: "window", Label: "window", Default: search.Auto, Min: 2, Max: 1000, Whole: true, Scale: search.Log,
		Help: "How many jobs a window holds on average. Sizes vary by half of this, up and down.",
	}
	windowWidth = &search.Parameter{
		Name: "width", Label: "width", Default: 400, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "The most partial schedules that the beam keeps at a level.",
	}
	windowTemperature = &search.Parameter{
		Name: "temperature", Label: "temp.", Default: 0.1, Min: 0.001, Max: 10, Scale: search.Log,
		Help: "As a share of an operation's mean time. The beam drops whatever would lose more than twice this.",
	}
)

func hasWindows(p *search.Problem) bool { return HasKernel(p) && p.Only(model.Makespan) }

// RebuildWindows searches from a sequence.
func RebuildWindows(run *search.Run, sequence []int) {
	p := run.Problem
	w := &windows{twoEnded: newTwoEnded(run)}
	current := &search.Solution{Sequence: sequence}
	run.Evaluate(current)
	run.Follow(current)
	run.Show(nil)
	var accepted search.Rate
	run.Watch(acceptance, accepted.Share)
	meanTime := float64(p.TotalWork()) / float64(p.N*p.M)

	for run.Step() {
		run.Adopt(current)
		from, to := w.drawWindow()
		heat := run.Float(windowTemperature) * meanTime
		limit := w.makespanOf(current) + 1 + int64(2*heat)
		candidate := &search.Solution{Sequence: w.rebuild(current.Sequence, from, to, limit)}
		accept := false
		if candidate.Sequence != nil {
			run.Evaluate(candidate)
			accept = run.Metropolis(float64(w.makespanOf(candidate)-w.makespanOf(current)), heat)
		}
		if run.Explaining() {
			w.explain(current, candidate, from, to, limit, accept)
		}
		if accepted.Add(accept) {
			current.Set(candidate)
		}
	}
}

type windows struct {
	*twoEnded
	list  beams.Shortlist
	trail beams.Trail
}

func (w *windows) makespanOf(s *search.Solution) int64 {
	return s.Vector[0] / w.run.Problem.Sums[0].Terms[0].Factor
}

// drawWindow gives places from one up to another. The ends of a sequence matter most, so it favours them.
func (w *windows) drawWindow() (from, to int) {
	const largest = 60
	jobs := w.run.Problem.N
	mean := w.run.IntOr(windowSize, min(jobs/2+1, largest))
	size := min(jobs, (mean+1)/2+w.run.Rand.IntN(mean))
	from = w.run.Rand.IntN(jobs-size/2+1) - size/4
	from = min(max(from, 0), jobs-size)
	return from, from + size
}

// rebuild gives the beam's best sequence that differs in the window only, or nil if it finds none below the limit.
func (w *windows) rebuild(sequence []int, from, to int, limit int64) []int {
	const variants = 100
	front, back := sequence[:from], sequence[to:]
	w.root(w.run.Rand.IntN(variants))
	w.limit = int32(min(limit, math.MaxInt32))
	w.fix(front, back)
	w.trail = w.trail[:0]
	w.list.Width = min(w.run.Int(windowWidth), int(beams.Widest(w.nodeBytes(), to-from, 2*w.run.Threads)))
	for depth := len(front) + len(back); depth < len(sequence); depth++ {
		w.list.Reset()
		w.branch(depth, &w.list)
		chosen := w.list.Best()
		if len(chosen) == 0 {
			return nil
		}
		w.trail.Record(chosen)
		w.grow(chosen)
	}
	innerFront, innerBack := w.trail.Ends(w.list.Leader())
	return slices.Concat(front, innerFront, innerBack, back)
}

func (w *windows) explain(current, candidate *search.Solution, from, to int, limit int64, accepted bool) {
	sum := w.run.Problem.Sums[0]
	outcome := "the beam finds no order below " + sum.Text(limit*sum.Terms[0].Factor)
	if candidate.Sequence != nil {
		outcome = fmt.Sprintf("%s against %s, %s",
			sum.Text(candidate.Vector[0]), sum.Text(current.Vector[0]), search.Verdict(accepted))
	}
	w.run.Explain(fmt.Sprintf("reorder places %d to %d: %s", from+1, to, outcome), current.Sequence[from:to]...)
}
