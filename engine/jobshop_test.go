package engine

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/pareto"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// These tests put a job shop under the search, as a new class of shop is added: with a feature and a decoder.

const (
	unknownFeature feature.Set = 1 << 31
	steps                      = 3 // operations a job
)

// asFlowShop has each job's times step by step. Read as a flow shop, it has worse optima than along the routes.
var (
	asFlowShop = &instances.Instance{
		Name:     "job shop",
		Jobs:     []string{"A", "B", "C"},
		Machines: []string{"1", "2", "3"},
		P:        [][]float64{{9, 2, 6}, {7, 3, 4}, {8, 5, 1}},
		Due:      []float64{40, 32, 29},
	}
	routes = [][steps]int{{0, 1, 2}, {1, 0, 2}, {2, 0, 1}}
)

// jobShop is a decoder with no fast path. A job has an item for each step, and the k-th to come is its k-th step.
type jobShop struct{ costs *evaluate.Costs }

func (jobShop) Encoding() evaluate.Encoding {
	items := steps * len(routes)
	return evaluate.Encoding{
		Items: items, ItemOperations: 1, MoveOperations: items, Reach: items, AnnealingReach: items,
	}
}

func (jobShop) Job(item int) int { return item / steps }

func (jobShop) Name(item int, jobs []string) string { return "a step of " + jobs[item/steps] }

func (jobShop) NewEvaluator(costs *evaluate.Costs) evaluate.Evaluator { return jobShop{costs: costs} }

func (d jobShop) Evaluate(items []int) (v model.Vector) {
	var done [3]int
	var jobFree, machineFree [3]int64
	for _, item := range items {
		job := d.Job(item)
		machine := routes[job][done[job]]
		end := max(jobFree[job], machineFree[machine]) + int64(asFlowShop.P[job][done[job]])
		jobFree[job] = end
		machineFree[machine] = end
		done[job]++
	}
	extremes := evaluate.NoJobs
	for job, end := range jobFree {
		extremes = extremes.With(end-int64(asFlowShop.Due[job]), 0)
		for k, rates := range d.costs.Rates {
			if rates != nil {
				v[k] += rates[job].Cost(end, 0)
			}
		}
	}
	d.costs.AddMaxima(&v, slices.Max(jobFree[:]), extremes)
	return v
}

func jobShopModel(t *testing.T, expression string, features feature.Set) *model.Problem {
	problem, err := objective.NewProblem(asFlowShop, expression)
	if err != nil {
		t.Fatal(err)
	}
	whole := model.Of(problem)
	whole.Features = features
	return whole
}

// jobShopProblem has no times in its model, so whatever reads them behind the decoder's back fails.
func jobShopProblem(t *testing.T, expression string, features feature.Set) *search.Problem {
	whole := jobShopModel(t, expression, features)
	whole.M = 0
	whole.P = nil
	whole.Work = nil
	return search.NewProblem(whole, jobShop{})
}

// jobShopOptimum gives the best vector, or the sorted front, of every way to interleave the jobs' steps.
func jobShopOptimum(problem *search.Problem) (front []model.Vector) {
	var all []model.Vector
	evaluator := problem.NewEvaluator()
	var extend func(items []int)
	extend = func(items []int) {
		if len(items) == problem.Items {
			all = append(all, evaluator.Evaluate(items))
		}
		for item := range problem.Items {
			if !slices.Contains(items, item) && (item%steps == 0 || slices.Contains(items, item-1)) {
				extend(append(items, item))
			}
		}
	}
	extend(nil)
	slices.SortFunc(all, func(a, b model.Vector) int { return slices.Compare(a[:], b[:]) })
	front = all[:1:1]
	for _, v := range all {
		if problem.Kind == model.Front && v[1] < front[len(front)-1][1] {
			front = append(front, v)
		}
	}
	return front
}

// The unknown feature stands for a class of its own, or for a constraint on a class that methods know.
var unknownProblems = []feature.Set{
	unknownFeature, feature.OneMachine | unknownFeature, feature.FlowShop | unknownFeature,
}

// generalMethods are those that claim to know only the items.
func generalMethods() (ids []string) {
	for _, m := range catalogue {
		if m.Supports == feature.Any && !m.External {
			ids = append(ids, m.ID)
		}
	}
	return ids
}

func TestGeneralMethodsSolveAJobShop(t *testing.T) {
	for _, expression := range []string{"Cmax", "sumC", "Lmax", "sumE,sumC", "lex(Cmax,sumE)"} {
		want := jobShopOptimum(jobShopProblem(t, expression, unknownFeature))
		if strings.HasPrefix(expression, "sumE,") && len(want) < 3 {
			t.Fatalf("the front %v is too small to tell", want)
		}
		for _, features := range unknownProblems {
			for _, method := range generalMethods() {
				t.Run(fmt.Sprint(method, "/", expression, "/", features), func(t *testing.T) {
					settings := Settings{
						Method: method, Seed: 1, Threads: 1, Paper: true, Budget: Budget{Evaluations: 20_000},
					}
					if method == "auto" {
						settings.Threads = 2
					}
					checkJobShopRun(t, jobShopProblem(t, expression, features), settings, want)
				})
			}
		}
	}
}

