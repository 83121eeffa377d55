package board

import (
	"regexp"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// shopSchedule takes a share of the operations of a shop, step by step.
func shopSchedule(t *testing.T, source string, share float64) *objective.Schedule {
	t.Helper()
	in, err := instances.Open(source, instances.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	problem, _ := objective.NewProblem(in, "Cmax")
	var operations []objective.Operation
	for step := range in.Machines {
		for job, route := range in.Operations {
			if step < len(route) {
				machine := route[step][0].Machine
				operations = append(operations, objective.Operation{Job: job, Step: step, Machine: machine})
			}
		}
	}
	s, err := problem.Arrange(operations[:int(share*float64(len(operations)))])
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func drawnGraph(p *GraphPane, s *objective.Schedule, width, height int, isASCII bool) string {
	t := theme.New(theme.Terminal{Depth: canvas.NoColour, ASCII: isASCII})
	c := canvas.New(width, height)
	p.Draw(pane.Frame{Canvas: c, Theme: t}, analysis.Graph(s), s.Problem.Instance)
	c.Shown()
	return regexp.MustCompile("\x1b[^m]*m").ReplaceAllString(t.Render(c), "")
}

func TestASmallGraphShowsEveryNodeAndItsLongestPath(t *testing.T) {
	for _, source := range []string{"jobshop:jobs=3,machines=3", "jobshop:jobs=4,machines=3"} {
		s := shopSchedule(t, source, 1)
		g, in := analysis.Graph(s), s.Problem.Instance
		text := drawnGraph(&GraphPane{}, s, 66, 12, false)
		t.Log("\n" + text + "\n" + drawnGraph(&GraphPane{}, s, 90, 20, false))
		for _, o := range g.Operations {
			label := in.Machines[o.Machine] + " " + o.Time
			node := regexp.MustCompile("▶" + o.Head + `[(\[]` + label + `[)\]]` + o.Tail)
			if !node.MatchString(text) {
				t.Errorf("%s lacks %v", source, node)
			}
		}
		if strings.Count(text, "[") != len(g.Path) || !strings.Contains(text, "longest path "+s.Values()[0].String()) {
			t.Errorf("%s does not show its path %v", source, g.Path)
		}
		onPath := 0
		for _, block := range g.Blocks {
			onPath += len(block) - 1
		}
		if tips := strings.Count(text, "▼") + strings.Count(text, "▲"); tips != onPath && tips != len(g.Arcs) {
			t.Errorf("%s has %d arcs drawn, of %d, with %d on the path", source, tips, len(g.Arcs), onPath)
		}
	}
}

func TestAPartialGraphSaysWhichPairsHaveNoDirection(t *testing.T) {
	text := drawnGraph(&GraphPane{}, shopSchedule(t, "jobshop:jobs=3,machines=3", 0.4), 60, 12, true)
	t.Log("\n" + text)
	if !strings.Contains(text, "} no order yet") || strings.Contains(text, "?") {
		t.Error("it has no unordered pair, or a rune that ASCII lacks")
	}
}

func TestALargeGraphListsItsPathAndScrollsToItsLastMachine(t *testing.T) {
	s := shopSchedule(t, "jobshop:jobs=100,machines=20", 1)
	var p GraphPane
	text := drawnGraph(&p, s, 60, 12, false)
	t.Log("\n" + text)
	p.Scroll(10_000)
	if !strings.Contains(text, "The longest path") || !strings.Contains(drawnGraph(&p, s, 60, 12, false), "│ M20 ") {
		t.Error("the path or the last machine is missing")
	}
}

func TestAGraphIsDrawnAtAnySize(t *testing.T) {
	for _, source := range []string{"jobshop:jobs=1,machines=2", "jobshop:jobs=3,machines=3", "toolroom", "printer"} {
		s := shopSchedule(t, source, 1)
		for width := 0; width < 130; width += 13 {
			for height := 0; height < 36; height += 5 {
				if text := drawnGraph(&GraphPane{}, s, width, height, true); strings.Contains(text, "?") {
					t.Fatalf("a rune has no ASCII:\n%s", text)
				}
			}
		}
	}
}
