package study

import (
	"context"
	"fmt"
	"slices"
	"sync"
)

// A batch shares out a plan's runs among workers.
type batch struct {
	base    tag // what the runs' tags have in common
	options Options
	holds   func(run int) bool // the shard has it
	solve   func(context.Context, tag) line
	keep    func(line) error // never called by two at once

	mu       sync.Mutex
	missing  []int
	progress Progress
	warnedOf []string // entries
	err      error
}

// run solves the shard's runs that are not done, and keeps each, until keeping fails.
func (b *batch) run(ctx context.Context, done map[int]bool) (Progress, error) {
	for run := range b.base.runs() {
		if !b.holds(run) {
			continue
		}
		b.progress.Total++
		if done[run] {
			b.progress.Resumed++
		} else {
			b.missing = append(b.missing, run)
		}
	}
	b.progress.Done = b.progress.Resumed
	b.reportProgress()

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	var workers sync.WaitGroup
	for range min(b.options.workers(), len(b.missing)) {
		workers.Go(func() {
			for {
				t, found := b.next()
				if !found || ctx.Err() != nil {
					return
				}
				b.finish(ctx, b.solve(ctx, t), stop)
			}
		})
	}
	workers.Wait()
	return b.progress, b.err
}

func (b *batch) next() (t tag, found bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.missing) == 0 {
		return t, false
	}
	t = b.base
	t.Run, b.missing = b.missing[0], b.missing[1:]
	return t, true
}

// finish keeps a run, unless it may have been cut short. If keeping fails, it stops the others.
func (b *batch) finish(ctx context.Context, l line, stop context.CancelFunc) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if ctx.Err() != nil {
		return
	}
	b.err = b.keep(l)
	if b.err != nil {
		stop()
		return
	}
	b.progress.Done++
	if l.Study.Failure != "" {
		b.progress.Failed++
		b.warnOfFailure(l)
	}
	b.reportProgress()
}

func (b *batch) warnOfFailure(l line) {
	entry := l.Study.Entry
	if b.options.Warn != nil && !slices.Contains(b.warnedOf, entry) {
		b.warnedOf = append(b.warnedOf, entry)
		b.options.Warn(fmt.Sprintf("%s on %s, seed %d: %s", entry, l.Instance, l.Seed, l.Study.Failure))
	}
}

func (b *batch) reportProgress() {
	if b.options.Progress != nil {
		b.options.Progress(b.progress)
	}
}
