package lesson

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/internal/rearrange"
)

func scheduleOf(t *testing.T, l *Lesson, who string) *objective.Schedule {
	t.Helper()
	w := worker{lesson: l, solved: map[string]outcome{}}
	o := w.outcomeOf(t.Context(), who)
	if w.err != nil {
		t.Fatal(w.err)
	}
	return o.schedule
}

func valueOf(s *objective.Schedule) float64 { return s.Values()[0].Float() }

// These lessons' sentences rest on which method wins. "watched" is the lesson's own run.
func TestTheLessonsRankTheirMethodsTruly(t *testing.T) {
	const cold = "sa start=fifo move=adjacent start-temperature=0.01 end-temperature=0.01"
	for name, ranking := range map[string]string{
		"spt":               "optimum = watched < input",
		"edd":               "optimum = watched < spt",
		"moore":             "optimum = watched < edd",
		"release-dates":     "optimum = watched < edd < fifo",
		"setups":            "optimum < watched",
		"parallel":          "optimum = watched < fifo = input",
		"anomalies":         "optimum < watched < fifo if faster = fifo if wider = fifo if freer",
		"johnson":           "optimum = watched < input",
		"neh":               "optimum < watched < input",
		"no-wait":           "optimum if waiting = johnson if waiting < optimum < johnson",
		"bounds":            "cem = watched",
		"dp":                "cem = watched < edd < swpt",
		"local-optima":      "optimum < watched < input",
		"tabu":              "optimum = watched < descent start=fifo move=adjacent restarts=no = input",
		"temperature":       "watched < " + cold,
		"populations":       "watched = pso < random",
		"non-delay":         "optimum = watched < spt",
		"disjunctive-graph": "optimum = watched < spt",
		"bottleneck":        "optimum = watched < spt",
		"critical-blocks":   "optimum = watched < spt",
	} {
		l, _ := worked(t, name)
		watched := l.Settings.Method
		for parameter, value := range l.Settings.Parameters {
			watched += " " + parameter + "=" + value
		}
		below := math.Inf(-1)
		for equals := range strings.SplitSeq(strings.ReplaceAll(ranking, "watched", watched), " < ") {
			var values []float64
			for who := range strings.SplitSeq(equals, " = ") {
				values = append(values, valueOf(scheduleOf(t, l, who)))
			}
			if slices.Min(values) != slices.Max(values) || values[0] <= below {
				t.Errorf("%s: %s gave %v, after %v", name, equals, values, below)
			}
			below = values[0]
		}
	}
}

func TestTheSteppedLessonsFitAProjector(t *testing.T) {
	for _, name := range strings.Fields("spt edd moore johnson neh bounds dp local-optima tabu bottleneck") {
		if l, _ := worked(t, name); len(l.Instance.Jobs) > 5 {
			t.Errorf("%s has %d jobs", name, len(l.Instance.Jobs))
		}
	}
}

func TestTheBestDockWaitsWhileAShipIsThere(t *testing.T) {
	l, w := worked(t, "release-dates")
	if first := w.Goal.Answer.OnMachine(0).At(0); first.Start <= slices.Min(l.Instance.Release) {
		t.Errorf("it begins with %+v", first)
	}
	if late := valueOf(w.Goal.Answer); late > 0 {
		t.Errorf("a ship is late by %v", late)
	}
}

func TestLPTEndsLevelInOneLessonAndMeetsItsBoundInTheNext(t *testing.T) {
	_, level := worked(t, "parallel")
	if work := (fact{what: "work"}).number(outcome{schedule: level.Start}); work != "36" || valueOf(level.Goal.Answer) != 12 {
		t.Errorf("%s of work ends at %v", work, valueOf(level.Goal.Answer))
	}
	if _, worst := worked(t, "lpt"); 9*valueOf(worst.Start) != 11*valueOf(worst.Goal.Answer) {
		t.Errorf("%v against %v", valueOf(worst.Start), valueOf(worst.Goal.Answer))
	}
}

// listSchedule follows the lesson's words, for whole times. It gives when each job ends.
func listSchedule(p *objective.Problem) []float64 {
	in := p.Instance
	ends := slices.Repeat([]float64{math.Inf(1)}, len(in.Jobs))
	readyAt := func(job int) (time float64) {
		for _, other := range in.After[job] {
			time = max(time, ends[other])
		}
		return time
	}
	free, left := make([]float64, len(in.Machines)), p.InputOrder()
	for now := 0.0; len(left) > 0; now++ {
		for machine := range free {
			slices.SortFunc(left, func(a, b int) int { return cmp.Or(cmp.Compare(readyAt(a), readyAt(b)), a-b) })
			if len(left) > 0 && free[machine] <= now && readyAt(left[0]) <= now {
				free[machine] = now + in.Operations[left[0]][0][0].Time
				ends[left[0]], left = free[machine], left[1:]
			}
		}
	}
	return ends
}

