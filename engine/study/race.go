package study

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"
)

const (
	fieldSize, eliteSize = 12, 3
	firstTest, longest   = 4, 12 // rounds of a race
)

// race runs a field on one instance after another, and drops whichever falls clearly behind. It returns the best
// few, or the former ones if time ran out too soon to tell.
func (t *tuner) race(ctx context.Context, field, former []Entry) []Entry {
	var blocks [][]float64
	for len(blocks) < longest && (len(field) > eliteSize || len(blocks) < firstTest) {
		costs := t.round(ctx, field)
		if costs == nil {
			break
		}
		blocks = append(blocks, costs)
		ranks, alike := friedman(blocks)
		order := ascending(ranks)
		if k := float64(len(field)); len(blocks) >= firstTest && alike < 2*Significance {
			behind := ranks[order[0]] + 1.645*math.Sqrt(k*(k+1)/(6*float64(len(blocks)))) // one-sided 5% for two mean ranks
			order = slices.DeleteFunc(order, func(i int) bool { return ranks[i] > behind })
		}
		field, t.Contenders = picked(field, order), nil
		for i, block := range blocks {
			blocks[i] = picked(block, order)
		}
		for place, i := range order {
			t.Contenders = append(t.Contenders, Standing{Entry: field[place], Rank: ranks[i]})
		}
		t.tell()
	}
	if ctx.Err() != nil && len(blocks) < longest*2/3 && t.rounds > len(blocks) || len(blocks) == 0 {
		return former
	}
	return field[:min(len(field), eliteSize)]
}

func picked[T any](all []T, order []int) (some []T) {
	for _, i := range order {
		some = append(some, all[i])
	}
	return some
}

// round gives each entry's cost on the next instance with a new seed, or nil if time ran out.
func (t *tuner) round(ctx context.Context, field []Entry) (costs []float64) {
	at := t.rounds % len(t.training)
	live, err := Start(ctx, *t.plan(t.training[at:at+1], field...), Options{Workers: t.Workers})
	if err != nil { // each entry was checked, so the instances differ in what they allow
		t.training = slices.Delete(t.training, at, at+min(1, len(t.training)-1))
		return nil
	}
	r := live.Wait()
	if t.Runs += r.Runs; r.Runs < r.Planned {
		return nil
	}
	t.rounds, t.Round = t.rounds+1, r
	for _, o := range r.runs {
		if costs = append(costs, o.cost()); math.IsNaN(o.cost()) {
			costs[len(costs)-1] = math.Inf(1)
		}
	}
	return costs
}

// field fills up the elite with variations of them. The settings to beat always take part, and win ties.
func (t *tuner) field(elite []Entry, width float64) []Entry {
	field := []Entry{t.Entry}
	enter := func(e Entry) bool {
		known := slices.ContainsFunc(field, func(other Entry) bool { return other.String() == e.String() })
		if known || t.plan(slices.Concat(t.training[:1], t.heldOut), e).check(Shard{}) != nil {
			return false
		}
		field = append(field, e)
		return true
	}
	for _, e := range elite {
		enter(e)
	}
	for tries := 0; len(field) < fieldSize && tries < 20*fieldSize; tries++ {
		if enter(t.vary(elite[min(t.random.IntN(len(elite)), t.random.IntN(len(elite)))], width)) {
			t.Tried++
		}
	}
	return field
}

// vary changes a parameter or a few. One that was changed before may go back, so that idle changes do not pile up.
func (t *tuner) vary(e Entry, width float64) Entry {
	for range 1 + t.random.IntN(3) {
		i := t.random.IntN(len(t.method.Parameters))
		p := t.method.Parameters[i]
		original := cmp.Or(t.Entry.Parameters[p.Name], string(t.derived[i].Setting))
		now, value := cmp.Or(e.Parameters[p.Name], original), original
		switch {
		case now != original && t.random.IntN(3) == 0:
		case p.Choices != nil:
			value = p.Choices[t.random.IntN(len(p.Choices))]
		default:
			x, err := strconv.ParseFloat(now, 64)
			if err != nil {
				x = t.derived[i].Number
			}
			r := newRuler(p)
			value = r.setting(r.centre(x)+t.random.NormFloat64()*width*r.span/4, r.span/40)
		}
		if e = e.With(p.Name, value); value == original && t.Entry.Parameters[p.Name] == "" {
			delete(e.Parameters, p.Name)
		}
	}
	return e
}
