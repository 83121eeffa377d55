package study_test

import (
	"context"
	"fmt"
	"log"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
)

func ExampleStart() {
	plan := study.Plan{Entries: []study.Entry{{Method: "neh"}, {Method: "fifo"}}, Seeds: 1}
	for seed := range int64(8) {
		shop, err := instances.Generate(instances.Recipe{Scheme: "taillard", Jobs: 20, Seed: seed + 1})
		if err != nil {
			log.Fatal(err)
		}
		plan.Instances = append(plan.Instances, shop)
	}
	live, err := study.Start(context.Background(), plan, study.Options{})
	if err != nil {
		log.Fatal(err)
	}
	report := live.Wait()
	_, pairs := report.Tests()
	winner := report.Entries[pairs[0].First]
	fmt.Printf("%s wins %d of %d, p = %.4f\n", winner.Name, winner.Wins, report.Trials, pairs[0].P)
	// Output: neh wins 8 of 8, p = 0.0078
}
