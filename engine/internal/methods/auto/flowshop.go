package auto

import (
	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/search"
)

func ig(share float64) part {
	return part{name: "ig", share: share, search: func(run *search.Run) { flowshop.Iterate(run, run.Incumbent()) }}
}

func beam(share float64, variant int) part {
	return part{name: "beam", share: share, search: func(run *search.Run) { flowshop.Widen(run, variant) }}
}

func windows(share float64) part {
	return part{name: flowshop.Windows.ID, share: share, search: func(run *search.Run) {
		flowshop.RebuildWindows(run, run.Incumbent())
	}}
}

func proof(share float64) part {
	return part{name: "bab", share: share, search: func(run *search.Run) { flowshop.NewProver(run).Prove() }}
}

// makespanPlan: proofs come within reach with few machines or few jobs. Otherwise the beam wins where jobs far
// outnumber machines, and iterated greedy where they do not; rebuilding windows improves on either.
// The shares were tuned on generated instances.
func makespanPlan(run *search.Run) []part {
	n := run.Problem.N
	m := run.Problem.M
	thread := run.Thread
	alone := run.Threads == 1
	builder := thread%2 == 1
	switch {
	case n <= 22 && m <= 12:
		return []part{beam(0.001, thread), ig(0.003), proof(1)}
	case n <= 22 && builder:
		return []part{beam(0.05, thread), proof(1)}
	case n <= 22:
		return []part{ig(0.002), proof(0.01), ig(0.1), proof(1)}
	case m <= 12 && builder:
		return []part{beam(0.01, thread), proof(0.01), beam(0.25, thread), proof(1)}
	case m <= 12:
		return []part{beam(0.01, thread), ig(0.02), proof(0.02), ig(0.25), beam(0.15, thread), proof(1)}
	case n < 4*m && builder:
		return []part{ig(0.03), beam(0.1, thread), windows(1)}
	case n < 4*m && alone:
		return []part{ig(0.03), beam(0.1, thread), ig(0.3), windows(1)}
	case n < 4*m:
		return []part{ig(0.6), windows(1)}
	case n < 8*m:
		return []part{beam(0.02, thread), ig(0.02), proof(0.005), beam(0.45, thread), windows(0.95), ig(1)}
	}
	return []part{beam(0.03, thread), ig(0.02), proof(0.005), beam(0.9, thread), ig(1)}
}

func flowtimePlan(run *search.Run) []part {
	n := run.Problem.N
	switch {
	case n <= 14:
		return jobOrderPlan(run)
	case n <= 30:
		return []part{beam(0.1, run.Thread), ig(1)}
	case n <= 70:
		return []part{beam(0.6+0.3*float64(run.Thread%2), run.Thread), ig(1)}
	}
	return []part{beam(0.9, run.Thread), ig(1)}
}
