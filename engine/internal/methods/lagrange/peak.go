package lagrange

import (
	"math"
	"slices"
)

// A peak is the highest point of an ascent so far.
type peak struct {
	proof                 *proof
	value                 int64
	multipliers           []float64
	prunedGap, checkedGap float64
}

func (p *proof) newPeak() *peak {
	return &peak{
		proof: p, value: math.MinInt64, multipliers: slices.Clone(p.multipliers),
		prunedGap: math.Inf(1), checkedGap: math.Inf(1),
	}
}

func (k *peak) gap() float64 { return float64(k.proof.limit() - k.value) }

// note follows solve, and prunes whenever the gap has narrowed enough.
func (k *peak) note(value int64) (higher bool) {
	if value <= k.value {
		return false
	}
	p := k.proof
	k.value = value
	copy(k.multipliers, p.multipliers)
	if k.gap() < 0.75*k.prunedGap {
		k.prunedGap = k.gap()
		p.prune(p.whole, p.limit()-sum(p.whole))
	}
	return true
}

// stalled reports whether the gap is much as it was at the last call.
func (k *peak) stalled() bool {
	last := k.checkedGap
	k.checkedGap = k.gap()
	return k.checkedGap > 0.96*last
}

// settle returns to the peak, and prunes there. It is false once there is no more to do.
func (k *peak) settle() bool {
	p := k.proof
	p.multipliers = k.multipliers
	_, open := p.solve()
	if open {
		p.prune(p.whole, p.limit()-sum(p.whole))
	}
	return open
}
