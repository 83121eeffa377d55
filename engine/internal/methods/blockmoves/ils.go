// Package blockmoves holds the local search made for one machine with set-up times, under sums of tardiness and
// completion times.
package blockmoves

import (
	"errors"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/words"
)

// ILS is iterated local search with moves of blocks.
var ILS = &search.Method{
	ID:       "block-ils",
	Name:     "Iterated block moves",
	Family:   search.LocalSearch,
	Supports: supports,
	About: "Moves blocks of jobs and swaps jobs until nothing gains, skipping moves that add much set-up; " +
		"then kicks and descends again. Later starts cross the best results of earlier ones.",
	Source: `Subramanian and Farias, "Efficient local search limitation strategy for single machine total weighted ` +
		`tardiness scheduling with sequence-dependent setup times"`,
	Refusal:    refusal,
	Parameters: []*search.Parameter{kicks, temperature, filter, patience, rules.StartParameter},
	Gauges:     []*search.Gauge{kept},
	Batch:      1500,
	Batched:    true,
	Operations: func(*search.Problem) float64 { return 50 },
	Suits:      Applies,
	Check: func(p *search.Problem, _ search.Values) error {
		if !Applies(p) {
			return errors.New(refusal)
		}
		return nil
	},
	Search: func(run *search.Run) {
		if rules.StartIsChosen(run) {
			Iterate(run, rules.StartOrRandom(run))
		} else {
			Iterate(run, rules.Quick(run))
		}
	},
}

const (
	supports = feature.OneMachine | feature.Setups
	refusal  = "block-ils takes one machine with set-ups, no release dates, " +
		"and one sum of tardiness, completion or flow times: use auto or sa"
)

var (
	kicks = &search.Parameter{
		Name: "kick", Label: "kick", Default: 2, Min: 1, Max: 100, Whole: true, Scale: search.Log,
		Help: "The random blocks that are moved between two descents.",
	}
	temperature = &search.Parameter{
		Name: "temperature", Label: "temp.", Default: 0.2, Min: 0, Max: 100,
		Help: "How readily a worse result is kept, as a multiple of what a mean set-up costs a mean job.",
	}
	filter = &search.Parameter{
		Name: "filter", Label: "filter", Default: 0.85, Min: 0, Max: 1,
		Help: "A move is skipped if it adds more set-up than this share of the first gains did. 1 skips the fewest.",
	}
	patience = &search.Parameter{
		Name: "patience", Label: "patience", Default: search.Auto, Min: 1, Max: 1e9, Whole: true, Scale: search.Log,
		Help: "After this many rounds without a gain, the search starts afresh. " +
			"Auto grows with the jobs, and whenever crossing earlier results has stopped gaining.",
	}
	kept = &search.Gauge{Name: "kept", Percent: true, Help: "The share of recent rounds whose result was kept."}
)

// Applies reports whether each job's cost is convex and never falls as it ends later, on one machine with set-ups.
func Applies(p *search.Problem) bool {
	if p.Features != supports || len(p.Sums) != 1 || p.Setups[0] == nil {
		return false
	}
	ofJobs := false
	for _, term := range p.Sums[0].Terms {
		switch {
		case term.Criterion == model.Makespan || term.Measure == model.S:
		case term.Aggregate.IsTotal() && slices.Contains([]model.Measure{model.C, model.F, model.T}, term.Measure):
			ofJobs = true
		default:
			return false
		}
	}
	return ofJobs
}

