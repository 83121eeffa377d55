package search

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/pareto"
)

// A Frame is a run at one moment, for other goroutines to read. It never changes.
type Frame struct {
	Spent    Effort
	Progress float64
	Stop     Stop // empty until the run has ended
	MidStep  bool // it was cancelled in the middle of a step
	Failure  error
	Proved   bool
	Bound    model.Vector
	Notes    []string

	Version int // of Best and Front; zero while Best is only a stand-in
	Best    Solution
	Front   []pareto.Member[[]int]
	Current []int

	Samples     []Sample
	Now         Sample
	Visited     [][]float64
	Annotations []Annotation
	Turns       []Annotation
	Changes     []Change
	Parameters  []ParameterValue
	LastStep    Explanation
	Steps       []*LoggedStep
	Parts       []string // what each thread of a portfolio is running
	Inside      Inside
	Moments     []Moment
}

func (r *Run) publish() *Frame {
	r.control.wanted.Store(false)
	frame := Frame{
		Spent:       r.teamSpent(),
		Progress:    r.OverallProgress(),
		Stop:        r.stop,
		MidStep:     r.midStep,
		Failure:     r.failure,
		Proved:      r.proved,
		Bound:       r.bound,
		Notes:       slices.Clip(r.notes),
		Version:     r.version,
		Best:        r.published.Best,
		Front:       r.published.Front,
		Samples:     slices.Clip(r.samples),
		Visited:     slices.Clip(r.visited),
		Annotations: r.annotations,
		Turns:       slices.Clip(r.turns),
		Changes:     r.changed,
		LastStep:    r.lastStep,
		Steps:       slices.Clip(r.logged),
	}
	switch {
	case !r.found:
		frame.Best = Solution{Sequence: r.fallback()}
	case r.version != r.published.Version:
		frame.Best = Solution{Sequence: slices.Clone(r.best.Sequence), Vector: r.best.Vector}
		if r.archive != nil {
			frame.Front = slices.Clone(r.archive.Members())
		}
	}
	frame.Parts = r.parts()
	frame.Now = r.now()
	frame.Inside = r.inside()
	frame.Moments = slices.Clip(r.moments)
	frame.Current = r.shownSequence()
	for i := range r.plan.Method.Parameters {
		frame.Parameters = append(frame.Parameters, r.settings[i].ParameterValue)
	}
	r.published = frame
	r.control.frame.Store(&frame)
	return &frame
}
