package population

import (
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// PSO is particle swarm optimisation over random keys.
var PSO = &search.Method{
	ID:         "pso",
	Revision:   2,
	Name:       "Particle swarm",
	Family:     search.Population,
	Supports:   feature.Any,
	About:      "Particles hold a key for each job or operation, and fly pulled to their own best and the swarm's.",
	Source:     `Kennedy and Eberhart, "Particle swarm optimization"`,
	Parameters: slices.Concat(flight, []*search.Parameter{Reach, Restart, Seeding, rules.StartParameter}),
	Defaults:   search.Values{SwarmSize: 10},
	Dormancies: []search.Dormancy{noInertia, noRandomMoves(Turbulence)},
	Published:  publishedPSO,
	Gauges:     []*search.Gauge{Speed, Spread},
	Batch:      10,
	Operations: keyOperations,
	Check:      checkSwarm,
	Search: func(run *search.Run) {
		s := newSwarm(run, rules.Start(run))
		for run.Step() {
			s.fly()
			s.endStep()
		}
	},
}

// Parameters and gauges of a swarm.
var (
	SwarmSize = &search.Parameter{
		Name: "swarm", Label: "swarm", Default: 20, Min: 1, Max: 10_000, Whole: true, Scale: search.Log, Fixed: true,
		Help: "The number of particles.",
	}
	Inertia = &search.Parameter{
		Name: "inertia", Label: "inertia", Default: 0.25, Min: 0, Max: 1.2,
		Help: "w, the share of its velocity that a particle keeps. Little barely moves it; much overshoots.",
	}
	FinalInertia = &search.Parameter{
		Name: "final-inertia", Label: "final in.", Default: search.Auto, Min: 0, Max: 1.2,
		Help: "The inertia goes evenly to this over the budget. Auto keeps it constant.",
	}
	Cognitive = &search.Parameter{
		Name: "cognitive", Label: "own pull", Default: 2, Min: 0, Max: 4,
		Help: "c1, the pull towards the particle's own best position. At 2 it lands there, and above that overshoots.",
	}
	Social = &search.Parameter{
		Name: "social", Label: "swarm pull", Default: 2, Min: 0, Max: 4,
		Help: "c2, the pull towards the swarm's best position. The sparse update follows it in c2 steps out of 6.",
	}
	VelocityLimit = &search.Parameter{
		Name: "velocity-limit", Label: "max speed", Default: search.Auto, Min: 0.01, Max: 100_000, Scale: search.Log,
		Help: "The most that a key changes in a step, in places. Auto is the number of keys.",
	}
	Turbulence = &search.Parameter{
		Name: "turbulence", Label: "turbulence", Default: 1, Min: 0, Max: 1,
		Help: "The chance that a particle has one key pushed towards another place in a step.",
	}
	update = &search.Parameter{
		Name: "update", Label: "update", Choices: []string{sparse: "sparse", dense: "textbook"},
		Help: "Sparse follows one best at a time, and slow keys stop. Textbook pulls every key to both, at random.",
	}
	firstVelocity = &search.Parameter{
		Name: "first-velocity", Label: "1st speed", Fixed: true, Choices: []string{atRest: "zero", atRandom: "random"},
		Help: "A new particle is at rest, or each key has a random velocity up to the limit, in either direction.",
	}
	flight = []*search.Parameter{
		SwarmSize, Inertia, FinalInertia, Cognitive, Social, VelocityLimit, Turbulence, update, firstVelocity,
	}

	Speed  = &search.Gauge{Name: "speed", Help: "The mean change of a key in a step, in places.", Hint: speedHint}
	Spread = &search.Gauge{
		Name: "spread",
		Help: "The mean distance of a key from the swarm's best, in places. Near zero, the swarm has collapsed.",
		Hint: spreadHint,
	}
)

const (
	sparse, dense    = 0, 1
	atRest, atRandom = 0, 1
)

var noInertia = search.Dormancy{
	Parameters: []*search.Parameter{Turbulence},
	While: func(r search.Readings) bool {
		return r[update].Value == sparse && r[Inertia].Value == 0 && r[FinalInertia].Value <= 0
	},
	Waker: Inertia, Until: "is above 0",
}

// fly moves every particle once.
func (s *swarm) fly() {
	for i, p := range s.particles {
		if i == 0 && s.run.Explaining() {
			defer s.explain(p)()
		}
		if s.run.Int(update) == sparse {
			s.flySparse(p)
		} else {
			s.flyTextbook(p)
		}
		s.updateBests(p)
	}
}

// explain notes where a particle is before its flight, and returns what tells of the flight after it.
func (s *swarm) explain(p *particle) func() {
	own, shared := 0.0, 0.0
	before := p.Score
	for item, key := range p.keys {
		own += math.Abs(p.best.keys[item] - key)
		shared += math.Abs(s.best.keys[item] - key)
	}
	return func() {
		s.run.ExplainScores(fmt.Sprintf("particle 1 flies, %s → %s · "+
			"its keys were in all %s places from its own best, and %s from the swarm's · the swarm's best is %s",
			s.run.ScoreText(before), s.run.ScoreText(p.Score), search.Short(own), search.Short(shared),
			s.run.ScoreText(s.best.Score)))
	}
}

func keyOperations(problem *search.Problem) float64 {
	return float64(problem.Items * (problem.ItemOperations + 15))
}

func checkSwarm(problem *search.Problem, values search.Values) error {
	const numbers = 5 // two sequences, two sets of keys and a velocity
	return checkSize(problem, values[SwarmSize], numbers)
}

func speedHint(recent search.Recent) string {
	if recent.Mean > 2.6 && recent.Stalled {
		return "The swarm has scattered: particles overshoot. Lower the inertia."
	}
	return ""
}

func spreadHint(recent search.Recent) string {
	tight := 0.3 * min(1, 60/float64(recent.Items)) // a move changes a smaller share of many keys
	if recent.Mean < tight && recent.Stalled {
		return "The swarm has collapsed onto its best. Raise the inertia or the turbulence."
	}
	return ""
}
