package engine

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
)

func TestSearchesOfParallelMachinesAndStagesAgreeWithEnumeration(t *testing.T) {
	ran := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		class := rapid.SampledFrom([]feature.Set{
			feature.IdenticalMachines, feature.UniformMachines, feature.UnrelatedMachines, feature.HybridFlowShop,
		}).Draw(t, "class")
		in := sample.Shop(t, class, 6)
		in.Release = nil
		problem, err := objective.NewProblem(in, rapid.SampledFrom([]string{"Cmax", "2.5*Cmax"}).Draw(t, "objective"))
		if err != nil {
			t.Fatal(err)
		}
		optimum := sample.Optimum(problem)
		for _, method := range []string{"ejection", "pair-split", "two-way"} {
			settings := Settings{
				Method: method, Objective: problem.Objective.String(), Threads: 1, Budget: Budget{Evaluations: 3000},
				Parameters: map[string]string{"start": "random"},
			}
			if Check(problem, settings) != nil {
				continue
			}
			ran[method]++
			result := solve(t, in, settings)
			checkShopResult(t, result, optimum)
			if method == "ejection" && valuesOf(result)[0][0] != optimum[0][0] {
				t.Fatalf("ejection ends at %v, above %v", valuesOf(result), optimum)
			}
		}
	})
	if len(ran) != 3 && !testing.Short() { // which draws too few
		t.Errorf("only these ran: %v", ran)
	}
}

// The proof by subsets shares nothing with the chains or their bound.
func TestEjectionChainsReachTheOptimaThatSubsetsProve(t *testing.T) {
	for _, scheme := range []string{"identical", "uniform", "unrelated"} {
		for seed := range 8 {
			in := open(t, fmt.Sprintf("%s:jobs=12,machines=%d,seed=%d", scheme, 2+seed/2, seed+1))
			proof := solve(t, in, Settings{Method: "dp", Objective: "Cmax", Threads: 1})
			result := solve(t, in, Settings{
				Method: "ejection", Objective: "Cmax", Seed: 1, Threads: 1, Budget: Budget{Evaluations: 200_000},
			})
			if proof.Status != Optimal || !slices.Equal(valuesOf(result)[0], valuesOf(proof)[0]) {
				t.Errorf("%s: %v against %v, which is %s", in.Name, valuesOf(result), valuesOf(proof), proof.Status)
			}
		}
	}
}

func TestAutoStopsAtTheBoundOnManyParallelJobs(t *testing.T) {
	for _, source := range []string{"identical:jobs=60,machines=13", "uniform:jobs=200,machines=9"} {
		settings := Settings{Objective: "Cmax", Seed: 1, Threads: 1, Budget: Budget{Evaluations: 100_000}}
		if result := solve(t, open(t, source), settings); result.Status != Optimal {
			t.Errorf("%s: %v is not proved; the bound is %v", source, valuesOf(result), result.LowerBound)
		}
	}
}

func TestTwoWayBeatsAnnealingOnAHybridFlowShop(t *testing.T) {
	in := open(t, "hybrid:jobs=40,machines=15,stages=5")
	makespan := func(method string) float64 {
		settings := Settings{
			Method: method, Objective: "Cmax", Seed: 1, Threads: 1, Budget: Budget{Evaluations: 20_000},
		}
		return valuesOf(solve(t, in, settings))[0][0]
	}
	if twoWay, sa := makespan("two-way"), makespan("sa"); twoWay >= sa {
		t.Errorf("two-way ends at %v, and sa at %v", twoWay, sa)
	}
}

// eachExplanation visits the first steps of a run, with the words that a pattern finds in each.
func eachExplanation(t *testing.T, source string, settings Settings, pattern string, visit func([]string, *Snapshot)) {
	settings.Seed, settings.Threads = 1, 1
	settings.Parameters = map[string]string{"start": "random"}
	run := started(t, open(t, source), settings)
	for step := range int64(12) {
		run.Step()
		s := await(t, run, func(s *Snapshot) bool { return settled(s) && s.Iterations > step })
		words := regexp.MustCompile(pattern).FindStringSubmatch(s.LastStep.Text)
		if words == nil {
			t.Fatalf("step %d says %q", step+1, s.LastStep.Text)
		}
		visit(words, s)
	}
	run.Cancel()
	finish(t, run)
}

