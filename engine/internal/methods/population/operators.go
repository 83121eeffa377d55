// Package population holds the searches that keep many schedules at once, and the operators that they share.
package population

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// Diversity is a gauge of every population of sequences.
var Diversity = &search.Gauge{
	Name: "diversity", Percent: true,
	Help: "The share of places at which a member differs from the best one. Near zero, the population has converged.",
}

// watch shows a population, which may be replaced by another, with its diversity and any pictures of the method's own.
func watch(run *search.Run, title string, members *[]*search.Solution, pictures ...func(*search.Inside)) {
	run.Watch(Diversity, func() float64 { return diversity(*members) })
	run.Show(func() search.Inside {
		inside := search.Map(title, len(*members), func(i int) *search.Solution { return (*members)[i] })
		for _, add := range pictures {
			add(&inside)
		}
		return inside
	})
}

func diversity(members []*search.Solution) float64 {
	const most = 64 // a sample is enough for a gauge
	differing, compared := 0, 0
	for i := 1; i < len(members); i += 1 + len(members)/most {
		for place, item := range members[i].Sequence {
			if item != members[0].Sequence[place] {
				differing++
			}
			compared++
		}
	}
	return float64(differing) / float64(max(compared, 1))
}

// rank sorts the best first. Ties keep their order.
func rank(members []*search.Solution) {
	slices.SortStableFunc(members, func(a, b *search.Solution) int { return cmp.Compare(a.Score, b.Score) })
}

// Reach limits every mutation.
var Reach = local.Reach

// longestReach is the most that a reach of auto comes to.
const longestReach = 200

// randomMove favours short moves unless the reach is set: in a long sequence a far one nearly always loses.
func randomMove(run *search.Run, sequence []int, kind search.Neighbourhood) search.Move {
	return shortenedMove(run, sequence, kind, 1)
}

// shortenedMove is a randomMove within a share of the reach.
func shortenedMove(run *search.Run, sequence []int, kind search.Neighbourhood, share float64) search.Move {
	reach := min(run.IntOr(Reach, min(run.Problem.Items, longestReach)), run.Problem.Items)
	reach = max(1, int(share*float64(reach)))
	if run.Float(Reach) == search.Auto {
		reach = 1 + run.Rand.IntN(reach)
	}
	return run.MoveIn(sequence, kind, reach)
}

// allocate gives so many members to overwrite, reusing the spare ones.
func allocate(spare []*search.Solution, size int) []*search.Solution {
	for len(spare) < size {
		spare = append(spare, &search.Solution{})
	}
	return spare[:size]
}

// scores writes the range of a ranked population's scores.
func scores(run *search.Run, members []*search.Solution) string {
	best := run.ScoreText(members[0].Score)
	worst := run.ScoreText(members[len(members)-1].Score)
	if best == worst {
		return best
	}
	return best + " to " + worst
}

// A crossover builds a child of two parents.
type crossover struct{ taken []bool }

func newCrossover(items int) crossover { return crossover{taken: make([]bool, items)} }

// fill gives the child's open places, marked −1, the missing items in the father's order.
func (c crossover) fill(child, father []int) {
	clear(c.taken)
	for _, item := range child {
		if item >= 0 {
			c.taken[item] = true
		}
	}
	place := 0
	for _, item := range father {
		if !c.taken[item] {
			for child[place] >= 0 {
				place++
			}
			child[place] = item
		}
	}
}

// discrete gives each place the mother's item or not, with equal chance.
func (c crossover) discrete(run *search.Run, child, mother, father []int) {
	var coins uint64
	for place, item := range mother {
		if place%64 == 0 {
			coins = run.Rand.Uint64()
		}
		open := -int(coins >> (place % 64) & 1) // −1 or 0: a branch on a coin would be mispredicted half the time
		child[place] = item | open
	}
	c.fill(child, father)
}

// order keeps a random stretch of the mother in place.
func (c crossover) order(run *search.Run, child, mother, father []int) {
	a := run.Rand.IntN(len(child))
	b := run.Rand.IntN(len(child))
	for place, item := range mother {
		child[place] = item
		if place < min(a, b) || place > max(a, b) {
			child[place] = -1
		}
	}
	c.fill(child, father)
}

// mostNumbers is how many 8-byte numbers a population may hold: 2 GB.
const mostNumbers = 1 << 28

// checkSize refuses a population that would not fit, where a member holds so many numbers for each item.
func checkSize(problem *search.Problem, members, numbers float64) error {
	const overhead = 16
	each := numbers*float64(problem.Items) + overhead
	if members*each <= mostNumbers {
		return nil
	}
	return fmt.Errorf("a population of %.0f with %d jobs needs %.1f GB, and the limit is 2 GB: keep it to %d members",
		members, problem.Items, members*each*8/(1<<30), int(mostNumbers/each))
}
