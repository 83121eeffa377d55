package population

import (
	"fmt"
	"math"
	"sync"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Bat is the bat algorithm over random keys.
var Bat = &search.Method{
	ID:       "bat",
	Revision: 2,
	Name:     "Bat algorithm",
	Family:   search.Population,
	Supports: feature.Any,
	About: "Bats fly at random frequencies or try a step beside the best; " +
		"each find makes a bat quieter and quicker to pulse.",
	Source: `Yang, "A new metaheuristic bat-inspired algorithm"`,
	Parameters: []*search.Parameter{
		SwarmSize, frequency, loudness, pulseRate, quieting, batFlight, Reach, Restart, rules.StartParameter,
	},
	Dormancies: []search.Dormancy{
		loudness.WhileZero(frequency, pulseRate, quieting),
		{
			Parameters: []*search.Parameter{frequency, pulseRate},
			While:      quieting.Is(1),
			Waker:      quieting, Until: "is below 1",
		},
		pulseRate.WhileZero(frequency),
	},
	Gauges:     []*search.Gauge{loudnessGauge, pulseGauge, batSpread},
	Batch:      20,
	Operations: keyOperations,
	Published:  publishedBat,
	Check:      checkSwarm,
	Search:     batAlgorithm,
}

var (
	frequency = &search.Parameter{
		Name: "frequency", Label: "frequency", Default: 10, Min: 0, Max: 20,
		Help: "The highest frequency: a bat's pull towards the best is random from zero to this.",
	}
	loudness = &search.Parameter{
		Name: "loudness", Label: "loudness", Default: 0.9, Min: 0, Max: 1, Fixed: true,
		Help: "A bat's first chance of moving to a better position that it has found.",
	}
	pulseRate = &search.Parameter{
		Name: "pulse-rate", Label: "pulse rate", Default: 0.6, Min: 0, Max: 1,
		Help: "The chance, rising to this, that a bat flies on and does not try a step beside the best.",
	}
	quieting = &search.Parameter{
		Name: "quieting", Label: "quieting", Default: 0.9, Min: 0.1, Max: 1, Scale: search.NearOne,
		Help: "α: each move multiplies a bat's loudness, and what its pulse rate lacks, by this.",
	}
	batFlight = &search.Parameter{
		Name: "update", Label: "update", Choices: update.Choices,
		Help: "A sparse flight ends one move beyond the leader at most, and a loud bat may take the lead " +
			"with a slightly worse schedule. Textbook flights gather speed.",
	}
	loudnessGauge = &search.Gauge{
		Name: "loudness", Percent: true, Help: "The mean chance of moving to a better position.",
	}
	batSpread  = &search.Gauge{Name: Spread.Name, Help: Spread.Help} // the hint of Spread names dials that bats lack
	pulseGauge = &search.Gauge{Name: "pulse rate", Percent: true, Help: "The mean chance of flying on."}
)

// batAlgorithm keeps each bat's position as its particle's best, and tries new ones with the particle itself.
func batAlgorithm(run *search.Run) {
	s := newSwarm(run, rules.Start(run))
	tolerance := sync.OnceValue(s.tolerance)
	faded := func(p *particle) float64 { return math.Pow(run.Float(quieting), float64(p.moves)) }
	loud := func(p *particle, _ int) float64 { return run.Float(loudness) * faded(p) }
	pulse := func(p *particle, _ int) float64 { return run.Float(pulseRate) * (1 - faded(p)) }
	run.Watch(loudnessGauge, func() float64 { return s.mean(loud) })
	run.Watch(batSpread, s.spread)
	run.Watch(pulseGauge, func() float64 { return s.mean(pulse) })

	for run.Step() {
		flights, moves := 0, 0
		for _, p := range s.particles {
			flies := run.Chance(pulse(p, 0))
			if flies {
				s.flyBat(p, run.Float(frequency)*run.Rand.Float64())
				flights++
			} else {
				p.set(&s.best)
				p.apply(randomMove(run, p.Sequence, search.Mixed))
			}
			s.evaluate(p)
			s.offer(&p.keyed)
			mayLead := flies && run.Int(batFlight) == sparse
			if mayLead && run.Metropolis(p.Score-s.best.Score, tolerance()*loud(p, 0)) {
				s.best.set(&p.keyed)
			}
			if p.Score < p.best.Score && run.Chance(loud(p, 0)) {
				p.best.set(&p.keyed)
				p.moves++
				moves++
			}
		}
		if run.Explaining() {
			run.ExplainScores(fmt.Sprintf("of %d bats, %d flew and %d tried a step beside the leader · "+
				"%d moved to a better position · the leader is %s",
				len(s.particles), flights, len(s.particles)-flights, moves, run.ScoreText(s.best.Score)))
		}
		s.endStep()
	}
}

// tolerance is the loss at which the loudest bat takes the lead 37% of the time. That is how flights leave a valley,
// which steps beside the best cannot. The share was tuned on generated instances.
func (s *swarm) tolerance() float64 {
	const share = 0.25
	defer s.run.Follow(&s.particles[0].Solution)
	return share * local.TypicalChange(s.run, s.run.Walk(s.best.Sequence))
}

// flyBat tries a position on the way to the best, at the frequency f.
func (s *swarm) flyBat(p *particle, f float64) {
	if s.run.Int(batFlight) == dense {
		s.accelerateBat(p, f)
		return
	}
	for item, key := range p.best.keys {
		p.velocity[item] = float64(min(f, 1) * (s.best.keys[item] - key))
		p.keys[item] = key + p.velocity[item]
	}
	p.decode()
	p.apply(randomMove(s.run, p.Sequence, search.Mixed))
}

// accelerateBat applies v ← v + f·(best − x), and tries x + v.
func (s *swarm) accelerateBat(p *particle, f float64) {
	n := float64(len(p.keys))
	for item, key := range p.best.keys {
		p.velocity[item] = clamp(p.velocity[item]+float64(f*(s.best.keys[item]-key)), -n, n)
		p.keys[item] = clamp(key+p.velocity[item], 0, n)
	}
}
