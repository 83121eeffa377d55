package search

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/working"
)

// Network begins the disjunctive graph of some alternatives, which go job by job. It has no machine's arcs yet.
func (p *Problem) Network(alternatives []model.Alternative) working.Network {
	unit := math.Pow10(p.TimePlaces)
	var network working.Network
	for _, a := range alternatives {
		network.Tasks = append(network.Tasks, working.Task{
			Job: a.Job, Step: p.Operations[a.Operation].Step, Machine: a.Machine, Time: float64(a.Time) / unit,
		})
	}
	for job := range p.N {
		network.Release = append(network.Release, float64(p.Release[job])/unit)
		if p.UsesDueDates() {
			network.Due = append(network.Due, float64(p.Due[job])/unit)
		}
	}
	return network
}
