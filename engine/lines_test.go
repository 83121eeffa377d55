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

// withSetups gives each machine a table of its own between the jobs.
func withSetups(in *instances.Instance, seed uint64) *instances.Instance {
	random := rand.New(rand.NewPCG(seed, 0))
	times := func() (row []float64) {
		for range in.Jobs {
			row = append(row, float64(random.IntN(100)))
		}
		return row
	}
	in = in.Clone()
	for machine := range in.Machines {
		setup := instances.Setup{Machines: []int{machine}, Families: in.Jobs, First: times()}
		for range in.Jobs {
			setup.Times = append(setup.Times, times())
		}
		in.Setups = append(in.Setups, setup)
	}
	return in
}

func withWait(in *instances.Instance, wait instances.Wait) *instances.Instance {
	in = in.Clone()
	in.Wait = wait
	return in
}

func TestToursAndFittedBeamsProveWhatEnumerationFinds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		plain := sample.Instance(t, 6, 4)
		seed := rapid.Uint64().Draw(t, "set-ups")
		check := func(in *instances.Instance, method, expression string) {
			problem, err := objective.NewProblem(in, expression)
			if err != nil {
				t.Fatal(err)
			}
			result := solve(t, in, Settings{Method: method, Objective: expression, Budget: Budget{Evaluations: 1e6}})
			want := sample.Optimum(problem)
			if result.Status != Optimal || !slices.Equal(valuesOf(result)[0], want[0]) {
				t.Fatalf("%s on %s: %v, %s, and not %v", method, problem.Notation(), valuesOf(result), result.Status, want)
			}
		}
		check(withSetups(plain, seed), "tour", "0.5*sumS")
		plain.Release = nil
		if len(plain.Machines) == 1 {
			check(withSetups(plain, seed), "tour", "Cmax")
			return
		}
		check(withWait(plain, instances.NoWait), "tour", "3*Cmax")
		check(withWait(plain, instances.Blocking), "beam", "3*Cmax")
		check(withSetups(plain, seed), "beam", "Cmax")
	})
}

func TestAutoProvesAPublishedNoWaitOptimum(t *testing.T) {
	in := withWait(open(t, "ta001"), instances.NoWait)
	result := solve(t, in, Settings{Objective: "Cmax", Threads: 2, Budget: Budget{Evaluations: 20_000}})
	if got := valuesOf(result)[0][0]; got != 1486 || result.Status != Optimal {
		t.Errorf("%v, %s", got, result.Status)
	}
}

func TestAFittedBeamBeatsIteratedGreedyOnManyJobs(t *testing.T) {
	plain := open(t, "taillard:jobs=100,machines=10")
	for _, in := range []*instances.Instance{withWait(plain, instances.Blocking), withSetups(plain, 1)} {
		makespan := func(method string) float64 {
			settings := Settings{Method: method, Objective: "Cmax", Threads: 1, Budget: Budget{Evaluations: 2e6}}
			return valuesOf(solve(t, in, settings))[0][0]
		}
		if beam, ig, neh := makespan("beam"), makespan("ig"), makespan("neh"); beam >= ig || ig >= neh {
			t.Errorf("beam %v, ig %v, neh %v", beam, ig, neh)
		}
	}
}

func TestTourExplainsEachStepWithTheValueOnShow(t *testing.T) {
	in := withWait(open(t, "taillard:jobs=60,machines=20"), instances.NoWait)
	settings := Settings{
		Method: "tour", Objective: "Cmax", Threads: 1, Parameters: map[string]string{"population": "4"},
	}
	kinds := map[string]bool{}
	for _, step := range explained(t, in, settings, 150) {
		text := step.LastStep.Text
		kind, _, _ := strings.Cut(text, " ")
		kinds[kind] = true
		value := fmt.Sprint(step.Current.Makespan())
		isTrue := strings.HasSuffix(text, " "+value)
		switch {
		case kind == "branch":
			isTrue = !strings.Contains(text, "one order") || strings.Contains(text, "bound "+value)
		case kind == "crossed" && !strings.Contains(text, "gives way"):
			isTrue = strings.HasPrefix(text, "crossed "+value+" ")
		}
		if !isTrue {
			t.Errorf("%q, with %s on show", text, value)
		}
	}
	if len(kinds) != 4 {
		t.Errorf("the steps were of the kinds %v", kinds)
	}
}
