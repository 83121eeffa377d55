package workspace

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/working"
)

// Steps are the explained steps of the run on show, and the one of them that is being looked at.
type Steps struct {
	// Log has those of the run and of its last replay, in order.
	Log []engine.Step
	// Start is the run before its first step.
	Start *engine.Snapshot
	// Past is the run after an earlier step, or nil while the latest is on show.
	Past *engine.Snapshot
	// Pictured is the run with the method's picture of Past or, until that has come, of the step before. It may be nil.
	Pictured *engine.Snapshot
	// NoPicture is set once a picture of the past could not be had.
	NoPicture bool
	// NoReplay says why the steps that are missing from the log cannot be had, once that has been tried.
	NoReplay string

	source *engine.Snapshot // of Log
	wanted *wantedStep      // nil unless it is on its way
	// slowFrom is the step since which the run has been slow enough to explain each, or zero.
	slowFrom int64
	replays
}

// mostSilentSteps is how many steps in a row a method is expected to take with nothing to say.
const mostSilentSteps = 10

// A wantedStep is a step's number. If that step explains nothing, the next one in the direction will do.
type wantedStep struct {
	number    int64
	direction int
}

// Find gives a step's place in the log or, if it is missing, that of the next.
func (s *Steps) Find(number int64) (index int, found bool) {
	return slices.BinarySearchFunc(s.Log, number, func(step engine.Step, number int64) int {
		return cmp.Compare(step.Number, number)
	})
}

// Skipped reports whether the steps between two of the log went by unseen, and did not merely have nothing to say.
func (s *Steps) Skipped(before, after int64) bool {
	first, last := before+1, after-1
	if s.covered.holds(first) {
		first = s.covered.last + 1
	}
	mayBeForgotten := before == 0 && last > mostSilentSteps // a long log drops its oldest steps
	wereSlow := s.slowFrom > 0 && first >= s.slowFrom && !mayBeForgotten
	return first <= last && !wereSlow
}

func (s *Steps) merge(latest *engine.Snapshot) {
	s.source = latest
	s.Log = s.Log[:0]
	for _, log := range []*engine.Snapshot{latest, s.replayed} {
		for index := 0; log != nil && index < log.Steps(); index++ {
			s.Log = append(s.Log, log.Step(index))
		}
	}
	if s.replayed != nil {
		slices.SortStableFunc(s.Log, func(a, b engine.Step) int { return cmp.Compare(a.Number, b.Number) })
		s.Log = slices.CompactFunc(s.Log, func(a, b engine.Step) bool { return a.Number == b.Number })
	}
}

// at gives the run after a step of the log.
func (s *Steps) at(number int64) *engine.Snapshot {
	for _, log := range []*engine.Snapshot{s.source, s.replayed} {
		for index := 0; log != nil && index < log.Steps(); index++ {
			if log.Step(index).Number == number {
				return log.AtStep(index)
			}
		}
	}
	return nil
}

// LatestStep gives the last step that explained itself, unless the run has left that far behind.
func (s *Search) LatestStep() (step engine.Step, ok bool) {
	log, taken := s.Steps.Log, s.Snapshot.Iterations
	if len(log) == 0 {
		return engine.Step{}, false
	}
	step = log[len(log)-1]
	if taken-step.Number > mostSilentSteps && s.Steps.Skipped(step.Number, taken+1) {
		return engine.Step{}, false
	}
	return step, true
}

// latestNumber is that of the step on show when none of the past is.
func (s *Search) latestNumber() int64 {
	step, ok := s.LatestStep()
	if ok && !s.Steps.Skipped(step.Number, s.Snapshot.Iterations+1) {
		return step.Number
	}
	return s.Snapshot.Iterations
}

// StepNumber is that of the step on show, or on its way. It is zero before the first.
func (s *Search) StepNumber() int64 {
	switch {
	case s.Steps.wanted != nil:
		return s.Steps.wanted.number
	case s.Steps.Past != nil:
		return s.Steps.Past.Iterations
	}
	return s.latestNumber()
}

// LooksBack reports whether an earlier step is on show, or on its way.
func (s *Search) LooksBack() bool { return s.Steps.Past != nil || s.Steps.wanted != nil }

// StepBack pauses, and shows the step before the one on show.
func (s *Search) StepBack() {
	if s.StepNumber() == 0 {
		s.screen.Say("This is the start. The next step is the first.")
	}
	s.showStep(wantedStep{number: s.StepNumber() - 1, direction: -1})
}

