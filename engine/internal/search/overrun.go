package search

import (
	"cmp"
	"slices"
	"time"
)

// What keeps a time budget on a huge problem, where one sort or one table takes a good part of it.

// Sort is slices.SortFunc, which the end of the budget can interrupt.
func Sort[T any](r *Run, all []T, compare func(a, b T) int) {
	const operationsAComparison = 20
	slices.SortFunc(all, func(a, b T) int {
		r.Count(0, operationsAComparison)
		return compare(a, b)
	})
}

// Order is the problem's Order, which the end of the budget can interrupt.
func (r *Run) Order(compare func(a, b int) int) []int {
	order := r.Problem.InputOrder()
	Sort(r, order, func(a, b int) int { return cmp.Or(compare(a, b), a-b) })
	return order
}

// BeforeFilling comes before so many bytes of new memory are written, which nothing can interrupt.
// If that would overrun the time budget, the run ends now.
func (r *Run) BeforeFilling(bytes int) {
	const aByte, tolerated = 2 * time.Nanosecond, 10 * time.Millisecond
	needed := time.Duration(bytes) * aByte
	if needed <= tolerated {
		return
	}
	r.readClock()
	if r.spent.Time+needed-tolerated >= r.limit.Time {
		panic(StopTime)
	}
}

// closingTime is about what a run without a whole schedule needs to make one at its end.
func (r *Run) closingTime() time.Duration {
	const anOperation, tolerated = 600 * time.Nanosecond, 10 * time.Millisecond
	if r.found || !r.Problem.HasRoutes() {
		return 0
	}
	return max(time.Duration(len(r.Problem.Operations))*anOperation-tolerated, 0)
}

// reserve is how early a run on a huge problem ends, so that a stretch as long as its longest would still end in time.
// On a smaller problem a long stretch is the system's doing, and says nothing of the next.
func (r *Run) reserve() time.Duration {
	const huge, tolerated = 50_000, 10 * time.Millisecond // the first in operations
	if r.Problem.N*r.Problem.M < huge {
		return 0
	}
	budget := r.limit.Time
	return min(max(r.longestStretch-max(tolerated, budget/20), 0), budget/4)
}
