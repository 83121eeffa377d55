package kernel

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// randomShop has times whose makespans fall on both sides of each lane width's limit, and many zeros.
func randomShop(random *rand.Rand) *model.Shop {
	shop := &model.Shop{N: 2 + random.IntN(70), M: 1 + random.IntN(9)}
	shop.Features = feature.FlowShop
	if shop.M == 1 {
		shop.Features = feature.OneMachine
	}
	path := int64(shop.N + shop.M)
	longest := []int64{
		2, 100, 2 * math.MaxUint16 / path, 3 * math.MaxUint16 / 2 / path, math.MaxInt32 / path,
		2 * math.MaxInt32 / path,
	}[random.IntN(6)]
	shop.Release = make([]int64, shop.N)
	shop.Work = make([]int64, shop.N)
	for i := range shop.N * shop.M {
		shop.P = append(shop.P, random.Int64N(longest))
		shop.Work[i/shop.M] += shop.P[i]
	}
	for range shop.N {
		shop.Due = append(shop.Due, random.Int64N(longest*path/2)-longest)
		shop.Weights[model.T] = append(shop.Weights[model.T], random.Int64N(4))
	}
	return shop
}

// plainly evaluates sequences without any of this package.
func plainly(shop *model.Shop, c model.Criterion) (*model.Problem, func([]int) int64) {
	p := &model.Problem{Shop: shop, Sums: []model.Sum{{Terms: []model.Term{{Criterion: c, Factor: 1}}}}}
	whole := evaluate.NewWhole(p, evaluate.NewCosts(p))
	return p, func(sequence []int) int64 { return whole.Evaluate(sequence)[0] }
}

func TestEverySetReinsertsAtTheBestPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 150 {
		shop := randomShop(random)
		_, makespan := plainly(shop, model.Makespan)
		sequence := random.Perm(shop.N)[:max(1, shop.N-random.IntN(3))]
		jobs := random.Perm(shop.N)[:min(shop.N, 1+random.IntN(Batch))]
		var want []Placement
		for _, job := range jobs {
			best := Placement{Makespan: math.MaxInt64}
			for before := range len(sequence) + 1 {
				other := func(j int) bool { return j == job }
				moved := slices.Concat(slices.DeleteFunc(slices.Clone(sequence[:before]), other), []int{job},
					slices.DeleteFunc(slices.Clone(sequence[before:]), other))
				if makespan(moved) < best.Makespan {
					best = Placement{Makespan: makespan(moved), Before: before}
				}
			}
			want = append(want, best)
		}
		for _, set := range Available() {
			if got := set.NewReinserter(shop).Best(sequence, makespan(sequence), &Group{Jobs: jobs}); !slices.Equal(got,
				want) {
				t.Fatalf("%s, %d×%d: got %v; want %v", set.Name, shop.N, shop.M, got, want)
			}
		}
	}
}

func TestLanesNeverWrapAtTheirLimits(t *testing.T) {
	for _, total := range []int64{
		math.MaxUint16 - 1, math.MaxUint16, math.MaxUint16 + 1, math.MaxInt32 - 1, math.MaxInt32, math.MaxInt32 + 1,
	} {
		shop := &model.Shop{
			Features: feature.OneMachine, N: 3, M: 1, P: []int64{total - 3, 1, 2}, Work: []int64{total - 3, 1, 2},
		}
		for _, set := range Available() {
			got := set.NewReinserter(shop).Best([]int{0, 1}, total-2, &Group{Jobs: []int{0, 2}})
			if got[0].Makespan != total-2 || got[1].Makespan != total {
				t.Errorf("%s at %d: %v", set.Name, total, got)
			}
		}
	}
}

