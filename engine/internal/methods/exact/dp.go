package exact

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// DP is dynamic programming over sets of jobs.
var DP = &search.Method{
	ID:       "dp",
	Revision: 2,
	Name:     "Dynamic programming",
	Family:   search.Exact,
	Supports: feature.JobOrder | feature.Parallel,
	About: "For each set of jobs that can come first, keeps only the orders that no other beats; " +
		"then adds one job more. On parallel machines it shares out the sets, adding one machine at a time.",
	Source:       `Held and Karp, "A dynamic programming approach to sequencing problems"`,
	Parameters:   []*search.Parameter{incumbent, rules.StartParameter},
	Gauges:       []*search.Gauge{depth, sets, orders},
	Length:       search.Exhaustive,
	IgnoresScore: true,
	Operations:   boundOperations,
	Budget:       proofBudget,
	Suits: func(p *search.Problem) bool {
		switch {
		case p.HasRoutes():
			return suitsSubsets(p)
		case IsPlainFront(p):
			return p.N <= 50
		case onOneMachine(p):
			return p.N <= 20
		}
		return p.N <= 12
	},
	Check: func(p *search.Problem, _ search.Values) error {
		if p.HasRoutes() {
			return checkSubsets(p)
		}
		if p.N > 64 {
			return errors.New("dp takes 64 jobs at most, and finishes with about 20: use auto")
		}
		return nil
	},
	Search: func(run *search.Run) {
		switch {
		case run.Thread > 0:
		case run.Problem.HasRoutes():
			firstIncumbent(run, chosenIncumbent(run))
			newSubsets(run).Prove()
		case fitsABlackboard(run.Problem) && chosenIncumbent(run) == none:
			rules.EvaluateChosenStart(run)
			tabulate(run)
		default:
			newProgram(run, chosenIncumbent(run)).solve()
		}
	},
}

var (
	sets   = &search.Gauge{Name: "sets", Help: "The sets of this many jobs that can still come first."}
	orders = &search.Gauge{Name: "orders", Help: "The orders kept for them."}
)

// OverSets runs the dynamic program on the calling thread.
func OverSets(run *search.Run) { newProgram(run, descended).solve() }

// IsPlainFront reports whether the problem is two sums of unweighted completion time and tardiness, like sumC,sumT.
func IsPlainFront(p *search.Problem) bool {
	return len(p.Sums) == 2 && isPlain(p, evaluate.NewCosts(p.Problem))
}

func isPlain(p *search.Problem, costs *evaluate.Costs) bool {
	if newPrecedence(p, costs) == nil || costs.HasExtremes {
		return false
	}
	for _, rates := range costs.Rates {
		for _, r := range rates {
			if r.C != rates[0].C || r.T != rates[0].T || r.E != rates[0].E {
				return false
			}
		}
	}
	return true
}

// A set is some jobs with the orders kept for them. Each is a record as memory describes it, then its link.
type set struct {
	jobs   uint64
	end    int64 // their total time
	orders []int64
}

type program struct {
	run     *search.Run
	records *memory
	width   int // of a record with its link
	before  *precedence
	plain   bool
	bounder *bound.Bounder // nil where bounds cost more than they save
	byTime  []int
	placed  []bool
	prefix  evaluate.Prefix
	trail   [][]int32 // each layer's links: an order of the layer before, times 64, plus a job

	extended, merged []int64
}

// newPlainProgram has no bound and no rule.
func newPlainProgram(run *search.Run) *program {
	p := run.Problem
	d := &program{
		run:     run,
		records: newMemory(p),
		placed:  make([]bool, p.N),
		prefix:  evaluate.NewPrefix(p.M),
		byTime: p.Order(func(a, b int) int {
			return cmp.Or(cmp.Compare(p.Work[a], p.Work[b]), cmp.Compare(p.Due[a], p.Due[b]))
		}),
	}
	d.width = len(d.records.encode(&d.prefix)) + 1
	return d
}

