// Package onemachine holds the local search made for one machine. Without release dates, a move changes nothing outside
// the places that it spans.
package onemachine

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/words"
)

// Dynasearch is iterated dynasearch.
var Dynasearch = &search.Method{
	ID:       "dynasearch",
	Revision: 2,
	Name:     "Iterated dynasearch",
	Family:   search.LocalSearch,
	Supports: feature.Any,
	About: "Makes the best set of moves that do not overlap, all at once, until none gains; " +
		"then kicks and descends again.",
	Source: `Congram, Potts and van de Velde, "An iterated dynasearch algorithm for the single-machine total ` +
		`weighted tardiness scheduling problem"`,
	Parameters: []*search.Parameter{kicks, patience, window, rules.StartParameter},
	Gauges:     []*search.Gauge{success},
	Batch:      20_000,
	Batched:    true,
	Operations: func(p *search.Problem) float64 {
		if Applies(p) {
			return 4
		}
		return float64(p.DecodeOperations(p.Items))
	},
	Suits: Applies,
	Search: func(run *search.Run) {
		if rules.StartIsChosen(run) {
			Iterate(run, rules.StartOrRandom(run))
		} else {
			Iterate(run, rules.Quick(run))
		}
	},
}

var (
	kicks = &search.Parameter{
		Name: "kick", Label: "kick", Default: 6, Min: 1, Max: 100, Whole: true, Scale: search.Log,
		Help: "The random swaps between two descents.",
	}
	patience = &search.Parameter{
		Name: "patience", Label: "patience", Default: 5, Min: 1, Max: 1000, Whole: true, Scale: search.Log,
		Help: "After this many rounds the search returns to its best schedule.",
	}
	window = &search.Parameter{
		Name: "window", Label: "window", Default: search.Auto, Min: 2, Max: 2000, Whole: true, Scale: search.Log,
		Help: "The places that a round works on. Auto is all of them up to 300 jobs, and 60 beyond.",
	}
	success = &search.Gauge{
		Name: "as good", Percent: true, Help: "The share of recent rounds that ended no worse than the best.",
	}
)

const mostWhole = 300

// Applies reports whether moves can be evaluated in constant time.
func Applies(p *search.Problem) bool {
	return p.Features.Within(feature.OneMachine) && len(p.Sums) == 1
}

// Iterate is iterated dynasearch from a sequence.
func Iterate(run *search.Run, sequence []int) {
	n, descend := len(sequence), descent(run)
	current := &search.Solution{Sequence: sequence}
	best := &search.Solution{}
	asGood := search.Rate{}
	run.Evaluate(current)
	run.Follow(current)
	run.Show(nil)
	run.Watch(success, asGood.Share)
	size := n
	if size > mostWhole && Applies(run.Problem) {
		size = 60
		descendLong(run, current)
	} else {
		descend(current, 0, n)
	}
	if AppliesWithReleases(run) {
		size = releasedWindow
	}
	best.Set(current)

	for round := 1; run.Step(); round++ {
		size := min(n, run.IntOr(window, size))
		if size < n || round%run.Int(patience) == 0 {
			run.Adopt(best)
			current.Set(best)
		}
		from := min(max(run.Rand.IntN(n+size)-size, 0), n-size) // so the ends get as many rounds as the middle
		for range run.Int(kicks) {
			swap := search.Move{From: from + run.Rand.IntN(size), To: from + run.Rand.IntN(size), Swap: true}
			swap.Apply(current.Sequence)
		}
		descend(current, from, from+size)
		if run.Explaining() {
			run.ExplainScores(fmt.Sprintf("after %s in places %d to %d, a descent ends at %s · "+
				"%s against the best, %s",
				words.Count(run.Int(kicks), "random swap"), from+1, from+size, run.ScoreText(current.Score),
				run.DeltaText(current.Score-best.Score), run.ScoreText(best.Score)))
		}
		if asGood.Add(current.Score <= best.Score) {
			best.Set(current)
		}
	}
}

// descent gives the fastest descent that the problem allows, on a range of places. It evaluates its result.
func descent(run *search.Run) func(s *search.Solution, from, to int) {
	if AppliesWithReleases(run) {
		return newReleasedLine(run).descend
	}
	if !Applies(run.Problem) {
		return func(s *search.Solution, _, _ int) {
			walk := run.Walk(s.Sequence)
			local.Descend(run, walk, run.HasBudget)
			s.Set(&walk.Solution)
			run.Follow(s)
		}
	}
	l := newLine(run)
	return func(s *search.Solution, from, to int) {
		l.load(s.Sequence, from, to)
		for gained := true; gained && run.HasBudget(); {
			if run.Costs.HasExtremes {
				gained = l.sweep(to - from)
			} else {
				gained = l.bestMoves()
			}
		}
		l.store(s.Sequence[from:to])
		run.Evaluate(s)
	}
}

// descendLong is the first descent of a long sequence. Dynasearch would make few far moves at once, as they overlap.
func descendLong(run *search.Run, s *search.Solution) {
	const longest = 256
	migrate(run, s)
	l, n := newLine(run), len(s.Sequence)
	l.load(s.Sequence, 0, n)
	for reach := 16; reach <= longest && run.HasBudget(); {
		if !l.sweep(reach) {
			reach *= 4
		}
		l.store(s.Sequence)
		run.Evaluate(s)
	}
}
