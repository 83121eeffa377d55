package engine

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/working"
)

func TestNEHByHand(t *testing.T) {
	in := fiveJobs("M1 M2", []float64{3, 6}, []float64{5, 2}, []float64{1, 2}, []float64{6, 6}, []float64{7, 4})
	steps := writtenSteps(t, posed(t, in, "Cmax"), "neh")
	mustRead(t, steps,
		"D starts the order · Cmax 12 [D]",
		"E goes in place 2 of 2 · least Cmax 17 [DE]",
		"A goes in place 1 of 3 · least Cmax 20 [ADE]",
		"B goes in place 4 of 4 · least Cmax 23 [ADEB]",
		"C goes in place 1 of 5 · least Cmax 24 · tie: first place [CADEB]")
	for i, want := range [][]float64{{12}, {19, 17}, {20, 22, 23}, {25, 25, 25, 23}, {24, 24, 24, 24, 25}} {
		if got := steps[i].tables[0].column("Cmax"); !slices.Equal(got, want) {
			t.Errorf("step %d has the makespans %v", i+1, got)
		}
	}
	if got := steps[0].tables[1].column("p"); !slices.Equal(got, []float64{12, 11, 9, 7, 3}) {
		t.Errorf("the jobs are taken by the totals %v", got)
	}
}

// scheduleOf times a written order with the plain evaluator. In a shop with routes the decoder first chooses machines.
func (s *writtenStep) scheduleOf(order string) *objective.Schedule {
	shop := model.Of(s.Problem).Shop
	if !shop.HasRoutes() {
		return s.evaluate(s.jobs(order)...)
	}
	var items []int
	mentions := map[string]int{}
	for word := range strings.FieldsSeq(order) {
		name, step, hasStep := strings.Cut(word, "/")
		switch {
		case word == "|":
			items = append(items, len(shop.Operations)+mentions[word])
		case hasStep:
			items = append(items, shop.First[s.jobs(name)[0]]+int(s.number(step))-1)
		default:
			items = append(items, shop.First[s.jobs(name)[0]]+mentions[word])
		}
		mentions[word]++
	}
	problem, err := encode(s.Problem)
	s.require(err == nil, "a decoder")
	alternatives := problem.NewEvaluator().(evaluate.RouteEvaluator).Order(items)
	return s.evaluate(convert(alternatives, func(id int) int { return shop.N + id })...)
}

// checkOrders checks the values beside each order, and the score against the formula in the note.
func checkOrders(s *writtenStep, table writtenTable) {
	for _, r := range table.rows {
		if schedule := s.scheduleOf(r.cells["order"]); len(schedule.Sequence) > 0 {
			r.hasValuesOf(schedule)
		}
		if !r.has("score") {
			continue
		}
		_, formula, _ := strings.Cut(table.Note+" ", "score = ")
		formula, _, _ = strings.Cut(formula, ". ")
		names := s.Problem.Objective.Names()
		slices.SortFunc(names, func(a, b string) int { return len(b) - len(a) })
		for _, name := range names {
			formula = strings.ReplaceAll(formula, name, "("+r.cells[name]+")")
		}
		expression, err := parser.ParseExpr(strings.NewReplacer("×", "*", "−", "-").Replace(formula))
		s.require(err == nil, "a formula in %q", formula)
		score, size := workOut(expression)
		s.require(math.Abs(score-r.number("score")) <= 2e-3*size+1e-4, "the score %v in %v", score, r.cells)
	}
}

// workOut gives an expression's value, and the size of its terms, with which their rounding grows.
func workOut(expression ast.Expr) (value, size float64) {
	switch e := expression.(type) {
	case *ast.BasicLit:
		value, _ = strconv.ParseFloat(e.Value, 64)
		return value, value
	case *ast.ParenExpr:
		return workOut(e.X)
	case *ast.UnaryExpr:
		value, size = workOut(e.X)
		return -value, size
	case *ast.CallExpr:
		value = math.Inf(-1)
		for _, argument := range e.Args {
			x, sizeOfX := workOut(argument)
			value, size = max(value, x), max(size, sizeOfX)
		}
	case *ast.BinaryExpr:
		x, sizeOfX := workOut(e.X)
		y, sizeOfY := workOut(e.Y)
		if e.Op == token.MUL {
			return x * y, sizeOfX * sizeOfY
		}
		if e.Op == token.SUB {
			y = -y
		}
		return x + y, sizeOfX + sizeOfY
	}
	return value, size
}

