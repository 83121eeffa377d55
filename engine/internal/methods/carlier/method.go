package carlier

import (
	"errors"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

const notOneMachine = "carlier sequences one machine, and this shop has more: use bab or auto"

// Method solves 1|r|Lmax.
var Method = &search.Method{
	ID:       "carlier",
	Revision: 2,
	Name:     "Carlier's method",
	Family:   search.Exact,
	About: "For maximum lateness on one machine with release dates: dispatches by due date, " +
		"and branches on the job that holds up more urgent ones.",
	Source:       `Carlier, "The one-machine sequencing problem"; Vilím, "Global constraints in scheduling"`,
	Supports:     supports,
	Refusal:      notOneMachine,
	RouteRefusal: "carlier sequences one machine, with one operation a job: use bottleneck in a job shop, or auto",
	Length:       search.Exhaustive,
	IgnoresScore: true,
	Operations:   func(p *search.Problem) float64 { return float64(200 * p.N) },
	Check:        func(p *search.Problem, _ search.Values) error { return check(p) },
	Suits:        func(p *search.Problem) bool { return Applies(p) && p.UsesDueDates() },
	Search:       Solve,
}

// Applies reports whether Solve can run.
func Applies(p *search.Problem) bool { return p.Features.Within(supports) && check(p) == nil }

// supports has identical machines for the sake of a shop with routes that uses only one.
const supports = feature.OneMachine | feature.ReleaseDates | feature.IdenticalMachines

func check(p *search.Problem) error {
	if len(p.Alternatives) > p.N {
		return errors.New(notOneMachine)
	}
	if _, ok := GoalOf(p); !ok {
		return errors.New("carlier minimises Lmax, Tmax or Cmax alone: use bab or auto for this objective")
	}
	return nil
}

// A tree that outgrows so many nodes goes on with edge finding, unless a node would then take too long for a budget.
const plainNodes, mostEdgeFound = 20, 10_000

// Solve explores a node a step, until it has proved the optimum or the stage ends.
func Solve(run *search.Run) {
	p := run.Problem
	goal, _ := GoalOf(p)
	tasks := make([]bound.Task, p.N)
	for job := range tasks {
		tasks[job] = bound.Task{Head: p.Release[job], Time: p.Work[job], Tail: goal.Tail(job)}
	}
	tree := NewTree(tasks)
	explainer := newExplainer(run, goal, tree)
	for !tree.Solved() && run.Step() {
		tree.FindsEdges = tree.explored >= plainNodes && p.N <= mostEdgeFound
		run.Count(0, tree.NodeOperations())
		node := tree.Explore()
		s := &search.Solution{Sequence: node.Order}
		if p.HasRoutes() { // each job has one alternative, with the job's own number
			s.Sequence = evaluate.Listed(node.Order)
		}
		run.Evaluate(s)
		run.Follow(s)
		run.RaiseBound(goal.Value(tree.Bound()))
		if run.Explaining() {
			explainer.explain(node)
		}
	}
}
