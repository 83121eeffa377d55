package shopgraph

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A policySearch anneals a dispatching rule. Its moves carry a job through the whole shop at once, and the dispatcher
// closes the gaps that they leave, which is what moves on the graph cannot do in a large shop.
type policySearch struct {
	*dispatcher
	graph          *graph
	current, trial policy
	shown          search.Solution // the current policy's schedule
	cost           float64         // of that, with the price of its load
	temperature    float64
	accepted       search.Rate
}

func annealPriorities(run *search.Run, g *graph) {
	const coldShare = 0.2
	g.take(run.IncumbentOrder())
	s := &policySearch{dispatcher: newDispatcher(run, g), graph: g, cost: math.Inf(1)}
	s.shown = search.Solution{Sequence: g.listed(nil), Vector: model.Vector{g.value}}
	s.shown.Score = run.Score(&s.shown.Vector)
	run.Follow(&s.shown)
	run.Watch(local.Temperature, func() float64 { return s.temperature / run.Problem.Sums[0].Unit() })
	run.Watch(accepted, s.accepted.Share)
	s.seed()
	hot := g.typicalLoss()
	for run.HasBudget() {
		s.temperature = run.Float(heat) * hot * math.Pow(coldShare, run.Progress())
		s.trial.set(&s.current)
		s.mutate()
		s.try()
	}
}

// try takes a step, if the stage has one left, in which the trial may become the current policy.
func (s *policySearch) try() {
	const operationsAnEvaluation = 16 // dispatching so many takes about as long as a move on the graph
	run := s.run
	if !run.Step() {
		return
	}
	run.Count(max(1, len(s.Operations)/operationsAnEvaluation), 0)
	meanTime := s.graph.meanTime()
	s.trial.thrift = min(max(s.trial.thrift, 0.01/meanTime), 1000*float64(s.N)/meanTime)
	s.trial.loyalty = min(max(s.trial.loyalty, 0.05), 20)
	s.dispatch(&s.trial)
	run.Offer(s.Sequence, s.Vector)
	cost := float64(s.Vector[0]) + float64(s.graph.loadPrice()*float64(s.load+s.setups))
	isAccepted := s.accepted.Add(run.Metropolis(cost-s.cost, s.temperature))
	if run.Explaining() {
		s.explain(isAccepted)
	}
	if isAccepted {
		s.current.set(&s.trial)
		s.shown.Set(&s.Solution)
		s.cost = cost
	}
}

// seed tries the order in which the best schedule completes its jobs, and then a rule's order, which for totals is
// first improved in the fluid model.
func (s *policySearch) seed() {
	const fluidRounds, passes = 12, 3
	g := s.graph
	completions := make([]int64, s.N)
	for job := range completions {
		completions[job] = g.nodes[g.lastOf(job)].end
	}
	s.current = policy{jobs: sortedBy(s.run, completions), thrift: 10 / g.meanTime(), loyalty: 1}
	s.tune(s.current.jobs)

	keys := s.Work
	if s.run.Problem.UsesDueDates() {
		keys = s.Due
	}
	list := sortedBy(s.run, keys)
	if s.run.Costs.Rates[0] == nil {
		if !s.run.Problem.UsesDueDates() {
			slices.Reverse(list)
		}
		s.tune(list)
		return
	}
	f := newFluid(s.run, g)
	for round := 0; round < fluidRounds && s.run.HasBudget(); round++ {
		s.dispatch(&s.current)
		f.calibrate(s.completions())
		for range passes {
			f.improve(list)
		}
		s.tune(list)
	}
}

// tune tries a list with more and less thrift than the current policy's, and with its families gathered.
func (s *policySearch) tune(list []int) {
	list = slices.Clone(list)
	reaches := []int{0}
	if s.JobFamilies != nil {
		reaches = append(reaches, s.run.Rand.IntN(s.N/8+1), s.run.Rand.IntN(s.N/2+1), s.N)
	}
	for _, reach := range reaches {
		base := policy{jobs: s.gather(list, reach), thrift: s.current.thrift, loyalty: s.current.loyalty}
		for _, factor := range []float64{1, 0.3, 3, 10} {
			s.trial.set(&base)
			s.trial.thrift *= factor
			s.try()
		}
	}
}

// gather lets each job draw up behind it those of its family that stand within so many places.
func (s *policySearch) gather(list []int, reach int) []int {
	if reach == 0 {
		return list
	}
	keys := make([]int64, s.N)
	leaders := slices.Repeat([]int{-reach - 1}, s.N) // by family: the place of the job that leads its last batch
	for place, job := range list {
		leader := &leaders[s.JobFamilies[job]]
		if place-*leader > reach {
			*leader = place
		}
		keys[job] = int64(*leader)*int64(s.N) + int64(place)
	}
	return sortedBy(s.run, keys)
}

// mutate changes the trial's factors now and then, and otherwise moves a job or a batch in its list.
func (s *policySearch) mutate() {
	random, p := s.run.Rand, &s.trial
	if s.run.Chance(0.05) {
		p.thrift *= math.Exp2(random.NormFloat64() / 2)
		p.loyalty *= math.Exp2(random.NormFloat64() / 2)
		return
	}
	from := random.IntN(s.N)
	span := int(math.Pow(float64(s.N), math.Sqrt(random.Float64())))
	low, high := max(0, from-span), min(s.N-1, from+span)
	to := low + random.IntN(high-low+1)
	if s.JobFamilies == nil || random.IntN(3) == 0 {
		search.Move{From: from, To: to, Swap: random.IntN(3) == 0}.Apply(p.jobs)
		return
	}
	s.moveInFamily(from, to)
}

// moveInFamily takes a job, or its whole batch, to a place and on from there until it meets its family or, by chance,
// until it splits no other batch.
func (s *policySearch) moveInFamily(from, to int) {
	p := &s.trial
	familyAt := func(place int) int { return s.JobFamilies[p.jobs[place]] }
	family, end := familyAt(from), from+1
	if s.run.Chance(0.5) {
		for from > 0 && familyAt(from-1) == family {
			from--
		}
		for end < s.N && familyAt(end) == family {
			end++
		}
	}
	batch := slices.Clone(p.jobs[from:end])
	p.jobs = slices.Delete(p.jobs, from, end)
	to = min(to, len(p.jobs))
	onward := 1
	if to < from {
		onward = -1
	}
	seeksFamily := s.run.Chance(0.5)
	for to > 0 && to < len(p.jobs) && familyAt(to) != family && (seeksFamily || familyAt(to) == familyAt(to-1)) {
		to += onward
	}
	p.jobs = slices.Insert(p.jobs, to, batch...)
}
