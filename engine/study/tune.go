package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
)

// A Tuning asks for better settings of one method.
type Tuning struct {
	// Of three instances or more, every third is kept back for the test. Fewer are all kept back, and the
	// tuning is on copies with their times and weights shuffled.
	Instances []*instances.Instance
	Objective string
	Entry     Entry         // the settings to beat
	Time      time.Duration // for the tuning and the test together
	Budget    engine.Budget // of one run; zero gives a time that allows about 600 runs
	Seed      uint64
	Workers   int         // zero means every core
	Progress  func(Tuned) // if set, it is called after each round
	// File, if set, keeps the tuning's state, so that the same tuning goes on from there after a kill.
	File string
	// Warn, if set, is told before the first run where the file cannot be locked.
	Warn func(warning string)
}

// Tuned is the state of a tuning, and in the end its result.
type Tuned struct {
	Budget      engine.Budget // of one run
	Tried, Runs int
	Spent       time.Duration // of the tuning's time, with what its file had
	Contenders  []Standing    // of the present race, the best first
	Round       *Report       // its latest round
	Winner      Entry         // the tuning's own entry, if nothing did better
	Testing     bool
	// Test compares the winner, as entry 0, with the tuning's entry on instances and seeds that the races never saw.
	// It is nil until the end, and where the two are the same.
	Test *Report
}

// Tune searches for settings by iterated racing, as in López-Ibáñez, Dubois-Lacoste, Pérez Cáceres, Birattari and
// Stützle, "The irace package: iterated racing for automatic algorithm configuration". A cancelled context is an error.
func Tune(ctx context.Context, tuning Tuning) (Tuned, error) {
	if tuning.File == "" {
		return tune(ctx, tuning, nil)
	}
	file, err := openCheckpoint(tuning.File, tuning.settings())
	if err != nil {
		return Tuned{}, err
	}
	warnIfUnguarded(file.file, tuning.Warn)
	tuned, err := tune(ctx, tuning, file)
	return tuned, errors.Join(err, file.close())
}

func tune(ctx context.Context, tuning Tuning, file *checkpointFile) (Tuned, error) {
	resumes := file != nil && file.State != nil
	if resumes {
		tuning.Budget = file.State.Budget
	}
	t, err := newTuner(ctx, tuning)
	if err == nil && resumes {
		err = t.restore(file.State)
	}
	if err != nil {
		return Tuned{}, &engine.InputError{Err: err}
	}
	ctx, abort := context.WithCancelCause(ctx)
	defer abort(nil)
	t.file, t.abort = file, abort
	t.save()
	t.runRaces(ctx)
	if t.Winner.spelling() != t.Entry.spelling() && ctx.Err() == nil {
		err = t.test(ctx)
	}
	return t.Tuned, cmp.Or(err, context.Cause(ctx))
}

// runRaces races until the time for that is spent.
func (t *tuner) runRaces(ctx context.Context) {
	const (
		racingShare = 0.75 // of the time; the test has the rest
		narrowing   = 0.85 // of the variations, from race to race
	)
	races, stop := context.WithDeadline(ctx, t.began.Add(time.Duration(racingShare*float64(t.Time))))
	defer stop()
	for t.stage.Candidates != nil || races.Err() == nil && t.stage.TestInstances == 0 {
		if t.stage.Candidates == nil {
			t.stage.Candidates = t.candidates(t.stage.Elites, t.stage.Width)
		}
		elites := t.race(races)
		t.Winner = elites[0]
		if ctx.Err() != nil { // the file keeps the race as it stood, to go on with it
			return
		}
		t.stage = stage{Elites: elites, Width: max(t.stage.Width*narrowing, 0.25)}
		t.save()
	}
}

type tuner struct {
	Tuned
	Tuning
	training, heldOut []*instances.Instance
	method            engine.Method
	trial             *engine.Snapshot // of one run, with what the entry's parameters came to
	random            *rand.Rand
	source            *rand.PCG // of random
	rounds            int
	stage             stage
	began             time.Time // earlier by the time that was spent before a kill

	file  *checkpointFile // nil if there is none
	abort context.CancelCauseFunc
}

