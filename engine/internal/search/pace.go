package search

import (
	"fmt"
	"time"
)

const (
	shortestWait = 4 * time.Millisecond   // faster steps are taken in bursts
	readableStep = 40 * time.Millisecond  // slower steps explain themselves
	longestStep  = 700 * time.Millisecond // when a short run is spread out
	longestDebt  = 100 * time.Millisecond // a run that falls behind does not rush to catch up
)

// The pacer carries out the control's orders between steps.
type pacer struct {
	orders
	nextStep     time.Time
	lastProgress float64
	explaining   bool
	lastStep     Account
}

// An Account is a method's explanation of its last step.
type Account struct {
	Text string
	Jobs []int
}

// Explaining reports whether steps are slow enough to read, so that Explain is worth its cost.
func (r *Run) Explaining() bool { return r.explaining }

// Explain gives an account of the step, with the jobs that it moved.
func (r *Run) Explain(text string, jobs ...int) { r.lastStep = Account{text, jobs} }

// Describe puts a move into words, before it is made, and lists the jobs that it moves.
func (w *Walk) Describe(move Move) (text string, jobs []int) {
	job, other, names := w.Sequence[move.From], w.Sequence[move.To], w.run.Names
	if move.Swap {
		return fmt.Sprintf("swap %s and %s", names[job], names[other]), []int{job, other}
	}
	return fmt.Sprintf("move %s from place %d to %d", names[job], move.From+1, move.To+1), []int{job}
}

// keepPace returns when the next step may be taken.
func (r *Run) keepPace() {
	interval := r.interval()
	if now := time.Now(); r.nextStep.IsZero() || now.Sub(r.nextStep) > longestDebt {
		r.nextStep = now
	}
	r.nextStep = r.nextStep.Add(interval)
	for r.holdBack() {
		r.takeOrders()
	}
	if r.explaining = r.paused || interval >= readableStep; !r.explaining {
		r.lastStep = Account{}
	}
	if r.paused || r.pace != (Pace{}) {
		r.attend()
	}
}

func (r *Run) interval() time.Duration {
	progress := r.overallProgress()
	gained := progress - r.lastProgress
	r.lastProgress = progress
	if r.pace.StepsPerSecond > 0 {
		return time.Duration(min(float64(time.Second)/r.pace.StepsPerSecond, float64(time.Hour)))
	}
	return min(time.Duration(gained*float64(r.pace.Lasting)), longestStep)
}

// holdBack carries out the orders taken so far, and reports whether it waited and should look for new ones.
func (r *Run) holdBack() bool {
	if !r.cancelledAt.IsZero() {
		panic(StopCancelled)
	}
	r.applyPlannedChanges()
	for _, c := range r.asked {
		r.change(c.Parameter, c.Value)
	}
	r.asked = nil

	switch ahead := time.Until(r.nextStep); {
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

// wait stops the clock and the team until the timeout or an order comes.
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
