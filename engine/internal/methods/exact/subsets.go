package exact

import (
	"errors"
	"math"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// subsets is dynamic programming for parallel machines. A set of jobs on one machine ends at the same time in any
// order, so its least cost follows from which job is last. Its least cost on k machines follows from which subset the
// k-th takes. That is 3^n sums a machine.
type subsets struct {
	run   *search.Run
	total bool // the machines' costs add up; otherwise the largest counts

	// The tables are by set of jobs.
	load          []int64    // on the present machine
	alone         []int64    // the least cost there
	before, least []int64    // the least cost on the earlier machines, and with the present one
	taken         [][]uint32 // by machine: the subset that it takes

	machine, set int // the next entry to fill in
}

const impossible = 1<<62 - 1 // two add up without overflow

func checkSubsets(p *search.Problem) error {
	const mostJobs, mostEntries = 20, 1 << 24
	switch {
	case !p.Features.Within(feature.Parallel):
		return errors.New("on parallel machines dp takes no release dates: use bab or auto")
	case len(p.Sums) > 1 || !isTotal(p.Sums[0]) && !isMaximum(p.Sums[0]):
		return errors.New("on parallel machines dp takes one sum of totals, or one maximum: use bab or auto")
	case p.N > mostJobs || p.M<<p.N > mostEntries:
		return errors.New("on parallel machines dp takes 20 jobs at most, and fewer on more than 16 machines: use auto")
	}
	return nil
}

// suitsSubsets holds where the program takes a second at most.
func suitsSubsets(p *search.Problem) bool {
	const mostSums = 5e8
	return checkSubsets(p) == nil && math.Pow(3, float64(p.N))*float64(p.M-2) <= mostSums
}

func isTotal(sum model.Sum) bool {
	return !slices.ContainsFunc(sum.Terms, func(term model.Term) bool { return !term.Aggregate.IsTotal() })
}

func isMaximum(sum model.Sum) bool { return len(sum.Terms) == 1 && sum.Terms[0].Aggregate == model.Max }

func newSubsets(run *search.Run) *subsets {
	p := run.Problem
	s := &subsets{
		run:    run,
		total:  isTotal(p.Sums[0]),
		load:   make([]int64, 1<<p.N),
		alone:  make([]int64, 1<<p.N),
		before: make([]int64, 1<<p.N),
		least:  make([]int64, 1<<p.N),
		taken:  make([][]uint32, p.M),
	}
	if !s.total {
		s.alone[0] = -impossible
	}
	return s
}

// Prove fills in the tables, from where the last call stopped.
func (s *subsets) Prove() {
	run := s.run
	run.Follow(nil)
	run.Show(nil)
	run.Watch(depth, func() float64 { return float64(s.machine + 1) })
	run.Watch(sets, func() float64 { return float64(s.set) })
	run.Watch(orders, func() float64 { return float64(s.set) })
	for ; s.machine < run.Problem.M; s.machine++ {
		if s.taken[s.machine] == nil {
			s.taken[s.machine] = make([]uint32, len(s.least))
		}
		for ; s.set < len(s.least); s.set++ {
			if !run.Step() {
				return
			}
			s.sequence(s.machine, s.set)
			s.share(s.set)
			s.explain()
			run.Done((float64(s.machine) + float64(s.set)/float64(len(s.least))) / float64(run.Problem.M))
		}
		s.before, s.least = s.least, s.before
		s.set = 0
	}
	run.EvaluateOrder(s.order())
	run.Prove()
}

func (s *subsets) join(a, b int64) int64 {
	if s.total {
		return min(a+b, impossible)
	}
	return max(a, b)
}

// sequence fills in a set's least cost on one machine from its subsets', and returns the alternative that is last.
func (s *subsets) sequence(machine, set int) (last *model.Alternative) {
	if set == 0 {
		return nil
	}
	p := s.run.Problem
	s.run.Count(0, 10*p.N)
	s.alone[set] = impossible
	for rest := set; rest > 0; rest &= rest - 1 {
		job := bits.TrailingZeros(uint(rest))
		others := set &^ (1 << job)
		a := p.Route(job)[0].On(machine)
		if a == nil || s.alone[others] == impossible {
			return nil
		}
		s.load[set] = s.load[others] + a.Time
		if cost := s.join(s.alone[others], s.cost(a, s.load[set])); cost < s.alone[set] {
			s.alone[set] = cost
			last = a
		}
	}
	return last
}

func (s *subsets) cost(a *model.Alternative, end int64) int64 {
	lateness := end - s.run.Problem.Due[a.Job]
	lateWork := min(a.Time, max(lateness, 0))
	var v model.Vector
	if s.total {
		s.run.Costs.AddJob(&v, a.Job, end, lateWork)
	} else {
		s.run.Costs.AddMaxima(&v, end, evaluate.NoJobs.With(lateness, lateWork))
	}
	return v[0]
}

// share fills in a set's least cost on the machines so far.
func (s *subsets) share(set int) {
	switch {
	case s.machine == 0:
		s.run.Count(1, 0)
		s.least[set] = s.alone[set]
		s.taken[0][set] = uint32(set)
	case s.needsSharing(set):
		s.run.Count(1, 1<<bits.OnesCount(uint(set)))
		least, taken := s.before[set], 0
		for subset := set; subset > 0; subset = (subset - 1) & set {
			if cost := s.join(s.alone[subset], s.before[set^subset]); cost < least {
				least = cost
				taken = subset
			}
		}
		s.least[set] = least
		s.taken[s.machine][set] = uint32(taken)
	}
}

// needsSharing: with the last machine, only the set of all jobs matters.
func (s *subsets) needsSharing(set int) bool {
	return s.machine+1 < s.run.Problem.M || set+1 == len(s.least)
}

// order reads the best schedule from the tables, the last machine first.
func (s *subsets) order() (order []int) {
	left := len(s.least) - 1
	for machine, taken := range slices.Backward(s.taken) {
		own := int(taken[left])
		left ^= own
		for subset := own & -own; subset > 0; subset = (subset - own) & own { // in rising order
			s.sequence(machine, subset)
		}
		for own > 0 {
			last := s.sequence(machine, own)
			order = append(order, last.ID)
			own ^= 1 << last.Job
		}
	}
	slices.Reverse(order)
	return order
}
