package engine

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

func TestDispatchingRulesWriteTrueNumbers(t *testing.T) {
	seen := map[string]int{}
	check := func(problem *objective.Problem, rule string, parameters ...string) {
		for _, step := range writtenSteps(t, problem, rule, parameters...) {
			dispatchedAt(step).check(seen)
		}
	}
	eachWrittenProblem(25, func(problem *objective.Problem) {
		rules := strings.Fields("fifo spt lpt mwkr swpt edd mst mdd cr atc atcs sst")
		hasRoutes := problem.Instance.Operations != nil
		if hasRoutes {
			rules = append(rules, "moore", "lawler", "johnson", "palmer", "cds")
		}
		for _, rule := range rules {
			check(problem, rule)
			if hasRoutes {
				check(problem, rule, "schedule", "active")
			}
		}
	})
	check(posed(t, open(t, "openshop:jobs=6,machines=2"), "Cmax"), "lapt")
	for _, kind := range []string{
		"Candidates", "Waiting", "Conflict", "Earliest", "Where", "The", "tie", "r", "arrival", "p", "work", "d", "w",
		"slack", "p/w", "modified", "ratio", "index", "set-up", "place", "other",
	} {
		if seen[kind] == 0 {
			t.Errorf("nothing checked %q", kind)
		}
	}
}

// A dispatchedStep adds one operation, or one job, to the schedule before it.
type dispatchedStep struct {
	*writtenStep
	shop   *model.Shop
	before *objective.Schedule
	added  model.Alternative // with one job order, only its job counts
}

func dispatchedAt(step *writtenStep) dispatchedStep {
	s := dispatchedStep{writtenStep: step, shop: model.Of(step.Problem).Shop}
	order := step.Current.Order()
	before := order[:len(order)-1]
	if step.former != nil {
		before = step.former.Current.Order()
	} else if s.shop.HasRoutes() {
		before = convert(s.shop.Kept, func(id int) int { return s.shop.N + id })
	}
	s.before = step.evaluate(before...)
	added := slices.DeleteFunc(slices.Clone(order), func(entry int) bool { return slices.Contains(before, entry) })
	s.require(len(added) == 1, "one more on the chart")
	s.added.Job = added[0]
	if s.shop.HasRoutes() {
		s.added = s.shop.Alternatives[added[0]-s.shop.N]
	}
	return s
}

func (s dispatchedStep) check(seen map[string]int) {
	s.says("%s", s.in.Jobs[s.added.Job])
	if s.shop.HasRoutes() {
		s.says("%s", s.in.Machines[s.added.Machine])
	}
	if strings.Contains(s.LastStep.Text, "· set-up ") {
		s.says("set-up %v", s.setupOf(s.Current))
	}
	if s.tellsOfATie() {
		seen["tie"]++
	}
	s.require(len(s.tables) > 0 || strings.HasSuffix(s.LastStep.Text, "it is locked"), "a table")
	for _, table := range s.tables {
		kind := strings.Fields(table.Title)[0]
		seen[kind]++
		switch kind {
		case "Candidates", "Waiting", "Conflict":
			s.checkCandidates(table)
			s.checkChoice(table)
			s.checkWhoWaits(table)
			for heading := range maps.Keys(table.chosen.cells) {
				seen[heading]++
			}
		case "Where":
			s.checkMachines(table)
		case "Earliest":
			s.checkEarliestEnds(table)
		}
	}
}

// with gives the schedule in which an operation comes next on a machine, and that operation.
func (s dispatchedStep) with(job, step, machine int) (*objective.Schedule, objective.Operation) {
	entry := job
	if s.shop.HasRoutes() {
		entry = s.shop.N + s.shop.Route(job)[step].On(machine).ID
	}
	schedule := s.evaluate(append(slices.Clone(s.before.Order()), entry)...)
	operations := slices.Collect(schedule.OfJob(job).All())
	return schedule, operations[slices.IndexFunc(operations, func(o objective.Operation) bool { return o.Step == step })]
}

func (s dispatchedStep) setupOf(after *objective.Schedule) float64 {
	return after.Criterion("sumS").Float() - s.before.Criterion("sumS").Float()
}

func stepOfRow(r writtenRow) int {
	if !r.has("step") {
		return 0
	}
	return int(r.number("step")) - 1
}

// queueOf gives the machine that a table's title names.
func (s dispatchedStep) queueOf(table writtenTable) int {
	return slices.IndexFunc(s.in.Machines, func(name string) bool { return strings.Contains(table.Title, " "+name+" ") })
}

