package exact

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// The tree searches.
var (
	CEM = &search.Method{
		ID:           "cem",
		Name:         "Complete enumeration",
		Family:       search.Exact,
		Source:       search.Motair.Citation,
		Supports:     feature.JobOrder,
		About:        "Tries all n! sequences. Fine to about 11 jobs.",
		Gauges:       []*search.Gauge{nodes, depth},
		Length:       search.Exhaustive,
		IgnoresScore: true,
		Operations:   func(p *search.Problem) float64 { return float64(40 + 2*p.M) },
		Suits:        func(p *search.Problem) bool { return p.N <= 8 },
		Warn:         warnOfSize,
		Search:       func(run *search.Run) { newTree(run).solve() },
	}
	BAB = &search.Method{
		ID:           "bab",
		Revision:     4,
		Name:         "Branch and bound",
		Family:       search.Exact,
		Source:       `Land and Doig, "An automatic method of solving discrete programming problems"`,
		Supports:     bound.SupportsLines | bound.SupportsRoutes,
		About:        "Builds schedules depth first, and drops any branch whose lower bound cannot beat what is known.",
		Parameters:   []*search.Parameter{incumbent, rules.StartParameter, lowerBound},
		Dormancies:   []search.Dormancy{beyondMotair},
		Gauges:       []*search.Gauge{nodes, depth, byBound},
		Length:       search.Exhaustive,
		IgnoresScore: true,
		Operations:   babOperations,
		Batched:      true,
		Published:    []search.Publication{motairTree, aliHusseinTree, ibrahimTree},
		Suits: func(p *search.Problem) bool {
			if growsPartials(p) {
				return IsSmallShop(p)
			}
			if flowshop.CanProve(p) {
				return p.M <= 10 || p.N <= 20
			}
			return p.N <= 12
		},
		Cooperates: true,
		Search:     branchAndBound,
	}
	BABDR = &search.Method{
		ID:           "babdr",
		Revision:     3,
		Name:         "Branch and bound, dominance",
		Family:       search.Exact,
		Source:       search.Motair.Citation,
		Supports:     bound.SupportsLines | bound.SupportsRoutes,
		About:        "Branch and bound that also drops a prefix when a proved rule shows another to be as good.",
		Parameters:   []*search.Parameter{incumbent, rules.StartParameter, lowerBound, useMemory},
		Dormancies:   []search.Dormancy{beyondMotair},
		Gauges:       []*search.Gauge{nodes, byBound, byPrecedence, byMemory, depth},
		Length:       search.Exhaustive,
		IgnoresScore: true,
		Operations:   boundOperations,
		Published:    []search.Publication{motairTree, ibrahimTree},
		Suits: func(p *search.Problem) bool {
			return !growsPartials(p) && p.N <= 14 || p.N <= 25 && onOneMachine(p)
		},
		Search: withDominance,
	}
)

var (
	lowerBound = &search.Parameter{
		Name:    "bound",
		Label:   "bound",
		Fixed:   true,
		Choices: []string{strongestBound: "strongest", motairBound: "motair"},
		Help: "The lower bound: our strongest, or Motair's sumC by SPT plus Tmax by EDD plus Emax by MST. " +
			"For up to six jobs ours keeps to what can be worked by hand.",
	}
	useMemory = &search.Parameter{
		Name: "memory", Label: "memory", Fixed: true, Choices: search.YesOrNo,
		Help: "Drop a prefix when the same jobs did as well in another order.",
	}
	beyondMotair = search.Dormancy{
		Parameters: []*search.Parameter{lowerBound},
		On:         func(p *search.Problem) bool { return !bound.MotairHolds(p.Problem) },
		Until:      "the objective is a sum of sumC, sumT and sumE, on one machine without release dates",
	}

	nodes        = &search.Gauge{Name: "nodes", Help: "Prefixes or partial schedules visited."}
	depth        = &search.Gauge{Name: "depth", Help: "Choices made on the present branch."}
	byBound      = &search.Gauge{Name: "by bound", Help: "Nodes dropped by their lower bound."}
	byPrecedence = &search.Gauge{
		Name: "by order", Help: "Prefixes dropped because a shorter, earlier-due job must come first.",
	}
	byMemory = &search.Gauge{
		Name: "by memory", Help: "Prefixes dropped because the same jobs did as well in another order.",
	}
)

