package engine

import (
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// published gives the rows of a table of public results, or skips the test if the data is not beside the checkout.
func published(t *testing.T, name string) [][]string {
	file, err := os.Open(publicData + name)
	if err != nil {
		t.Skip(err)
	}
	defer func() { _ = file.Close() }()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

const publicData = "../../shared/data/"

// mustProve holds methods to the optimum that enumeration finds.
func mustProve(t *rapid.T, in *instances.Instance, expression string, methods ...string) {
	problem, err := objective.NewProblem(in, expression)
	if err != nil {
		t.Fatal(err)
	}
	optimum := sample.Optimum(problem)
	threads := rapid.IntRange(1, 3).Draw(t, "threads")
	for _, method := range methods {
		result := solve(t, in, Settings{
			Method: method, Objective: expression, Threads: threads, Budget: Budget{Evaluations: 1e8},
		})
		if result.Status != Optimal || !slices.EqualFunc(valuesOf(result), optimum, slices.Equal) {
			t.Fatalf("%s gives %v, %s, but the optimum is %v", method, valuesOf(result), result.Status, optimum)
		}
	}
}

func TestFlowShopProofsAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mustProve(t, sample.Instance(t, 7, 5),
			rapid.SampledFrom([]string{"Cmax", "3*Cmax", "sumC"}).Draw(t, "objective"), "bab", "beam", "auto")
	})
}

func TestFlowShopProofsAgreeWithPublishedOptima(t *testing.T) {
	for _, row := range published(t, "best/flowshop1.csv") {
		in, err := instances.Open(publicData+"orlib/flowshop1.txt", instances.ReadOptions{Pick: row[0]})
		if err != nil {
			t.Fatal(err)
		}
		result := solve(t, in, Settings{Objective: "Cmax", Threads: 2, Budget: Budget{Evaluations: 5e7}})
		optimum := row[1]
		got := result.Solutions[0].Values[0]
		var known float64
		if _, err := fmt.Sscan(optimum, &known); err != nil || got.Float() < known ||
			result.LowerBound.Float() > known || len(in.Jobs) <= 15 && result.Status != Optimal {
			t.Errorf("%s: %s with the bound %s, %s, but the optimum is %s",
				row[0], got, result.LowerBound, result.Status, optimum)
		}
	}
}

func TestTaillardsFirstTwentyAreProved(t *testing.T) {
	for number := 1; number <= 20; number++ {
		result := solve(t, open(t, fmt.Sprintf("ta%03d", number)), Settings{Method: "bab", Threads: 2})
		if result.Status != Optimal || result.Solutions[0].Values[0] != *result.BestKnown {
			t.Errorf("%s: %v, %s", result.Instance, valuesOf(result), result.Status)
		}
	}
}

// Solve holds each result against the plain evaluator.
func TestFlowShopMethodsAtExtremeShapes(t *testing.T) {
	for _, shape := range []string{
		"jobs=1,machines=3", "jobs=40,machines=1", "jobs=40,machines=2", "jobs=6,machines=1000", "jobs=700,machines=3",
	} {
		for _, method := range []string{"ig", "beam", "auto"} {
			for _, expression := range []string{"Cmax", "sumC"} {
				in := open(t, "taillard:"+shape)
				result := solve(t, in, Settings{
					Method: method, Objective: expression, Budget: Budget{Evaluations: 20_000},
				})
				if len(result.Solutions[0].Order) != len(in.Jobs) ||
					result.LowerBound.Float() > valuesOf(result)[0][0] {
					t.Errorf("%s on %s: %v above %v", method, shape, result.LowerBound, valuesOf(result))
				}
			}
		}
	}
}

func TestAWindowOverAllTheJobsGivesTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Instance(t, 6, 4)
		in.Release = nil
		problem, err := objective.NewProblem(in, "3*Cmax")
		if err != nil {
			t.Fatal(err)
		}
		settings := Settings{
			Method: "beam-lns", Objective: "3*Cmax", Threads: 1, Budget: Budget{Iterations: 1},
			Parameters: map[string]string{"window": "12", "width": "720", "start": "random"},
		}
		if Check(problem, settings) != nil {
			t.Skip("one machine")
		}
		if got, want := valuesOf(solve(t, in, settings))[0][0], sample.Optimum(problem)[0][0]; got != want {
			t.Fatalf("it ends at %v, and the optimum is %v", got, want)
		}
	})
}

func TestBeamOnWindowsChangesOnlyThePlacesThatItNames(t *testing.T) {
	settings := Settings{
		Method: "beam-lns", Objective: "Cmax", Seed: 1, Threads: 1,
		Parameters: map[string]string{"start": "random", "width": "20"},
	}
	steps := explained(t, open(t, "ta021"), settings, 12)
	changes := 0
	for i, s := range steps[1:] {
		var from, to, value, former int
		var verdict string
		const format = "reorder places %d to %d: %d against %d, %s"
		if _, err := fmt.Sscanf(s.LastStep.Text, format, &from, &to, &value, &former, &verdict); err != nil {
			continue // the beam found none
		}
		if verdict != "accepted" {
			value = former
		}
		was, is := steps[i].Current.Sequence, s.Current.Sequence
		if !slices.Equal(was[:from-1], is[:from-1]) || !slices.Equal(was[to:], is[to:]) ||
			steps[i].Current.Values()[0].Float() != float64(former) || s.Current.Values()[0].Float() != float64(value) {
			t.Errorf("%q goes from %v to %v, with %v", s.LastStep.Text, was, is, s.Current.Values())
		}
		if !slices.Equal(was, is) {
			changes++
		}
	}
	if changes == 0 {
		t.Error("no step changed the sequence")
	}
}

// These times are too alike for the beam's guide to tell the schedules apart.
func TestTheBeamProvesNoRoundedOptimum(t *testing.T) {
	const base = 28_571_328
	in := open(t, "taillard:jobs=7,machines=5")
	in.P = [][]float64{
		{0, 0, 0, 1, 2}, {0, 1, 0, 0, 2}, {2, 1, 1, 1, 2}, {0, 2, 0, 1, 2}, {1, 0, 1, 1, 2}, {2, 0, 3, 0, 1}, {0, 2, 2, 0, 0},
	}
	for _, times := range in.P {
		for machine := range times {
			times[machine] += base
		}
	}
	const optimum = 1_599_994_419 // by enumeration
	result := solve(t, in, Settings{Method: "beam", Objective: "sumC", Threads: 1, Budget: Budget{Evaluations: 1e6}})
	if result.Status != Optimal || valuesOf(result)[0][0] != optimum {
		t.Errorf("%v is %s", valuesOf(result), result.Status)
	}
}
