package engine

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

// estimateOf works out the longest path through what a move such as "A after B on M1" shifts, from a graph's heads
// and tails. It also gives the pairs of jobs that the move puts in order.
func estimateOf(t *testing.T, in *instances.Instance, g *working.Graph, move string) (float64, []string) {
	t.Helper()
	said := readWords(`^(\w) (before|after) (\w) on (\w+)`, move)
	heads, times, tails, _ := longestPaths(in, g)
	order := g.MachineOrders()[slices.Index(in.Machines, said[3])].Ordered
	name := func(o int) string { return in.Jobs[g.Operations[o].Job] }
	from := slices.IndexFunc(order, func(o int) bool { return name(o) == said[0] })
	to := slices.IndexFunc(order, func(o int) bool { return name(o) == said[2] })
	first, last := min(from, to), max(from, to)
	inOneBlock := func(block []int) bool {
		return slices.Contains(block, order[from]) && slices.Contains(block, order[to])
	}
	if !slices.ContainsFunc(g.Blocks, inOneBlock) || (from < to) != (said[1] == "after") {
		t.Fatalf("%q is no move within a block of %v", move, g.Blocks)
	}
	var pairs []string
	for _, o := range order[first : last+1] {
		if o != order[from] && from < to {
			pairs = append(pairs, said[3]+name(o)+said[0])
		} else if o != order[from] {
			pairs = append(pairs, said[3]+said[0]+name(o))
		}
	}
	moved := slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from])
	estimate := math.Inf(-1)
	end := 0.0
	if first > 0 {
		end = heads[moved[first-1]] + times[moved[first-1]]
	}
	for _, o := range moved[first : last+1] {
		job, step, rest := g.Operations[o].Job, g.Operations[o].Step, 0.0
		if step > 0 {
			end = max(end, heads[o-1]+times[o-1])
		} else if in.Release != nil {
			end = max(end, in.Release[job])
		}
		end += times[o]
		if step+1 < len(in.Machines) {
			rest = times[o+1] + tails[o+1]
		} else if g.Lateness {
			rest = -in.Due[job]
		}
		estimate = max(estimate, end+rest)
	}
	if last+1 < len(moved) {
		estimate = max(estimate, end+times[moved[last+1]]+tails[moved[last+1]])
	}
	return estimate, pairs
}

func TestBlockTabuCanBeWorkedFromItsGraph(t *testing.T) {
	tabuRows := 0
	for seed := range uint64(12) {
		in := classroomShop(seed, 5, 4)
		expression := []string{"Cmax", "Cmax", "Lmax"}[seed%3]
		settings := Settings{Method: "block-tabu", Objective: expression, Seed: seed, Threads: 1}
		until, best := map[string]int{}, 0.0 // the last step in which a pair may not be put in an order
		for step, s := range explained(t, in, settings, 25) {
			text, w := s.LastStep.Text, working.Of(s.LastStep)
			length := checkGraph(t, in, w.Graph)
			if w.Tables == nil {
				continue
			}
			if strings.Contains(text, "new start") {
				clear(until)
				best = length
			}
			best = min(best, length)
			said := readWords(`^(.*) · estimate (\S+), .* path (\S+) → (\S+)`, text)
			estimate, made := estimateOf(t, in, w.Graph, said[0])
			if readNumber(t, said[1]) != estimate || readNumber(t, said[2]) != length ||
				readNumber(t, said[3]) != valueOfSchedule(s.Current) {
				t.Fatalf("%q: the estimate is %v, and %v leads to %v", text, estimate, length, s.Current.Values())
			}
			for _, row := range w.Tables[0].Rows {
				want, pairs := estimateOf(t, in, w.Graph, row.Cells[0].Text)
				left := 0
				for _, pair := range pairs {
					if last, found := until[pair]; found {
						left = max(left, last-step+1)
					}
				}
				isAllowed := left == 0 || want < best
				isPassedOver := isAllowed && (want < estimate || strings.Contains(text, "every move is tabu"))
				saidLeft := readNumber(t, "0"+readWords(`^(?:for (\d+))?`, row.Cells[2].Text)[0])
				if readNumber(t, row.Cells[1].Text) != want || int(saidLeft) != left || isPassedOver ||
					(row.Mark == working.Chosen) != (row.Cells[0].Text == said[0]) {
					t.Fatalf("%q beside %+v, whose estimate is %v, and which is tabu for %d", text, row, want, left)
				}
				tabuRows += min(left, 1)
			}
			for _, row := range w.Tables[1].Rows { // the one that lasts longest comes last
				for _, pair := range made {
					if row.Cells[0].Text == said[0] {
						until[pair[:2]+pair[3:]+pair[2:3]] = step + int(readNumber(t, row.Cells[1].Text))
					}
				}
			}
		}
	}
	if tabuRows == 0 {
		t.Error("no move was tabu")
	}
}

func TestBlockTabuShowsTheGraphOfFlexibleAndOpenShops(t *testing.T) {
	for _, source := range []string{"flexible:jobs=6,machines=4", "openshop:jobs=6,machines=6"} {
		in := open(t, source)
		steps := explained(t, in, Settings{Method: "block-tabu", Objective: "Cmax", Threads: 1}, 20)
		for i := 1; i < len(steps); i++ {
			length := checkGraph(t, in, working.Of(steps[i].LastStep).Graph)
			if !strings.Contains(steps[i].LastStep.Text, "new start") && length != valueOfSchedule(steps[i-1].Current) {
				t.Fatalf("%s: the path is %v, after a schedule of %v", source, length, steps[i-1].Current.Values())
			}
		}
		if len(steps) < 2 {
			t.Errorf("%s took %d steps", source, len(steps))
		}
	}
}

func TestBlockTabuChargesForASlowerMachine(t *testing.T) {
	in := open(t, "flexible:jobs=6,machines=4")
	steps := explained(t, in, Settings{Method: "block-tabu", Objective: "Cmax", Threads: 1}, 60)
	work := func(s *Snapshot) (total float64) {
		for machine := range in.Machines {
			for o := range s.Current.OnMachine(machine).All() {
				total += o.End - o.Start
			}
		}
		return total
	}
	charges := 0
	for i := 1; i < len(steps); i++ {
		text, added := steps[i].LastStep.Text, work(steps[i])-work(steps[i-1])
		isSlower, isQuicker := strings.Contains(text, "a slower machine"), strings.Contains(text, "a quicker machine")
		if strings.Contains(text, "new start") || math.Abs(added) == 1 { // which may be rounded away
			continue
		}
		if isSlower != (added > 0) || isQuicker != (added < 0) {
			t.Errorf("%q adds work of %v", text, added)
		}
		if isSlower {
			charges++
		}
	}
	if charges == 0 {
		t.Error("no move was charged")
	}
}

func TestAutoMeetsTheBoundOfOpenShopsInFewSteps(t *testing.T) {
	for _, seed := range []string{"1", "2", "3"} {
		in := open(t, "openshop:jobs=15,machines=15,seed="+seed)
		settings := Settings{Objective: "Cmax", Seed: 1, Threads: 1, Budget: Budget{Iterations: 20_000}}
		if r := solve(t, in, settings); r.Status != Optimal {
			t.Errorf("seed %s ends at %v, above %v", seed, r.Solutions[0].Values, r.LowerBound)
		}
	}
}