// checkPlaces checks the table of one insertion into an order.
func checkPlaces(s *writtenStep, table writtenTable, before string) {
	checkOrders(s, table)
	s.require(len(table.rows) == len(strings.Fields(before))+1, "a row for each place")
	heading := table.compared()
	values := table.column(heading)
	least := slices.Min(values)
	table.chosen.is(heading, least)
	if heading == "score" { // it is rounded
		return
	}
	first := slices.Index(values, least)
	s.require(!slices.Contains(values[first+1:], least) || strings.Contains(table.Note, "A tie"), "word of any tie")
	if !strings.Contains(table.Note, "idle time") {
		table.chosen.is("place", float64(first+1))
	}
	if !strings.Contains(table.Note, "locks and precedence") {
		for place, r := range table.rows {
			others := slices.Delete(strings.Fields(r.cells["order"]), place, place+1)
			s.require(strings.Join(others, " ") == before, "the others in the order %s", before)
		}
	}
}

func TestNEHWritesTrueNumbers(t *testing.T) {
	checked := 0
	check := func(problem *objective.Problem) {
		before := ""
		for _, s := range writtenSteps(t, problem, "neh") {
			places, taken := s.tables[0], s.tables[1]
			if len(places.rows) == 1 { // another subproblem begins
				before = ""
			}
			checkPlaces(s, places, before)
			before = places.chosen.cells["order"]
			s.require(slices.Equal(s.jobs(before), s.Current.Sequence), "the marked order on the chart")
			s.says("%s %s", places.compared(), places.chosen.cells[places.compared()])
			job := taken.chosen.job()
			if count := len(places.rows); count > 1 {
				s.says("%s goes in place %d of %d", s.in.Jobs[job], slices.Index(s.Current.Sequence, job)+1, count)
			}
			s.require(taken.rows[len(places.rows)-1].job() == job, "the jobs taken in turn")
			keys := taken.column(taken.compared())
			if strings.Contains(taken.Title, "longest") {
				slices.Reverse(keys)
			}
			s.require(slices.IsSorted(keys) || strings.Contains(taken.Note, "Locks"), "them sorted")
			if taken.chosen.has("p") {
				taken.chosen.is("p", s.work(job))
			}
			checked++
		}
	}
	eachWrittenProblem(80, check)
	for _, expression := range []string{"Cmax", "sumC"} {
		check(posed(t, open(t, "taillard:jobs=11,machines=4"), expression))
	}
	if checked < 300 {
		t.Errorf("only %d steps were checked", checked)
	}
}

func TestIteratedGreedyWritesTrueNumbers(t *testing.T) {
	verdicts := map[string]int{}
	check := func(problem *objective.Problem) {
		for _, s := range writtenSteps(t, problem, "ig") {
			summary, insertions := s.tables[0], insertionsOf(s)
			if strings.Contains(summary.rows[0].cells["order"], "…") {
				return
			}
			checkOrders(s, summary)
			heading := comparedBy(summary)
			for i, r := range summary.rows[1:] {
				earlier := summary.rows[i]
				if r.cells["at each place"] != "" {
					checkPlacesInALine(s, summary, earlier, r)
					verdicts["in a line"]++
				} else if strings.HasSuffix(r.cells["stage"], " back") {
					verdicts["in a table"]++
					checkPlaces(s, insertions[0], earlier.cells["order"])
					s.require(insertions[0].chosen.cells["order"] == r.cells["order"], "the marked order to go on")
					insertions = insertions[1:]
				} else if r.cells["stage"] == "descent" {
					s.require(r.number(heading) <= earlier.number(heading), "a descent that is no rise")
				}
			}
			s.require(len(insertions) == 0, "a row for each insertion")
			verdicts[checkVerdict(s, summary)]++
		}
	}
	eachWrittenProblem(40, check)
	for seed := range 10 {
		in := open(t, "taillard:jobs=11,machines=6,seed="+strconv.Itoa(1000003*(seed+1)))
		check(posed(t, in, "Cmax"))
		check(posed(t, in, "sumC"))
		check(posed(t, open(t, "taillard:jobs=7,machines=5,seed="+strconv.Itoa(1000003*(seed+1))), "Cmax"))
	}
	if len(verdicts) != 5 {
		t.Errorf("the verdicts were %v", verdicts)
	}
}

