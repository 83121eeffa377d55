package population

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// NSGA2 is the non-dominated sorting genetic algorithm.
var NSGA2 = &search.Method{
	ID:       "nsga2",
	Name:     "NSGA-II",
	Family:   search.Population,
	Supports: feature.Any,
	About: "Parents and children are sorted into fronts; " +
		"the best fronts survive, and of the last the least crowded members.",
	Source:       `Deb, Pratap, Agarwal and Meyarivan, "A fast and elitist multiobjective genetic algorithm: NSGA-II"`,
	Parameters:   []*search.Parameter{size, crossoverRate, childMutation, Reach, Seeding, rules.StartParameter},
	Defaults:     search.Values{size: 100, crossoverRate: 0.9},
	Gauges:       []*search.Gauge{firstFront, Diversity},
	Batch:        100,
	IgnoresScore: true,
	Suits:        func(p *search.Problem) bool { return p.Kind == model.Front },
	Check:        GA.Check,
	Search:       sortAndBreed,
}

var firstFront = &search.Gauge{Name: "first front", Help: "The parents and children that no other dominates."}

func sortAndBreed(run *search.Run) {
	n := run.Int(size)
	all, leading := byFronts(run, firstPopulation(run, rules.Start(run), n))
	members := all
	all = allocate(all, 2*n)
	cross := newCrossover(run.Problem.Items)
	run.Follow(members[0])
	run.Watch(firstFront, func() float64 { return float64(leading) })
	watch(run, "Population", &members)
	tournament := func() *search.Solution { return members[min(run.Rand.IntN(n), run.Rand.IntN(n))] }

	for run.Step() {
		for _, child := range all[n:] {
			cross.breed(run, child, tournament(), tournament())
		}
		all, leading = byFronts(run, all)
		members = all[:n]
		run.Follow(members[0])
		if run.Explaining() {
			run.Explain(fmt.Sprintf("%d parents have %d children · the first front holds %d of the %d · %d survive",
				n, n, leading, 2*n, n))
		}
	}
}

// byFronts orders members by front, and within each the least crowded first. It also counts the first front.
func byFronts(run *search.Run, members []*search.Solution) (sorted []*search.Solution, leading int) {
	// In this order none is dominated by a later one.
	members = slices.Clone(members)
	slices.SortStableFunc(members, func(a, b *search.Solution) int { return slices.Compare(a.Vector[:], b.Vector[:]) })
	var fronts [][]*search.Solution
	for _, m := range members {
		run.Count(0, len(members))
		rank := slices.IndexFunc(fronts, func(front []*search.Solution) bool {
			for _, other := range slices.Backward(front) {
				if dominates(run.Problem, &other.Vector, &m.Vector) {
					return false
				}
			}
			return true
		})
		if rank < 0 {
			rank = len(fronts)
			fronts = append(fronts, nil)
		}
		fronts[rank] = append(fronts[rank], m)
	}
	for _, front := range fronts {
		byCrowding(front, len(run.Problem.Sums))
	}
	return slices.Concat(fronts...), len(fronts[0])
}

func dominates(p *search.Problem, v, w *model.Vector) bool {
	for k := range p.Sums {
		if v[k] > w[k] && p.Kind == model.Front {
			return false
		}
	}
	return v.Less(w)
}

func byCrowding(front []*search.Solution, sums int) {
	room := make(map[*search.Solution]float64, len(front))
	for k := range sums {
		slices.SortStableFunc(front, func(a, b *search.Solution) int { return cmp.Compare(a.Vector[k], b.Vector[k]) })
		first, last := front[0], front[len(front)-1]
		room[first] = math.Inf(1)
		room[last] = math.Inf(1)
		for i := 1; i+1 < len(front); i++ {
			gap := front[i+1].Vector[k] - front[i-1].Vector[k]
			room[front[i]] += float64(gap) / float64(max(last.Vector[k]-first.Vector[k], 1))
		}
	}
	slices.SortStableFunc(front, func(a, b *search.Solution) int { return cmp.Compare(room[b], room[a]) })
}
