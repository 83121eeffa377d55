package main

import (
	"flag"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"

	"github.com/schedtui/schedtui/instances"
)

var yardstickPath = flag.String("yardstick", "", "the built baseline for job shops: a tabu search in C++")

// againstYardstick gives auto and the baseline one thread and a second each, on job shops that no tuning has seen.
func againstYardstick() {
	const firstSeed, ofEachSize = 2001, 10
	if *yardstickPath == "" {
		fmt.Println("skipped: give the baseline's path with -yardstick")
		return
	}
	sizes := sampled([]struct{ jobs, machines int }{
		{jobs: 15, machines: 15}, {jobs: 20, machines: 15}, {jobs: 20, machines: 20},
		{jobs: 30, machines: 15}, {jobs: 30, machines: 20},
	})
	sizes = slices.Repeat(sizes, ofEachSize)
	var excess float64
	better, worse := 0, 0
	for i, size := range sizes {
		source := fmt.Sprintf("jobshop:jobs=%d,machines=%d,seed=%d", size.jobs, size.machines, firstSeed+i)
		in := open(source)
		baseline := runYardstick(in, time.Second)
		own := value(solve(in, "auto", "Cmax", 1, time.Second))
		excess += 100 * (own - baseline) / baseline
		if own < baseline {
			better++
		} else if own > baseline {
			worse++
		}
		if *each {
			fmt.Printf("  %s: %.0f against %.0f\n", source, own, baseline)
		}
	}
	fmt.Printf("auto against the yardstick: %d runs, %+.3f%% on average, %d better, %d worse\n",
		len(sizes), excess/float64(len(sizes)), better, worse)
}

// runYardstick gives the baseline's makespan. It takes seconds and a seed, and reads the shop in OR-Library's form.
func runYardstick(in *instances.Instance, budget time.Duration) (makespan float64) {
	shop := fmt.Appendln(nil, len(in.Jobs), len(in.Machines))
	for job := range in.Jobs {
		for _, operation := range in.Route(job) {
			shop = fmt.Appendln(shop, operation[0].Machine, operation[0].Time)
		}
	}
	command := exec.Command(*yardstickPath, fmt.Sprint(budget.Seconds()), "1")
	command.Stdin = strings.NewReader(string(shop))
	must(fmt.Sscan(string(must(command.Output())), &makespan))
	return makespan
}
