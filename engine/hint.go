package engine

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
)

// hint asks each gauge about the last tenth of the budget. The laps of a front or a priority order would mislead it.
func (r *Run) hint(s *Snapshot) string {
	const window, fewest = 0.1, 8
	if s.State == Done || s.Progress < 1.5*window || !s.Method.Endless || r.problem.Objective.Kind() != objective.Single {
		return ""
	}
	since := float64(s.Evaluations) * (1 - window/s.Progress)
	recent := s.History[slices.IndexFunc(s.History, func(sample Sample) bool { return float64(sample.Evaluations) >= since }):]
	if len(recent) < fewest {
		return ""
	}
	now := recent[len(recent)-1]
	lately := search.Recent{Progress: s.Progress, Stalled: slices.Equal(recent[0].Best, now.Best)}
	lately.Still = lately.Stalled && !slices.ContainsFunc(recent, func(sample Sample) bool { return !slices.Equal(sample.Current, now.Current) })
	for i, gauge := range r.plan.Method.Gauges {
		lately.Reading = 0
		for _, sample := range recent {
			lately.Reading += sample.Gauges[i] / float64(len(recent))
		}
		if gauge.Hint != nil && gauge.Hint(lately) != "" {
			return gauge.Hint(lately)
		}
	}
	return ""
}
