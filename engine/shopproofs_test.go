package engine

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

func TestSmallShopsAreProved(t *testing.T) {
	proved := 0
	for _, c := range casesIn(t, "testdata/shops/") {
		for _, method := range []string{"bab", "babdr", "auto"} {
			settings := Settings{Objective: c.Objective, Method: method, Budget: Budget{Evaluations: 400_000}}
			result := solve(t, open(t, c.File), settings)
			if got := valuesOf(result); !reflect.DeepEqual(got, c.Optimum) || result.Status != Optimal {
				t.Errorf("%s, %s, %s: got %v, %s; want %v", method, c.File, c.Objective, got, result.Status, c.Optimum)
			}
		}
		proved++
	}
	if proved < 144 {
		t.Errorf("only %d cases ran", proved)
	}
}

// Without an incumbent a tree must find every optimum itself. With one, bab orders pairs where it can.
var shopProofs = []Settings{
	{Method: "bab", Parameters: map[string]string{"incumbent": "none"}},
	{Method: "bab", Parameters: map[string]string{"incumbent": "spt-edd"}},
	{Method: "babdr", Parameters: map[string]string{"incumbent": "none", "memory": "no"}},
	{Method: "dp", Parameters: map[string]string{"incumbent": "none"}},
}

// checkShopProofs also cuts each proof short. Only dp may refuse.
func checkShopProofs(t failer, problem *objective.Problem, optimum [][]float64, cutAt int64) {
	t.Helper()
	for _, settings := range shopProofs {
		settings.Objective = problem.Objective.String()
		if settings.Method == "dp" && Check(problem, settings) != nil {
			continue
		}
		result := solve(t, problem.Instance, settings)
		if result.Status != Optimal {
			t.Fatalf("%+v: %s", settings, result.Status)
		}
		checkShopResult(t, result, optimum)
		settings.Budget.Evaluations = cutAt
		checkShopResult(t, solve(t, problem.Instance, settings), optimum)
	}
}

func TestProofsOfShopsAgreeWithEnumeration(t *testing.T) {
	criteria := objective.Criteria()
	for _, class := range sample.Classes {
		operations := 6
		switch {
		case class.Feature == feature.JobShop:
			operations = 8
		case class.Feature&(feature.Parallel|feature.FlexibleOpenShop) != 0:
			operations = 4
		}
		t.Run(class.Name, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				in := sample.Shop(t, class.Feature, operations)
				random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
				expression := sample.Objective(t)
				if random.IntN(2) == 0 {
					expression = string(criteria[random.IntN(len(criteria))])
				}
				problem, err := objective.NewProblem(in, expression)
				if err != nil {
					t.Fatal(err)
				}
				checkShopProofs(t, problem, sample.Optimum(problem), 1+random.Int64N(30))
			})
		})
	}
}

// Beyond enumeration, three proofs that share no branching are held against one another.
func TestProofsOfLargerShopsAgree(t *testing.T) {
	for _, c := range []struct {
		class      feature.Set
		operations int
		objectives []string
	}{
		{feature.JobShop, 18, []string{"Cmax", "Lmax", "3*Tmax"}},
		{feature.OpenShop, 9, []string{"Cmax", "Lmax", "3*Tmax"}},
		{feature.IdenticalMachines, 7, []string{"Cmax", "sumwT", "sumwU", "sumwC", "sumE+sumT", "Emax"}},
		{feature.UnrelatedMachines, 7, []string{"Lmax", "sumT", "sumwV", "Vmax", "penta"}},
	} {
		shops := rapid.Custom(func(t *rapid.T) *instances.Instance { return sample.Shop(t, c.class, c.operations) })
		for seed := range 40 {
			problem, _ := objective.NewProblem(shops.Example(seed), c.objectives[seed%len(c.objectives)])
			settings := Settings{Method: "babdr", Objective: problem.Objective.String()}
			checkShopProofs(t, problem, valuesOf(solve(t, problem.Instance, settings)), int64(5+seed))
		}
	}
}