func TestTheAnomaliesAreThoseOfTheListSchedule(t *testing.T) {
	_, w := worked(t, "anomalies")
	for _, change := range append(w.WhatIfs, WhatIf{Schedule: w.Start}) {
		for job, end := range listSchedule(change.Schedule.Problem) {
			if got := change.Schedule.Measures(job).Completion; got != end {
				t.Errorf("%s: job %d ends at %v, and by the text at %v", change.Change, job, got, end)
			}
		}
	}
}

// everySchedule yields the semi-active schedules of a job shop, some of them several times.
func everySchedule(p *objective.Problem, placed []objective.Operation, visit func(*objective.Schedule)) {
	next := make([]int, len(p.Instance.Jobs))
	for _, o := range placed {
		next[o.Job]++
	}
	whole := true
	for job, route := range p.Instance.Operations {
		if step := next[job]; step < len(route) {
			whole = false
			o := objective.Operation{Job: job, Step: step, Machine: route[step][0].Machine}
			everySchedule(p, append(placed, o), visit)
		}
	}
	if whole {
		s, _ := p.Arrange(placed)
		visit(s)
	}
}

// kindByDefinition tries every move to the left, and looks at every whole time.
func kindByDefinition(s *objective.Schedule) Kind {
	kind := NonDelay
	for _, o := range s.Operations() {
		queue := s.OnMachine(o.Machine)
		for place := range rearrange.Place(queue, o) {
			if moved, err := rearrange.ToPlace(s, o, o.Machine, place); err == nil && delaysNothing(moved, s) {
				return SemiActive
			}
		}
		for now := readyAt(s, o); now < o.Start; now++ {
			runs := func(other objective.Operation) bool { return other.Start <= now && now < other.End }
			if !slices.ContainsFunc(slices.Collect(queue.All()), runs) {
				kind = Active
			}
		}
	}
	return kind
}

func delaysNothing(moved, before *objective.Schedule) bool {
	return !slices.ContainsFunc(moved.Operations(), func(o objective.Operation) bool {
		return o.Start > before.OfJob(o.Job).At(o.Step).Start
	})
}

func TestAnActiveScheduleIsOptimalAndNoNonDelayOneIs(t *testing.T) {
	l, w := worked(t, "non-delay")
	best := []float64{SemiActive: math.Inf(1), Active: math.Inf(1), NonDelay: math.Inf(1)}
	everySchedule(l.Problem, nil, func(s *objective.Schedule) {
		kind, _ := KindOf(s)
		if want := kindByDefinition(s); kind != want {
			t.Fatalf("%v is %s, and not %s", s.Operations(), want, kind)
		}
		best[kind] = min(best[kind], s.Makespan())
	})
	least := valueOf(w.Goal.Answer)
	if slices.Min(best) != least || best[Active] != least || best[NonDelay] <= least {
		t.Errorf("the best of each kind are %v, and the optimum is %v", best, least)
	}
	if kind, _ := KindOf(w.Start); kind != NonDelay {
		t.Errorf("it starts from a schedule that is %s", kind)
	}
}

func TestTheMiddleOfTheLongestBlockGainsNothing(t *testing.T) {
	l, w := worked(t, "critical-blocks")
	slack := analysis.New(w.Start)
	for machine := range l.Instance.Machines {
		queue := slices.Collect(w.Start.OnMachine(machine).All())
		if slices.ContainsFunc(queue, func(o objective.Operation) bool { return !slack.Critical(o.Job, o.Step) }) {
			continue
		}
		swapped, err := rearrange.ToPlace(w.Start, queue[1], machine, 2)
		if err != nil || len(queue) != 4 || swapped.Makespan() < w.Start.Makespan() {
			t.Errorf("the swap on %s gives %v, %v", l.Instance.Machines[machine], swapped, err)
		}
		return
	}
	t.Error("no machine is one block")
}

// swapsOf gives the schedules that one swap of neighbours leads to.
func swapsOf(s *objective.Schedule) (swapped []*objective.Schedule) {
	for i := range len(s.Sequence) - 1 {
		order := slices.Clone(s.Sequence)
		order[i], order[i+1] = order[i+1], order[i]
		next, _ := s.Problem.Evaluate(order)
		swapped = append(swapped, next)
	}
	return swapped
}

func TestNoWayDownhillSolvesALessonOnLocalOptima(t *testing.T) {
	for _, name := range []string{"local-optima", "tabu"} {
		_, w := worked(t, name)
		for reached := []*objective.Schedule{w.Start}; len(reached) > 0; reached = reached[1:] {
			if w.Goal.MetBy(reached[0]) {
				t.Errorf("%s: swaps that help lead to %v", name, reached[0].Sequence)
			}
			for _, next := range swapsOf(reached[0]) {
				if valueOf(next) < valueOf(reached[0]) {
					reached = append(reached, next)
				}
			}
		}
	}
}
