package analysis

import (
	"slices"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

// Graph gives the disjunctive graph of a schedule in a shop with routes. In a partial one, what is placed goes before
// what is not. It is nil where no job has a second step, where a workshop's constraints would belie the longest path,
// and while a machine or a route is still to be chosen.
func Graph(s *objective.Schedule) *working.Graph {
	in := s.Problem.Instance
	hasSteps := slices.ContainsFunc(in.Operations, func(route []instances.Operation) bool { return len(route) > 1 })
	if !hasSteps || in.HasConstraints() || in.OpenRoutes && !s.Complete() {
		return nil
	}
	network := working.Network{Release: in.Release}
	criteria := s.Problem.Objective.Criteria()
	if len(criteria) == 1 && (criteria[0] == "Lmax" || criteria[0] == "Tmax") {
		network.Due = in.Due
	}
	indices := make([][]int, len(in.Jobs)) // of the tasks, by job and step
	unplaced := make([][]int, len(in.Machines))
	for job, route := range in.Operations {
		indices[job] = make([]int, len(route))
		placed := s.OfJob(job)
		for o := range placed.All() {
			indices[job][o.Step] = len(network.Tasks)
			network.Tasks = append(network.Tasks, working.Task{
				Job: job, Step: o.Step, Machine: o.Machine, Time: o.End - o.Start,
			})
		}
		for step := placed.Len(); step < len(route); step++ {
			if len(route[step]) > 1 {
				return nil
			}
			only := route[step][0]
			unplaced[only.Machine] = append(unplaced[only.Machine], len(network.Tasks))
			network.Tasks = append(network.Tasks, working.Task{
				Job: job, Step: step, Machine: only.Machine, Time: only.Time,
			})
		}
	}
	for machine := range in.Machines {
		var order []int
		for o := range s.OnMachine(machine).All() {
			order = append(order, indices[o.Job][o.Step])
		}
		network.AddOrder(order, unplaced[machine]...)
	}
	return network.Graph()
}
