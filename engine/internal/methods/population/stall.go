package population

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
)

// A stall notices that a population has stopped improving, as the Restart parameter defines it.
type stall struct {
	run            *search.Run
	best           float64
	idle, patience int
}

// newStall is by default patient enough to try every move a few times, at so many evaluations a step.
func newStall(run *search.Run, batch int) stall {
	const tries, fewest = 4, 10
	n := run.Problem.Items
	moves := n * n
	if run.Problem.Redundant {
		moves /= 64 // few matter, and those are drawn most
	}
	return stall{run: run, best: math.Inf(1), patience: min(max(fewest, tries*moves/batch), 1e9)}
}

// stalled takes the population's best score after a step. Once true, it starts counting afresh.
func (s *stall) stalled(score float64) bool {
	s.idle++
	if score < s.best {
		s.best, s.idle = score, 0
	}
	if patience := s.run.IntOr(Restart, s.patience); patience == 0 || s.idle < patience {
		return false
	}
	if s.run.Explaining() {
		s.run.ExplainFurther("no gain in " + words.Count(s.idle, "step") + ": the search starts again near the best")
	}
	s.best, s.idle = math.Inf(1), 0
	return true
}

// perturbed makes enough random moves in a sequence to leave its valley, and few enough to keep most of it.
func perturbed(run *search.Run, sequence []int) []int {
	for range 2 + run.Rand.IntN(8) {
		run.RandomMove(search.Mixed, run.Problem.Items).Apply(sequence)
	}
	return sequence
}
