package workspace

import (
	"github.com/schedtui/schedtui/engine"
)

// A Lesson is what stays in view while its method is watched. Text and Task are empty until their numbers are known.
type Lesson struct{ Title, Text, Task string }

// A layout is Explore's: the charts, or the board on which a method is stepped. Only keys change it, and never the
// speed that a run happens to have, so it cannot flicker.
type layout struct {
	isBoard  bool
	isChosen bool // by the person, so that neither the pace nor a step changes it
}

// A pace up to readablePace, in steps a second, opens the board. Up to explainedPace, it stays.
const readablePace, explainedPace = 3, 10

// OnBoard reports whether Explore shows the board, and not the charts.
func (s *Search) OnBoard() bool { return s.layout.isBoard }

// ToggleBoard goes from the charts to the board or back, to stay.
func (s *Search) ToggleBoard() {
	s.layout = layout{isBoard: !s.layout.isBoard, isChosen: true}
	s.ShowLatestStep()
}

// openBoard is for what only the board can show.
func (s *Search) openBoard() {
	if !s.layout.isBoard {
		s.layout = layout{isBoard: true}
	}
}

// followPace opens the board at a slow pace, and gives the charts back once a search is let go.
func (s *Search) followPace() {
	switch {
	case s.layout.isChosen:
	case s.pace.isAtMost(readablePace):
		s.layout.isBoard = true
	case !s.explainsEachStep() && s.Lesson == nil && s.Snapshot.Method.Endless:
		s.layout.isBoard = false
	}
}

func (s *Search) explainsEachStep() bool { return s.paused || s.pace.isAtMost(explainedPace) }

// Watch opens a lesson's run on the board, paused before its first step.
func (s *Search) Watch(setup Setup, lesson *Lesson) error {
	if err := s.startPaused(setup); err != nil {
		return err
	}
	s.SetPace(engine.Pace{StepsPerSecond: 1})
	s.Lesson = lesson
	s.openBoard()
	return nil
}

// RestartPaused is Restart, but waits before the first step.
func (s *Search) RestartPaused(change func(*engine.Settings)) error {
	return s.startPaused(s.changedSetup(change))
}

func (s *Search) startPaused(setup Setup) error {
	wasPaused := s.paused
	s.paused = true
	err := s.Start(setup)
	if err != nil {
		s.paused = wasPaused
	}
	return err
}
