// Package lagrange proves the least total of job costs on one machine, after Tanaka, Fujikuma and Araki, "An exact
// algorithm for single-machine scheduling without machine idle time", and Tanaka and Fujikuma, "A
// dynamic-programming-based exact algorithm for general single-machine scheduling with machine idle time".
// A relaxation is a set of paths through time, on which multipliers stand in for "each job once".
// Paths are summed in whole numbers, so no rounding can make a bound false.
package lagrange

import (
	"errors"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// A relaxation holds, among other paths, the first optimal schedule by rank, if that beats the incumbent.
type relaxation interface {
	// cheapest gives the least path under the multipliers, or unreachable.
	cheapest(multipliers []int64) (value int64, jobs []int)
	// prune follows cheapest, and deletes whatever is only on paths above the limit.
	prune(multipliers []int64, limit int64)
	size() int
}

// ErrMemory says that the proof was given up.
var ErrMemory = errors.New("the Lagrangian proof would not fit in memory")

// Gauges of the proof.
var (
	Stage = &search.Gauge{
		Name: "stage",
		Help: "1: no job twice in a row. 2: nor within three places, nor a pair that is cheaper swapped. " +
			"3: some jobs exactly once.",
	}
	States = &search.Gauge{
		Name: "states", Help: "The (time, job) states that a better schedule could still pass through.",
	}
)

// Under idle time, a network that grows large is given more local search, and an enumeration.
const (
	largeNetwork  = 15_000 // nodes
	nodesPerRound = 1000
	visitsPerNode = 100
	mostVisits    = 10_000_000
)

type proof struct {
	*discrete
	relaxation
	stage       int
	multipliers []float64
	whole       []int64 // the same, rounded, and zero for each idle unit
	path        []int   // without its idle units
}

// Prove raises the bound until it meets the run's best schedule, or the stage is over. Leads says which jobs may be
// taken to precede which; improve is given promising sequences, and the rounds to spend on each.
func Prove(run *search.Run, leads func(a, b int) bool, improve func(sequence []int, rounds int)) error {
	const rounds = 10
	m := newDiscrete(run, leads)
	times := newTimeline(m)
	p := &proof{
		discrete: m, relaxation: times, stage: 1, multipliers: m.firstMultipliers(), whole: make([]int64, len(m.p)),
	}
	run.Watch(Stage, func() float64 { return float64(p.stage) })
	run.Watch(States, func() float64 { return float64(p.size()) })
	if !p.ascend(1, 35, 600) || p.idles() && !p.climb() {
		return nil
	}
	improve(p.repaired(), rounds)

	net, err := newNetwork(times)
	if err != nil { // a more patient ascent may leave few enough states
		if !p.ascend(0.2, 200, 3000) {
			return nil
		}
		net, err = newNetwork(times)
	}
	p.relaxation = net
	p.stage = 2
	if err != nil {
		return err
	}
	if !p.ascend(1, 20, 600) || p.idles() && !p.climb() {
		return nil
	}
	improve(p.repaired(), rounds)

	p.stage = 3
	for large := largeNetwork; ; {
		if err := net.split(net.narrowest(p.candidates(net.once))); err != nil {
			return err
		}
		if !p.ascend(0.3, 3, 30) {
			return nil
		}
		if len(net.once)%8 == 0 {
			if p.idles() && p.size() < largeNetwork && !p.climb() {
				return nil
			}
			improve(p.repaired(), rounds)
		}
		if p.idles() && p.size() > large {
			large = 3 * p.size()
			improve(p.repaired(), p.size()/nodesPerRound) // often the incumbent is at fault, and not the bound
			if p.n <= mostEnumerated && !p.enumerate(net, min(visitsPerNode*p.size(), mostVisits)) {
				return nil
			}
		}
	}
}

// ascend improves the multipliers by deflected subgradient steps, pruning as it goes.
// It is false once there is no more to do.
func (p *proof) ascend(step float64, patience, mostRounds int) bool {
	peak := p.newPeak()
	direction := make([]float64, p.n)
	for round := 1; round <= mostRounds; round++ {
		value, open := p.solve()
		if !open {
			return false
		}
		if peak.note(value) {
			step = min(step*1.15, 2)
		} else {
			step *= 0.95
		}
		if round%patience == 0 && peak.stalled() {
			break
		}
		p.move(direction, step*float64(p.limit()+p.resolution-value))
	}
	return peak.settle()
}

// move takes a step along the bisector of the last direction and the subgradient.
func (p *proof) move(direction []float64, length float64) {
	gradient := p.missing()
	keep := 0.0
	if last := norm(direction); last > 0 {
		keep = math.Sqrt(norm(gradient) / last)
	}
	for job := range direction {
		direction[job] = gradient[job] + float64(keep*direction[job])
	}
	length /= max(norm(direction), 1)
	for job, d := range direction {
		p.multipliers[job] += float64(length * d)
	}
}

// solve is one step: the cheapest path, and the bound that it gives.
func (p *proof) solve() (value int64, open bool) {
	if !p.run.Step() {
		return 0, false
	}
	for job, u := range p.multipliers {
		p.whole[job] = int64(min(max(u, -p.mostCost), p.mostCost))
	}
	value, p.path = p.cheapest(p.whole)
	p.path = slices.DeleteFunc(p.path, p.isIdle)
	if value < unreachable && norm(p.missing()) == 0 {
		p.run.Evaluate(&search.Solution{Sequence: p.path})
	}
	value += sum(p.whole)
	if value > p.limit() {
		p.run.Prove()
		p.explainProof()
		return value, false
	}
	bound := (max(value, 0)+p.resolution-1)/p.resolution + p.constant
	p.run.BoundUnexplored(bound)
	p.explainPath(bound)
	return value, true
}

// missing gives 1 for each job, less how often the path has it.
func (p *proof) missing() []float64 {
	missing := slices.Repeat([]float64{1}, p.n)
	for _, job := range p.path {
		missing[job]--
	}
	return missing
}

// repaired makes a schedule of the path. A job that it lacks keeps about its place in the incumbent.
func (p *proof) repaired() []int {
	end := make([]int64, p.n)
	for _, sequence := range [][]int{p.run.Incumbent(), p.path} {
		for place, time := range p.ends(sequence) {
			end[sequence[place]] = int64(time)
		}
	}
	return p.run.Problem.OrderBy(func(job int) int64 { return end[job] })
}

func sum(values []int64) (total int64) {
	for _, value := range values {
		total += value
	}
	return total
}

func norm(values []float64) (squares float64) {
	for _, value := range values {
		squares += float64(value * value)
	}
	return squares
}
