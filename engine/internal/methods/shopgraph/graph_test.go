package shopgraph

import (
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
)

// drawGraph gives the graph of some schedule of a workshop, or nil for a class that it does not support.
func drawGraph(t *rapid.T) (*objective.Problem, *neighbourhood) {
	expression := rapid.SampledFrom([]string{
		"sumwT", "sumwF", "Cmax", "sumwU", "Lmax+0.5*sumC", "Tmax+sumS+sumT",
	}).Draw(t, "objective")
	problem, err := objective.NewProblem(sample.Workshop(t, 30).Instance, expression)
	if err != nil || !model.Of(problem).Features.Within(supports) {
		return nil, nil
	}
	whole := model.Of(problem)
	partial := evaluate.NewPartial(whole.Shop)
	for job := 0; !partial.Complete(); job = (job + 1) % whole.N {
		for operation := range partial.Ready(job) {
			partial.Place(&operation.Alternatives[0])
		}
	}
	g := newGraph(whole, evaluate.NewCosts(whole), func(int) {})
	g.take(partial.Order)
	g.traceCriticalPaths()
	return problem, newNeighbourhood(g, rand.New(rand.NewPCG(1, 2)))
}

func mustAgreeWithThePlainEvaluator(t *rapid.T, problem *objective.Problem, g *graph) {
	var order []int
	for _, v := range g.order {
		order = append(order, g.N+g.chosen[v].ID)
	}
	schedule, err := problem.Evaluate(order)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := model.Of(problem).Sums[0].Text(g.value), schedule.Values()[0].String(); got != want {
		t.Fatalf("the graph has %s, and the plain evaluator %s", got, want)
	}
}

func TestMovesKeptAndUndoneLeaveTheTrueValue(t *testing.T) {
	kept := 0
	rapid.Check(t, func(t *rapid.T) {
		problem, h := drawGraph(t)
		for step := 0; h != nil && step < 200; step++ {
			if h.move() && h.reorder() && h.retime(h.random.Int64N(1000)) && h.toss() {
				h.keep()
				kept++
			} else {
				h.undo()
			}
			if step%8 == 0 { // so that most moves meet flows that are out of date
				h.sortByTime()
				h.traceCriticalPaths()
			}
			mustAgreeWithThePlainEvaluator(t, problem, h.graph)
		}
	})
	if kept < 1000 && !testing.Short() { // which draws too few
		t.Errorf("only %d moves were kept", kept)
	}
}

func TestNoMoveIsGivenUpThatItsAllowanceCovers(t *testing.T) {
	givenUp := 0
	rapid.Check(t, func(t *rapid.T) {
		_, h := drawGraph(t)
		if h == nil {
			return
		}
		for seed := range uint64(200) {
			try := func(allowance int64) bool {
				h.random = rand.New(rand.NewPCG(seed, 3))
				return h.move() && h.reorder() && h.retime(allowance)
			}
			isFeasible := try(math.MaxInt64)
			loss := h.value - h.trial.before.value
			h.undo()
			if !isFeasible {
				continue
			}
			if !try(loss / 2) {
				givenUp++
			}
			h.undo()
			if !try(loss) {
				t.Fatalf("a move that loses %d was given up, with as much allowed", loss)
			}
			h.keep()
			h.traceCriticalPaths()
		}
	})
	if givenUp == 0 {
		t.Error("no move was ever given up")
	}
}
