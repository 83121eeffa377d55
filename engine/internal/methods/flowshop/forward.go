package flowshop

import (
	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// forward is a layer for the total completion time, which grows only at the front.
type forward struct {
	run *search.Run
	*kernel.Brancher
	now, next struct {
		front  beams.Rows[int32]
		free   beams.Rows[uint64]
		totals beams.Rows[totals]
	}
	variant         int
	perIdle, shares []float32
	guide           kernel.ForwardGuide
}

// totals are a prefix's completion times, and its idle time by each machine's share.
type totals struct {
	completion int64
	idle       float32
}

func newForward(run *search.Run) *forward {
	m := run.Problem.M
	l := &forward{run: run, Brancher: kernel.Chosen().NewBrancher(run.Problem.Shop), perIdle: make([]float32, m)}
	for k := range m { // idle time counts a little more on the early machines, as tuned on generated instances
		l.shares = append(l.shares, float32(1+0.25*(1-2*float64(k)/float64(m-1))))
	}
	return l
}

func (l *forward) nodeBytes() int { return 4*l.M + 8*l.Words + 16 }

func (l *forward) root(variant int) {
	l.variant = variant
	l.now.front.Resize(1, l.M)
	l.now.free.Resize(1, l.Words)
	l.now.totals.Resize(1, 1)
	clear(l.now.front.Values)
	clear(l.now.totals.Values)
	l.Root(make([]kernel.Stage, l.M), l.now.free.Of(0))
}

// branch rates a prefix by its total so far, and by its idle time, which delays each job still to come.
func (l *forward) branch(depth int, to *beams.Shortlist) {
	n, g := l.run.Problem.N, &l.guide
	perIdle := float32(float64(n-depth-1) / float64(l.M) * l.run.Float(idleWeight) * variation(l.variant) * 1.1)
	for k, share := range l.shares {
		l.perIdle[k] = share * perIdle
	}
	base := l.now.totals.Values[0].completion // so that a float32 holds the differences exactly
	for node, t := range l.now.totals.Values {
		l.run.Count(n-depth, 50+n*l.M/8)
		*g = kernel.ForwardGuide{
			Base: float32(t.completion-base) + float32(t.idle*perIdle), PerCompletion: 1, Cutoff: to.Cutoff,
		}
		l.RateForward(l.now.front.Of(node), l.now.free.Of(node), l.perIdle, g)
		for job := range l.Alive[0].All {
			to.Add(l.Guides[job], node, int32(job))
		}
	}
}

func (l *forward) grow(chosen []beams.Child) {
	l.next.front.Resize(len(chosen), l.M)
	l.next.free.Resize(len(chosen), l.Words)
	l.next.totals.Resize(len(chosen), 1)
	for node, c := range chosen {
		l.run.Count(0, 4*l.M)
		before := l.now.front.Of(int(c.Parent))
		front := l.next.front.Of(node)
		t := l.now.totals.Values[c.Parent]
		end := int32(0)
		for k, p := range l.Times(int(c.Move)) {
			start := max(end, before[k])
			t.idle += float32(float32(start-before[k]) * l.shares[k])
			end = start + p
			front[k] = end
		}
		t.completion += int64(end)
		l.next.totals.Values[node] = t
		copy(l.next.free.Of(node), l.now.free.Of(int(c.Parent)))
		kernel.Jobs(l.next.free.Of(node)).Flip(int(c.Move))
	}
	l.now, l.next = l.next, l.now
}
