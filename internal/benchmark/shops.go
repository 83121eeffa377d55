package main

import (
	"fmt"
	"time"
)

// generalOnJobShops takes instances that no tuning has seen.
func generalOnJobShops() {
	const firstSeed, shops = 1001, 10
	methods := []string{"sa", "es", "pso"}
	tallies := make([]tally, len(methods))
	var auto tally
	for seed := firstSeed; seed < firstSeed+shops; seed += *every {
		in := open(fmt.Sprint("jobshop:jobs=10,machines=10,seed=", seed))
		best := solve(in, "auto", "Cmax", 1, time.Second)
		auto.add(best, value(best))
		for i, method := range methods {
			tallies[i].add(solve(in, method, "Cmax", 1, time.Second), value(best))
		}
	}
	fmt.Println("auto", auto)
	for i, method := range methods {
		fmt.Printf("%-4s %v\n", method, tallies[i])
	}
}
