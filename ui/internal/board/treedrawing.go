package board

import (
	"slices"

	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// A treeDrawing is the part of a layout that is in view, from a column and a row on.
type treeDrawing struct {
	canvas.Canvas
	*treeLayout
	words     treeWords
	left, top int
}

// leftFor scrolls a deep tree, so that a node has room for its words.
func (d treeDrawing) leftFor(focus *treeNode) int {
	if d.sideways {
		return 0
	}
	return max(focus.x-d.W/3, 0)
}

func (d treeDrawing) draw(visited *treeNode) {
	for _, n := range slices.Concat(d.rows...) {
		d.drawFork(n)
	}
	for _, row := range d.rows[d.top:min(d.top+d.H, len(d.rows))] {
		for _, n := range row {
			d.drawNode(n, n == visited)
		}
	}
}

func (d treeDrawing) drawNode(n *treeNode, isVisited bool) {
	t := d.words.theme
	x, y := max(n.x-d.left, 0), n.y-d.top
	spans := d.words.head(n, d.sideways)
	standOut := len(spans)
	spans = append(spans, d.words.tail(n)...)
	if n.State == working.Pruned { // its head may be no more than a job's name
		standOut = len(spans)
	}
	for i := range spans[:standOut] {
		style := &spans[i].Style
		switch {
		case !isVisited:
		case !t.Coloured():
			style.Reverse = true
		case style.BG == 0:
			*style = canvas.Style{FG: t.Paper, BG: t.Accent.FG, Bold: true}
		}
	}
	d.Text(x, y, spans...)
}

func (d treeDrawing) markChosen(n *treeNode) {
	x, y := max(n.x-d.left, 0), n.y-d.top
	d.Sub(x, y, n.width, 1).Restyle(func(s canvas.Style) canvas.Style {
		s.Underline = true
		return s.Strong()
	})
	d.Set(x-1, y, '▸', d.words.theme.Accent.Strong())
}

// drawFork joins a node to its children. The way to the visited node is drawn strong.
func (d treeDrawing) drawFork(n *treeNode) {
	children := n.shownChildren()
	if children == nil {
		return
	}
	first, last := children[0], children[len(children)-1]
	x := first.x - 2
	strongUntil := -1
	if i := slices.IndexFunc(children, func(child *treeNode) bool { return child.onBranch }); i >= 0 {
		strongUntil = children[i].y
	}
	for y := max(first.y, d.top); y < min(last.y, d.top+d.H); y++ {
		d.line(x, y, '│', y <= strongUntil)
	}
	for _, child := range children {
		d.line(x, child.y, d.corner(child == first, child == last), child.y <= strongUntil)
		d.line(x+1, child.y, '─', child.onBranch)
	}
	for column := n.x + n.width; d.sideways && column < x; column++ {
		d.line(column, n.y, '─', strongUntil >= 0)
	}
}

func (d treeDrawing) corner(isFirst, isLast bool) rune {
	switch {
	case d.sideways && isFirst && isLast:
		return '─'
	case d.sideways && isFirst:
		return '┬'
	case isLast:
		return '╰'
	}
	return '├'
}

func (d treeDrawing) line(x, y int, r rune, isStrong bool) {
	style := d.words.theme.Faint
	if isStrong {
		style = d.words.theme.Accent.Strong()
	}
	if isStrong && r == '─' {
		r = '━'
	}
	d.Set(x-d.left, y-d.top, r, style)
}
