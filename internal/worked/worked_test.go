package worked

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/working"
)

func open(t *testing.T, source string) *instances.Instance {
	t.Helper()
	in, err := instances.Open(source, instances.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func finished(t *testing.T, source string, settings engine.Settings, prepared bool) *engine.Run {
	t.Helper()
	run, err := engine.Start(t.Context(), open(t, source), settings)
	if err != nil {
		t.Fatal(err)
	}
	if prepared {
		Prepare(run)
	}
	run.Resume()
	if _, err := run.Wait(); err != nil {
		t.Fatal(err)
	}
	return run
}

func markdown(blocks ...document.Block) string {
	var text strings.Builder
	_ = document.Document{Blocks: blocks}.Write(&text, document.Markdown)
	return text.String()
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("there is no %q in\n%.3000s", part, text)
		}
	}
}

func TestASolutionHasEveryStepAndTableOfTheLog(t *testing.T) {
	run := finished(t, "demo", engine.Settings{Method: "neh", Objective: "Cmax"}, true)
	now, d := run.Snapshot(), Solution(run)
	text := markdown(d.Blocks...)
	wantAll(t, text, `F4\|prmu\|Cmax`, "Nawaz", fmt.Sprintf("**Cmax = %s.**", now.Best.Values()[0]), "did not prove")
	if now.Steps() == 0 {
		t.Fatal("no step is logged")
	}
	for i := range now.Steps() {
		wantAll(t, text, fmt.Sprintf("**Step %d.**", now.Step(i).Number))
		for _, table := range working.Of(now.Step(i)).Tables {
			wantAll(t, text, strings.TrimSpace(strings.TrimPrefix(markdown(document.Paragraph{Text: table.Note}), "#")))
			table.Note = ""
			wantAll(t, text, strings.TrimPrefix(markdown(document.Table(table)), "# "))
		}
	}
}

func TestALongRunIsCutAndReplaysTheSame(t *testing.T) {
	settings := engine.Settings{Method: "sa", Seed: 3, Budget: engine.Budget{Iterations: 1000}}
	prepared := markdown(Solution(finished(t, "demo", settings, true)).Blocks...)
	wantAll(t, prepared, "The run took 1,000 steps. Only the first 200 are given.", "**Step 200.**", "seed 3")
	if strings.Contains(prepared, "Step 201") {
		t.Error("it goes on past the last step")
	}
	replayed := markdown(Replayed(t.Context(), finished(t, "demo", settings, false)).Blocks...)
	if replayed != prepared {
		t.Errorf("the replay gives\n%.3000s", replayed)
	}
	settings.Threads = 2
	wantAll(t, markdown(Replayed(t.Context(), finished(t, "demo", settings, false)).Blocks...), "threads do not keep")
}

func TestOnlyAProofIsCalledOne(t *testing.T) {
	const source = "motair:jobs=6,seed=2"
	proved := finished(t, source, engine.Settings{Method: "bab", Objective: "sumT"}, true)
	wantAll(t, markdown(Solution(proved).Blocks...), "This run proved it optimal.")
	front := engine.Settings{Method: "sa", Objective: "sumC,Tmax", Budget: engine.Budget{Evaluations: 500}}
	wantAll(t, markdown(Solution(finished(t, source, front, true)).Blocks...), "did not prove that the front")

	waiting, _ := engine.Start(t.Context(), open(t, source), engine.Settings{Method: "neh"})
	defer waiting.Cancel()
	wantAll(t, markdown(Replayed(t.Context(), waiting).Blocks...), "So far the run has taken 0 steps")
}

func TestEveryExampleIsStatedWithItsConstraints(t *testing.T) {
	for source, parts := range map[string][]string{
		"paintshop":       {"Constraints:", "Set-ups on", "Holidays:", "Times are in"},
		"toolroom":        {"job shop", "route"},
		"garage":          {"steps, in any order"},
		"docks":           {"any machine"},
		"motair:jobs=600": {"Left out below: 100 rows.", "and 100 more"},
	} {
		wantAll(t, markdown(Solution(finished(t, source, engine.Settings{Method: "spt"}, true)).Blocks...), parts...)
	}
}

func TestATreeIsGivenDepthFirst(t *testing.T) {
	var growth working.Growth
	root := growth.Add(working.Node{Parent: working.NoParent, Bound: "5", State: working.Branched})
	a := growth.Add(working.Node{Parent: root, Label: "A", Bound: "6", State: working.Branched})
	b := growth.Add(working.Node{Parent: root, Label: "B", Bound: "9"})
	growth.Add(working.Node{Parent: a, Label: "B", Bound: "7", State: working.BestLeaf})
	growth.Settle(b, working.Pruned, "9 ≥ 7")
	wantAll(t, markdown(treeBlocks(growth.Tree(b, "7"), 4)...),
		"- root: bound 5\n  - A: bound 6\n    - ► **B: value 7**\n  - × *B: bound 9; 9 ≥ 7*")
}

func TestAGraphIsGivenAsArcsPathAndBlocks(t *testing.T) {
	in := open(t, "jobshop:jobs=3,machines=1")
	in.Jobs = []string{"A", "B", "C"}
	graph := working.Graph{Arcs: []working.Arc{{From: 0, To: 1}, {From: 2, To: 0}}, Path: []int{2, 0}, Length: "8"}
	graph.Blocks = [][]int{slices.Clone(graph.Path)}
	for job := range in.Jobs {
		graph.Operations = append(graph.Operations, working.Operation{Job: job, Time: "4"})
	}
	wantAll(t, markdown(graphOutline(in, &graph)),
		"M1: C → A → B", "of length 8: C on M1 (4) → A on M1 (4)", "Blocks: C, A on M1")
}

func TestAGrowingTableIsWholeOnlyAtTheEnd(t *testing.T) {
	settings := engine.Settings{Method: "dp", Objective: "sumwT", Parameters: map[string]string{"incumbent": "none"}}
	now := finished(t, "penta:jobs=6,seed=4", settings, true).Snapshot()
	var lengths []int
	last := working.Of(now.Step(now.Steps() - 1)).Tables[0]
	for _, block := range (stepLog{steps: now}).blocks(now) {
		if table, isTable := block.(document.Table); isTable && table.Title == last.Title {
			lengths = append(lengths, len(table.Rows))
		}
	}
	end := len(lengths) - 1
	if end != now.Steps()-1 || lengths[end] != len(last.Rows) || slices.Max(lengths[:end]) > mostRepeatedRows+1 {
		t.Errorf("the table has %v rows", lengths)
	}
}

func TestNamesWithSpacesGetCommas(t *testing.T) {
	w := stepWriter{in: &instances.Instance{Jobs: []string{"Bike rack", "Gate"}}, hasSpacedNames: true}
	table := working.Table{Rows: []working.Row{{Cells: []working.Cell{{Text: "Gate Bike rack", Jobs: []int{1, 0}}}}}}
	if got := w.withCommas(table).Rows[0].Cells[0].Text; got != "Gate, Bike rack" {
		t.Errorf("the cell is %q", got)
	}
	if table.Rows[0].Cells[0].Text != "Gate Bike rack" {
		t.Error("the log's own table has changed")
	}
}
