package main

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
)

func orlib(file, pick string) *instances.Instance {
	return must(instances.Open(filepath.Join(*data, "orlib", file), instances.ReadOptions{Pick: pick}))
}

func rowsBeginning(prefix string, rows [][]string) [][]string {
	return slices.DeleteFunc(rows, func(row []string) bool { return !strings.HasPrefix(row[0], prefix) })
}

func wt100() {
	var reach, prove tally
	for _, row := range sampled(rowsBeginning("wt100.txt", table("best", "wt.csv"))) {
		in, optimum := orlib(row[0], row[1]), number(row[2])
		reach.add(shortestRun(in, "sumwT", optimum), optimum)
		prove.add(solve(in, "lagrange", "sumwT", 1, 10*time.Second), optimum)
	}
	fmt.Println("dynasearch, to the optimum:", reach)
	fmt.Println("lagrange:", prove)
}

// shortestRun finds, by bisection, the fewest rounds after which dynasearch has the optimum:
// no search may be told of it.
func shortestRun(in *instances.Instance, objective string, optimum float64) *engine.Result {
	const most = 1 << 14
	after := func(rounds int) *engine.Result {
		settings := engine.Settings{Method: "dynasearch", Objective: objective, Seed: 1, Threads: 1,
			Budget: engine.Budget{Iterations: int64(rounds)}}
		return must(engine.Solve(context.Background(), in, settings))
	}
	low, high := 0, 1
	for ; high < most && value(after(high)) > optimum; high *= 2 {
		low = high
	}
	for low+1 < high {
		if middle := (low + high) / 2; value(after(middle)) > optimum {
			low = middle
		} else {
			high = middle
		}
	}
	return after(high)
}

// samples solves the files whose names begin in one of these ways.
func samples(budget time.Duration, families ...string) {
	for _, family := range families {
		var all tally
		for _, row := range sampled(rowsBeginning(family, table("best", "tardiness.csv"))) {
			all.add(solve(open(filepath.Join(*data, "tardiness", row[0])), "auto", row[1], 2, budget), number(row[2]))
		}
		fmt.Printf("%-8s in %v: %v\n", family, budget, all)
	}
	printMemory()
}

// shang500 has no published optima to compare with.
func shang500() {
	var all tally
	for _, path := range sampled(must(filepath.Glob(filepath.Join(*data, "tardiness", "shang500_*.csv")))) {
		r := solve(open(path), "auto", "sumT", 2, time.Minute)
		all.add(r, value(r))
	}
	fmt.Println(all.proofs())
}

// generated solves instances over the range of TF and RDD.
func generated(scheme string, jobs int, objective string, budget time.Duration) {
	var all tally
	for _, tf := range []float64{0.2, 0.4, 0.6, 0.8, 1} {
		for _, rdd := range []float64{0.2, 0.6, 1} {
			recipe := instances.Recipe{Scheme: scheme, Jobs: jobs, TF: tf, RDD: rdd, Seed: int64(all.runs + 1)}
			r := solve(must(instances.Generate(recipe)), "auto", objective, 2, budget)
			all.add(r, value(r))
		}
	}
	fmt.Printf("%s, %d jobs: %s\n", objective, jobs, all.proofs())
}

func proofs() {
	generated("motair", 100, "sumC+sumT+sumE", 2*time.Second)
	generated("motair", 200, "sumC+sumT+sumE", 4*time.Second)
	generated("penta", 50, "penta", 2*time.Second)
	generated("ali", 16, "sumC,sumV,Emax", 4*time.Second)
	generated("ali", 16, "sumC,sumE,Tmax", 4*time.Second)
	generated("motair", 500, "sumC,Tmax", 4*time.Second)
}

func fronts() {
	var all tally
	found, exact := 0, 0
	for pick := 1; pick <= 125; pick++ {
		in := orlib("wt40.txt", strconv.Itoa(pick))
		r := solve(in, "dp", "sumC,sumT", 1, 10*time.Second)
		all.add(r, value(r))
		if pick%10 != 3 {
			continue
		}
		known := table("fronts", fmt.Sprintf("wt40-%d.csv", pick))
		if shared(r, known) != len(known) || len(r.Solutions) != len(known) {
			fmt.Println("the front differs from the published one on", pick)
		}
		found += shared(solve(in, "pls", "sumC,sumT", 1, time.Second), known)
		exact += len(known)
	}
	fmt.Println("dp:", all.proofs())
	fmt.Printf("pls: %d of %d exact points\n", found, exact)
}

func shared(r *engine.Result, known [][]string) (count int) {
	for _, s := range r.Solutions {
		isSame := func(row []string) bool { return row[0] == s.Values[0].String() && row[1] == s.Values[1].String() }
		if slices.ContainsFunc(known, isSame) {
			count++
		}
	}
	return count
}

func againstNSGA2() {
	wins := 0
	for seed := range int64(10) {
		recipe := fmt.Sprint("taillard:jobs=50,machines=20,seed=", seed+1)
		in := must(instances.Open(recipe, instances.ReadOptions{Due: &instances.DueDates{TF: 0.4, RDD: 0.6}}))
		hypervolume := func(method string) float64 {
			return solve(in, method, "Cmax,sumT", 1, 2*time.Second).Hypervolume.Value
		}
		if hypervolume("pls") > hypervolume("nsga2") {
			wins++
		}
	}
	fmt.Println("pls has the larger hypervolume on", wins, "of 10")
}

func large() {
	againstAuto("penta:jobs=30000", "penta", "sa", "ga", "pso", "bat")
	againstAuto("ali:jobs=8000", "sumC+sumV+Emax", "sa", "ba-pso")
}

func againstAuto(source, objective string, methods ...string) {
	in := open(source)
	auto := value(solve(in, "auto", objective, 2, 3*time.Second))
	printMemory()
	for _, method := range methods {
		above := value(solve(in, method, objective, 1, 30*time.Second)) - auto
		fmt.Printf("%s: %s in 30 s ends %.0f above auto in 3 s, or %.2f%%\n", objective, method, above, 100*above/auto)
	}
}
