package price

import "github.com/schedtui/schedtui/engine/internal/scaled"

// An Incremental pricer knows one whole sequence, and prices rearrangements of a stretch of it.
type Incremental interface {
	// Load takes over the sequence, and changes it in place from then on.
	Load(sequence []int)
	// Try prices the sequence with the segment in place of the same jobs from position from on.
	Try(from int, segment []int, v *scaled.Vector)
	// Keep makes the last Try's change. Its segment must be as it was.
	Keep()
}

// NewIncremental returns the fastest pricer that is exact for the problem.
func NewIncremental(problem *scaled.Problem, costs *Costs) Incremental {
	if problem.Only(scaled.Makespan) && !problem.HasRelease {
		return newHeadsAndTails(problem)
	}
	return newForward(problem, costs)
}
