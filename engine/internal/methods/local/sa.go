package local

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// SA is simulated annealing.
var SA = &search.Method{
	ID:       "sa",
	Name:     "Simulated annealing",
	Family:   search.LocalSearch,
	Supports: feature.Any,
	About:    "Takes worse neighbours now and then, less often as it cools.",
	Source:   `Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing"`,
	Parameters: []*search.Parameter{
		StartTemperature, EndTemperature, Cooling, Schedule, Level, Move, Reach, Reheat, rules.StartParameter,
	},
	Dormancies: slices.Concat(moveDormancies, CoolingDormancies),
	Gauges:     []*search.Gauge{Temperature, Accepted},
	Published:  publishedSA,
	Suits:      func(*search.Problem) bool { return true },
	Operations: moveOperations,
	Search:     func(run *search.Run) { Anneal(run, run.Walk(rules.StartOrRandom(run))) },
}

// Gauges of annealing.
var (
	Temperature = &search.Gauge{Name: "temperature", Help: "A loss this large is accepted 37% of the time."}
	Accepted    = &search.Gauge{
		Name: "accepted", Percent: true, Help: "The share of recent moves that were made.", Hint: annealingHint,
	}
)

// Anneal accepts a worse neighbour with probability exp(−Δ/T), and cools as it goes.
func Anneal(run *search.Run, walk *search.Walk) {
	cooling := newCoolingSchedule(run, walk)
	reach := run.Problem.AnnealingReach
	var accepted search.Rate
	run.Watch(Temperature, func() float64 { return cooling.temperature })
	run.Watch(Accepted, accepted.Share)
	recent := showMoves(run, cooling)

	for run.Step() {
		temperature := cooling.next()
		move := randomMove(run, walk, reach)
		delta := walk.Delta(move)
		accept, draw := run.MetropolisDraw(delta, temperature)
		if delta != 0 || !run.Problem.Redundant {
			accepted.Add(accept)
		}
		if run.Displayed() {
			recent.add(triedMove{delta: delta, temperature: temperature, accepted: accept})
		}
		if run.Explaining() {
			explainAnneal(run, walk, move, triedMove{delta: delta, temperature: temperature, accepted: accept}, draw)
		}
		if accept {
			walk.Apply(move)
			cooling.moved(delta)
		}
	}
}

func annealingHint(recent search.Recent) string {
	wandering := recent.Mean > 0.6 && recent.Stalled && !recent.Still
	switch {
	case recent.Still && recent.Progress < 0.7:
		return "Frozen too early: the value stands still. Raise start T, or cool more slowly."
	case wandering && recent.Progress > 0.3:
		return "Still a random walk: most moves are accepted. Start colder, or cool faster."
	}
	return ""
}
