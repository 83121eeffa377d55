package population

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// BeesPSO is a particle swarm whose best particles are also sites for bees.
var BeesPSO = &search.Method{
	ID:       "ba-pso",
	Revision: 2,
	Name:     "Bees and particle swarm",
	Family:   search.Hybrids,
	Source:   search.NeamahKalaf.Citation,
	Supports: feature.Any,
	About: "After each flight of the swarm, bees search around the best particles' own bests, " +
		"and the other particles scout.",
	Parameters: slices.Concat(flight, foraging, []*search.Parameter{Reach, Restart, rules.StartParameter}),
	Defaults:   search.Values{SwarmSize: 6, Social: 3},
	Dormancies: append([]search.Dormancy{noInertia}, foragingDormancies...),
	Gauges:     []*search.Gauge{Success, Speed, Spread},
	Batch:      30,
	Published:  publishedBeesPSO,
	Check: func(p *search.Problem, values search.Values) error {
		return checkSites(values, SwarmSize, checkSwarm(p, values))
	},
	Search: flyAndForage,
}

func flyAndForage(run *search.Run) {
	s := newSwarm(run, rules.Start(run))
	hive := newHive(run)
	for run.Step() {
		s.fly()
		slices.SortStableFunc(s.particles, func(a, b *particle) int { return cmp.Compare(a.best.Score, b.best.Score) })
		for rank, p := range s.particles {
			if rank >= run.Int(sites) {
				s.restartParticle(p, run.RandomOrder())
			} else if move, found := hive.forage(&p.best.Solution, rank); found {
				p.best.apply(move)
				p.best.Vector = hive.best.Vector
				p.best.Score = hive.best.Score
				s.offer(&p.best)
			}
		}
		if run.Explaining() {
			run.ExplainFurther("after the bees and scouts, the best is " + run.ScoreText(s.best.Score))
		}
		s.endStep()
	}
}