// loadOf is the end of a machine's last operation, as a text.
func loadOf(s *objective.Schedule, machine int) string {
	end := 0.0
	for o := range s.OnMachine(machine).All() {
		end = o.End
	}
	return fmt.Sprint(end)
}

func TestEjectionMakesTheMovesThatItExplains(t *testing.T) {
	const source = "unrelated:jobs=60,machines=8"
	in := open(t, source)
	settings := Settings{Method: "ejection", Objective: "Cmax"}
	longest := 0
	pattern := `^(\S+) has a load of (\d+), and the target is \d+: (?:move (.*)|no chain)`
	eachExplanation(t, source, settings, pattern, func(words []string, s *Snapshot) {
		if words[3] == "" {
			if load := loadOf(s.Current, slices.Index(in.Machines, words[1])); load != words[2] {
				t.Errorf("after %q the load is %s", s.LastStep.Text, load)
			}
			return
		}
		moves := strings.Split(words[3], ", ")
		longest = max(longest, len(moves))
		for _, move := range moves {
			job, machine, _ := strings.Cut(move, " to ")
			lane := slices.Collect(s.Current.OnMachine(slices.Index(in.Machines, machine)).All())
			if !slices.ContainsFunc(lane, func(o objective.Operation) bool { return in.Jobs[o.Job] == job }) {
				t.Errorf("after %q the machine has %+v", s.LastStep.Text, lane)
			}
		}
	})
	if longest < 2 {
		t.Errorf("the longest chain had %d moves", longest)
	}
}

func TestPairSplitExplainsTheLoadsThatItLeaves(t *testing.T) {
	const source = "uniform:jobs=40,machines=12"
	in := open(t, source)
	settings := Settings{Method: "pair-split", Objective: "Cmax"}
	pattern := `of (\S+) and (\S+) again: their loads are (\d+) and (\d+),`
	eachExplanation(t, source, settings, pattern, func(words []string, s *Snapshot) {
		for i := range 2 {
			if load := loadOf(s.Current, slices.Index(in.Machines, words[1+i])); load != words[3+i] {
				t.Errorf("after %q, %s has %s", s.LastStep.Text, words[1+i], load)
			}
		}
	})
}

func TestTwoWayExplainsTheMakespanThatItShows(t *testing.T) {
	settings := Settings{Method: "two-way", Objective: "Cmax", Budget: Budget{Iterations: 13}}
	pattern := `makespan (?:is (\d+)|(\d+) against \d+, accepted|\d+ against (\d+), rejected)$`
	kinds := map[string]bool{}
	eachExplanation(t, "hybrid:jobs=30,machines=12,stages=4", settings, pattern, func(words []string, s *Snapshot) {
		if shown := s.Current.Values()[0].String(); shown != strings.Join(words[1:], "") {
			t.Errorf("after %q the makespan is %s", s.LastStep.Text, shown)
		}
		kinds[strings.Fields(s.LastStep.Text)[0]] = true
	})
	if len(kinds) != 2 {
		t.Errorf("the steps were only %v", kinds)
	}
}

func TestTheBeamOfTwoWayShowsTheJobsThatItHasPlaced(t *testing.T) {
	const jobs = 61
	settings := Settings{Method: "two-way", Objective: "Cmax", Seed: 1, Threads: 1}
	in := open(t, fmt.Sprintf("hybrid:jobs=%d,machines=10,stages=4", jobs))
	steps := explained(t, in, settings, jobs)
	for step, s := range steps[:jobs-1] {
		placed := map[string]bool{}
		for machine := range in.Machines {
			for o := range s.Current.OnMachine(machine).All() {
				placed[in.Jobs[o.Job]] = true
			}
		}
		words := regexp.MustCompile(`has (\d+) jobs?: job (\S+) joins`).FindStringSubmatch(s.LastStep.Text)
		if words == nil || words[1] != fmt.Sprint(step+1) || len(placed) != step+1 || !placed[words[2]] {
			t.Fatalf("step %d says %q, and shows %v", step+1, s.LastStep.Text, placed)
		}
		if end := [2]string{"front", "back"}[step%2]; !strings.HasSuffix(s.LastStep.Text, "joins its "+end) {
			t.Fatalf("step %d is at the %s, but says %q", step+1, end, s.LastStep.Text)
		}
	}
	if last := steps[jobs-1]; !strings.HasSuffix(last.LastStep.Text, "makespan is "+last.Current.Values()[0].String()) {
		t.Errorf("the pass ends with %q, and shows %v", last.LastStep.Text, last.Current.Values())
	}
}

