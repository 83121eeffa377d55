package shell

import (
	"testing"

	"github.com/schedtui/schedtui/engine"
)

// steppedShop shows a shop of three jobs and three machines on a projector, before its first step.
func steppedShop(t *testing.T, method string) *driver {
	d := drive(t, "jobshop:jobs=3,machines=3,seed=1", engine.Settings{Method: method})
	d.resize(100, 30)
	d.see("■ done")
	d.press("V", "home")
	d.see("longest path 248", "M1  {1 ┄ 2 ┄ 3} no order yet")
	return d
}

func TestShiftingBottleneckIsWorkedOnOneScreen(t *testing.T) {
	d := steppedShop(t, "bottleneck")
	for _, machine := range []string{"M1", "M2", "M3"} {
		d.press(".")
		d.see(machine + " alone, in its best order")
	}
	d.see("0 of 3 sequenced", "d = 248 − tail", "Each machine alone")
	d.press(".")
	d.see("M1 is the bottleneck", "longest path 279", "M1  ‹1 ━▶ 2› → 3")
}

func TestARuleShowsTheGraphOfWhatItHasPlaced(t *testing.T) {
	d := steppedShop(t, "mwkr")
	d.press(".")
	d.see("M1  1 → {2 ┄ 3} no order yet")
	d.press("v")
	d.until("the graph to go", func() bool { return !d.shows("no order yet") })
}