func newProgram(run *search.Run, incumbentChoice int) *program {
	d := newPlainProgram(run)
	d.before = newPrecedence(run.Problem, run.Costs)
	d.plain = isPlain(run.Problem, run.Costs)
	if d.plain && !rules.StartIsChosen(run) {
		rules.Quick(run)
	} else {
		known, _ := firstIncumbent(run, incumbentChoice)
		d.bounder = tightenedBounder(run, known)
	}
	return d
}

func (d *program) solve() {
	const mostNumbers, overhead = 20 << 20, 12 // of a set
	run := d.run
	layer := []set{d.emptySet()}
	links := 0
	d.show(&layer)
	for size := range run.Problem.N {
		var next []set
		index := map[uint64]int{}
		numbers := d.kept()*d.width + links/2
		for _, from := range layer {
			if !run.Step() {
				return
			}
			for job := range d.candidates(from) {
				jobs := from.jobs | 1<<job
				i, ok := index[jobs]
				if !ok {
					i = len(next)
					index[jobs] = i
					next = append(next, set{jobs: jobs, end: from.end + run.Problem.Work[job]})
					numbers += overhead
				}
				numbers -= cap(next[i].orders)
				next[i].orders = append(next[i].orders[:0], d.merge(next[i].orders, d.extend(from, job))...)
				numbers += cap(next[i].orders)
			}
			if run.Explaining() {
				d.explainGrowth(from, next, index)
			}
			if numbers > mostNumbers {
				run.Note("the dynamic program would not fit in memory, so it was given up")
				return
			}
		}
		layer = d.finishLayer(next)
		d.explainLayer(len(next), len(layer))
		links += d.kept()
		run.Done(float64(size+1) / float64(run.Problem.N))
	}
	d.finish()
}

func (d *program) emptySet() set {
	return set{orders: append(slices.Clone(d.records.encode(&d.prefix)), 0)}
}

// kept counts the orders of the last layer that is finished.
func (d *program) kept() int {
	if len(d.trail) == 0 {
		return 1
	}
	return len(d.trail[len(d.trail)-1])
}

func (d *program) show(layer *[]set) {
	d.run.Follow(nil)
	d.run.Show(nil)
	d.run.Watch(depth, func() float64 { return float64(len(d.trail)) })
	d.run.Watch(sets, func() float64 { return float64(len(*layer)) })
	d.run.Watch(orders, func() float64 { return float64(d.kept()) })
}

// finish offers the orders of all the jobs.
func (d *program) finish() {
	for last := range d.kept() {
		d.run.Evaluate(&search.Solution{Sequence: d.sequence(len(d.trail), last)})
	}
	d.run.Prove()
}

func (d *program) setPlaced(s set) {
	for job := range d.placed {
		d.placed[job] = s.jobs>>job&1 == 1
	}
}

// candidates yields the jobs that may follow a set. Without weights, Emmons's rule is stronger: a shorter job
// comes first if it is due by the time that this one would end.
func (d *program) candidates(from set) func(yield func(job int) bool) {
	return func(yield func(job int) bool) {
		p := d.run.Problem
		soonest := int64(math.MaxInt64)
		d.setPlaced(from)
		for _, job := range d.byTime {
			if d.placed[job] {
				continue
			}
			var blocked bool
			if d.plain {
				blocked = soonest <= max(p.Due[job], from.end+p.Work[job])
			} else {
				blocked = d.before != nil && d.before.blocks(job, d.placed)
			}
			soonest = min(soonest, p.Due[job])
			if !blocked && !yield(job) {
				return
			}
		}
	}
}

