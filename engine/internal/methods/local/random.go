package local

import (
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Random is the baseline that any search should beat.
var Random = &search.Method{
	ID:           "random",
	Name:         "Random sampling",
	Family:       search.LocalSearch,
	Supports:     feature.Any,
	About:        "Tries a new random order at every step. Any search should beat it.",
	Source:       `Brooks, "A discussion of random methods for seeking maxima"`,
	Parameters:   []*search.Parameter{rules.StartParameter},
	Defaults:     search.Values{rules.StartParameter: rules.StartParameter.Choice("random")},
	IgnoresScore: true,
	Search: func(run *search.Run) {
		s := &search.Solution{Sequence: rules.StartOrRandom(run)}
		run.Evaluate(s)
		run.Follow(s)
		for run.Step() {
			run.Rand.Shuffle(len(s.Sequence), func(i, j int) {
				s.Sequence[i], s.Sequence[j] = s.Sequence[j], s.Sequence[i]
			})
			run.Evaluate(s)
			if run.Explaining() {
				run.Explain("a random order · value " + run.Describe(s.Vector))
			}
		}
	},
}
