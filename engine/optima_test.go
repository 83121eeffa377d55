package engine

import (
	"encoding/json"
	"os"
	"reflect"
	"testing"
)

// An optimumCase is a small problem with its optimum or front, found by enumeration outside this program.
type optimumCase struct {
	File, Objective string
	Optimum         [][]float64
}

func optimumCases(t *testing.T) (cases []optimumCase) {
	file, err := os.Open("testdata/optima/expected.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	for decoder := json.NewDecoder(file); decoder.More(); {
		var c optimumCase
		if err := decoder.Decode(&c); err != nil {
			t.Fatal(err)
		}
		c.File = "testdata/optima/" + c.File
		cases = append(cases, c)
	}
	return cases
}

// reachesTheOptima gives a search a small budget, and only where that falls short a large one.
func reachesTheOptima(t *testing.T, method string) {
	for _, c := range optimumCases(t) {
		var got [][]float64
		for budget := int64(2000); budget <= 2_000_000 && !reflect.DeepEqual(got, c.Optimum); budget *= 10 {
			got = valuesOf(solve(t, open(t, c.File), Settings{Objective: c.Objective, Method: method, Seed: 1, Budget: Budget{Evaluations: budget}}))
		}
		if !reflect.DeepEqual(got, c.Optimum) {
			t.Errorf("%s, %s: got %v; want %v", c.File, c.Objective, got, c.Optimum)
		}
	}
}

func TestSearchesReachTheOptimaOfSmallCases(t *testing.T) {
	for _, method := range []string{"sa", "es", "pso"} {
		t.Run(method, func(t *testing.T) {
			t.Parallel()
			reachesTheOptima(t, method)
		})
	}
}
