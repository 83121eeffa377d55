package search

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/pareto"
)

// A Solution is a sequence with its exact vector, and the score that steers a method: lower is better.
type Solution struct {
	Sequence []int
	Vector   model.Vector
	Score    float64
}

// Set copies another solution, reusing the memory.
func (s *Solution) Set(other *Solution) {
	s.Sequence = append(s.Sequence[:0], other.Sequence...)
	s.Vector = other.Vector
	s.Score = other.Score
}

// The record holds what a run has found and proved.
type record struct {
	found    bool
	best     Solution // the least in priority order, on a front too
	archive  *pareto.Archive[[]int]
	version  int   // goes up with every find
	bestWalk *Walk // the walk that the best sequence was last copied from
	current  *Solution
	bound    model.Vector
	proved   bool
	notes    []string

	part, finder          string      // what is running, and what found the best
	unreported            []discovery // additions to the front that the team has yet to hear of
	reported              int         // the version that it has
	imported              bool        // another thread has improved on the best
	notesTold, notesHeard int
}

func (r *Run) startRecord() {
	const mostMembers, mostBytes = 100_000, 128 << 20
	if r.Problem.Kind == model.Front {
		r.archive = pareto.NewArchive[[]int](len(r.Problem.Sums), min(mostMembers, mostBytes/(8*r.Problem.Items)))
	}
}

// Evaluate evaluates a solution's sequence from scratch, and offers it if it holds every item.
func (r *Run) Evaluate(s *Solution) {
	r.Count(1, r.Problem.DecodeOperations(len(s.Sequence)))
	s.Vector = r.evaluator.Evaluate(s.Sequence)
	s.Score = r.Score(&s.Vector)
	if r.Problem.IsWhole(s.Sequence) {
		r.Offer(s.Sequence, s.Vector)
	}
}

// Improves reports whether a schedule with this vector would be a new best, or join the front.
func (r *Run) Improves(v *model.Vector) bool {
	if r.archive != nil {
		return !r.archive.Covers((*pareto.Vector)(v))
	}
	return !r.found || v.Less(&r.best.Vector)
}

// Offer records a copy of a whole sequence, if it is wanted.
func (r *Run) Offer(sequence []int, v model.Vector) {
	if r.Improves(&v) {
		r.keep(slices.Clone(sequence), v)
	}
}

// keep takes over a wanted sequence.
func (r *Run) keep(sequence []int, v model.Vector) {
	r.checkFind(&v)
	if r.archive != nil {
		r.archive.Add(v, sequence)
		if r.Threads > 1 {
			r.unreported = append(r.unreported, discovery{sequence: sequence, vector: v, part: r.part})
		}
	}
	if !r.found || v.Less(&r.best.Vector) {
		r.best.Sequence = append(r.best.Sequence[:0], sequence...)
		r.bestWalk = nil
		r.improve(v)
	}
	r.version++
}

func (r *Run) improve(v model.Vector) {
	r.found = true
	r.best.Vector = v
	r.finder = r.part
	if v == r.bound {
		r.Prove()
	}
}

// Finds counts the schedules that were a new best, or joined the front.
func (r *Run) Finds() int { return r.version }

// Best gives the least vector found, in priority order. There must be one.
func (r *Run) Best() model.Vector { return r.best.Vector }

// Front lists the points found, in order. Their sequences may be listed ones: see Items. The slice
// holds until the next find.
func (r *Run) Front() []pareto.Member[[]int] { return r.archive.Members() }

// Note adds a sentence to the result, once.
func (r *Run) Note(text string) {
	if !slices.Contains(r.notes, text) {
		r.notes = append(r.notes, text)
	}
}

// Follow names the method's working solution, which the screen shows as the current one. It may be partial.
func (r *Run) Follow(s *Solution) { r.current = s }

// fallback completes the working sequence, for a run that stops before it has any whole one.
func (r *Run) fallback() []int {
	placed := make([]bool, r.Problem.Items)
	sequence := make([]int, 0, r.Problem.Items)
	var working []int
	if r.current != nil {
		working = r.current.Sequence
	}
	if evaluate.IsListed(working) {
		return r.Problem.completeListed(working)
	}
	for _, item := range slices.Concat(working, r.Problem.ItemOrder()) {
		if !placed[item] {
			placed[item] = true
			sequence = append(sequence, item)
		}
	}
	return sequence
}
