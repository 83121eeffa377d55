package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/internal/statistics"
)

// Significance is the p below which a difference is unlikely to be chance.
const Significance = statistics.Significance

// Wilcoxon gives the two-sided p of the signed-rank test. Zeros are dropped.
// It is exact up to 100 differences, ties included.
func Wilcoxon(differences []float64) float64 { return statistics.SignedRank(differences).P }

// A Pair is Wilcoxon's signed-rank test of two entries, with Holm's correction. The one that it favours is first.
type Pair struct {
	First, Second int // indices into the report's entries
	P             float64
	Level         bool // the test favours neither

	// Lead is by how many points of gap the first is ahead where the two differ, as Hodges and Lehmann estimate it.
	// Low and High are its 95% interval, with no correction. They are infinite where the two differ too seldom.
	Lead, Low, High float64
	Ties            int // the instances or trials on which they do not
}

// Tests gives Friedman's p that all entries are alike, and the pairs as Pairs does.
func (r *Report) Tests() (alike float64, pairs []Pair) {
	if r.Trials == 0 {
		return 1, nil
	}
	_, pairs = r.Pairs()
	return statistics.Friedman(r.blocks), pairs
}

// Pairs tests every two entries that are not LeftOut. The leader is the entry that is clearly beaten least often, and
// then the one that most tests favour. Its pairs come first, then those of the next entry, and so on.
func (r *Report) Pairs() (leader int, pairs []Pair) {
	if r.Trials == 0 {
		return 0, nil
	}
	var ps []float64
	for a := range r.judged {
		for b := a + 1; b < len(r.judged); b++ {
			pair := r.test(a, b)
			pairs = append(pairs, pair)
			ps = append(ps, pair.P)
		}
	}
	for i, p := range statistics.Holm(ps) {
		pairs[i].P = p
	}
	places := r.places(pairs)
	slices.SortFunc(pairs, func(x, y Pair) int {
		return cmp.Or(
			min(places[x.First], places[x.Second])-min(places[y.First], places[y.Second]),
			max(places[x.First], places[x.Second])-max(places[y.First], places[y.Second]),
		)
	})
	for i, pair := range pairs {
		pairs[i].First, pairs[i].Second = r.judged[pair.First], r.judged[pair.Second]
	}
	return r.judged[slices.Index(places, 0)], pairs
}

func (r *Report) test(a, b int) Pair {
	const precision = 1e9 // so that rounding breaks no tie
	leads := make([]float64, len(r.blocks))
	for i, block := range r.blocks {
		leads[i] = math.Round(precision*(block[b]-block[a])) / precision
	}
	shift := statistics.SignedRank(leads)
	pair := Pair{
		First: a, Second: b, P: shift.P, Level: shift.Sign == 0,
		Lead: shift.Estimate, Low: shift.Low, High: shift.High, Ties: shift.Ties,
	}
	if shift.Sign < 0 || pair.Level && shift.Estimate < 0 {
		pair.First, pair.Second = b, a
		pair.Lead, pair.Low, pair.High = -shift.Estimate, -shift.High, -shift.Low
	}
	return pair
}

// places gives each entry its place by the tests, from 0. Mean ranks only break ties.
func (r *Report) places(pairs []Pair) []int {
	beaten := make([]int, len(r.judged))
	behind := make([]int, len(r.judged))
	for _, pair := range pairs {
		if pair.P < Significance {
			beaten[pair.Second]++
		}
		if !pair.Level {
			behind[pair.Second]++
			behind[pair.First]--
		}
	}
	order := statistics.Ascending(statistics.MeanRanks(r.blocks))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Or(beaten[a]-beaten[b], behind[a]-behind[b]) })
	places := make([]int, len(order))
	for place, entry := range order {
		places[entry] = place
	}
	return places
}
