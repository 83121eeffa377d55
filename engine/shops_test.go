package engine

import (
	"bytes"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// timedOperations reads a solution by its names, as a user's script would.
func timedOperations(in *instances.Instance, s Solution) []objective.Operation {
	return convert(s.Operations, func(o Operation) objective.Operation {
		return objective.Operation{
			Job: slices.Index(in.Jobs, o.Job), Step: o.Step - 1, Machine: slices.Index(in.Machines, o.Machine),
			Start: o.Start, End: o.End,
		}
	})
}

// checkShopResult wants feasible schedules, no bound above the optimum, and the optimum wherever it is claimed.
func checkShopResult(t failer, result *Result, optimum [][]float64) {
	t.Helper()
	for _, solution := range result.Solutions {
		in := result.Problem.Instance
		if err := sample.CheckFeasible(in, timedOperations(in, solution)); err != nil {
			t.Fatalf("%s: %v", result.Method, err)
		}
	}
	if result.LowerBound != nil && result.LowerBound.Float() > optimum[0][0] {
		t.Fatalf("%s bounds %s at %s; the optimum is %v", result.Method, result.Objective, result.LowerBound, optimum)
	}
	if got := valuesOf(result); result.Status == Optimal && !slices.EqualFunc(got, optimum, slices.Equal) {
		t.Fatalf("%s calls %v optimal for %s; want %v", result.Method, got, result.Objective, optimum)
	}
}

func TestEveryMethodOnEveryShopThatItClaims(t *testing.T) {
	objectives := []string{"Cmax", "sumC", "Lmax", "sumwT", "sumE+sumT+sumV", "Cmax,sumT", "lex(Tmax,sumC)"}
	ran := map[string]bool{}
	for _, class := range sample.Classes {
		t.Run(class.Name, func(t *testing.T) {
			size := 6
			if class.Feature&feature.Parallel != 0 {
				size = 5 // these have the most schedules to enumerate
			}
			shops := rapid.Custom(func(t *rapid.T) *instances.Instance { return sample.Shop(t, class.Feature, size) })
			for seed := range objectives {
				// Each objective meets two of the shops.
				runEveryMethod(t, shops.Example(seed), objectives[seed], ran)
				runEveryMethod(t, shops.Example(seed), objectives[(seed+3)%len(objectives)], ran)
			}
		})
	}
	oneMachine := &instances.Instance{
		Jobs: []string{"1", "2"}, Machines: []string{"M"}, Release: []float64{0, 1}, Due: []float64{9, 2},
		Operations: [][]instances.Operation{{{{Time: 4}}}, {{{Time: 1}}}},
	}
	runEveryMethod(t, oneMachine, "Lmax", ran)
	for _, m := range catalogue {
		if m.External {
			continue
		}
		claimsAClass := slices.ContainsFunc(sample.Classes, func(c sample.Class) bool { return m.Supports.Has(c.Feature) })
		if claimsAClass && !ran[m.ID] {
			t.Errorf("%s ran on none of the shops", m.ID)
		}
	}
}

func runEveryMethod(t *testing.T, in *instances.Instance, expression string, ran map[string]bool) {
	problem, err := objective.NewProblem(in, expression)
	if err != nil {
		t.Fatal(err)
	}
	optimum := sample.Optimum(problem)
	for _, m := range catalogue {
		settings := Settings{Method: m.ID, Objective: expression, Seed: 1, Threads: 1, Budget: Budget{Evaluations: 300}}
		if err := Check(problem, settings); err != nil {
			if m.Check == nil && !m.External && model.Of(problem).Features.Within(m.Supports) {
				t.Errorf("%s refuses %s: %v", m.ID, problem.Notation(), err)
			}
			continue
		}
		ran[m.ID] = true
		checkShopResult(t, solve(t, in, settings), optimum)
	}
}

func TestAShopsRunReopensWithItsSchedules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem := sample.ShopProblem(t, 9)
		byHand, err := problem.Evaluate(problem.InputOrder())
		if err != nil {
			t.Fatal(err)
		}
		settings := Settings{
			Method: "sa", Objective: problem.Objective.String(), Sequence: byHand.Order(), Budget: Budget{Evaluations: 200},
		}
		run, err := Start(t.Context(), problem.Instance, settings)
		if err != nil {
			t.Fatal(err)
		}
		run.Resume()
		result, err := run.Wait()
		if err != nil {
			t.Fatal(err)
		}
		if first := valuesOf(result)[0]; slices.Compare(first, sample.Floats(byHand.Values())) > 0 {
			t.Fatalf("%v is worse than the start, %v", first, byHand.Values())
		}
		var file bytes.Buffer
		if err := run.SaveWith(&file, HandWork{Order: byHand.Order()}); err != nil {
			t.Fatal(err)
		}
		again, err := Reopen(&file)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(again.HandWork().Order, byHand.Order()) ||
			!slices.Equal(again.Snapshot().Best.Operations(), run.Snapshot().Best.Operations()) {
			t.Fatal("a schedule has changed")
		}
		if repeated := solve(t, problem.Instance, result.Repeat); !slices.Equal(
			repeated.Solutions[0].Operations, result.Solutions[0].Operations) {
			t.Fatal("the run does not repeat")
		}
	})
}
