package engine

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// plainRank gives a rule's keys for a task, least first.
func plainRank(rule string, shop *model.Shop, job int, remaining, setup, now int64) []int64 {
	switch rule {
	case "edd":
		return []int64{shop.Due[job]}
	case "mdd":
		return []int64{max(shop.Due[job], now+remaining)}
	case "mwkr":
		return []int64{-remaining}
	}
	return []int64{setup, shop.Due[job]}
}

// plainJobOrder looks at every job at every step.
func plainJobOrder(rule string, problem *model.Problem) []int {
	line := evaluate.NewLine(problem)
	for len(line.Jobs) < line.N {
		jobs := slices.DeleteFunc(line.InputOrder(), func(job int) bool { return !line.MayFollow(job) })
		beginning := func(job int, ready int64) int64 {
			return line.StartAfter(&line.Alternatives[job*line.M], 0, line.Free()[0], ready)
		}
		now := beginning(jobs[0], 0)
		if rule == "sst" && line.Features.Has(feature.Setups) {
			now = slices.Min(convert(jobs, func(job int) int64 { return beginning(job, line.Ready(job)) }))
			jobs = slices.DeleteFunc(jobs, func(job int) bool { return line.Ready(job) > now })
		}
		rank := func(job int) []int64 {
			var setup int64
			for machine := range line.M {
				setup += line.Setup(job, machine)
			}
			return plainRank(rule, line.Shop, job, line.Work[job], setup, now)
		}
		line.Place(slices.MinFunc(jobs, func(a, b int) int { return slices.Compare(rank(a), rank(b)) }))
	}
	return line.Jobs
}

// plainNonDelay looks at every ready operation at every step.
func plainNonDelay(rule string, shop *model.Shop) *evaluate.Partial {
	p := evaluate.NewPartial(shop)
	beginning := func(a model.Alternative) int64 {
		ready := p.JobFree[a.Job]
		for other := range p.N {
			if p.After != nil && slices.Contains(p.After[a.Job], other) {
				ready = max(ready, p.JobFree[other])
			}
		}
		return p.StartAfter(&a, 0, p.MachineFree[a.Machine], ready)
	}
	keys := func(a model.Alternative) []int64 {
		var remaining int64
		for _, o := range p.Route(a.Job) {
			if !p.Placed[o.ID] {
				remaining += o.Least
			}
		}
		now := beginning(a)
		return append([]int64{now, int64(a.Machine)}, plainRank(rule, shop, a.Job, remaining, p.Setup(&a), now)...)
	}
	for !p.Complete() {
		var ready []model.Alternative
		for job := range p.N {
			for o := range p.Ready(job) {
				ready = append(ready, o.Alternatives...)
			}
		}
		next := slices.MinFunc(ready, func(a, b model.Alternative) int { return slices.Compare(keys(a), keys(b)) })
		for _, a := range p.Operations[next.Operation].Alternatives {
			if cmp.Or(p.End(&a)-p.End(&next), a.Time-next.Time) < 0 {
				next = a
			}
		}
		p.Place(&next)
	}
	return p
}

func TestRulesFollowTheirDefinitionsUnderConstraints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			problem := sample.Workshop(t, 25)
			in, whole := problem.Instance, model.Of(problem)
			if !whole.IsConstrained() || !whole.HasDue || whole.HasRoutes() && whole.Leading != nil {
				continue
			}
			for rule := range strings.FieldsSeq("edd mdd mwkr sst") {
				got := solve(t, in, Settings{Method: rule, Objective: problem.Objective.String()}).Solutions[0].Order
				var want []int
				if whole.HasRoutes() {
					want = convert(plainNonDelay(rule, whole.Shop).Order, func(id int) int { return whole.N + id })
				} else {
					want = plainJobOrder(rule, whole)
				}
				schedule, err := problem.Evaluate(want)
				if err != nil || !slices.Equal(got, schedule.Order()) {
					t.Fatalf("%s on %s gives %v; want %v (%v)", rule, problem.Notation(), got, want, err)
				}
			}
		}
	})
}

