package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/schedtui/schedtui/instances"
)

// A sample is a public instance, with its best known value.
type sample struct {
	name, source string
	options      instances.ReadOptions
	known        float64
}

// measureSet runs auto on two cores on each sample.
func measureSet(title, objective string, budget time.Duration, samples []sample) {
	var all tally
	for _, s := range sampled(samples) {
		in := must(instances.Open(s.source, s.options))
		in.Name = s.name
		r := solve(in, "auto", objective, 2, budget)
		record(&all, r, s.known)
		if *each {
			fmt.Printf("  %s: %.0f against %.0f, %s in %.3f s\n", s.name, value(r), s.known, r.Status, r.Seconds)
		}
	}
	fmt.Printf("%s in %v: %v\n", title, budget, all)
	printMemory()
}

// published reads a table of best known values. It leaves out the rows that have none in that column.
func published(file, valueColumn string, describe func(cell func(column string) string) sample) (samples []sample) {
	header, rows := tableWithHeader("best", file)
	for _, row := range rows {
		cell := func(column string) string { return row[slices.Index(header, column)] }
		if cell(valueColumn) != "" {
			s := describe(cell)
			s.known = number(cell(valueColumn))
			samples = append(samples, s)
		}
	}
	return samples
}

// publishedFiles is for a table that names each instance's file within a folder.
func publishedFiles(file, valueColumn, folder string, options instances.ReadOptions) []sample {
	return published(file, valueColumn, func(cell func(string) string) sample {
		return sample{name: cell("file"), source: filepath.Join(*data, folder, cell("file")), options: options}
	})
}

func named(prefix string, samples []sample) []sample {
	return slices.DeleteFunc(samples, func(s sample) bool { return !strings.HasPrefix(s.name, prefix) })
}

func taillardJobShops() []sample {
	return named("tj", published("jobshop.csv", "Cmax_best_known", func(cell func(string) string) sample {
		name := strings.Replace(cell("name"), "ta", "tj", 1)
		return sample{name: name, source: name}
	}))
}

// classicJobShops are those of the OR-Library.
func classicJobShops(prefix string) []sample {
	return named(prefix, published("jobshop.csv", "Cmax_best_known", func(cell func(string) string) sample {
		return sample{
			name:    cell("name"),
			source:  filepath.Join(*data, "jobshop", cell("file")),
			options: instances.ReadOptions{Pick: cell("name")},
		}
	}))
}

func flexibleShops(prefix string) []sample {
	return named(prefix, published("flexible.csv", "Cmax_best_known", func(cell func(string) string) sample {
		return sample{name: cell("name"), source: filepath.Join(*data, "flexible", cell("file"))}
	}))
}

func flowShopsUnder(valueColumn string, options instances.ReadOptions) []sample {
	return published("taillard_nowait_blocking.csv", valueColumn, func(cell func(string) string) sample {
		return sample{name: cell("name"), source: cell("name"), options: options}
	})
}

func commonDueDates() []sample {
	return published("duedate.csv", "sumwET_optimum", func(cell func(string) string) sample {
		return sample{
			name:    fmt.Sprint(cell("file"), " ", cell("pick"), " at ", cell("h")),
			source:  filepath.Join(*data, "duedate", cell("file")),
			options: instances.ReadOptions{Pick: cell("pick"), CommonDue: cell("h"), Idle: true},
		}
	})
}

func jobShops(budget time.Duration) {
	measureSet("tj01 to tj50", "Cmax", budget, taillardJobShops()[:50])
}

func largeJobShops() { measureSet("tj51 to tj80", "Cmax", time.Second, taillardJobShops()[50:]) }

func jobShopProofs() {
	measureSet("ft10", "Cmax", 10*time.Second, classicJobShops("ft10"))
	measureSet("la01 to la40", "Cmax", 10*time.Second, classicJobShops("la"))
}

func brandimarte() { measureSet("mk01 to mk15", "Cmax", time.Second, flexibleShops("mk")) }
func dauzere()     { measureSet("Dauzère-Pérès", "Cmax", 10*time.Second, flexibleShops("dpp")) }

func openShops() {
	samples := publishedFiles("openshop.csv", "Cmax_optimum", "openshop", instances.ReadOptions{Shop: "open"})
	measureSet("Taillard's open shops", "Cmax", 2*time.Second, samples)
}

func identicalMachines() {
	samples := publishedFiles("parallel_tardiness.csv", "sumT_optimum", "parallel", instances.ReadOptions{})
	measureSet("Tanaka's identical machines", "sumT", time.Second, samples)
}

func unrelatedMachines() {
	options := instances.ReadOptions{Shop: "unrelated"}
	samples := publishedFiles("parallel_unrelated.csv", "Cmax_best_known", "parallel", options)
	measureSet("unrelated machines", "Cmax", 5*time.Second, samples)
}

func hybridFlowShops() {
	samples := publishedFiles("hybrid_flowshop.csv", "Cmax_best_known", "flexible", instances.ReadOptions{})
	measureSet("hybrid flow shops", "Cmax", 5*time.Second, samples)
}

func flowShopsWithSetups() {
	samples := publishedFiles("sdst_flowshop.csv", "Cmax_best_known", "setups", instances.ReadOptions{})
	measureSet("flow shops with set-ups", "Cmax", 5*time.Second, samples)
}

func cicirello() {
	samples := publishedFiles("wtsds.csv", "sumwT_optimum", "setups", instances.ReadOptions{})
	measureSet("Cicirello's set-ups", "sumwT", 10*time.Second, samples)
}

func noWait() {
	samples := flowShopsUnder("nowait_Cmax_optimum", instances.ReadOptions{NoWait: true})
	measureSet("no-wait", "Cmax", time.Second, samples)
}

func blocking() {
	samples := flowShopsUnder("blocking_Cmax_best_known", instances.ReadOptions{Blocking: true})
	measureSet("blocking, every third", "Cmax", 5*time.Second, everySoMany(3, samples))
}

func commonDueDate() { measureSet("common due date", "sumwE+sumwT", time.Second, commonDueDates()) }
