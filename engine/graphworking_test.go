package engine

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/internal/working"
)

// classroomShop has times in quarters, some past 100, which three digits would not hold.
func classroomShop(seed uint64, jobs, machines int) *instances.Instance {
	random := rand.New(rand.NewPCG(seed, 0))
	in := &instances.Instance{}
	for machine := range machines {
		in.Machines = append(in.Machines, fmt.Sprint("M", machine+1))
	}
	for job := range jobs {
		var route []instances.Operation
		for _, machine := range random.Perm(machines) {
			route = append(route, instances.Operation{{Machine: machine, Time: float64(1+random.IntN(500)) / 4}})
		}
		in.Jobs = append(in.Jobs, string(rune('A'+job)))
		in.Operations = append(in.Operations, route)
		in.Due = append(in.Due, float64(random.IntN(400)))
		if seed%2 == 1 {
			in.Release = append(in.Release, float64(random.IntN(60)))
		}
	}
	return in
}

func readNumber(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

// readWords gives what the groups of a pattern match in a text, or nil.
func readWords(pattern, text string) []string {
	if found := regexp.MustCompile(pattern).FindStringSubmatch(text); found != nil {
		return found[1:]
	}
	return nil
}

// longestPaths relaxes every arc until nothing changes, with the times of the instance.
func longestPaths(in *instances.Instance, g *working.Graph) (heads, times, tails []float64, length float64) {
	arcs := slices.Clone(g.Arcs)
	for i, o := range g.Operations {
		choices := in.Operations[o.Job][o.Step]
		for _, choice := range choices {
			if choice.Machine == o.Machine {
				times = append(times, choice.Time)
			}
		}
		heads, tails = append(heads, 0), append(tails, 0)
		if in.Release != nil {
			heads[i] = in.Release[o.Job]
		}
		if g.Lateness {
			tails[i] = -in.Due[o.Job]
		}
		if i > 0 && g.Operations[i-1].Job == o.Job {
			arcs = append(arcs, working.Arc{From: i - 1, To: i})
		}
	}
	for range g.Operations {
		for _, arc := range arcs {
			heads[arc.To] = max(heads[arc.To], heads[arc.From]+times[arc.From])
			tails[arc.From] = max(tails[arc.From], times[arc.To]+tails[arc.To])
		}
	}
	length = math.Inf(-1)
	for i := range heads {
		length = max(length, heads[i]+times[i]+tails[i])
	}
	return heads, times, tails, length
}

// checkGraph checks every number of a graph, its path and its blocks, and gives its length.
func checkGraph(t *testing.T, in *instances.Instance, g *working.Graph) float64 {
	t.Helper()
	heads, times, tails, length := longestPaths(in, g)
	for i, o := range g.Operations {
		if readNumber(t, o.Head) != heads[i] || readNumber(t, o.Time) != times[i] || readNumber(t, o.Tail) != tails[i] {
			t.Fatalf("%+v should have head %v, time %v and tail %v", o, heads[i], times[i], tails[i])
		}
	}
	var blocks [][]int
	along := heads[g.Path[0]] + tails[g.Path[len(g.Path)-1]]
	for place, o := range g.Path {
		along += times[o]
		if place == 0 || g.Operations[o].Machine != g.Operations[g.Path[place-1]].Machine {
			blocks = append(blocks, nil)
		}
		blocks[len(blocks)-1] = append(blocks[len(blocks)-1], o)
		if place == 0 {
			continue
		}
		before := g.Path[place-1]
		isInJob := o == before+1 && g.Operations[o].Job == g.Operations[before].Job
		if !isInJob && !slices.Contains(g.Arcs, working.Arc{From: before, To: o}) {
			t.Fatalf("the path %v leaves the arcs", g.Path)
		}
	}
	blocks = slices.DeleteFunc(blocks, func(block []int) bool { return len(block) == 1 })
	if along != length || readNumber(t, g.Length) != length || !slices.EqualFunc(blocks, g.Blocks, slices.Equal) {
		t.Fatalf("the longest path is %v; the graph's is %v long, and says %s, with blocks %v",
			length, along, g.Length, g.Blocks)
	}
	return length
}

func TestTheGraphOfAScheduleHasItsStartsAndItsValue(t *testing.T) {
	shops := []*instances.Instance{
		classroomShop(1, 4, 3), classroomShop(2, 5, 4), open(t, "printer"), open(t, "garage"),
	}
	for _, in := range shops {
		for _, expression := range []string{"Cmax", "Lmax"} {
			for _, s := range explained(t, in, Settings{Method: "mwkr", Objective: expression}, 100) {
				g := analysis.Graph(s.Current)
				if g == nil && !s.Current.Complete() && in.Jobs[0] != "A" { // machines or routes are still to choose
					continue
				}
				length := checkGraph(t, in, g)
				if s.Current.Complete() && length != s.Current.Values()[0].Float() {
					t.Fatalf("the longest path is %v, and the value %v", length, s.Current.Values())
				}
				for _, o := range s.Current.Operations() {
					isIt := func(node working.Operation) bool { return node.Job == o.Job && node.Step == o.Step }
					if node := g.Operations[slices.IndexFunc(g.Operations, isIt)]; readNumber(t, node.Head) != o.Start {
						t.Fatalf("%+v starts at %v", node, o.Start)
					}
				}
			}
		}
	}
}

// leastLateness enumerates the orders of a table's rows of r, p and d.
func leastLateness(rows [][]float64, free float64) float64 {
	if len(rows) == 0 {
		return math.Inf(-1)
	}
	least := math.Inf(1)
	for i, row := range rows {
		end := max(free, row[0]) + row[1]
		least = min(least, max(end-row[2], leastLateness(slices.Delete(slices.Clone(rows), i, i+1), end)))
	}
	return least
}

// checkOneMachine works the table of a machine alone from the graph beside it, and gives its order and Lmax.
func checkOneMachine(t *testing.T, in *instances.Instance, w working.Working, machine string) (string, float64) {
	t.Helper()
	heads, times, tails, length := longestPaths(in, w.Graph)
	var rows [][]float64
	var order []string
	free, lateness := 0.0, math.Inf(-1)
	for _, row := range w.Tables[0].Rows {
		o := slices.IndexFunc(w.Graph.Operations, func(o working.Operation) bool {
			return in.Jobs[o.Job] == row.Cells[0].Text && in.Machines[o.Machine] == machine
		})
		start, due := max(free, heads[o]), length-tails[o]
		free = start + times[o]
		want := []float64{heads[o], times[o], due, start, free, free - due}
		for i, cell := range row.Cells[1:] {
			if readNumber(t, cell.Text) != want[i] {
				t.Fatalf("the row %v should be %v", row.Cells, want)
			}
		}
		rows = append(rows, want)
		order = append(order, row.Cells[0].Text)
		lateness = max(lateness, free-due)
	}
	if least := leastLateness(rows, 0); least != lateness || len(rows) != len(in.Jobs) {
		t.Fatalf("%v has Lmax %v, and the best order %v", order, lateness, least)
	}
	return strings.Join(order, " "), lateness
}

func TestShiftingBottleneckCanBeWorkedFromItsSteps(t *testing.T) {
	for seed := range uint64(24) {
		in := classroomShop(seed, 3+int(seed%3), 3+int(seed/12))
		expression := []string{"Cmax", "Cmax", "Lmax", "Lmax"}[seed%4]
		steps := explained(t, in, Settings{Method: "bottleneck", Objective: expression}, 200)
		alone := map[string]float64{}
		bottlenecks, longest := 0, 0.0
		for _, s := range steps {
			text, w := s.LastStep.Text, working.Of(s.LastStep)
			length := checkGraph(t, in, w.Graph)
			const solvedAlone = `^(\w+) .* against the \D*?([-\d.]+) .*best order, (.*), has Lmax (\S+)`
			if said := readWords(solvedAlone, text); said != nil {
				order, lateness := checkOneMachine(t, in, w, said[0])
				if readNumber(t, said[1]) != length || said[2] != order || readNumber(t, said[3]) != lateness {
					t.Fatalf("%q: against %v, %s has Lmax %v", text, length, order, lateness)
				}
				if strings.Contains(text, " alone") {
					if bottlenecks > 0 && length != longest {
						t.Fatalf("%q follows a longest path of %v", text, longest)
					}
					alone[said[0]], longest = lateness, length
				} else {
					longest = readNumber(t, readWords(`(\S+)$`, text)[0])
				}
				continue
			}
			if said := readWords(`^every machine has its order · longest path (\S+)$`, text); said != nil {
				if readNumber(t, said[0]) != longest || length != longest {
					t.Fatalf("%q: the longest path was %v, and the graph has %v", text, longest, length)
				}
				continue
			}
			said := readWords(`^(\w+) is the bottleneck, .* Lmax (\S+) · .* path (\S+) → (\S+)$`, text)
			if said == nil || readNumber(t, said[2]) != longest || readNumber(t, said[3]) != length {
				t.Fatalf("%q: the longest path goes from %v to %v", text, longest, length)
			}
			for _, row := range w.Tables[0].Rows {
				machine, lateness := row.Cells[0].Text, readNumber(t, row.Cells[1].Text)
				isChosen := row.Mark == working.Chosen
				if lateness != alone[machine] || lateness > readNumber(t, said[1]) || isChosen != (machine == said[0]) {
					t.Fatalf("%q beside %+v, after %v", text, row, alone)
				}
			}
			bottlenecks++
			if len(w.Graph.Arcs) != bottlenecks*(len(in.Jobs)-1) {
				t.Fatalf("%d machines have the arcs %v", bottlenecks, w.Graph.Arcs)
			}
			longest = length
		}
		if last := steps[len(steps)-1].Current; bottlenecks != len(in.Machines) || valueOfSchedule(last) != longest {
			t.Errorf("seed %d: %d bottlenecks give %v, and the schedule %v", seed, bottlenecks, longest, last.Values())
		}
	}
}

func valueOfSchedule(s *objective.Schedule) float64 { return s.Values()[0].Float() }

// The example and its figures are those of Pinedo, "Scheduling: theory, algorithms, and systems", section 7.2.
func TestShiftingBottleneckFollowsTheTextbook(t *testing.T) {
	on := func(machine int, time float64) instances.Operation {
		return instances.Operation{{Machine: machine - 1, Time: time}}
	}
	in := &instances.Instance{
		Jobs: []string{"1", "2", "3"}, Machines: []string{"M1", "M2", "M3", "M4"},
		Operations: [][]instances.Operation{
			{on(1, 10), on(2, 8), on(3, 4)}, {on(2, 8), on(1, 3), on(4, 5), on(3, 6)}, {on(1, 4), on(2, 7), on(4, 3)},
		},
	}
	var got []string
	for _, s := range explained(t, in, Settings{Method: "bottleneck"}, 9) {
		t.Log(s.LastStep.Text)
		got = append(got, readWords(`(\S+)$`, s.LastStep.Text)[0])
	}
	if want := strings.Fields("5 5 4 0 27 1 1 0 28"); !slices.Equal(got, want) {
		t.Errorf("the steps end in %v, and the book's in %v", got, want)
	}
}
