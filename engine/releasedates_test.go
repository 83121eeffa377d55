package engine

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/schedtui/schedtui/instances"
)

// releasedInFirstHalf draws times to 30, and due dates from a fifth of their total to its end.
func releasedInFirstHalf(jobs int, seed uint64) *instances.Instance {
	random := rand.New(rand.NewPCG(seed, 0))
	in := &instances.Instance{Name: "released", Machines: []string{"M"}}
	total := 15 * jobs
	for job := range jobs {
		in.Jobs = append(in.Jobs, fmt.Sprint(job+1))
		in.P = append(in.P, []float64{float64(1 + random.IntN(30))})
		in.Release = append(in.Release, float64(random.IntN(total/2)))
		in.Due = append(in.Due, float64(total/5+random.IntN(total*4/5)))
		in.Weight = append(in.Weight, float64(1+random.IntN(10)))
	}
	return in
}

func TestAutoProvesOneMachineWithReleaseDates(t *testing.T) {
	for objective, jobs := range map[string]int{"Lmax": 1000, "sumwT": 50} {
		settings := Settings{Objective: objective, Threads: 1, Budget: Budget{Iterations: 10_000}}
		if result := solve(t, releasedInFirstHalf(jobs, 1), settings); result.Status != Optimal {
			t.Errorf("%s at %d jobs is only %s", objective, jobs, result.Status)
		}
	}
}

func TestEdgeFindingChangesNoStepOfCarlierWhenExplained(t *testing.T) {
	const plainNodes = 20
	longest := 0
	for seed := range uint64(6) {
		in, settings := releasedInFirstHalf(600, seed), Settings{Method: "carlier", Objective: "Lmax"}
		steps := len(explained(t, in, settings, 200))
		if result := solve(t, in, settings); result.Status != Optimal || result.Iterations != int64(steps) {
			t.Errorf("%s after %d steps, but %d were explained", result.Status, result.Iterations, steps)
		}
		longest = max(longest, steps)
	}
	if longest <= plainNodes {
		t.Errorf("no tree had more than %d nodes", longest)
	}
}
