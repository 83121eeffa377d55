package engine

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

// letteredShop draws a flow shop whose jobs are A, B and so on, with times in halves.
func letteredShop(seed uint64, jobs, machines int, released bool) *instances.Instance {
	random := rand.New(rand.NewPCG(seed, 18))
	draw := func(most int) float64 { return float64(1+random.IntN(2*most)) / 2 }
	in := &instances.Instance{Name: "lettered"}
	for machine := range machines {
		in.Machines = append(in.Machines, fmt.Sprint("M", machine+1))
	}
	for job := range jobs {
		in.Jobs = append(in.Jobs, string(rune('A'+job)))
		in.P = append(in.P, nil)
		for range machines {
			in.P[job] = append(in.P[job], draw(9))
		}
		in.Due = append(in.Due, draw(4*(jobs+machines)))
		in.Weight = append(in.Weight, float64(1+random.IntN(4)))
		if released {
			in.Release = append(in.Release, draw(3*jobs))
		}
	}
	return in
}

// A completion is a whole schedule. Its list has job names, or in a job shop operations such as "A on M1".
type completion struct {
	list  []string
	value float64
}

// completions evaluates every list that keeps each job's steps in order.
func completions(t *testing.T, in *instances.Instance, expression string) (all []completion) {
	problem, err := objective.NewProblem(in, expression)
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	var follows []bool // the entry before it
	for job, name := range in.Jobs {
		if in.Operations == nil {
			names, follows = append(names, name), append(follows, false)
			continue
		}
		for step, operation := range in.Operations[job] {
			names = append(names, name+" on "+in.Machines[operation[0].Machine])
			follows = append(follows, step > 0)
		}
	}
	var extend func(order []int, list []string)
	extend = func(order []int, list []string) {
		for next := range names {
			if !slices.Contains(order, next) && (!follows[next] || slices.Contains(order, next-1)) {
				extend(append(slices.Clone(order), next), append(slices.Clone(list), names[next]))
			}
		}
		if len(order) == len(names) {
			for i := 0; in.Operations != nil && i < len(order); i++ {
				order[i] += len(in.Jobs) // an order numbers operations after the jobs
			}
			all = append(all, completion{list: list, value: plainValue(t, problem, order)})
		}
	}
	extend(nil, nil)
	return all
}

func plainValue(t *testing.T, problem *objective.Problem, order []int) float64 {
	t.Helper()
	schedule, err := problem.Evaluate(order)
	if err != nil {
		t.Fatal(err)
	}
	return schedule.Values()[0].Float()
}

func shownNumber(t *testing.T, text string) float64 {
	t.Helper()
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return number
}

// keeps reads a node's label as a reader would, and reports whether a schedule keeps to it.
func (c completion) keeps(label string, depth int) bool {
	place := func(entry string) int { return slices.Index(c.list, entry) }
	switch words := strings.Fields(label); {
	case label == "root" || label == "every pair is in order":
		return true
	case len(words) == 1:
		return place(label) == depth-1
	case words[1] == "in":
		return strconv.Itoa(place(words[0])+1) == words[3]
	case words[1] == "on":
		return place(strings.Join(words[:3], " ")) == depth-1
	case slices.Contains(words, "on"):
		return place(words[0]+" on "+words[4]) < place(words[2]+" on "+words[4])
	default:
		isOnTheWrongSide := func(other string) bool { return place(words[0]) < place(other) != (words[1] == "before") }
		return !slices.ContainsFunc(words[2:], isOnTheWrongSide)
	}
}

var (
	boundReason  = regexp.MustCompile(`^bound (\S+) ≥ best (\S+)$`)
	orderReason  = regexp.MustCompile(`^the same jobs did as well in the order ([A-Z ]+)`)
	comparisons  = regexp.MustCompile(`(-?[\d.]+) ([≤≥<]) (?:best )?(-?[\d.]+)`)
	beatenReason = regexp.MustCompile(`^to beat (\S+),`)
)

func checkComparisons(t *testing.T, text string) {
	t.Helper()
	for _, match := range comparisons.FindAllStringSubmatch(text, -1) {
		a, b := shownNumber(t, match[1]), shownNumber(t, match[3])
		if match[2] == "≤" && a > b || match[2] == "≥" && a < b || match[2] == "<" && a >= b {
			t.Errorf("%q is false", text)
		}
	}
}

