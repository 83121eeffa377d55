package price

import "github.com/schedtui/schedtui/engine/internal/scaled"

// An Inserter prices every place for one more job in a partial sequence: in O(nm) altogether for a
// makespan or on one machine, without release dates, and otherwise in O(n²m).
type Inserter struct {
	costs         *Costs
	makespan      *headsAndTails
	prefix, trial Prefix
	delayed       []Prefix // of each suffix, when it starts the new job's time later
}

// NewInserter returns an inserter for one goroutine.
func NewInserter(problem *scaled.Problem, costs *Costs) *Inserter {
	in := &Inserter{costs: costs, prefix: NewPrefix(problem.M), trial: NewPrefix(problem.M)}
	switch {
	case problem.HasRelease:
	case problem.Only(scaled.Makespan):
		in.makespan = newHeadsAndTails(problem)
	case problem.M == 1:
		in.delayed = make([]Prefix, problem.N)
	}
	return in
}

// Operations is about what one place takes, in a sequence of that length.
func (in *Inserter) Operations(length int) int {
	if in.makespan != nil || in.delayed != nil {
		length = 6
	}
	return length * (in.costs.shop.M + 8) / 2
}

// Places gives each place, from first to last, with the vector of the sequence that has the job there.
func (in *Inserter) Places(sequence []int, job int, each func(place int, v *scaled.Vector)) {
	var v scaled.Vector
	if h := in.makespan; h != nil {
		h.Load(sequence)
		for place := range len(sequence) + 1 {
			v[0] = h.join(h.head(place), job, h.tail(place))
			each(place, &v)
		}
		return
	}
	end := in.delay(sequence, job)
	clear(in.prefix.Free)
	in.prefix.Totals, in.prefix.Extremes = scaled.Vector{}, NoJobs
	for place := range len(sequence) + 1 {
		in.costs.Append(&in.trial, &in.prefix, job)
		if in.delayed != nil {
			in.trial.join(&in.delayed[place])
			in.trial.Free[0] = end
		} else {
			for _, later := range sequence[place:] {
				in.costs.Append(&in.trial, &in.trial, later)
			}
		}
		v = in.costs.Vector(&in.trial)
		if each(place, &v); place < len(sequence) {
			in.costs.Append(&in.prefix, &in.prefix, sequence[place])
		}
	}
}

// delay prices every suffix on one machine, and returns when the longer sequence ends.
func (in *Inserter) delay(sequence []int, job int) (end int64) {
	if in.delayed == nil {
		return 0
	}
	times := in.costs.shop.P
	end = times[job]
	for _, other := range sequence {
		end += times[other]
	}
	in.delayed[len(sequence)] = Prefix{Extremes: NoJobs}
	for i, now := len(sequence)-1, end; i >= 0; i-- {
		now -= times[sequence[i]]
		suffix, later := &in.delayed[i], &in.delayed[i+1]
		suffix.Free, later.Free = in.trial.Free, in.trial.Free
		later.Free[0] = now
		in.costs.Append(suffix, later, sequence[i])
	}
	return end
}

func (p *Prefix) join(other *Prefix) {
	for k, total := range other.Totals {
		p.Totals[k] += total
	}
	p.Extremes = p.Extremes.Join(other.Extremes)
}
