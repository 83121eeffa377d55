package jobshop

import "math"

// An option is an alternative, with what it takes to estimate a move to it.
type option struct {
	machine      *node // its anchor
	behind       *node // its best place, when that was last asked
	time, charge int64
	first, last  int32 // the alternatives of its operation
}

// newOptions charges each alternative for the time that it takes above its operation's least. A longer operation
// leaves less room for all the others, which no one path shows. Small differences need a higher rate to tell at all.
func newOptions(g *graph) []option {
	const meanCharge, lowestRate, highestRate = 0.15, 0.5, 3 // the first is a share of the mean time
	var least, above float64
	for _, a := range g.Alternatives {
		least += float64(g.Operations[a.Operation].Least)
		above += float64(a.Time - g.Operations[a.Operation].Least)
	}
	rate := min(max(meanCharge*least/max(above, 1), lowestRate), highestRate)
	options := make([]option, len(g.Alternatives))
	for id, a := range g.Alternatives {
		o := &g.Operations[a.Operation]
		options[id] = option{
			machine: &g.machines[a.Machine],
			behind:  &g.machines[a.Machine],
			time:    a.Time,
			charge:  int64(math.Round(rate * float64(a.Time-o.Least))),
			first:   int32(o.Alternatives[0].ID),
			last:    int32(o.Alternatives[len(o.Alternatives)-1].ID),
		}
	}
	return options
}

// chargeOf gives the part of a candidate's estimate that is for the work that it adds or saves.
func (n *neighbourhood) chargeOf(c *candidate) int64 {
	if !c.changesMachine() {
		return 0
	}
	return n.options[c.other].charge - n.options[n.path[c.from].alternative].charge
}

// addOtherMachines adds the best place for each operation of the path on each other machine that can do it.
// In a very large shop it takes only a stretch of the path, since one operation may cost a walk along every machine.
func (n *neighbourhood) addOtherMachines() {
	const mostVisits = 1 << 19
	stretch := min(len(n.path), 1+mostVisits/len(n.order))
	start := n.random.IntN(len(n.path) - stretch + 1)
	for index := int32(start); index < int32(start+stretch); index++ {
		u := n.path[index]
		present := &n.options[u.alternative]
		for id := present.first; id <= present.last; id++ {
			if id == u.alternative {
				continue
			}
			o := &n.options[id]
			behind, around := bestPlace(u, n.firstPlace(u, o))
			o.behind = behind
			estimate := around + o.time + o.charge - present.charge
			n.candidates = append(n.candidates, candidate{estimate: estimate, from: index, to: index, other: id})
		}
	}
}

// firstPlace gives the last node of an option's machine that ends by the time that the operation is ready.
// It looks from the option's last place, which is seldom far, and so beats a binary search.
func (n *neighbourhood) firstPlace(u *node, o *option) *node {
	ready := u.before[inJob].end
	isEarlier := func(v *node) bool { // with times of zero, only the order tells
		return v.end < ready || v.end == ready && v.place < u.place
	}
	anchor, v := o.machine, o.behind
	if n.options[v.alternative].machine != anchor {
		v = anchor
	}
	for v != anchor && !isEarlier(v) {
		v = v.before[onMachine]
	}
	for next := v.after[onMachine]; next != anchor && isEarlier(next); next = v.after[onMachine] {
		v = next
	}
	return v
}

// bestPlace gives the node to go behind for the least head and tail, and their sum. From the first place on, it tries
// those before an operation with a longer tail than the job's. None of them closes a cycle, and no other is better.
func bestPlace(u, first *node) (best *node, least int64) {
	rest := u.after[inJob].tail
	ahead := first.after[onMachine]
	best, least = first, u.before[inJob].end+max(rest, ahead.tail)
	for ahead.tail > rest {
		behind := ahead
		ahead = behind.after[onMachine]
		if around := behind.end + max(rest, ahead.tail); around < least {
			best, least = behind, around
		}
	}
	return best, least
}
