package jobshop

import (
	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/methods/carlier"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// BoundByMachines raises the run's bound by sequencing each machine alone, where the root bound lets it preempt.
// The problem must be one that Applies.
func BoundByMachines(run *search.Run) {
	const mostTasks, mostNodes = 500, 30
	goal, _ := carlier.GoalOf(run.Problem)
	for _, tasks := range tasksByMachine(run.Problem, goal) {
		if len(tasks) == 0 || len(tasks) > mostTasks || !run.HasBudget() {
			continue
		}
		tree := carlier.NewTree(tasks)
		for range mostNodes {
			run.Count(0, tree.NodeOperations())
			tree.Explore()
			if tree.Solved() || goal.Value(tree.Delivery) <= run.Bound()[0] {
				break
			}
		}
		run.RaiseBound(goal.Value(tree.Bound()))
	}
}

// tasksByMachine lists the operations that have no choice of machine. Their routes give the heads and tails.
func tasksByMachine(p *search.Problem, goal carlier.Goal) [][]bound.Task {
	if p.Open {
		return nil
	}
	tasks := make([][]bound.Task, p.M)
	for job := range p.N {
		head, tail := p.Release[job], p.Work[job]+goal.Tail(job)
		for _, o := range p.Route(job) {
			tail -= o.Least
			if len(o.Alternatives) == 1 {
				machine := o.Alternatives[0].Machine
				tasks[machine] = append(tasks[machine], bound.Task{Head: head, Time: o.Least, Tail: tail})
			}
			head += o.Least
		}
	}
	return tasks
}
