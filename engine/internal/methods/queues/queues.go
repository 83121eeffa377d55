package queues

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
)

// An entry is a job in a machine's queue.
type entry struct {
	job, alternative int32
	time             int64
	end, cost        int64 // the cost is that of the queue up to here
}

// queues are a schedule of parallel machines, whose cost is the sum of the jobs' own.
type queues struct {
	shop  *model.Shop
	rates []evaluate.Rate
	of    [][]entry // by machine
	where []place   // by job
	cost  int64
}

type place struct{ machine, index int }

// A rewrite replaces a machine's queue from an index on. A move is one or two of them.
type rewrite struct {
	place
	tail []entry
}

func newQueues(shop *model.Shop, rates []evaluate.Rate, order []int) *queues {
	q := &queues{shop: shop, rates: rates, of: make([][]entry, shop.M), where: make([]place, shop.N)}
	rewrites := make([]rewrite, shop.M)
	for _, id := range order {
		a := &shop.Alternatives[id]
		rewrites[a.Machine].tail = append(rewrites[a.Machine].tail, entryOf(a))
	}
	for machine := range rewrites {
		r := &rewrites[machine]
		r.machine = machine
		q.cost += q.evaluate(r)
		q.apply(r)
	}
	return q
}

func entryOf(a *model.Alternative) entry {
	return entry{job: int32(a.Job), alternative: int32(a.ID), time: a.Time}
}

// begin empties a rewrite, to start at a place.
func (r *rewrite) begin(at place) {
	r.place = at
	r.tail = r.tail[:0]
}

// keep appends entries of the rewrite's own machine.
func (r *rewrite) keep(entries ...entry) { r.tail = append(r.tail, entries...) }

// bring appends the jobs of another machine's entries, and reports whether the rewrite's machine can do them all.
func (q *queues) bring(r *rewrite, entries []entry) bool {
	for i := range entries {
		o := &q.shop.Operations[entries[i].job]
		if len(o.Alternatives) == q.shop.M {
			r.keep(entryOf(&o.Alternatives[r.machine]))
		} else if a := o.On(r.machine); a != nil {
			r.keep(entryOf(a))
		} else {
			return false
		}
	}
	return true
}

func (q *queues) costOf(e *entry, end int64) int64 {
	rate := &q.rates[e.job]
	return rate.Cost(end, min(max(end-rate.Due, 0), e.time))
}

// evaluate times a rewrite, and gives the change in its machine's cost.
func (q *queues) evaluate(r *rewrite) int64 {
	queue := q.of[r.machine]
	var end, cost int64
	if r.index > 0 {
		end, cost = queue[r.index-1].end, queue[r.index-1].cost
	}
	for i := range r.tail {
		e := &r.tail[i]
		end = max(end, q.shop.Release[e.job]) + e.time
		cost += q.costOf(e, end)
		e.end, e.cost = end, cost
	}
	if len(queue) == 0 {
		return cost
	}
	return cost - queue[len(queue)-1].cost
}

// apply makes a rewrite that has been evaluated. It leaves the total cost to the caller.
func (q *queues) apply(r *rewrite) {
	q.of[r.machine] = append(q.of[r.machine][:r.index], r.tail...)
	for i := range r.tail {
		q.where[r.tail[i].job] = place{machine: r.machine, index: r.index + i}
	}
}

// endedBy counts the jobs that a machine has ended by a time.
func (q *queues) endedBy(machine int, time int64) int {
	const short = 16
	queue := q.of[machine]
	if len(queue) > short {
		count, _ := slices.BinarySearchFunc(queue, time+1, func(e entry, time int64) int { return int(e.end - time) })
		return count
	}
	count := 0
	for i := range queue {
		if queue[i].end <= time {
			count++
		}
	}
	return count
}

// listed gives the schedule as a listed sequence, in the memory of a former one.
func (q *queues) listed(sequence []int) []int {
	sequence = sequence[:0]
	for _, queue := range q.of {
		for i := range queue {
			sequence = append(sequence, evaluate.ListedEntry(int(queue[i].alternative)))
		}
	}
	return sequence
}