// These need restarts, and so nogoods.
func TestOrderingPairsAgreesWithTheTreeOfActiveSchedules(t *testing.T) {
	for seed := 1; seed <= 4; seed++ {
		in := open(t, fmt.Sprintf("jobshop:jobs=8,machines=6,seed=%d", seed))
		want := solve(t, in, Settings{Method: "babdr", Objective: "Cmax"})
		got := solve(t, in, Settings{Method: "bab", Objective: "Cmax", Parameters: shopProofs[1].Parameters})
		if got.Status != Optimal || want.Status != Optimal || !reflect.DeepEqual(valuesOf(got), valuesOf(want)) {
			t.Errorf("seed %d: %v, %s; the tree has %v, %s",
				seed, valuesOf(got), got.Status, valuesOf(want), want.Status)
		}
	}
}

func TestDPNamesAMethodForTheParallelMachinesThatItRefuses(t *testing.T) {
	for source, expression := range map[string]string{
		"identical:jobs=30": "Cmax", "identical:jobs=5": "Cmax,sumC", "unrelated:jobs=5": "Cmax+sumC",
	} {
		problem, _ := objective.NewProblem(open(t, source), expression)
		err := Check(problem, Settings{Method: "dp", Objective: expression})
		if err == nil || !strings.Contains(err.Error(), "auto") {
			t.Errorf("%s, %s: %v", source, expression, err)
		}
	}
}

func TestAShopsProofGoesOnWhereItsStageEnded(t *testing.T) {
	for source, expression := range map[string]string{
		"jobshop:jobs=6,machines=6":   "Cmax",
		"flexible:jobs=4,machines=3":  "Cmax,sumC",
		"unrelated:jobs=7,machines=3": "sumC",

		"testdata/shops/flow-shop-setups.json":    "sumT,sumS",
		"testdata/shops/flexible-everything.json": "sumC",
	} {
		inStagesOf := func(steps int64) *Result {
			result, err := solveOnBy(t, open(t, source), func(run *search.Run) {
				run.Walk(run.Problem.ItemOrder())
				prover := exact.NewShopProver(run)
				for run.HasBudget() && !run.Proved() {
					run.Steps(steps, prover.Prove)
				}
			}, Settings{Objective: expression, Budget: Budget{Iterations: 10_000_000}})
			if err != nil || result.Status != Optimal {
				t.Fatalf("%s in stages of %d steps is not proved: %v", source, steps, err)
			}
			return result
		}
		if got, want := valuesOf(inStagesOf(3)), valuesOf(inStagesOf(1_000_000)); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v; want %v", source, got, want)
		}
	}
}

func TestAShopsProofExplainsItsSteps(t *testing.T) {
	for _, c := range []struct{ method, source, objective, want string }{
		{"bab", "jobshop:jobs=5,machines=4", "sumC", `^\S+ on M\d at \d+ · (bound \d+ .*branch|pruned)`},
		{"bab", "jobshop:jobs=10,machines=10", "Cmax", `^\S+ before \S+ on M\d+.* · (bound \d+ < best|pruned)`},
		{"bab", "testdata/shops/one-machine-setups.json", "sumT", `^\S+ in place \d · (bound \d+ .*branch|pruned)`},
		{"dp", "unrelated:jobs=8", "sumC", `^the set 1 2 costs \d+ on \S+ alone, with \d last$`},
	} {
		settings := Settings{Method: c.method, Objective: c.objective, Parameters: shopProofs[1].Parameters}
		run := started(t, open(t, c.source), settings)
		for step := range int64(4) {
			run.Step()
			await(t, run, func(s *Snapshot) bool { return settled(s) && s.Iterations > step })
		}
		snapshot := run.Snapshot()
		if !regexp.MustCompile(c.want).MatchString(snapshot.LastStep.Text) {
			t.Errorf("%s on %s says %q", c.method, c.source, snapshot.LastStep.Text)
		}
		run.Cancel()
		finish(t, run)
	}
}
