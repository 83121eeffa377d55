package board

import (
	"slices"

	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// A tableBlock is a table with what it gets of the pane.
type tableBlock struct {
	fittedTable
	title, note []string
	bodyRows    int
	noteRows    int
}

func (b tableBlock) height() int { return len(b.title) + len(b.heading) + b.bodyRows + b.noteRows }

func (b tableBlock) width() int { return totalWidth(b.widths, b.gap) + tableMargins }

// arrangeTables puts the first table beside the others where that shows more than one below another would.
func arrangeTables(c canvas.Canvas, tables []working.Table) []blockStack {
	below := stackBlocks(c, tables)
	if below.isWhole() || len(tables) == 1 {
		return []blockStack{below}
	}
	firstWidth, othersWidth := below.blocks[0].width(), 0
	for _, block := range below.blocks[1:] {
		othersWidth = max(othersWidth, block.width())
	}
	spare := c.W - firstWidth - othersWidth
	if spare < 0 {
		return []blockStack{below}
	}
	left, right := c.SplitLeft(firstWidth + spare/4)
	return []blockStack{stackBlocks(left, tables[:1]), stackBlocks(right, tables[1:])}
}

// A blockStack is tables one below another.
type blockStack struct {
	area   canvas.Canvas
	blocks []tableBlock
	spare  int // rows
}

func stackBlocks(c canvas.Canvas, tables []working.Table) blockStack {
	stack := blockStack{area: c}
	for _, table := range tables {
		stack.blocks = append(stack.blocks, tableBlock{
			fittedTable: fitTable(table, c.W),
			title:       wrapped(table.Title, c.W-tableMargins),
			note:        wrapped(table.Note, c.W-tableMargins),
		})
	}
	stack.spare = shareRows(stack.blocks, c.H)
	return stack
}

func (s blockStack) isWhole() bool {
	isCut := func(b tableBlock) bool { return b.noteRows < len(b.note) || b.bodyRows < len(b.lines) }
	return s.spare >= 0 && !slices.ContainsFunc(s.blocks, isCut)
}

func wrapped(text string, width int) []string {
	if text == "" {
		return nil
	}
	return canvas.Wrap(text, width)
}

// shareRows gives each table a few rows, then its note, and then the rest in turns. It returns the rows left over,
// which are below zero if even the headings do not fit.
func shareRows(blocks []tableBlock, room int) (spare int) {
	const fewRows = 5
	spare = room
	for i := range blocks {
		blocks[i].bodyRows = min(len(blocks[i].lines), 1)
		spare -= blocks[i].height()
	}
	growBodies := func(most int) {
		for rows := 2; rows <= most; rows++ {
			for i := range blocks {
				if spare > 0 && blocks[i].bodyRows < min(rows, len(blocks[i].lines)) {
					blocks[i].bodyRows++
					spare--
				}
			}
		}
	}
	growBodies(fewRows)
	for i := range blocks {
		blocks[i].noteRows = max(0, min(len(blocks[i].note), spare))
		spare -= blocks[i].noteRows
	}
	growBodies(room)
	return spare
}
