package main

import (
	"fmt"
	"time"

	"github.com/schedtui/schedtui/instances"
)

// budgets shows how far short budgets are overrun on huge problems, by auto and by a general method.
func budgets() {
	idle := instances.ReadOptions{Idle: true}
	commonDue := instances.ReadOptions{Idle: true, CommonDue: "0.3"}
	for _, problem := range []struct {
		source, objective string
		options           instances.ReadOptions
	}{
		{source: "taillard:jobs=20000,machines=20", objective: "Cmax"},
		{source: "taillard:jobs=20000,machines=20", objective: "sumC"},
		{source: "taillard:jobs=100000,machines=20", objective: "Cmax"},
		{source: "taillard:jobs=100000,machines=20", objective: "Cmax", options: instances.ReadOptions{NoWait: true}},
		{source: "taillard:jobs=20000,machines=20", objective: "Cmax", options: instances.ReadOptions{Blocking: true}},
		{source: "motair:jobs=100000", objective: "sumT"},
		{source: "motair:jobs=100000", objective: "sumC,sumT"},
		{source: "penta:jobs=100000", objective: "sumwE+sumwT", options: idle},
		{source: "penta:jobs=100000", objective: "sumwE+sumwT", options: commonDue},
		{source: "identical:jobs=100000,machines=20", objective: "Cmax"},
		{source: "unrelated:jobs=100000,machines=20", objective: "Cmax"},
		{source: "jobshop:jobs=1000,machines=20", objective: "Cmax"},
		{source: "jobshop:jobs=10000,machines=20", objective: "Cmax"},
		{source: "jobshop:jobs=2000,machines=20,tf=0.4,families=20", objective: "sumwT"},
		{source: "flexible:jobs=10000,machines=20", objective: "Cmax"},
		{source: "hybrid:jobs=10000,machines=20", objective: "Cmax"},
		{source: "openshop:jobs=5000,machines=20", objective: "Cmax"},
	} {
		in := must(instances.Open(problem.source, problem.options))
		for _, trial := range []struct {
			method  string
			threads int
			budget  time.Duration
		}{
			{method: "auto", threads: 2, budget: 300 * time.Millisecond},
			{method: "auto", threads: 2, budget: time.Second},
			{method: "sa", threads: 1, budget: 300 * time.Millisecond},
		} {
			r := solve(in, trial.method, problem.objective, trial.threads, trial.budget)
			fmt.Printf("%s %4.0f of %4d ms  ", trial.method, 1000*r.Seconds, trial.budget.Milliseconds())
		}
		fmt.Println(in.Name, problem.objective)
	}
}
