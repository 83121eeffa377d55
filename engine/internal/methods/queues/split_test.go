package queues

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
)

func TestOneSplitSolvesTwoMachinesWithFewJobs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		class := rapid.SampledFrom([]feature.Set{feature.IdenticalMachines, feature.UnrelatedMachines}).Draw(t, "class")
		in := sample.Shop(t, class, 6)
		in.Release = nil
		expression := rapid.SampledFrom([]string{"sumT", "sumwC+sumU", "sumE+2*sumwT+sumV"}).Draw(t, "objective")
		problem, err := objective.NewProblem(in, expression)
		if err != nil {
			t.Fatal(err)
		}
		p := model.Of(problem)
		if p.M != 2 || !p.HasRoutes() {
			t.Skip("not two parallel machines")
		}
		var order []int
		for _, o := range p.Operations {
			order = append(order, o.Alternatives[0].ID)
		}
		s := splitter{queues: newQueues(p.Shop, evaluate.NewCosts(p).Rates[0], order)}
		var m move
		s.draw(&m, rand.New(rand.NewPCG(1, 2)))
		s.take(&m, s.delta(&m))
		if got, want := float64(s.cost)/p.Sums[0].Unit(), sample.Optimum(problem)[0][0]; got != want {
			t.Fatalf("the split costs %v, and the optimum is %v", got, want)
		}
	})
}
