package bound

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
)

// What follows gives the parts of a bound, for a reader. No search uses it.

// A Relaxation says how the free jobs' ends were estimated.
type Relaxation int

const (
	EachNext      Relaxation = iota // every job ends as if it came next
	ShortestFirst                   // by SPT on the busiest machine, or by Smith's ratio under weights
	PairedDates                     // the k-th end by SPT goes with the k-th due date
	EarliestDue                     // by EDD on the busiest machine
)

// An Account lists what each free job adds to a criterion at least.
type Account struct {
	Relaxation
	Jobs []Estimate
}

// An Estimate has a job's end under a relaxation, and if it came next. Its cost is weighted, but has no factor.
type Estimate struct {
	Job              int
	Shortest         int // under PairedDates, the job by SPT whose end it is given
	End, Alone, Cost int64
}

// Account gives the best of the relaxations that can be worked by hand. It has no jobs if the criterion has none.
func (b *Bounder) Account(prefix *evaluate.Prefix, placed []bool, c model.Criterion) Account {
	b.relax(prefix, placed)
	if c.Aggregate == model.Max && (c.Measure == model.L || c.Measure == model.T) {
		return b.earliestDueAccount()
	}
	if !c.Aggregate.IsTotal() {
		return Account{}
	}
	weight := func(job int) int64 {
		if c.Aggregate == model.Total {
			return 1
		}
		return b.Weights[c.Measure][job]
	}
	var apart, together Account
	for _, job := range b.free {
		apart.Jobs = append(apart.Jobs, b.estimate(job, b.alone[job], weight(job)*b.least(c.Measure, job)))
	}
	switch c.Measure {
	case model.C, model.F:
		together = b.completionsAccount(c, weight)
	case model.T:
		together = b.tardinessAccount(weight)
	}
	if together.Total() > apart.Total() {
		return together
	}
	return apart
}

// Total adds up the costs.
func (a Account) Total() (total int64) {
	for _, e := range a.Jobs {
		total += e.Cost
	}
	return total
}

func (b *Bounder) estimate(job int, end, cost int64) Estimate {
	return Estimate{Job: job, End: end, Alone: b.alone[job], Cost: cost}
}

func (b *Bounder) earliestDueAccount() Account {
	account := Account{Relaxation: EarliestDue}
	for job, end := range b.onBusiest(b.busiest.byDeparture()) {
		end = max(end+b.busiest.tail[job], b.alone[job])
		account.Jobs = append(account.Jobs, b.estimate(job, end, end-b.Due[job]))
	}
	return account
}

func (b *Bounder) completionsAccount(c model.Criterion, weight func(job int) int64) Account {
	order := b.busiest.shortestFirst()
	if c.Aggregate == model.WeightedTotal {
		order = b.busiest.smithOrder()
	}
	account := Account{Relaxation: ShortestFirst}
	for job, end := range b.onBusiest(order) {
		end += b.busiest.tail[job]
		measure := end
		if c.Measure == model.F {
			measure -= b.Release[job]
		}
		account.Jobs = append(account.Jobs, b.estimate(job, end, weight(job)*measure))
	}
	return account
}

func (b *Bounder) tardinessAccount(weight func(job int) int64) Account {
	lightest := int64(math.MaxInt64)
	var ends []int64
	var shortest []int
	for job, end := range b.onBusiest(b.busiest.shortestFirst()) {
		lightest = min(lightest, weight(job))
		ends = append(ends, end)
		shortest = append(shortest, job)
	}
	account := Account{Relaxation: PairedDates}
	for job := range b.onBusiest(b.busiest.byDeparture()) {
		end := ends[len(account.Jobs)] + b.busiest.tail[job]
		cost := lightest*max(end-b.Due[job], 0) + (weight(job)-lightest)*b.least(model.T, job)
		estimate := b.estimate(job, end, cost)
		estimate.Shortest = shortest[len(account.Jobs)]
		account.Jobs = append(account.Jobs, estimate)
	}
	return account
}

// Loads gives each machine's work on the free jobs, with their least head and their least tail.
func (b *Bounder) Loads(prefix *evaluate.Prefix, placed []bool) []Task {
	b.relax(prefix, placed)
	loads := make([]Task, b.M)
	for k := range loads {
		loads[k] = Task{Head: b.head[k], Time: b.load[k], Tail: b.tail[k]}
	}
	return loads
}

// Relaxed gives each job's earliest completion after a partial schedule, and for each machine the operations still to
// place that only it can do. A task's tail is the least work that its job has after it.
func (b *RouteBounder) Relaxed(partial *evaluate.Partial, earliest int64) (ends []int64, tasks [][]Task) {
	b.relax(partial, earliest)
	tasks = make([][]Task, b.M)
	for _, o := range b.Operations {
		if !partial.Placed[o.ID] && len(o.Alternatives) == 1 {
			machine := o.Alternatives[0].Machine
			tasks[machine] = append(tasks[machine], Task{Head: b.heads[o.ID], Time: o.Least, Tail: b.tails[o.ID]})
		}
	}
	return b.alone, tasks
}
