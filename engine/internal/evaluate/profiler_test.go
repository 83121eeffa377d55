package evaluate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// profiledLine draws a flow shop with blocking or with set-ups, some of whose machines have none.
func profiledLine(t *testing.T, random *rand.Rand) *objective.Problem {
	times := func(count int) (times []float64) {
		for range count {
			times = append(times, float64(random.IntN(9)))
		}
		return times
	}
	in := &instances.Instance{Name: "line", Machines: []string{"A", "B", "C", "D", "E"}[:2+random.IntN(4)]}
	for job := range 2 + random.IntN(7) {
		in.Jobs = append(in.Jobs, fmt.Sprint(job))
		in.P = append(in.P, times(len(in.Machines)))
	}
	if random.IntN(2) == 0 {
		in.Wait = instances.Blocking
	}
	for machine := 0; in.Wait != instances.Blocking && machine < len(in.Machines); machine += 1 + random.IntN(2) {
		setup := instances.Setup{Machines: []int{machine}, Families: in.Jobs, First: times(len(in.Jobs))}
		for range in.Jobs {
			setup.Times = append(setup.Times, times(len(in.Jobs)))
		}
		in.Setups = append(in.Setups, setup)
	}
	problem, err := objective.NewProblem(in, "Cmax")
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func TestProfilesGiveThePlainMakespanAtEveryPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for trial := range 300 {
		problem := profiledLine(t, random)
		p := model.Of(problem)
		in := NewProfileInserter(p)
		if trial%2 == 0 {
			in.setups = nil // as in a large shop
		}
		sequence := random.Perm(p.N)
		for from, job := range sequence {
			rest := slices.Delete(slices.Clone(sequence), from, from+1)
			var want []int64
			in.Places(rest, job, func(place int, v *model.Vector) {
				schedule, err := problem.Evaluate(slices.Insert(slices.Clone(rest), place, job))
				if err != nil || float64(v[0]) != schedule.Makespan() {
					t.Fatalf("%v with %d at %d: %d is not the makespan (%v)", rest, job, place, v[0], err)
				}
				want = append(want, v[0])
			})
			if place, got := in.BestPlace(job); got != slices.Min(want) || place != slices.Index(want, got) {
				t.Fatalf("best place %d with %d, of %v", place, got, want)
			}
			if got := in.Load(sequence); got != want[from] {
				t.Fatalf("loaded %d, not %d", got, want[from])
			}
			want[from] = math.MaxInt64
			if to, got := in.BestMove(from, math.MaxInt64); got != slices.Min(want) || want[to] != got {
				t.Fatalf("best move to %d with %d, of %v", to, got, want)
			}
		}
	}
}

func TestTotalsAddUpTheProfiles(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	for range 100 {
		p := model.Of(profiledLine(t, random))
		profiler := NewProfiler(p.Shop)
		head, tail, next := make([]int64, p.M), make([]int64, p.M), make([]int64, p.M)
		profiler.Advance(head, head, NoJob, 0)
		profiler.Retreat(tail, tail, 0, NoJob)
		jobs := []int32{1, 2, 3, 4, 5, 6, 7}[:p.N-1]
		heads, tails := make([]int64, len(jobs)), make([]int64, len(jobs))
		profiler.HeadTotals(heads, head, 0, jobs)
		profiler.TailTotals(tails, tail, 0, jobs)
		check := func(total int64) {
			var sum int64
			for _, time := range next {
				sum += time
			}
			if sum != total {
				t.Fatalf("%v does not add up to %d", next, total)
			}
		}
		for i, job := range jobs {
			profiler.Advance(next, head, 0, int(job))
			check(heads[i])
			profiler.Retreat(next, tail, int(job), 0)
			check(tails[i])
		}
	}
}
