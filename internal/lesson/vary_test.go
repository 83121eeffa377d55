package lesson

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

func dealt(t *testing.T, l *Lesson, count int) (variants []Variant) {
	t.Helper()
	dealer, err := l.Dealer(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for seed := range uint64(count) {
		v, err := dealer.Deal(t.Context(), "variant", rand.New(rand.NewPCG(seed, 1)))
		if err != nil {
			t.Fatal(err)
		}
		variants = append(variants, v)
	}
	return variants
}

func TestEveryLessonHasVariantsWorthDoing(t *testing.T) {
	lessons, err := All("")
	if err != nil {
		t.Fatal(err)
	}
	for _, l := range lessons {
		t.Run(l.Name, func(t *testing.T) {
			before := fingerprint(l.Instance)
			seen := map[string]bool{before: true}
			for _, v := range dealt(t, l, 3) {
				in := v.Problem.Instance
				if v.Problem.Notation() != l.Problem.Notation() || !slices.Equal(in.Jobs, l.Instance.Jobs) {
					t.Errorf("a variant is %s with the jobs %v", v.Problem.Notation(), in.Jobs)
				}
				if seen[fingerprint(in)] {
					t.Error("an instance was dealt twice")
				}
				seen[fingerprint(in)] = true
				listed, _ := v.Problem.Evaluate(v.Problem.InputOrder())
				if slices.Equal(listed.Values(), v.Optimum.Solutions[0].Values) {
					t.Errorf("the listed order is the best, at %v", listed.Values())
				}
				if v.Optimum.Status != engine.Optimal {
					t.Error("the optimum is not proved")
				}
			}
			if fingerprint(l.Instance) != before {
				t.Error("the lesson's own instance has changed")
			}
		})
	}
}

func TestAVariantForARuleHasNoTies(t *testing.T) {
	l, err := Parse("format: 1\ntitle: t\ntext: t\nobjective: sumwC\nmethod: swpt\ninstance:\n job,p,w\n" +
		" A,2,1\n B,4,2\n C,6,3\n D,8,4\n E,1,6\n F,3,5\n")
	if err != nil {
		t.Fatal(err)
	}
	for _, v := range dealt(t, l, 40) {
		in := v.Problem.Instance
		reversed := v.Problem.InputOrder()
		slices.Reverse(reversed)
		byRatio := func(a, b int) int { return int(in.P[a][0]*in.Weight[b] - in.P[b][0]*in.Weight[a]) }
		slices.SortStableFunc(reversed, byRatio)
		if !slices.Equal(reversed, v.Method.Solutions[0].Order) {
			t.Errorf("the times %v and weights %v have more than one order", in.P, in.Weight)
		}
	}
}

func TestRedrawingKeepsTheClassAndTheConstraints(t *testing.T) {
	sources := []string{"demo", "toolroom", "printer", "laundry", "garage", "docks", "harvest", "moulding", "paintshop"}
	for _, scheme := range []string{"penta", "uniform", "hybrid", "flexible"} {
		sources = append(sources, scheme+":jobs=6", scheme+":jobs=6,families=3,after=0.4")
	}
	for _, source := range sources {
		original, err := instances.Open(source, instances.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		before := fingerprint(original)
		in := redrawn(original, rand.New(rand.NewPCG(1, 2)))
		if err := in.Validate(); err != nil || feature.Of(in) != feature.Of(original) {
			t.Errorf("%s became %v: %v", source, feature.Of(in).Classes(), err)
		}
		if fingerprint(original) != before || fingerprint(in) == before {
			t.Errorf("%s: the copy is the same, or the original has changed", source)
		}
	}
}

func TestAnUrnKeepsTheDecimalPlaces(t *testing.T) {
	numbers := make([]float64, 4)
	urnOf([]float64{0.3, 0.6}, rand.New(rand.NewPCG(1, 2))).fill(numbers)
	slices.Sort(numbers)
	if got := fmt.Sprint(numbers); got != "[0.3 0.4 0.5 0.6]" {
		t.Errorf("it gave %s", got)
	}
}

func TestAVariantForMooreGivesUpAnEarlierJob(t *testing.T) {
	l, err := Find("moore", "")
	if err != nil {
		t.Fatal(err)
	}
	for _, v := range dealt(t, l, 10) {
		run, err := engine.Start(t.Context(), v.Problem.Instance, l.Repeatable())
		if err != nil {
			t.Fatal(err)
		}
		run.Cancel()
		steps, err := run.Replay(t.Context(), 1, 10)
		if err != nil {
			t.Fatal(err)
		}
		forcesAnotherOut := false
		for i := range steps.Steps() {
			words := regexp.MustCompile(`^(\w+) is \S+ late · set aside (\w+)`).FindStringSubmatch(steps.Step(i).Text)
			forcesAnotherOut = forcesAnotherOut || words != nil && words[1] != words[2]
		}
		if !forcesAnotherOut {
			t.Errorf("in %v with due dates %v no job forces out another", v.Problem.Instance.P, v.Problem.Instance.Due)
		}
	}
}
