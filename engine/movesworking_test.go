package engine

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

// classroomLine is one machine or a flow shop, with times in quarters.
func classroomLine(seed uint64, jobs int) *instances.Instance {
	random := rand.New(rand.NewPCG(seed, 1))
	in := &instances.Instance{Machines: []string{"M1", "M2", "M3"}[:1+seed%3]}
	for job := range jobs {
		var times []float64
		for range in.Machines {
			times = append(times, float64(1+random.IntN(500))/4)
		}
		in.Jobs = append(in.Jobs, string(rune('A'+job)))
		in.P = append(in.P, times)
		in.Due = append(in.Due, float64(random.IntN(200)))
	}
	return in
}

// A moveReader works a table of moves as a student would, with the plain evaluator.
type moveReader struct {
	t       *testing.T
	problem *objective.Problem
}

func (r moveReader) value(order []string) float64 {
	r.t.Helper()
	var jobs []int
	for _, name := range order {
		jobs = append(jobs, slices.Index(r.problem.Instance.Jobs, name))
	}
	s, err := r.problem.Evaluate(jobs)
	if err != nil {
		r.t.Fatal(err)
	}
	return valueOfSchedule(s)
}

// standing checks an order with its value in a text.
func (r moveReader) standing(before, text string) ([]string, float64) {
	r.t.Helper()
	said := readWords(before+`([A-Z ]+), value (\d+(?:\.\d+)?)`, text)
	if said == nil || r.value(strings.Fields(said[0])) != readNumber(r.t, said[1]) {
		r.t.Fatalf("%q has no true value after %q", text, before)
	}
	return strings.Fields(said[0]), readNumber(r.t, said[1])
}

// apply makes a move as a sentence or a table words it, and gives the jobs that it moves.
func (r moveReader) apply(order []string, text string) (next, moved []string) {
	r.t.Helper()
	next = slices.Clone(order)
	if said := readWords(`^swap (\w)(?:,| and) (\w)`, text); said != nil {
		next[slices.Index(order, said[0])], next[slices.Index(order, said[1])] = said[1], said[0]
		return next, said
	}
	said := readWords(`^(?:move )?(\w) (?:from place \d+ to|to place) (\d+)`, text)
	if said == nil {
		r.t.Fatalf("%q is no move", text)
	}
	next = slices.DeleteFunc(next, func(name string) bool { return name == said[0] })
	return slices.Insert(next, int(readNumber(r.t, said[1]))-1, said[0]), said[:1]
}

// check works each row, and the move of the sentence. It gives the orders that the rows lead to.
func (r moveReader) check(step Step) (orders []string) {
	r.t.Helper()
	table := working.Of(step).Tables[0]
	from, value := r.standing("From ", table.Note)
	for _, row := range table.Rows {
		next, _ := r.apply(from, row.Cells[0].Text)
		order, want := strings.Join(next, " "), r.value(next)
		isTrue := readNumber(r.t, row.Cells[1].Text) == want && readNumber(r.t, row.Cells[2].Text) == want-value
		if !isTrue || row.Cells[len(row.Cells)-1].Text != order {
			r.t.Fatalf("from %v, %+v should give %s and %v", from, row, order, want)
		}
		orders = append(orders, order)
	}
	if said := readWords(`^[^·]+ · Δ (\S+)`, step.Text); said != nil {
		if next, _ := r.apply(from, step.Text); readNumber(r.t, said[0]) != r.value(next)-value {
			r.t.Fatalf("from %v, %q should give %v", from, step.Text, r.value(next))
		}
	}
	return orders
}

// allNeighbours lists the distinct orders that one insertion or one swap makes.
func allNeighbours(order []string) (orders []string) {
	for from, name := range order {
		for to := range order {
			swapped := slices.Clone(order)
			swapped[from], swapped[to] = order[to], name
			inserted := slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, name)
			if from != to {
				orders = append(orders, strings.Join(swapped, " "), strings.Join(inserted, " "))
			}
		}
	}
	slices.Sort(orders)
	return slices.Compact(orders)
}

func namesInOrder(s *objective.Schedule) (names []string) {
	for _, job := range s.Sequence {
		names = append(names, s.Problem.Instance.Jobs[job])
	}
	return names
}

