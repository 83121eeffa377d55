package stages

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestDispatchAgreesWithPlainListScheduling(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		jobs, machines := 1+random.IntN(12), 1+random.IntN(8)
		var events, free []event
		var times, plainFree []int64
		for job := range int64(jobs) {
			events = append(events, random.Int64N(20)<<jobBits|job)
			times = append(times, random.Int64N(9)<<jobBits)
		}
		for range machines {
			plainFree = append(plainFree, random.Int64N(30))
			free = append(free, plainFree[len(free)]<<jobBits|noJob)
		}
		slices.Sort(events)
		slices.Sort(free)
		var want []event
		for _, arrival := range events {
			job := arrival & jobMask
			machine := slices.Index(plainFree, slices.Min(plainFree))
			plainFree[machine] = max(plainFree[machine], arrival>>jobBits) + times[job]>>jobBits
			want = append(want, plainFree[machine]<<jobBits|job)
		}

		dispatch(events, times, free, nil)
		if !slices.IsSortedFunc(events, func(a, b event) int { return int(a>>jobBits - b>>jobBits) }) {
			t.Fatalf("on %d machines the departures %x are out of order", machines, events)
		}
		slices.Sort(events)
		slices.Sort(want)
		if !slices.Equal(events, want) {
			t.Fatalf("on %d machines the departures are %x, not %x", machines, events, want)
		}
	}
}
