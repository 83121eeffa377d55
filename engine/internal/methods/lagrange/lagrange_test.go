package lagrange_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/lagrange"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

var cases = flag.Int("cases", 250, "how many problems to draw")

// draw gives one machine with release dates, or idle time, or both. Short times make many ties.
func draw(t *testing.T, random *rand.Rand, jobs int) *objective.Problem {
	longest, unit := 2+random.IntN(9), []float64{1, 1, 2, 0.5}[random.IntN(4)]
	total := jobs * (longest + 1) / 2
	in := &instances.Instance{Machines: []string{"M"}, Idle: random.IntN(3) == 0}
	lastRelease, firstDue := random.IntN(total+total/2), random.IntN(total)-2
	if in.Idle && random.IntN(2) == 0 {
		lastRelease = 0
	}
	for job := range jobs {
		in.Jobs = append(in.Jobs, fmt.Sprint(job+1))
		in.P = append(in.P, []float64{unit * float64(1+random.IntN(longest))})
		in.Release = append(in.Release, unit*float64(random.IntN(lastRelease+1)))
		in.Due = append(in.Due, float64(firstDue+random.IntN(total))*unit+float64(random.IntN(2)))
		in.Weight = append(in.Weight, float64(random.IntN(6)))
	}
	sums := []string{"sumwT", "sumwT", "sumT", "sumwC", "sumwF", "sumwU", "sumwV", "sumC+sumE+sumwU"}
	if in.Idle {
		sums = []string{"sumwE+sumwT", "sumE+sumwT", "3*sumwE+sumF"}
	}
	problem, err := objective.NewProblem(in, sums[random.IntN(len(sums))])
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

// optimum is a dynamic program: the least cost of each set of jobs, done by each time.
func optimum(p *model.Problem) int64 {
	const impossible = math.MaxInt64 / 2
	rates := evaluate.NewCosts(p).Rates[0]
	horizon := max(slices.Max(p.Release), slices.Max(p.Due)) + p.TotalWork()
	least := make([][]int64, 1<<p.N)
	least[0] = make([]int64, horizon+1)
	for set := 1; set < len(least); set++ {
		least[set] = slices.Repeat([]int64{impossible}, int(horizon)+1)
		for end := int64(1); end <= horizon; end++ {
			best := least[set][end-1]
			for job, time := range p.P {
				if set>>job&1 == 1 && end-time >= p.Release[job] {
					cost := rates[job].Cost(end, min(time, max(end-p.Due[job], 0)))
					best = min(best, least[set&^(1<<job)][end-time]+cost)
				}
			}
			least[set][end] = best
		}
	}
	return least[len(least)-1][horizon]
}

// solve starts from the input order and has no local search, so a false proof cannot hide behind a good incumbent.
func solve(t *testing.T, problem *model.Problem, prove func(*search.Run) error) *search.Frame {
	method := &search.Method{ID: "proof", Supports: feature.Any, IgnoresScore: true, Length: search.Exhaustive}
	method.Gauges = []*search.Gauge{lagrange.Stage, lagrange.States}
	method.Search = func(run *search.Run) {
		run.Evaluate(&search.Solution{Sequence: run.Problem.ItemOrder()})
		if err := prove(run); err != nil {
			t.Error(err)
		}
	}
	decoder, err := evaluate.NewDecoder(problem)
	if err != nil {
		t.Fatal(err)
	}
	plan := search.Plan{Problem: search.NewProblem(problem, decoder), Method: method, Threads: 1}
	if err := lagrange.Check(plan.Problem); err != nil {
		t.Fatal(err)
	}
	return search.NewDriver(plan, search.NewControl()).Execute()
}

func TestProofsWithIdleTimeAreRight(t *testing.T) {
	provers := map[string]func(*search.Run) error{
		"the enumeration": lagrange.Enumerate,
		"the splits": func(run *search.Run) error {
			return lagrange.Prove(run, func(_, _ int) bool { return false }, func([]int, int) {})
		},
	}
	random := rand.New(rand.NewPCG(1, 0))
	for range *cases {
		problem := draw(t, random, 2+random.IntN(8))
		scaled := model.Of(problem)
		want := optimum(scaled)
		if scaled.N <= 5 {
			if byOrders := sample.Optimum(problem)[0][0]; byOrders != float64(want)/scaled.Sums[0].Unit() {
				t.Fatalf("%+v: the best order gives %v, but the dynamic program %d", problem.Instance, byOrders, want)
			}
		}
		for name, prove := range provers {
			if got := solve(t, scaled, prove); !got.Proved || got.Best.Vector[0] != want {
				t.Fatalf("%v of %+v: %s gave %d (proved: %v, failure: %v), but the optimum is %d",
					problem.Objective, problem.Instance, name, got.Best.Vector[0], got.Proved, got.Failure, want)
			}
		}
	}
}
