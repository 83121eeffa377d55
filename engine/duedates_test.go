package engine

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// mustReachTheOptimum holds a method, and the proof of auto, against enumeration.
func mustReachTheOptimum(t *rapid.T, in *instances.Instance, method, expression string) {
	problem, err := objective.NewProblem(in, expression)
	if err != nil {
		t.Fatal(err)
	}
	optimum := sample.Optimum(problem)[0][0]
	for _, settings := range []Settings{
		{Method: method, Budget: Budget{Evaluations: 10_000}},
		{Method: "auto", Budget: Budget{Evaluations: 100_000}},
	} {
		settings.Objective, settings.Seed, settings.Threads = expression, 1, 1
		result := solve(t, in, settings)
		if value := valuesOf(result)[0][0]; value != optimum || settings.Method == "auto" && result.Status != Optimal {
			t.Fatalf("%s ends %s at %v, and the optimum is %v", settings.Method, result.Status, value, optimum)
		}
	}
}

func TestBlockMovesAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Instance(t, 6, 1)
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "set-ups"), 0))
		row := func() (times []float64) {
			for range in.Jobs {
				times = append(times, float64(random.IntN(20))/2)
			}
			return times
		}
		setup := instances.Setup{Families: in.Jobs, First: row()}
		for range in.Jobs {
			setup.Times = append(setup.Times, row())
		}
		in.Release, in.Setups = nil, []instances.Setup{setup}
		expressions := []string{"sumT", "sumwT", "sumwC", "sumwT+0.5*sumF+3*sumS", "sumT+Cmax"}
		mustReachTheOptimum(t, in, "block-ils", rapid.SampledFrom(expressions).Draw(t, "objective"))
	})
}

func TestVShapesAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Instance(t, 6, 1)
		in.Release, in.Idle, in.Due = nil, true, slices.Repeat(in.Due[:1], len(in.Due))
		expressions := []string{"sumwE+sumwT", "sumE+sumT", "0.5*sumE+3*sumwT", "sumwE"}
		mustReachTheOptimum(t, in, "v-shape", rapid.SampledFrom(expressions).Draw(t, "objective"))
	})
}

func TestBlockMovesAndVShapesExplainTheirNumbers(t *testing.T) {
	phrases := map[string]string{"block-ils": "ends at %[2]s against %[1]s · kept", "v-shape": "from %s to %s"}
	for method, phrase := range phrases {
		home := homeProblems[method]
		settings := Settings{Method: method, Objective: home.objective, Seed: 1, Budget: Budget{Iterations: 40}}
		steps, changes := explained(t, home.open(t), settings, 40), 0
		for i, step := range steps[1:] {
			before, after := steps[i].Current.Values()[0], step.Current.Values()[0]
			text := step.LastStep.Text
			if before != after {
				changes++
			} else if strings.HasSuffix(text, fmt.Sprintf("against %s · dropped", before)) {
				continue
			}
			if want := fmt.Sprintf(phrase, before, after); !strings.Contains(text, want) {
				t.Errorf("%s: %q lacks %q", method, text, want)
			}
		}
		if changes == 0 {
			t.Errorf("%s never left its schedule", method)
		}
	}
}

// Solve fails where the plain evaluator, which pools blocks, differs from that of the search.
func TestBothEvaluatorsInsertIdleTimeAlikeInLongOrders(t *testing.T) {
	for seed := 1; seed <= 40; seed++ {
		options := instances.ReadOptions{Idle: true, CommonDue: []string{"", "0.3", "0.9", ""}[seed%4]}
		in := homeProblem{source: fmt.Sprintf("penta:jobs=200,seed=%d", seed), options: options}.open(t)
		for job := range in.Due {
			in.Due[job] += float64(job * (seed % 5) * 4)
		}
		_, err := Solve(t.Context(), in, Settings{
			Method: "fifo", Objective: []string{"sumwE+sumwT", "3*sumwE+sumT+sumC", "sumE+sumT"}[seed%3],
		})
		if err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}