// On ten stages the bottleneck moves, which annealing on the list is slow to follow.
func TestTheBeamOfTwoWayComesNearTheBoundOnManyJobs(t *testing.T) {
	for seed := range 3 {
		in := open(t, fmt.Sprintf("hybrid:jobs=200,machines=30,stages=10,seed=%d", seed+1))
		result := solve(t, in, Settings{
			Method: "two-way", Objective: "Cmax", Seed: 1, Threads: 1, Budget: Budget{Evaluations: 60_000},
		})
		if makespan := valuesOf(result)[0][0]; makespan > 1.035*result.LowerBound.Float() {
			t.Errorf("%s ends at %v, and the bound is %v", in.Name, makespan, result.LowerBound)
		}
	}
}

func TestAnnealingOnQueuesReachesTheOptimumOfEverySum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Shop(t, sample.Classes[rapid.IntRange(0, 2).Draw(t, "class")].Feature, 5)
		expression := rapid.SampledFrom([]string{"sumT", "sumwF+sumU", "sumE+2*sumwT+sumV"}).Draw(t, "objective")
		problem, err := objective.NewProblem(in, expression)
		if err != nil {
			t.Fatal(err)
		}
		result := solve(t, in, Settings{
			Method: "queue-sa", Objective: expression, Threads: 1, Budget: Budget{Evaluations: 10_000},
			Parameters: map[string]string{"temperature": "10"},
		})
		if optimum := sample.Optimum(problem); len(in.Jobs) > 1 && valuesOf(result)[0][0] != optimum[0][0] {
			t.Fatalf("it ends at %v, and the optimum is %v", valuesOf(result), optimum)
		}
	})
}

func TestASplitOfTwoQueuesExplainsTheValueThatItShows(t *testing.T) {
	const firstCooling = 100 * 5 * 5
	settings := Settings{Method: "queue-sa", Objective: "sumT", Seed: 1, Threads: 1, StopAfter: 2 * firstCooling}
	run := started(t, open(t, "unrelated:jobs=5,machines=2,tf=0.9"), settings)
	run.Explain(firstCooling, firstCooling+300)
	run.Resume()
	finish(t, run)
	last, splits := run.Snapshot(), 0
	for i := range last.Steps() {
		s := last.AtStep(i)
		if rest, ok := strings.CutPrefix(s.LastStep.Text, "share the last 5 jobs of "); ok {
			splits++
			if !strings.Contains(rest, "best way: "+s.Current.Values()[0].String()+" against") {
				t.Errorf("after %q the value is %v", s.LastStep.Text, s.Current.Values())
			}
		}
	}
	if splits == 0 {
		t.Error("no split was explained")
	}
}

func TestAnnealingOnQueuesExplainsTheValueThatItShows(t *testing.T) {
	settings := Settings{Method: "queue-sa", Objective: "sumT"}
	pattern := `: (?:(\d+) against \d+, accepted|\d+ against (\d+), rejected)$|changes nothing`
	moves := 0
	eachExplanation(t, "unrelated:jobs=30,machines=4,tf=0.6", settings, pattern, func(words []string, s *Snapshot) {
		if said := words[1] + words[2]; said != "" {
			moves++
			if shown := s.Current.Values()[0].String(); shown != said {
				t.Errorf("after %q the value is %s", s.LastStep.Text, shown)
			}
		}
	})
	if moves == 0 {
		t.Error("no move was explained")
	}
}
