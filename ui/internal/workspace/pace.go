package workspace

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/words"
)

// defaultPace makes a run last long enough to watch.
var defaultPace = engine.Pace{Lasting: 20 * time.Second}

// paces are in steps a second. Past the last comes full speed.
var paces = []float64{1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5}

type pace struct {
	engine.Pace
	rate  float64 // measured, in steps a second
	since time.Time
	steps int64
}

func (p *pace) isFullSpeed() bool { return p.Pace == engine.Pace{} }

func (p *pace) isAtMost(stepsPerSecond float64) bool {
	return p.StepsPerSecond > 0 && p.StepsPerSecond <= stepsPerSecond
}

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
func (s *Search) ShiftPace(direction int) {
	if s.pace.isFullSpeed() && direction > 0 {
		return
	}
	next, exact := slices.BinarySearch(paces, cmp.Or(s.pace.StepsPerSecond, s.pace.rate))
	if direction < 0 || exact {
		next += direction
	}
	if next >= len(paces) {
		s.SetPace(engine.Pace{})
	} else {
		s.SetPace(engine.Pace{StepsPerSecond: paces[max(next, 0)]})
	}
}

// ToggleFullSpeed goes to full speed, or from there back to the default pace.
func (s *Search) ToggleFullSpeed() {
	if s.pace.isFullSpeed() {
		s.SetPace(defaultPace)
	} else {
		s.SetPace(engine.Pace{})
	}
}

// SetPace holds for later runs too.
func (s *Search) SetPace(p engine.Pace) {
	s.pace.Pace = p
	s.run.SetPace(p)
}

// PaceText says how fast the run goes.
func (s *Search) PaceText() string {
	switch {
	case s.pace.StepsPerSecond > 0:
		return words.Digits(s.pace.StepsPerSecond, 2) + " steps/s"
	case s.pace.isFullSpeed():
		return "full speed"
	case s.pace.rate == 0 || s.Snapshot.State != engine.Running:
		return words.Seconds(s.pace.Lasting) + " a run"
	}
	return words.Digits(roundToOneDigit(s.pace.rate), 2) + " steps/s" // more digits would flicker
}

func roundToOneDigit(x float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x)))
	return math.Round(x/unit) * unit
}

// Slow reports whether the person has the run go step by step, or at a pace of their own.
func (s *Search) Slow() bool { return s.paused || s.pace.StepsPerSecond > 0 }

// needsACore reports whether the run searches most of the time, and seldom waits for its pace.
func (s *Search) needsACore() bool {
	spread := s.Snapshot.Progress * defaultPace.Lasting.Seconds()
	isBusy := s.pace.isFullSpeed() || s.Snapshot.Elapsed.Seconds() > spread/2
	return s.Snapshot.State == engine.Running && isBusy
}

// Paused reports whether the person has paused. It holds across restarts, so a run can be stepped from its start.
func (s *Search) Paused() bool { return s.paused }

// TogglePause pauses or resumes.
func (s *Search) TogglePause() {
	s.ShowLatestStep()
	s.paused = !s.paused
	if s.paused {
		s.run.Pause()
	} else {
		s.run.Resume()
	}
}

// Step pauses after one more step.
func (s *Search) Step() {
	s.ShowLatestStep()
	s.paused = true
	s.run.Step()
}

func (s *Search) waitForStudy(wait bool) {
	if wait == s.waitingForStudy {
		return
	}
	s.waitingForStudy = wait
	if wait {
		s.run.Pause()
	} else if !s.paused {
		s.run.Resume()
	}
}
