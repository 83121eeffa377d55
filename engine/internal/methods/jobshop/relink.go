package jobshop

import (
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
	operations := float64(len(run.Problem.Operations))
	t := newTabuSearch(run, patienceFor(operations, expectedSteps))
	size := run.IntOr(poolSize, poolSizeFor(t.patience(), expectedSteps))
	members := search.Shared(run, func() *pool { return &pool{} })
	for {
		found := t.measured(t.improve(start))
		members.admit(found, size, int(operations/2*(1-run.Progress())))
		if !run.HasBudget() || run.Proved() {
			return
		}
		if a, b, isFull := members.drawTwo(run.Rand, size); isFull {
			start = t.halfway(a, b, run.Count)
		} else {
			start = run.OrderOf(run.RandomOrder())
		}
	}
}

// patienceFor grows with the root of the budget, so the pool does too. It was tuned on generated shops.
func patienceFor(operations, steps float64) int {
	const least, most, mostAnOperation = 1000, 30_000, 50
	return int(min(max(math.Sqrt(steps*operations/12), least), most, mostAnOperation*operations))
}

func poolSizeFor(patience int, steps float64) int {
	const patiencesAMember, most = 26, 40 // a search lasts about two
	return int(min(max(steps/float64(patience)/patiencesAMember, 2), most))
}

// A counter is Run.Count, for the parts that need no more of a run.
type counter func(evaluations, operations int)

// halfway walks from one schedule towards another, by swapping neighbours that the other has the other way round.
// So it keeps every precedence that the two share. Each operation takes its machine from either.
func (n *neighbourhood) halfway(a, b elite, count counter) []int {
	goals := make([]int32, len(b.order)) // by operation
	for place, id := range b.order {
		goals[n.Alternatives[id].Operation] = int32(place)
	}
	walkers := make([]walker, len(a.order))
	for place, id := range a.order {
		alternative := &n.Alternatives[id]
		if n.random.IntN(2) == 0 {
			alternative = &n.Alternatives[b.chosen[alternative.Operation]]
		}
		walkers[place] = walker{
			goal:        goals[alternative.Operation],
			alternative: int32(alternative.ID),
			machine:     int32(alternative.Machine),
			job:         int32(alternative.Job),
		}
	}
	for left := reversedPairs(slices.Clone(walkers), count) / 2; left > 0; {
		count(0, 4*len(walkers))
		for i := n.random.IntN(2) + 1; i < len(walkers) && left > 0; i += 2 {
			if x, y := walkers[i-1], walkers[i]; x.goal > y.goal && n.random.IntN(2) == 0 {
				walkers[i-1], walkers[i] = y, x
				if x.competesWith(y) {
					left--
				}
			}
		}
	}
	order := make([]int, len(walkers))
	for place, w := range walkers {
		order[place] = int(w.alternative)
	}
	return order
}

// A walker is an operation on its way to its place in another order.
type walker struct{ goal, alternative, machine, job int32 }

func (w walker) competesWith(other walker) bool {
	return w.machine == other.machine || w.job == other.job
}

// reversedPairs counts the pairs on one machine or in one job that have yet to swap. It sorts the walkers.
func reversedPairs(walkers []walker, count counter) (pairs int) {
	for i, w := range walkers {
		j := i
		for ; j > 0 && walkers[j-1].goal > w.goal; j-- {
			if w.competesWith(walkers[j-1]) {
				pairs++
			}
			walkers[j] = walkers[j-1]
		}
		walkers[j] = w
		count(0, 2*(i-j))
	}
	return pairs
}
