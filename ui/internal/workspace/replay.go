package workspace

import (
	"context"
	"fmt"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/working"
)

// replayedSteps is how many steps one replay fetches.
const replayedSteps = 60

// A stepRange holds the steps from first to last. The zero stepRange has none of them, as they count from 1.
type stepRange struct{ first, last int64 }

func (r stepRange) holds(number int64) bool { return r.first <= number && number <= r.last }

// replays run the search again, for steps that went by too fast to explain themselves.
type replays struct {
	replayed *engine.Snapshot // the end of the last one
	covered  stepRange        // what that was asked for
	caughtUp bool             // one has been sent for since the run last moved

	forSteps, forPicture *replay // under way
}

type replay struct {
	stepRange
	cancel context.CancelFunc
}

func (r *replay) stop() {
	if r != nil {
		r.cancel()
	}
}

// Replaying reports whether missing steps are on their way.
func (s *Steps) Replaying() bool { return s.forSteps != nil }

// replay calls back on the screen's goroutine, unless it has been stopped.
func (s *Search) replay(steps stepRange, then func(*engine.Snapshot, error)) *replay {
	ctx, cancel := context.WithCancel(s.ctx)
	run := s.run
	s.screen.Background(func() Callback {
		snapshot, err := run.Replay(ctx, steps.first, steps.last)
		return func() {
			defer cancel()
			if ctx.Err() == nil {
				then(snapshot, err)
			}
		}
	})
	return &replay{stepRange: steps, cancel: cancel}
}

// replayAround fetches the steps around one.
func (s *Search) replayAround(number int64) {
	steps := &s.Steps
	if steps.forSteps != nil && steps.forSteps.holds(number) {
		return
	}
	first := max(1, min(number-replayedSteps/2, s.Snapshot.Iterations-replayedSteps+1))
	asked := stepRange{first: first, last: min(first+replayedSteps-1, s.Snapshot.Iterations)}
	steps.forSteps.stop()
	steps.forSteps = s.replay(asked, func(replayed *engine.Snapshot, err error) {
		steps.forSteps = nil
		switch {
		case err != nil:
			steps.NoReplay = fmt.Sprintf("No replay, as %v: r steps a new run.", err)
		case replayed.Steps() == 0 && len(steps.Log) == 0:
			steps.NoReplay = s.Snapshot.Method.Name + " does not explain these steps."
		default:
			steps.replayed, steps.covered = replayed, asked
			steps.merge(s.Snapshot)
		}
		if steps.wanted != nil {
			s.seekStep()
		}
	})
}

// catchUp fetches the latest steps of a run that has come to rest, if it took them too fast.
func (s *Search) catchUp() {
	steps, taken := &s.Steps, s.Snapshot.Iterations
	if s.Snapshot.State == engine.Running {
		steps.caughtUp = false
		return
	}
	if steps.caughtUp || steps.NoReplay != "" || steps.Replaying() || s.LooksBack() {
		return
	}
	steps.caughtUp = true
	const recent = 5
	for number := max(1, taken-recent+1); number <= taken; number++ {
		if _, found := steps.Find(number); !found && steps.Skipped(number-1, number+1) {
			s.replayAround(taken)
			return
		}
	}
}

// replayPicture fetches the method's picture of an earlier step, which the log does not keep.
func (s *Search) replayPicture() {
	steps, past := &s.Steps, s.Steps.Past
	if past == nil {
		return
	}
	if hasOnlyWorking := past.Inside.Acceptance == nil && !working.Of(past.LastStep).IsEmpty(); hasOnlyWorking {
		return
	}
	const recent = 30 // a picture samples the steps that are not explained
	upToPast := stepRange{first: max(1, past.Iterations-recent), last: past.Iterations}
	steps.forPicture = s.replay(upToPast, func(replayed *engine.Snapshot, err error) {
		steps.NoPicture = err != nil
		if err == nil {
			steps.Pictured = replayed
		}
	})
}
