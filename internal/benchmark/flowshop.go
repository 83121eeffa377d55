package main

import (
	"fmt"
	"path/filepath"
	"runtime"
	"time"

	"github.com/schedtui/schedtui/engine"
)

func taillard(objective string, budget time.Duration) {
	const name, jobs, machines, khurshid = 0, 1, 2, 7 // columns
	var all, group tally
	rows := sampled(table("best", "taillard.csv"))
	noWorse := 0
	for i, row := range rows {
		r := solve(open(row[name]), "auto", objective, 2, budget)
		record(&all, r, r.BestKnown.Float())
		group.add(r, r.BestKnown.Float())
		lastOfItsSize := i+1 == len(rows) || rows[i+1][jobs] != row[jobs] || rows[i+1][machines] != row[machines]
		if lastOfItsSize {
			fmt.Printf("%3s×%-2s %v\n", row[jobs], row[machines], group)
			group = tally{}
		}
		if value(r) <= number(row[khurshid]) {
			noWorse++
		}
	}
	fmt.Println("all   ", all)
	if objective == "Cmax" {
		fmt.Println("no worse than HES-SA on", noWorse)
	}
	printMemory()
}

func vrf() {
	var all tally
	for _, row := range sampled(table("best", "vrf.csv")) {
		r := solve(open(filepath.Join(*data, "vrf", row[0]+"_Gap.txt")), "auto", "Cmax", 2, 10*time.Second)
		record(&all, r, number(row[1]))
		fmt.Println(row[0], value(r), "against", row[1])
	}
	fmt.Println(all)
	printMemory()
}

// record also prints a sequence that beats the best known value.
func record(t *tally, r *engine.Result, known float64) {
	t.add(r, known)
	if value(r) < known {
		fmt.Println("below the best known value:", r.Instance, value(r), "against", known,
			"with the Order", r.Solutions[0].Order)
	}
}

func threads() {
	in := open("ta051")
	for _, method := range []string{"ig", "bab"} {
		one, two := solve(in, method, "Cmax", 1, 2*time.Second), solve(in, method, "Cmax", 2, 2*time.Second)
		ratio := float64(two.Evaluations) / float64(one.Evaluations)
		fmt.Printf("%s: two threads do %.2f times the work of one\n", method, ratio)
	}
}

func printMemory() {
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	fmt.Println("most memory so far:", memory.Sys>>20, "MB")
}
