package engine

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

func fiveJobs(machines string, times ...[]float64) *instances.Instance {
	return &instances.Instance{Jobs: strings.Fields("A B C D E"), Machines: strings.Fields(machines), P: times}
}

// mustRead compares each step's sentence, and the jobs on its chart.
func mustRead(t *testing.T, steps []*writtenStep, want ...string) {
	t.Helper()
	got := convert(steps, func(s *writtenStep) string {
		names := convert(s.Current.Sequence, func(job int) string { return s.in.Jobs[job] })
		return fmt.Sprintf("%s [%s]", s.LastStep.Text, strings.Join(names, ""))
	})
	if !slices.Equal(got, want) {
		t.Errorf("the steps are\n%s", strings.Join(got, "\n"))
	}
}

// This is Pinedo's example, in "Scheduling: theory, algorithms, and systems", with A half a unit longer.
func TestMooreByHand(t *testing.T) {
	in := fiveJobs("M", []float64{7.5}, []float64{8}, []float64{4}, []float64{6}, []float64{6})
	in.Due = []float64{9, 17, 18, 19, 21}
	mustRead(t, writtenSteps(t, posed(t, in, "sumU"), "moore"),
		"A is on time · ends at 7.5, due 9 [A]",
		"B is on time · ends at 15.5, due 17 [AB]",
		"C is 1.5 late · set aside B, the longest at 8 [AC]",
		"D is on time · ends at 17.5, due 19 [ACD]",
		"E is 2.5 late · set aside A, the longest at 7.5 [CDE]",
		"the jobs set aside go last: A B · 2 of 5 late [CDEAB]")
}

func TestJohnsonByHand(t *testing.T) {
	in := fiveJobs("Print Bind",
		[]float64{100.5, 2}, []float64{7, 5}, []float64{2, 6}, []float64{8, 7}, []float64{4, 8})
	mustRead(t, writtenSteps(t, posed(t, in, "Cmax"), "johnson"),
		"C goes early, in place 1 · shortest time, 2 on Print · tie: to Print [C]",
		"A goes late, in place 5 · shortest time, 2 on Bind [C]",
		"E goes early, in place 2 · shortest time, 4 on Print [CE]",
		"B goes late, in place 4 · shortest time, 5 on Bind [CE]",
		"D goes late, in place 3 · shortest time, 7 on Bind [CEDBA]")
}

// eachPlainOrder visits the steps of a rule on problems with one job order and no constraints.
func eachPlainOrder(t *testing.T, rule string, check func(steps []*writtenStep)) {
	checked := 0
	eachWrittenProblem(60, func(problem *objective.Problem) {
		if shop := model.Of(problem).Shop; shop.HasRoutes() || shop.IsConstrained() {
			return
		}
		if steps := writtenSteps(t, problem, rule); steps != nil {
			check(steps)
			checked++
		}
	})
	if checked < 10 {
		t.Errorf("%s ran on only %d problems", rule, checked)
	}
}

func jobsOfRows(rows []writtenRow) []int { return convert(rows, writtenRow.job) }

func TestMooreWritesTrueNumbers(t *testing.T) {
	eachPlainOrder(t, "moore", func(steps []*writtenStep) {
		var aside []int
		for i, s := range steps {
			table, end := s.tables[0], 0.0
			isPlain := len(s.in.Machines) == 1 && !slices.ContainsFunc(s.in.Release, func(r float64) bool { return r > 0 })
			s.require(isPlain == !strings.Contains(table.Note, "Times"), "a warning where the chart differs")
			for _, r := range table.rows {
				end += s.work(r.job())
				r.is("p", s.work(r.job()))
				r.is("d", s.in.Due[r.job()])
				r.is("end", end)
				if isPlain {
					r.is("end", s.evaluate(jobsOfRows(table.rows)...).Measures(r.job()).Completion)
				}
				if end > r.number("d") || r.cells["late by"] != "" {
					r.is("late by", end-r.number("d"))
				}
			}
			isRuledOut := func(r writtenRow) bool { return r.mark == working.RuledOut }
			kept := slices.DeleteFunc(slices.Clone(table.rows), isRuledOut)
			s.require(slices.Equal(jobsOfRows(kept), s.Current.Sequence), "the jobs that are kept on the chart")
			added := table.rows[len(table.rows)-1]
			switch {
			case i == len(s.in.Jobs):
				s.says("%d of %d late", len(aside), len(s.in.Jobs))
				s.require(!isPlain || s.Current.Criterion("sumU").Float() == float64(len(aside)), "so many late jobs")
			case added.cells["late by"] == "":
				s.says("%s is on time · ends at %v, due %v", added.cells["job"], end, added.number("d"))
			default:
				longest := table.rows[slices.IndexFunc(table.rows, isRuledOut)]
				longest.is("p", slices.Max(table.column("p")))
				s.says("%s is %s late · set aside job %s, the longest at %s",
					added.cells["job"], added.cells["late by"], longest.cells["job"], longest.cells["p"])
				aside = append(aside, longest.job())
				s.require(slices.Equal(jobsOfRows(s.tables[1].rows), aside), "the jobs set aside")
				s.require(s.tables[1].rows[len(aside)-1].cells["forced by"] == added.cells["job"], "who forced it")
			}
		}
		last := steps[len(steps)-1]
		last.require(last.Current.Complete(), "every job at the end")
	})
}

