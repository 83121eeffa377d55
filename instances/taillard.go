package instances

import "fmt"

// A taillardInstance is all that it takes to rebuild one instance of the benchmark.
type taillardInstance struct {
	jobs, machines int
	seed           int64
	best           BestKnown
}

func taillardName(index int) string { return fmt.Sprintf("ta%03d", index+1) }

func (t taillardInstance) build(name string) *Instance {
	in := blank(name, t.jobs, t.machines)
	fillTaillard(in, Recipe{Seed: t.seed})
	in.BestKnown = t.best
	return in
}

// fillTaillard draws times machine by machine: x ← 16807·x mod (2³¹−1), p = 1 + ⌊99·x/(2³¹−1)⌋.
func fillTaillard(in *Instance, recipe Recipe) {
	const modulus = 1<<31 - 1
	x := int64(uint64(recipe.Seed-1)%(modulus-1)) + 1 // his seeds are 1..modulus−1; others fold into that range
	for k := range in.Machines {
		for j := range in.Jobs {
			x = 16807 * x % modulus
			in.P[j][k] = float64(1 + 99*x/modulus)
		}
	}
}
