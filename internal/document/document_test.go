package document

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/schedtui/schedtui/internal/working"
)

func written(d Document, format Format) string {
	var text strings.Builder
	_ = d.Write(&text, format)
	return text.String()
}

func TestMarkdownEscapesNamesAndMarksRows(t *testing.T) {
	table := TableOf("Queue", [][]string{{"job", "p"}, {"a|b", "12"}, {"*c*", "3"}, {"<i>", "4"}})
	table.Rows[0].Mark = working.Chosen
	table.Rows[1].Mark = working.RuledOut
	table.After = 2
	d := Document{Title: "#1"}
	d.Add(Paragraph{Text: "1. first"}, table, Outline{{Text: "- a"}, {Depth: 1, Text: "b_", Mark: working.Chosen}})
	want := `# \#1

1\. first

*Queue*

|     | job      |      p |
| --- | -------- | -----: |
| ►   | **a\|b** | **12** |
| ×   | *\*c\**  |    *3* |
|     | \<i\>    |      4 |

Left out below: 2 rows.

- \- a
  - ► **b\_**
`
	if got := written(d, Markdown); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestLaTeXSpellsOutEachLetter(t *testing.T) {
	for text, want := range map[string]string{
		`50% & $_#`: `50\% \& \$\_\#`,
		`\input{x}`: `\textbackslash{}input\{x\}`,
		"Δ ≥ 2":     `\ensuremath{\Delta} \ensuremath{\ge} 2`,
		"Zoë Šťa":   `Zo\"{e} \v{S}\v{t}a`,
		"e\u0301":   `\'{e}`,
		"a--b":      `a-\kern0pt{}-b`,
		"王":         `\codepoint{738B}`,
	} {
		if got := latexText(text); got != want {
			t.Errorf("%s is written %s, not %s", text, got, want)
		}
	}
	if (Document{Title: "王"}).Warning(LaTeX) == "" || (Document{Title: "Zoë"}).Warning(LaTeX) != "" {
		t.Error("the warning is not for the letters that are lost")
	}
}

func wideTable(rows, columns int) Table {
	cells := make([][]string, 1+rows)
	for r := range cells {
		cells[r] = []string{fmt.Sprint("[job] ", r), strings.Repeat("A long name, ", 1+r%9)}
		for c := range columns {
			cells[r] = append(cells[r], fmt.Sprint(1000*r+c))
		}
	}
	table := TableOf("Wide", cells)
	table.Rows[0].Mark = working.Chosen
	return table
}

func TestAWideTableIsSplitAndLosesNoColumn(t *testing.T) {
	table := wideTable(3, 40)
	var seen []int
	for _, part := range splitToFit(table.sizedColumns(), 1) {
		total := 0.0
		for _, ems := range widths(part) {
			total += ems + columnGap
		}
		if part[0].index != 0 || total > textWidth+1e-9 {
			t.Errorf("a part begins with column %d and is %g ems wide", part[0].index, total)
		}
		for _, column := range part[1:] {
			seen = append(seen, column.index)
		}
	}
	if len(slices.Compact(seen)) != len(table.Columns)-1 {
		t.Errorf("the parts hold the columns %v", seen)
	}
}

func TestPdflatexCompilesAnyText(t *testing.T) {
	var letters []string
	for r := range rune(0x2800) {
		if _, isKnown := latexLetter(r); isKnown || r%500 == 0 {
			letters = append(letters, string(r))
		}
	}
	all := strings.Join(letters, " ")
	d := Document{Title: `a_b & {c`}
	d.Add(Section("Δ 100%"), Paragraph{Lead: all, Text: all}, Code(`x --y 'a\b' #`), wideTable(70, 25),
		Outline{{Text: strings.Repeat("W", 200)}, {Depth: 1, Text: "]", Mark: working.RuledOut}})
	text := written(d, LaTeX)
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		t.Error("the file is not all ASCII")
	}
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("there is no pdflatex")
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "all.tex"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	pdflatex := exec.Command("pdflatex", "-halt-on-error", "-draftmode", "all.tex")
	pdflatex.Dir = folder
	if out, err := pdflatex.CombinedOutput(); err != nil || strings.Contains(string(out), "Overfull") {
		t.Errorf("%v\n%s", err, out)
	}
}
