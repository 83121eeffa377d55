package bound_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/price"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
)

func TestNoScheduleBeatsTheBoundOfItsPrefix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in, random := sample.Instance(t, 6, 3), rand.New(rand.NewPCG(1, 1))
		for _, criterion := range objective.Criteria() {
			problem, _ := objective.NewProblem(in, string(criterion))
			shop := problem.Scaled()
			bounder, costs := bound.New(shop), price.NewCosts(shop)
			for range 12 {
				sequence := random.Perm(shop.N)
				value := sample.Values(problem, sequence)[0]
				prefix, placed := price.NewPrefix(shop.M), make([]bool, shop.N)
				for depth, job := range sequence {
					if least := problem.Unscaled(0, bounder.After(&prefix, placed)[0]); least.Float() > value {
						t.Fatalf("%s of %v is %v, below the bound %s after %d jobs", criterion, sequence, value, least, depth)
					}
					costs.Append(&prefix, &prefix, job)
					placed[job] = true
				}
				if whole := problem.Unscaled(0, costs.Vector(&prefix)[0]); whole.Float() != value {
					t.Fatalf("%s of %v is %v, but its prefix is priced at %s", criterion, sequence, value, whole)
				}
			}
		}
	})
}

func TestTheBoundIsExactWhereARuleIsOptimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Instance(t, 5, 1)
		criteria := []string{"Cmax"}
		if in.Release == nil {
			criteria = slices.Concat(criteria, []string{"sumC", "sumwC", "Lmax", "Tmax", "Emax", "sumU"})
		}
		for _, criterion := range criteria {
			problem, _ := objective.NewProblem(in, criterion)
			if got, want := problem.Unscaled(0, bound.Root(problem.Scaled())[0]), sample.Optimum(problem)[0][0]; got.Float() != want {
				t.Fatalf("%s is bounded by %s; the optimum is %v", criterion, got, want)
			}
		}
	})
}