var proofBudget = search.Effort{Time: time.Minute}

const strongestBound, motairBound = 0, 1

const noMotair = "Motair's bound does not hold for this problem, so ours is used"

func onOneMachine(p *search.Problem) bool {
	return p.Features.Within(feature.OneMachine | feature.ReleaseDates)
}

func boundOperations(p *search.Problem) float64 {
	if growsPartials(p) {
		return float64(routeBoundOperations(p))
	}
	return float64(p.N * (3*p.M + 10))
}

func babOperations(p *search.Problem) float64 {
	if flowshop.CanProve(p) {
		return flowshop.Beam.Operations(p)
	}
	return boundOperations(p)
}

func warnOfSize(p *search.Problem) string {
	if p.N <= 11 {
		return ""
	}
	digits, _ := math.Lgamma(float64(p.N + 1))
	return fmt.Sprintf("%d jobs have about 10^%.0f sequences, too many for cem to finish: "+
		"babdr goes further, and sa gives a good schedule", p.N, digits/math.Ln10)
}

func branchAndBound(run *search.Run) {
	if growsPartials(run.Problem) {
		branchOnPartials(run)
		return
	}
	if !flowshop.CanProve(run.Problem) || chosenIncumbent(run) == none {
		if run.Thread == 0 { // only the two-ended tree can be shared
			boundedTree(run).solve()
		}
		return
	}
	const briefly = 200 // steps of iterated greedy: a good incumbent saves far more nodes than it costs
	known, _ := rootStep(run)
	if chosenIncumbent(run) == descended && run.Problem.N > 10 {
		run.Stage(0.2, func() { run.Steps(briefly, func() { flowshop.Iterate(run, known) }) })
	}
	prover := flowshop.NewProver(run)
	run.Watch(nodes, func() float64 { return prover.Nodes })
	run.Watch(byBound, func() float64 { return prover.Pruned })
	run.Watch(depth, func() float64 { return float64(prover.Depth()) })
	prover.Prove()
}

func boundedTree(run *search.Run) *tree {
	usesMotair := run.Int(lowerBound) == motairBound && bound.MotairHolds(run.Problem.Problem)
	if usesMotair {
		run.ForgetRootBound() // it would end some trees early, and then the nodes would not compare with his
	} else if run.Int(lowerBound) == motairBound {
		run.Note(noMotair)
	}
	known, origin := rootStep(run)
	t := newTree(run)
	t.origin = origin
	switch {
	case usesMotair:
		t.bounder = bound.NewMotair(run.Problem.Problem)
	case fitsABlackboard(run.Problem):
		t.bounder = bound.New(run.Problem.Problem)
	default:
		t.bounder = tightenedBounder(run, known)
	}
	return t
}

func tightenedBounder(run *search.Run, known []int) *bound.Bounder {
	b := bound.New(run.Problem.Problem)
	b.Tighten(run.Costs, known, func(operations int) { run.Count(0, operations) })
	return b
}

func withDominance(run *search.Run) {
	if growsPartials(run.Problem) {
		partialsWithDominance(run)
		return
	}
	before, seen := dominanceRules(run)
	t := boundedTree(run)
	t.before, t.seen = before, seen
	t.solve()
}

// OverPrefixes is babdr as a part of another method: at its strongest on any size, and with no step for its root.
func OverPrefixes(run *search.Run) {
	before, seen := dominanceRules(run)
	known, _ := firstIncumbent(run, descended)
	bounder := tightenedBounder(run, known)
	t := newTree(run)
	t.bounder, t.before, t.seen = bounder, before, seen
	t.solve()
}

func dominanceRules(run *search.Run) (before *precedence, seen *memory) {
	before = newPrecedence(run.Problem, run.Costs)
	if run.Yes(useMemory) {
		seen = newMemory(run.Problem)
	}
	var used []string
	if before != nil {
		used = append(used, "a job that is no longer, due no later and no lighter comes first")
	}
	if seen != nil {
		used = append(used, "of two prefixes with the same jobs, one that is no better is dropped")
	}
	if len(used) == 0 {
		used = []string{"none, as no rule is proved for this problem"}
	}
	run.Note("dominance rules used: " + strings.Join(used, "; "))
	return before, seen
}
