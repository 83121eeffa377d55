package shell

import (
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/opening"
)

func annealed(t *testing.T) *driver {
	d := solved(t, "ta021", engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 5000}})
	d.resize(160, 45)
	return d
}

// overheat makes annealing a random walk.
func (d *driver) overheat() { d.press("down", "enter", "500", "enter", "up", "enter", "500", "enter") }

func TestAChangeIsComparedWithTheFormerSettings(t *testing.T) {
	d := annealed(t)
	d.mustNotShow("Did it help?")
	d.overheat()
	d.see("Did it help? No, worse", "start T auto → 500", "former")
	if d.Moving() {
		t.Error("the screen is still busy after the verdict")
	}
	d.press("backspace", "down", "backspace")
	d.see("Did it help? Yes, better", "start T 500 → auto")
	d.press("m", "tabu", "enter")
	d.mustNotShow("Did it help?")
}

func TestCompareRacesTheNewSettingsAgainstTheFormer(t *testing.T) {
	d := annealed(t)
	d.overheat()
	d.press("4")
	d.see("20 of 20 runs", "5000 evals", "A former", "B new", "A beats B")
	d.press("a", "es", "enter", "1")
	d.see("No, worse")
	d.press("backspace", "down", "backspace", "4")
	d.see("30 of 30 runs", "B beats")
}

func TestSmallChangesAddUpUntilThereIsAVerdict(t *testing.T) {
	d := annealed(t)
	d.press("down", "enter", "0.5", "enter")
	d.see("Too close to tell", "medians of 10 seeds")
	d.press("enter", "0.6", "enter")
	d.see("end T auto → 0.6", "Too close to tell")
	d.press("backspace")
	d.see("end T 0.6 → auto")
}

func TestTheComparisonCanBeSwitchedOff(t *testing.T) {
	d := annealed(t)
	d.press("h")
	d.overheat()
	if d.Moving() || d.shows("Did it help?") {
		t.Errorf("it compares all the same:\n%s", d.screen())
	}
	d.press("h")
	d.see("No, worse")
}

func openingSettings() engine.Settings {
	return engine.Settings{
		Objective: opening.Objective, Method: "sa", Parameters: opening.Annealing(), Budget: opening.Budget,
	}
}

func TestTheOpeningImprovesToItsEnd(t *testing.T) {
	s := solved(t, opening.Instance, openingSettings()).Search.Snapshot
	var percents [5]float64 // at the start, and after each quarter
	for quarter := range percents {
		for _, sample := range s.History {
			if 4*sample.Evaluations <= max(40, int64(quarter)*s.Evaluations) {
				percents[quarter] = 100 * sample.Hypervolume / s.IdealVolume
			}
		}
		if quarter > 0 && percents[quarter] < percents[quarter-1]+1 {
			t.Errorf("the hypervolume stalls: %.1f", percents)
		}
	}
	if len(s.Front) < 12 {
		t.Errorf("the front has %d points", len(s.Front))
	}
}

func TestTheOpeningsSettingsStayWithIt(t *testing.T) {
	d := drive(t, opening.Instance, openingSettings())
	d.see("ypervolume %", "next trade-off", "on the front")
	d.press("right")
	d.see("Schedule · current")
	d.press("i", "ta051", "enter")
	d.see("50 jobs")
	if parameters := d.Search.Settings.Parameters; parameters["reach"] != "" || parameters["start"] != "" {
		t.Errorf("ta051 runs with %v", parameters)
	}
}

func TestTheFirstStepsFillTheChart(t *testing.T) {
	d := drive(t, "ta021", engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 900_000}})
	d.see("600k")
	d.press("V", "V", " ", "r", ".", ".")
	d.see("2 steps")
	d.mustNotShow("200k")
}