// Iterate is iterated local search from a sequence.
func Iterate(run *search.Run, start []int) {
	s := newSearcher(run, start)
	var keeps search.Rate
	run.Watch(kept, keeps.Share)
	s.wakeAll()
	s.improve()
	s.keep()
	best, stalled := s.elite(), 0 // since the last fresh start
	for run.Step() {
		origin := s.perturb(best, stalled)
		s.improve()
		afresh := origin != kicked
		stalled++
		if afresh || s.cost() < best.cost {
			best, stalled = s.elite(), 0
		}
		loss := float64(s.value() - s.current.Vector[0])
		isKept := afresh || run.Metropolis(loss, run.Float(temperature)*s.typical)
		if run.Explaining() {
			s.explain(origin, isKept)
		}
		if keeps.Add(isKept) {
			s.keep()
		} else {
			s.load(s.current.Sequence)
		}
	}
}

// An origin says where a round's descent begins.
type origin int

const (
	kicked origin = iota
	shuffled
	crossed
)

// perturb kicks the line. If the search has stalled, it puts its best in the pool and starts afresh.
func (s *searcher) perturb(best elite, stalled int) origin {
	if stalled < s.run.IntOr(patience, (5+s.n*s.n/256)*(1+s.pool.renewals)) {
		s.kick(s.run.Int(kicks))
		return kicked
	}
	s.pool.add(best)
	if !s.pool.isFull() {
		s.kick(min(s.n, reach) / 2)
		return shuffled
	}
	s.load(s.pool.child(s.run.Rand))
	s.wakeAll()
	return crossed
}

// A searcher is a descent with the schedule that its rounds start from.
type searcher struct {
	*descent
	current search.Solution
	pool    pool
	offset  int64   // the objective less the line's cost
	typical float64 // what a mean set-up costs a mean job
}

func newSearcher(run *search.Run, start []int) *searcher {
	s := &searcher{current: search.Solution{Sequence: start}}
	run.Evaluate(&s.current)
	run.Follow(&s.current)
	run.Show(nil)
	s.descent = newDescent(run)
	s.load(start)
	s.offset = s.current.Vector[0] - s.cost()
	var slopes, setups float64
	for _, t := range s.tasks[:s.n] {
		slopes += float64(t.rate + t.weight)
		setups += float64(s.row(t.family)[s.tasks[run.Rand.IntN(s.n)].family])
	}
	s.typical = slopes / float64(s.n) * setups / float64(s.n)
	return s
}

func (s *searcher) value() int64 { return s.cost() + s.offset }

func (s *searcher) elite() elite { return elite{sequence: slices.Clone(s.sequence()), cost: s.cost()} }

// improve descends, and offers its gains as it goes, since a long line may outlast the budget.
func (s *searcher) improve() {
	const looksBetweenOffers = 64
	s.moves = 0
	for len(s.waiting) > 0 && s.run.HasBudget() {
		s.setFilter()
		s.descend(looksBetweenOffers)
		s.run.Offer(s.sequence(), model.Vector{s.value()})
	}
}

// setFilter limits the set-up that a move may add, once enough gains have been seen without a limit.
func (s *searcher) setFilter() {
	const enough = 500
	if len(s.lessons) < enough {
		return
	}
	if s.mostAdded == noFilter {
		slices.Sort(s.lessons)
	}
	s.mostAdded = max(0, s.lessons[int(s.run.Float(filter)*float64(len(s.lessons)-1))])
}

func (s *searcher) keep() {
	copy(s.current.Sequence, s.sequence())
	s.current.Vector[0] = s.value()
	s.current.Score = s.run.Score(&s.current.Vector)
}

func (s *searcher) explain(from origin, isKept bool) {
	opening := "after a kick of " + words.Count(s.run.Int(kicks), "random block")
	switch from {
	case shuffled:
		opening = "starting again after a large kick"
	case crossed:
		opening = "starting afresh from a cross of two earlier results"
	case kicked:
	}
	verdict := "dropped"
	if isKept {
		verdict = "kept"
	}
	sum := s.run.Problem.Sums[0]
	s.run.Explain(fmt.Sprintf("%s, a descent of %s ends at %s against %s · %s",
		opening, words.Count(s.moves, "move"), sum.Text(s.value()), sum.Text(s.current.Vector[0]), verdict))
}
