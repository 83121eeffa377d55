package search

import "time"

const (
	pollEvery = 50_000 // operations, so the clock is read some thousands of times a second
	stepCost  = 50
	// A cancel waits this long for the step to end, because only a whole number of steps can be repeated.
	cancelGrace = 200 * time.Millisecond
)

// Step is the checkpoint that a method calls before each of its steps. Here the run pauses, keeps
// its pace and takes new parameter values. It is false when the stage is over.
func (r *Run) Step() bool {
	r.untilPoll -= stepCost
	due := r.spent.Steps >= r.nextCheckpoint.Steps || r.spent.Evaluations >= r.nextCheckpoint.Evaluations
	if (due || r.untilPoll < 0) && !r.checkpoint() {
		return false
	}
	r.spent.Steps++
	return true
}

// Count is called before evaluating candidates outside the run, with about the operations that it will take.
func (r *Run) Count(evaluations, operations int) {
	r.untilPoll -= operations
	if r.untilPoll < 0 || int64(evaluations) > r.limit.Evaluations-r.spent.Evaluations {
		r.interrupt(evaluations)
	}
	r.spent.Evaluations += int64(evaluations)
}

// forceCheckpoint sends the next Step down the slow path.
func (r *Run) forceCheckpoint() { r.nextCheckpoint.Steps = 0 }

// interrupt does what cannot wait for the end of a long step.
func (r *Run) interrupt(evaluations int) {
	r.poll()
	switch {
	case int64(evaluations) > r.limit.Evaluations-r.spent.Evaluations:
		panic(StopEvaluations)
	case r.spent.Time+max(r.closingTime(), r.reserve()) >= r.limit.Time:
		panic(StopTime)
	case !r.cancelledAt.IsZero() && time.Since(r.cancelledAt) > cancelGrace:
		r.midStep = true
		panic(StopCancelled)
	}
	if r.spent.Steps+r.spent.Evaluations >= r.nextSample {
		r.sample()
	}
	r.forceCheckpoint()
}

func (r *Run) poll() {
	r.untilPoll = pollEvery
	r.exchange()
	lastPoll := r.spent.Time
	r.readClock()
	r.longestStretch = max(r.longestStretch, r.spent.Time-lastPoll)
	r.yield()
	if r.Thread > 0 {
		return
	}
	if r.control.hasCommands.Load() {
		r.takeCommands()
	}
	if r.control.wanted.Load() {
		r.publish()
	}
}

func (r *Run) checkpoint() bool {
	r.logStep()
	r.poll()
	if r.spent.Steps+r.spent.Evaluations >= r.nextSample {
		r.sample()
	}
	if r.failure != nil {
		panic(StopFailed)
	}
	if r.proved {
		panic(StopProved)
	}
	r.checkBudget()
	if r.stage.over(r.spent) {
		return false
	}
	// What follows happens once a step, just before it, so a repeat meets it at the same point.
	if r.plan.StopAfter > 0 && r.spent.Steps >= r.plan.StopAfter {
		panic(StopAfter)
	}
	r.nextCheckpoint = r.stage.to
	if r.Thread == 0 {
		r.keepPace()
	}
	r.applyPlannedChanges()

	untilSample := max(1, (r.nextSample-r.spent.Steps-r.spent.Evaluations)/2)
	r.nextCheckpoint.Steps = min(r.nextCheckpoint.Steps, r.spent.Steps+untilSample)
	r.nextCheckpoint.Evaluations = min(r.nextCheckpoint.Evaluations, r.spent.Evaluations+untilSample)
	if r.plan.StopAfter > 0 {
		r.nextCheckpoint.Steps = min(r.nextCheckpoint.Steps, r.plan.StopAfter)
	}
	return true
}