func sumOfTimes(times []float64) (total float64) {
	for _, time := range times {
		total += time
	}
	return total
}

// checkTwoStages gives the headings of the first k machines and of the last k.
func checkTwoStages(table writtenTable, k int) (first, second string) {
	first, second = table.Columns[1].Heading, table.Columns[2].Heading
	for _, r := range table.rows {
		times := r.step.in.P[r.job()]
		r.is(first, sumOfTimes(times[:k]))
		r.is(second, sumOfTimes(times[len(times)-k:]))
	}
	return first, second
}

// checkEnds compares the places that are filled with the final order, and with the chart.
func checkEnds(s *writtenStep, final []int) (front, back []int) {
	r := s.tables[1].rows[0]
	front, back = s.jobs(r.cells["front"]), s.jobs(r.cells["back"])
	r.is("free", float64(len(final)-int(s.LastStep.Number)))
	s.require(slices.Equal(front, final[:len(front)]) && slices.Equal(back, final[len(final)-len(back):]), "final places")
	s.require(slices.Equal(s.Current.Sequence, front) || r.number("free") == 0, "only the front on the chart")
	s.says("in place %d", slices.Index(final, s.tables[0].chosen.job())+1)
	return front, back
}

func TestJohnsonWritesTrueNumbers(t *testing.T) {
	eachPlainOrder(t, "johnson", func(steps []*writtenStep) {
		final := steps[len(steps)-1].Current.Sequence
		for i, s := range steps {
			table := s.tables[0]
			first, second := checkTwoStages(table, len(s.in.Machines)-1)
			s.require(len(table.rows) == len(final)-i, "the jobs left")
			chosen, ties := table.chosen, 0
			front, back := checkEnds(s, final)
			goesFirst := slices.Contains(front, chosen.job())
			for _, r := range table.rows {
				r.is("shorter", min(r.number(first), r.number(second)))
				if r.number(first) == chosen.number("shorter") {
					ties++
					s.require(goesFirst && chosen.job() <= r.job(), "a tie to go to the first machine and the first listed")
				}
				if r.number(second) == chosen.number("shorter") {
					ties++
					s.require(goesFirst || chosen.job() >= r.job(), "a tie to go to the last listed")
				}
			}
			chosen.is("shorter", slices.Min(table.column("shorter")))
			s.require(s.tellsOfATie() == (ties > 1), "word of a tie just when there is one")
			if goesFirst {
				s.says("%s goes early", chosen.cells["job"])
				s.says("shortest time, %s on %s", chosen.cells[first], first)
			} else {
				s.require(back[0] == chosen.job(), "the job in the last free place")
				s.says("shortest time, %s on %s", chosen.cells[second], second)
			}
		}
	})
}

func TestLawlerWritesTrueNumbers(t *testing.T) {
	check := func(steps []*writtenStep) {
		final := steps[len(steps)-1].Current.Sequence
		for i, s := range steps {
			checkEnds(s, final)
			table, left, end := s.tables[0], final[:len(final)-i], 0.0
			for _, job := range left {
				end += s.work(job)
			}
			s.require(s.numberAfter(table.Note, " t = ") == end, "t = %v", end)
			free := slices.DeleteFunc(slices.Clone(left), func(job int) bool {
				waitsForIt := func(other int) bool { return slices.Contains(s.in.After[other], job) }
				return s.in.After != nil && slices.ContainsFunc(left, waitsForIt)
			})
			s.require(len(table.rows) == len(free), "the candidates %v", free)
			heading, chosen := table.compared(), table.chosen
			for _, r := range table.rows {
				r.is("p", s.work(r.job()))
				r.is("d", s.in.Due[r.job()])
				cost := end - r.number("d")
				if heading == "late work" {
					cost = min(r.number("p"), max(cost, 0))
				}
				r.is(heading, cost)
				if r.job() != chosen.job() && cost == chosen.number(heading) {
					isDueLast := strings.Contains(s.LastStep.Text, "tie: due last") && chosen.number("d") >= r.number("d")
					s.require(isDueLast || s.tellsOfATie() && chosen.job() > r.job(), "the tie's rule")
				}
			}
			chosen.is(heading, slices.Min(table.column(heading)))
			s.says("least %s there, %s", heading, chosen.cells[heading])
		}
	}
	eachPlainOrder(t, "lawler", check)
	check(writtenSteps(t, posed(t, open(t, "motair:jobs=8,after=0.4"), "Lmax"), "lawler"))
}

