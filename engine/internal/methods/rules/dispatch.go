package rules

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// everyShop is what a dispatching rule supports.
const everyShop = feature.JobOrder | feature.WithRoutes | feature.Workshop

var scheduleKind = &search.Parameter{
	Name: "schedule", Label: "schedule", Choices: []string{nonDelay: "non-delay", active: "active"}, Fixed: true,
	Help: "Non-delay never lets a machine wait while its queue has work. " +
		"Active (Giffler and Thompson) may hold it for an operation that arrives before any other could end.",
}

const nonDelay, active = 0, 1

// A priority is what a rule means in a shop with routes or constraints: how it ranks the tasks in a queue.
type priority struct {
	index func(task) index
	// withSetup, if set, changes an index by the set-up that the task would need.
	withSetup func(index float64, setup int64) float64
	rationale func() rationale
}

// A task is what waits in a queue: an operation or, with one job order, a whole job.
type task struct {
	job, stepsLeft                int
	time, remaining, arrival, due int64
}

func wholeJob(shop *model.Shop, job int, arrival int64) task {
	return task{job: job, time: shop.Work[job], remaining: shop.Work[job], arrival: arrival, due: shop.Due[job]}
}

// dispatchOperations builds the kind of schedule that the run asks for.
func dispatchOperations(s *builder, priority priority) {
	if s.run.Int(scheduleKind) == active {
		gifflerThompson(s, priority)
	} else {
		withoutDelay(s, priority)
	}
}

// withoutDelay takes the machine that can begin first, and the first of the operations that wait for it then.
// A set-up counts as a beginning, or every rule would take the shortest.
func withoutDelay(s *builder, priority priority) {
	q := newQueues(s.run, s.placeLocked(), priority, false)
	for !q.Complete() {
		s.step()
		soonest := q.soonest()
		q.admit(q.beginning(soonest))
		a := firstToEnd(q.Partial, q.firstInQueue(soonest), soonest.Machine)
		if s.explaining() {
			s.explainWithoutDelay(q, soonest, a)
		}
		s.place(q, a)
	}
}

// gifflerThompson takes the machine that can end an operation first, set-ups aside. The operations that could begin
// there before that end are in conflict, and the first of them goes next.
func gifflerThompson(s *builder, priority priority) {
	q := newQueues(s.run, s.placeLocked(), priority, true)
	for !q.Complete() {
		s.step()
		soonest := q.soonest()
		if soonest.Time == 0 {
			if s.explaining() {
				s.explainInstant(q, soonest)
			}
			s.place(q, soonest)
			continue
		}
		q.admit(q.event(soonest) - 1)
		a := firstToEnd(q.Partial, q.firstInQueue(soonest), soonest.Machine)
		if s.explaining() {
			s.explainConflict(q, soonest, a)
		}
		s.place(q, a)
	}
}

// placeLocked gives the schedule from which a rule goes on: the kept operations, and then the jobs that must come
// first, each operation where it ends first.
func (s *builder) placeLocked() *evaluate.Partial {
	partial := evaluate.NewPartial(s.run.Problem.Shop)
	s.Sequence = evaluate.Listed(partial.Order)
	for _, job := range partial.Leading {
		for partial.Left[job] > 0 {
			s.step()
			var next *model.Alternative
			for o := range partial.Ready(job) {
				if a := firstToEnd(partial, o, o.Alternatives[0].Machine); next == nil || partial.End(a) < partial.End(next) {
					next = a
				}
			}
			if s.explaining() {
				s.explainLocked(partial, next)
			}
			partial.Place(next)
			s.add(next)
		}
	}
	return partial
}

// firstToEnd chooses an operation's machine. A tie goes to the shorter time, and then to the preferred machine.
func firstToEnd(partial *evaluate.Partial, o *model.Operation, preferred int) *model.Alternative {
	best := o.On(preferred)
	least := partial.End(best)
	for i := range o.Alternatives {
		a := &o.Alternatives[i]
		if end := partial.End(a); end < least || end == least && a.Time < best.Time {
			best, least = a, end
		}
	}
	return best
}

func (s *builder) place(q *queues, a *model.Alternative) {
	q.place(a)
	s.add(a)
	q.countEffort()
	s.run.Count(0, q.machines[a.Machine].waiting.effort())
}