func newTuner(ctx context.Context, tuning Tuning) (*tuner, error) {
	const wantedRuns = 600
	if tuning.Time <= 0 {
		return nil, errors.New("a tuning needs a time above zero")
	}
	t := &tuner{Tuning: tuning, source: rand.NewPCG(tuning.Seed, 0), began: time.Now()}
	t.random = rand.New(t.source)
	t.Entry.Name = ""
	t.Winner = t.Entry
	t.stage = stage{Elites: []Entry{t.Entry}, Width: 1}
	perRun := tuning.Time * time.Duration(Options{Workers: tuning.Workers}.workers()) / wantedRuns
	t.Tuned.Budget = cmp.Or(tuning.Budget, engine.Budget{Time: max(perRun.Round(time.Millisecond), time.Millisecond)})
	t.method, _ = engine.FindMethod(t.Entry.Method) // the check reports an unknown one
	if t.method.ID != "" && len(t.method.Parameters) == 0 {
		return nil, fmt.Errorf("%s has no parameters to tune: choose a search such as sa", t.method.ID)
	}
	if err := t.plan(tuning.Instances, t.Entry).check(Shard{}); err != nil {
		return nil, err
	}
	t.splitInstances()
	if err := t.deriveParameters(ctx); err != nil {
		return nil, err
	}
	if awake, _ := t.splitDormant(t.Entry); awake == nil {
		return nil, fmt.Errorf("%s has no parameters to tune on this problem: choose a search such as sa", t.method.ID)
	}
	return t, nil
}

// splitInstances decides which are for training, and which are held out for the test.
func (t *tuner) splitInstances() {
	const copies = 12
	if len(t.Instances) < 3 {
		t.heldOut = t.Instances
		for i := range copies {
			t.training = append(t.training, t.heldOut[i%len(t.heldOut)].Shuffled(t.random))
		}
	} else {
		for i, in := range t.Instances {
			if i%3 == 2 {
				t.heldOut = append(t.heldOut, in)
			} else {
				t.training = append(t.training, in)
			}
		}
	}
	t.random.Shuffle(len(t.training), reflect.Swapper(t.training))
}

// deriveParameters makes one run, to learn what the parameters that are set to auto come to.
func (t *tuner) deriveParameters(ctx context.Context) error {
	ctx, stop := context.WithTimeout(ctx, t.Time/10)
	defer stop()
	in := t.training[0]
	run, err := engine.Start(ctx, in, t.plan(nil).settings(in, t.Entry, 1))
	if err != nil {
		return err
	}
	run.Resume()
	<-run.Done()
	t.trial = run.Snapshot()
	return nil
}

// plan has a seed that no earlier round had.
func (t *tuner) plan(on []*instances.Instance, entries ...Entry) *Plan {
	return &Plan{
		Instances: on,
		Entries:   entries,
		Objective: t.Objective,
		Seeds:     1,
		SkipSeeds: t.rounds,
		Budget:    t.Tuned.Budget,
	}
}

func (t *tuner) reportProgress() {
	if t.Progress != nil {
		t.Progress(t.Tuned)
	}
}

// test compares the winner with the settings to beat, and makes only the runs that the file lacks.
func (t *tuner) test(ctx context.Context) error {
	t.Testing = true
	t.reportProgress()
	if t.stage.TestInstances == 0 {
		t.sizeTest()
	}
	plan := t.plan(t.heldOut[:t.stage.TestInstances], t.Winner, t.Entry)
	plan.Seeds = t.stage.TestSeeds
	if err := plan.check(Shard{}); err != nil {
		return &engine.InputError{Err: err}
	}
	runs := make([]*Outcome, plan.shape().runs())
	done := map[int]bool{}
	for _, stored := range t.stage.TestRuns {
		runs[stored.Study.Run] = stored.outcome()
		done[stored.Study.Run] = true
	}
	keep := func(finished line) error {
		runs[finished.Study.Run] = finished.outcome()
		stored := finished.stored()
		stored.Study.Curve = nil // the verdict needs none, and the file stays small
		t.stage.TestRuns = append(t.stage.TestRuns, stored)
		t.save()
		return nil
	}
	b := batch{
		base:    tag{shape: plan.shape()},
		options: Options{Workers: t.Workers},
		holds:   func(int) bool { return true },
		solve:   plan.solve,
		keep:    keep,
	}
	_, err := b.run(ctx, done)
	t.Test = newReport(plan.shape(), runs, plan)
	return err
}

// sizeTest plans as many trials as there is time for, and always enough for a verdict.
func (t *tuner) sizeTest() {
	const fewest, most = 8, 400
	spent := time.Since(t.began)
	perRun := spent / time.Duration(max(t.Runs, 1))
	trials := min(max(int((t.Time-spent)/(2*perRun+1)), fewest), most)
	count := min(len(t.heldOut), trials)
	t.stage.TestInstances = count
	t.stage.TestSeeds = max(trials/count, (fewest+count-1)/count)
}
