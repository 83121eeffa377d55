package onemachine

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

func TestADescentUnderReleaseDatesLeavesNoJobBetterPutLater(t *testing.T) {
	const jobs = 15
	random := rand.New(rand.NewPCG(1, 0))
	for round := range 100 {
		in := &instances.Instance{Machines: []string{"M"}}
		for job := range jobs {
			in.Jobs = append(in.Jobs, fmt.Sprint(job+1))
			in.P = append(in.P, []float64{float64(random.IntN(10))})
			in.Release = append(in.Release, float64(1+random.IntN(1+round)))
			in.Due = append(in.Due, float64(random.IntN(80)))
			in.Weight = append(in.Weight, float64(random.IntN(6)))
		}
		problem, _ := objective.NewProblem(in, []string{"sumwT", "sumwF", "sumwU+sumV"}[round%3])
		scaled := model.Of(problem)
		decoder, _ := evaluate.NewDecoder(scaled)
		method := &search.Method{IgnoresScore: true, Search: func(run *search.Run) { mustDescend(t, run) }}
		plan := search.Plan{Problem: search.NewProblem(scaled, decoder), Method: method, Threads: 1}
		if frame := search.NewDriver(plan, search.NewControl()).Execute(); frame.Failure != nil {
			t.Fatal(frame.Failure)
		}
	}
}

func mustDescend(t *testing.T, run *search.Run) {
	s := &search.Solution{Sequence: run.RandomOrder()}
	newReleasedLine(run).descend(s, 0, run.Problem.N)
	plain := run.Problem.NewEvaluator()
	for to := range s.Sequence {
		for from := range to {
			moved := slices.Clone(s.Sequence)
			search.Move{From: from, To: to}.Apply(moved)
			if value := plain.Evaluate(moved)[0]; value < s.Vector[0] {
				t.Fatalf("%v costs %d, but %v only %d", s.Sequence, s.Vector[0], moved, value)
			}
		}
	}
}
