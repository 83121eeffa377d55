package engine_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
)

func ExampleSolve() {
	shop := &instances.Instance{
		Jobs:     []string{"Gear", "Shaft", "Hub"},
		Machines: []string{"Cut", "Paint"},
		P:        [][]float64{{5, 2}, {1, 6}, {4, 3}},
	}
	result, err := engine.Solve(context.Background(), shop, engine.Settings{Objective: "Cmax", Method: "johnson"})
	if err != nil {
		log.Fatal(err)
	}
	best := result.Solutions[0]
	fmt.Println(best.Sequence, best.Values[0], result.Status)
	// Output: [Shaft Hub Gear] 12 optimal
}

func ExampleStart() {
	shop, err := instances.Open("ta001", instances.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	run, err := engine.Start(context.Background(), shop, engine.Settings{Method: "bab"})
	if err != nil {
		log.Fatal(err)
	}
	run.Resume()
	for now := run.Snapshot(); now.State != engine.Done; now = run.Snapshot() {
		log.Printf("%v after %d evaluations", now.Best.Values(), now.Evaluations)
		select {
		case <-run.Done():
		case <-time.After(100 * time.Millisecond):
		}
	}
	result, err := run.Wait()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Solutions[0].Values[0], result.Status)
	// Output: 1278 optimal
}
