package jobshop

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// A denseBuilder dispatches an open shop in which an operation has one alternative, with the same number.
// Jobs and machines are alike to it: each is a resource, and an operation takes two.
type denseBuilder struct {
	*model.Shop
	random *rand.Rand
	target int64
	noise  int64 // the most that is added to a priority: half a resource's mean load

	order   []int
	overrun int64 // past the target, summed over the resources, if none of them waits again

	ends []int64 // by operation: unplaced until it is in the order

	// By resource: the jobs, then the machines.
	all, waiting [][]claim
	free, left   []int64
	turns        []int64 // when it next looks for work; never, if it has found none
}

// A claim is one of a resource's operations, with the other resource that it takes.
type claim struct{ operation, other int32 }

const unplaced, never = -1, math.MaxInt64

func newDenseBuilder(shop *model.Shop, random *rand.Rand) *denseBuilder {
	resources := shop.N + shop.M
	b := &denseBuilder{
		Shop:    shop,
		random:  random,
		noise:   1 + shop.TotalWork()/int64(resources),
		ends:    make([]int64, len(shop.Operations)),
		all:     make([][]claim, resources),
		waiting: make([][]claim, resources),
		free:    make([]int64, resources),
		left:    make([]int64, resources),
		turns:   make([]int64, resources),
	}
	for id, a := range shop.Alternatives {
		job, machine := a.Job, shop.N+a.Machine
		b.all[job] = append(b.all[job], claim{operation: int32(id), other: int32(machine)})
		b.all[machine] = append(b.all[machine], claim{operation: int32(id), other: int32(job)})
	}
	return b
}

func (b *denseBuilder) length() int64 { return slices.Max(b.free) }

// start places the operations that are kept, each as early as those before it allow.
func (b *denseBuilder) start(kept []int) {
	clear(b.free)
	clear(b.left)
	for id := range b.ends {
		a := &b.Alternatives[id]
		b.ends[id] = unplaced
		b.left[a.Job] += a.Time
		b.left[b.N+a.Machine] += a.Time
	}
	b.order = b.order[:0]
	b.overrun = 0
	for _, id := range kept {
		b.place(id)
	}
}

func (b *denseBuilder) place(id int) {
	a := &b.Alternatives[id]
	resources := [2]int{a.Job, b.N + a.Machine}
	end := max(b.free[resources[0]], b.free[resources[1]]) + a.Time
	for _, r := range resources {
		b.overrun -= max(b.free[r]+b.left[r]-b.target, 0)
		b.free[r] = end
		b.turns[r] = end
		b.left[r] -= a.Time
		b.overrun += max(end+b.left[r]-b.target, 0)
	}
	b.ends[id] = end
	b.order = append(b.order, id)
}

// A counter is Run.Count, for the parts that need no more of a run.
type counter func(evaluations, operations int)

// complete dispatches all but the operations that are kept. It gives up, and is false, if the overrun passes a limit.
func (b *denseBuilder) complete(kept []int, limit int64, count counter) bool {
	count(1, 10*len(b.ends))
	b.start(kept)
	copy(b.turns, b.free)
	for r, claims := range b.all {
		b.waiting[r] = append(b.waiting[r][:0], claims...)
	}
	for len(b.order) < len(b.ends) && b.overrun <= limit {
		count(0, 2*len(b.turns))
		r := slices.Index(b.turns, slices.Min(b.turns))
		b.turns[r] = never
		if id, found := b.choose(r); found {
			b.place(id)
		}
	}
	return b.overrun <= limit
}

// choose gives an operation that a resource can start as soon as it is free. It favours the other resource that has
// most work left.
func (b *denseBuilder) choose(r int) (id int, found bool) {
	highest := int64(-1)
	waiting := b.waiting[r][:0]
	for _, c := range b.waiting[r] {
		if b.ends[c.operation] != unplaced {
			continue
		}
		waiting = append(waiting, c)
		if b.free[c.other] > b.free[r] {
			continue
		}
		if priority := b.left[c.other] + b.random.Int64N(b.noise); priority > highest {
			id, highest = int(c.operation), priority
		}
	}
	b.waiting[r] = waiting
	return id, highest >= 0
}
