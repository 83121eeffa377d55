// Package document holds a handout as plain data, and writes it as Markdown or LaTeX.
// No text in a document is markup: the writers escape all of it.
package document

import (
	"fmt"
	"io"
	"slices"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// A Format is the ending of a file's name.
type Format string

const (
	Markdown Format = ".md"
	LaTeX    Format = ".tex"
)

// A Document is a title and the blocks below it.
type Document struct {
	Title  string
	Blocks []Block
}

// A Block is a Section, a Subsection, a Paragraph, a Code, an Outline or a Table.
type Block interface {
	markdown() string
	latex() string
}

type (
	// A Section is a heading.
	Section string
	// A Subsection is a heading within a section.
	Subsection string
	// A Paragraph may begin with a few words in bold.
	Paragraph struct{ Lead, Text string }
	// A Code is a line to be typed as it stands.
	Code string
	// An Outline is a nested list. An item is at most one level deeper than the one before it.
	Outline []Item
	// A Table has its title above it and its note below.
	Table working.Table
)

// An Item is a line of an outline.
type Item struct {
	Depth int // from 0
	Text  string
	Mark  working.Mark
}

// These stand before a marked row or item.
const (
	ChosenSign   = "►"
	RuledOutSign = "×"
)

var signs = map[working.Mark]string{working.Chosen: ChosenSign, working.RuledOut: RuledOutSign}

// Add appends blocks.
func (d *Document) Add(blocks ...Block) { d.Blocks = append(d.Blocks, blocks...) }

// Textf makes a plain paragraph.
func Textf(format string, arguments ...any) Paragraph {
	return Paragraph{Text: fmt.Sprintf(format, arguments...)}
}

// Write gives a whole file.
func (d Document) Write(w io.Writer, format Format) error {
	text := d.markdown
	if format == LaTeX {
		text = d.latex
	}
	_, err := io.WriteString(w, text())
	return err
}

// withSigns gives a table that has marked rows a first column for their signs.
func (t Table) withSigns() Table {
	if !t.HasMarks() {
		return t
	}
	t.Columns = slices.Concat([]working.Column{{}}, t.Columns)
	t.Rows = slices.Clone(t.Rows)
	for i, row := range t.Rows {
		t.Rows[i].Cells = slices.Concat([]working.Cell{working.Text(signs[row.Mark])}, row.Cells)
	}
	return t
}

// HasMarks reports whether some row is chosen or ruled out.
func (t Table) HasMarks() bool {
	return slices.ContainsFunc(t.Rows, func(row working.Row) bool { return row.Mark != working.Unmarked })
}

// notes gives what stands below a table.
func (t Table) notes() (notes []string) {
	if t.Before > 0 {
		notes = append(notes, fmt.Sprintf("Left out above: %s.", words.Count(t.Before, "row")))
	}
	if t.After > 0 {
		notes = append(notes, fmt.Sprintf("Left out below: %s.", words.Count(t.After, "row")))
	}
	if t.Note != "" {
		notes = append(notes, t.Note)
	}
	return notes
}

// cellText is blank past the end of a short row.
func cellText(row working.Row, column int) string {
	if column >= len(row.Cells) {
		return ""
	}
	return row.Cells[column].Text
}
