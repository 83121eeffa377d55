package gantt

import (
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

func TestCellsFollowTheOperations(t *testing.T) {
	in := &instances.Instance{Jobs: []string{"A", "B", "C"}, Machines: []string{"1", "2"}, P: [][]float64{{1.5, 1}, {0, 0}, {1.5, 1}}, Due: []float64{9, 9, 3}}
	problem, err := objective.NewProblem(in, "Cmax")
	if err != nil {
		t.Fatal(err)
	}
	schedule, _ := problem.Evaluate([]int{0, 1, 2})
	c := New(schedule, 10)
	want := []Cell{{Idle, Idle, 8, 0, 0}, {Idle, 0, 4, 4, 0}, {0, Idle, 4, 4, 0}, {2, 2, 8, 8, 8}}
	if got := c.Cells(1, 4); !slices.Equal(got, want) {
		t.Errorf("got %v; want %v", got, want)
	}
	if got, want := slices.Collect(c.Bars(1)), []Bar{{0, 1, 1.5, 2.5}, {2, 1, 3, 4}}; !slices.Equal(got, want) {
		t.Errorf("got %v; want %v", got, want)
	}
	if !c.Crowded(2) || c.Crowded(3) {
		t.Error("three jobs crowd two columns, and not three")
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		from, to, unit float64
		want           []float64
	}{{0, 320, 1, []float64{0, 100, 200, 300}}, {0.05, 0.42, 0, []float64{0.1, 0.2, 0.3, 0.4}}, {-1.2, 1.2, 1, []float64{-1, 0, 1}}, {5, 5, 0, nil}} {
		if got := Ticks(c.from, c.to, 5, c.unit); !slices.Equal(got, c.want) {
			t.Errorf("%v to %v: got %v; want %v", c.from, c.to, got, c.want)
		}
	}
}
