package document

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/schedtui/schedtui/internal/working"
)

var (
	markdownSpecials = strings.NewReplacer(
		`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "<", `\<`, ">", `\>`,
		"|", `\|`, "#", `\#`, "~", `\~`, "$", `\$`, "&", `\&`,
	)
	// listMarker matches what would begin a list or a rule at the start of a line.
	listMarker = regexp.MustCompile(`^(\d*)([-+=.)])([-= ]|$)`)
)

func markdownText(text string) string { return markdownSpecials.Replace(oneLine(text)) }

func markdownLine(text string) string {
	return listMarker.ReplaceAllString(markdownText(text), `$1\$2$3`)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func emphasised(text, stars string) string {
	if text == "" {
		return ""
	}
	return stars + text + stars
}

func markdownMarked(text string, mark working.Mark) string {
	switch mark {
	case working.Chosen:
		return emphasised(text, "**")
	case working.RuledOut:
		return emphasised(text, "*")
	}
	return text
}

func (d Document) markdown() string {
	parts := []string{"# " + markdownText(d.Title)}
	for _, block := range d.Blocks {
		parts = append(parts, block.markdown())
	}
	return strings.Join(parts, "\n\n") + "\n"
}

func (s Section) markdown() string    { return "## " + markdownText(string(s)) }
func (s Subsection) markdown() string { return "### " + markdownText(string(s)) }
func (c Code) markdown() string       { return "````text\n" + oneLine(string(c)) + "\n````" }

func (p Paragraph) markdown() string {
	return strings.TrimSpace(emphasised(markdownText(p.Lead), "**") + " " + markdownLine(p.Text))
}

func (o Outline) markdown() string {
	lines := make([]string, len(o))
	for i, item := range o {
		text := signs[item.Mark] + " " + markdownMarked(markdownLine(item.Text), item.Mark)
		lines[i] = strings.Repeat("  ", item.Depth) + "- " + strings.TrimSpace(text)
	}
	return strings.Join(lines, "\n")
}

func (t Table) markdown() string {
	var parts []string
	if t.Title != "" {
		parts = append(parts, emphasised(markdownText(t.Title), "*"))
	}
	if len(t.Columns) > 0 {
		parts = append(parts, t.withSigns().markdownGrid())
	}
	for _, note := range t.notes() {
		parts = append(parts, markdownLine(note))
	}
	return strings.Join(parts, "\n\n")
}

// markdownGrid pads the cells, so that the table also reads as plain text.
func (t Table) markdownGrid() string {
	const narrowest, widestPadded = 3, 60
	lines := make([]string, 2+len(t.Rows))
	for c, column := range t.Columns {
		cells := []string{markdownText(column.Heading), ""}
		for _, row := range t.Rows {
			text := markdownText(cellText(row, c))
			if text != signs[row.Mark] {
				text = markdownMarked(text, row.Mark)
			}
			cells = append(cells, text)
		}
		width := narrowest
		for _, cell := range cells {
			width = max(width, min(utf8.RuneCountInString(cell), widestPadded))
		}
		cells[1] = strings.Repeat("-", width)
		if column.Numeric {
			cells[1] = cells[1][1:] + ":"
		}
		for i, cell := range cells {
			padding := strings.Repeat(" ", max(width-utf8.RuneCountInString(cell), 0))
			if column.Numeric {
				lines[i] += "| " + padding + cell + " "
			} else {
				lines[i] += "| " + cell + padding + " "
			}
		}
	}
	return strings.Join(lines, "|\n") + "|"
}
