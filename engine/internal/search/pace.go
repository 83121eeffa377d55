package search

import "time"

const (
	shortestWait = 4 * time.Millisecond   // faster steps are taken in bursts
	readableStep = 40 * time.Millisecond  // slower steps explain themselves
	longestStep  = 700 * time.Millisecond // when a short run is spread out
	longestDebt  = 100 * time.Millisecond // a run that falls behind does not rush to catch up
)

// The pacer carries out the control's commands between steps.
type pacer struct {
	commands
	nextStep     time.Time
	lastProgress float64
}

// keepPace returns when the next step may be taken.
func (r *Run) keepPace() {
	interval := r.interval()
	if now := time.Now(); r.nextStep.IsZero() || now.Sub(r.nextStep) > longestDebt {
		r.nextStep = now
	}
	r.nextStep = r.nextStep.Add(interval)
	for r.waitIfAhead() {
		r.takeCommands()
	}
	r.decideExplaining(r.paused || interval >= readableStep)
	if r.paused || r.pace != (Pace{}) {
		r.forceCheckpoint()
	}
}

func (r *Run) interval() time.Duration {
	progress := r.OverallProgress()
	gained := progress - r.lastProgress
	r.lastProgress = progress
	if r.pace.StepsPerSecond > 0 {
		return time.Duration(min(float64(time.Second)/r.pace.StepsPerSecond, float64(time.Hour)))
	}
	if r.plan.Method.External { // it keeps its own time, which cannot be spread out
		return 0
	}
	return min(time.Duration(gained*float64(r.pace.Lasting)), longestStep)
}

// waitIfAhead carries out the commands taken so far, and reports whether it waited and should look for new ones.
func (r *Run) waitIfAhead() bool {
	if !r.cancelledAt.IsZero() {
		panic(StopCancelled)
	}
	r.applyPlannedChanges()
	for _, c := range r.changes {
		if c.Value != r.Float(c.Parameter) {
			r.change(c.Parameter, c.Value)
		}
	}
	r.changes = nil

	ahead := time.Until(r.nextStep)
	switch {
	case r.paused && r.steps > 0:
		r.steps--
	case r.paused:
		r.publish()
		r.control.park()
		r.wait(nil)
		return true
	case ahead > shortestWait:
		if ahead > readableStep/2 || r.control.wanted.Load() {
			r.publish()
		}
		r.wait(time.After(ahead))
		return true
	}
	return false
}

// wait stops the clock and the team until the timeout or a command comes.
func (r *Run) wait(timeout <-chan time.Time) {
	r.team.gate.Lock()
	defer r.team.gate.Unlock()
	since := time.Now()
	select {
	case <-timeout:
	case <-r.control.wake:
	}
	r.began = r.began.Add(time.Since(since))
}