func (s dispatchedStep) arrival(job int) (time float64) {
	if s.in.Release != nil {
		time = s.in.Release[job]
	}
	awaited := []int{job}
	if s.in.After != nil {
		awaited = append(awaited, s.in.After[job]...)
	}
	for _, o := range s.before.Operations() {
		if slices.Contains(awaited, o.Job) {
			time = max(time, o.End)
		}
	}
	return time
}

func (s dispatchedStep) weight(job int) float64 {
	own := s.in.Beta
	if s.Method.ID == "swpt" {
		own = s.in.Theta
	}
	for _, weights := range [][]float64{own, s.in.Weight} {
		if weights != nil {
			return weights[job]
		}
	}
	return 1
}

func (s dispatchedStep) checkCandidates(table writtenTable) {
	now := 0.0
	if strings.Contains(table.Note, "t = ") {
		now = s.numberAfter(table.Note, " t = ")
		if placed := s.before.OnMachine(0); !s.shop.HasRoutes() && !s.shop.IsConstrained() && placed.Len() > 0 {
			s.require(now == placed.At(placed.Len()-1).End, "t to be when the first machine is free")
		}
		if strings.HasPrefix(table.Title, "Waiting") {
			s.says("at %v", now)
		}
	}
	for _, r := range table.rows {
		job, work := r.job(), s.work(r.job())
		p, d, w := work, s.in.Due, s.weight(job)
		if s.shop.HasRoutes() {
			p = leastTime(s.in.Route(job)[stepOfRow(r)])
			for o := range s.before.OfJob(job).All() {
				work -= leastTime(s.in.Route(job)[o.Step])
			}
		}
		for heading := range r.cells {
			switch heading {
			case "job", "step":
			case "p":
				r.is(heading, p)
			case "work":
				r.is(heading, work)
			case "d":
				r.is(heading, d[job])
			case "w":
				r.is(heading, w)
			case "r", "arrival":
				if !s.in.Idle && s.in.Locks.Until == 0 {
					r.is(heading, s.arrival(job))
				}
			case "slack":
				if r.has("index") {
					r.is(heading, max(d[job]-work-now, 0))
				} else {
					r.is(heading, d[job]-work-now)
				}
			case "modified":
				r.is(heading, max(d[job], now+work))
			case "p/w":
				if p > 0 {
					r.isAbout(heading, p/w)
				}
			case "ratio":
				if work > 0 {
					r.isAbout(heading, (d[job]-now)/work)
				}
			case "index":
				s.checkTardinessCost(table, r)
			case "set-up":
				after, _ := s.with(job, stepOfRow(r), s.queueOf(table))
				r.is(heading, s.setupOf(after))
			case "place":
				order := s.jobs(s.tables[len(s.tables)-1].rows[0].cells["order"])
				r.is(heading, float64(slices.Index(order, job)+1))
			case "other":
				s.require(r.cells[heading] == "none" && work == p || r.number(heading) == work-p, "the other time")
			default:
				s.require(false, "no column %q", heading)
			}
		}
	}
}

// checkTardinessCost compares logarithms, as H and S have four digits and stand in exponents.
func (s dispatchedStep) checkTardinessCost(table writtenTable, r writtenRow) {
	horizon, total, tasks := s.numberAfter(table.Note, "mean p = "), 0.0, len(s.in.Jobs)
	for job := range s.in.Jobs {
		total += s.work(job)
	}
	if s.shop.HasRoutes() {
		tasks = len(s.shop.Operations)
	}
	want := s.numberAfter(table.Note, "H = ") * total / float64(tasks)
	s.require(math.Abs(horizon-want) <= 2e-3*want+1e-8, "H = %v", want)
	if r.number("p") == 0 || r.number("index") < 1e-300 {
		return
	}
	exponent := r.number("slack") / horizon
	if r.has("set-up") {
		exponent += r.number("set-up") / s.numberAfter(table.Note, "mean set-up = ")
	}
	want = math.Log(r.number("w")/r.number("p")) - exponent
	got := math.Log(r.number("index"))
	s.require(math.Abs(got-want) < 1e-3*(1+exponent), "the index %v in %v", math.Exp(want), r.cells)
}