// insertionsOf parts the second table where the places begin again. Its notes are under the first.
func insertionsOf(s *writtenStep) (insertions []writtenTable) {
	for _, table := range s.tables[1:] {
		table.Note = s.tables[0].Note
		for _, r := range table.rows {
			if r.number("place") == 1 {
				insertions = append(insertions, writtenTable{Table: table.Table})
			}
			last := &insertions[len(insertions)-1]
			last.rows = append(last.rows, r)
			if r.mark == working.Chosen {
				last.chosen = r
			}
		}
	}
	return insertions
}

func comparedBy(summary writtenTable) string {
	if summary.rows[0].has("score") {
		return "score"
	}
	return summary.Columns[2].Heading
}

func checkPlacesInALine(s *writtenStep, summary writtenTable, earlier, r writtenRow) {
	item, before := strings.TrimSuffix(r.cells["stage"], " back"), strings.Fields(earlier.cells["order"])
	cells := strings.Fields(r.cells["at each place"])
	s.require(len(cells) == len(before)+1, "a value for each place")
	values := convert(cells, func(cell string) float64 { return s.number(strings.Trim(cell, "[]")) })
	for place, value := range values {
		schedule := s.scheduleOf(strings.Join(slices.Insert(slices.Clone(before), place, item), " "))
		s.require(len(schedule.Sequence) == 0 || schedule.Values()[0].Float() == value, "the value at place %d", place+1)
	}
	chosen := slices.IndexFunc(cells, func(cell string) bool { return strings.HasPrefix(cell, "[") })
	s.require(values[chosen] == slices.Min(values), "the least in brackets")
	s.require(chosen == slices.Index(values, values[chosen]) || strings.Contains(summary.Note, "idle"), "the tie's rule")
	r.is(comparedBy(summary), values[chosen])
}

func checkVerdict(s *writtenStep, summary writtenTable) (kind string) {
	heading := comparedBy(summary)
	current, candidate := summary.rows[0], summary.rows[len(summary.rows)-1]
	s.says("%s %s, Δ", heading, candidate.cells[heading])
	delta := s.numberAfter(s.LastStep.Text, "Δ ")
	tolerance := 1e-9
	if heading == "score" {
		tolerance = 2e-4 + 1e-3*math.Abs(delta)
	}
	s.require(math.Abs(candidate.number(heading)-current.number(heading)-delta) <= tolerance, "the right Δ")
	kind, kept := "accepted", candidate
	if candidate.mark == working.RuledOut {
		kind, kept = "rejected", current
	}
	s.says("%s", kind)
	kept.hasValuesOf(s.Current)
	if delta <= 0 {
		s.require(kind == "accepted", "no loss to be accepted")
		return "no loss"
	}
	_, quotient, _ := strings.Cut(summary.Note, "= exp(−")
	exponent := delta / s.numberAfter(quotient, "/")
	chance := s.numberAfter(quotient, ") = ")
	s.require(math.Abs(chance-math.Exp(-exponent)) <= 2e-3*(1+exponent)*chance+1e-300, "the chance exp(−Δ/T)")
	if exponent < 20 {
		isBelow := s.numberAfter(summary.Note, "The draw was ") < chance
		s.require(isBelow == (kind == "accepted"), "acceptance just when the draw is below the chance")
	}
	return kind
}

func TestALongInsertionKeepsItsChosenRow(t *testing.T) {
	settings := Settings{Method: "neh", Objective: "Cmax", StopAfter: 300}
	run := started(t, open(t, "taillard:jobs=300,machines=3"), settings)
	run.Explain(300, 300)
	run.Resume()
	finish(t, run)
	s := &writtenStep{Snapshot: run.Snapshot().AtStep(0), t: t}
	table := s.read(working.Of(s.LastStep).Tables[0])
	s.require(len(table.rows) == working.MostRows, "a table of bounded length")
	table.chosen.is("Cmax", s.Current.Makespan())
	s.says("in place %s of 300", table.chosen.cells["place"])
}
