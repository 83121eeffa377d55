package study

import (
	"context"
	"errors"
	"runtime"
	"sync"

	"github.com/schedtui/schedtui/engine"
)

// Options say how a plan is carried out. They change no run.
type Options struct {
	Shard   Shard
	Workers int // zero means every core
	// Progress, if set, is called at the start and after each run, never by two at once.
	Progress func(Progress)
}

// Progress counts a shard's runs.
type Progress struct {
	Total, Done int
	Resumed     int // of those done, the ones that the file already had
	Failed      int // of the others
}

// Run makes the runs that a file lacks, and adds each as a line. The plan is checked whole first. A run that fails is
// recorded as failed. A cancelled context drops the runs under way, and is no error.
func Run(ctx context.Context, plan Plan, path string, options Options) (progress Progress, err error) {
	if err := plan.check(options.Shard); err != nil {
		return progress, &engine.InputError{Err: err}
	}
	base := tag{Format: studyFormat, Plan: plan.fingerprint(), shape: plan.shape()}
	j, err := openJournal(path, base.Plan)
	if err != nil {
		return progress, err
	}
	var missing []int
	for run := range base.runs() {
		if options.Shard.holds(base.shape, run) {
			if progress.Total++; !j.done[run] {
				missing = append(missing, run)
			}
		}
	}
	progress.Resumed = progress.Total - len(missing)
	progress.Done = progress.Resumed
	if options.Progress == nil {
		options.Progress = func(Progress) {}
	}
	options.Progress(progress)
	if options.Workers < 1 {
		options.Workers = runtime.GOMAXPROCS(0)
	}

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	var mu sync.Mutex
	var working sync.WaitGroup
	for range min(options.Workers, len(missing)) {
		working.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			for len(missing) > 0 && ctx.Err() == nil {
				t := base
				t.Run, missing = missing[0], missing[1:]
				mu.Unlock()
				l := plan.solve(ctx, t)
				if mu.Lock(); ctx.Err() != nil {
					return
				}
				if err = j.add(l); err != nil {
					stop()
					return
				}
				if progress.Done++; l.Study.Failure != "" {
					progress.Failed++
				}
				options.Progress(progress)
			}
		})
	}
	working.Wait()
	return progress, errors.Join(err, j.close())
}

func (p *Plan) solve(ctx context.Context, t tag) line {
	instance, seed, entry := t.locate(t.Run)
	in, e := p.Instances[instance], p.Entries[entry]
	t.Entry, t.Jobs, t.Machines = e.Name, len(in.Jobs), len(in.Machines)
	result, err := engine.Solve(ctx, in, p.settings(in, e, seed))
	if err != nil {
		t.Failure = err.Error()
	}
	if result == nil {
		result = &engine.Result{Instance: in.Name, Method: e.Method, Seed: uint64(seed), Stopped: engine.StopFailed}
	}
	return line{t, result}
}
