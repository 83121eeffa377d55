package price_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/price"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/objective"
)

func mustEqualPlain(t *rapid.T, problem *objective.Problem, sequence []int, got scaled.Vector) {
	schedule, err := problem.Evaluate(sequence)
	if err != nil {
		t.Fatal(err)
	}
	for k, want := range schedule.Values() {
		if scaled.Of(problem).Sums[k].Text(got[k]) != want.String() {
			t.Fatalf("%s of %v: sum %d priced at %s; the plain evaluator has %s", problem.Notation(), sequence, k, scaled.Of(problem).Sums[k].Text(got[k]), want)
		}
	}
}

func drawProblem(t *rapid.T) *objective.Problem {
	problem := sample.Problem(t, 24, 4)
	if rapid.IntRange(0, 3).Draw(t, "makespan") == 1 {
		problem, _ = objective.NewProblem(problem.Instance, "2*Cmax")
	}
	return problem
}

func TestWholeEqualsThePlainEvaluator(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem := drawProblem(t)
		shop := scaled.Of(problem)
		sequence := rapid.Permutation(shop.InputOrder()).Draw(t, "sequence")[:rapid.IntRange(1, shop.N).Draw(t, "placed")]
		mustEqualPlain(t, problem, sequence, price.NewWhole(shop, price.NewCosts(shop)).Price(sequence))
	})
}

func TestIncrementalEqualsThePlainEvaluator(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem := drawProblem(t)
		shop := scaled.Of(problem)
		pricer := price.NewIncremental(shop, price.NewCosts(shop))
		for range 2 {
			sequence := rapid.Permutation(shop.InputOrder()).Draw(t, "sequence")
			pricer.Load(sequence)
			for range 25 {
				from := rapid.IntRange(0, shop.N-1).Draw(t, "from")
				to := rapid.IntRange(from+1, shop.N).Draw(t, "to")
				segment := rapid.Permutation(sequence[from:to]).Draw(t, "segment")
				changed := slices.Concat(sequence[:from], segment, sequence[to:])
				var v scaled.Vector
				pricer.Try(from, segment, &v)
				mustEqualPlain(t, problem, changed, v)
				if rapid.Bool().Draw(t, "keep") {
					if pricer.Keep(); !slices.Equal(sequence, changed) {
						t.Fatalf("kept %v; want %v", sequence, changed)
					}
				}
			}
		}
	})
}

func TestInsertionsEqualThePlainEvaluator(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem := drawProblem(t)
		shop := scaled.Of(problem)
		inserter := price.NewInserter(shop, price.NewCosts(shop))
		for range 3 {
			sequence := rapid.Permutation(shop.InputOrder()).Draw(t, "sequence")[:rapid.IntRange(1, shop.N).Draw(t, "placed")]
			places := 0
			inserter.Places(sequence[1:], sequence[0], func(place int, v *scaled.Vector) {
				mustEqualPlain(t, problem, slices.Insert(slices.Clone(sequence[1:]), place, sequence[0]), *v)
				places++
			})
			if places != len(sequence) {
				t.Fatalf("%d places for %d jobs", places, len(sequence))
			}
		}
	})
}