// extend appends a job to each order of a set.
func (d *program) extend(from set, job int) []int64 {
	d.run.Count(len(from.orders)/d.width, 50+2*len(from.orders))
	d.extended = d.extended[:0]
	if d.records.timed {
		for order := range slices.Chunk(from.orders, d.width) {
			d.records.decode(order, &d.prefix)
			d.run.Costs.Append(&d.prefix, &d.prefix, job)
			d.extended = append(append(d.extended, d.records.encode(&d.prefix)...), order[d.width-1]+int64(job))
		}
		return slices.Concat(slices.SortedFunc(slices.Chunk(d.extended, d.width), slices.Compare)...)
	}
	// The job adds the same to every order.
	d.prefix.Free[0] = from.end
	d.prefix.Totals = model.Vector{}
	d.prefix.Extremes = evaluate.NoJobs
	d.run.Costs.Append(&d.prefix, &d.prefix, job)
	d.records.raiseLateness(from.jobs|1<<job, &d.prefix)
	d.extended = append(d.extended, from.orders...)
	for k, value := range append(d.records.encode(&d.prefix), int64(job)) {
		for i := k; i < len(d.extended); i += d.width {
			if k < d.records.sums || k == d.width-1 {
				d.extended[i] += value
			} else {
				d.extended[i] = max(d.extended[i], value)
			}
		}
	}
	return d.extended
}

// merge joins two sorted lists of orders, and drops each that an earlier one beats.
func (d *program) merge(a, b []int64) []int64 {
	if d.width == 3 {
		return d.mergePairs(a, b)
	}
	w, kept := d.width, d.merged[:0]
	for len(a)+len(b) > 0 {
		if len(a) == 0 || len(b) > 0 && comesFirst(b[:w], a[:w]) {
			a, b = b, a
		}
		beaten := false
		for i := len(kept) - w; i >= 0 && !beaten; i -= w {
			beaten = noWorse(kept[i:i+w-1], a)
		}
		d.run.Count(0, len(kept))
		if !beaten {
			kept = append(kept, a[:w]...)
		}
		a = a[w:]
	}
	d.merged = kept
	return kept
}

// comesFirst orders records lexicographically. Most differ in their first number.
func comesFirst(a, b []int64) bool { return a[0] < b[0] || a[0] == b[0] && slices.Compare(a, b) < 0 }

// mergePairs is merge for two numbers and a link, where only the last order kept can beat another.
func (d *program) mergePairs(a, b []int64) []int64 {
	kept := d.merged[:0]
	least := int64(math.MaxInt64)
	for len(a)+len(b) > 0 {
		if len(a) == 0 || len(b) > 0 && pairComesFirst(b, a) {
			a, b = b, a
		}
		if a[1] < least {
			kept = append(kept, a[0], a[1], a[2])
			least = a[1]
		}
		a = a[3:]
	}
	d.merged = kept
	return kept
}

func pairComesFirst(a, b []int64) bool { return a[0] < b[0] || a[0] == b[0] && a[1] < b[1] }

// finishLayer drops the orders that bounds rule out, and numbers the rest.
func (d *program) finishLayer(layer []set) []set {
	count := 0
	for _, s := range layer {
		count += len(s.orders) / d.width
	}
	links := make([]int32, 0, count)
	p := d.run.Problem
	least := int64(math.MaxInt64)
	bounded := d.bounder != nil && len(d.trail)+1 < p.N
	for i, s := range layer {
		kept := s.orders[:0]
		d.setPlaced(s)
		for order := range slices.Chunk(s.orders, d.width) {
			if bounded {
				d.run.Count(0, 4*p.N*p.M)
				d.prefix.Free[0] = s.end
				d.records.decode(order, &d.prefix)
				floor := d.bounder.After(&d.prefix, d.placed)
				if !d.run.Improves(&floor) {
					continue
				}
				least = min(least, floor[0])
			}
			links = append(links, int32(order[d.width-1]))
			kept = append(append(kept, order[:d.width-1]...), int64(len(links)-1)<<6)
		}
		layer[i].orders = kept
	}
	d.trail = append(d.trail, links)
	if bounded {
		d.run.BoundUnexplored(least)
	}
	return slices.DeleteFunc(layer, func(s set) bool { return len(s.orders) == 0 })
}

// sequence gives an order of the finished layer with so many jobs.
func (d *program) sequence(size, order int) []int {
	sequence := make([]int, size)
	for place, links := range slices.Backward(d.trail[:size]) {
		sequence[place] = int(links[order] & 63)
		order = int(links[order] >> 6)
	}
	return sequence
}
