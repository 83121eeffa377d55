package bound

import (
	"slices"
	"sync"

	"github.com/schedtui/schedtui/engine/internal/heap"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// A machine is one stage of the shop seen alone: each job has a time on it, and a tail after it.
type machine struct {
	p, tail []int64

	// The rules' orders, sorted when first needed.
	shortestFirst, smithOrder, byDeparture, byDue, byArrival func() []int
	arrival                                                  []int64
}

func newMachine(shop *model.Shop, k int) *machine {
	m := &machine{p: make([]int64, shop.N), tail: make([]int64, shop.N), arrival: slices.Clone(shop.Release)}
	for job := range shop.N {
		for _, p := range shop.Times(job)[k+1:] {
			m.tail[job] += p
		}
		m.p[job] = shop.Times(job)[k]
		m.arrival[job] += shop.Work[job] - m.tail[job] - m.p[job]
	}
	m.shortestFirst = lazyOrder(shop, func(job int) int64 { return m.p[job] })
	m.byDeparture = lazyOrder(shop, func(job int) int64 { return shop.Due[job] - m.tail[job] })
	m.byDue = lazyOrder(shop, func(job int) int64 { return shop.Due[job] })
	m.byArrival = lazyOrder(shop, func(job int) int64 { return m.arrival[job] })
	m.smithOrder = sync.OnceValue(func() []int {
		weight := shop.Weights[model.C]
		return shop.Order(func(a, b int) int { return model.CompareRatios(m.p[a], weight[a], m.p[b], weight[b]) })
	})
	return m
}

func lazyOrder(shop *model.Shop, key func(job int) int64) func() []int {
	return sync.OnceValue(func() []int { return shop.OrderBy(key) })
}

// onBusiest runs the free jobs on the busiest machine in an order, and yields each with its end there.
func (b *Bounder) onBusiest(order []int) func(yield func(job int, end int64) bool) {
	return b.inOrder(order, b.start, b.busiest.p)
}

func (b *Bounder) inOrder(order []int, now int64, times []int64) func(yield func(job int, end int64) bool) {
	return func(yield func(int, int64) bool) {
		for _, job := range order {
			if !b.placed[job] {
				now += times[job]
				if !yield(job, now) {
					return
				}
			}
		}
	}
}

// releasedMakespan: first come, first served ends a machine's work soonest.
func (b *Bounder) releasedMakespan() int64 {
	m := b.busiest
	now := b.start
	tail := b.makespan
	for job := range b.onBusiest(m.byArrival()) {
		now = max(now, m.arrival[job]) + m.p[job]
		tail = min(tail, m.tail[job])
	}
	return now + tail
}

// completions: SPT minimises their total, and Smith's ratio their weighted total.
func (b *Bounder) completions(measure model.Measure, order []int, weights []int64) (total int64) {
	for job, end := range b.onBusiest(order) {
		end += b.busiest.tail[job]
		if measure == model.F {
			end -= b.Release[job]
		}
		if weights != nil {
			end *= weights[job]
		}
		total += end
	}
	return total
}

// lmax: EDD minimises the maximum lateness.
func (b *Bounder) lmax() int64 {
	if len(b.free) == b.N && b.Features.Has(feature.OneMachine|feature.ReleaseDates) {
		return b.preemptiveLmax()
	}
	lmax := b.alone[b.free[0]] - b.Due[b.free[0]]
	for job, end := range b.onBusiest(b.busiest.byDeparture()) {
		lmax = max(lmax, max(end+b.busiest.tail[job], b.alone[job])-b.Due[job])
	}
	return lmax
}

// preemptiveLmax is Jackson's bound on all the jobs of one machine. It sorts them, so only the root gets it.
func (b *Bounder) preemptiveLmax() int64 {
	tasks := make([]Task, b.N)
	for job := range tasks {
		tasks[job] = Task{Head: b.Release[job], Time: b.P[job], Tail: -b.Due[job]}
	}
	return new(Jackson).Delivery(tasks)
}

// tardiness: the k-th job ends no sooner than under SPT, and at best has the k-th earliest due date.
func (b *Bounder) tardiness() (total int64) {
	ends := b.scratch[:0]
	for _, end := range b.onBusiest(b.busiest.shortestFirst()) {
		ends = append(ends, end)
	}
	b.scratch = ends
	for job := range b.onBusiest(b.busiest.byDeparture()) {
		total += max(0, ends[0]+b.busiest.tail[job]-b.Due[job])
		ends = ends[1:]
	}
	return total
}

// lateJobs: Moore and Hodgson's rule minimises their number.
func (b *Bounder) lateJobs() (late int64) {
	onTime := heap.Heap[int64]{Items: b.scratch[:0], Before: func(p, q int64) bool { return p > q }}
	dropped := int64(0)
	for job, end := range b.onBusiest(b.busiest.byDeparture()) {
		onTime.Push(b.busiest.p[job])
		if end-dropped+b.busiest.tail[job] > b.Due[job] {
			dropped += onTime.Pop()
			late++
		}
	}
	b.scratch = onTime.Items
	return late
}

// lateWorkTotal: with preemption it is EDD's maximum tardiness, after Potts and Van Wassenhove,
// "Single machine scheduling to minimize total late work".
func (b *Bounder) lateWorkTotal() (work int64) {
	for job, end := range b.onBusiest(b.busiest.byDue()) {
		work = max(work, end-max(b.Due[job], b.start))
	}
	return work
}

// vmax: some job has to be last.
func (b *Bounder) vmax() (vmax int64) {
	last := b.makespan
	for _, job := range b.free {
		vmax = max(vmax, b.lateWork[job])
		last = min(last, b.Times(job)[b.M-1], max(b.makespan-b.Due[job], 0))
	}
	return max(vmax, last)
}
