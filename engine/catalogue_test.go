package engine

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
)

// Solve itself holds every sequence and value against the plain evaluator.
func TestBoundsAndProofsAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem := sample.Problem(t, 6, 3)
		optimum := sample.Optimum(problem)
		for _, method := range Methods() {
			result := solve(t, problem.Instance, Settings{Method: method.ID, Objective: problem.Objective.String(), Budget: Budget{Evaluations: 300}})
			if result.LowerBound != nil && result.LowerBound.Float() > optimum[0][0] {
				t.Fatalf("%s: the bound %s is above the optimum %v", method.ID, result.LowerBound, optimum)
			}
			if result.Status == Optimal && !slices.EqualFunc(valuesOf(result), optimum, slices.Equal) {
				t.Fatalf("%s: %v is called optimal, but %v is", method.ID, valuesOf(result), optimum)
			}
			if result.Evaluations > 300 {
				t.Fatalf("%s took %d evaluations of 300", method.ID, result.Evaluations)
			}
		}
	})
}
