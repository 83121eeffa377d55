package schedulefile

import (
	"slices"

	"github.com/schedtui/schedtui/engine/objective"
)

// An Operation is one step of a job, as a result lists it. Whatever the others imply may be left out.
type Operation struct {
	Job, Machine string
	Step         int // from 1
	Start, End   *float64
	Setup        struct{ Start, End float64 }
}

// ReadOperations takes each machine's order from the starts if every operation has one, and otherwise from the list.
// The list must hold every operation of the problem, and keep to its locks and precedence.
func ReadOperations(operations []Operation, problem *objective.Problem) (Reading, error) {
	p := planOfOperations(operations)
	p.byStart = !slices.ContainsFunc(operations, func(o Operation) bool { return o.Start == nil })
	return newListing(problem, p).read()
}

func planOfOperations(operations []Operation) plan {
	p := plan{placeName: "operation"}
	for i, o := range operations {
		p.entries = append(p.entries, entry{
			place:       i + 1,
			jobName:     o.Job,
			machineName: o.Machine,
			stepNumber:  o.Step,
			start:       orNaN(o.Start),
			end:         orNaN(o.End),
			setupStart:  o.Setup.Start,
		})
	}
	return p
}
