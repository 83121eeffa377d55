package rules

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Assignment solves R||sumC. A job that is k-th from last on a machine adds its time to k completions, so the
// problem is to match jobs to places at the least cost.
var Assignment = register(&Rule{
	Method: search.Method{
		ID:   "assignment",
		Name: "Assignment to places",
		About: "Matches jobs to places on parallel machines at least cost, " +
			"where the k-th place from the end costs k times the job's time.",
		Supports:     feature.Parallel | feature.ReleaseDates,
		Source:       `Horn, "Minimizing average flow time with parallel machines"`,
		Refusal:      "assignment shares jobs among parallel machines, and this shop has none: use spt",
		RouteRefusal: "assignment is for parallel machines, where each job is one operation: use spt or auto",
	},
	theorems: totalCompletion(feature.Parallel,
		"an assignment of least cost is optimal for total completion time on parallel machines (Horn)"),
	build: assign,
})

func totalCompletion(supports feature.Set, text string) []theorem {
	return []theorem{
		{criterion: model.Criterion{Aggregate: model.Total, Measure: model.C}, supports: supports, text: text},
		{criterion: model.Criterion{Aggregate: model.Total, Measure: model.F}, supports: supports, text: text},
	}
}

// assign is the Hungarian method: each job joins by the cheapest chain of jobs that give up their places.
func assign(run *search.Run, s *builder) {
	p := run.Problem
	m := newMatching(run)
	for job := range p.N {
		s.step()
		var before []place
		if s.explaining() {
			before = slices.Clone(m.places)
		}
		m.add(job)
		s.Sequence = s.Sequence[:0]
		for _, place := range slices.Backward(m.places) {
			if place.job != nobody {
				s.add(p.Operations[place.job].On(place.machine))
			}
		}
		if s.explaining() {
			s.explainMatching(job, before, m.places)
		}
	}
}

// A matching gives some jobs their places at the least cost. Each machine has one free place, before its others.
type matching struct {
	run    *search.Run
	places []place
	times  []int64 // by machine, of the job in hand
}

type place struct {
	machine, job int
	fromEnd      int64
	price        int64 // the dual value: with prices added, every job is in its cheapest place

	// Of the search for a chain:
	distance int64
	from     int // the place whose job would come here, or nobody for the new job
	settled  bool
}

const unreachable = math.MaxInt64

func newMatching(run *search.Run) *matching {
	m := &matching{run: run, times: make([]int64, run.Problem.M)}
	for machine := range run.Problem.M {
		m.places = append(m.places, place{machine: machine, job: nobody, fromEnd: 1})
	}
	return m
}

// add gives a new job a place, for which others may move.
func (m *matching) add(job int) {
	at := m.cheapestChain(job)
	free := m.places[at]
	for i := range m.places {
		if place := &m.places[i]; place.settled {
			place.price += free.distance - place.distance
		}
	}
	for ; m.places[at].from != nobody; at = m.places[at].from {
		m.places[at].job = m.places[m.places[at].from].job
	}
	m.places[at].job = job
	m.places = append(m.places, place{machine: free.machine, job: nobody, fromEnd: free.fromEnd + 1})
}

// cheapestChain is Dijkstra's search from a new job to a free place, which it returns.
func (m *matching) cheapestChain(job int) int {
	for i := range m.places {
		m.places[i].distance = unreachable
		m.places[i].settled = false
	}
	at := m.relax(job, nobody, 0)
	for m.places[at].job != nobody {
		place := &m.places[at]
		place.settled = true
		paid := place.fromEnd*m.run.Problem.Operations[place.job].On(place.machine).Time + place.price
		at = m.relax(place.job, at, place.distance-paid)
	}
	return at
}

// relax tries a job in every place that is not settled, and returns the nearest of those places.
func (m *matching) relax(job, from int, base int64) (nearest int) {
	m.run.Count(0, 3*len(m.places))
	for machine := range m.times {
		m.times[machine] = unreachable
	}
	for _, a := range m.run.Problem.Operations[job].Alternatives {
		m.times[a.Machine] = a.Time
	}
	least := int64(unreachable)
	for i := range m.places {
		place := &m.places[i]
		if place.settled {
			continue
		}
		if time := m.times[place.machine]; time != unreachable {
			if distance := base + place.fromEnd*time + place.price; distance < place.distance {
				place.distance, place.from = distance, from
			}
		}
		if place.distance < least || place.distance == least && place.job == nobody {
			nearest, least = i, place.distance
		}
	}
	return nearest
}
