package jobshop

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
)

// plainly times the graph's topological order, and wants the graph's own orders and length.
func plainly(t *rapid.T, problem *objective.Problem, g *graph) {
	order := g.store(nil)
	for i := range order {
		order[i] += g.N
	}
	schedule, err := problem.Evaluate(order)
	if err != nil {
		t.Fatal(err)
	}
	length := g.length
	if model.Of(problem).UsesDueDates() {
		length -= slices.Max(g.Due)
	}
	if got, want := model.Of(problem).Sums[0].Text(length), schedule.Values()[0].String(); got != want {
		t.Fatalf("the graph has %s, and the plain evaluator %s", got, want)
	}
	for _, u := range g.order {
		for _, next := range u.after {
			if !next.isAnchor() && next.place <= u.place {
				t.Fatalf("%d stands after its successor %d", u.alternative, next.alternative)
			}
		}
	}
}

// drawNeighbourhood starts with the jobs in turn, each on its first machines.
func drawNeighbourhood(t *rapid.T) (*objective.Problem, *neighbourhood) {
	in := sample.ShopProblem(t, 24).Instance
	problem, err := objective.NewProblem(in, rapid.SampledFrom([]string{"Cmax", "Lmax"}).Draw(t, "objective"))
	if err != nil {
		t.Fatal(err)
	}
	whole := model.Of(problem)
	n := newNeighbourhood(newGraph(whole), rand.New(rand.NewPCG(1, 2)), whole.UsesDueDates())
	var start []int
	for _, operation := range whole.Operations {
		start = append(start, operation.Alternatives[0].ID)
	}
	n.load(start)
	return problem, n
}

func TestNoMoveClosesACycleOrMistimesTheGraph(t *testing.T) {
	made := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		problem, n := drawNeighbourhood(t)
		for range 100 {
			candidates := n.list()
			if len(candidates) == 0 {
				return
			}
			c := candidates[n.random.IntN(len(candidates))]
			m := n.moveOf(&c)
			n.apply(m)
			plainly(t, problem, n.graph)
			made[kindOf(c, m)]++
		}
	})
	if len(made) != 3 {
		t.Errorf("only these moves were made: %v", made)
	}
}

func kindOf(c candidate, m move) string {
	switch {
	case c.changesMachine():
		return "to another machine"
	case m.chain == inJob:
		return "within a job"
	}
	return "along a machine"
}
