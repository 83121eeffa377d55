package engine

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// solveBy runs a method of the test's own on ta001, whose least makespan is 1278.
func solveBy(t *testing.T, method func(*search.Run), settings Settings) (*Result, error) {
	return solveOnBy(t, open(t, "ta001"), method, settings)
}

func solveOnBy(t *testing.T, in *instances.Instance, method func(*search.Run), settings Settings) (*Result, error) {
	before := catalogue
	defer func() { catalogue = before }()
	catalogue = append(slices.Clip(before), &search.Method{ID: "own", Supports: feature.Any, Search: method})
	settings.Method = "own"
	return Solve(t.Context(), in, settings)
}

func descendAtRandom(run *search.Run, walk *search.Walk) {
	for run.Step() {
		move := run.RandomMove(search.Mixed, run.Problem.Items)
		if walk.Delta(move) <= 0 {
			walk.Apply(move)
		}
	}
}

func TestAFalseBoundOrProofFailsTheRun(t *testing.T) {
	const inputOrder = 1448 // its makespan
	cases := map[string]func(*search.Run){
		"a bound above the best": func(run *search.Run) {
			run.Walk(run.Problem.ItemOrder())
			run.RaiseBound(inputOrder + 1)
		},
		"a move below the bound": func(run *search.Run) {
			if run.Thread > 0 { // its first gain could meet the bound exactly, which contradicts nothing
				return
			}
			walk := run.Walk(run.Problem.ItemOrder())
			run.BoundUnexplored(inputOrder - 1)
			descendAtRandom(run, walk)
		},
		"a first schedule below the bound": func(run *search.Run) {
			run.RaiseBound(inputOrder + 1)
			run.Walk(run.Problem.ItemOrder())
		},
		"a find after a proof": func(run *search.Run) {
			walk := run.Walk(run.Problem.ItemOrder())
			run.Prove()
			for to := range run.Problem.Items {
				walk.Delta(search.Move{From: 2, To: to})
			}
		},
		"a bound on one thread, and a schedule on another": func(run *search.Run) {
			if run.Thread == run.Threads-1 {
				run.RaiseBound(inputOrder + 1)
			}
			if run.Thread == 0 {
				run.Walk(run.Problem.ItemOrder())
			}
		},
	}
	for name, method := range cases {
		for _, settings := range []Settings{
			{Objective: "Cmax"}, {Objective: "Cmax,sumC"}, {Objective: "Cmax", Threads: 2},
		} {
			result, err := solveBy(t, method, settings)
			if err == nil || !strings.Contains(err.Error(), "a schedule of value") {
				t.Fatalf("%s, %+v: %v", name, settings, err)
			}
			if result.Stopped != StopFailed || result.Status != Feasible || valuesOf(result)[0][0] > inputOrder {
				t.Errorf("%s, %+v: %+v", name, settings, result)
			}
			if result.LowerBound != nil && result.LowerBound.Float() > 1278 {
				t.Errorf("%s: the false bound %s is in the result", name, result.LowerBound)
			}
		}
	}
}

// The first sum alone cannot show this fault.
func TestANewPointAfterAProofFailsTheRun(t *testing.T) {
	result, err := solveBy(t, func(run *search.Run) {
		walk := run.Walk(run.Problem.ItemOrder())
		run.Prove()
		for to := 1; to < run.Problem.Items; to++ {
			neighbour := search.Solution{Sequence: slices.Clone(walk.Sequence)}
			search.Move{From: to, To: to - 1}.Apply(neighbour.Sequence)
			if v := run.Problem.NewEvaluator().Evaluate(neighbour.Sequence); v[0] >= walk.Vector[0] {
				run.Offer(neighbour.Sequence, v)
			}
		}
	}, Settings{Objective: "Cmax,sumC"})
	if err == nil || !strings.Contains(err.Error(), "after a proof") || result.Status != Feasible {
		t.Errorf("got %v with %+v", err, result)
	}
}

func TestAnUnexploredRestAboveTheBestIsAProof(t *testing.T) {
	result, err := solveBy(t, func(run *search.Run) {
		walk := run.Walk(run.Problem.ItemOrder())
		run.BoundUnexplored(walk.Vector[0] + 1)
	}, Settings{Objective: "Cmax"})
	if err != nil || result.Status != Optimal || *result.LowerBound != result.Solutions[0].Values[0] {
		t.Errorf("got %v with %+v", err, result)
	}
}

// Auto gives the proof a share of the budget at a time, so it may stop at any node, even just before a leaf.
func TestAnInterruptedProofLosesNoSchedule(t *testing.T) {
	for seed := range 30 {
		in := open(t, fmt.Sprintf("taillard:jobs=%d,machines=6,seed=%d", 4+seed%3, seed+1))
		want := valuesOf(solve(t, in, Settings{Method: "cem"}))
		result, err := solveOnBy(t, in, func(run *search.Run) {
			run.Walk(run.Problem.ItemOrder())
			for !run.Proved() {
				run.Steps(1, flowshop.NewProver(run).Prove)
			}
		}, Settings{})
		if err != nil || result.Status != Optimal || !reflect.DeepEqual(valuesOf(result), want) {
			t.Errorf("%s: got %v, %s, %v; want %v", in.Name, valuesOf(result), result.Status, err, want)
		}
	}
}

// The lead hears nothing until three workers have reported the best, the worst and a middling schedule, in that order.
func TestNoThreadsFindIsLost(t *testing.T) {
	in := open(t, "ta001")
	var reports []Solution
	for _, rule := range []string{"neh", "lpt", "palmer"} {
		reports = append(reports, solve(t, in, Settings{Method: rule}).Solutions[0])
	}
	turns := make([]chan struct{}, len(reports)+1)
	for i := range turns {
		turns[i] = make(chan struct{})
	}
	close(turns[0])
	result, err := solveBy(t, func(run *search.Run) {
		if run.Thread == 0 {
			<-turns[len(reports)]
			return
		}
		<-turns[run.Thread-1]
		run.Walk(reports[run.Thread-1].Order)
		run.Sync()
		close(turns[run.Thread])
	}, Settings{Threads: len(turns)})
	if err != nil || !slices.Equal(result.Solutions[0].Values, reports[0].Values) {
		t.Errorf("got %v, %v; want %v", valuesOf(result), err, reports[0].Values)
	}
}
