package instances

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// DueDates say how to draw due dates: by the tardiness factor, and their range.
type DueDates struct{ TF, RDD float64 }

// WithDueDates returns a Clone whose due dates are uniform on [(1−tf−rdd/2)·P, (1−tf+rdd/2)·P], never below zero.
// P is a lower bound on the makespan: on one machine without release dates, the total processing time.
// With Operations, those shares are of the time between a job's earliest end and an estimate of the makespan.
func (in *Instance) WithDueDates(tf, rdd float64, seed int64) (*Instance, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	if err := checkDueFactors(tf, rdd); err != nil {
		return nil, err
	}
	if 2*in.horizon() > maxNumber {
		return nil, errors.New("due dates for times this long would pass the limit of 2^53; use a larger unit")
	}
	verb := "drew"
	if in.Due != nil {
		verb = "replaced the"
	}
	dated := in.Clone()
	dated.Notes = append(dated.Notes, fmt.Sprintf("%s due dates with TF %g and RDD %g", verb, tf, rdd))
	dated.drawDueDates(tf, rdd, seed)
	return dated, nil
}

func checkDueFactors(tf, rdd float64) error {
	if math.IsNaN(tf) || tf < 0 || tf > 1 {
		return fmt.Errorf("the tardiness factor TF is %g; give a number from 0 (loose) to 1 (tight)", tf)
	}
	if math.IsNaN(rdd) || rdd < 0 || rdd > 2 {
		return fmt.Errorf("the range of due dates RDD is %g; give a number from 0 (all equal) to 2", rdd)
	}
	return nil
}

func (in *Instance) drawDueDates(tf, rdd float64, seed int64) {
	horizon := in.horizon()
	// Whole due dates would be too coarse for a short horizon of decimal times.
	scale := 1.0
	for decimal := in.hasDecimalTimes(); decimal && horizon*scale < 100 && scale < 1e6; {
		scale *= 10
	}
	random := newRandom(seed, dueStream)
	in.Due = make([]float64, len(in.Jobs))
	for j := range in.Due {
		from := 0.0
		if in.Operations != nil {
			from = in.earliestEnd(j)
		}
		// The conversions forbid fused multiply-adds, so that a seed gives the same dates on every processor.
		low := int64(math.Round((from + float64((1-tf-rdd/2)*(horizon-from))) * scale))
		high := int64(math.Round((from + float64((1-tf+rdd/2)*(horizon-from))) * scale))
		in.Due[j] = max(0, uniform(random, low, high)) / scale
	}
}

// horizon is the length of schedule over which due dates are spread.
func (in *Instance) horizon() float64 {
	if in.Operations != nil {
		return in.shopHorizon()
	}
	return in.makespanBound()
}

func (in *Instance) hasDecimalTimes() bool {
	return in.anyTime(func(time float64) bool { return time != math.Trunc(time) })
}

// makespanBound is Taillard's: the longest job, or a machine's load with the least head before it and tail after it.
func (in *Instance) makespanBound() (bound float64) {
	m := len(in.Machines)
	load := make([]float64, m)
	heads, tails := slices.Repeat([]float64{math.Inf(1)}, m), slices.Repeat([]float64{math.Inf(1)}, m)
	for j, times := range in.P {
		head, tail := 0.0, sum(times)
		if in.Release != nil {
			head = in.Release[j]
		}
		bound = max(bound, head+tail)
		for k, p := range times {
			tail -= p
			heads[k], tails[k] = min(heads[k], head), min(tails[k], tail)
			load[k] += p
			head += p
		}
	}
	for k := range load {
		bound = max(bound, heads[k]+load[k]+tails[k])
	}
	return bound
}

// shopHorizon estimates the makespan of a shop with routes. A bound would be too early: where routes are fixed,
// the fullest machine also waits for the other operations of its jobs, here taken as half of an average job's.
func (in *Instance) shopHorizon() float64 {
	load := make([]float64, len(in.Machines))
	longest, total, laterWork := 0.0, 0.0, 0.0
	for job, route := range in.Operations {
		longest = max(longest, in.earliestEnd(job))
		for step, operation := range route {
			total += operation.leastTime()
			if len(operation) == 1 {
				load[operation[0].Machine] += operation[0].Time
			}
			if step > 0 && !in.OpenRoutes {
				laterWork += operation.leastTime()
			}
		}
	}
	fullest := max(slices.Max(load), total/float64(len(load)))
	return max(longest, fullest+laterWork/float64(len(in.Jobs))/2)
}

// earliestEnd is when a job with Operations would be complete if it had the shop to itself.
func (in *Instance) earliestEnd(job int) (end float64) {
	if in.Release != nil {
		end = in.Release[job]
	}
	for _, operation := range in.Operations[job] {
		end += operation.leastTime()
	}
	return end
}
