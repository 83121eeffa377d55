package exact

import (
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// tabulate is the dynamic program as it is worked by hand, with no bound and no rule: every set is filled in once,
// from the sets with one job less.
func tabulate(run *search.Run) {
	d := newPlainProgram(run)
	d.records.byDue = nil // so that a record holds the set's own lateness
	known := map[uint64]set{0: d.emptySet()}
	var table []set // as they were filled in
	var layer []set
	d.show(&layer)
	for size := 1; size <= run.Problem.N; size++ {
		layer = nil
		for _, jobs := range setsOfSize(run.Problem.N, size) {
			if !run.Step() {
				return
			}
			s := set{jobs: jobs}
			for _, last := range jobsIn(jobs) {
				rest := known[jobs&^(1<<last)]
				s.end = rest.end + run.Problem.Work[last]
				s.orders = slices.Clone(d.merge(s.orders, d.extend(rest, last)))
			}
			layer = append(layer, s)
			table = append(table, set{jobs: jobs, orders: slices.Clone(s.orders)})
			if run.Explaining() {
				d.explainSet(table, known)
			}
		}
		for _, s := range d.finishLayer(layer) {
			known[s.jobs] = s
		}
		run.Done(float64(size) / float64(run.Problem.N))
	}
	d.finish()
}

// setsOfSize lists them as a dictionary would.
func setsOfSize(jobs, size int) (sets []uint64) {
	for set := range uint64(1) << jobs {
		if bits.OnesCount64(set) == size {
			sets = append(sets, set)
		}
	}
	slices.SortFunc(sets, func(a, b uint64) int { return slices.Compare(jobsIn(a), jobsIn(b)) })
	return sets
}

func jobsIn(set uint64) (jobs []int) {
	for ; set > 0; set &= set - 1 {
		jobs = append(jobs, bits.TrailingZeros64(set))
	}
	return jobs
}
