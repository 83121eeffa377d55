package study

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/pareto"
)

// Shares gives, for each entry, the mean share that it found of a trial's joint front: the points that no run of the
// trial dominates.
func (r *Report) Shares() []float64 {
	shares := make([]float64, len(r.Entries))
	for _, trial := range r.trials {
		joint := pareto.NewArchive[struct{}](len(pareto.Vector{}), math.MaxInt)
		for _, o := range trial {
			for _, values := range o.Front {
				joint.Add(ordinals(values), struct{}{})
			}
		}
		kept := map[pareto.Vector]bool{}
		for _, member := range joint.Members() {
			kept[member.Vector] = true
		}
		for entry, o := range trial {
			for _, values := range o.Front {
				if kept[ordinals(values)] {
					shares[r.judged[entry]] += 1 / float64(len(kept)*len(r.trials))
				}
			}
		}
	}
	return shares
}

// ordinals maps values to small enough integers in the same order, which is all that dominance needs.
func ordinals(values []float64) (v pareto.Vector) {
	for k, x := range values[:min(len(values), len(v))] {
		v[k] = int64(math.Float64bits(math.Abs(x)) >> 1)
		if x < 0 {
			v[k] = -v[k]
		}
	}
	return v
}
