package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

func TestEveryMethodNamesTheFeaturesThatItSupports(t *testing.T) {
	general := strings.Fields("auto sa tabu descent random pls ig dynasearch " +
		"es pso ga nsga2 aco ba bat ba-pso hes-sa ima him-sa hsa-im")
	for _, m := range catalogue {
		if m.Supports == 0 || slices.Contains(general, m.ID) && m.Supports != feature.Any {
			t.Errorf("%s supports the features %x", m.ID, m.Supports)
		}
	}
}

// Solve itself holds every sequence and value against the plain evaluator.
func TestBoundsAndProofsAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem := sample.Problem(t, 6, 3)
		optimum := sample.Optimum(problem)
		for _, advice := range Advise(problem) {
			method := advice.Method
			if advice.Refusal != nil {
				continue
			}
			result := solve(t, problem.Instance, Settings{
				Method: method.ID, Objective: problem.Objective.String(), Budget: Budget{Evaluations: 300},
			})
			if result.LowerBound != nil && result.LowerBound.Float() > optimum[0][0] {
				t.Fatalf("%s: the bound %s is above the optimum %v", method.ID, result.LowerBound, optimum)
			}
			if result.Status == Optimal && !slices.EqualFunc(valuesOf(result), optimum, slices.Equal) {
				t.Fatalf("%s: %v is called optimal, but %v is", method.ID, valuesOf(result), optimum)
			}
			if result.Evaluations > 300 {
				t.Fatalf("%s took %d evaluations of 300", method.ID, result.Evaluations)
			}
		}
	})
}

func TestEveryMethodOnEveryClassOfProblem(t *testing.T) {
	released := open(t, "penta:jobs=14,machines=2")
	released.Release = open(t, "ali:jobs=14").Due
	classes := map[string]*instances.Instance{
		"one machine": open(t, "penta:jobs=14"), "flow shop": open(t, "demo"), "release dates": released,
	}
	for _, method := range builtIn() {
		t.Run(method.ID, func(t *testing.T) {
			t.Parallel()
			if home, hasHome := homeProblems[method.ID]; hasHome {
				checkMethod(t, home.open(t), Settings{
					Method: method.ID, Objective: home.objective, Seed: 5, Threads: 1, Budget: Budget{Evaluations: 300_000},
				})
				return
			}
			for class, in := range classes {
				for _, expression := range []string{"penta", "Cmax+Emax,sumT", "lex(sumU,sumwC)"} {
					for _, paper := range []bool{false, true} {
						settings := Settings{
							Method:    method.ID,
							Objective: expression,
							Seed:      5,
							Threads:   1,
							Paper:     paper,
							Budget:    Budget{Evaluations: 3000},
						}
						problem, _ := objective.NewProblem(in, expression)
						if m, _ := find(method.ID); !feature.Of(in).Within(m.Supports) {
							continue
						}
						if Check(problem, settings) == nil {
							checkMethod(t, in, settings)
						} else if method.Family != "Exact" {
							t.Errorf("refused on %s", class)
						}
					}
				}
			}
		})
	}
}

func checkMethod(t *testing.T, in *instances.Instance, settings Settings) {
	result := solve(t, in, settings)
	for _, solution := range result.Solutions {
		schedule, err := result.Problem.Evaluate(solution.Order)
		if err != nil || !schedule.Complete() || !slices.Equal(schedule.Values(), solution.Values) {
			t.Errorf("%+v: the solution %v is false", settings, solution)
		}
	}
	if result.Evaluations > settings.Budget.Evaluations {
		t.Errorf("%+v: %d evaluations", settings, result.Evaluations)
	}
	mustBeTheSame(t, solve(t, in, result.Repeat), result)

	run := started(t, in, settings)
	run.Step()
	run.Step()
	if s := await(t, run, settled); s.Iterations > 0 && s.LastStep.Text == "" && s.State != Done {
		t.Errorf("%+v: a step went unexplained", settings)
	}
	run.Cancel()
	if cancelled := finish(t, run); cancelled.Iterations > 2 {
		t.Errorf("%+v: cancelled after 2 steps, it took %d", settings, cancelled.Iterations)
	} else if cancelled.NoRepeat == "" {
		mustBeTheSame(t, solve(t, in, cancelled.Repeat), cancelled)
	}
}

func TestEverySearchStartsFromAGivenSequence(t *testing.T) {
	in := open(t, "ta021")
	good := solve(t, in, Settings{Method: "neh"}).Solutions[0]
	for _, method := range Methods() {
		in, good := in, good
		if method.Family == "Exact" {
			in = open(t, "ali:jobs=20")
			good = solve(t, in, Settings{Method: "mdd"}).Solutions[0]
		}
		if m, _ := find(method.ID); !feature.Of(in).Within(m.Supports) && m.Supports.Has(feature.JobShop) {
			in = open(t, "tj01")
			good = solve(t, in, Settings{Method: "bottleneck"}).Solutions[0]
		}
		home, hasHome := homeProblems[method.ID]
		if hasHome {
			in = home.open(t)
			good = solve(t, in, Settings{Method: "spt", Objective: home.objective}).Solutions[0]
		}
		result, err := Solve(t.Context(), in, Settings{
			Method: method.ID, Objective: home.objective, Sequence: good.Order, Budget: Budget{Evaluations: 1},
		})
		if method.Starts != (err == nil) || method.Endless && !method.Starts ||
			err == nil && !slices.Equal(result.Solutions[0].Order, good.Order) {
			t.Errorf("%s: %v, %v", method.ID, result, err)
		}
	}
}

func TestParametersWorkAtTheEndsOfTheirRanges(t *testing.T) {
	for _, method := range Methods() {
		in := open(t, "demo")
		if method.Family == "Exact" {
			in = open(t, "ali:jobs=12")
		}
		if m, _ := find(method.ID); m.Supports&(feature.OneMachine|feature.FlowShop) == 0 {
			in = open(t, "jobshop:jobs=6,machines=4")
		}
		home, hasHome := homeProblems[method.ID]
		if hasHome {
			in = home.open(t)
		}
		names := map[string]bool{}
		for _, p := range method.Parameters {
			if names[p.Name] || utf8.RuneCountInString(p.Label) > 10 || p.Help == "" {
				t.Errorf("%s: %+v", method.ID, p)
			}
			names[p.Name] = true
			values := append([]string{string(p.Default)}, p.Choices...)
			if p.Choices == nil {
				values = append(values, fmt.Sprint(p.Min), fmt.Sprint(p.Max))
			}
			for _, value := range values {
				var refusal *InputError
				_, err := Solve(t.Context(), in, Settings{
					Method: method.ID, Objective: home.objective,
					Parameters: map[string]string{p.Name: value}, Budget: Budget{Evaluations: 300},
				})
				if err != nil && (!errors.As(err, &refusal) || value == string(p.Default)) {
					t.Errorf("%s with %s=%s: %v", method.ID, p.Name, value, err)
				}
			}
		}
	}
}
