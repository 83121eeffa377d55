package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"

	"github.com/schedtui/schedtui/engine"
)

// A Report compares a study's entries on the trials, an instance with a seed, that they all finished.
//
// A gap is the percentage above the best known value, or else above the study's best on that instance. For a priority
// order it is of the first sum, and for a front it is the percentage below the largest hypervolume.
type Report struct {
	Runs, Planned int
	Trials        int
	Missing       []string // runs that are absent, failed or have no value, with the reason
	Entries       []Standing
	Sizes         []Size
	// The tests pair the entries by instance, or by trial where the instances are too few.
	ByInstance bool
	Friedman   float64 // the p that all entries are alike
	Pairs      []Pair
}

// A Standing is how an entry did.
type Standing struct {
	Name               string
	Gap, Rank, Seconds float64 // means
	Wins, Proved       int     // trials; a shared win counts for each
}

// A Size holds each entry's mean gap on the instances of one size.
type Size struct {
	Jobs, Machines, Trials int
	Gaps                   []float64
}

// A Pair is Wilcoxon's signed-rank test of two entries, the better ranked first, with Holm's correction.
type Pair struct {
	First, Second string
	P             float64
}

// Read merges the files of one plan. A run that several hold counts once.
func Read(paths ...string) (*Report, error) {
	var first tag
	var runs []*outcome
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			return nil, &engine.InputError{Err: err}
		}
		_, err = readLines(file, path, func(o *outcome) error {
			if runs == nil {
				first, runs = o.Study, make([]*outcome, o.Study.runs())
			}
			if o.Study.Plan != first.Plan || o.Study.shape != first.shape {
				return errors.New("this run is of another plan than the first: report on each study by itself")
			}
			runs[o.Study.Run] = cmp.Or(runs[o.Study.Run], o)
			return nil
		})
		if err := errors.Join(err, file.Close()); err != nil {
			return nil, err
		}
	}
	if runs == nil {
		return nil, &engine.InputError{Err: errors.New("there are no runs to report on: make some with bench")}
	}
	r := &Report{Planned: len(runs), Entries: make([]Standing, first.Entries)}
	r.takeStock(first.shape, runs)
	r.compare(first.shape, runs)
	return r, nil
}

// cost is what a run is judged by, lower being better, or NaN.
func (o *outcome) cost() float64 {
	switch {
	case o == nil || o.Study.Failure != "":
	case o.Hypervolume != nil:
		return -o.Hypervolume.Value
	case len(o.Solutions) == 1 && len(o.Solutions[0].Values) > 0:
		return o.Solutions[0].Values[0]
	}
	return math.NaN()
}

func (r *Report) takeStock(s shape, runs []*outcome) {
	names := make([]string, s.Instances)
	for run, o := range runs {
		if instance, _, entry := s.locate(run); o != nil {
			r.Runs, names[instance], r.Entries[entry].Name = r.Runs+1, o.Instance, o.Study.Entry
		}
	}
	for entry := range r.Entries {
		r.Entries[entry].Name = cmp.Or(r.Entries[entry].Name, fmt.Sprint("method ", entry+1))
	}
	for run, o := range runs {
		if !math.IsNaN(o.cost()) {
			continue
		}
		instance, seed, entry := s.locate(run)
		reason := "not run"
		if o != nil {
			reason = cmp.Or(o.Study.Failure, "its front is too large to measure")
		}
		r.Missing = append(r.Missing, fmt.Sprintf("%s on %s, seed %d: %s", r.Entries[entry].Name, cmp.Or(names[instance], fmt.Sprint("instance ", instance+1)), seed, reason))
	}
}

func (r *Report) compare(s shape, runs []*outcome) {
	const enoughInstances = 6 // fewer can never reach p < 0.05
	var byTrial, byInstance [][]float64
	for ofInstance := range slices.Chunk(runs, s.Seeds*s.Entries) {
		reference, total, before := referenceOf(ofInstance), make([]float64, s.Entries), len(byTrial)
		for trial := range slices.Chunk(ofInstance, s.Entries) {
			if slices.ContainsFunc(trial, func(o *outcome) bool { return math.IsNaN(o.cost()) }) {
				continue
			}
			gaps := make([]float64, s.Entries)
			for entry, o := range trial {
				gaps[entry] = 100 * (o.cost() - reference) / cmp.Or(math.Abs(reference), 1)
				total[entry] += gaps[entry]
			}
			r.add(trial, gaps)
			byTrial = append(byTrial, gaps)
		}
		if len(byTrial) > before {
			byInstance = append(byInstance, divided(total, len(byTrial)-before))
		}
	}
	if r.Trials = len(byTrial); r.Trials == 0 {
		return
	}
	for _, size := range r.Sizes {
		divided(size.Gaps, size.Trials)
	}
	blocks := byTrial
	if r.ByInstance = len(byInstance) >= enoughInstances; r.ByInstance {
		blocks = byInstance
	}
	r.test(blocks)
}

func referenceOf(runs []*outcome) float64 {
	least := math.Inf(1)
	for _, o := range runs {
		if o != nil && o.BestKnown != nil && o.Hypervolume == nil {
			return *o.BestKnown
		} else if o.cost() < least {
			least = o.cost()
		}
	}
	return least
}

func divided(values []float64, by int) []float64 {
	for i := range values {
		values[i] /= float64(by)
	}
	return values
}

func (r *Report) add(trial []*outcome, gaps []float64) {
	t := trial[0].Study
	i := slices.IndexFunc(r.Sizes, func(s Size) bool { return s.Jobs == t.Jobs && s.Machines == t.Machines })
	if i < 0 {
		i, r.Sizes = len(r.Sizes), append(r.Sizes, Size{Jobs: t.Jobs, Machines: t.Machines, Gaps: make([]float64, len(gaps))})
	}
	r.Sizes[i].Trials++
	for entry, gap := range gaps {
		e := &r.Entries[entry]
		r.Sizes[i].Gaps[entry] += gap
		if e.Gap, e.Seconds = e.Gap+gap, e.Seconds+trial[entry].Seconds; gap == slices.Min(gaps) {
			e.Wins++
		}
		if trial[entry].Status == engine.Optimal {
			e.Proved++
		}
	}
}

func (r *Report) test(blocks [][]float64) {
	var ranks, ps []float64
	ranks, r.Friedman = friedman(blocks)
	order, differences := ascending(ranks), make([]float64, len(blocks))
	for place, a := range order {
		e := &r.Entries[a]
		e.Rank, e.Gap, e.Seconds = ranks[a], e.Gap/float64(r.Trials), e.Seconds/float64(r.Trials)
		for _, b := range order[place+1:] {
			for i, block := range blocks {
				differences[i] = math.Round(1e9 * (block[a] - block[b])) // so that rounding breaks no tie
			}
			r.Pairs, ps = append(r.Pairs, Pair{First: e.Name, Second: r.Entries[b].Name}), append(ps, wilcoxon(differences))
		}
	}
	for i, p := range holm(ps) {
		r.Pairs[i].P = p
	}
}
