package parallel

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestASplitIsTheBestOfAllSubsets(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var s splitter
	for range 1000 {
		firstRate, secondRate := 1+random.Int64N(3), 1+random.Int64N(3)
		firstLoad, secondLoad := random.Int64N(100), random.Int64N(100)
		var jobs []share
		for i := range random.IntN(10) {
			work := random.Int64N(40)
			jobs = append(jobs, share{jobs: 1 << i, first: firstRate * work, second: secondRate * work})
			secondLoad += secondRate * work
		}
		endOf := func(subset uint32) int64 {
			first, second := firstLoad, secondLoad
			for _, job := range jobs {
				if subset&job.jobs != 0 {
					first += job.first
					second -= job.second
				}
			}
			return max(first, second)
		}
		want := int64(math.MaxInt64)
		for subset := range uint32(1) << len(jobs) {
			want = min(want, endOf(subset))
		}
		if best, end := s.split(jobs, firstLoad, secondLoad); end != want || endOf(best.jobs) != want {
			t.Fatalf("%v: the split ends at %d and claims %d, but %d is best", jobs, endOf(best.jobs), end, want)
		}
	}
}
