package lagrange

import "github.com/schedtui/schedtui/engine/internal/search"

// Enumerate goes straight to the enumeration, which small problems would never reach.
func Enumerate(run *search.Run) error {
	m := newDiscrete(run, func(_, _ int) bool { return false })
	times := newTimeline(m)
	p := &proof{discrete: m, relaxation: times, multipliers: m.firstMultipliers(), whole: make([]int64, len(m.p))}
	if !p.ascend(1, 3, 3) {
		return nil
	}
	net, err := newNetwork(times)
	if err != nil {
		return err
	}
	p.relaxation = net
	for visits, open := 100, p.ascend(1, 1, 1); open; visits *= 4 {
		open = p.enumerate(net, visits)
	}
	return nil
}
