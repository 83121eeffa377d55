package shopgraph

import (
	"math"
	"math/bits"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A policy is a dispatching rule. A free machine takes the job with the least rank + thrift × the time that it would
// waste: on a set-up, on waiting for the job, or by being slower than another machine.
type policy struct {
	jobs   []int // by rank
	thrift float64
	// loyalty is how much later the operation may end on another machine, for each unit of work that it saves there.
	loyalty float64
}

func (p *policy) set(other *policy) {
	p.jobs = append(p.jobs[:0], other.jobs...)
	p.thrift, p.loyalty = other.thrift, other.loyalty
}

// A dispatcher builds the schedules of policies.
type dispatcher struct {
	*model.Shop
	run    *search.Run
	locked []*model.Alternative

	jobs     []dispatchedJob
	machines []dispatchedMachine
	wake     []int64 // by machine: when it next chooses, or never
	now      int64

	search.Solution
	setups, load int64
}

type dispatchedJob struct {
	free          int64
	next          int // operation
	rank, awaited int
}

type dispatchedMachine struct {
	free    int64
	family  int
	waiting []uint64 // the ranks of the jobs whose next operation it can do
	queue   []queued // by rank
}

type queued struct {
	ready, excess int64 // excess is the time above that on the quickest machine
	alternative   *model.Alternative
}

const never = math.MaxInt64

func newDispatcher(run *search.Run, g *graph) *dispatcher {
	d := &dispatcher{
		Shop: g.Shop, run: run,
		jobs: make([]dispatchedJob, g.N), machines: make([]dispatchedMachine, g.M), wake: make([]int64, g.M),
	}
	for _, v := range g.order[:g.locked] {
		d.locked = append(d.locked, g.chosen[v])
	}
	for machine := range d.machines {
		run.Count(0, 10*g.N)
		d.machines[machine] = dispatchedMachine{waiting: make([]uint64, g.N/64+1), queue: make([]queued, g.N)}
	}
	return d
}

// dispatch builds and evaluates a policy's schedule.
func (d *dispatcher) dispatch(p *policy) {
	d.reset(p)
	for len(d.Sequence) < len(d.Operations) {
		machine := 0
		d.now = never
		for m, wake := range d.wake {
			if wake < d.now {
				machine, d.now = m, wake
			}
		}
		a, begin := d.choose(machine, p.thrift)
		if begin > d.now { // a better job may yet turn up
			d.wake[machine] = begin
			continue
		}
		d.leaveQueues(a.Job)
		d.place(d.bestMachine(a, p.loyalty))
		d.joinQueues(a.Job)
		if d.Successors != nil && d.isComplete(a.Job) {
			for _, successor := range d.Successors[a.Job] {
				d.joinQueues(successor)
			}
		}
	}
	d.evaluate()
}

func (d *dispatcher) reset(p *policy) {
	d.Sequence, d.setups, d.load, d.now = d.Sequence[:0], 0, 0, 0
	for rank, job := range p.jobs {
		d.jobs[job] = dispatchedJob{free: d.Release[job], next: d.First[job], rank: rank}
	}
	for job, predecessors := range d.After {
		d.jobs[job].awaited = len(predecessors)
	}
	for machine := range d.machines {
		d.machines[machine].free, d.machines[machine].family = 0, model.NoFamily
		d.wake[machine] = never
	}
	for _, a := range d.locked {
		d.place(a)
	}
	for job := range d.jobs {
		d.run.Count(0, 30)
		d.joinQueues(job)
	}
}

func (d *dispatcher) isComplete(job int) bool { return d.jobs[job].next == d.First[job+1] }

// choose gives a machine's next operation, and when the machine must turn to it, which is never if there is none.
func (d *dispatcher) choose(machine int, thrift float64) (chosen *model.Alternative, begin int64) {
	const mostCandidates = 500
	m := &d.machines[machine]
	least, candidates := math.Inf(1), 0
	begin = never
scan:
	for i, word := range m.waiting {
		for ; word != 0; word &= word - 1 {
			rank := 64*i + bits.TrailingZeros64(word)
			if float64(rank) >= least || candidates == mostCandidates {
				break scan
			}
			candidates++
			q := &m.queue[rank]
			setup := d.SetupTime(m.family, q.alternative)
			waste := max(m.free+setup, q.ready, d.now) - d.now + q.excess
			if index := float64(rank) + float64(thrift*float64(waste)); index < least {
				least, chosen, begin = index, q.alternative, q.ready-setup
			}
		}
	}
	d.run.Count(0, 40+d.M+len(m.waiting)+5*candidates)
	return chosen, begin
}

func (d *dispatcher) timing(a *model.Alternative) (setup, end int64) {
	m := &d.machines[a.Machine]
	setup = d.SetupTime(m.family, a)
	return setup, d.EndFrom(a, d.StartAfter(a, setup, m.free, d.jobs[a.Job].free))
}

// bestMachine may hand an operation to another machine than the one that chose it.
func (d *dispatcher) bestMachine(chosen *model.Alternative, loyalty float64) *model.Alternative {
	alternatives := d.Operations[chosen.Operation].Alternatives
	if len(alternatives) == 1 {
		return chosen
	}
	d.run.Count(0, 20*len(alternatives))
	best, least := chosen, math.Inf(1)
	for i := range alternatives {
		a := &alternatives[i]
		setup, end := d.timing(a)
		if cost := float64(end) + float64(loyalty*float64(setup+a.Time)); cost < least || cost == least && a == chosen {
			best, least = a, cost
		}
	}
	return best
}

func (d *dispatcher) place(a *model.Alternative) {
	setup, end := d.timing(a)
	m, job := &d.machines[a.Machine], &d.jobs[a.Job]
	m.free, m.family = end, a.Family
	d.wake[a.Machine] = end
	job.free = end
	job.next++
	d.setups += setup
	d.load += a.Time
	d.Sequence = append(d.Sequence, evaluate.ListedEntry(a.ID))
	if d.Successors != nil && d.isComplete(a.Job) {
		for _, successor := range d.Successors[a.Job] {
			d.jobs[successor].awaited--
			d.jobs[successor].free = max(d.jobs[successor].free, end)
		}
	}
}

func (d *dispatcher) joinQueues(job int) {
	j := &d.jobs[job]
	if j.awaited > 0 || d.isComplete(job) {
		return
	}
	operation := &d.Operations[j.next]
	ready := j.free
	if d.Earliest != nil {
		ready = max(ready, d.Earliest[j.next].Start)
	}
	for i := range operation.Alternatives {
		a := &operation.Alternatives[i]
		m := &d.machines[a.Machine]
		m.waiting[j.rank/64] |= 1 << (j.rank % 64)
		m.queue[j.rank] = queued{ready: ready, excess: a.Time - operation.Least, alternative: a}
		d.wake[a.Machine] = min(d.wake[a.Machine], max(m.free, d.now))
	}
}

func (d *dispatcher) leaveQueues(job int) {
	j := &d.jobs[job]
	alternatives := d.Operations[j.next].Alternatives
	for i := range alternatives {
		d.machines[alternatives[i].Machine].waiting[j.rank/64] &^= 1 << (j.rank % 64)
	}
}

func (d *dispatcher) evaluate() {
	costs := d.run.Costs
	d.Vector = model.Vector{}
	makespan, extremes := int64(0), evaluate.NoJobs
	for job := range d.jobs {
		end := d.jobs[job].free
		makespan = max(makespan, end)
		extremes = extremes.With(end-d.Due[job], 0)
		costs.AddJob(&d.Vector, job, end, 0)
	}
	costs.AddMaxima(&d.Vector, makespan, extremes)
	costs.AddSetups(&d.Vector, d.setups)
	d.Score = d.run.Score(&d.Vector)
}

// completions gives each job's in the last schedule.
func (d *dispatcher) completions() []int64 {
	ends := make([]int64, d.N)
	for job := range ends {
		ends[job] = d.jobs[job].free
	}
	return ends
}
