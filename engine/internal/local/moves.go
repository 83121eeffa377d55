// Package local holds the searches that walk from one schedule to a neighbour.
package local

import (
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// Parameters that every walk shares.
var (
	Move = &search.Parameter{
		Name: "move", Label: "move", Choices: search.Neighbourhoods,
		Help: "How a neighbour is made: insert one job elsewhere, swap two, either at random, or swap two adjacent jobs.",
	}
	Reach = &search.Parameter{
		Name: "reach", Label: "reach", Default: search.Auto, Min: 1, Max: 100_000, Whole: true, Scale: search.Log,
		Help: "The most places that a job moves at once. Short moves cost less, and succeed more.",
	}
)

// randomMove takes the reach that auto means.
func randomMove(run *search.Run, reach int) search.Move {
	return run.RandomMove(search.Neighbourhood(run.Int(Move)), run.IntOr(Reach, reach))
}

func defaultReach(problem *scaled.Problem) int {
	if problem.M > 1 {
		return min(problem.N-1, 100)
	}
	return min(problem.N-1, 300)
}

// moveOperations is about what pricing one move takes.
func moveOperations(problem *scaled.Problem) float64 {
	jobs := defaultReach(problem) / 2
	if problem.M > 1 && !problem.Only(scaled.Makespan) || problem.HasRelease {
		jobs = problem.N / 2
	} else if problem.M > 1 {
		jobs += problem.N / 10 // heads and tails after an accepted move
	}
	return float64(jobs * (problem.M + 2))
}
