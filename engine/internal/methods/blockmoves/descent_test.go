package blockmoves

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func randomLine(random *rand.Rand) *line {
	n, families := 2+random.IntN(9), 1+random.IntN(6)
	l := &line{
		n: n, tasks: make([]task, n+1), families: families + 1, setups: make([]int64, (families+1)*(families+1)),
		order: slices.Repeat([]int{n}, n+2), placeOf: make([]int, n+1), places: make([]place, n+3),
	}
	for from := range families + 1 {
		for to := range families {
			l.row(from)[to] = random.Int64N(9)
		}
	}
	for job := range n {
		l.tasks[job] = task{
			time: random.Int64N(9), due: random.Int64N(8*int64(n)) - 3, family: random.IntN(families),
			rate: random.Int64N(4) / 3, weight: random.Int64N(5),
		}
	}
	l.tasks[n] = task{rate: random.Int64N(2), family: families}
	l.places[0].task = l.tasks[n]
	l.load(random.Perm(n))
	return l
}

// plainCost times a sequence from scratch.
func plainCost(l *line, sequence []int) (cost, setups int64) {
	now, family := int64(0), l.families-1
	for _, job := range sequence {
		t := l.tasks[job]
		setups += l.row(family)[t.family]
		now += l.row(family)[t.family] + t.time
		cost += t.rate*now + t.weight*max(0, now-t.due)
		family = t.family
	}
	return cost + l.tasks[l.n].rate*now, setups
}

// neighbours lists every exchange of two neighbouring blocks, and every swap.
func neighbours(s []int) (all [][]int) {
	for i := range s {
		for j := i + 1; j < len(s); j++ {
			swapped := slices.Clone(s)
			swapped[i], swapped[j] = s[j], s[i]
			all = append(all, swapped)
			for k := j + 1; k <= len(s); k++ {
				all = append(all, slices.Concat(s[:i], s[j:k], s[i:j], s[k:]))
			}
		}
	}
	return all
}

func TestTheBestMoveIsThatOfAPlainScan(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 3000 {
		l := randomLine(random)
		d := &descent{line: l, waits: make([]bool, l.n+1), mostAdded: noFilter}
		if random.IntN(2) == 0 {
			d.mostAdded = random.Int64N(6)
		}
		cost, setups := plainCost(l, l.sequence())
		least := cost
		for _, neighbour := range neighbours(l.sequence()) {
			if c, s := plainCost(l, neighbour); s-setups <= d.mostAdded {
				least = min(least, c)
			}
		}
		for place := 1; place <= l.n; place++ {
			d.tryExchanges(place)
			d.trySwaps(place)
		}
		d.tryExchanges(l.n + 1)
		if d.best != (move{}) {
			d.apply(d.best)
		}
		after, setupsAfter := plainCost(l, l.sequence())
		if after != least || l.cost() != least || d.best.change != least-cost || d.best.addedSetup != setupsAfter-setups {
			t.Fatalf("%+v leads from %d to %d, timed as %d, and the best leads to %d", d.best, cost, after, l.cost(), least)
		}
	}
}