// A treeCheck holds a tree against every schedule.
type treeCheck struct {
	*testing.T
	in  *instances.Instance
	all []completion
	// onlyBetter is for a search whose bounds hold for the schedules that beat its best.
	onlyBetter bool
	reasons    map[string]int // by their first word
}

func (c treeCheck) leastBelow(labels []string) float64 {
	least := math.Inf(1)
	for _, schedule := range c.all {
		keeps := schedule.value < least
		for i := 0; keeps && i < len(labels); i++ {
			keeps = schedule.keeps(labels[i], i+1)
		}
		if keeps {
			least = schedule.value
		}
	}
	return least
}

func (c treeCheck) checkTree(tree *working.Tree) {
	paths := map[int][]string{}
	for _, node := range tree.Nodes() {
		if node.Parent != working.NoParent {
			paths[node.ID] = append(slices.Clone(paths[node.Parent]), node.Label)
		}
		c.checkNode(node, paths[node.ID], shownNumber(c.T, tree.Best))
	}
}

func (c treeCheck) checkNode(node working.Node, path []string, best float64) {
	least := c.leastBelow(path)
	isLeaf := node.State == working.Leaf || node.State == working.BestLeaf
	if node.Bound != "" {
		bound := shownNumber(c.T, node.Bound)
		if c.onlyBetter {
			bound = min(bound, best)
		}
		if isExact := isLeaf && !c.onlyBetter; !isLeaf && bound > least || isExact && bound != least {
			c.Errorf("%v shows %s, and its best schedule has %v", path, node.Bound, least)
		}
	}
	if node.State != working.Pruned {
		return
	}
	checkComparisons(c.T, node.Reason)
	kind := "other"
	if match := boundReason.FindStringSubmatch(node.Reason); match != nil {
		kind = "bound"
		if match[1] != node.Bound || shownNumber(c.T, match[2]) < best {
			c.Errorf("%v has the bound %s and the reason %q; the best is %v", path, node.Bound, node.Reason, best)
		}
	}
	if match := beatenReason.FindStringSubmatch(node.Reason); match != nil {
		kind = "no room"
		if least < shownNumber(c.T, match[1]) {
			c.Errorf("%v holds %v, but %s", path, least, node.Reason)
		}
	}
	if match := orderReason.FindStringSubmatch(node.Reason); match != nil {
		kind = "order"
		other := strings.Fields(match[1])
		sameJobs := slices.Equal(slices.Sorted(slices.Values(other)), slices.Sorted(slices.Values(path)))
		if !sameJobs || slices.Equal(other, path) || c.leastBelow(other) > least {
			c.Errorf("%v is pruned, as %s", path, node.Reason)
		}
	}
	if strings.Contains(node.Reason, "Emmons") {
		kind = "Emmons"
		leader, job := int(node.Reason[0]-'A'), node.Jobs[0]
		numbers := fmt.Sprintf("p %v ≤ %v, d %v ≤ %v",
			c.in.P[leader][0], c.in.P[job][0], c.in.Due[leader], c.in.Due[job])
		if slices.Contains(path, c.in.Jobs[leader]) || !strings.HasSuffix(node.Reason, numbers) {
			c.Errorf("%v is pruned, as %s", path, node.Reason)
		}
	}
	c.reasons[kind]++
}

func letteredJobShop(t *testing.T, seed uint64) *instances.Instance {
	in := open(t, fmt.Sprintf("jobshop:jobs=3,machines=3,seed=%d", seed))
	in.Jobs = []string{"A", "B", "C"}
	return in
}

