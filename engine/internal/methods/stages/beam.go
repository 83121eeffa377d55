package stages

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// build runs ever wider passes of a beam search, which places jobs at the front and the back in turn.
func (t *twoWay) build() {
	const growth = 8
	run := t.run
	l := newLayer(run, t.meanTime)
	widest := beams.Widest(l.nodeBytes(), run.Problem.N, 4*run.Threads)
	width := 1.0
	run.Watch(widthGauge, func() float64 { return math.Floor(width) })
	for run.HasBudget() {
		began := run.Progress()
		t.pass(l, int(width))
		next := min(beams.NextWidth(width, growth, began, run.Progress()), widest)
		if int(next) <= int(width) {
			return
		}
		width = next
	}
}

// pass takes one step a level. Odd threads begin at the back, and so search differently.
func (t *twoWay) pass(l *layer, width int) {
	const slowToWatch = 500
	run := t.run
	list := beams.Shortlist{Width: width}
	var trail beams.Trail
	l.root()
	for depth := range run.Problem.N {
		if !run.Step() {
			return
		}
		list.Reset()
		l.branch(depth, (depth+run.Thread)%2, &list)
		chosen := list.Best()
		run.Count(0, 100*len(chosen))
		slices.SortStableFunc(chosen, beams.ByGuide)
		trail.Record(chosen)
		l.grow(chosen)
		if depth+1 == run.Problem.N {
			t.takeBestOf(l, trail)
		} else if run.Paced() || run.Explaining() || width >= slowToWatch && run.Displayed() {
			t.followEnds(l, trail)
			if run.Explaining() {
				t.explainLevel(width, trail)
			}
		}
	}
}

// followEnds puts the jobs that the best node has placed on the screen.
func (t *twoWay) followEnds(l *layer, trail beams.Trail) {
	front, back := trail.Ends(0)
	l.join(t.candidate, front, back)
	free := l.now.free.Of(0)
	isFree := func(alternative int) bool {
		job := t.run.Problem.Alternatives[alternative].Job
		return free[job/64]>>(job%64)&1 == 1
	}
	placed := slices.DeleteFunc(t.candidate.alternatives(), isFree)
	t.run.Follow(&search.Solution{Sequence: evaluate.Listed(placed)})
}

// takeBestOf closes the gaps where the two ends meet, in the first schedules of a whole pass.
func (t *twoWay) takeBestOf(l *layer, trail beams.Trail) {
	const mostJoined = 64
	count := min(1+len(trail[len(trail)-1])/4, mostJoined)
	before := t.current.makespan
	for node := range count {
		front, back := trail.Ends(node)
		l.join(t.candidate, front, back)
		t.candidate.closeGaps()
		if t.candidate.makespan < t.current.makespan {
			t.current, t.candidate = t.candidate, t.current
		}
	}
	t.show(t.current)
	if t.run.Explaining() {
		t.explainPass(count, before)
	}
}
