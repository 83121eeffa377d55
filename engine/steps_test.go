package engine

import (
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/instances"
)

// explained runs a method for at most so many steps, and gives the snapshot after each that explained itself.
func explained(t *testing.T, in *instances.Instance, settings Settings, most int64) (steps []*Snapshot) {
	t.Helper()
	settings.StopAfter = most
	run := started(t, in, settings)
	run.Explain(1, most)
	run.Resume()
	finish(t, run)
	last := run.Snapshot()
	for i := range last.Steps() {
		steps = append(steps, last.AtStep(i))
	}
	return steps
}

func TestTheLogHoldsEachStepAsItWasSeen(t *testing.T) {
	for _, method := range []string{"neh", "sa", "bab"} {
		run := started(t, open(t, "ta001"), Settings{Method: method, Objective: "sumC", Seed: 1})
		var seen []*Snapshot
		for range 8 {
			run.Step()
			seen = append(seen, await(t, run, settled))
		}
		last := seen[len(seen)-1]
		if last.Steps() != len(seen) {
			t.Fatalf("%s logged %d of %d steps", method, last.Steps(), len(seen))
		}
		for i, want := range seen {
			got := last.AtStep(i)
			sameStep := got.LastStep.Text == want.LastStep.Text && got.LastStep.Number == int64(i+1)
			sameBest := got.Found == want.Found && (!got.Found || slices.Equal(got.Best.Order(), want.Best.Order()))
			if !sameStep || !sameBest || !slices.Equal(got.Current.Order(), want.Current.Order()) {
				t.Errorf("%s: step %d is logged as %+v, and was %+v", method, i+1, got.LastStep, want.LastStep)
			}
		}
		run.Cancel()
	}
}

func TestExplainingChangesNoResult(t *testing.T) {
	check := func(in *instances.Instance, settings Settings) {
		settings.Seed, settings.Threads = 3, 1
		run, err := Start(t.Context(), in, settings)
		if err != nil { // it does not support the shop
			return
		}
		run.Explain(1, 150)
		run.Resume()
		mustBeTheSame(t, finish(t, run), solve(t, in, settings))
	}
	for _, source := range []string{"ali:jobs=7", "demo", "toolroom", "docks", "paintshop"} {
		in := open(t, source)
		for _, method := range Methods() {
			check(in, Settings{Method: method.ID, Budget: Budget{Evaluations: 1500}})
		}
	}
	for method, home := range homeProblems {
		check(home.open(t), Settings{Method: method, Objective: home.objective, Budget: Budget{Evaluations: 1500}})
	}
	forTheBeam := open(t, "hybrid:jobs=64,machines=12,stages=4")
	check(forTheBeam, Settings{Method: "two-way", Objective: "Cmax", Budget: Budget{Evaluations: 5000}})
}

func TestAReplayExplainsStepsThatWentByTooFast(t *testing.T) {
	in := open(t, "ta001")
	settings := Settings{Method: "sa", Seed: 1, Budget: Budget{Evaluations: 5000}}
	run := started(t, in, settings)
	run.Step()
	await(t, run, settled)
	if err := run.Set("move", "swap"); err != nil {
		t.Fatal(err)
	}
	run.Resume()
	settings.Changes = finish(t, run).Changes
	replayed, err := run.Replay(t.Context(), 298, 300)
	if err != nil || replayed.Steps() != 3 {
		t.Fatalf("the replay gave %v", err)
	}
	want := explained(t, in, settings, 300)
	got := replayed.Step(2)
	if got.Number != 300 || got.Text != want[len(want)-1].LastStep.Text || !strings.HasPrefix(got.Text, "swap") {
		t.Errorf("the replay ends with %+v", got)
	}
}

func TestTheLogForgetsItsOldestSteps(t *testing.T) {
	steps := explained(t, open(t, "demo"), Settings{Method: "sa", Budget: Budget{Iterations: 5000}}, 4000)
	if last := steps[len(steps)-1].LastStep.Number; len(steps) > 2000 || len(steps) < 1000 || last != 4000 {
		t.Errorf("the log has %d steps, up to step %d", len(steps), last)
	}
}
