package exact

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

var incumbent = &search.Parameter{
	Name:    "incumbent",
	Label:   "incumbent",
	Fixed:   true,
	Default: bySize,
	Choices: []string{descended: "descent", sevenRules: "rules", twoRules: "spt-edd", none: "none", bySize: "auto"},
	Help: "The first upper bound: the best of seven rules improved by descent, or without that, " +
		"or of SPT and EDD, or none. Auto is descent, but none for a problem that can be worked by hand.",
}

const descended, sevenRules, twoRules, none, bySize = 0, 1, 2, 3, 4

// fitsABlackboard reports whether the problem is so small that the plain textbook method takes no time. A good first
// schedule and a strong bound would only leave nothing of it to see.
func fitsABlackboard(p *search.Problem) bool {
	const mostJobs, mostOperations = 6, 10
	return p.N <= mostJobs && (!p.HasRoutes() || len(p.Operations) <= mostOperations)
}

func chosenIncumbent(run *search.Run) int {
	switch {
	case run.Int(incumbent) != bySize:
		return run.Int(incumbent)
	case fitsABlackboard(run.Problem):
		return none
	}
	return descended
}

// firstIncumbent finds a schedule to beat, and says where it came from.
func firstIncumbent(run *search.Run, choice int) (known []int, origin string) {
	rules.EvaluateChosenStart(run)
	hadOne, before := hasSchedule(run), run.Best()
	switch choice {
	case none:
		known = run.Problem.InputOrder()
	case twoRules:
		rules.Best(run, rules.SPT, rules.EDD)
		origin = "the better of SPT and EDD"
	default:
		rules.Best(run, rules.SWPT, rules.ATC, rules.MDD, rules.MST, rules.EDD, rules.Lawler, rules.Moore)
		origin = "the best of the dispatching rules"
	}
	if hadOne && run.Best() == before {
		origin = "the starting schedule"
	}
	if choice == descended {
		before = run.Best()
		descendBriefly(run)
		if run.Best() != before {
			origin += ", improved by descent"
		}
	}
	if choice != none {
		known = run.Incumbent()
	}
	if !hasSchedule(run) {
		return known, "no schedule is known yet"
	}
	return known, "best known " + run.Describe(run.Best()) + ", from " + origin
}

func hasSchedule(run *search.Run) bool {
	var worst model.Vector
	for k := range run.Problem.Sums {
		worst[k] = math.MaxInt64
	}
	return !run.Improves(&worst)
}

func descendBriefly(run *search.Run) {
	moves := min(200_000, run.Expected()/4)
	local.Descend(run, run.Walk(run.Incumbent()), func() bool {
		moves--
		return moves > 0
	})
}

// rootStep is a tree's first step, which finds the first incumbent. A tree that goes on to make the root's children
// may explain the step again.
func rootStep(run *search.Run) (known []int, origin string) {
	run.Step()
	run.Unexplained(func() { known, origin = firstIncumbent(run, chosenIncumbent(run)) })
	if run.Explaining() {
		recorder := run.RecordTree(nil)
		recorder.Record(rootVisit(run, recorder, origin))
	}
	return known, origin
}

func rootVisit(run *search.Run, recorder *search.TreeRecorder, origin string) search.Visit {
	visit := search.Visit{Node: recorder.Root(), Text: origin + " · the root", State: working.Branched}
	if run.Proved() && !run.Improves(visit.Bound) {
		visit.State = working.Pruned
		visit.Reason = search.ByBound
	}
	return visit
}
