package tour

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func uncounted(int) {}

func randomDistances(random *rand.Rand, nodes int) *distances {
	d := newDistances(nodes)
	longest := 2 + random.Int64N(100)
	for from := range nodes {
		for to := range from { // nearly symmetric, so that the assignment has many subtours
			d.row(from)[to] = random.Int64N(longest)
			d.row(to)[from] = d.row(from)[to] + random.Int64N(3)
		}
	}
	return d
}

func solvedAssignment(d *distances) *assignment {
	a, g := newAssignment(d, uncounted), newAugmenter(d, uncounted)
	for node := range d.nodes {
		g.augment(a, node, never)
	}
	return a
}

func shortestByEnumeration(d *distances, last int, left []int) int64 {
	if len(left) == 0 {
		return d.between(last, 0)
	}
	shortest := int64(never)
	for i, next := range left {
		rest := slices.Delete(slices.Clone(left), i, i+1)
		shortest = min(shortest, d.between(last, next)+shortestByEnumeration(d, next, rest))
	}
	return shortest
}

func TestTheTreeAloneFindsTheShortestTour(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	branched := 0
	for range 400 {
		d := randomDistances(random, 2+random.IntN(7))
		root := solvedAssignment(d)
		best := int64(1 << 40)
		tree := newTree(d, uncounted)
		tree.best = func() int64 { return best }
		tree.visit = func(node *assignment, bound int64, subtour []int) bool {
			var length int64
			for from, to := range node.successor {
				length += d.between(from, to)
			}
			if length != bound {
				t.Fatalf("an assignment of %d has the bound %d", length, bound)
			}
			if subtour == nil {
				best = min(best, bound)
			} else {
				branched++
			}
			return true
		}
		finished := tree.explore(root, root.bound(), 0)
		if want := shortestByEnumeration(d, 0, []int{1, 2, 3, 4, 5, 6, 7}[:d.nodes-1]); !finished || best != want {
			t.Fatalf("%v: %d, not %d", d.table, best, want)
		}
	}
	if branched < 400 {
		t.Errorf("only %d nodes branched", branched)
	}
}

func checkTour(t *testing.T, w *network, tour *cover) {
	t.Helper()
	jobs := tour.appendJobs(nil)
	last, length := w.nodes-1, int64(0)
	for _, next := range append(jobs, last) {
		length += w.between(last, next)
		last = next
	}
	if len(jobs) != w.nodes-1 || length != w.bound+tour.cost {
		t.Fatalf("%v is %d long, said to be a tour of %d", jobs, length, w.bound+tour.cost)
	}
}

func TestDescentsAndCrossesShortenToursAndKnowTheirLengths(t *testing.T) {
	const size = 8
	random := rand.New(rand.NewPCG(2, 0))
	var byDescent, byCross int64
	for range 30 {
		d := randomDistances(random, 2+random.IntN(60))
		w := newNetwork(d, solvedAssignment(d), uncounted)
		p, descent := newPopulation(newPatcher(w), random), newDescent(w)
		p.reset(size)
		for range size {
			tour := w.randomTour(random)
			checkTour(t, w, tour)
			byDescent += tour.cost
			descent.descend(tour, random)
			byDescent -= tour.cost
			checkTour(t, w, tour)
			p.add(tour)
		}
		for range 5 * size {
			parent := p.members[random.IntN(size)]
			byCross += parent.cost
			p.cross(parent, p.members[random.IntN(size)], 10)
			byCross -= parent.cost
			checkTour(t, w, parent)
		}
	}
	if byDescent <= 0 || byCross <= 0 {
		t.Errorf("descents gained %d, and crosses %d", byDescent, byCross)
	}
}
