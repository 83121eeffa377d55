package shopgraph

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// cooling gives the temperature, in the objective's whole units. Its factors were tuned on generated instances.
type cooling struct {
	temperature float64
	hot         float64
	coldShare   float64 // of that, at the end of a round
	rounds      float64

	progress float64
	meeting  int // the last at which the threads compared their finds
}

// typicalLoss is about what it costs to delay a job by one operation.
func (g *graph) typicalLoss() float64 {
	var weight, lateCost float64
	for _, rate := range g.rates {
		weight += float64(rate.C+rate.T) / float64(g.N)
		lateCost += float64(rate.U) / float64(g.N)
	}
	weight += float64(g.maxima()+g.sumS) / 5
	return float64(weight*g.meanTime()) + lateCost/10
}

func (g *graph) meanTime() float64 { return max(1, float64(g.load+g.setups)/float64(len(g.order))) }

// loadPrice is charged for each unit of the machines' time. It leads a maximum off its plateaus.
func (g *graph) loadPrice() float64 { return float64(g.maxima()) / float64(g.M) }

// newCooling starts cooler where there are few moves for each operation, as they could not undo much heat.
func newCooling(run *search.Run, g *graph) cooling {
	const ampleMoves, smallShop, movesAPair = 3000, 200, 100
	operations := float64(len(g.order))
	moves := run.Expected() / operations
	warmth := math.Sqrt(min(1, max(moves, 1)/ampleMoves) * math.Sqrt(min(1, smallShop/operations)))
	c := cooling{
		hot:       2 * warmth * g.typicalLoss(),
		coldShare: 0.125,
		rounds:    max(1, math.Floor(moves/max(movesAPair*operations, ampleMoves))),
		progress:  -1,
	}
	if len(g.order) == g.N { // on parallel machines a move changes less, above all without set-ups
		c.hot *= 0.5
		c.coldShare = 0.03
		if !g.Features.Has(feature.Setups) {
			c.hot *= 0.15
		}
	}
	return c
}

// cool sets the temperature of a step. It is true when it is time to go on from another thread's better find.
func (c *cooling) cool(run *search.Run) (meets bool) {
	const meetings = 8 // in a round, of which those in its hot half are left out
	progress := run.Progress()
	if progress == c.progress && !run.Changed(heat) {
		return false
	}
	c.progress = progress
	_, share := math.Modf(progress * c.rounds)
	c.temperature = run.Float(heat) * c.hot * math.Pow(c.coldShare, share)
	meeting := int(share * meetings)
	meets = meeting != c.meeting && meeting >= meetings/2 && c.rounds == 1
	c.meeting = meeting
	return meets
}
