package shopgraph_test

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// Solve itself holds every schedule and value against the plain evaluator.
func TestNearlyAllSmallWorkshopsReachTheOptimumOfEnumeration(t *testing.T) {
	solved, missed := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Workshop(t, 6).Instance
		expression := rapid.SampledFrom([]string{"sumwT", "sumwC", "Cmax", "sumU", "Lmax+sumS"}).Draw(t, "objective")
		settings := engine.Settings{
			Method: "graph-sa", Objective: expression, Threads: 1, Seed: 1, Budget: engine.Budget{Evaluations: 5000},
		}
		problem, err := objective.NewProblem(in, expression)
		if err != nil || engine.Check(problem, settings) != nil {
			return
		}
		result, err := engine.Solve(context.Background(), in, settings)
		if err != nil {
			t.Fatal(err)
		}
		got, want := result.Solutions[0].Values[0].Float(), sample.Optimum(problem)[0][0]
		if got < want {
			t.Fatalf("it found %v, and enumeration %v, for %s in %+v", got, want, expression, *in)
		}
		solved++
		if got > want && len(in.Locks.First) == 0 { // jobs that come first stay on their machines
			missed++
		}
	})
	fewest := 20
	if testing.Short() { // which draws fewer
		fewest = 10
	}
	if solved < fewest || 50*missed > solved {
		t.Errorf("it missed the optimum of %d workshops in %d", missed, solved)
	}
}

func TestAutoGainsMuchOnItsRulesInALargeShopWithSetups(t *testing.T) {
	const recipe = "flexible:jobs=200,machines=10,families=10,tf=0.4,after=0.1,seed=7"
	in, err := instances.Open(recipe, instances.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	valueOf := func(method string, threads int) float64 {
		result, err := engine.Solve(t.Context(), in, engine.Settings{
			Method: method, Objective: "sumT", Threads: threads, Seed: 1, Budget: engine.Budget{Evaluations: 40_000},
		})
		if err != nil {
			t.Fatal(err)
		}
		return result.Solutions[0].Values[0].Float()
	}
	if rule, found := valueOf("atcs", 1), valueOf("auto", 2); found > 0.8*rule {
		t.Errorf("auto found %v, and the rule %v", found, rule)
	}
}
