// Package study makes many runs, keeps them in a file that survives a kill, and says which method is better.
package study

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// A Plan runs every entry on every instance with the seeds from 1 up, each run on one thread.
type Plan struct {
	Instances []*instances.Instance
	Entries   []Entry
	Objective string
	Seeds     int
	SkipSeeds int // begins after so many, for seeds that another study has not used
	Budget    engine.Budget
	// TimePerOperation adds n·m times this much to each run's time.
	TimePerOperation time.Duration
}

// A Shard is the K-th of N parts of a plan, from 1. The zero Shard is the whole.
type Shard struct{ K, N int }

// A shape numbers a plan's runs: by instance, then seed, then entry.
type shape struct {
	Instances int `json:"instances"`
	Seeds     int `json:"seeds"`
	Entries   int `json:"entries"`
}

const mostRuns, mostEntries = 10_000_000, 500

func (s shape) runs() int { return s.Instances * s.Seeds * s.Entries }

func (s shape) valid() bool {
	if min(s.Instances, s.Seeds, s.Entries) < 1 || s.Entries > mostEntries {
		return false
	}
	return float64(s.Instances)*float64(s.Seeds)*float64(s.Entries) <= mostRuns // in integers it could overflow
}

func (s shape) locate(run int) (instance, seed, entry int) {
	trial := run / s.Entries
	return trial / s.Seeds, trial%s.Seeds + 1, run % s.Entries
}

// number undoes locate.
func (s shape) number(instance, seed, entry int) int {
	return (instance*s.Seeds+seed-1)*s.Entries + entry
}

// holdsTrial deals out whole trials, so that all the entries of an instance and seed meet the same processor.
func (s Shard) holdsTrial(trial int) bool { return s.N == 0 || trial%s.N == s.K-1 }

func (p *Plan) shape() shape {
	return shape{Instances: len(p.Instances), Seeds: p.Seeds, Entries: len(p.Entries)}
}

func (p *Plan) settings(in *instances.Instance, e Entry, seed int) engine.Settings {
	budget := p.Budget
	budget.Time += p.TimePerOperation * time.Duration(len(in.Jobs)*len(in.Machines))
	return e.Into(engine.Settings{Objective: p.Objective, Seed: uint64(p.SkipSeeds + seed), Threads: 1, Budget: budget})
}

// check finds whatever would refuse a run.
func (p *Plan) check(shard Shard) error {
	if !p.shape().valid() {
		return errors.New("a study needs an instance, a method and a seed, " +
			"and takes 500 methods and 10 million runs at most")
	}
	if shard != (Shard{}) && (shard.K < 1 || shard.K > shard.N) {
		return fmt.Errorf("there is no shard %d of %d: they count from 1", shard.K, shard.N)
	}
	names := map[string]bool{}
	for _, e := range p.Entries {
		if names[e.Title()] {
			return fmt.Errorf("%s is entered twice: leave one out", e.Title())
		}
		names[e.Title()] = true
	}
	for _, in := range p.Instances {
		problem, err := objective.NewProblem(in, p.Objective)
		if err != nil {
			return fmt.Errorf("%s: %w", in.Name, err)
		}
		for _, e := range p.Entries {
			if err := engine.Check(problem, p.settings(in, e, 1)); err != nil {
				return fmt.Errorf("%s on %s: %w", e.Title(), in.Name, err)
			}
		}
	}
	return nil
}

// fingerprint is the same wherever the plan is. Stored studies depend on exactly what goes into it.
func (p *Plan) fingerprint() string {
	hash := sha256.New()
	p.writeSettings(hash)
	for _, in := range p.Instances {
		_ = in.WriteFingerprint(hash)
	}
	return digest(hash)
}

// writeSettings writes the part of the fingerprint that comes before the instances.
func (p *Plan) writeSettings(w io.Writer) {
	_, _ = fmt.Fprintf(w, "%q %d %d %d %d %d\n",
		p.Objective, p.Seeds, p.Budget.Time, p.Budget.Iterations, p.Budget.Evaluations, p.TimePerOperation)
	for _, e := range p.Entries {
		_, _ = fmt.Fprintf(w, "%q %q %q %t\n", e.Title(), e.Method, e.Parameters, e.Paper)
		if e.Program != "" {
			_, _ = fmt.Fprintf(w, "%q\n", e.Program)
		}
		if e.Budget != (engine.Budget{}) || p.SkipSeeds != 0 {
			_, _ = fmt.Fprintln(w, int64(e.Budget.Time), e.Budget.Iterations, e.Budget.Evaluations, p.SkipSeeds)
		}
	}
}

func digest(h hash.Hash) string { return hex.EncodeToString(h.Sum(nil)[:8]) }
