package flowshop

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// twoEnded is a layer for the makespan. Each node grows at whichever end leaves it fewer children.
type twoEnded struct {
	run *search.Run
	*kernel.Brancher
	stages, nextStages beams.Rows[kernel.Stage]
	free, nextFree     beams.Rows[uint64]
	limit              int32 // that a child must beat, or zero for the best makespan so far
	variant            int
	guide              kernel.Guide
}

func newTwoEnded(run *search.Run) *twoEnded {
	return &twoEnded{run: run, Brancher: kernel.Chosen().NewBrancher(run.Problem.Shop)}
}

func (l *twoEnded) nodeBytes() int { return 24*l.M + 8*l.Words }

func (l *twoEnded) root(variant int) {
	l.variant = variant
	l.stages.Resize(1, l.M)
	l.free.Resize(1, l.Words)
	l.Root(l.stages.Of(0), l.free.Of(0))
}

// fix gives the root a prefix and a suffix.
func (l *twoEnded) fix(front, back []int) {
	stages, free := l.stages.Of(0), kernel.Jobs(l.free.Of(0))
	place := func(job, end int) {
		l.run.Count(0, 4*l.M)
		l.Place(stages, stages, job, end)
		free.Flip(job)
	}
	for _, job := range front {
		place(job, 0)
	}
	for _, job := range slices.Backward(back) {
		place(job, 1)
	}
}

// makespanLimit is the best makespan so far, which a child must beat.
func makespanLimit(run *search.Run) int32 {
	return int32(min(run.Best()[0]/run.Problem.Sums[0].Terms[0].Factor, math.MaxInt32))
}

// setGuide minds idle time most while bounds say little: early, and with few jobs for each machine. Later it steers
// away from bounds near the limit. Its factors were tuned on generated instances.
func (l *twoEnded) setGuide(depth int) {
	n := float64(l.run.Problem.N)
	m := float64(l.M)
	limit := cmp.Or(l.limit, makespanLimit(l.run))
	idle := math.Sqrt(1-float64(depth+1)/n) * 130 * m * m / n * l.run.Float(idleWeight) * variation(l.variant)
	l.guide = kernel.Guide{PerIdle: float32(idle), PerGap: float32(limit), Limit: limit}
	if depth+1 == l.run.Problem.N {
		l.guide = kernel.Guide{PerBound: 1, Limit: limit}
	}
}

// variation scales a weight differently for each variant: 1, then ever other factors between a half and two.
func variation(variant int) float64 {
	return math.Exp2(2*math.Mod(0.5+float64(float64(variant)*math.Phi), 1) - 1)
}

func (l *twoEnded) branch(depth int, to *beams.Shortlist) {
	l.setGuide(depth)
	g, n := &l.guide, l.run.Problem.N
	for node := range l.stages.Count() {
		l.run.Count(2*(n-depth), 100+n*l.M/2)
		stages := l.stages.Of(node)
		l.Bound(stages, l.free.Of(node), g.Limit)
		end := depth ^ l.variant&1 // the guide needs a job at each end
		if depth >= 2 {
			end = l.Narrower()
		}
		if l.Alive[end].Count() == 0 {
			continue
		}
		g.OtherIdle, g.Cutoff = 0, to.Cutoff
		for k := range stages {
			other := &stages[k][end^1]
			g.OtherIdle += float32(other.Time-other.Placed) / float32(max(other.Time, 1))
		}
		l.Rate(stages, end, g)
		for job := range l.Alive[end].All {
			to.Add(l.Guides[job], node, beams.Encode(job, end))
		}
	}
}

func (l *twoEnded) grow(chosen []beams.Child) {
	l.nextStages.Resize(len(chosen), l.M)
	l.nextFree.Resize(len(chosen), l.Words)
	for node, c := range chosen {
		job, end := beams.Decode(c.Move)
		free := kernel.Jobs(l.nextFree.Of(node))
		l.run.Count(0, 4*l.M)
		l.Place(l.nextStages.Of(node), l.stages.Of(int(c.Parent)), job, end)
		copy(free, l.free.Of(int(c.Parent)))
		free.Flip(job)
	}
	l.stages, l.nextStages = l.nextStages, l.stages
	l.free, l.nextFree = l.nextFree, l.free
}
