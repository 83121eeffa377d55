// Package search is the contract that a method is written against. A method only searches:
// the Run owns the budget, the random source, counting, pace, the best schedule, the archive and history.
package search

import (
	"errors"
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/internal/feature"
)

// A Method describes itself once; flags, sliders, gauges and docs all come from this.
type Method struct {
	ID, Name string
	Family   Family
	About    string
	Source   string
	// Revision goes up with any change to the results under a counted budget, so that a study never pools runs from
	// before and after. Left out, it is 1.
	Revision int
	// Supports holds the features that the method is right for, and it is refused for a problem with any other.
	// A general method, which knows only the items, has feature.Any.
	Supports feature.Set
	// Refusal, if set, is what to say of one machine or a flow shop that the method does not support.
	Refusal string
	// RouteRefusal is the same for a shop with routes.
	RouteRefusal string
	Parameters   []*Parameter
	Defaults     Values // where they differ from the parameters' own, as in a hybrid
	Dormancies   []Dormancy
	Gauges       []*Gauge
	Published    []Publication
	// Suits, if set, says whether the method is a good first choice. Otherwise it is where a paper studies the problem.
	Suits func(*Problem) bool

	// Batch and Operations size the default budget and the subproblems: about how many evaluations a step
	// takes, and how many operations an evaluation. Left out, they are one, and a whole sequence's.
	Batch      int
	Operations func(*Problem) float64

	Batched bool   // its evaluations come many at a time, with no overhead each
	Budget  Effort // if set, the default

	// Cooperates lets its threads see one another's finds. EveryCore makes that many the default.
	Cooperates, EveryCore bool

	// Length says how the method ends, when no budget is given.
	Length Length
	// IgnoresScore is for a method that ignores scores, so that one subproblem serves any objective.
	IgnoresScore bool
	// External is for a method whose schedules come from another process. The run adds none of its own.
	External bool

	// Warn, if set, may have something to say before the run starts.
	Warn func(*Problem) string
	// Check, if set, says why the method cannot run on a problem with these values.
	Check func(*Problem, Values) error
	// Search steers by the run's scores until Run.Step says stop. For a front or a priority
	// order it is called once for each subproblem, and scores keep their meaning during a call.
	Search func(*Run)
}

// A Length says how a method ends.
type Length int

const (
	Endless    Length = iota // it spends whatever it is given
	Finite                   // it ends by itself, soon, so it needs no budget
	Exhaustive               // it ends by itself, but perhaps not in a lifetime
)

// A Family groups methods in lists.
type Family string

const (
	LocalSearch Family = "Local search"
	Population  Family = "Populations"
	Hybrids     Family = "Hybrids"
	Exact       Family = "Exact"
	Rules       Family = "Rules"
	Heuristics  Family = "Heuristics"
	Own         Family = "Your own"
)

// CheckFeatures refuses a problem that the method does not support, and names a method that does.
func (m *Method) CheckFeatures(problem *Problem) error {
	unconstrained := problem.Features &^ feature.Workshop
	switch unsupported := problem.Features & feature.Workshop &^ m.Supports; {
	case problem.Features.Within(m.Supports):
		return nil
	case unsupported != 0:
		return fmt.Errorf("%s does not support %s: use auto or sa", m.ID, constraintNames(unsupported))
	case m.Refusal != "" && unconstrained.Within(feature.JobOrder):
		return errors.New(m.Refusal)
	case m.RouteRefusal != "" && unconstrained.Within(feature.WithRoutes|feature.ReleaseDates):
		return errors.New(m.RouteRefusal)
	}
	return fmt.Errorf("%s does not support this kind of shop or its constraints: use auto or sa", m.ID)
}

var constraints = []struct {
	feature feature.Set
	name    string
}{
	{feature: feature.Setups, name: "set-up times"},
	{feature: feature.Precedence, name: "precedence"},
	{feature: feature.Downtime, name: "closed time"},
	{feature: feature.NoWait, name: "no-wait"},
	{feature: feature.Blocking, name: "blocking"},
	{feature: feature.Idle, name: "idle time"},
	{feature: feature.Locks, name: "locks"},
}

// constraintNames lists one constraint or more, as in "set-up times, precedence or locks".
func constraintNames(features feature.Set) string {
	var names []string
	for _, c := range constraints {
		if features.Has(c.feature) {
			names = append(names, c.name)
		}
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

// Default gives the method's default for one of its parameters.
func (m *Method) Default(p *Parameter) float64 {
	if value, ok := m.Defaults[p]; ok {
		return value
	}
	return p.Default
}

// SameName compares names as users type them: case is free, and _ stands for -.
func SameName(name, typed string) bool {
	return strings.EqualFold(name, strings.ReplaceAll(strings.TrimSpace(typed), "_", "-"))
}