func TestEveryTreeHoldsAgainstEnumeration(t *testing.T) {
	line := func(machines int, released bool) func(uint64) *instances.Instance {
		return func(seed uint64) *instances.Instance { return letteredShop(seed, 5, machines, released) }
	}
	jobShop := func(seed uint64) *instances.Instance { return letteredJobShop(t, seed) }
	constrained := func(seed uint64) *instances.Instance {
		in := letteredShop(seed, 5, 2, false)
		in.Downtime = []instances.Downtime{{Machines: []int{1}, Start: 10, End: 14}}
		return in
	}
	reasons := map[string]int{}
	for _, c := range []struct {
		method, objective, incumbent string
		draw                         func(seed uint64) *instances.Instance
		onlyBetter                   bool
	}{
		{method: "cem", objective: "sumT", draw: line(1, false)},
		{method: "bab", objective: "sumT", draw: line(1, false)},
		{method: "bab", objective: "sumwT", draw: line(1, false), incumbent: "spt-edd"},
		{method: "bab", objective: "Lmax", draw: line(1, true)},
		{method: "bab", objective: "sumC+2*sumE+Tmax", draw: line(2, true)},
		{method: "bab", objective: "Cmax", draw: line(3, false)},
		{method: "bab", objective: "Cmax", draw: line(4, false), incumbent: "spt-edd"},
		{method: "bab", objective: "sumT", draw: constrained},
		{method: "babdr", objective: "sumwT", draw: line(1, false)},
		{method: "babdr", objective: "sumC", draw: line(3, false)},
		{method: "carlier", objective: "Lmax", draw: line(1, true), onlyBetter: true},
		{method: "bab", objective: "Cmax", draw: jobShop},
		{method: "bab", objective: "sumC", draw: jobShop},
		{method: "bab", objective: "Cmax", draw: jobShop, incumbent: "spt-edd", onlyBetter: true},
	} {
		t.Run(c.method+" "+c.objective+" "+c.incumbent, func(t *testing.T) {
			settings := Settings{Method: c.method, Objective: c.objective, Threads: 1}
			if c.incumbent != "" {
				settings.Parameters = map[string]string{"incumbent": c.incumbent}
			}
			nodes := 0
			for seed := range uint64(12) {
				in := c.draw(seed + 1)
				check := treeCheck{T: t, in: in, onlyBetter: c.onlyBetter, reasons: reasons}
				check.all = completions(t, in, c.objective)
				nodes += check.checkSteps(explained(t, in, settings, 1000))
			}
			if nodes < 20 {
				t.Errorf("the trees have %d nodes in all", nodes)
			}
		})
	}
	if kinds := slices.Sorted(maps.Keys(reasons)); len(kinds) < 5 {
		t.Errorf("the only reasons were %v", kinds)
	}
}

// checkSteps checks each sentence, and each tree as it was last seen. It counts their nodes.
func (c treeCheck) checkSteps(steps []*Snapshot) (nodes int) {
	for i, step := range steps {
		checkComparisons(c.T, step.LastStep.Text)
		tree := working.Of(step.LastStep).Tree
		if step.Found && shownNumber(c.T, tree.Best) != step.Best.Values()[0].Float() {
			c.Errorf("step %d shows the best as %s, not %v", i+1, tree.Best, step.Best.Values())
		}
		if i+1 == len(steps) || !tree.SharesIDs(working.Of(steps[i+1].LastStep).Tree) {
			c.checkTree(tree)
			nodes += len(tree.Nodes())
		}
	}
	last := steps[len(steps)-1].LastStep
	tree := working.Of(last).Tree
	isOpen := func(node working.Node) bool { return node.State == working.Open }
	if shownNumber(c.T, tree.Best) != c.leastBelow(nil) || slices.ContainsFunc(tree.Nodes(), isOpen) ||
		!strings.HasSuffix(last.Text, "so it is optimal") {
		c.Errorf("the search ends with %q and %+v", last.Text, tree.Nodes())
	}
	return nodes
}

// A teacher works these from the table alone, so no stronger relaxation may be behind a bound.
func TestTheTableGivesTheBoundOfAFiveJobExample(t *testing.T) {
	result := regexp.MustCompile(`(?:=|gives) (-?[\d.]*\d)`)
	for _, c := range []struct {
		objective string
		machines  int
		released  bool
	}{{"sumT", 1, false}, {"sumwT", 1, false}, {"Lmax", 1, true}, {"sumwC", 1, false}, {"sumC", 2, false}} {
		for seed := range uint64(8) {
			in := letteredShop(seed, 5, c.machines, c.released)
			steps := explained(t, in, Settings{Method: "bab", Objective: c.objective}, 1000)
			if len(steps) < 6 {
				t.Errorf("%s takes only %d steps", c.objective, len(steps))
			}
			for _, step := range steps {
				shown := working.Of(step.LastStep)
				node, table := shown.Tree.Nodes()[shown.Tree.Current], shown.Tables[0]
				if strings.HasPrefix(table.Title, "Value") || strings.Contains(table.Note, "above this node") {
					continue
				}
				if got := result.FindStringSubmatch(table.Note)[1]; got != node.Bound {
					t.Errorf("%s: %s is %s, and the note is %q", c.objective, table.Title, node.Bound, table.Note)
				}
			}
		}
	}
}

