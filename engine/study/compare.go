package study

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/internal/statistics"
)

// compare fills in the report's standings, sizes and target from the trials that every entry finished.
func (r *Report) compare() {
	var byTrial, byInstance [][]float64
	for runs := range slices.Chunk(r.runs, r.Seeds*len(r.Entries)) {
		r.references = append(r.references, referenceOf(runs))
		if gaps := r.addTrials(runs); gaps != nil {
			byTrial = append(byTrial, gaps...)
			byInstance = append(byInstance, columnMeans(gaps))
		}
	}
	r.Trials = len(byTrial)
	if r.Trials == 0 {
		return
	}
	for _, size := range r.Sizes {
		divide(size.Gaps, size.Trials)
	}
	r.ByInstance = canDecide(byInstance)
	r.blocks = byTrial
	if r.ByInstance {
		r.blocks = byInstance
	}
	r.Target = median(slices.Concat(byTrial...))
	ranks := statistics.MeanRanks(r.blocks)
	for i, entry := range r.judged {
		e := &r.Entries[entry]
		e.Rank = ranks[i]
		e.Gap /= float64(r.Trials)
		e.Seconds /= float64(r.Trials)
		e.ToTarget = r.secondsToTarget(i)
	}
}

// canDecide reports whether any test on these blocks could be significant. One on which all tie counts for nothing.
func canDecide(blocks [][]float64) bool {
	telling := 0
	for _, block := range blocks {
		if slices.Min(block) != slices.Max(block) {
			telling++
		}
	}
	return telling >= statistics.FewestBlocks(len(blocks[0]))
}

// referenceOf gives the best known value of the runs' instance, or else their least cost.
func referenceOf(runs []*Outcome) float64 {
	least := math.Inf(1)
	for _, o := range runs {
		if o != nil && o.bestKnown != nil {
			return *o.bestKnown
		}
		if o.cost() < least {
			least = o.cost()
		}
	}
	return least
}

// addTrials counts the finished trials among an instance's runs, and gives the entries' gaps in each.
func (r *Report) addTrials(runs []*Outcome) (byTrial [][]float64) {
	for trial := range slices.Chunk(runs, len(r.Entries)) {
		trial = picked(trial, r.judged)
		if trial == nil || slices.ContainsFunc(trial, func(o *Outcome) bool { return math.IsNaN(o.cost()) }) {
			continue
		}
		gaps := make([]float64, len(trial))
		for entry, o := range trial {
			gaps[entry] = r.Gap(o.Instance, o.Value)
		}
		r.addTrial(trial, gaps)
		byTrial = append(byTrial, gaps)
	}
	return byTrial
}

// addTrial adds to the totals that compare turns into means.
func (r *Report) addTrial(trial []*Outcome, gaps []float64) {
	r.trials = append(r.trials, trial)
	size := r.size(trial[0].tag.Jobs, trial[0].tag.Machines)
	size.Trials++
	best := slices.Min(gaps)
	for i, gap := range gaps {
		entry := r.judged[i]
		size.Gaps[entry] += gap
		e := &r.Entries[entry]
		e.Gap += gap
		e.Seconds += trial[i].Seconds
		if gap == best {
			e.Wins++
		}
		if trial[i].Proved {
			e.Proved++
		}
	}
}

// size finds one of the report's Sizes, or adds it.
func (r *Report) size(jobs, machines int) *Size {
	for i, size := range r.Sizes {
		if size.Jobs == jobs && size.Machines == machines {
			return &r.Sizes[i]
		}
	}
	r.Sizes = append(r.Sizes, Size{Jobs: jobs, Machines: machines, Gaps: make([]float64, len(r.Entries))})
	return &r.Sizes[len(r.Sizes)-1]
}

// secondsToTarget takes an index into the judged entries.
func (r *Report) secondsToTarget(entry int) float64 {
	seconds := make([]float64, len(r.trials))
	for i, trial := range r.trials {
		o := trial[entry]
		onTarget := func(reading Reading) bool { return r.Gap(o.Instance, reading.Value) <= r.Target }
		seconds[i] = math.Inf(1)
		if first := slices.IndexFunc(o.Curve, onTarget); first >= 0 {
			seconds[i] = o.Curve[first].Seconds
		}
	}
	return median(seconds)
}
