package workspace

import (
	"math"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/words"
)

// defaultPace makes a run last long enough to watch.
var defaultPace = engine.Pace{Lasting: 20 * time.Second}

// paces are in steps a second. The last is full speed.
var paces = []float64{1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, math.Inf(1)}

type pace struct {
	engine.Pace
	rate  float64 // measured, in steps a second
	since time.Time
	steps int64
}

func newPace() pace { return pace{Pace: defaultPace} }

func (p *pace) measure(now time.Time, steps int64) {
	const window = time.Second / 2
	elapsed := now.Sub(p.since)
	if steps >= p.steps && elapsed < 4*window {
		if elapsed < window || steps == p.steps {
			return
		}
		p.rate = float64(steps-p.steps) / elapsed.Seconds()
	}
	p.since, p.steps = now, steps
}

// ShiftPace goes to the next faster pace, or with a negative direction the next slower.
func (w *Workspace) ShiftPace(direction int) {
	now := w.pace.StepsPerSecond
	if now == 0 {
		now = w.pace.rate
	}
	rung, exact := slices.BinarySearch(paces, now)
	if direction < 0 || exact {
		rung += direction
	}
	if w.pace.Pace == (engine.Pace{}) && direction > 0 {
		rung = len(paces)
	}
	if rung >= len(paces)-1 {
		w.SetPace(engine.Pace{})
	} else {
		w.SetPace(engine.Pace{StepsPerSecond: paces[max(rung, 0)]})
	}
}

// ToggleFullSpeed goes to full speed, or from there back to the default pace.
func (w *Workspace) ToggleFullSpeed() {
	if w.pace.Pace == (engine.Pace{}) {
		w.SetPace(defaultPace)
	} else {
		w.SetPace(engine.Pace{})
	}
}

// SetPace holds for later runs too.
func (w *Workspace) SetPace(p engine.Pace) {
	w.pace.Pace = p
	w.run.SetPace(p)
}

// PaceText says how fast the run goes.
func (w *Workspace) PaceText() string {
	switch {
	case w.pace.StepsPerSecond > 0:
		return words.Digits(w.pace.StepsPerSecond, 2) + " steps/s"
	case w.pace.Lasting == 0:
		return "full speed"
	case w.pace.rate == 0 || w.Snapshot.State != engine.Running:
		return words.Seconds(w.pace.Lasting) + " a run"
	}
	return words.Digits(math.Round(w.pace.rate/roughly(w.pace.rate))*roughly(w.pace.rate), 2) + " steps/s"
}

// roughly is the unit of a rate's first digit, so that the readout does not flicker.
func roughly(rate float64) float64 { return math.Pow(10, math.Floor(math.Log10(rate))) }
