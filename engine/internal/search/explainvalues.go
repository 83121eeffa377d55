package search

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// HasOneSum reports whether a score is simply the objective's value.
func (p *Problem) HasOneSum() bool { return len(p.Sums) == 1 }

// ScoreText writes a score, or a difference of two. That of one sum is exact, in the user's units.
func (r *Run) ScoreText(score float64) string {
	if !r.Problem.HasOneSum() {
		return Quotient(score)
	}
	sum := r.Problem.Sums[0]
	return sum.Text(int64(math.Round(score * sum.Unit())))
}

// DeltaText is ScoreText for a change.
func (r *Run) DeltaText(delta float64) string {
	if delta > 0 {
		return "+" + r.ScoreText(delta)
	}
	return r.ScoreText(delta)
}

// ExplainScores is Explain for a text whose numbers are scores. It says so where those are not the objective's values.
func (r *Run) ExplainScores(text string, items ...int) {
	if !r.Problem.HasOneSum() {
		text += " · by a score that joins the objectives"
	}
	r.Explain(text, items...)
}

// ExplainFurther adds a part to the explanation of the step under way, if it has one.
func (r *Run) ExplainFurther(text string) {
	if r.unlogged {
		r.lastStep.Text += " · " + text
	}
}

// Tried gives the vector of the move last evaluated.
func (w *Walk) Tried() *model.Vector { return &w.trial }

// Neighbour returns the sequence that a move would lead to.
func (w *Walk) Neighbour(move Move) []int {
	sequence := slices.Clone(w.Sequence)
	move.Apply(sequence)
	w.run.admit(sequence)
	return sequence
}

// JobOf gives the job that an item belongs to, if it has one.
func (p *Problem) JobOf(item int) (job int, found bool) {
	job = p.jobOf(item)
	return job, job >= 0
}
