package vshape

import (
	"fmt"
	"math/bits"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// MostJobsToProve keeps Prove to a second or two.
const MostJobsToProve = 24

// Prove tries every set of early jobs, each one flip from the last, unless the stage ends first.
func Prove(run *search.Run) {
	const setsInAStep = 1024
	s := newSplit(run, nil)
	var best search.Solution
	least := int64(infeasible)
	for set, sets := uint(1), uint(1)<<len(s.jobs); run.Step(); {
		for range setsInAStep {
			s.count(run, 1)
			if cost := s.costAfter(nil, least); cost < least {
				least = cost
				best.Sequence = s.sequence(best.Sequence[:0])
				run.Evaluate(&best)
				run.Follow(&best)
			}
			if set == sets {
				run.Note("with a common due date some best order is V-shaped, and every set of early jobs was tried")
				run.Prove()
				return
			}
			s.flip(bits.TrailingZeros(set), s.byBeta)
			set++
		}
		if run.Explaining() {
			run.Explain(fmt.Sprintf("%d of the %d sets of early jobs are tried", set-1, sets))
		}
	}
}
