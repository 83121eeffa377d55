package tour

import (
	"sync"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// distances hold what each job adds to the objective after each other. The nodes are the jobs and then the depot,
// which stands for the empty shop. A run's threads share them, and share out the work of filling them in.
type distances struct {
	nodes  int
	table  []int64
	filled []sync.Once // by row
}

func newDistances(nodes int) *distances {
	return &distances{nodes: nodes, table: make([]int64, nodes*nodes), filled: make([]sync.Once, nodes)}
}

func distancesOf(run *search.Run) *distances {
	p := run.Problem.Problem
	d := search.Shared(run, func() *distances { return newDistances(p.N + 1) })
	for from := range d.nodes {
		run.Count(0, 2*p.N*p.M)
		d.filled[from].Do(func() {
			for to := range p.N {
				d.row(from)[to] = distance(p, from, to)
			}
		})
	}
	return d
}

func (d *distances) row(from int) []int64 { return d.table[from*d.nodes:][:d.nodes] }

func (d *distances) between(from, to int) int64 { return d.table[from*d.nodes+to] }

func distance(p *model.Problem, from, to int) int64 {
	switch {
	case p.Only(totalSetup):
		return setups(p, from, to)
	case p.Features.Has(feature.OneMachine):
		return setups(p, from, to) + p.Work[to]
	case from == p.N:
		return p.Work[to]
	}
	return bound.NoWaitGap(p.Times(from), p.Times(to))
}

func setups(p *model.Problem, from, to int) (total int64) {
	for machine, table := range p.Setups {
		if table == nil {
			continue
		}
		family := model.NoFamily
		if from < p.N {
			family = p.Alternatives[from*p.M+machine].Family
		}
		total += table.Time(family, p.Alternatives[to*p.M+machine].Family)
	}
	return total
}
