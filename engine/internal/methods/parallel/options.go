package parallel

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// An option is an alternative that the search may give a job.
type option struct {
	machine, id int32
	time        int64
	// reduced is how much more it costs, under the machines' weights, than the job's cheapest.
	reduced float64
}

// A shortlist holds the options that can be part of a schedule that meets a target.
type shortlist struct {
	options []option // job by job, the cheapest first
	first   []int    // by job; one more entry ends the last job
	// slack is the most that the reduced costs of such a schedule add up to.
	slack float64

	ranked []rankedOption // scratch space
}

func (s *shortlist) of(job int) []option { return s.options[s.first[job]:s.first[job+1]] }

// on gives the job's option on a machine, or nil.
func (s *shortlist) on(job int, machine int32) *option {
	options := s.of(job)
	for i := range options {
		if options[i].machine == machine {
			return &options[i]
		}
	}
	return nil
}

// draw lists each job's cheapest options for the target, which every job must fit. Near ties fall at random.
func (s *shortlist) draw(a *assignment, w weights, target int64, most int) {
	p := a.run.Problem
	s.slack = max(0, float64(target)-w.relax(a.run, target, make([]float64, p.M)))
	s.options = s.options[:0]
	s.first = append(s.first[:0], 0)
	for job := range p.Operations {
		o := &p.Operations[job]
		a.run.Count(0, 40*len(o.Alternatives))
		ranked := s.rank(a, w, o, target)
		for _, r := range ranked[:min(most, len(ranked))] {
			s.options = append(s.options, r.option)
		}
		s.first = append(s.first, len(s.options))
		slices.SortStableFunc(s.of(job), func(x, y option) int { return cmp.Compare(x.reduced, y.reduced) })
	}
}

type rankedOption struct {
	option
	rank float64
}

// rank lists the alternatives that fit the target and the slack, with the job's present one first.
func (s *shortlist) rank(a *assignment, w weights, o *model.Operation, target int64) []rankedOption {
	const nearTie, roundingError = 1e-3, 1e-9
	ranked := s.ranked[:0]
	least := w.cost(w.cheapest(o, target))
	most := s.slack + float64(roundingError*float64(target))
	for i := range o.Alternatives {
		alternative := &o.Alternatives[i]
		reduced := w.cost(alternative) - least
		if alternative.Time > target || reduced > most {
			continue
		}
		rank := reduced + float64(nearTie*least*a.run.Rand.Float64())
		if alternative == a.chosen[o.Job] {
			rank = -1
		}
		ranked = append(ranked, rankedOption{rank: rank, option: option{
			machine: int32(alternative.Machine), id: int32(alternative.ID), time: alternative.Time, reduced: reduced,
		}})
	}
	slices.SortStableFunc(ranked, func(x, y rankedOption) int { return cmp.Compare(x.rank, y.rank) })
	s.ranked = ranked
	return ranked
}
