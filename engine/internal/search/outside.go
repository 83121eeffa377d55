package search

import "time"

// What a run does for a method that is External: its steps arrive from a process, which has a clock of its own.

// Fail ends the run with an error, and keeps the best schedule.
func (r *Run) Fail(reason error) {
	r.fail(reason)
	panic(StopFailed)
}

// RunOut ends the run as one whose time is spent.
func (r *Run) RunOut() { panic(StopTime) }

// AllowOvertime lets the run go on for so long past its time budget.
func (r *Run) AllowOvertime(overtime time.Duration) {
	r.limit.Time += overtime
	r.stage.to.Time += overtime
}

// CatchUp moves the run's clock on to the process's, which did not stop for a pause.
func (r *Run) CatchUp(elapsed time.Duration) {
	r.readClock()
	r.began = r.began.Add(-max(0, elapsed-r.spent.Time))
	r.readClock()
	r.Done(float64(r.spent.Time) / float64(r.plan.Budget.Time))
}

// AwaitStep is Step for a method whose steps arrive on a channel. It asks for that only when a step may be taken, so
// nothing need start while the run is paused. It is false once the channel is closed.
func AwaitStep[T any](r *Run, arrivals func() <-chan T) (arrival T, arrived bool) {
	for r.forceCheckpoint(); r.Step(); r.forceCheckpoint() {
		r.spent.Steps-- // until it arrives
		source := arrivals()
		isAskedFor := r.paused
		for isAskedFor || !r.paused {
			select {
			case arrival, arrived = <-source:
				if arrived {
					r.spent.Steps++
				}
				return arrival, arrived
			case <-r.control.wake:
			case <-time.After(readableStep):
			}
			r.CatchUp(0)
			r.poll()
			if !r.cancelledAt.IsZero() {
				panic(StopCancelled)
			}
			isAskedFor = isAskedFor && r.paused
		}
	}
	return arrival, false
}
