package rules

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// queues is a growing schedule with a queue at each machine, kept so that a decision takes logarithmic time.
type queues struct {
	*evaluate.Partial
	run       *search.Run
	priority  priority
	byEnd     bool    // the next event is the earliest end of an operation, and not the earliest start
	remaining []int64 // by job: the work still to place
	arrival   []int64 // by job: when it and its predecessors let its next operation start

	machines []machineQueue
	entrant  []int       // by alternative: its number in its machine's tournaments
	events   *tournament // of machines, by their next events
	arrivals *tournament // of the jobs that are in no queue, by when they are free
	changes  int         // to the tournaments, since countEffort
}

type machineQueue struct {
	alternatives []*model.Alternative
	ready        *tournament // the operations that may come next in their jobs, by their events in working time
	waiting      *queue      // those of them whose jobs have arrived, by priority
}

// newQueues goes on from a schedule that holds all that is locked.
func newQueues(run *search.Run, partial *evaluate.Partial, priority priority, byEnd bool) *queues {
	const bytesAnAlternative = 200
	shop := partial.Shop
	run.BeforeFilling(bytesAnAlternative * len(shop.Alternatives))
	q := &queues{
		Partial:   partial,
		run:       run,
		priority:  priority,
		byEnd:     byEnd,
		remaining: slices.Clone(shop.Work),
		arrival:   make([]int64, shop.N),
		machines:  make([]machineQueue, shop.M),
		entrant:   make([]int, len(shop.Alternatives)),
		events:    newTournament(shop.M),
		arrivals:  newTournament(shop.N),
	}
	for id := range shop.Alternatives {
		a := &shop.Alternatives[id]
		m := &q.machines[a.Machine]
		q.entrant[id] = len(m.alternatives)
		m.alternatives = append(m.alternatives, a)
	}
	for machine := range q.machines {
		m := &q.machines[machine]
		m.ready = newTournament(len(m.alternatives))
		m.waiting = newQueue(&q.priority, len(m.alternatives), func(entrant int) int {
			return m.alternatives[entrant].Family
		})
	}
	for _, id := range partial.Order {
		o := &shop.Operations[shop.Alternatives[id].Operation]
		q.remaining[o.Job] -= o.Least
	}
	for job := range shop.N {
		q.expect(job)
		q.countEffort()
	}
	return q
}

// soonest gives the ready operation, on one of its machines, that can begin first or, if byEnd, end first.
func (q *queues) soonest() *model.Alternative { return q.soonestOn(q.events.winner(0)) }

func (q *queues) soonestOn(machine int) *model.Alternative {
	m := &q.machines[machine]
	if entrant := m.ready.winner(q.worked(machine, q.MachineFree[machine])); entrant != nobody {
		return m.alternatives[entrant]
	}
	return nil
}

// beginning gives when a machine, free and open, could turn to an operation whose job has arrived.
func (q *queues) beginning(a *model.Alternative) int64 {
	return q.StartAfter(a, 0, q.MachineFree[a.Machine], q.arrival[a.Job])
}

// event gives an alternative's beginning or, if byEnd, its end without a set-up.
func (q *queues) event(a *model.Alternative) int64 {
	if q.byEnd {
		return q.EndFrom(a, q.beginning(a))
	}
	return q.beginning(a)
}

// worked gives how long a machine is open before a time. On that clock an end is a start plus a length.
func (q *queues) worked(machine int, time int64) int64 {
	if q.Calendars == nil || q.Calendars[machine] == nil {
		return time
	}
	return q.Calendars[machine].Worked(time)
}

// admit lets the jobs that are free by a time join the queues.
func (q *queues) admit(time int64) {
	for job := q.arrivals.winner(0); job != nobody && q.arrival[job] <= time; job = q.arrivals.winner(0) {
		q.join(job)
		q.countEffort()
	}
}

func (q *queues) join(job int) {
	q.arrivals.withdraw(job)
	for o := range q.Ready(job) {
		x := q.priority.index(q.task(o))
		for _, a := range o.Alternatives {
			q.machines[a.Machine].waiting.enter(q.entrant[a.ID], x)
			q.changes++
		}
	}
}

func (q *queues) task(o *model.Operation) task {
	job := o.Job
	return task{
		job: job, stepsLeft: q.Left[job], time: o.Least, remaining: q.remaining[job],
		arrival: q.arrival[job], due: q.Due[job],
	}
}

// firstInQueue ranks the queue in which an alternative waits, at the time when that could begin.
func (q *queues) firstInQueue(a *model.Alternative) *model.Operation {
	m := &q.machines[a.Machine]
	if !m.waiting.has(q.entrant[a.ID]) { // indices round times beyond 2^53, and so can misorder arrivals
		q.join(a.Job)
	}
	chosen := m.waiting.first(q.beginning(a), func(entrant int) int64 { return q.Setup(m.alternatives[entrant]) })
	return &q.Operations[m.alternatives[chosen.entrant].Operation]
}

// place schedules an alternative. Its job leaves every queue until it is free again.
func (q *queues) place(chosen *model.Alternative) {
	for o := range q.Ready(chosen.Job) {
		for _, a := range o.Alternatives {
			q.machines[a.Machine].waiting.withdraw(q.entrant[a.ID])
		}
	}
	q.Place(chosen)
	o := &q.Operations[chosen.Operation]
	q.remaining[o.Job] -= o.Least
	for _, a := range o.Alternatives {
		q.machines[a.Machine].ready.withdraw(q.entrant[a.ID])
		q.updateEvent(a.Machine)
	}
	q.expect(o.Job)
	if q.Successors != nil && q.Left[o.Job] == 0 {
		for _, successor := range q.Successors[o.Job] {
			q.expect(successor)
		}
	}
}

// expect tells the machines when a job will be free for its next operation, once its predecessors are complete.
func (q *queues) expect(job int) {
	if q.Left[job] == 0 || q.IsHeld(job) {
		q.arrivals.withdraw(job)
		return
	}
	q.arrival[job] = q.JobFree[job]
	if q.After != nil {
		for _, other := range q.After[job] {
			q.arrival[job] = max(q.arrival[job], q.JobFree[other])
		}
	}
	q.arrivals.enter(job, fixed(q.arrival[job]))
	for o := range q.Ready(job) {
		for i := range o.Alternatives {
			a := &o.Alternatives[i]
			earliest := q.worked(a.Machine, q.StartAfter(a, 0, 0, q.arrival[job]))
			event := endIfStarted(earliest, 0)
			if q.byEnd {
				event = endIfStarted(earliest, a.Time)
			}
			q.machines[a.Machine].ready.enter(q.entrant[a.ID], event)
			q.updateEvent(a.Machine)
		}
	}
}

func (q *queues) updateEvent(machine int) {
	q.changes++
	if a := q.soonestOn(machine); a != nil {
		q.events.enter(machine, fixed(q.event(a)))
	} else {
		q.events.withdraw(machine)
	}
}

// countEffort tells the run about the operations spent since the last call.
func (q *queues) countEffort() {
	const operationsAChange = 200
	changes := q.changes
	q.changes = 0
	q.run.Count(0, operationsAChange*changes)
}
