package population

import (
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// ACO is a MAX-MIN ant system.
var ACO = &search.Method{
	ID:       "aco",
	Name:     "Ant colony",
	Family:   search.Population,
	Supports: feature.Any,
	About: "Ants build sequences place by place, " +
		"following pheromone that the best sequence lays on the places of its jobs or operations.",
	Source:     `Stützle, "An ant approach to the flow shop problem"`,
	Parameters: []*search.Parameter{ants, evaporation, detours, choices, Restart, rules.StartParameter},
	Gauges:     []*search.Gauge{Success, concentration},
	Batch:      10,
	Operations: func(p *search.Problem) float64 { return float64(p.Items * (p.ItemOperations + 12)) },
	Search:     antSystem,
}

var (
	ants = &search.Parameter{
		Name: "ants", Label: "ants", Default: 10, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "The sequences built in a step.",
	}
	evaporation = &search.Parameter{
		Name: "evaporation", Label: "evaporate", Default: 0.1, Min: 0.001, Max: 1, Scale: search.Log,
		Help: "ρ, the share of the pheromone that fades in a step.",
	}
	detours = &search.Parameter{
		Name: "detours", Label: "detours", Default: 4, Min: 0.1, Max: 100_000, Scale: search.Log,
		Help: "How often an ant, on average, draws a job or operation in proportion to pheromone, " +
			"and does not take the next of the best sequence.",
	}
	choices = &search.Parameter{
		Name: "candidates", Label: "candidates", Default: 12, Min: 2, Max: 1000, Whole: true, Scale: search.Log,
		Help: "An ant chooses among this many unplaced jobs or operations: the first in the best sequence.",
	}
	concentration = &search.Gauge{
		Name:    "concentration",
		Percent: true,
		Help:    "The share of a job's or operation's pheromone that lies on its place in the best sequence.",
	}
)

func antSystem(run *search.Run) {
	c := newColony(run)
	stall := newStall(run, run.Int(ants))
	c.restartFrom(rules.StartOrRandom(run))
	var success search.Rate
	run.Follow(&c.leader)
	run.Watch(Success, success.Share)
	run.Watch(concentration, c.concentration)
	run.Show(c.picture)

	for run.Step() {
		for i := range run.Int(ants) {
			c.build()
			run.Evaluate(&c.ant)
			success.Add(c.ant.Score < c.best.Score)
			if i == 0 || c.ant.Score < c.leader.Score {
				c.leader.Set(&c.ant)
			}
		}
		if run.Explaining() {
			run.ExplainScores(fmt.Sprintf(
				"the best of %d ants is %s · the best since the last start, %s, lays pheromone",
				run.Int(ants), run.ScoreText(c.leader.Score), run.ScoreText(min(c.leader.Score, c.best.Score))))
		}
		if c.leader.Score <= c.best.Score {
			c.best.Set(&c.leader)
		}
		c.updatePheromone()
		if stall.stalled(c.best.Score) {
			c.restartFrom(perturbed(run, run.Incumbent()))
		}
	}
}

const (
	mostZones      = 64  // neighbouring places share their pheromone beyond this, so that it takes O(n) memory
	leastPheromone = 0.1 // of the strongest, so that no choice is ever ruled out
)

type colony struct {
	run               *search.Run
	zones             int
	pheromone         []float64 // item by item, zone by zone
	best, leader, ant search.Solution
}

func newColony(run *search.Run) *colony {
	zones := min(run.Problem.Items, mostZones)
	run.BeforeFilling(8 * run.Problem.Items * zones)
	return &colony{run: run, zones: zones, pheromone: make([]float64, run.Problem.Items*zones)}
}

func (c *colony) trail(item, place int) *float64 {
	return &c.pheromone[item*c.zones+place*c.zones/c.run.Problem.Items]
}

func (c *colony) restartFrom(start []int) {
	for i := range c.pheromone {
		c.pheromone[i] = 1
	}
	c.ant.Sequence = start
	c.run.Evaluate(&c.ant)
	c.best.Set(&c.ant)
	c.leader.Set(&c.ant)
}

// build works in place: the unplaced items follow the placed ones, in the best sequence's order.
func (c *colony) build() {
	c.ant.Set(&c.best)
	run, sequence := c.run, c.ant.Sequence
	width := run.Int(choices)
	chance := run.Float(detours) / float64(len(sequence))
	for place := range sequence {
		open := sequence[place:min(place+width, len(sequence))]
		chosen := 0
		if run.Chance(chance) {
			total := 0.0
			for i, item := range open {
				total += *c.trail(item, place)
				if run.Chance(*c.trail(item, place) / total) {
					chosen = i
				}
			}
			// Half the time the item that was due takes the drawn one's turn, and does not just wait.
			search.Move{From: chosen, Swap: run.Chance(0.5)}.Apply(open)
		}
	}
}

func (c *colony) updatePheromone() {
	rho := c.run.Float(evaporation)
	c.run.Count(0, len(c.pheromone))
	for i, strength := range c.pheromone {
		c.pheromone[i] = clamp(strength*(1-rho), leastPheromone, 1)
	}
	for place, item := range c.best.Sequence {
		*c.trail(item, place) = math.Min(1, *c.trail(item, place)+rho)
	}
}

func (c *colony) concentration() float64 {
	on, all := 0.0, 0.0
	for place := 0; place < len(c.best.Sequence); place += 1 + len(c.best.Sequence)/mostZones {
		item := c.best.Sequence[place]
		on += *c.trail(item, place)
		for _, strength := range c.pheromone[item*c.zones:][:c.zones] {
			all += strength
		}
	}
	return on / all
}

// picture lists the items in the best order, so that a settled trail is a diagonal.
func (c *colony) picture() search.Inside {
	inside := search.Inside{Title: "Pheromone"}
	n := len(c.best.Sequence)
	for row := range min(n, search.MostRows) {
		item := c.best.Sequence[row*n/min(n, search.MostRows)]
		inside.Rows = append(inside.Rows, search.InsideRow{
			Jobs: []int{item}, Strengths: slices.Clone(c.pheromone[item*c.zones:][:c.zones]),
		})
	}
	return inside
}