// ShowStep pauses, and shows a step by its number.
func (s *Search) ShowStep(number int64) { s.showStep(wantedStep{number: number, direction: 1}) }

// StepForward goes on through the log, and then takes a new step. Of a run that is over it shows the first.
func (s *Search) StepForward() {
	switch {
	case s.LooksBack():
		s.ShowStep(s.StepNumber() + 1)
	case s.Snapshot.State == engine.Done && s.paused && s.OnBoard(): // a key too many must not lose the conclusion
		s.screen.Say("That was the last step: ; goes back, and r starts again from the first.")
	case s.Snapshot.State == engine.Done:
		s.ShowStep(1)
	default:
		if !s.layout.isChosen {
			s.openBoard()
		}
		s.Step()
	}
}

// ShowLatestStep stops looking back.
func (s *Search) ShowLatestStep() {
	s.Steps.Past, s.Steps.Pictured, s.Steps.wanted = nil, nil, nil
	s.Steps.forPicture.stop()
}

func (s *Search) showStep(wanted wantedStep) {
	s.paused = true
	s.run.Pause()
	s.openBoard()
	wanted.number = max(wanted.number, 0)
	s.Steps.wanted = &wanted
	s.seekStep()
}

// seekStep shows the wanted step if the log has it, and otherwise sends for it.
func (s *Search) seekStep() {
	steps, wanted := &s.Steps, *s.Steps.wanted
	index, found := steps.Find(wanted.number)
	before, after := int64(0), s.Snapshot.Iterations
	if index > 0 {
		before = steps.Log[index-1].Number
	}
	if index < len(steps.Log) {
		after = steps.Log[index].Number
	}
	switch {
	case found || wanted.number == 0 || wanted.number >= s.latestNumber():
		s.arriveAt(wanted.number)
	case steps.Skipped(before, after) && steps.NoReplay == "" && !steps.covered.holds(wanted.number):
		s.replayAround(wanted.number)
	case steps.Skipped(before, after) && steps.NoReplay != "":
		steps.wanted = nil
		if wanted.direction > 0 && steps.Past != nil {
			s.arriveAt(after)
		} else if wanted.direction < 0 && before > 0 {
			s.arriveAt(before)
		}
		s.screen.Say(steps.NoReplay)
	case wanted.direction > 0:
		s.arriveAt(after)
	default:
		s.arriveAt(before)
	}
}

func (s *Search) arriveAt(number int64) {
	pictured := s.Steps.Pictured
	s.ShowLatestStep()
	switch {
	case number >= s.latestNumber():
	case number == 0:
		s.Steps.Past, s.Steps.Pictured = s.Steps.Start, s.Steps.Start
	default:
		s.Steps.Past, s.Steps.Pictured = s.Steps.at(number), pictured
		s.replayPicture()
	}
}

func (s *Search) startSteps() {
	s.Steps.forSteps.stop()
	s.Steps.forPicture.stop()
	s.Steps = Steps{Start: s.Snapshot}
	if s.explainsEachStep() {
		s.Steps.slowFrom = 1
	}
}

func (s *Search) refreshSteps() {
	if s.Snapshot.Iterations == 0 && s.Snapshot.State != engine.Done {
		s.Steps.Start = s.Snapshot
	}
	switch {
	case !s.explainsEachStep():
		s.Steps.slowFrom = 0
	case s.Steps.slowFrom > 0:
	case s.Snapshot.State == engine.Paused:
		s.Steps.slowFrom = s.Snapshot.Iterations + 1
	default:
		s.Steps.slowFrom = s.Snapshot.LastStep.Number
	}
	if s.Steps.source != s.Snapshot {
		s.Steps.merge(s.Snapshot)
	}
	if s.OnBoard() && s.screen.Tab == ExploreTab {
		s.catchUp()
	}
}

// hasOnlyAGraph reports whether a whole order is merely a way through a graph whose arcs are not all decided.
func hasOnlyAGraph(s *engine.Snapshot) bool {
	return working.Of(s.LastStep).Graph != nil && s.Current.Complete()
}

// Placed gives the schedule that a method is working on. Where the snapshot has only a stand-in for that, it is empty.
func Placed(s *engine.Snapshot) *objective.Schedule {
	if s.Found || s.Current != s.Best && !hasOnlyAGraph(s) {
		return s.Current
	}
	empty, err := s.Problem.Evaluate(nil)
	if err != nil {
		return s.Current
	}
	return empty
}
