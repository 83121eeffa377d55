package worked

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/working"
)

// operationsPerLine is about how many names a line of a graph's outline holds.
const operationsPerLine = 8

// graphOutline gives a disjunctive graph as each machine's arcs, its critical path and its blocks.
func graphOutline(in *instances.Instance, g *working.Graph) document.Outline {
	names := graphNames{in: in, graph: g}
	outline := document.Outline{{Text: "The graph:"}}
	if g.Caption != "" {
		outline[0].Text = "The graph, " + g.Caption + ":"
	}
	add := func(format string, arguments ...any) {
		outline = append(outline, document.Item{Depth: 1, Text: fmt.Sprintf(format, arguments...)})
	}
	for _, order := range g.MachineOrders() {
		add("%s: %s", in.Machines[order.Machine], names.arcs(order))
	}
	if len(g.Path) == 0 {
		return outline
	}
	var path, blocks []string
	for _, index := range g.Path {
		o := g.Operations[index]
		path = append(path, fmt.Sprintf("%s on %s (%s)", names.job(index), in.Machines[o.Machine], o.Time))
	}
	for _, block := range g.Blocks {
		blocks = append(blocks, names.jobs(block, ", ")+" on "+in.Machines[g.Operations[block[0]].Machine])
	}
	if blocks == nil {
		blocks = []string{"none"}
	}
	length := "of length " + g.Length
	if g.Lateness {
		length = "whose length less its last job's due date is " + g.Length
	}
	add("Critical path, %s: %s", length, strings.Join(path, " → "))
	add("Blocks: %s", strings.Join(blocks, "; "))
	return outline
}

type graphNames struct {
	in    *instances.Instance
	graph *working.Graph
}

// job names an operation by its job, and by its step too if the job visits the machine again.
func (n graphNames) job(index int) string {
	o := n.graph.Operations[index]
	isOtherVisit := func(other working.Operation) bool {
		return other.Job == o.Job && other.Machine == o.Machine && other.Step != o.Step
	}
	steps := len(n.in.Route(o.Job))
	near := n.graph.Operations[max(index-steps, 0):min(index+steps, len(n.graph.Operations))]
	if slices.ContainsFunc(near, isOtherVisit) {
		return fmt.Sprintf("%s step %d", n.in.Jobs[o.Job], o.Step+1)
	}
	return n.in.Jobs[o.Job]
}

func (n graphNames) jobs(indices []int, between string) string {
	names := make([]string, len(indices))
	for i, index := range indices {
		names[i] = n.job(index)
	}
	return strings.Join(names, between)
}

// arcs writes those of one machine: "A → B → C".
func (n graphNames) arcs(order working.MachineOrder) string {
	ordered, unordered := n.jobs(order.Ordered, " → "), n.jobs(order.Unordered, ", ")
	switch {
	case ordered == "":
		return "no arc yet between " + unordered
	case unordered == "":
		return ordered
	}
	return ordered + ", and then " + unordered + " with no arc yet between them"
}
