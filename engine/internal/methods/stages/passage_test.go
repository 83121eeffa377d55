package stages

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestPutTakesTheMachineThatIsIdleForTheLeastTime(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		free := make([]int64, 1+random.IntN(6))
		for i := range free {
			free[i] = random.Int64N(12)
		}
		slices.Sort(free)
		arrival, time := random.Int64N(14), random.Int64N(8)

		want := slices.Clone(free)
		machine := 0
		for i := range want {
			if want[i] <= arrival {
				machine = i
			}
		}
		wantEnd := max(want[machine], arrival) + time
		want[machine] = wantEnd
		slices.Sort(want)

		got := slices.Clone(free)
		if end := put(got, got, arrival, time); end != wantEnd || !slices.Equal(got, want) {
			t.Fatalf("%d at %d on %v ends at %d with %v, not at %d with %v", time, arrival, free, end, got, wantEnd, want)
		}
	}
}
