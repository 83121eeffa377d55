package evaluate

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// A ProfileInserter is Taillard's acceleration for a problem that HasProfiles: all places of a job take O(nm).
// It keeps the heads and tails of what one sequence has in common with the next.
type ProfileInserter struct {
	*Profiler
	factor int64
	jobs   []int // the loaded sequence, between two NoJob
	// Row i of heads follows the first i jobs, and row i of tails leads the last i.
	heads, tails []int64
	moved        []int64 // a head or tail of the sequence less one job
}

// NewProfileInserter returns one for a single goroutine.
func NewProfileInserter(p *model.Problem) *ProfileInserter {
	rows := func() []int64 { return make([]int64, (p.N+1)*p.M) }
	return &ProfileInserter{
		Profiler: NewProfiler(p.Shop), factor: p.Sums[0].Terms[0].Factor, jobs: []int{NoJob, NoJob},
		heads: rows(), tails: rows(), moved: make([]int64, p.M),
	}
}

// NewInserter has a fast path for the makespan under blocking or set-ups.
func (d constrainedOrder) NewInserter(costs *Costs) Inserter {
	if HasProfiles(d.problem) {
		return NewProfileInserter(d.problem)
	}
	return &genericInserter{evaluator: d.NewEvaluator(costs), itemOperations: d.Encoding().ItemOperations}
}

// Load takes a sequence, which may be partial, and returns its makespan.
func (in *ProfileInserter) Load(sequence []int) int64 {
	n, m := len(sequence), in.shop.M
	old := in.jobs[1 : len(in.jobs)-1]
	front, back := 0, 0
	for front < min(n, len(old)) && sequence[front] == old[front] {
		front++
	}
	for back < min(n, len(old)) && sequence[n-1-back] == old[len(old)-1-back] {
		back++
	}
	in.jobs = append(append(in.jobs[:1], sequence...), NoJob)
	for i := front; i < n; i++ {
		in.Advance(in.heads[(i+1)*m:], in.heads[i*m:], in.jobs[i], in.jobs[i+1])
	}
	for i := back; i < n; i++ {
		in.Retreat(in.tails[(i+1)*m:], in.tails[i*m:], in.jobs[n-i], in.jobs[n-i+1])
	}
	return in.heads[n*m+m-1]
}

// Operations is the work of one place.
func (in *ProfileInserter) Operations(int) int { return placeOperations(in.shop, fewJobs) }

// Places evaluates the job at every place of the sequence.
func (in *ProfileInserter) Places(sequence []int, job int, each func(place int, v *model.Vector)) {
	var v model.Vector
	in.Load(sequence)
	for place := range len(sequence) + 1 {
		v[0] = in.at(place, job, math.MaxInt64) * in.factor
		each(place, &v)
	}
}

func (in *ProfileInserter) at(place, job int, limit int64) int64 {
	n, m := len(in.jobs)-2, in.shop.M
	return in.through(in.heads[place*m:], in.tails[(n-place)*m:], in.jobs[place], job, in.jobs[place+1], limit)
}

// BestPlace gives the first of a new job's best places in the loaded sequence.
func (in *ProfileInserter) BestPlace(job int) (best int, makespan int64) {
	makespan = math.MaxInt64
	for place := range len(in.jobs) - 1 {
		if value := in.at(place, job, makespan); value < makespan {
			best, makespan = place, value
		}
	}
	return best, makespan
}

// BestMove gives the best other place for the job at a place of the loaded sequence, if the makespan there is below
// the limit. Otherwise it gives the same place, and the limit.
func (in *ProfileInserter) BestMove(from int, limit int64) (to int, makespan int64) {
	n, m := len(in.jobs)-2, in.shop.M
	jobs, job := in.jobs, in.jobs[from+1]
	to, makespan = from, limit

	// Later places have new heads and the old tails, and earlier places the reverse.
	head, before := in.heads[from*m:], jobs[from]
	for place := from + 1; place < n; place++ {
		in.Advance(in.moved, head, before, jobs[place+1])
		head, before = in.moved, jobs[place+1]
		if value := in.through(head, in.tails[(n-1-place)*m:], before, job, jobs[place+2], makespan); value < makespan {
			to, makespan = place, value
		}
	}
	tail, after := in.tails[(n-1-from)*m:], jobs[from+2]
	for place := from - 1; place >= 0; place-- {
		in.Retreat(in.moved, tail, jobs[place+1], after)
		tail, after = in.moved, jobs[place+1]
		if value := in.through(in.heads[place*m:], tail, jobs[place], job, after, makespan); value < makespan {
			to, makespan = place, value
		}
	}
	return to, makespan
}
