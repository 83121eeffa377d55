package population

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/rules"
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// PSO is particle swarm optimisation over random keys.
var PSO = &search.Method{
	ID: "pso", Name: "Particle swarm", Family: search.Population,
	About:      "Particles fly through a space of job keys, pulled to their own best and the swarm's.",
	Source:     `Kennedy and Eberhart, "Particle swarm optimization"`,
	Parameters: []*search.Parameter{SwarmSize, Inertia, Cognitive, Social, VelocityLimit, Turbulence, Restart, rules.StartParameter},
	Gauges:     []*search.Gauge{Speed, Spread},
	Batch:      20,
	Operations: keyOperations,
	Check:      checkSwarm,
	Search:     fly,
}

// Parameters and gauges of a swarm.
var (
	SwarmSize = &search.Parameter{
		Name: "swarm", Label: "swarm", Default: 20, Min: 1, Max: 10_000, Whole: true, Scale: search.Log, Fixed: true,
		Help: "The number of particles.",
	}
	Inertia = &search.Parameter{
		Name: "inertia", Label: "inertia", Default: 0.3, Min: 0, Max: 1.2,
		Help: "w, the share of its velocity that a particle keeps.",
	}
	Cognitive = &search.Parameter{
		Name: "cognitive", Label: "own pull", Default: 1.3, Min: 0, Max: 4,
		Help: "c1, the pull towards the particle's own best position.",
	}
	Social = &search.Parameter{
		Name: "social", Label: "swarm pull", Default: 1.3, Min: 0, Max: 4,
		Help: "c2, the pull towards the swarm's best position.",
	}
	VelocityLimit = &search.Parameter{
		Name: "velocity-limit", Label: "max speed", Default: search.Auto, Min: 0.01, Max: 100_000, Scale: search.Log,
		Help: "The most that a key changes in a step, in places. Auto is the number of jobs.",
	}
	Turbulence = &search.Parameter{
		Name: "turbulence", Label: "turbulence", Default: 0.8, Min: 0, Max: 1,
		Help: "The chance that a particle has one key thrown to another place in a step. Zero is the textbook swarm.",
	}
	Speed  = &search.Gauge{Name: "speed", Help: "The mean change of a key in a step, in places."}
	Spread = &search.Gauge{Name: "spread", Help: "The mean distance of a key from the swarm's best, in places. Near zero, the swarm has collapsed."}
)

// fly moves every particle once a step.
func fly(run *search.Run) {
	s := newSwarm(run, rules.Start(run))
	for run.Step() {
		for _, p := range s.particles {
			s.accelerate(p)
			if run.Chance(run.Float(Turbulence)) {
				s.jolt(p)
			}
			s.land(p)
		}
		if s.stalled(s.best.Score) {
			s.seed(shaken(run, run.Incumbent()))
		}
	}
}

func keyOperations(problem *scaled.Problem) float64 { return float64(problem.N * (problem.M + 15)) }

func checkSwarm(problem *scaled.Problem, values search.Values) error {
	const numbers = 5 // two sequences, two sets of keys and a velocity
	return checkSize(problem, values[SwarmSize], numbers)
}

type particle struct {
	keyed
	velocity []float64
	best     keyed
}

type swarm struct {
	run *search.Run
	stall
	particles []*particle
	best      keyed
}

func newSwarm(run *search.Run, start []int) *swarm {
	s := &swarm{run: run, stall: newStall(run, run.Int(SwarmSize))}
	s.seed(start)
	run.Watch(Speed, func() float64 { return s.mean(func(p *particle, job int) float64 { return p.velocity[job] }) })
	run.Watch(Spread, func() float64 {
		return s.mean(func(p *particle, job int) float64 { return p.keys[job] - s.best.keys[job] })
	})
	return s
}

func (s *swarm) seed(start []int) {
	s.best.Score = math.Inf(1)
	for i := range s.run.Int(SwarmSize) {
		if i == len(s.particles) {
			s.particles = append(s.particles, &particle{velocity: make([]float64, s.run.Problem.N)})
		}
		p := s.particles[i]
		p.encode(s.run, seedling(s.run, start, i))
		clear(p.velocity)
		p.best.Score = math.Inf(1)
		s.land(p)
	}
	s.run.Follow(&s.particles[0].Solution)
}

// accelerate applies v ← w·v + c1·r1·(own best − x) + c2·r2·(swarm's best − x), and x ← x + v.
func (s *swarm) accelerate(p *particle) {
	run, n := s.run, float64(s.run.Problem.N)
	inertia, limit := run.Float(Inertia), run.FloatOr(VelocityLimit, n)
	c1, c2 := run.Float(Cognitive)/(1<<32), run.Float(Social)/(1<<32)
	for job, key := range p.keys {
		draw := run.Rand.Uint64()
		// The conversions forbid fused multiply-adds, which round differently on other processors.
		v := float64(inertia*p.velocity[job]) +
			float64(c1*float64(draw>>32)*(p.best.keys[job]-key)) +
			float64(c2*float64(uint32(draw))*(s.best.keys[job]-key))
		if math.Abs(v) < 1e-9 { // denormal numbers are very slow
			v = 0
		}
		p.velocity[job] = clamp(v, -limit, limit)
		p.keys[job] = clamp(key+p.velocity[job], 0, n)
	}
}

// clamp is quicker than min and max, which must look out for NaN.
func clamp(x, least, most float64) float64 {
	if x < least {
		return least
	}
	if x > most {
		return most
	}
	return x
}

// jolt gives one job a key beside another's, or exchanges the two.
func (s *swarm) jolt(p *particle) {
	move := s.run.RandomMove(search.Mixed, mutationReach(s.run))
	job, other := p.Sequence[move.From], p.Sequence[move.To]
	if move.Swap {
		p.keys[job], p.keys[other] = p.keys[other], p.keys[job]
	} else {
		p.keys[job] = p.keys[other] + s.run.Rand.Float64() - 0.5
	}
}

// land prices a particle where it is, and updates its own best and the swarm's.
func (s *swarm) land(p *particle) {
	p.decode()
	s.run.Count(0, 15*len(p.keys))
	s.run.Price(&p.Solution)
	if p.Score <= p.best.Score {
		p.best.set(&p.keyed)
	}
	if p.Score <= s.best.Score {
		s.best.set(&p.keyed)
	}
}

// mean averages a magnitude over a sample of the particles' keys.
func (s *swarm) mean(of func(p *particle, job int) float64) float64 {
	const most = 64
	total, count := 0.0, 0
	for i := 0; i < len(s.particles); i += 1 + len(s.particles)/most {
		for job := 0; job < s.run.Problem.N; job += 1 + s.run.Problem.N/most {
			total += math.Abs(of(s.particles[i], job))
			count++
		}
	}
	return total / float64(count)
}
