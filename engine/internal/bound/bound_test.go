package bound_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

func TestNoScheduleBeatsTheBoundOfItsPrefix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Instance(t, 6, 3)
		random := rand.New(rand.NewPCG(1, 1))
		for _, criterion := range objective.Criteria() {
			problem, _ := objective.NewProblem(in, string(criterion))
			shop := model.Of(problem)
			bounder := bound.New(shop)
			costs := evaluate.NewCosts(shop)
			for range 12 {
				sequence := random.Perm(shop.N)
				value := sample.Values(problem, sequence)[0]
				prefix := evaluate.NewPrefix(shop.M)
				placed := make([]bool, shop.N)
				for depth, job := range sequence {
					if least := unscaled(problem, bounder.After(&prefix, placed)[0]); least > value {
						t.Fatalf("%v of %v is %v, below the bound %v after %d jobs",
							criterion, sequence, value, least, depth)
					}
					costs.Append(&prefix, &prefix, job)
					placed[job] = true
				}
				if whole := unscaled(problem, costs.Vector(&prefix)[0]); whole != value {
					t.Fatalf("%v of %v is %v, but its prefix is evaluated at %v", criterion, sequence, value, whole)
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
			got := unscaled(problem, bound.Root(model.Of(problem))[0])
			if want := sample.Optimum(problem)[0][0]; got != want {
				t.Fatalf("%v is bounded by %v; the optimum is %v", criterion, got, want)
			}
		}
	})
}

func unscaled(problem *objective.Problem, whole int64) float64 {
	x, _ := strconv.ParseFloat(model.Of(problem).Sums[0].Text(whole), 64)
	return x
}

// The last two jobs cannot both be on time, which neither shows alone, nor any order that ignores the release dates.
func TestLatenessUnderReleaseDatesHasThePreemptiveBound(t *testing.T) {
	in := &instances.Instance{
		Jobs: []string{"a", "b", "c"}, Machines: []string{"M"}, P: [][]float64{{1}, {5}, {5}},
		Release: []float64{0, 20, 20}, Due: []float64{9, 25, 26},
	}
	problem, _ := objective.NewProblem(in, "Lmax")
	if got := bound.Root(model.Of(problem))[0]; got != 4 {
		t.Errorf("the bound is %d, and not 4", got)
	}
}
