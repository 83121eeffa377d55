package main

import (
	"fmt"
	"time"
)

// jobShopSums compares graph-sa with sa on one thread, on instances that no tuning has seen.
func jobShopSums() {
	const firstSeed = 1001
	for _, row := range []struct {
		shop, objective string
		instances       int
		budget          time.Duration
	}{
		{shop: "jobshop:jobs=10,machines=10", objective: "sumwT", instances: 4, budget: time.Second / 2},
		{shop: "jobshop:jobs=20,machines=10", objective: "sumwT", instances: 4, budget: time.Second / 2},
		{shop: "jobshop:jobs=50,machines=10", objective: "sumwT", instances: 2, budget: time.Second},
		{shop: "flexible:jobs=20,machines=10", objective: "sumwT", instances: 4, budget: time.Second / 2},
		{shop: "hybrid:jobs=50,machines=9,families=5", objective: "sumwT", instances: 2, budget: time.Second},
		{shop: "jobshop:jobs=500,machines=10,families=20", objective: "sumwT", instances: 1, budget: 2 * time.Second},
		{shop: "flexible:jobs=500,machines=10,families=20", objective: "sumwT", instances: 1, budget: 2 * time.Second},
		{shop: "flexible:jobs=500,machines=10,families=20", objective: "Cmax", instances: 1, budget: 2 * time.Second},
	} {
		var general, special float64
		for seed := firstSeed; seed < firstSeed+row.instances; seed++ {
			in := open(fmt.Sprintf("%s,tf=0.5,max-weight=4,seed=%d", row.shop, seed))
			general += value(solve(in, "sa", row.objective, 1, row.budget)) / float64(row.instances)
			special += value(solve(in, "graph-sa", row.objective, 1, row.budget)) / float64(row.instances)
		}
		fmt.Printf("%-42s %-5s %d × %-5v  sa %9.0f  graph-sa %9.0f  %+.1f%%\n",
			row.shop, row.objective, row.instances, row.budget, general, special, 100*(special-general)/general)
	}
}
