package engine

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

// leastOverOrders tries every order of some jobs.
func leastOverOrders(jobs []int, value func(order []int) float64) float64 {
	least := math.Inf(1)
	var extend func(order, rest []int)
	extend = func(order, rest []int) {
		if len(rest) == 0 {
			least = min(least, value(order))
		}
		for i, job := range rest {
			extend(append(slices.Clone(order), job), slices.Delete(slices.Clone(rest), i, i+1))
		}
	}
	extend(nil, jobs)
	return least
}

func filledRows(table working.Table) []working.Row {
	return slices.DeleteFunc(slices.Clone(table.Rows), func(row working.Row) bool { return row.Mark != working.Chosen })
}

func mustShowNumber(t *testing.T, row working.Row, column int, want float64) {
	t.Helper()
	if got := shownNumber(t, row.Cells[column].Text); got != want {
		t.Errorf("column %d of %v should be %v", column, row.Cells, want)
	}
}

func TestEachEntryOfTheDynamicProgramIsItsSetsOptimum(t *testing.T) {
	for _, c := range []struct {
		objective string
		jobs      int
		machines  int
		released  bool
	}{
		{"sumwT", 5, 1, false}, {"Lmax", 5, 1, false}, {"sumT+Emax", 5, 1, false}, {"sumC", 5, 1, true},
		{"Cmax", 5, 3, false}, {"sumC+sumE", 8, 2, false},
	} {
		in := letteredShop(3, c.jobs, c.machines, c.released)
		problem, err := objective.NewProblem(in, c.objective)
		if err != nil {
			t.Fatal(err)
		}
		value := func(order []int) float64 { return plainValue(t, problem, order) }
		steps := explained(t, in, Settings{Method: "dp", Objective: c.objective}, 40)
		isWhole := c.jobs == 5 // a larger table leaves out what its bounds drop
		if len(steps) < 5 || isWhole && len(steps) != 31 {
			t.Fatalf("%s takes %d steps", c.objective, len(steps))
		}
		for _, step := range steps {
			tables := working.Of(step.LastStep).Tables
			for _, row := range filledRows(tables[0]) {
				mustShowNumber(t, row, 1, value(row.Cells[3].Jobs))
				if isWhole {
					mustShowNumber(t, row, 1, leastOverOrders(row.Cells[0].Jobs, value))
				}
			}
			for _, term := range tables[1].Rows {
				mustShowNumber(t, term, 4, value(slices.Concat(term.Cells[0].Jobs, term.Cells[2].Jobs)))
			}
		}
	}
}

func TestTheTableOfParallelMachinesHoldsEachSetsOptimum(t *testing.T) {
	in := open(t, "unrelated:jobs=4,machines=3")
	alone := func(jobs []int, machine int) float64 {
		return leastOverOrders(jobs, func(order []int) (total float64) {
			for place, job := range order {
				total += float64(len(order)-place) * in.Operations[job][0][machine].Time
			}
			return total
		})
	}
	var shared func(jobs []int, machine int) float64
	shared = func(jobs []int, machine int) float64 {
		if machine == 0 {
			return alone(jobs, 0)
		}
		return leastOverOrders(jobs, func(order []int) float64 {
			least := math.Inf(1)
			for cut := range len(order) + 1 {
				least = min(least, alone(order[:cut], machine)+shared(order[cut:], machine-1))
			}
			return least
		})
	}
	steps := explained(t, in, Settings{Method: "dp", Objective: "sumC"}, 100)
	if len(steps) != 3*16 {
		t.Fatalf("%d steps", len(steps))
	}
	for i, step := range steps {
		if i%16 == 0 { // the empty set
			continue
		}
		row := filledRows(working.Of(step.LastStep).Tables[0])[0]
		mustShowNumber(t, row, 1, alone(row.Cells[0].Jobs, i/16))
		if i/16 == 1 || i+1 == len(steps) {
			mustShowNumber(t, row, 3, shared(row.Cells[0].Jobs, i/16))
		}
	}
}

func tardinessFrom(in *instances.Instance, start float64) func(order []int) float64 {
	return func(order []int) (total float64) {
		now := start
		for _, job := range order {
			now += in.P[job][0]
			total += max(now-in.Due[job], 0)
		}
		return total
	}
}