func TestPalmerWritesTrueNumbers(t *testing.T) {
	eachPlainOrder(t, "palmer", func(steps []*writtenStep) {
		for i, s := range steps {
			table := s.tables[0]
			for _, r := range table.rows {
				slope := 0.0
				for k, time := range s.in.P[r.job()] {
					r.is(s.in.Machines[k], time)
					slope -= float64(len(s.in.Machines)-(2*(k+1)-1)) * time
				}
				r.is("slope", slope)
			}
			table.chosen.is("slope", slices.Max(table.column("slope")))
			s.says("%s next · greatest slope, %s", table.chosen.cells["job"], table.chosen.cells["slope"])
			s.require(s.Current.Sequence[i] == table.chosen.job() && len(table.rows) == len(s.in.Jobs)-i, "it on the chart")
		}
	})
}

// isJohnsons is his own condition, for each job and the next.
func isJohnsons(first, second []float64) bool {
	for i := 1; i < len(first); i++ {
		if min(first[i-1], second[i]) > min(first[i], second[i-1]) {
			return false
		}
	}
	return true
}

func TestCDSWritesTrueNumbers(t *testing.T) {
	eachPlainOrder(t, "cds", func(steps []*writtenStep) {
		for i, s := range steps {
			tried := s.tables[len(s.tables)-1]
			checkOrders(s, tried)
			s.require(s.Found || s.Current != s.Best, "a chart that is not the stand-in for the best")
			heading := tried.compared()
			s.says("k = %s", tried.chosen.cells["k"])
			s.says("%s %s", heading, tried.chosen.cells[heading])
			s.require(slices.Equal(s.jobs(tried.chosen.cells["order"]), s.Current.Sequence), "the marked order on the chart")
			if i == len(s.in.Machines)-1 {
				tried.chosen.is(heading, slices.Min(tried.column(heading)))
				continue
			}
			table := s.tables[0]
			first, second := checkTwoStages(table, i+1)
			s.require(isJohnsons(table.column(first), table.column(second)), "Johnson's order")
			s.require(slices.Equal(jobsOfRows(table.rows), s.Current.Sequence), "that order on the chart")
		}
	})
}

func TestTheAliRulesWriteTrueNumbers(t *testing.T) {
	checkOutcome := func(s *writtenStep) {
		for k, name := range s.Problem.Objective.Names() {
			s.says("%s %s", name, s.Current.Values()[k])
		}
		if strings.HasSuffix(s.LastStep.Text, "the best so far") {
			s.require(slices.Compare(floats(s.Best.Values()), floats(s.Current.Values())) <= 0, "a best that is no worse")
			s.require(s.former == nil || !slices.Equal(s.former.Best.Values(), s.Best.Values()), "a new best")
		}
	}
	trials := func(steps []*writtenStep) {
		for _, s := range steps {
			checkOrders(s, s.tables[0])
			checkOutcome(s)
			s.require(slices.Equal(s.jobs(s.tables[0].chosen.cells["order"]), s.Current.Sequence), "the trial on the chart")
			s.says("%s first", s.in.Jobs[s.Current.Sequence[0]])
		}
	}
	eachPlainOrder(t, "spt-edd-scst", trials)
	for seed := range 5 {
		problem := posed(t, open(t, fmt.Sprint("ali:jobs=7,seed=", seed+1)), "sumC+sumT")
		trials(writtenSteps(t, problem, "edd-st", "others", "carried"))
	}
	eachPlainOrder(t, "dr-st", func(steps []*writtenStep) {
		for i, s := range steps {
			table := s.tables[0]
			checkOutcome(s)
			for _, r := range table.rows {
				r.is("p", s.work(r.job()))
				r.is("d", s.in.Due[r.job()])
				if r.has("p + d") {
					r.is("p + d", r.number("p")+r.number("d"))
				}
			}
			s.require(slices.IsSorted(table.column([]string{"p", "d", "p + d"}[i])), "rows in order")
			s.require(slices.Equal(jobsOfRows(table.rows), s.Current.Sequence), "that order on the chart")
		}
	})
}

