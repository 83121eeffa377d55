package jobshop

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
)

func TestADispatchedOpenShopIsDenseAndNoLongerBackwards(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Shop(t, feature.OpenShop, 24)
		in.Release = nil
		problem, err := objective.NewProblem(in, "Cmax")
		if err != nil {
			t.Fatal(err)
		}
		whole := model.Of(problem)
		if !whole.Open {
			return
		}
		b := newDenseBuilder(whole.Shop, rand.New(rand.NewPCG(1, 2)))
		g := newGraph(whole)
		complete := func(kept []int) []int {
			b.complete(kept, math.MaxInt64, func(int, int) {})
			g.load(b.order)
			plainly(t, problem, g)
			if b.length() != g.length {
				t.Fatalf("the builder has %d, and the graph %d", b.length(), g.length)
			}
			return slices.Clone(b.order)
		}
		order := complete(nil)
		for id := range whole.Alternatives {
			if time, found := needlessWait(b, id); found {
				t.Fatalf("operation %d could start at %d", id, time)
			}
		}
		length := b.length()
		order = complete(b.turned(order))
		if b.length() > length {
			t.Fatalf("%d became %d", length, b.length())
		}
		complete(order[:len(order)/2])
	})
}

// needlessWait finds a time before an operation's start at which its job and its machine are both idle.
func needlessWait(b *denseBuilder, id int) (time int64, found bool) {
	own := b.Alternatives[id]
	for _, time := range append([]int64{0}, b.ends...) {
		isInTheWay := func(a model.Alternative) bool {
			return (a.Job == own.Job || a.Machine == own.Machine) && b.ends[a.ID]-a.Time <= time && time < b.ends[a.ID]
		}
		if time < b.ends[id]-own.Time && !slices.ContainsFunc(b.Alternatives, isInTheWay) {
			return time, true
		}
	}
	return 0, false
}
