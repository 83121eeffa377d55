package board

import (
	"slices"
	"strings"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// machineLines give each machine's arcs: first those with a direction, then the operations whose pairs have none.
func (v *graphView) machineLines() (lines []pane.Phrase) {
	for _, order := range v.orders {
		lines = append(lines, slices.Concat(v.machineLabel(order.Machine), v.chain(order.Ordered), v.unordered(order)))
	}
	return lines
}

func (v *graphView) machineLabel(machine int) pane.Phrase {
	widest := 0
	for _, name := range v.instance.Machines {
		widest = max(widest, canvas.Width(name))
	}
	name := v.instance.Machines[machine]
	return pane.Phrase{v.theme.Text.Strong().Span(name + strings.Repeat(" ", widest-canvas.Width(name)+2))}
}

func (v *graphView) chip(o int) canvas.Span {
	return pane.JobChip(v.theme, v.instance.Jobs, v.Operations[o].Job)
}

// chain joins operations of one machine by arrows, and brackets each block.
func (v *graphView) chain(operations []int) (line pane.Phrase) {
	for i, o := range operations {
		isEntered := i > 0 && v.isPathArc(operations[i-1], o)
		isLeft := i+1 < len(operations) && v.isPathArc(o, operations[i+1])
		switch {
		case isEntered:
			line = append(line, v.critical.Span(" ━▶ "))
		case i > 0:
			line = append(line, v.theme.Muted.Span(" → "))
		}
		if isLeft && !isEntered {
			line = append(line, v.critical.Span("‹"))
		}
		line = append(line, v.chip(o))
		if isEntered && !isLeft {
			line = append(line, v.critical.Span("›"))
		}
	}
	return line
}

func (v *graphView) unordered(order working.MachineOrder) (line pane.Phrase) {
	if len(order.Unordered) == 0 {
		return nil
	}
	muted := v.theme.Muted
	if order.Ordered != nil {
		line = append(line, muted.Span(" → "))
	}
	line = append(line, muted.Span("{"))
	for i, o := range order.Unordered {
		if i > 0 {
			line = append(line, muted.Span(" ┄ "))
		}
		line = append(line, v.chip(o))
	}
	return append(line, muted.Span("} no order yet"))
}

// pathLines follow the longest path, a machine at a time, with when it gets there.
func (v *graphView) pathLines(width int) []pane.Phrase {
	t := v.theme
	heading := "The longest path: " + words.Count(len(v.Path), "operation") + ", " + words.Count(len(v.Blocks), "block")
	lines := []pane.Phrase{{t.Muted.Span(heading)}}
	headWidth := 0
	for _, o := range v.Path {
		headWidth = max(headWidth, len(v.Operations[o].Head))
	}
	for path := v.Path; len(path) > 0; {
		first := v.Operations[path[0]]
		length := 1
		for length < len(path) && v.Operations[path[length]].Machine == first.Machine {
			length++
		}
		head := t.Muted.Span("at " + strings.Repeat(" ", headWidth-len(first.Head)) + first.Head + "  ")
		label := slices.Concat(pane.Phrase{head}, v.machineLabel(first.Machine))
		line := slices.Concat(label, v.chain(path[:length]))
		if canvas.SpansWidth(line) > width && length > 2 {
			between := v.critical.Span(" ━▶ " + words.Count(length-2, "other") + " ━▶ ")
			line = append(label, v.critical.Span("‹"), v.chip(path[0]), between, v.chip(path[length-1]),
				v.critical.Span("›"))
		}
		lines = append(lines, line)
		path = path[length:]
	}
	return append(lines, pane.Phrase{t.Muted.Span("The order on each machine")})
}

// inColumns puts lines side by side, as far as a width allows.
func inColumns(lines []pane.Phrase, width int) (rows []pane.Phrase) {
	const gap = 3
	column := 0
	for _, line := range lines {
		column = max(column, canvas.SpansWidth(line)+gap)
	}
	for group := range slices.Chunk(lines, max(1, (width+gap)/column)) {
		var row pane.Phrase
		for i, line := range group {
			row = append(row, canvas.Span{Text: strings.Repeat(" ", i*column-canvas.SpansWidth(row))})
			row = append(row, line...)
		}
		rows = append(rows, row)
	}
	return rows
}
