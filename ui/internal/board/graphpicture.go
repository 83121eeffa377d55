package board

import (
	"slices"

	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// A graphPicture has a row for each job, from the source U to the sink V, and a column for each step.
type graphPicture struct {
	*graphView
	routes        [][]int // by job: its operations
	width, height int
	rowGap        int

	// The widths of a job's name, of a node, of the numbers on either side of it, and of the arrow that leads to it.
	name, node, head, tail, arrow int
}

const (
	sourceWidth = len("U-+-")
	sinkWidth   = len("-+>V")
)

// layOut fits the picture above so many lines. It gives up the heads and tails, and the rows between jobs, if it must.
func (v *graphView) layOut(width, height, linesBelow int) (p *graphPicture, fits bool) {
	const shortestArrow, longestArrow, widestGap, fewestLines = 2, 8, 3, 2
	p = &graphPicture{graphView: v, routes: make([][]int, len(v.instance.Jobs))}
	jobs, steps := len(p.routes), 0
	if jobs+min(linesBelow, fewestLines) > height {
		return nil, false
	}
	for o, operation := range v.Operations {
		p.routes[operation.Job] = append(p.routes[operation.Job], o)
		steps = max(steps, len(p.routes[operation.Job]))
		p.name = max(p.name, canvas.Width(v.instance.Jobs[operation.Job]))
		p.node = max(p.node, canvas.Width(p.nodeSpan(o).Text))
		p.head = max(p.head, len(operation.Head))
		p.tail = max(p.tail, len(operation.Tail))
	}
	column := (width - sourceWidth - p.name - sinkWidth) / steps
	if p.node+p.head+p.tail+shortestArrow > column {
		p.head, p.tail = 0, 0
	}
	p.arrow = min(column-p.node-p.head-p.tail, longestArrow)
	p.width = p.columnX(steps) + sinkWidth
	p.rowGap = min(max(height-linesBelow-jobs, 0)/max(jobs-1, 1), widestGap)
	p.height = p.rowY(jobs-1) + 1
	return p, p.arrow >= shortestArrow
}

func (p *graphPicture) rowY(job int) int { return job * (1 + p.rowGap) }

// columnX gives where the arrow to a step begins.
func (p *graphPicture) columnX(step int) int {
	return sourceWidth + p.name + step*(p.arrow+p.head+p.node+p.tail)
}

func (p *graphPicture) nodeSpan(o int) canvas.Span {
	text := p.instance.Machines[p.Operations[o].Machine] + " " + p.Operations[o].Time
	if p.isOnPath(o) {
		style := p.critical
		if p.theme.Mixes() {
			style.BG = p.theme.Fade(style.FG, 0.85)
		}
		return style.Span("[" + text + "]")
	}
	return p.theme.Text.Span("(" + text + ")")
}

func (p *graphPicture) legend() pane.Phrase {
	muted, node := p.theme.Muted, p.theme.Text.Span("(machine time)")
	if p.head == 0 {
		return pane.Phrase{node}
	}
	return pane.Phrase{muted.Span("head"), node, muted.Span("tail")}
}

func (p *graphPicture) draw(c canvas.Canvas) {
	c = c.Sub(0, 0, p.width, p.height)
	boxes := make([]nodeBox, len(p.Operations))
	for job := range p.routes {
		p.drawJob(c, job, boxes)
	}
	p.drawEnds(c)
	p.drawMachineArcs(c, boxes)
}

// line gives the rune and the style of a level line.
func (p *graphPicture) line(isCritical bool) (rune, canvas.Style) {
	if isCritical {
		return '━', p.critical
	}
	return '─', p.theme.Muted
}

func (p *graphPicture) drawJob(c canvas.Canvas, job int, boxes []nodeBox) {
	y, route := p.rowY(job), p.routes[job]
	x, isCritical := sourceWidth-1, p.Path[0] == route[0]
	for step, o := range route {
		node, head, tail := p.nodeSpan(o), p.Operations[o].Head, p.Operations[o].Tail
		if p.head == 0 {
			head, tail = "", ""
		}
		if step > 0 {
			isCritical = p.isPathArc(route[step-1], o)
		}
		boxes[o] = nodeBox{x: p.columnX(step) + p.arrow + p.head, y: y, width: canvas.Width(node.Text)}
		tip := boxes[o].x - len(head) - 1
		r, style := p.line(isCritical)
		c.Sub(x, y, tip-x, 1).Fill(r, style)
		x = c.Text(tip, y, style.Span("▶"), p.theme.Muted.Span(head), node, p.theme.Muted.Span(tail))
	}
	c.Sub(x, y, p.width-sinkWidth+1-x, 1).Fill(p.line(p.Path[len(p.Path)-1] == route[len(route)-1]))
	c.Text(sourceWidth, y, p.chip(route[0]))
}

// drawEnds joins the rows to the source and to the sink.
func (p *graphPicture) drawEnds(c canvas.Canvas) {
	middle, text := p.height/2, p.theme.Text.Strong()
	c.Text(0, middle, text.Span("U"), p.critical.Span("━"))
	c.Text(p.width-2, middle, p.critical.Span("▶"), text.Span("V"))
	drawTrunk := func(x int, toRows, toEnd sides, o int) {
		pathY := p.rowY(p.Operations[o].Job)
		for y := range p.height {
			all := between(y, 0, p.height-1)
			onPath := between(y, min(pathY, middle), max(pathY, middle))
			if y%(1+p.rowGap) == 0 {
				all |= toRows
			}
			if y == pathY {
				onPath |= toRows
			}
			if y == middle {
				onPath |= toEnd
			}
			if onPath != 0 {
				c.Set(x, y, heavyLines[onPath|all], p.critical)
			} else {
				c.Set(x, y, lightLines[all], p.theme.Muted)
			}
		}
	}
	drawTrunk(sourceWidth-2, east, west, p.Path[0])
	drawTrunk(p.width-sinkWidth+1, west, east, p.Path[len(p.Path)-1])
}

// between gives the sides that an upright line from one row to another touches in a row.
func between(y, top, bottom int) (touched sides) {
	if top < y && y <= bottom {
		touched |= north
	}
	if top <= y && y < bottom {
		touched |= south
	}
	return touched
}

// drawMachineArcs draws all the arcs if there is room, or else those of the longest path, or else none.
func (p *graphPicture) drawMachineArcs(c canvas.Canvas, boxes []nodeBox) {
	const mostArcs = 24 // more would be a tangle
	var onPath, others []working.Arc
	for _, arc := range p.Arcs {
		if p.isPathArc(arc.From, arc.To) {
			onPath = append(onPath, arc)
		} else {
			others = append(others, arc)
		}
	}
	for _, arcs := range [][]working.Arc{slices.Concat(onPath, others), onPath} {
		if p.rowGap == 0 || len(arcs) > mostArcs {
			continue
		}
		wires, found := routeArcs(c, boxes, arcs)
		if isTangled := len(arcs) > len(onPath) && crossings(wires) > p.rowGap; !found || isTangled {
			continue
		}
		for i, wire := range slices.Backward(wires) {
			if i < len(onPath) {
				wire.draw(c, heavyLines, p.critical)
			} else {
				wire.draw(c, lightLines, p.theme.Accent)
			}
		}
		return
	}
}
