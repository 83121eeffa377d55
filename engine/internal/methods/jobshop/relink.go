package jobshop

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

var poolSize = &search.Parameter{
	Name: "pool", Label: "pool", Default: search.Auto, Min: 1, Max: 1000, Whole: true, Scale: search.Log, Fixed: true,
	Help: "How many results are kept to start again between. At 1, each new start is a random one.",
}

// ExpectedSteps guesses how many the present stage has room for, on all threads.
func ExpectedSteps(run *search.Run) float64 {
	return float64(run.Threads) * run.Expected() / movesInAStep
}

// Relink fills a pool with the results of tabu searches, the first from a given order of alternatives. Then it
// searches again and again from halfway between two members. All threads and all calls of a run share the pool.
func Relink(run *search.Run, start []int, expectedSteps float64) {
	const tooNear = 0.9 // places an operation, at the start
	operations := float64(len(run.Problem.Operations))
	t := newTabuSearch(run, patienceFor(operations, expectedSteps))
	size := run.IntOr(poolSize, poolSizeFor(t.patience(), expectedSteps))
	members := search.Shared(run, func() *pool { return &pool{} })
	for {
		found := t.measured(t.improve(start))
		members.admit(found, size, int(tooNear*operations*(1-run.Progress())))
		if !run.HasBudget() || run.Proved() {
			return
		}
		if a, b, isFull := members.drawTwo(run.Rand, size); isFull {
			run.Count(0, 200*len(start))
			start = t.between(a, b)
		} else {
			start = run.OrderOf(run.RandomOrder())
		}
	}
}

// patienceFor grows with the root of the budget, so the pool does too. It was tuned on generated shops.
func patienceFor(operations, steps float64) int {
	const least, most, mostAnOperation = 1000, 30_000, 50
	return int(min(max(math.Sqrt(steps*operations/33), least), most, mostAnOperation*operations))
}

func poolSizeFor(patience int, steps float64) int {
	const patiencesAMember, most = 40, 40 // a search lasts about two
	return int(min(max(steps/float64(patience)/patiencesAMember, 2), most))
}

// between gives a schedule about halfway from one to another, in time: it orders the operations by a weighted mean of
// their middles. So it keeps every precedence that the two share. Each operation takes its machine from either.
func (n *neighbourhood) between(a, b elite) []int {
	const leastWeight = 0.4
	ofA := leastWeight + float64((1-2*leastWeight)*n.random.Float64())
	middles := make([]float64, len(a.order))
	order := make([]int, len(a.order))
	for place, id := range a.order {
		u := n.Alternatives[id].Operation
		middles[place] = float64(ofA*a.middles[u]) + float64((1-ofA)*b.middles[u]) // not fused
		order[place] = place
	}
	slices.SortFunc(order, func(x, y int) int { return cmp.Or(cmp.Compare(middles[x], middles[y]), x-y) })
	for i, place := range order {
		order[i] = a.order[place]
		if n.random.IntN(2) == 0 {
			order[i] = int(b.chosen[n.Alternatives[order[i]].Operation])
		}
	}
	return order
}
