package population

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// Seeding chooses how a first population is made of the start.
var Seeding = &search.Parameter{
	Name: "seeding", Label: "seeding", Fixed: true, Choices: []string{variations: "variations", fromRules: "rules", halves: "halves"},
	Help: "Beside the start: slight variations of it; or EDD, MST, Moore, Lawler and random orders; or swaps, and its halves sorted by EDD, SWPT and MST.",
}

const variations, fromRules, halves = 0, 1, 2

// seedling makes the i-th member of a first population. Where there is no start, it is a random order.
func seedling(run *search.Run, start []int, i int) []int {
	sequence, seeding := slices.Clone(start), run.Int(Seeding)
	switch others := []*rules.Rule{rules.EDD, rules.MST, rules.Moore, rules.Lawler}; {
	case seeding == fromRules && i > 0 && i <= len(others):
		return others[i-1].Order(run)
	case start == nil || seeding == fromRules && i > 0:
		return run.RandomOrder()
	case i == 0:
	case seeding == halves && i%7 >= 4:
		sortHalves(sequence, []*rules.Rule{rules.EDD, rules.SWPT, rules.MST}[i%7-4].Order(run))
	case seeding == halves:
		run.RandomMove([]search.Neighbourhood{search.Swap, search.Swap, search.Swap, search.Adjacent}[i%7], len(sequence)).Apply(sequence)
	default:
		for range min(i, 1+i%3) {
			randomMove(run, search.Mixed).Apply(sequence)
		}
	}
	return sequence
}

// sortHalves puts each half of a sequence in the order that its jobs have in another.
func sortHalves(sequence, order []int) {
	rank := make([]int, len(order))
	for place, job := range order {
		rank[job] = place
	}
	for _, half := range [][]int{sequence[:len(sequence)/2], sequence[len(sequence)/2:]} {
		slices.SortFunc(half, func(a, b int) int { return rank[a] - rank[b] })
	}
}

// firstPopulation makes so many priced members, the best first.
func firstPopulation(run *search.Run, start []int, size int) []*search.Solution {
	members := make([]*search.Solution, size)
	for i := range members {
		members[i] = &search.Solution{Sequence: seedling(run, start, i)}
		run.Price(members[i])
	}
	rank(members)
	return members
}