func TestRulesStartSearchesAndExplainEveryStepUnderConstraints(t *testing.T) {
	workshops := rapid.Custom(func(t *rapid.T) *objective.Problem { return sample.Workshop(t, 12) })
	for seed := range 60 {
		problem := workshops.Example(seed)
		in, expression := problem.Instance, problem.Objective.String()
		for rule := range strings.FieldsSeq("fifo swpt atc atcs sst cr lawler moore") {
			settings := Settings{Method: rule, Objective: expression, Parameters: map[string]string{"schedule": "active"}}
			run := started(t, in, settings)
			for s := await(t, run, settled); s.State != Done; s = await(t, run, settled) {
				if s.Iterations > 0 && s.LastStep.Text == "" {
					t.Fatalf("%s leaves step %d on %s unexplained", rule, s.Iterations, problem.Notation())
				}
				run.Step()
			}
			finish(t, run)
			solve(t, in, Settings{
				Method: "ga", Objective: expression, Budget: Budget{Evaluations: 10},
				Parameters: map[string]string{"start": rule, "seeding": "rules"},
			})
		}
	}
}

func TestLawlerIsOptimalUnderPrecedence(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := sample.Instance(t, 6, 1)
		in.Release = nil
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "arcs"), 1))
		order := random.Perm(len(in.Jobs))
		in.After = make([][]int, len(order))
		for i, job := range order {
			in.After[job] = slices.DeleteFunc(slices.Clone(order[:i]), func(int) bool { return random.IntN(3) > 0 })
		}
		for _, criterion := range []string{"Lmax", "Tmax", "Vmax"} {
			problem, _ := objective.NewProblem(in, criterion)
			for _, method := range []string{"lawler", "auto"} {
				result := solve(t, in, Settings{Method: method, Objective: criterion, Budget: Budget{Evaluations: 3}})
				if want := sample.Optimum(problem); result.Status != Optimal || valuesOf(result)[0][0] != want[0][0] {
					t.Fatalf("%s on %s: %v is %s; want %v", method, problem.Notation(), valuesOf(result), result.Status, want)
				}
			}
		}
	})
}

func fourJobsWithSetups() *instances.Instance {
	jobs := []string{"1", "2", "3", "4"}
	return &instances.Instance{
		Jobs: jobs, Machines: []string{"M"}, P: [][]float64{{13}, {9}, {13}, {10}},
		Due: []float64{12, 37, 21, 22}, Weight: []float64{2, 4, 2, 5},
		Setups: []instances.Setup{{
			Families: jobs, First: []float64{1, 1, 3, 4},
			Times: [][]float64{{0, 4, 1, 3}, {0, 0, 1, 0}, {1, 2, 0, 3}, {4, 3, 1, 0}},
		}},
	}
}

func TestATCSFollowsItsFormulas(t *testing.T) {
	in := fourJobsWithSetups()
	const meanTime, meanSetup = 45.0 / 4, 23.0 / 12
	const makespan = 45 + 0.3*4*meanSetup
	k1 := 6 - 2*(37-12)/makespan
	k2 := (1 - 23/makespan) / (2 * math.Sqrt(meanSetup/meanTime))
	run := started(t, in, Settings{Method: "atcs", Objective: "sumwT"})
	run.Resume()
	order := finish(t, run).Solutions[0].Order
	if got := run.Snapshot().Parameters; math.Abs(got[0].Number-k1)+math.Abs(got[1].Number-k2) > 1e-9 {
		t.Errorf("the parameters are %v; want %g and %g", got, k1, k2)
	}
	now, setups := 0.0, in.Setups[0].First
	for place, job := range order {
		index := func(j int) float64 {
			slack := max(in.Due[j]-in.P[j][0]-now, 0)
			return in.Weight[j] / in.P[j][0] * math.Exp(-slack/(k1*meanTime)) * math.Exp(-setups[j]/(k2*meanSetup))
		}
		if index(job) < slices.Max(convert(order[place:], index)) {
			t.Errorf("place %d of %v does not hold the job of greatest index", place+1, order)
		}
		now += setups[job] + in.P[job][0]
		setups = in.Setups[0].Times[job]
	}
}

func TestARefusalNamesTheConstraints(t *testing.T) {
	in := fourJobsWithSetups()
	in.After = [][]int{nil, {0}, nil, nil}
	_, err := Solve(t.Context(), in, Settings{Method: "lagrange"})
	if err == nil || err.Error() != "lagrange does not support set-up times or precedence: use auto or sa" {
		t.Errorf("got %v", err)
	}
}
