package rules

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// StartParameter chooses where a search begins.
var StartParameter = ruleParameter("start",
	"The first sequence: random, or a rule's. Auto is random while the budget is ample, and otherwise the best rule's.",
	FIFO, SPT, LPT, SWPT, EDD, MST, MDD, ATC, Lawler, Moore, Johnson, Palmer, CDS, NEH, MWKR, CR, ATCS, SST)

// The choices that come before the rules.
const auto, random, firstRule = 0, 1, 2

// rulesOf holds each parameter's rules. It is filled as they are declared, and only read after.
var rulesOf = map[*search.Parameter][]*Rule{}

func ruleParameter(name, help string, rules ...*Rule) *search.Parameter {
	p := &search.Parameter{
		Name: name, Label: name, Help: help, Fixed: true, Choices: []string{auto: "auto", random: "random"},
	}
	for _, rule := range rules {
		p.Choices = append(p.Choices, rule.ID)
	}
	p.Check = func(problem *search.Problem, choice float64) error {
		if choice < firstRule {
			return nil
		}
		rule := rules[int(choice)-firstRule]
		if !problem.Features.Within(rule.Supports) && !problem.Features.Within(feature.JobOrder|feature.Workshop) {
			return fmt.Errorf("%s does not support this kind of shop or its constraints: use auto or random", rule.ID)
		}
		return rule.applies(problem)
	}
	rulesOf[p] = rules
	return p
}

// chosenOrder gives the order that a parameter names, which is nil for a random one.
func chosenOrder(run *search.Run, p *search.Parameter) (order []int, chosen bool) {
	if choice := run.Int(p); choice >= firstRule {
		return rulesOf[p][choice-firstRule].Order(run), true
	}
	return nil, run.Int(p) == random
}

// Start gives the sequence that a search begins from, or nil if that is left to chance.
func Start(run *search.Run) []int {
	const ample = 50 // evaluations for each pair of jobs
	if warm := run.WarmStart(); warm != nil {
		return warm
	}
	if given := run.GivenStart(); given != nil {
		return given
	}
	pairs := float64(run.Problem.Items) * float64(run.Problem.Items)
	order, chosen := chosenOrder(run, StartParameter)
	if chosen || run.Expected() >= ample*pairs {
		return order
	}
	if flowMakespan(run.Problem) && run.Expected() >= pairs {
		return Best(run, append(quickRules(run.Problem), NEH)...)
	}
	return Quick(run)
}

// Quick gives the best sequence of the rules that take about as long as a sort.
func Quick(run *search.Run) []int { return Best(run, quickRules(run.Problem)...) }

func quickRules(p *search.Problem) []*Rule {
	quick := []*Rule{FIFO, SPT, LPT, SWPT}
	if p.UsesDueDates() {
		quick = append(quick, EDD, MST, MDD, ATC, Moore)
	}
	if flowMakespan(p) {
		quick = append(quick, Palmer)
	}
	if p.HasRoutes() {
		quick = append(quick, MWKR)
	}
	if p.HasRoutes() && p.UsesDueDates() {
		quick = append(quick, CR)
	}
	if hasSetups(p) {
		quick = append(quick, SST)
	}
	if hasSetups(p) && p.UsesDueDates() {
		quick = append(quick, ATCS)
	}
	if p.After != nil && p.UsesDueDates() {
		quick = append(quick, Lawler)
	}
	if identicalMakespan(p) {
		quick = append(quick, Multifit)
	}
	return quick
}

// ByTheorem proves the optimum at once, if some rule is optimal for the problem.
func ByTheorem(run *search.Run) {
	const mostJobsToAssign = 1000 // the time grows with their cube
	candidates := []*Rule{FIFO, SPT, SWPT, EDD, MST, Moore, Lawler, Johnson, Jackson, LAPT}
	if run.Problem.N <= mostJobsToAssign {
		candidates = append(candidates, Assignment)
	}
	for _, rule := range candidates {
		if text := rule.theorem(run.Problem); text != "" {
			if rule == Assignment {
				Best(run, SPT) // in case the budget ends first
			}
			run.Evaluate(&search.Solution{Sequence: rule.sequence(run)})
			run.Note(text)
			run.Prove()
			return
		}
	}
}

// StartIsChosen reports whether the user or an earlier subproblem has said where to begin.
func StartIsChosen(run *search.Run) bool {
	return run.GivenStart() != nil || run.Int(StartParameter) != auto || run.WarmStart() != nil
}

// EvaluateChosenStart offers the run its chosen start, if it has one.
func EvaluateChosenStart(run *search.Run) {
	if StartIsChosen(run) {
		run.Evaluate(&search.Solution{Sequence: StartOrRandom(run)})
	}
}

// Best evaluates the sequence of each rule that supports the problem, and returns the best. If none does, it
// evaluates a random order, so that the run has a schedule either way.
func Best(run *search.Run, candidates ...*Rule) []int {
	var best search.Solution
	for _, rule := range candidates {
		if !rule.supports(run) {
			continue
		}
		run.Count(0, 200*run.Problem.Items)
		candidate := search.Solution{Sequence: rule.sequence(run)}
		run.Evaluate(&candidate)
		if best.Sequence == nil || candidate.Score < best.Score {
			best = candidate
		}
	}
	if best.Sequence == nil {
		best.Sequence = run.RandomOrder()
		run.Evaluate(&best)
	}
	return run.Items(best.Sequence)
}

// StartOrRandom gives the sequence that a search begins from.
func StartOrRandom(run *search.Run) []int { return orRandom(run, Start(run)) }

func orRandom(run *search.Run, order []int) []int {
	if order == nil {
		return run.RandomOrder()
	}
	return order
}

// StartOrder gives the order of alternatives that a search of a shop with routes begins from: the chosen start, or else
// the best quick rule's.
func StartOrder(run *search.Run) []int {
	if StartIsChosen(run) {
		return run.OrderOf(StartOrRandom(run))
	}
	Quick(run)
	return run.IncumbentOrder()
}
