// Benchmark measures the solvers on the public instances, and prints the figures of docs/performance.md.
package main

import (
	"context"
	"encoding/csv"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
)

var (
	data  = flag.String("data", "../shared/data", "the folder of instances and published values")
	every = flag.Int("every", 1, "take only every so-manieth instance")
	each  = flag.Bool("each", false, "print the result on each instance of a shop's set")
)

var measures = map[string]func(){
	"cmax-1s":     func() { taillard("Cmax", time.Second) },
	"cmax-10s":    func() { taillard("Cmax", 10*time.Second) },
	"sumc":        func() { taillard("sumC", 10*time.Second) },
	"vrf":         vrf,
	"threads":     threads,
	"wt100":       wt100,
	"samples-2s":  func() { samples(2*time.Second, "wt150", "wt200", "wt250", "wet040", "SDT", "shang200") },
	"samples-60s": func() { samples(time.Minute, "wt150", "wt200") },
	"shang500":    shang500,
	"budgets":     budgets,
	"proofs":      proofs,
	"fronts":      fronts,
	"nsga2":       againstNSGA2,
	"large":       large,
	"shops":       generalOnJobShops,

	"jobshop-1s":      func() { jobShops(time.Second) },
	"jobshop-10s":     func() { jobShops(10 * time.Second) },
	"jobshop-large":   largeJobShops,
	"jobshop-proofs":  jobShopProofs,
	"jobshop-sums":    jobShopSums,
	"yardstick":       againstYardstick,
	"brandimarte":     brandimarte,
	"dauzere":         dauzere,
	"openshop":        openShops,
	"identical":       identicalMachines,
	"unrelated":       unrelatedMachines,
	"hybrid":          hybridFlowShops,
	"flowshop-setups": flowShopsWithSetups,
	"cicirello":       cicirello,
	"no-wait":         noWait,
	"blocking":        blocking,
	"release-dates":   releaseDates,
	"common-due":      commonDueDate,
}

func main() {
	flag.Parse()
	log.SetFlags(0)
	all, chosen := slices.Sorted(maps.Keys(measures)), flag.Args()
	if len(chosen) == 0 {
		chosen = all
	}
	for _, name := range chosen {
		if measures[name] == nil {
			log.Fatalf("no measure is called %q: choose from %v", name, all)
		}
		fmt.Printf("== %s\n", name)
		measures[name]()
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func open(source string) *instances.Instance {
	return must(instances.Open(source, instances.ReadOptions{}))
}

func solve(in *instances.Instance, method, objective string, threads int, budget time.Duration) *engine.Result {
	settings := engine.Settings{Method: method, Objective: objective, Seed: 1, Threads: threads,
		Budget: engine.Budget{Time: budget}}
	return must(engine.Solve(context.Background(), in, settings))
}

func value(r *engine.Result) float64 { return r.Solutions[0].Values[0].Float() }

func number(text string) float64 { return must(strconv.ParseFloat(text, 64)) }

// table gives the rows of a CSV file in the data folder, without its header.
func table(path ...string) [][]string {
	_, rows := tableWithHeader(path...)
	return rows
}

func tableWithHeader(path ...string) (header []string, rows [][]string) {
	file := must(os.Open(filepath.Join(*data, filepath.Join(path...))))
	defer func() { _ = file.Close() }()
	rows = must(csv.NewReader(file).ReadAll())
	return rows[0], rows[1:]
}

func sampled[T any](all []T) []T { return everySoMany(*every, all) }

func everySoMany[T any](stride int, all []T) (some []T) {
	for i := 0; i < len(all); i += stride {
		some = append(some, all[i])
	}
	return some
}

// A tally sums up runs against their best known values.
type tally struct {
	runs, reached, proved    int
	excess, seconds, slowest float64
}

func (t *tally) add(r *engine.Result, known float64) {
	t.runs++
	t.seconds += r.Seconds
	t.slowest = max(t.slowest, r.Seconds)
	t.excess += 100 * (value(r) - known) / max(known, 1)
	if value(r) <= known {
		t.reached++
	}
	if r.Status == engine.Optimal {
		t.proved++
		if value(r) != known {
			fmt.Printf("CONFLICT: %s is proved to be %.0f, but the table has %.0f\n", r.Instance, value(r), known)
		}
	}
}

func (t tally) String() string {
	runs := float64(t.runs)
	return fmt.Sprintf("%3d runs, %.3f%% excess, %d reached, %d proved, %.4f s mean, %.3f s worst",
		t.runs, t.excess/runs, t.reached, t.proved, t.seconds/runs, t.slowest)
}

func (t tally) proofs() string {
	return fmt.Sprintf("%d of %d proved, %.4f s mean, %.3f s worst",
		t.proved, t.runs, t.seconds/float64(t.runs), t.slowest)
}
