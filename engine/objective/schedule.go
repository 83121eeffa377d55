package objective

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// A Schedule is a sequence with every operation timed. It never changes.
// A partial one holds only some of the jobs, and its values cover those alone.
type Schedule struct {
	Problem  *Problem
	Sequence []int // indices into the instance's jobs

	ends     []int64 // position by position, machine by machine
	measures [][scaled.Measures]int64
	unit     float64
}

// Evaluate is the plain evaluator: it starts every operation of the sequence as early as it can.
func (p *Problem) Evaluate(sequence []int) (*Schedule, error) {
	shop := p.scaled().Shop
	s := &Schedule{
		Problem: p, Sequence: slices.Clone(sequence), unit: math.Pow10(shop.TimePlaces),
		ends:     make([]int64, 0, len(sequence)*shop.M),
		measures: make([][scaled.Measures]int64, len(sequence)),
	}
	placed := make([]bool, shop.N)
	free := make([]int64, shop.M)
	for position, job := range sequence {
		if job < 0 || job >= shop.N || placed[job] {
			return nil, fmt.Errorf("place %d of the sequence holds job index %d: use 0 to %d, each once", position+1, job, shop.N-1)
		}
		placed[job] = true
		now, due, lateWork := shop.Release[job], shop.Due[job], int64(0)
		for machine, time := range shop.Times(job) {
			now = max(now, free[machine]) + time
			free[machine] = now
			lateWork += min(time, max(now-due, 0))
		}
		s.ends = append(s.ends, free...)
		lateness := now - due
		s.measures[position] = [...]int64{
			scaled.C: now, scaled.F: now - shop.Release[job], scaled.L: lateness,
			scaled.T: max(lateness, 0), scaled.E: max(-lateness, 0), scaled.U: min(max(lateness, 0), 1), scaled.V: lateWork,
		}
	}
	return s, nil
}

// Complete reports whether the schedule holds every job.
func (s *Schedule) Complete() bool { return len(s.Sequence) == s.Problem.scaled().N }

// Operation gives when the job at a position starts and ends on a machine.
func (s *Schedule) Operation(position, machine int) (start, end float64) {
	shop := s.Problem.scaled().Shop
	whole := s.ends[position*shop.M+machine]
	return float64(whole-shop.P[s.Sequence[position]*shop.M+machine]) / s.unit, float64(whole) / s.unit
}

// Makespan gives when the last operation ends.
func (s *Schedule) Makespan() float64 {
	if len(s.ends) == 0 {
		return 0
	}
	return float64(s.ends[len(s.ends)-1]) / s.unit
}

// Measures are one job's results. Those that need a due date are zero where there is none.
type Measures struct {
	Completion, Flow, Lateness, Tardiness, Earliness, LateWork float64
	Late                                                       bool
}

// Job gives the results of the job at a position.
func (s *Schedule) Job(position int) Measures {
	whole := &s.measures[position]
	of := func(m scaled.Measure) float64 { return float64(whole[m]) / s.unit }
	if !s.Problem.scaled().HasDue {
		return Measures{Completion: of(scaled.C), Flow: of(scaled.F)}
	}
	return Measures{of(scaled.C), of(scaled.F), of(scaled.L), of(scaled.T), of(scaled.E), of(scaled.V), whole[scaled.U] > 0}
}

// Values gives each of the objective's sums.
func (s *Schedule) Values() []Value {
	values := make([]Value, len(s.Problem.scaled().Sums))
	for k, sum := range s.Problem.scaled().Sums {
		values[k] = s.value(sum)
	}
	return values
}

// Criterion gives the value of any of the problem's Criteria, in the objective or not.
func (s *Schedule) Criterion(c Criterion) Value {
	shop := s.Problem.scaled().Shop
	var sum scaled.Sum
	for _, part := range c.parts() {
		sum.Places = max(sum.Places, shop.Places(part))
	}
	for _, part := range c.parts() {
		sum.Terms = append(sum.Terms, scaled.Term{Criterion: part, Factor: int64(math.Pow10(sum.Places - shop.Places(part)))})
	}
	return s.value(sum)
}

// value uses big numbers because only the objective's own criteria are known to fit in 64 bits.
func (s *Schedule) value(sum scaled.Sum) Value {
	total := new(big.Int)
	for _, t := range sum.Terms {
		value := s.aggregate(t.Criterion)
		total.Add(total, value.Mul(value, big.NewInt(t.Factor)))
	}
	return newValue(total, sum.Places)
}

func (s *Schedule) aggregate(c scaled.Criterion) *big.Int {
	if len(s.Sequence) == 0 {
		return new(big.Int)
	}
	if c.Aggregate == scaled.Max || c.Aggregate == scaled.Range {
		least, most := int64(math.MaxInt64), int64(math.MinInt64)
		for i := range s.measures {
			least, most = min(least, s.measures[i][c.Measure]), max(most, s.measures[i][c.Measure])
		}
		if c.Aggregate == scaled.Range {
			most -= least
		}
		return big.NewInt(most)
	}
	// A measure and the total weight are each below 2^62, so two words hold the sum.
	var high, low uint64
	for position, job := range s.Sequence {
		weight := int64(1)
		if c.Aggregate == scaled.WeightedTotal {
			weight = s.Problem.scaled().Weights[c.Measure][job]
		}
		upper, lower := bits.Mul64(uint64(weight), uint64(s.measures[position][c.Measure]))
		var carry uint64
		low, carry = bits.Add64(low, lower, 0)
		high += upper + carry
	}
	total := new(big.Int).SetUint64(high)
	return total.Lsh(total, 64).Add(total, new(big.Int).SetUint64(low))
}
