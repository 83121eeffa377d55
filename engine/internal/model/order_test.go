package model

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestManyJobsAreOrderedAsAStableSortWould(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	shop := &Shop{N: 3000}
	for _, spread := range []int64{1, 7, 5000, math.MaxInt64} {
		keys := make([]int64, shop.N)
		for job := range keys {
			keys[job] = random.Int64N(spread) - random.Int64N(spread)
		}
		want := shop.InputOrder()
		slices.SortStableFunc(want, func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
		if !slices.Equal(shop.OrderBy(func(job int) int64 { return keys[job] }), want) {
			t.Errorf("keys within ±%d are out of order", spread)
		}
	}
}
