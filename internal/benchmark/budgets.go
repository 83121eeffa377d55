package main

import (
	"fmt"
	"time"
)

// budgets shows how far auto overruns a short budget on huge problems.
func budgets() {
	const budget = 300 * time.Millisecond
	for _, problem := range []struct{ source, objective string }{
		{source: "taillard:jobs=20000,machines=20", objective: "Cmax"},
		{source: "taillard:jobs=20000,machines=20", objective: "sumC"},
		{source: "taillard:jobs=100000,machines=20", objective: "Cmax"},
		{source: "motair:jobs=100000", objective: "sumT"},
		{source: "motair:jobs=100000", objective: "sumC,sumT"},
		{source: "identical:jobs=100000,machines=20", objective: "Cmax"},
		{source: "unrelated:jobs=100000,machines=20", objective: "Cmax"},
		{source: "jobshop:jobs=1000,machines=20", objective: "Cmax"},
		{source: "jobshop:jobs=10000,machines=20", objective: "Cmax"},
		{source: "jobshop:jobs=2000,machines=20,tf=0.4,families=20", objective: "sumwT"},
		{source: "flexible:jobs=10000,machines=20", objective: "Cmax"},
		{source: "hybrid:jobs=10000,machines=20", objective: "Cmax"},
		{source: "openshop:jobs=5000,machines=20", objective: "Cmax"},
	} {
		r := solve(open(problem.source), "auto", problem.objective, 2, budget)
		fmt.Printf("%3.0f ms of %v: %s, %s\n", 1000*r.Seconds, budget, problem.source, problem.objective)
	}
}
