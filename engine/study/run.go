package study

import (
	"context"
	"errors"
	"runtime"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// Options say how a plan is carried out. They change no run.
type Options struct {
	Shard   Shard
	Workers int // zero means every core
	// Abreast is for Start: the entries take turns on the workers, so that their runs can be watched side by side.
	Abreast bool
	// Progress, if set, is called at the start and after each run, never by two at once.
	Progress func(Progress)
	// Warn, if set, is told where the file cannot be locked, and of each entry's first failure.
	Warn func(warning string)
}

func (o Options) workers() int {
	if o.Workers < 1 {
		return runtime.GOMAXPROCS(0)
	}
	return o.Workers
}

// Progress counts a shard's runs.
type Progress struct {
	Total, Done int
	Resumed     int // of those done, the ones that the file already had
	Failed      int // of the others
	Outdated    int // of all, the ones that the file had only from another revision of their method
}

// Run makes the runs that a file lacks, and adds each as a line. The plan is checked whole first. The file may have
// runs of other instances, entries and seeds, but of no other objective or budget. A run that fails is recorded as
// failed. A cancelled context drops the runs under way, and is no error.
func Run(ctx context.Context, plan Plan, path string, options Options) (Progress, error) {
	if err := plan.check(options.Shard); err != nil {
		return Progress{}, &engine.InputError{Err: err}
	}
	j, err := openJournal(path, &plan)
	if err != nil {
		return Progress{}, err
	}
	warnIfUnguarded(j.file, options.Warn)
	revisions := plan.revisions()
	b := batch{
		base:    tag{Format: runFormat, Plan: j.growth.roster.Plan, shape: plan.shape()},
		options: options,
		holds:   j.growth.holder(options.Shard),
		solve: func(ctx context.Context, t tag) line {
			t.Revision = revisions[t.Run%t.Entries]
			return plan.solve(ctx, t)
		},
		keep: j.add,
	}
	done, outdated := j.growth.done()
	for run := range outdated {
		if !done[run] && b.holds(run) {
			b.progress.Outdated++
		}
	}
	progress, err := b.run(ctx, done)
	if err == nil && j.growth.needsRosters(options.Shard, progress) {
		err = j.addRosters()
	}
	return progress, errors.Join(err, j.close())
}

// prepare fills in a run's tag, and gives what to solve.
func (p *Plan) prepare(t *tag) (*instances.Instance, engine.Settings) {
	instance, seed, entry := t.locate(t.Run)
	in, e := p.Instances[instance], p.Entries[entry]
	t.Entry, t.Set = e.Title(), e.Parameters
	t.Jobs, t.Machines = len(in.Jobs), len(in.Machines)
	return in, p.settings(in, e, seed)
}

func (p *Plan) solve(ctx context.Context, t tag) line {
	in, settings := p.prepare(&t)
	result, err := engine.Solve(ctx, in, settings)
	return newLine(t, in, settings, result, err)
}

func newLine(t tag, in *instances.Instance, settings engine.Settings, result *engine.Result, err error) line {
	if err != nil {
		t.Failure = err.Error()
	}
	if result == nil {
		result = &engine.Result{
			Instance: in.Name,
			Method:   settings.Method,
			Seed:     settings.Seed,
			Stopped:  engine.StopFailed,
		}
		return line{Study: t, Result: result}
	}
	readings := 40
	if t.Format == 0 { // it goes in no file
		readings = 160
	}
	t.Curve = curveOf(result.History, result.Problem.Objective.Kind() == objective.Front, readings)
	return line{Study: t, Result: result}
}
