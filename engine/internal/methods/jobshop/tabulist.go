package jobshop

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A tabuList forbids undoing recent moves: restoring the order of a pair, or taking an operation back to its machine.
// It hashes pairs into a table that fits the processor's cache, so now and then it forbids one too many.
type tabuList struct {
	step   int64
	until  [1 << tabuBits]int64
	recent [search.MostRows]tabuMove // for the screen
}

const tabuBits = 12

type tabuMove struct {
	moveName
	until int64
}

// A moveName is what it takes to put a move into words, also after the path has changed.
type moveName struct {
	alternative int32
	other       int32 // the alternative that it goes past, or that it leaves
	places      int32 // along the path: none if it changes machine, and below zero if it goes back
	chain       chain
}

func (n *neighbourhood) nameOf(c *candidate, m move) moveName {
	other := n.path[c.to].alternative
	return moveName{alternative: m.alternative, other: other, places: c.to - c.from, chain: m.chain}
}

func (t *tabuList) entry(first, second int32) *int64 {
	const golden = 0x9E3779B97F4A7C15
	return &t.until[(uint64(first)<<32|uint64(uint32(second)))*golden>>(64-tabuBits)]
}

// onItsMachine pairs an alternative with no operation.
const onItsMachine = -1

func (t *tabuList) forbids(c *candidate, path []*node) bool { return t.stepsLeft(c, path) > 0 }

// stepsLeft counts the steps, from this one on, in which a move is forbidden.
func (t *tabuList) stepsLeft(c *candidate, path []*node) int64 {
	u, until := path[c.from].alternative, t.step
	switch {
	case c.changesMachine():
		until = max(until, *t.entry(c.other, onItsMachine))
	case c.from < c.to:
		for _, v := range path[c.from+1 : c.to+1] {
			until = max(until, *t.entry(v.alternative, u))
		}
	default:
		for _, v := range path[c.to:c.from] {
			until = max(until, *t.entry(u, v.alternative))
		}
	}
	return until - t.step
}

// add forbids undoing a move that is about to be made, for so many steps after this one.
func (t *tabuList) add(c *candidate, name moveName, path []*node, tenure int) {
	u, until := path[c.from].alternative, t.step+int64(tenure)+1
	t.recent[t.step%search.MostRows] = tabuMove{moveName: name, until: until}
	switch {
	case c.changesMachine():
		*t.entry(name.other, onItsMachine) = until
	case c.from < c.to:
		for _, v := range path[c.from+1 : c.to+1] {
			*t.entry(u, v.alternative) = until
		}
	default:
		for _, v := range path[c.to:c.from] {
			*t.entry(v.alternative, u) = until
		}
	}
}

// forget lets every move be made again.
func (t *tabuList) forget() { t.step += 2 * longestTenure }

// inForce lists the recent moves that may not be undone in the next step, those that expire first at the top.
func (t *tabuList) inForce() []tabuMove {
	byExpiry := func(a, b tabuMove) int { return int(a.until - b.until) }
	moves := slices.SortedFunc(slices.Values(t.recent[:]), byExpiry)
	return slices.DeleteFunc(moves, func(m tabuMove) bool { return t.stepsAfterThis(m) <= 0 })
}

func (t *tabuList) stepsAfterThis(m tabuMove) int64 { return m.until - t.step - 1 }

func (t *tabuList) picture() search.Inside {
	inside := search.Inside{Title: "Tabu list", Named: true}
	for _, m := range t.inForce() {
		inside.Rows = append(inside.Rows, search.InsideRow{
			Label: fmt.Sprint("for ", t.stepsAfterThis(m), " more"),
			Jobs:  []int{evaluate.ListedEntry(int(m.alternative))},
		})
	}
	return inside
}
