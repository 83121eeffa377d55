package main

import (
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/schedtui/schedtui/instances"
)

// A dueRange is where due dates are drawn, in shares of the total time.
type dueRange struct {
	from, to     float64
	afterRelease bool // counted from the job's earliest end, and not from zero
}

func releaseDates() {
	proveReleased("Lmax", 1000)
	proveReleased("sumwT", 50)
}

// proveReleased solves one machine, over early to late releases and tight to loose due dates.
func proveReleased(objective string, jobs int) {
	const budget, firstSeed = 3 * time.Second, 7001
	dues := []dueRange{{to: 0.4}, {from: 0.4, to: 0.7}, {from: 0.2, to: 1}, {to: 0.25, afterRelease: true}}
	var all tally
	for _, lastRelease := range []float64{0.2, 0.5, 1} {
		for _, due := range dues {
			random := rand.New(rand.NewPCG(uint64(firstSeed+all.runs), 0))
			r := solve(released(random, jobs, lastRelease, due), "auto", objective, 2, budget)
			all.add(r, value(r))
			if *each {
				fmt.Printf("  releases to %v, due %+v: %.0f, %s in %.3f s\n",
					lastRelease, due, value(r), r.Status, r.Seconds)
			}
		}
	}
	fmt.Printf("%s, %d jobs, in %v: %d of %d proved, %.4f s mean, %.3f s worst\n",
		objective, jobs, budget, all.proved, all.runs, all.seconds/float64(all.runs), all.slowest)
	printMemory()
}

// released draws times to 30, weights to 10, and releases up to a share of the total time.
func released(random *rand.Rand, jobs int, lastRelease float64, due dueRange) *instances.Instance {
	in := &instances.Instance{Name: "released", Machines: []string{"M1"}}
	total := 0.0
	for job := range jobs {
		in.Jobs = append(in.Jobs, fmt.Sprint(job+1))
		in.P = append(in.P, []float64{float64(1 + random.IntN(30))})
		in.Weight = append(in.Weight, float64(1+random.IntN(10)))
		total += in.P[job][0]
	}
	between := func(from, to float64) float64 {
		return float64(int(from*total) + random.IntN(int((to-from)*total)+1))
	}
	for job := range jobs {
		in.Release = append(in.Release, between(0, lastRelease))
		in.Due = append(in.Due, between(due.from, due.to))
		if due.afterRelease {
			in.Due[job] += in.Release[job] + in.P[job][0]
		}
	}
	return in
}
