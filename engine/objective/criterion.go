// Package objective names what a schedule is judged by, and holds the plain evaluator
// from which every reported value comes.
package objective

import (
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// A Criterion is one way to measure a schedule, such as "Cmax" or "sumwT".
type Criterion string

// A definition says all there is to say about a criterion.
type definition struct {
	name      Criterion
	aggregate scaled.Aggregate
	measure   scaled.Measure
	about     string
	formula   string
	aliases   string
}

var definitions = []definition{
	{"Cmax", scaled.Max, scaled.C, "makespan: when the last job ends", "max C", "makespan maxC"},
	{"Lmax", scaled.Max, scaled.L, "maximum lateness", "max (C − d)", "lateness maxlateness maxL"},
	{"Tmax", scaled.Max, scaled.T, "maximum tardiness", "max T, T = max(C − d, 0)", "maxtardiness maxT"},
	{"Emax", scaled.Max, scaled.E, "maximum earliness", "max E, E = max(d − C, 0)", "maxearliness maxE"},
	{"Vmax", scaled.Max, scaled.V, "maximum late work", "max V, V = work done after d", "maxlatework maxV"},
	{"RL", scaled.Range, scaled.L, "range of lateness", "Lmax − Lmin", "range latenessrange rangeoflateness"},
	{"sumC", scaled.Total, scaled.C, "total completion time", "Σ C", "completion completiontime"},
	{"sumF", scaled.Total, scaled.F, "total flow time", "Σ (C − r)", "flowtime flow"},
	{"sumT", scaled.Total, scaled.T, "total tardiness", "Σ max(C − d, 0)", "tardiness"},
	{"sumE", scaled.Total, scaled.E, "total earliness", "Σ max(d − C, 0)", "earliness"},
	{"sumU", scaled.Total, scaled.U, "number of late jobs", "Σ U, U = 1 if C > d", "tardyjobs latejobs tardy late"},
	{"sumV", scaled.Total, scaled.V, "total late work", "Σ V, V = work done after d", "latework"},
	{"sumwC", scaled.WeightedTotal, scaled.C, "weighted completion time", "Σ θ·C", "weightedcompletion weightedcompletiontime"},
	{"sumwF", scaled.WeightedTotal, scaled.F, "weighted flow time", "Σ θ·(C − r)", "weightedflowtime weightedflow"},
	{"sumwT", scaled.WeightedTotal, scaled.T, "weighted tardiness", "Σ β·T", "weightedtardiness twt"},
	{"sumwE", scaled.WeightedTotal, scaled.E, "weighted earliness", "Σ α·E", "weightedearliness"},
	{"sumwU", scaled.WeightedTotal, scaled.U, "weighted number of late jobs", "Σ γ·U", "weightedtardyjobs weightedlatejobs"},
	{"sumwV", scaled.WeightedTotal, scaled.V, "weighted late work", "Σ ω·V", "weightedlatework"},
	sumOf("penta", "the five weighted totals together", "sumwE + sumwT + sumwC + sumwU + sumwV"),
}

// sumOf defines a criterion by a formula that adds up others.
func sumOf(name Criterion, about, formula string) definition {
	return definition{name: name, about: about, formula: formula}
}

// Criteria lists every criterion.
func Criteria() []Criterion {
	all := make([]Criterion, len(definitions))
	for i, d := range definitions {
		all[i] = d.name
	}
	return all
}

func (c Criterion) definition() definition {
	if i := slices.IndexFunc(definitions, func(d definition) bool { return d.name == c }); i >= 0 {
		return definitions[i]
	}
	return definition{}
}

// About says in a few words what the criterion measures.
func (c Criterion) About() string { return c.definition().about }

// Formula gives the criterion in the field's notation.
func (c Criterion) Formula() string { return c.definition().formula }

// Aliases lists the other words that name the criterion in an expression.
func (c Criterion) Aliases() []string { return strings.Fields(c.definition().aliases) }

// NeedsDueDates reports whether the criterion has no meaning without them.
func (c Criterion) NeedsDueDates() bool {
	return slices.ContainsFunc(c.parts(), func(part scaled.Criterion) bool {
		return part.Measure != scaled.C && part.Measure != scaled.F
	})
}

// parts gives the simple criteria that add up to c.
func (c Criterion) parts() (parts []scaled.Criterion) {
	d := c.definition()
	if d.name == "" {
		return nil
	} else if !strings.Contains(d.formula, " + ") {
		return []scaled.Criterion{{Aggregate: d.aggregate, Measure: d.measure}}
	}
	for name := range strings.SplitSeq(d.formula, " + ") {
		parts = append(parts, Criterion(name).parts()...)
	}
	return parts
}
