// Package local holds the searches that walk from one schedule to a neighbour.
package local

import (
	"github.com/schedtui/schedtui/engine/internal/search"
)

// Parameters that every walk shares.
var (
	Move = &search.Parameter{
		Name: "move", Label: "move", Choices: search.Neighbourhoods,
		Help: "How a neighbour is made: insert one job or operation elsewhere, swap two, either at random, " +
			"swap two adjacent ones, or move a block of them. Under set-ups or no-wait, mixed takes blocks too.",
	}
	Reach = &search.Parameter{
		Name: "reach", Label: "reach", Default: search.Auto, Min: 1, Max: 100_000, Whole: true, Scale: search.Log,
		Help: "The most places that a job or operation moves at once. Short moves cost less, and succeed more.",
	}
)

var moveDormancies = []search.Dormancy{
	{
		Parameters: []*search.Parameter{Reach},
		While:      Move.Is(float64(search.Adjacent)),
		Waker:      Move, Until: "is not adjacent",
	},
	WithinOnePlace(Move),
}

// WithinOnePlace is the dormancy of a choice of moves, which are all alike at a reach of one.
func WithinOnePlace(move *search.Parameter) search.Dormancy {
	return search.Dormancy{Parameters: []*search.Parameter{move}, While: Reach.Is(1), Waker: Reach, Until: "is above 1"}
}

// randomMove takes the reach that auto means.
func randomMove(run *search.Run, walk *search.Walk, reach int) search.Move {
	return run.MoveIn(walk.Sequence, search.Neighbourhood(run.Int(Move)), run.IntOr(Reach, reach))
}

func moveOperations(problem *search.Problem) float64 { return float64(problem.MoveOperations) }