func TestEachSolvedPartOfTheDecompositionIsOptimal(t *testing.T) {
	rows := 0
	for seed := range uint64(6) {
		in := letteredShop(seed, 7, 1, false)
		for _, step := range explained(t, in, Settings{Method: "decomposition", Objective: "sumT"}, 100) {
			tables := working.Of(step.LastStep).Tables
			if len(tables) != 2 || tables[0].Title != "Subproblems solved" {
				continue
			}
			filled := filledRows(tables[0])
			for _, row := range filled {
				start := shownNumber(t, row.Cells[1].Text)
				mustShowNumber(t, row, 2, leastOverOrders(row.Cells[0].Jobs, tardinessFrom(in, start)))
				rows++
			}
			mustShowNumber(t, filledRows(tables[1])[0], 5, shownNumber(t, filled[len(filled)-1].Cells[2].Text))
		}
	}
	if rows < 10 {
		t.Errorf("only %d rows", rows)
	}
}

func TestSmithsBackwardRuleTakesTheLongestThatItLists(t *testing.T) {
	in := letteredShop(1, 6, 1, false)
	steps := explained(t, in, Settings{Method: "deadlines", Objective: "sumC,Lmax"}, 20)
	if len(steps) < 2 {
		t.Fatalf("%d steps", len(steps))
	}
	for _, step := range steps {
		for i, row := range working.Of(step.LastStep).Tables[0].Rows {
			place, job := len(in.Jobs)-1-i, row.Cells[2].Jobs[0]
			_, end := step.Current.Operation(place, 0)
			mustShowNumber(t, row, 0, end)
			mustShowNumber(t, row, 3, end-in.Due[job])
			isLonger := func(other int) bool { return in.P[other][0] > in.P[job][0] }
			if step.Current.Order()[place] != job || slices.ContainsFunc(row.Cells[1].Jobs, isLonger) {
				t.Errorf("%q has the row %v", step.LastStep.Text, row.Cells)
			}
		}
	}
}

func TestTheLagrangianBoundsAreBelowTheOptimum(t *testing.T) {
	bounds := 0
	for seed := range uint64(6) {
		in := letteredShop(seed, 7, 1, false)
		optimum := treeCheck{all: completions(t, in, "sumwT")}.leastBelow(nil)
		for _, step := range explained(t, in, Settings{Method: "lagrange", Objective: "sumwT"}, 200) {
			var stage int
			var bound float64
			_, err := fmt.Sscanf(step.LastStep.Text, "stage %d · the cheapest path gives the bound %g", &stage, &bound)
			if err != nil {
				continue
			}
			bounds++
			table := working.Of(step.LastStep).Tables[0]
			for job, row := range table.Rows {
				mustShowNumber(t, row, 1, float64(strings.Count(table.Title+" ", " "+in.Jobs[job]+" ")))
			}
			if bound > optimum {
				t.Errorf("%q, and the optimum is %v", step.LastStep.Text, optimum)
			}
		}
	}
	if bounds == 0 {
		t.Error("no step gave a bound")
	}
}

func TestTheBeamListsWhatItKeeps(t *testing.T) {
	steps := explained(t, open(t, "ta011"), Settings{Method: "beam", Objective: "Cmax"}, 50)
	if len(steps) != 50 {
		t.Fatalf("%d steps", len(steps))
	}
	for _, step := range steps {
		var width, kept, jobs int
		text := strings.ReplaceAll(step.LastStep.Text, "schedules", "schedule")
		_, err := fmt.Sscanf(text, "width %d · the beam keeps %d partial schedule of %d", &width, &kept, &jobs)
		if err != nil {
			continue
		}
		rows := working.Of(step.LastStep).Tables[0].Rows
		for _, row := range rows {
			placed := slices.Concat(row.Cells[0].Jobs, row.Cells[1].Jobs)
			slices.Sort(placed)
			if len(slices.Compact(placed)) != jobs || len(rows) != kept || kept > width {
				t.Errorf("%q lists %v among %d", text, row.Cells, len(rows))
			}
		}
	}
}

func TestTheChartShowsTheOrderOfTheEntryThatIsFilledIn(t *testing.T) {
	steps := explained(t, open(t, "ali:jobs=4"), Settings{Method: "dp", Objective: "sumT"}, 14)
	if len(steps) != 14 {
		t.Fatalf("%d steps were explained", len(steps))
	}
	for _, s := range steps {
		if want := ") = " + s.Current.Values()[0].String() + ","; !strings.Contains(s.LastStep.Text, want) {
			t.Errorf("%q stands beside the order %v", s.LastStep.Text, s.Current.Sequence)
		}
	}
}
