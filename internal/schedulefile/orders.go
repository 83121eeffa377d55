package schedulefile

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/objective"
)

// A Turn is a job's place in the order of a machine.
type Turn struct {
	Job, Machine int
	Start        float64 // NaN if none is given
}

// ReadTurns times the machines' orders, as Read does a table's. If every turn has a start, those give the orders.
// An error counts the turns as entries, from 1.
func ReadTurns(turns []Turn, problem *objective.Problem) (Reading, error) {
	in := problem.Instance
	lacksStart := func(t Turn) bool { return math.IsNaN(t.Start) }
	p := plan{placeName: "entry", byStart: !slices.ContainsFunc(turns, lacksStart)}
	for i, turn := range turns {
		p.entries = append(p.entries, entry{
			place:       i + 1,
			jobName:     in.Jobs[turn.Job],
			machineName: in.Machines[turn.Machine],
			start:       turn.Start,
			end:         math.NaN(),
		})
	}
	return newListing(problem, p).read()
}