func TestTabuSearchTakesTheBestAllowedOfTheMovesThatItLists(t *testing.T) {
	seen := map[string]bool{}
	for seed := range uint64(18) {
		settings := Settings{Method: "tabu", Objective: "sumT", Seed: seed, Parameters: map[string]string{
			"start": "random", "tenure": []string{"auto", "6"}[seed%2],
		}}
		isSampled := seed >= 14
		if isSampled {
			settings.Parameters["candidates"] = "9"
		}
		stepsLeft, record := map[string]float64{}, math.Inf(1)
		for _, s := range explained(t, classroomLine(seed, 5+int(seed%4)), settings, 15) {
			r, text, tables := moveReader{t: t, problem: s.Problem}, s.LastStep.Text, working.Of(s.LastStep).Tables
			from, value := r.standing("From ", tables[0].Note)
			record = min(record, value)
			orders := r.check(s.LastStep)
			isWhole := slices.Equal(slices.Sorted(slices.Values(orders)), allNeighbours(from))
			count := readWords(`of (all )?(\d+) (random )?moves`, text)
			if isWhole == isSampled || (count[2] != "") != isSampled || int(readNumber(t, count[1])) != len(orders) {
				t.Fatalf("%q weighs %v", text, orders)
			}
			least, taken := math.Inf(1), from
			for _, row := range tables[0].Rows {
				next, moved := r.apply(from, row.Cells[0].Text)
				left := max(stepsLeft[moved[0]], stepsLeft[moved[len(moved)-1]])
				isAllowed := left == 0 || r.value(next) < record
				said := readWords(`^(?:for (\d+) steps?(, but aspires)?)?$`, row.Cells[3].Text)
				isTrue := readNumber(t, "0"+said[0]) == left && (said[1] != "") == (left > 0 && isAllowed)
				if !isTrue || isAllowed == (row.Mark == working.RuledOut) {
					t.Fatalf("%+v, with the list %v and the best %v", row, stepsLeft, record)
				}
				if isAllowed {
					least = min(least, r.value(next))
				}
				if row.Mark == working.Chosen {
					taken = next
				}
			}
			isStuck := strings.Contains(text, "nothing moves")
			if !slices.Equal(taken, namesInOrder(s.Current)) || isStuck != math.IsInf(least, 1) ||
				!isStuck && r.value(taken) != least {
				t.Fatalf("%q leads to %v, and the least allowed is %v", text, namesInOrder(s.Current), least)
			}
			clear(stepsLeft)
			for _, row := range tables[1].Rows {
				for _, name := range strings.Fields(row.Cells[0].Text) {
					stepsLeft[name] = readNumber(t, row.Cells[1].Text)
				}
			}
			seen["a step where all is tabu"] = seen["a step where all is tabu"] || isStuck
			seen["aspiration"] = seen["aspiration"] || strings.Contains(text, "it is tabu, but beats")
		}
	}
	for what, isSeen := range seen {
		if !isSeen {
			t.Errorf("no run had %s", what)
		}
	}
}

func TestDescentListsAWholeNeighbourhoodAtALocalOptimum(t *testing.T) {
	optima := 0
	for seed := range uint64(6) {
		settings := Settings{Method: "descent", Objective: "sumT", Seed: seed}
		for _, s := range explained(t, classroomLine(seed, 5), settings, 120) {
			r, text := moveReader{t: t, problem: s.Problem}, s.LastStep.Text
			orders := r.check(s.LastStep)
			want, value := r.standing("From ", working.Of(s.LastStep).Tables[0].Note)
			last := strings.Fields(orders[len(orders)-1])
			if isGain := r.value(last) < value; isGain != strings.Contains(text, "accepted") {
				t.Fatalf("%q from %v", text, want)
			} else if isGain {
				want = last
			}
			if strings.Contains(text, "local optimum") {
				optima++
				optimum, _ := r.standing("pass of 22 moves .* local optimum, ", text)
				isBetter := func(order string) bool { return r.value(strings.Fields(order)) < value }
				slices.Sort(orders)
				if !slices.Equal(orders, allNeighbours(optimum)) || slices.ContainsFunc(orders, isBetter) {
					t.Fatalf("%q after %v", text, orders)
				}
				want, _ = r.standing("random order, ", text)
			}
			if !slices.Equal(namesInOrder(s.Current), want) {
				t.Fatalf("%q leads to %v", text, namesInOrder(s.Current))
			}
		}
	}
	if optima == 0 {
		t.Error("no descent ended")
	}
}

func TestAnnealingAcceptsALossIfItsDrawIsBelowP(t *testing.T) {
	verdicts := map[bool]int{}
	for seed := range uint64(6) {
		settings := Settings{Method: "sa", Objective: "sumT", Seed: seed}
		for _, s := range explained(t, classroomLine(seed, 6), settings, 60) {
			r, text, table := moveReader{t: t, problem: s.Problem}, s.LastStep.Text, working.Of(s.LastStep).Tables[0]
			orders, cells := r.check(s.LastStep), table.Rows[0].Cells
			delta, temperature := readNumber(t, cells[2].Text), readNumber(t, cells[3].Text)
			p := readNumber(t, cells[4].Text)
			isAccepted := strings.HasSuffix(text, "accepted")
			if math.Abs(p-min(1, math.Exp(-delta/temperature))) > 0.003 ||
				isAccepted != (strings.Join(namesInOrder(s.Current), " ") == orders[0]) {
				t.Fatalf("%q leads to %v", text, namesInOrder(s.Current))
			}
			draw := 0.5 // any would do, where none is drawn
			if cells[5].Text != "none" {
				draw = readNumber(t, cells[5].Text)
				verdicts[isAccepted]++
			}
			if draw != p && isAccepted != (draw < p) {
				t.Fatalf("%q beside %+v", text, cells)
			}
		}
	}
	if len(verdicts) != 2 {
		t.Errorf("the draws gave only %v", verdicts)
	}
}

func TestMovesHaveTheValueThatTheyLeadToInEveryShop(t *testing.T) {
	sources := []string{
		"jobshop:jobs=3,machines=3", "openshop:jobs=3,machines=3", "unrelated:jobs=5,machines=3",
		"printer", "paintshop", "taillard:jobs=6,machines=2,families=2,after=0.3",
	}
	for _, source := range sources {
		for _, expression := range []string{"sumC", "lex(Cmax,sumC)"} {
			for _, s := range explained(t, open(t, source), Settings{Method: "tabu", Objective: expression}, 8) {
				var values []string
				for _, value := range s.Current.Values() {
					values = append(values, value.String())
				}
				for _, row := range working.Of(s.LastStep).Tables[0].Rows {
					if row.Mark == working.Chosen && row.Cells[1].Text != strings.Join(values, ", ") {
						t.Fatalf("%s: %+v leads to %v", source, row, values)
					}
				}
			}
		}
	}
}