func TestASlowedTreeStartsFromItsOpenBranch(t *testing.T) {
	for _, c := range []struct{ method, source, objective string }{
		{"cem", "ta001", "sumC"}, {"bab", "ta021", "sumC"}, {"bab", "ta021", "Cmax"},
		{"bab", "jobshop:jobs=10,machines=10", "Cmax"}, {"bab", "jobshop:jobs=7,machines=5", "sumC"},
	} {
		const first, last = 260, 270
		settings := Settings{Method: c.method, Objective: c.objective, Threads: 1, Budget: Budget{Evaluations: 100_000}}
		whole := explained(t, open(t, c.source), settings, last)
		run := started(t, open(t, c.source), settings)
		late, err := run.Replay(t.Context(), first, last)
		run.Cancel()
		if err != nil || late.Steps() != last-first+1 {
			t.Fatalf("%v gave %v", c, err)
		}
		got, want := working.Of(late.Step(last-first)).Tree, working.Of(whole[len(whole)-1].LastStep).Tree
		if got.Unseen < max(want.Unseen, 1) || got.Unseen >= last || !slices.Equal(branchOf(got), branchOf(want)) {
			t.Errorf("%v: with %d unseen the branch is %v, not %v", c, got.Unseen, branchOf(got), branchOf(want))
		}
	}
}

func branchOf(tree *working.Tree) (labels []string) {
	nodes := tree.Nodes()
	for id := tree.Current; id != working.NoParent; id = nodes[id].Parent {
		labels = append(labels, nodes[id].Label)
	}
	return labels
}

func TestALongTreeStaysSmallAndCountsTheRest(t *testing.T) {
	const count = 12_000
	steps := explained(t, open(t, "ta001"), Settings{Method: "cem", Objective: "sumC"}, count)
	tree := working.Of(steps[len(steps)-1].LastStep).Tree
	visited := tree.Unseen
	for _, node := range tree.Nodes()[1:] {
		if node.State != working.Open {
			visited++
		}
	}
	if len(tree.Nodes()) > 5000 || visited != count {
		t.Errorf("the tree has %d nodes, and counts %d visits", len(tree.Nodes()), visited)
	}
}

func TestAProofOfAnyProblemExplainsEachStepAndEndsAsItWould(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		for _, problem := range []*objective.Problem{
			sample.Problem(draw, 8, 3), sample.ShopProblem(draw, 8), sample.Workshop(draw, 6),
		} {
			method := rapid.SampledFrom([]string{"bab", "babdr", "dp"}).Draw(draw, "method")
			incumbent := rapid.SampledFrom([]string{"auto", "none", "spt-edd"}).Draw(draw, "incumbent")
			settings := Settings{
				Method: method, Objective: problem.Objective.String(), Threads: 1, Seed: 1, StopAfter: 60,
				Parameters: map[string]string{"incumbent": incumbent},
			}
			run, err := Start(t.Context(), problem.Instance, settings)
			if err != nil { // it does not support the shop
				continue
			}
			run.Explain(1, settings.StopAfter)
			run.Resume()
			result := finish(t, run)
			mustBeTheSame(t, result, solve(t, problem.Instance, settings))
			last := run.Snapshot()
			if int64(last.Steps()) != result.Iterations {
				draw.Fatalf("%d of %d steps are explained", last.Steps(), result.Iterations)
			}
			for i := range last.Steps() {
				checkComparisons(t, last.Step(i).Text)
			}
		}
	})
}

func TestTheBoundOnTardinessNamesTheJobOfEachEnd(t *testing.T) {
	in := open(t, "ali:jobs=5")
	root := explained(t, in, Settings{Method: "bab", Objective: "sumT"}, 1)[0]
	table := working.Of(root.LastStep).Tables[0]
	if table.Columns[0].Heading != "by SPT" || len(table.Rows) != 5 {
		t.Fatalf("the root's table is %+v", table)
	}
	var end float64
	for _, row := range table.Rows {
		end += in.P[row.Cells[0].Jobs[0]][0]
		if shownNumber(t, row.Cells[1].Text) != end {
			t.Errorf("job %s is said to end at %s, and not at %v", row.Cells[0].Text, row.Cells[1].Text, end)
		}
	}
}
