package study

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/schedtui/schedtui/engine"
)

// A Live study keeps its runs in memory, and can be watched. Its methods are safe for concurrent use.
type Live struct {
	plan Plan
	done chan struct{}

	mu     sync.Mutex
	runs   []*Outcome
	report *Report // nil when out of date
}

// Start checks a plan whole, and begins its runs. A cancelled context drops those under way, and begins no more.
func Start(ctx context.Context, plan Plan, options Options) (*Live, error) {
	if err := plan.check(options.Shard); err != nil {
		return nil, &engine.InputError{Err: err}
	}
	l := &Live{plan: plan, done: make(chan struct{}), runs: make([]*Outcome, plan.shape().runs())}
	solve := plan.solve
	if options.Abreast {
		cores := make(chan struct{}, options.workers())
		solve = func(ctx context.Context, t tag) line { return l.solveInTurns(ctx, t, cores) }
		options.Workers = max(len(plan.Entries), cap(cores))
	}
	go func() {
		defer close(l.done)
		keep := func(finished line) error {
			l.keep(finished.Study.Run, finished.outcome())
			return nil
		}
		holds := func(run int) bool { return options.Shard.holdsTrial(run / len(plan.Entries)) }
		b := batch{base: tag{shape: plan.shape()}, options: options, holds: holds, solve: solve, keep: keep}
		_, _ = b.run(ctx, nil) // only keep could fail
	}()
	return l, nil
}

// solveInTurns lets a run search only while it holds one of the cores. Its clock stops in between. That of a program
// cannot, so a program keeps its core to the end.
func (l *Live) solveInTurns(ctx context.Context, t tag, cores chan struct{}) line {
	in, settings := l.plan.prepare(&t)
	cores <- struct{}{}
	defer func() { <-cores }()
	run, err := engine.Start(ctx, in, settings)
	if err != nil {
		return newLine(t, in, settings, nil, err)
	}
	var nextReading time.Time
	for takeTurn(run) {
		if began := time.Now(); began.After(nextReading) {
			if result, err := run.Result(); err == nil {
				o := newLine(t, in, settings, result, nil).outcome()
				o.Running = true
				l.keep(t.Run, o)
			}
			nextReading = time.Now().Add(20 * time.Since(began)) // a large front is slow to evaluate
		}
		if settings.Program == "" {
			<-cores
			cores <- struct{}{} // behind all that wait
		}
	}
	result, err := run.Wait()
	return newLine(t, in, settings, result, err)
}

// takeTurn lets a run search for a moment, and pauses it. It reports false if the run ended first.
func takeTurn(run *engine.Run) bool {
	const turn = 15 * time.Millisecond
	run.Resume()
	select {
	case <-run.Done():
		return false
	case <-time.After(turn):
	}
	run.Pause()
	for wait := 50 * time.Microsecond; run.Snapshot().State == engine.Running; wait = min(2*wait, turn) {
		time.Sleep(wait) // for the end of its step
	}
	return true
}

func (l *Live) keep(run int, o *Outcome) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.runs[run], l.report = o, nil
}

// Report judges the runs so far. It gives the same pointer until there is news.
func (l *Live) Report() *Report {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.report == nil {
		l.report = newReport(l.plan.shape(), slices.Clone(l.runs), &l.plan)
	}
	return l.report
}

// Done is closed when no run is left.
func (l *Live) Done() <-chan struct{} { return l.done }

// Wait gives the last report.
func (l *Live) Wait() *Report {
	<-l.done
	return l.Report()
}
