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
	outline := document.Outline{{Text: "Arcs on the machines: none yet"}}
	for machine, name := range in.Machines {
		if arcs := names.arcs(machine); arcs != "" {
			outline[0].Text = "Arcs on the machines:"
			outline = append(outline, document.Item{Depth: 1, Text: name + ": " + arcs})
		}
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
		var jobs []string
		for _, index := range block {
			jobs = append(jobs, names.job(index))
		}
		blocks = append(blocks, strings.Join(jobs, ", ")+" on "+in.Machines[g.Operations[block[0]].Machine])
	}
	if blocks == nil {
		blocks = []string{"none"}
	}
	return append(outline,
		document.Item{Text: fmt.Sprintf("Critical path, of length %s: %s", g.Length, strings.Join(path, " → "))},
		document.Item{Text: "Blocks: " + strings.Join(blocks, "; ")},
	)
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

// arcs writes those of one machine, and joins any that follow one another: "A → B → C; A → D".
func (n graphNames) arcs(machine int) string {
	left := slices.DeleteFunc(slices.Clone(n.graph.Arcs), func(arc working.Arc) bool {
		return n.graph.Operations[arc.From].Machine != machine
	})
	var chains []string
	for len(left) > 0 {
		at := firstOfChain(left)
		chain := []string{n.job(at)}
		for {
			next := slices.IndexFunc(left, func(arc working.Arc) bool { return arc.From == at })
			if next < 0 {
				break
			}
			at = left[next].To
			chain = append(chain, n.job(at))
			left = slices.Delete(left, next, next+1)
		}
		chains = append(chains, strings.Join(chain, " → "))
	}
	return strings.Join(chains, "; ")
}

// firstOfChain finds an operation that an arc leaves and none enters.
func firstOfChain(arcs []working.Arc) int {
	entered := map[int]bool{}
	for _, arc := range arcs {
		entered[arc.To] = true
	}
	first := slices.IndexFunc(arcs, func(arc working.Arc) bool { return !entered[arc.From] })
	return arcs[max(first, 0)].From
}
