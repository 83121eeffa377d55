package jobshop

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// wander makes random moves, and shows each list of candidates first.
func wander(n *neighbourhood, steps int, visit func([]candidate)) {
	for range steps {
		candidates := n.list()
		if len(candidates) == 0 {
			return
		}
		visit(candidates)
		n.apply(n.moveOf(&candidates[n.random.IntN(len(candidates))]))
	}
}

// plainShift times the operations that a shift moves, one by one.
func plainShift(n *neighbourhood, c *candidate) (longest int64) {
	along, across := n.moveOf(c).chain.andOther()
	first, last := min(c.from, c.to), max(c.from, c.to)
	moved := slices.Delete(slices.Clone(n.path), int(c.from), int(c.from)+1)
	moved = slices.Insert(moved, int(c.to), n.path[c.from])
	end := n.path[first].before[along].end
	for _, u := range moved[first : last+1] {
		end = max(end, u.before[across].end) + u.time
		longest = max(longest, end+u.after[across].tail)
	}
	return max(longest, end+n.path[last].after[along].tail)
}

// plainChange tries every place on the other machine.
func plainChange(n *neighbourhood, c *candidate) int64 {
	u, a := n.path[c.from], n.Alternatives[c.other]
	least := int64(math.MaxInt64)
	for behind := &n.machines[a.Machine]; ; {
		ahead := behind.after[onMachine]
		least = min(least, max(u.before[inJob].end, behind.end)+a.Time+max(u.after[inJob].tail, ahead.tail))
		if ahead.isAnchor() {
			return least + n.chargeOf(c)
		}
		behind = ahead
	}
}

func TestEstimatesEqualThoseWorkedOutPlainly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, n := drawNeighbourhood(t)
		wander(n, 30, func(candidates []candidate) {
			for _, c := range candidates {
				plain := plainShift
				if c.changesMachine() {
					plain = plainChange
				}
				if want := plain(n, &c); c.estimate != want {
					t.Fatalf("%+v should have the estimate %d", c, want)
				}
			}
		})
	})
}

func TestAScheduleBetweenTwoKeepsWhatTheyShareAndTakesFromBoth(t *testing.T) {
	fromA, fromB := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		problem, n := drawNeighbourhood(t)
		a := n.measured(elite{order: n.store(nil)})
		wander(n, 30, func([]candidate) {})
		b := n.measured(elite{order: n.store(nil)})
		child := n.between(a, b)
		n.load(child)
		plainly(t, problem, n.graph)
		isReversedIn := func(e elite, first, second int) bool {
			return slices.Index(e.order, int(e.chosen[first])) > slices.Index(e.order, int(e.chosen[second]))
		}
		shareAMachineIn := func(e elite, x, y model.Alternative) bool {
			return n.Alternatives[e.chosen[x.Operation]].Machine == n.Alternatives[e.chosen[y.Operation]].Machine
		}
		for place, id := range child {
			for _, later := range child[place+1:] {
				x, y := n.Alternatives[id], n.Alternatives[later]
				competeInBoth := x.Job == y.Job || shareAMachineIn(a, x, y) && shareAMachineIn(b, x, y)
				if !competeInBoth {
					continue
				}
				switch inA, inB := isReversedIn(a, x.Operation, y.Operation), isReversedIn(b, x.Operation, y.Operation); {
				case inA && inB:
					t.Fatalf("both have %d before %d", later, id)
				case inA:
					fromA++
				case inB:
					fromB++
				}
			}
		}
	})
	if 4*min(fromA, fromB) <= max(fromA, fromB) {
		t.Errorf("the children are %d swaps from one parent, and %d from the other", fromA, fromB)
	}
}
