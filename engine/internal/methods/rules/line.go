package rules

import (
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// dispatchJobs builds one job order under constraints. The locked jobs lead. Then, whenever the first machine is free
// and open, the line takes the first of the jobs whose predecessors are placed.
func dispatchJobs(s *builder, priority priority) {
	p := s.run.Problem
	const bytesAJob, bytesAnOperation = 400, 48
	s.run.BeforeFilling(p.N * (bytesAJob + bytesAnOperation*p.M))
	q := newLineQueue(p, &priority)
	for len(q.Jobs) < p.N {
		s.step()
		var job int
		if place := len(q.Jobs); place < len(p.Leading) {
			job = p.Leading[place]
			if s.explaining() {
				s.run.Explain(s.name(job)+" next · it is locked", job)
			}
		} else {
			job = q.first().entrant
			if s.explaining() {
				s.explainLine(q, job)
			}
		}
		q.place(job)
		s.Sequence = append(s.Sequence, job)
		s.run.Count(0, 200+p.M*q.waiting.effort())
	}
}

// A lineQueue is a growing job order, with the jobs that may come next.
type lineQueue struct {
	*evaluate.Line
	priority *priority
	now      int64
	waitsFor []int       // by job: its predecessors that are still to place
	arrivals *tournament // of the jobs that may come next and are not in the queue, by when they are ready
	waiting  *queue
}

func newLineQueue(p *search.Problem, priority *priority) *lineQueue {
	q := &lineQueue{
		Line:     evaluate.NewLine(p.Problem),
		priority: priority,
		waitsFor: make([]int, p.N),
		arrivals: newTournament(p.N),
		waiting:  newQueue(priority, p.N, func(job int) int { return p.JobFamilies[job] }),
	}
	for job := range p.N {
		if p.After != nil {
			q.waitsFor[job] = len(p.After[job])
		}
		q.expect(job)
	}
	return q
}

func (q *lineQueue) expect(job int) {
	if q.waitsFor[job] == 0 && !q.Placed[job] {
		q.arrivals.enter(job, fixed(q.Ready(job)))
	}
}

// first ranks the queue. The rules for set-ups take only jobs that have arrived; the others, as without
// constraints, wait for whichever they like best.
func (q *lineQueue) first() choice {
	for job := q.arrivals.winner(0); job != nobody; job = q.arrivals.winner(0) {
		if q.priority.withSetup != nil {
			if q.waiting.size == 0 {
				q.now = max(q.now, q.Ready(job))
			}
			if q.Ready(job) > q.opening(job) {
				break
			}
		}
		q.arrivals.withdraw(job)
		q.now = q.opening(job)
		q.waiting.enter(job, q.priority.index(wholeJob(q.Shop, job, q.Ready(job))))
	}
	return q.waiting.first(q.now, q.setupOf)
}

// opening gives when the first machine can turn to a job.
func (q *lineQueue) opening(job int) int64 {
	return q.StartAfter(&q.Alternatives[job*q.M], 0, q.Free()[0], q.now)
}

func (q *lineQueue) setupOf(job int) (total int64) {
	for machine := range q.M {
		total += q.Setup(job, machine)
	}
	return total
}

func (q *lineQueue) place(job int) {
	q.arrivals.withdraw(job)
	q.waiting.withdraw(job)
	q.Place(job)
	q.now = q.opening(job)
	if q.Successors == nil {
		return
	}
	for _, successor := range q.Successors[job] {
		q.waitsFor[successor]--
		q.expect(successor)
	}
}
