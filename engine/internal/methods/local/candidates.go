package local

import (
	"github.com/schedtui/schedtui/engine/internal/search"
)

// By default: the largest neighbourhood that is weighed whole, which is that of ten jobs, and the largest sample.
const largestWhole, largestSample = 120, 200

// A candidateList gives the moves that a step of tabu search weighs: the whole neighbourhood if that has no more
// moves than there are to be candidates, and otherwise random ones.
type candidateList struct {
	run   *search.Run
	walk  *search.Walk
	shape neighbourhoodShape
	whole []search.Move // nil if the neighbourhood is too large
}

// A neighbourhoodShape holds what decides the list. It may change between steps.
type neighbourhoodShape struct{ kind, reach, locked, most int }

func (c *candidateList) isWhole() bool { return c.whole != nil }

// count comes first in a step.
func (c *candidateList) count() int {
	c.update()
	if c.isWhole() {
		return len(c.whole)
	}
	n := c.run.Problem.Items
	return c.run.IntOr(candidates, min(n*n/3+1, 3*n, largestSample))
}

func (c *candidateList) move(index int) search.Move {
	if c.isWhole() {
		return c.whole[index]
	}
	return randomMove(c.run, c.walk, c.run.Problem.Reach)
}

func (c *candidateList) update() {
	run := c.run
	shape := neighbourhoodShape{
		kind:   run.Int(Move),
		reach:  run.IntOr(Reach, run.Problem.Reach),
		locked: run.LockedPlaces(c.walk.Sequence),
		most:   run.IntOr(candidates, largestWhole),
	}
	if shape == c.shape {
		return
	}
	c.shape, c.whole = shape, nil
	for move := range neighbours(run, run.Problem.Items-shape.locked) {
		if len(c.whole) == shape.most {
			c.whole = nil
			return
		}
		c.whole = append(c.whole, move.Shifted(shape.locked))
	}
}
