package study

import (
	"cmp"
	"fmt"
	"math"
)

// A Report compares a study's entries on the trials, an instance with a seed, that they all finished.
//
// A gap is the percentage above the best known value, or else above the study's best on that instance. For a priority
// order it is of the first sum, and for a front it is the percentage below the largest hypervolume.
type Report struct {
	Objective     string
	Front         bool // values are hypervolumes, so more is better
	Instances     []string
	Seeds         int
	Runs, Planned int // the runs that have ended, and all
	Trials        int
	Entries       []Standing
	Sizes         []Size
	Target        float64 // the median gap of all the trials' runs
	// ByInstance says that ranks and tests pair the entries by instance. Where those are too few, they pair by trial.
	ByInstance bool
	// Notes say what was left out or kept apart in merging several plans.
	Notes []string

	shape      shape
	judged     []int        // the entries that are not LeftOut; trials and blocks hold only these
	unplanned  map[int]bool // the runs of trials that are left out
	runs       []*Outcome
	references []float64    // the cost that each instance's gaps are from
	trials     [][]*Outcome // the finished ones
	blocks     [][]float64  // the entries' gaps, by instance or by trial
}

// A Standing is how an entry did in the trials.
type Standing struct {
	Entry
	Gap, Rank, Seconds float64 // means
	Wins, Proved       int     // a shared win counts for each
	ToTarget           float64 // the median seconds to the report's Target; infinite if most runs missed it

	Failure string // why its first failed run did, if any has
	// LeftOut says that every run of it that has ended has failed. The others are compared without it, and its Gap and
	// Rank are infinite.
	LeftOut bool
}

// A Size holds each entry's mean gap on the instances of one size.
type Size struct {
	Jobs, Machines, Trials int
	Gaps                   []float64
}

// newReport takes names from the plan if there is one, and else from the runs.
func newReport(s shape, runs []*Outcome, plan *Plan) *Report {
	r := &Report{
		Seeds:     s.Seeds,
		Planned:   len(runs),
		Instances: make([]string, s.Instances),
		Entries:   make([]Standing, s.Entries),
		shape:     s,
		runs:      runs,
	}
	for _, o := range runs {
		if o == nil {
			continue
		}
		r.Instances[o.Instance] = o.instanceName
		r.Entries[o.Entry].Entry = o.entry
		r.Objective = cmp.Or(r.Objective, o.objective)
		r.Front = r.Front || o.isFront
		if !o.Running {
			r.Runs++
		}
	}
	for i := range r.Entries {
		e := &r.Entries[i]
		if plan != nil {
			e.Entry = plan.Entries[i]
		}
		e.Name = cmp.Or(e.Title(), fmt.Sprint("method ", i+1))
		e.ToTarget = math.Inf(1)
	}
	r.findFailures()
	r.compare()
	return r
}

// findFailures leaves out the entries that only fail, as they would leave no trial to compare the others on.
func (r *Report) findFailures() {
	for entry := range r.Entries {
		e := &r.Entries[entry]
		succeeded := false
		for run := entry; run < len(r.runs); run += len(r.Entries) {
			if o := r.runs[run]; o != nil && !o.Running {
				e.Failure = cmp.Or(e.Failure, o.Failure)
				succeeded = succeeded || o.Failure == ""
			}
		}
		e.LeftOut = e.Failure != "" && !succeeded
		if e.LeftOut {
			e.Gap, e.Rank = math.Inf(1), math.Inf(1)
		} else {
			r.judged = append(r.judged, entry)
		}
	}
}

// Outcomes lists an entry's runs that have a value so far, by instance and seed.
func (r *Report) Outcomes(entry int) (outcomes []*Outcome) {
	for run := entry; run < len(r.runs); run += len(r.Entries) {
		if o := r.runs[run]; o != nil && o.Failure == "" && !math.IsNaN(o.Value) {
			outcomes = append(outcomes, o)
		}
	}
	return outcomes
}

// Gap turns a value on an instance into a gap.
func (r *Report) Gap(instance int, value float64) float64 {
	if r.Front {
		value = -value
	}
	reference := r.references[instance]
	return 100 * (value - reference) / cmp.Or(math.Abs(reference), 1)
}

// Missing counts the runs that are absent, failed or have no value, and names so many of them with the reason.
func (r *Report) Missing(most int) (count int, named []string) {
	for run, o := range r.runs {
		if !math.IsNaN(o.cost()) || r.unplanned[run] {
			continue
		}
		count++
		if count > most {
			continue
		}
		instance, seed, entry := r.shape.locate(run)
		reason := "not run"
		if o != nil && !o.Running {
			reason = cmp.Or(o.Failure, "its front is too large to measure")
		}
		name := cmp.Or(r.Instances[instance], fmt.Sprint("instance ", instance+1))
		named = append(named, fmt.Sprintf("%s on %s, seed %d: %s", r.Entries[entry].Name, name, seed, reason))
	}
	return count, named
}
