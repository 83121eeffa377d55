package workspace

import (
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// choices are the schedules that the person has picked or made, which every tab shares.
type choices struct {
	// Point is the values of the chosen schedule of the front; nil is the most balanced one.
	Point []float64
	// Hand is the schedule that the person has arranged, if any.
	Hand *objective.Schedule

	chosen       *objective.Schedule
	undone, done []state
	handUnsaved  bool
}

// A state is what an edit changes.
type state struct {
	source   Source
	instance *instances.Instance
	sequence []int // nil for no schedule by hand
}

// Chosen gives the best schedule, or the chosen one of the front.
func (w *Workspace) Chosen() *objective.Schedule {
	s := w.Snapshot
	return w.Timed(s.Front[engine.Nearest(s.Front, w.Point)].Order)
}

// Timed evaluates a sequence of the present problem, or gives the last one again if that is it.
func (w *Workspace) Timed(sequence []int) *objective.Schedule {
	s := w.Snapshot
	for _, known := range []*objective.Schedule{s.Best, w.chosen} {
		if known != nil && known.Problem == s.Problem && slices.Equal(known.Sequence, sequence) {
			return known
		}
	}
	if w.chosen, _ = s.Problem.Evaluate(sequence); w.chosen == nil {
		return s.Best
	}
	return w.chosen
}

func (w *Workspace) state() state {
	now := state{source: w.Source, instance: w.Instance}
	if w.Hand != nil {
		now.sequence = w.Hand.Sequence
	}
	return now
}

// Checkpoint makes the present state one that Undo returns to.
func (w *Workspace) Checkpoint() {
	const deepest = 200
	w.done, w.undone = append(w.done[max(0, len(w.done)-deepest):], w.state()), nil
}

// Arrange makes a sequence the schedule by hand; nil goes back to the search's.
func (w *Workspace) Arrange(sequence []int) {
	if w.Hand, w.handUnsaved = nil, sequence != nil; sequence != nil {
		w.Hand, _ = w.Snapshot.Problem.Evaluate(sequence)
	}
}

// Edit changes the instance, and searches again. The sequence is kept as the schedule by hand.
func (w *Workspace) Edit(in *instances.Instance, sequence []int) error {
	source, before := w.Source, w.state()
	source.Edited = true
	err := w.restore(state{source, in, sequence})
	if err == nil {
		w.done, w.undone = append(w.done, before), nil
	}
	return err
}

func (w *Workspace) restore(to state) error {
	if to.instance != w.Instance {
		done, undone := w.done, w.undone
		if err := w.Load(to.source, to.instance); err != nil {
			return err
		}
		w.done, w.undone = done, undone
	}
	w.Arrange(to.sequence)
	return nil
}

// CanUndo reports whether there is an edit to take back, and one to make again.
func (w *Workspace) CanUndo() (undo, redo bool) { return len(w.done) > 0, len(w.undone) > 0 }

// Undo takes back the last edit.
func (w *Workspace) Undo() { w.travel(&w.done, &w.undone) }

// Redo makes it again.
func (w *Workspace) Redo() { w.travel(&w.undone, &w.done) }

func (w *Workspace) travel(from, to *[]state) {
	now, last := w.state(), len(*from)-1
	if w.Report(w.restore((*from)[last])) {
		*from, *to = (*from)[:last], append(*to, now)
	}
}

// Unsaved says what would be lost with the instance, if anything.
func (w *Workspace) Unsaved() string {
	switch {
	case w.Source.Edited:
		return "The instance has edits that are not saved."
	case w.handUnsaved:
		return "The schedule that you arranged has not been exported."
	}
	return ""
}

// Kept records that a schedule has been exported, or handed to a search.
func (w *Workspace) Kept(sequence []int) {
	w.handUnsaved = w.handUnsaved && !slices.Equal(sequence, w.Hand.Sequence)
}

// Saved records that the instance is now in a file of the person's own.
func (w *Workspace) Saved(in *instances.Instance, path string) {
	if in == w.Instance && (w.Source.Edited || w.Source.Name == "") {
		w.Source, w.handUnsaved = Source{Name: path, Own: true}, false
		w.running.Source = w.Source
		w.Preferences.Opened(path)
	}
}

// Hold stops the search from replacing a schedule while the person is asked something about it.
func (w *Workspace) Hold(s *objective.Schedule) {
	if w.Hand == nil {
		w.Checkpoint()
		w.Hand = s
	}
}

// StartKeepingHand is Start for another instance with the same jobs.
func (w *Workspace) StartKeepingHand(setup Setup) error {
	sequence := w.state().sequence
	err := w.Start(setup)
	if err == nil {
		w.Arrange(sequence)
	}
	return err
}
