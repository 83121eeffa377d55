package jobshop

import (
	"math/rand/v2"

	"github.com/schedtui/schedtui/internal/feature"
)

// A neighbourhood lists the moves on one critical path that can shorten it at once, each with an estimate of the
// longest path through what it moves. It follows Balas and Vazacopoulos, "Guided local search with shifting bottleneck
// for job shop scheduling", and for other machines Mastrolilli and Gambardella, "Effective neighbourhood functions
// for the flexible job shop problem".
type neighbourhood struct {
	*graph
	random *rand.Rand
	// A path's first block can gain from another first operation only if that may be released earlier, and its last
	// block likewise only under due dates.
	startMatters, endMatters bool

	path       []*node
	blocks     []block
	candidates []candidate
	options    []option // by alternative, in a flexible shop
}

// A block is two operations of the path or more, from one index to another, that follow one another in one chain.
type block struct {
	first, last int32
	chain       chain
}

// A candidate is a move of the path's operation at one index to another or, if they are equal, to another machine.
// With more than four fields the compiler would build it in memory, which is slow.
type candidate struct {
	estimate int64
	from, to int32
	other    int32 // the alternative, if it changes machine
}

func (c *candidate) changesMachine() bool { return c.from == c.to }

func newNeighbourhood(g *graph, random *rand.Rand, usesDueDates bool) *neighbourhood {
	n := &neighbourhood{
		graph: g, random: random, startMatters: g.Features.Has(feature.ReleaseDates), endMatters: usesDueDates,
	}
	if g.isFlexible() {
		n.options = newOptions(g)
	}
	return n
}

// list returns the candidates, which hold until the next call.
func (n *neighbourhood) list() []candidate {
	n.drawCriticalPath()
	n.candidates = n.candidates[:0]
	for _, b := range n.blocks {
		endMatters := n.endMatters || int(b.last) < len(n.path)-1
		if endMatters {
			n.addNewLasts(b)
		}
		if n.startMatters || b.first > 0 {
			n.addNewFirsts(b, endMatters)
		}
	}
	if n.isFlexible() {
		n.addOtherMachines()
	}
	return n.candidates
}

// moveOf spells out one of the present candidates.
func (n *neighbourhood) moveOf(c *candidate) move {
	u, v := n.path[c.from], n.path[c.to]
	if c.changesMachine() {
		return move{operation: u, behind: n.options[c.other].behind, chain: onMachine, alternative: c.other}
	}
	m := move{operation: u, behind: v, chain: onMachine, alternative: u.alternative}
	for _, b := range n.blocks {
		if b.first <= min(c.from, c.to) {
			m.chain = b.chain
		}
	}
	if c.to < c.from {
		m.behind = v.before[m.chain]
	}
	return m
}

// drawCriticalPath also finds its blocks. It tosses a coin wherever two paths lead on.
func (n *neighbourhood) drawCriticalPath() {
	path := n.path[:0]
	n.blocks = n.blocks[:0]
	var current block
	for u := n.drawStart(); !u.isAnchor(); {
		path = append(path, u)
		for current.chain == onMachine && u.after[onMachine].tail > u.after[inJob].tail {
			u = u.after[onMachine]
			path = append(path, u)
		}
		c := n.criticalChain(u)
		u = u.after[c]
		if c != current.chain || u.isAnchor() {
			current.last = int32(len(path) - 1)
			if current.last > current.first && (current.chain == onMachine || n.Open) {
				n.blocks = append(n.blocks, current)
			}
			current = block{first: current.last, chain: c}
		}
	}
	n.path = path
}

func (n *neighbourhood) drawStart() (start *node) {
	ties := 0
	jobs, length := n.jobs, n.length
	for i := range jobs {
		if first := jobs[i].after[inJob]; jobs[i].end+first.tail == length {
			ties++
			if ties == 1 || n.random.IntN(ties) == 0 {
				start = first
			}
		}
	}
	return start
}

// criticalChain gives a chain in which a longest path leaves an operation.
func (n *neighbourhood) criticalChain(u *node) chain {
	switch byMachine, byJob := u.after[onMachine], u.after[inJob]; {
	case byJob.tail > byMachine.tail:
		return inJob
	case byJob.tail < byMachine.tail:
		return onMachine
	case byMachine.isAnchor() || !byJob.isAnchor() && n.random.IntN(2) == 0:
		return inJob
	}
	return onMachine
}

const longestMove = 64 // so that a shop with very many jobs has few candidates, and few pairs to forbid

// addNewLasts moves each operation of a block after the last, and the last before each, unless that may close a cycle.
func (n *neighbourhood) addNewLasts(b block) {
	along, across := b.chain.andOther()
	v := n.path[b.last]
	last := alone(v, across)
	rest := v.after[along].tail
	var inner segment
	for index, first := b.last-1, max(b.first, b.last-longestMove); index >= first; index-- {
		u := n.path[index]
		own := alone(u, across)
		ready := u.before[along].end
		if !u.after[across].mayReach(v) {
			n.addShift(index, b.last, inner.then(last).then(own).between(ready, rest))
		}
		inner = own.then(inner)
		if index < b.last-1 && !v.before[across].mayFollow(u) {
			n.addShift(b.last, index, last.then(inner).between(ready, rest))
		}
	}
}

// addNewFirsts is the same for the start of a block. It leaves out the moves from end to end, if they are listed.
func (n *neighbourhood) addNewFirsts(b block, lastsAreListed bool) {
	along, across := b.chain.andOther()
	if lastsAreListed {
		b.last--
	}
	v := n.path[b.first]
	first := alone(v, across)
	ready := v.before[along].end
	var inner segment
	for index, last := b.first+1, min(b.last, b.first+longestMove); index <= last; index++ {
		u := n.path[index]
		own := alone(u, across)
		rest := u.after[along].tail
		if !u.before[across].mayFollow(v) {
			n.addShift(index, b.first, own.then(first).then(inner).between(ready, rest))
		}
		inner = inner.then(own)
		if index > b.first+1 && !v.after[across].mayReach(u) {
			n.addShift(b.first, index, inner.then(first).between(ready, rest))
		}
	}
}

func (n *neighbourhood) addShift(from, to int32, estimate int64) {
	n.candidates = append(n.candidates, candidate{estimate: estimate, from: from, to: to})
}
