package rules

import (
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// StartParameter chooses where a search begins.
var StartParameter = &search.Parameter{
	Name: "start", Label: "start", Fixed: true,
	Help:    "The first sequence: random, or a rule's. Auto is random while the budget is ample, and otherwise the best rule's.",
	Choices: []string{"auto", "random", "fifo", "spt", "lpt", "swpt", "edd"},
}

var orders = []func(*scaled.Problem) []int{fifo, spt, lpt, swpt, edd}

// Start gives the sequence that a search begins from, or nil if that is left to chance.
func Start(run *search.Run) []int {
	const ample = 50 // evaluations for each pair of jobs
	if warm := run.WarmStart(); warm != nil {
		return warm
	}
	choice, n := run.Int(StartParameter), float64(run.Problem.N)
	switch {
	case choice >= 2:
		return orders[choice-2](run.Problem)
	case choice == 1 || run.Expected() >= ample*n*n:
		return nil
	}
	var best search.Solution
	for i, order := range orders {
		candidate := search.Solution{Sequence: order(run.Problem)}
		if run.Price(&candidate); i == 0 || candidate.Score < best.Score {
			best = candidate
		}
	}
	return best.Sequence
}

// StartOrRandom gives the sequence that a search begins from.
func StartOrRandom(run *search.Run) []int {
	if start := Start(run); start != nil {
		return start
	}
	return run.RandomOrder()
}
