package exact

import (
	"cmp"
	"errors"
	"math"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Decomposition is Lawler's, with Szwarc's rules for the places that need no trying.
var Decomposition = &search.Method{
	ID:       "decomposition",
	Name:     "Tardiness decomposition",
	Family:   search.Exact,
	Supports: feature.OneMachine,
	About: "Tries the few places for the longest job. " +
		"Each splits the rest in two by due date, and solved parts are remembered.",
	Source:       `Lawler, "A pseudopolynomial algorithm for sequencing jobs to minimize total tardiness"`,
	Parameters:   []*search.Parameter{rules.StartParameter},
	Gauges:       []*search.Gauge{subproblems},
	Length:       search.Exhaustive,
	IgnoresScore: true,
	Budget:       proofBudget,
	Suits:        IsTardiness,
	Refusal:      decompositionRefusal,
	Check: func(p *search.Problem, _ search.Values) error {
		if !IsTardiness(p) {
			return errors.New(decompositionRefusal)
		}
		return nil
	},
	Search: decompose,
}

const decompositionRefusal = "decomposition needs one machine, no release dates, " +
	"and an objective that comes down to sumT: use auto, lagrange or babdr"

var subproblems = &search.Gauge{Name: "solved", Help: "Subproblems solved and remembered."}

// IsTardiness reports whether the objective is a multiple of total tardiness, plus a constant. Earliness is d − C + T,
// so it cancels an equal rate of completion time.
func IsTardiness(p *search.Problem) bool {
	if !p.Features.Within(feature.OneMachine) || len(p.Sums) != 1 {
		return false
	}
	costs := evaluate.NewCosts(p.Problem)
	rates := costs.Rates[0]
	if costs.HasExtremes || rates == nil {
		return false
	}
	for _, r := range rates {
		onlyTardiness := r.C == r.E && r.U == 0 && r.V == 0
		if !onlyTardiness || r.T+r.E != rates[0].T+rates[0].E {
			return false
		}
	}
	return true
}

// A dated job knows its place by due date. Of equal times, the later place counts as the longer.
type dated struct {
	p, due int64
	place  int32
}

// A subproblem is the jobs between two places that are no longer than one of them, from a start time.
type subproblem struct {
	start                int64
	first, last, longest int32
}

type answer struct {
	tardiness int64
	cut       int32 // how many jobs precede the longest
}

type decomposer struct {
	run     *search.Run
	solved  map[subproblem]answer
	stack   []dated
	stopped bool
	byDue   []int // the job at each place
	journal journal
}

func decompose(run *search.Run) {
	if run.Thread > 0 {
		return
	}
	p := run.Problem
	if !p.Only(model.Criterion{Aggregate: model.Total, Measure: model.T}) {
		run.Note("on one machine this objective is a multiple of total tardiness plus a constant, " +
			"so it is solved as sumT")
	}
	warmUp(run, 1)
	byDue := p.Order(func(a, b int) int {
		return cmp.Or(cmp.Compare(p.Due[a], p.Due[b]), cmp.Compare(p.P[a], p.P[b]))
	})
	jobs := make([]dated, p.N)
	for place, job := range byDue {
		jobs[place] = dated{p: p.P[job], due: p.Due[job], place: int32(place)}
	}
	d := &decomposer{run: run, solved: map[subproblem]answer{}, byDue: byDue}
	run.Watch(subproblems, func() float64 { return float64(len(d.solved)) })
	d.solve(jobs, 0)
	if d.stopped {
		return
	}
	var best search.Solution
	for _, job := range d.arrange(jobs, 0) {
		best.Sequence = append(best.Sequence, byDue[job.place])
	}
	run.Evaluate(&best)
	run.Prove()
}

// scanByDueDate finds the longest job, and the tardiness in order of due date.
// That order is optimal if no job starts late.
func scanByDueDate(jobs []dated, start int64) (longest int, tardiness int64, optimal bool) {
	var most, worst int64
	for i, job := range jobs {
		worst = max(worst, start-job.due)
		start += job.p
		tardiness += max(start-job.due, 0)
		if job.p >= most {
			longest, most = i, job.p
		}
	}
	return longest, tardiness, worst <= 0 || len(jobs) == 1
}

func keyOf(jobs []dated, start int64, longest int) subproblem {
	return subproblem{start: start, first: jobs[0].place, last: jobs[len(jobs)-1].place, longest: jobs[longest].place}
}

func (d *decomposer) solve(jobs []dated, start int64) int64 {
	const mostSolved, mostStacked = 4_000_000, 8_000_000
	longest, tardiness, optimal := scanByDueDate(jobs, start)
	d.run.Count(0, 20+2*len(jobs))
	if optimal {
		return tardiness
	}
	key := keyOf(jobs, start, longest)
	if known, ok := d.solved[key]; ok {
		return known.tardiness
	}
	if len(d.solved) > mostSolved || len(d.stack) > mostStacked {
		d.run.Note("the decomposition would not fit in memory, so it was given up")
		d.stopped = true
	}
	d.stopped = d.stopped || !d.run.Step()
	if d.stopped {
		return 0
	}
	d.run.Count(1, 0)
	var splits []split
	isExplained := d.run.Explaining()
	if isExplained {
		d.explainOpening(jobs, start, longest)
	}

	top := len(d.stack)
	d.stack = append(append(d.stack, jobs[:longest]...), jobs[longest+1:]...)
	others := d.stack[top:]
	best := answer{tardiness: math.MaxInt64}
	end := start
	needed := int64(math.MinInt64)
	for cut, job := range jobs {
		end += job.p
		if cut > longest {
			needed = max(needed, job.due+job.p)
		}
		// It never ends after the next job is due, nor so early that it could change places with one before it.
		tooEarly := cut < longest || end < needed
		tooLate := cut+1 < len(jobs) && end >= jobs[cut+1].due
		if tooEarly || tooLate {
			continue
		}
		s := split{cut: cut, end: end, own: max(end-jobs[longest].due, 0), after: d.solve(others[cut:], end)}
		s.isCutShort = s.own+s.after >= best.tardiness
		if !s.isCutShort {
			s.before = d.solve(others[:cut], start)
		}
		if total := s.before + s.own + s.after; total < best.tardiness {
			best = answer{tardiness: total, cut: int32(cut)}
		}
		if isExplained {
			splits = append(splits, s)
		}
	}
	d.stack, d.solved[key] = d.stack[:top], best
	if d.run.Explaining() && !d.stopped {
		d.explainAnswer(jobs, start, longest, best, splits)
	}
	return best.tardiness
}

// arrange puts a solved subproblem's jobs in their best order, in place.
func (d *decomposer) arrange(jobs []dated, start int64) []dated {
	longest, _, optimal := scanByDueDate(jobs, start)
	if optimal {
		return jobs
	}
	cut := int(d.solved[keyOf(jobs, start, longest)].cut)
	end := start
	search.Rearrange(jobs, search.Move{From: longest, To: cut})
	for _, job := range jobs[:cut+1] {
		end += job.p
	}
	d.arrange(jobs[:cut], start)
	d.arrange(jobs[cut+1:], end)
	return jobs
}