func TestMultifitWritesTrueNumbers(t *testing.T) {
	for seed := range 10 {
		problem := posed(t, open(t, fmt.Sprint("identical:jobs=7,machines=3,seed=", seed+1)), "Cmax")
		steps := writtenSteps(t, problem, "multifit")
		for i, s := range steps {
			table, deadline := s.tables[0], s.numberAfter(s.LastStep.Text, "deadline ")
			low, high := s.numberAfter(table.Note, "from "), s.numberAfter(table.Note, " to ")
			s.require(deadline == math.Floor((low+high)/2), "the deadline halfway")
			fits, packed := strings.Contains(s.LastStep.Text, "all jobs fit"), 0
			for _, r := range table.rows {
				jobs := s.jobs(r.cells["jobs"])
				packed += len(jobs)
				r.is("load", sumOfTimes(convert(jobs, s.work)))
				r.is("room", deadline-r.number("load"))
				operations := slices.Collect(s.Current.OnMachine(r.machine()).All())
				lane := convert(operations, func(o objective.Operation) int { return o.Job })
				s.require(r.number("room") >= 0 && (!fits || slices.Equal(lane, jobs)), "the packing on the chart")
			}
			s.require(fits == (packed == len(s.in.Jobs)), "the right verdict")
			if fits {
				high = deadline
			} else {
				job := s.LastStep.Jobs[0]
				s.says("no room for job %s, of %v", s.in.Jobs[job], s.work(job))
				s.require(slices.Max(table.column("room")) < s.work(job), "no room")
				low = deadline + 1
			}
			if i == len(steps)-1 {
				s.says("it ends at %v", high)
			} else {
				s.says("next try %v to %v", low, high)
			}
		}
	}
}

func TestAssignmentWritesTrueNumbers(t *testing.T) {
	moves := 0
	for seed := range 10 {
		problem := posed(t, open(t, fmt.Sprint("unrelated:jobs=6,machines=3,seed=", seed+1)), "sumC")
		former := map[int]string{}
		for i, s := range writtenSteps(t, problem, "assignment") {
			table := s.tables[0]
			for _, r := range table.rows {
				lane := s.Current.OnMachine(r.machine())
				o := lane.At(lane.Len() - int(r.number("k")))
				s.require(o.Job == r.job(), "%v on the chart", r.cells)
				r.is("p", o.End-o.Start)
				r.is("k × p", r.number("k")*r.number("p"))
				place, from := r.cells["machine"]+", k = "+r.cells["k"], former[r.job()]
				if place == from {
					from = ""
				}
				s.require(r.cells["moved from"] == from, "a move from %q", from)
				former[r.job()] = place
				moves += min(len(from), 1)
			}
			s.require(table.chosen.job() == i, "the new job marked")
			s.says("takes k = %s on %s · least total, %s",
				table.chosen.cells["k"], table.chosen.cells["machine"], s.Current.Values()[0])
		}
	}
	if moves == 0 {
		t.Error("no job moved")
	}
}

func TestJacksonWritesTrueNumbers(t *testing.T) {
	for seed := range 10 {
		in := open(t, fmt.Sprint("jobshop:jobs=7,machines=2,seed=", seed+1))
		in.Operations[seed%7] = in.Operations[seed%7][:1]
		steps := writtenSteps(t, posed(t, in, "Cmax"), "jackson")
		final := steps[len(steps)-1].Current
		for _, s := range steps {
			table, added := s.tables[0], dispatchedAt(s).added
			s.says("%s takes job %s", in.Machines[added.Machine], table.chosen.cells["job"])
			s.require(table.chosen.job() == added.Job, "the marked job on the chart")
			var first, second []float64
			for i, r := range table.rows {
				o := final.OnMachine(added.Machine).At(i)
				s.require(o.Job == r.job(), "the machine's order")
				r.is("p here", o.End-o.Start)
				group := []string{"starts here", "ends here"}[o.Step]
				if len(in.Operations[o.Job]) == 1 {
					group = "only here"
				} else {
					r.is("p there", in.Operations[o.Job][1-o.Step][0].Time)
				}
				s.require(r.cells["group"] == group, "the group %q", group)
				if group == "starts here" {
					first, second = append(first, r.number("p here")), append(second, r.number("p there"))
				}
			}
			s.require(isJohnsons(first, second), "Johnson's order")
			if chosen := table.chosen; chosen.cells["group"] == "starts here" {
				s.says("step, %v", min(chosen.number("p here"), chosen.number("p there")))
			}
		}
	}
}

func TestARuleSaysWhenItIsMadeForAnotherObjective(t *testing.T) {
	for expression, warns := range map[string]bool{"sumU": false, "sumU,sumT": false, "sumwT": true} {
		notes := solve(t, open(t, "ali:jobs=5"), Settings{Method: "moore", Objective: expression}).Notes
		if strings.Contains(strings.Join(notes, ";"), "choose the number of late jobs, sumU") != warns {
			t.Errorf("under %s the notes are %q", expression, notes)
		}
	}
}