func checkJobShopRun(t *testing.T, problem *search.Problem, settings Settings, want []model.Vector) {
	plan, err := planSearch(problem, asFlowShop.Jobs, settings)
	if err != nil || plan.AsPublished {
		t.Fatalf("refused (%v), or run as in a paper on another class (%v)", err, plan.AsPublished)
	}
	frame := search.NewDriver(plan, search.NewControl()).Execute()
	if frame.Failure != nil {
		t.Fatal(frame.Failure)
	}
	members := frame.Front
	if members == nil {
		members = []pareto.Member[[]int]{{Vector: frame.Best.Vector, Item: frame.Best.Sequence}}
	}
	var got []model.Vector
	for _, m := range members {
		whole := slices.Equal(slices.Sorted(slices.Values(m.Item)), problem.ItemOrder())
		if !whole || problem.NewEvaluator().Evaluate(m.Item) != m.Vector {
			t.Errorf("%v is no schedule of value %v", m.Item, m.Vector)
		}
		got = append(got, m.Vector)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v; want %v", got, want)
	}
	if frame.Proved || frame.Bound[0] > want[0][0] {
		t.Errorf("nothing can prove this, yet proved is %v and the bound %v", frame.Proved, frame.Bound)
	}
}

func TestSpecialMethodsRefuseAJobShop(t *testing.T) {
	refused := []Settings{
		{Method: "sa", Parameters: map[string]string{"start": "spt"}},
		{Method: "sa", Parameters: map[string]string{"start": "johnson"}},
		{Method: "ga", Parameters: map[string]string{"seeding": "rules"}},
	}
	for _, method := range builtIn() {
		if !slices.Contains(generalMethods(), method.ID) {
			refused = append(refused, Settings{Method: method.ID})
		}
	}
	for _, features := range unknownProblems {
		for _, settings := range refused {
			_, err := planSearch(jobShopProblem(t, "sumT", features), asFlowShop.Jobs, settings)
			if err == nil ||
				!strings.Contains(err.Error(), "does not support this kind of shop or its constraints: use ") {
				t.Errorf("%+v with features %x: %v", settings, features, err)
			}
		}
	}
}

func TestTheRootBoundHoldsInAJobShop(t *testing.T) {
	for _, expression := range []string{"Cmax", "sumC", "Lmax", "2*Lmax+Cmax"} {
		optimum := jobShopOptimum(jobShopProblem(t, expression, unknownFeature))[0][0]
		if wrong := bound.Root(jobShopModel(t, expression, feature.FlowShop))[0]; wrong <= optimum {
			t.Fatalf("%s: the flow shop's bound %d does not pass the optimum %d, so it tells nothing",
				expression, wrong, optimum)
		}
		for _, features := range unknownProblems {
			if root := bound.Root(jobShopModel(t, expression, features))[0]; root > optimum {
				t.Errorf("%s: the bound %d is above the optimum %d", expression, root, optimum)
			}
		}
	}
}

func TestAJobShopIsExplainedByItsDecodersNames(t *testing.T) {
	settings := Settings{Method: "tabu", Budget: Budget{Iterations: 5}}
	plan, err := planSearch(jobShopProblem(t, "Cmax", unknownFeature), asFlowShop.Jobs, settings)
	if err != nil {
		t.Fatal(err)
	}
	plan.Watched = true
	control := search.NewControl()
	for range settings.Budget.Iterations {
		control.Step()
	}
	frame := search.NewDriver(plan, control).Execute()
	shown := frame.LastStep.Jobs
	if len(shown) == 0 || !strings.Contains(frame.LastStep.Text, "a step of "+asFlowShop.Jobs[shown[0]]) {
		t.Errorf("the last step is %+v", frame.LastStep)
	}
	for _, row := range frame.Inside.Rows {
		shown = append(shown, row.Jobs...)
	}
	if len(frame.Inside.Rows) == 0 || slices.Max(shown) >= len(asFlowShop.Jobs) {
		t.Errorf("the screen would be given the jobs %v", shown)
	}
}

// oneItem is a decoder that can express only one of the schedules.
type oneItem struct{ jobShop }

func (oneItem) Encoding() evaluate.Encoding { return evaluate.Encoding{Items: 1, ItemOperations: 1} }

func TestASingleItemProvesNothingInAnUnknownShop(t *testing.T) {
	problem := search.NewProblem(jobShopModel(t, "Cmax", unknownFeature), oneItem{})
	plan, err := planSearch(problem, asFlowShop.Jobs, Settings{Method: "sa"})
	if err != nil {
		t.Fatal(err)
	}
	frame := search.NewDriver(plan, search.NewControl()).Execute()
	if frame.Failure != nil || frame.Proved {
		t.Errorf("the failure is %v, and proved is %v", frame.Failure, frame.Proved)
	}
}

func TestNotationIsLeftOutForAnUnknownFeature(t *testing.T) {
	problem, err := objective.NewProblem(asFlowShop, "Cmax")
	if err != nil {
		t.Fatal(err)
	}
	model.Of(problem).Features |= unknownFeature
	if got := problem.Notation(); got != "Cmax" {
		t.Errorf("got %s", got)
	}
}