func TestEverySetFindsTheLeastTotal(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 1))
	for trial := range 200 {
		shop := randomShop(random)
		p, total := plainly(shop,
			[]model.Criterion{
				{Aggregate: model.Total, Measure: model.C}, {Aggregate: model.WeightedTotal, Measure: model.T},
			}[trial%2])
		order := random.Perm(shop.N)[:1+random.IntN(shop.N)]
		want, least := 0, int64(math.MaxInt64)
		for place := range order {
			if value := total(slices.Insert(slices.Clone(order[1:]), place, order[0])); value < least {
				want, least = place, value
			}
		}
		for _, set := range Available() {
			if totals := set.NewTotals(p, evaluate.NewCosts(p)); shop.M > 1 {
				if place, value := totals.Best(order[1:], order[0], func(int) {}); place != want || value != least {
					t.Fatalf("%s, %d×%d: got %d at %d; want %d at %d",
						set.Name, shop.N, shop.M, value, place, least, want)
				}
			}
		}
	}
}

func TestEverySetBranchesAlike(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 1))
	for range 300 {
		shop := randomShop(random)
		seed := random.Uint64()
		var want []float64
		for _, set := range Available() {
			if !Fits(shop) {
				break
			}
			got := branchings(set.NewBrancher(shop), shop, rand.New(rand.NewPCG(seed, 1)))
			if want == nil {
				want = got
			} else if !slices.Equal(got, want) {
				t.Fatalf("%s, %d×%d: got %v; want %v", set.Name, shop.N, shop.M, got, want)
			}
		}
	}
}

// branchings lists every result at a random node.
func branchings(b *Brancher, shop *model.Shop, random *rand.Rand) (results []float64) {
	stages := make([]Stage, shop.M)
	free := make(Jobs, b.Words)
	b.Root(stages, free)
	b.Bound(stages, free, math.MaxInt32) // leaves every job alive, for the later calls to clear
	for _, job := range random.Perm(shop.N)[:random.IntN(shop.N)] {
		b.Place(stages, stages, job, random.IntN(2))
		free.Flip(job)
	}
	b.Bound(stages, free, math.MaxInt32)
	limit := b.Bounds[0][slices.Collect(free.All)[0]] + 1
	b.Bound(stages, free, limit)
	results = append(results, float64(b.Narrower()))
	for end := range 2 {
		for job := range b.Alive[end].All {
			results = append(results, float64(job), float64(b.Bounds[end][job]))
		}
		b.Rate(stages, end,
			&Guide{
				OtherIdle: 0.3,
				PerBound:  0.5,
				PerIdle:   0.1,
				PerGap:    0.01,
				Limit:     limit,
				Cutoff:    float32(limit) * random.Float32() * 2,
			})
		for job := range b.Alive[end].All {
			results = append(results, float64(job), float64(b.Guides[job]))
		}
	}
	var front []int32
	var perIdle []float32
	for _, stage := range stages {
		front = append(front, stage[0].Time)
		perIdle = append(perIdle, random.Float32())
	}
	guide := &ForwardGuide{Base: 3.3, PerCompletion: 0.9, Cutoff: math.MaxFloat32}
	b.RateForward(front, free, perIdle, guide)
	guide.Cutoff = b.Guides[slices.Collect(free.All)[0]] // a tie, which is dropped
	b.RateForward(front, free, perIdle, guide)
	for job := range b.Alive[0].All {
		results = append(results, float64(job), float64(b.Guides[job]))
	}
	return results
}

func BenchmarkPositions(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{50, 100, 500} {
		shop := &model.Shop{N: n, M: 20, Work: make([]int64, n)}
		for i := range n * shop.M {
			shop.P = append(shop.P, 1+random.Int64N(99))
			shop.Work[i/shop.M] += shop.P[i]
		}
		for _, set := range Available() {
			b.Run(fmt.Sprint(n, "x20/", set.Name), func(b *testing.B) {
				r := set.NewReinserter(shop)
				sequence := random.Perm(n)
				group := &Group{Jobs: random.Perm(n)[:Batch]}
				for b.Loop() {
					r.Best(sequence, 0, group)
				}
				b.ReportMetric(float64(b.N*Batch*n)/b.Elapsed().Seconds()/1e6, "Mpositions/s")
			})
		}
	}
}