func (s dispatchedStep) checkChoice(table writtenTable) {
	chosen, heading := table.chosen, table.compared()
	s.require(chosen.job() == s.added.Job, "the marked job on the chart")
	if s.shop.HasRoutes() {
		s.require(stepOfRow(chosen) == s.shop.Operations[s.added.Operation].Step, "the marked step on the chart")
	}
	if len(table.rows) == 1 && s.shop.HasRoutes() {
		return
	}
	s.require(strings.Contains(s.LastStep.Text+" ", ", "+chosen.cells[heading]+" "), "the marked value in the sentence")
	key := func(r writtenRow) float64 {
		switch {
		case r.cells[heading] == "none":
			return 1
		case strings.Contains("lpt mwkr atc atcs lapt", s.Method.ID) && heading != "set-up":
			return -r.number(heading)
		}
		return r.number(heading)
	}
	isTied := false
	for _, r := range table.rows {
		s.require(key(chosen) <= key(r), "the best row marked")
		isRival := r.mark != chosen.mark && key(r) == key(chosen)
		isTied = isTied || isRival
		if second := table.Columns[len(table.Columns)-2].Heading; isRival && s.Method.ID == "sst" && heading == "set-up" {
			s.require(chosen.number(second) <= r.number(second), "a tie to go by %s", second)
			isRival = chosen.number(second) == r.number(second)
		}
		if isRival && heading != "index" {
			s.require(chosen.job() <= r.job(), "a tie to go to the first listed")
		}
	}
	s.require(isTied == s.tellsOfATie() || isTied && heading == "index", "word of a tie just when there is one")
}

// checkWhoWaits looks at every operation, in a shop without constraints.
func (s dispatchedStep) checkWhoWaits(table writtenTable) {
	if s.shop.IsConstrained() {
		return
	}
	want := len(s.in.Jobs) - len(s.before.Sequence)
	if s.shop.HasRoutes() {
		want = 0
		isConflict := strings.HasPrefix(table.Title, "Conflict")
		limit := s.number(table.Title[strings.LastIndex(table.Title, " ")+1:])
		for _, c := range s.ready() {
			s.require(isConflict && c.End >= limit || !isConflict && c.Start >= limit, "nothing sooner than %v", limit)
			if c.Machine == s.queueOf(table) && (c.Start < limit || !isConflict && c.Start == limit) {
				want++
			}
		}
	}
	s.require(len(table.rows) == want, "%d candidates", want)
}

func (s dispatchedStep) ready() []candidate {
	plain := plainDispatch{in: s.in, machineFree: make([]float64, len(s.in.Machines)), done: map[[2]int]bool{}}
	for job := range s.in.Jobs {
		plain.jobFree = append(plain.jobFree, s.arrival(job))
	}
	for _, o := range s.before.Operations() {
		plain.done[[2]int{o.Job, o.Step}] = true
		plain.machineFree[o.Machine] = max(plain.machineFree[o.Machine], o.End)
	}
	return plain.candidates()
}

func (s dispatchedStep) checkTimes(r writtenRow, job, step int) {
	_, o := s.with(job, step, r.machine())
	r.is("start", o.Start)
	r.is("end", o.End)
	r.is("p", timeOnMachine(s.in.Route(job)[step], r.machine()))
}

func timeOnMachine(operation instances.Operation, machine int) float64 {
	return operation[slices.IndexFunc(operation, func(a instances.Alternative) bool { return a.Machine == machine })].Time
}

func (s dispatchedStep) checkMachines(table writtenTable) {
	for _, r := range table.rows {
		s.checkTimes(r, s.added.Job, s.shop.Operations[s.added.Operation].Step)
		isTied := r.number("end") == table.chosen.number("end")
		s.require(!isTied || table.chosen.number("p") <= r.number("p"), "a tie to go to the shorter time")
	}
	table.chosen.is("end", slices.Min(table.column("end")))
	s.require(table.chosen.machine() == s.added.Machine, "the marked machine on the chart")
}

func (s dispatchedStep) checkEarliestEnds(table writtenTable) {
	for _, r := range table.rows {
		if !s.in.HasSetups() {
			s.checkTimes(r, r.job(), stepOfRow(r))
		}
		isTied := r.number("end") == table.chosen.number("end")
		s.require(!isTied || table.chosen.machine() <= r.machine(), "a tie to go to the first machine")
	}
	table.chosen.is("end", slices.Min(table.column("end")))
	s.require(s.shop.IsConstrained() || len(table.rows) == len(s.ready()), "all that can come next")
	if conflict := s.tables[0]; len(s.tables) > 1 {
		want := table.chosen.cells["machine"] + " before " + table.chosen.cells["end"]
		s.require(strings.HasSuffix(conflict.Title, want), "the conflict set of %s", want)
	}
}
