package rules

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/heap"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// The two classic algorithms for due dates.
var (
	Moore = register(&Rule{
		Method: search.Method{
			ID:       "moore",
			Name:     "Moore and Hodgson",
			About:    "By due date; whenever a job would be late, the longest so far goes to the end.",
			Supports: everyShop,
			Source:   `Moore, "An n job, one machine sequencing algorithm for minimizing the number of late jobs"`,
			Revision: 2,
		},
		madeFor:       "the number of late jobs, sumU",
		needsDueDates: true, build: moore, priority: inOrderOf(moore, "It is Moore's, "+pooled),
		theorems: onOneMachine("Moore and Hodgson's rule is optimal for the number of late jobs on one machine",
			model.Total, model.U),
	})
	Lawler = register(&Rule{
		Method: search.Method{
			ID:   "lawler",
			Name: "Lawler's algorithm",
			About: "Fills the last place first, with the job that costs least there: " +
				"by late work if the objective counts it, else by lateness. No job goes after one that waits for it.",
			Supports: everyShop,
			Source:   `Lawler, "Optimal sequencing of a single machine subject to precedence constraints"`,
		},
		needsDueDates: true, build: lawler, buildsUnder: feature.Precedence,
		priority: inOrderOf(lawler, "It is Lawler's, "+pooled),
		theorems: slices.Concat(
			onOneMachine("Lawler's algorithm is optimal for a maximum cost on one machine",
				model.Max, model.L, model.T, model.V),
			withPrecedence(onOneMachine("Lawler's algorithm is optimal for a maximum cost on one machine, "+
				"also with precedence", model.Max, model.L, model.T, model.V))),
	})
)

const pooled = "for one machine that stands for the whole shop."

func withPrecedence(theorems []theorem) []theorem {
	for i := range theorems {
		theorems[i].supports |= feature.Precedence
	}
	return theorems
}

func moore(run *search.Run, s *builder) {
	p, now := run.Problem, int64(0)
	byDue := p.OrderBy(func(job int) int64 { return p.Due[job] })
	longest := heap.Heap[int]{Before: func(a, b int) bool { return cmp.Or(cmp.Compare(p.Work[a], p.Work[b]), a-b) > 0 }}
	speed := pooledSpeed(p)
	isLate := make([]bool, p.N)
	var removals []removal
	for _, job := range byDue {
		s.step()
		s.Sequence = append(s.Sequence, job)
		now += p.Work[job]
		longest.Push(job)
		dropped := nobody
		if now/speed > p.Due[job] {
			dropped = longest.Pop()
			removals = append(removals, removal{job: dropped, forcedBy: job})
		}
		if s.explaining() {
			s.explainMoore(now, dropped, removals)
		}
		if dropped != nobody {
			now -= p.Work[dropped]
			isLate[dropped] = true
			s.Sequence = withoutRecent(s.Sequence, dropped)
		}
	}
	if late := slices.DeleteFunc(byDue, func(job int) bool { return !isLate[job] }); len(late) > 0 {
		s.step()
		s.Sequence = append(s.Sequence, late...)
		if s.explaining() {
			s.explainLateJobs(late, isLate)
		}
	}
}

// withoutRecent deletes a job, which it seeks from the end.
func withoutRecent(sequence []int, job int) []int {
	at := len(sequence) - 1
	for sequence[at] != job {
		at--
	}
	return slices.Delete(sequence, at, at+1)
}

// lawler needs to look at only two jobs for the last place: late work, min(p, max(t − d, 0)), is least
// for the one due last or for the shortest.
func lawler(run *search.Run, s *builder) {
	p := run.Problem
	end, speed := p.TotalWork(), pooledSpeed(p)
	candidates := newLastCandidates(p)
	order := newTwoEnds(p.N)
	for !order.isFull() {
		s.step()
		job := candidates.first(&candidates.dueLast)
		if p.Uses(model.V) {
			if shortest := candidates.first(&candidates.shortest); p.Work[shortest] < end/speed-p.Due[job] {
				job = shortest
			}
		}
		order.putLast(job)
		s.Sequence = order.timed()
		if s.explaining() {
			s.explainLast(order, candidates, job, end)
		}
		candidates.take(job)
		end -= p.Work[job]
	}
}

// lastCandidates are the jobs that may take the last free place, as their successors are all placed.
type lastCandidates struct {
	after             [][]int
	dueLast, shortest heap.Heap[int]
	successorsLeft    []int
	placed            []bool
}

func newLastCandidates(p *search.Problem) *lastCandidates {
	c := &lastCandidates{after: p.After, successorsLeft: make([]int, p.N), placed: make([]bool, p.N)}
	c.dueLast.Before = func(a, b int) bool { return cmp.Or(cmp.Compare(p.Due[a], p.Due[b]), a-b) > 0 }
	c.shortest.Before = func(a, b int) bool { return cmp.Or(cmp.Compare(p.Work[b], p.Work[a]), a-b) > 0 }
	for job := range p.N {
		if p.Successors != nil {
			c.successorsLeft[job] = len(p.Successors[job])
		}
		c.consider(job)
	}
	return c
}

func (c *lastCandidates) consider(job int) {
	if c.successorsLeft[job] == 0 {
		c.dueLast.Push(job)
		c.shortest.Push(job)
	}
}

func (c *lastCandidates) first(jobs *heap.Heap[int]) int {
	for c.placed[jobs.Items[0]] {
		jobs.Pop()
	}
	return jobs.Items[0]
}

func (c *lastCandidates) take(job int) {
	c.placed[job] = true
	if c.after == nil {
		return
	}
	for _, other := range c.after[job] {
		c.successorsLeft[other]--
		c.consider(other)
	}
}
