package rules

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// The rules for the makespan of a job shop and of an open shop with two machines.
var (
	Jackson = register(&Rule{
		Method: search.Method{
			ID:   "jackson",
			Name: "Jackson's two-machine rule",
			About: "Each machine does the jobs that start on it, by Johnson's rule; then those that need only it; " +
				"then those that end on it.",
			Supports: feature.JobShop | feature.ReleaseDates,
			Source:   `Jackson, "An extension of Johnson's results on job lot scheduling"`,
			Refusal:  "jackson is for a job shop, whose jobs have routes of their own: use johnson, edd or neh",
			RouteRefusal: "jackson is for a job shop, with a fixed route for each job and no choice of machines: " +
				"use mwkr or auto",
		},
		fits: twoMachinesTwoSteps("jackson", "bottleneck"),
		theorems: []theorem{{
			criterion: model.Makespan,
			supports:  feature.JobShop,
			text:      "Jackson's rule is optimal for the makespan of a job shop with two machines and two steps a job",
		}},
		build: jacksonsRule,
	})
	LAPT = register(&Rule{
		Method: search.Method{
			ID:   "lapt",
			Name: "Longest alternate time",
			About: "A free machine takes the job with the longest time left on the other machine. " +
				"Jobs that need the other no more go last.",
			Supports: feature.OpenShop | feature.ReleaseDates,
			Source:   pinedo,
			Refusal:  "lapt is for an open shop, whose steps come in any order: use johnson, spt or neh",
			RouteRefusal: "lapt is for an open shop, with steps in any order and no choice of machines: " +
				"use mwkr or auto",
		},
		fits: twoMachinesTwoSteps("lapt", "mwkr"),
		theorems: []theorem{{
			criterion: model.Makespan,
			supports:  feature.OpenShop,
			text:      "LAPT is optimal for the makespan of an open shop with two machines (Pinedo)",
		}},
		build: func(run *search.Run, s *builder) { withoutDelay(s, longestAlternateTime(run.Problem)) },
	})
)

func twoMachinesTwoSteps(id, instead string) func(*search.Problem) error {
	return func(p *search.Problem) error {
		if machines := len(usedMachines(p)); machines > 2 {
			return fmt.Errorf("%s is for two machines, and this shop uses %d: use %s or auto", id, machines, instead)
		}
		if slices.ContainsFunc(p.Operations, func(o model.Operation) bool { return o.Step >= 2 }) {
			return fmt.Errorf("%s is for jobs of one or two steps, and some have more: use %s or auto", id, instead)
		}
		return nil
	}
}

func jacksonsRule(run *search.Run, s *builder) {
	p := run.Problem
	var both, single []int // the jobs that need both machines, and the others
	t := stages{Problem: p, first: make([]int64, p.N), second: make([]int64, p.N)}
	for job := range p.N {
		route := p.Route(job)
		t.first[job], t.second[job] = route[0].Least, route[len(route)-1].Least
	}
	for _, job := range t.johnson() {
		route := p.Route(job)
		if route[0].Alternatives[0].Machine != route[len(route)-1].Alternatives[0].Machine {
			both = append(both, job)
		} else {
			single = append(single, job)
		}
	}
	slices.Sort(single)
	var plan []jacksonEntry
	for _, job := range both {
		plan = append(plan, jacksonEntry{operation: &p.Route(job)[0], group: startsHere})
	}
	for _, job := range single {
		for step := range p.Route(job) {
			plan = append(plan, jacksonEntry{operation: &p.Route(job)[step], group: onlyHere})
		}
	}
	for _, job := range both {
		plan = append(plan, jacksonEntry{operation: &p.Route(job)[1], group: endsHere})
	}
	for _, entry := range plan {
		s.step()
		s.add(entry.alternative())
		if s.explaining() {
			s.explainJackson(&t, plan, entry)
		}
	}
}

// A jacksonEntry is an operation, in one of the three groups of its machine.
type jacksonEntry struct {
	operation *model.Operation
	group     jacksonGroup
}

type jacksonGroup string

const (
	startsHere jacksonGroup = "starts here"
	onlyHere   jacksonGroup = "only here"
	endsHere   jacksonGroup = "ends here"
)

func (e jacksonEntry) alternative() *model.Alternative { return &e.operation.Alternatives[0] }

// longestAlternateTime puts a job that still needs the other machine, even for no time, before any that does not.
func longestAlternateTime(p *search.Problem) priority {
	const last = 1
	return priority{
		index: func(t task) index {
			route := p.Route(t.job)
			if t.stepsLeft == 2 && route[0].Alternatives[0].Machine != route[1].Alternatives[0].Machine {
				return fixed(t.time - t.remaining)
			}
			return fixed(last)
		},
		rationale: func() rationale { return alternateTimeRationale(p) },
	}
}
