package carlier

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/bound"
)

// canDeliverBy decides by subsets: of the orders of a set that deliver in time, the one that ends first is best.
func canDeliverBy(tasks []bound.Task, limit int64) bool {
	ends := make([]int64, 1<<len(tasks))
	for set := 1; set < len(ends); set++ {
		ends[set] = math.MaxInt32
		for i, task := range tasks {
			if end := max(ends[set&^(1<<i)], task.Head) + task.Time; set>>i&1 == 1 && end+task.Tail <= limit {
				ends[set] = min(ends[set], end)
			}
		}
	}
	return ends[len(ends)-1] < math.MaxInt32
}

func randomTasks(random *rand.Rand, count int, longest, spread int64) []bound.Task {
	tasks := make([]bound.Task, count)
	for i := range tasks {
		tasks[i] = bound.Task{Head: random.Int64N(spread), Time: random.Int64N(longest), Tail: -random.Int64N(spread)}
	}
	return tasks
}

func TestTheTreeFindsTheOptimumAndNeverBoundsAboveIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	branched := 0
	for round := range 5000 {
		count, longest := 1+random.IntN(9), 2+random.Int64N(30)
		tasks := randomTasks(random, count, longest, 1+int64(count)*longest/2)
		tree := NewTree(tasks)
		tree.FindsEdges = round%2 == 1
		highest := tree.Bound()
		for !tree.Solved() {
			if tree.Explore().Urgent != nil {
				branched++
			}
			highest = max(highest, tree.Bound())
		}
		now, delivery := int64(0), int64(math.MinInt64)
		for _, i := range tree.Order {
			now = max(now, tasks[i].Head) + tasks[i].Time
			delivery = max(delivery, now+tasks[i].Tail)
		}
		if delivery != tree.Delivery || highest != delivery || canDeliverBy(tasks, delivery-1) {
			t.Fatalf("%v: %v delivers by %d, said to be %d, with the bound %d",
				tasks, tree.Order, delivery, tree.Delivery, highest)
		}
	}
	if branched < 500 {
		t.Errorf("only %d nodes branched", branched)
	}
}

// These are drawn as in Carlier's paper, around the spread that he found hardest.
func TestThousandsOfTasksTakeFewNodes(t *testing.T) {
	const count = 2000
	random := rand.New(rand.NewPCG(1, 0))
	for spread := int64(10); spread <= 30; spread++ {
		tree := NewTree(randomTasks(random, count, 51, count*spread))
		for nodes := 0; !tree.Solved(); nodes++ {
			if nodes == 1000 {
				t.Fatalf("spread %d: still between %d and %d", spread, tree.Bound(), tree.Delivery)
			}
			tree.Explore()
		}
	}
}

func TestEdgeFindingKeepsEveryOrderThatDeliversInTime(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	raised := 0
	for range 1500 {
		count := 2 + random.IntN(6)
		tasks := randomTasks(random, count, 12, int64(6*count))
		limit := new(bound.Jackson).Delivery(slices.Clone(tasks)) + random.Int64N(6)
		tightened := slices.Clone(tasks)
		if !new(edgeFinder).raiseHeads(tightened, limit) {
			t.Fatalf("%v: refused the limit %d, which preemption meets", tasks, limit)
		}
		for i, task := range tightened {
			if task.Head == tasks[i].Head {
				continue
			}
			raised++
			sooner := slices.Clone(tasks)
			sooner[i].Tail = max(task.Tail, limit-(task.Head-1+task.Time))
			if canDeliverBy(sooner, limit) {
				t.Fatalf("%v by %d: task %d can start before %d", tasks, limit, i, task.Head)
			}
		}
	}
	if raised < 500 {
		t.Errorf("only %d heads were raised", raised)
	}
}

// A few long tasks among many short ones, each with its own window, can take the plain tree thousands of nodes.
func TestEdgeFindingSettlesLongTasksAmongShortOnes(t *testing.T) {
	const count, horizon = 400, 15_000
	random := rand.New(rand.NewPCG(1, 0))
	for range 6 {
		tasks := randomTasks(random, count, 31, horizon)
		for i := range tasks {
			if i%20 == 0 {
				tasks[i].Time *= 30
			}
			tasks[i].Tail = tasks[i].Tail/3 - tasks[i].Head - tasks[i].Time
		}
		tree := NewTree(tasks)
		tree.FindsEdges = true
		for !tree.Solved() {
			if tree.explored == 300 {
				t.Fatalf("still between %d and %d", tree.Bound(), tree.Delivery)
			}
			tree.Explore()
		}
	}
}
