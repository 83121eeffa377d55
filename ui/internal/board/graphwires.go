package board

import (
	"slices"

	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// sides are those of a cell that a line touches.
type sides uint8

const (
	north sides = 1 << iota
	east
	south
	west

	upright  = north | south
	level    = east | west
	allSides = upright | level
)

// The runes for each set of sides.
var (
	lightLines = []rune(" │─╰││╭├─╯─┴╮┤┬┼")
	heavyLines = []rune(" ┃━┗┃┃┏┣━┛━┻┓┫┳╋")
)

func (s sides) opposite() sides { return (s<<2 | s>>2) & allSides }

// A nodeBox is where a node is drawn.
type nodeBox struct{ x, y, width int }

// A wireCell is a cell of a wire, with the way that the wire is heading as it comes in.
type wireCell struct {
	x, y    int
	heading sides
}

func (c wireCell) next(heading sides) wireCell {
	switch heading {
	case north:
		c.y--
	case south:
		c.y++
	case west:
		c.x--
	default:
		c.x++
	}
	c.heading = heading
	return c
}

// A wire is an arc as it is drawn. Its last cell lies in the node that it leads to.
type wire []wireCell

func (w wire) sidesAt(i int) sides { return w[i].heading.opposite() | w[i+1].heading }

func (w wire) draw(c canvas.Canvas, lines []rune, style canvas.Style) {
	last := len(w) - 1
	for i, cell := range w[:last] {
		c.Set(cell.x, cell.y, lines[w.sidesAt(i)], style)
	}
	tip := '▼'
	if w[last].heading == north {
		tip = '▲'
	}
	c.Set(w[last-1].x, w[last-1].y, tip, style)
}

// A wiring knows which sides of each cell are taken. Wires may cross, but never share a line or a corner.
type wiring struct {
	width, height int
	taken         []sides
	isBesideNode  []bool // just above or below one, where a level wire would bar the way in
}

// routeArcs finds a wire for each arc in turn, around what the canvas holds.
func routeArcs(c canvas.Canvas, boxes []nodeBox, arcs []working.Arc) (wires []wire, found bool) {
	w := wiring{width: c.W, height: c.H, taken: make([]sides, c.W*c.H), isBesideNode: make([]bool, c.W*c.H)}
	for _, box := range boxes {
		for x := box.x; x < box.x+box.width; x++ {
			w.isBesideNode[max(box.y-1, 0)*c.W+x] = true
			w.isBesideNode[min(box.y+1, c.H-1)*c.W+x] = true
		}
	}
	for i := range w.taken {
		switch r := c.Rune(i%c.W, i/c.W); {
		case i%c.W < boxes[0].x: // among the jobs' names
			w.taken[i] = allSides
		case r == 0:
		case r == lightLines[level] || r == heavyLines[level]:
			w.taken[i] = level
		default:
			w.taken[i] = allSides
		}
	}
	for _, arc := range arcs {
		wire := w.cheapest(boxes[arc.From], boxes[arc.To])
		if wire == nil {
			return nil, false
		}
		for i := range len(wire) - 1 {
			w.take(wire[i], wire.sidesAt(i), i == len(wire)-2)
		}
		wires = append(wires, wire)
	}
	return wires, true
}

func (w wiring) take(cell wireCell, touched sides, isTip bool) {
	if isTip || touched != upright && touched != level {
		touched = allSides
	}
	w.taken[cell.y*w.width+cell.x] |= touched
}

func (w wiring) takenAt(cell wireCell) sides {
	if cell.x < 0 || cell.y < 0 || cell.x >= w.width || cell.y >= w.height {
		return allSides
	}
	return w.taken[cell.y*w.width+cell.x]
}

// cheapest is Dijkstra's method, from above or below one node to above or below another. It gives nil if all ways
// are blocked.
func (w wiring) cheapest(from, to nodeBox) wire {
	const bendCost, crossingCost, besideNodeCost = 2, 6, 2
	type visit struct{ cell, previous wireCell }
	var byCost [][]visit
	reach := func(cell, previous wireCell, cost int) {
		for len(byCost) <= cost {
			byCost = append(byCost, nil)
		}
		byCost[cost] = append(byCost[cost], visit{cell: cell, previous: previous})
	}
	for x := from.x + 1; x < from.x+from.width-1; x++ {
		offCentre := max(x-from.x-from.width/2, from.x+from.width/2-x)
		for _, heading := range []sides{north, south} {
			reach(wireCell{x: x, y: from.y}.next(heading), wireCell{}, 2*offCentre)
		}
	}
	cameFrom := map[wireCell]wireCell{}
	for cost := 0; cost < len(byCost); cost++ {
		for _, v := range byCost[cost] {
			cell, taken := v.cell, w.takenAt(v.cell)
			if cell.y == to.y && to.x < cell.x && cell.x < to.x+to.width-1 && w.takenAt(v.previous) == 0 {
				cameFrom[cell] = v.previous
				return wireTo(cell, cameFrom)
			}
			if _, isKnown := cameFrom[cell]; isKnown || taken&cell.heading != 0 {
				continue
			}
			cameFrom[cell] = v.previous
			if taken != 0 {
				reach(cell.next(cell.heading), cell, cost+crossingCost)
				continue
			}
			for _, heading := range []sides{north, east, south, west} {
				nextCost := cost + 1
				if heading != cell.heading {
					nextCost += bendCost
				}
				if heading&level != 0 && w.isBesideNode[cell.y*w.width+cell.x] {
					nextCost += besideNodeCost
				}
				if heading != cell.heading.opposite() {
					reach(cell.next(heading), cell, nextCost)
				}
			}
		}
	}
	return nil
}

// crossings counts the cells that two wires share.
func crossings(wires []wire) (count int) {
	isUsed := map[wireCell]bool{}
	for _, w := range wires {
		for _, cell := range w[:len(w)-1] {
			cell.heading = 0
			if isUsed[cell] {
				count++
			}
			isUsed[cell] = true
		}
	}
	return count
}

func wireTo(last wireCell, cameFrom map[wireCell]wireCell) (w wire) {
	for cell := last; cell.heading != 0; cell = cameFrom[cell] {
		w = append(w, cell)
	}
	slices.Reverse(w)
	return w
}
