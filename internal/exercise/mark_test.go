package exercise

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
)

// sample is an exercise on SPT for Zoë O'Neil, two called Ann Lee, Bob Brown and Cy.
func sample(t testing.TB) *Exercise {
	t.Helper()
	e, err := Open("testdata/format-1")
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// marked gives a line for each mark.
func marked(t *testing.T, table []byte, folder string) string {
	t.Helper()
	marks, err := sample(t).Mark(table, folder)
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, m := range marks {
		line := fmt.Sprint(m.Student, ": ", m.Status)
		if m.Status == Feasible {
			line += fmt.Sprintf(" %s +%v %v%% %s", m.Values[0], m.Gaps[0], *m.GapPercent, m.Method)
		}
		if m.ClaimHolds != nil {
			line += fmt.Sprint(" claim ", *m.ClaimHolds)
		}
		lines = append(lines, tidy(line+" "+m.Reason+" "+strings.Join(m.Notes, ". ")))
	}
	return strings.Join(lines, "\n")
}

func wantLines(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text+"\n", part) {
			t.Errorf("there is no %q in\n%s", part, text)
		}
	}
}

// Zoë's jobs end at 5, 18, 19, 31 and 42 as listed, and at 1, 6, 17, 29 and 42 at best.
func TestTheStoredSampleIsMarked(t *testing.T) {
	table, err := os.ReadFile("testdata/answers.csv")
	if err != nil {
		t.Fatal(err)
	}
	wantLines(t, marked(t, table, ""),
		"Zoë O'Neil: feasible 115 +20 21.05% different claim true\n",
		"Ann Lee: feasible 58 +0 0% same schedule claim false\n",
		`Ann Lee (2): infeasible the sequence is missing job "Report"`,
		"Bob Brown: feasible 131 +0 0% same schedule claim true\n",
		"Cy: missing")
}

const bobsBest = "Slides Essay Memo Report Note"

func TestATableMayBeSavedInAnyUsualWay(t *testing.T) {
	commas := strings.ReplaceAll(bobsBest, " ", ",")
	for _, table := range []string{
		"student,answer,value\nBob Brown," + commas + ",131",
		"student,answer,value\nBob Brown," + commas,
		"student,answer\nBob Brown," + strings.ReplaceAll(bobsBest, " ", ";"),
		"Week 3\r\nName;Order;sumC\r\nBROWN, Bob;" + commas + ";131,0\r\n",
		"Timestamp\tYour name\tYour answer\n1/2/2027\tbob-brown\t" + commas,
		"Last name,First name,Response 1\nBrown,Bob," + bobsBest,
		string(workbook(t, []string{"Student", "Sequence"}, []string{"Bob Brown", strings.ReplaceAll(bobsBest, " ", "\n")})),
	} {
		wantLines(t, marked(t, []byte(table), ""), "Bob Brown: feasible 131 +0 0% same schedule")
	}
	if _, err := sample(t).Mark([]byte("Bob Brown,"+commas), ""); err == nil {
		t.Error("a table without a header is marked")
	}
}

func TestOddStudentsAreNamed(t *testing.T) {
	table := "student,answer\n"
	for _, name := range []string{"Bob Borwn", "Ann Lee", "Ann Lee", "Zoe", "Dan", "Cy", "Cy Young", ""} {
		table += name + "," + bobsBest + "\n"
	}
	wantLines(t, marked(t, []byte(table), ""),
		`same schedule written as "Bob Borwn" on line 2`,
		"answers on lines 3, 4; marked the last. if one is by Ann Lee (2), write that name",
		"Ann Lee (2): missing",
		`written as "Zoe" on line 5`,
		"Dan: unknown line 6",
		"Cy Young: unknown line 8 is not marked: there is no such student; the nearest is Cy",
		": unknown line 9")
	wantLines(t, marked(t, []byte("id,name,answer\n41,Cy,"+bobsBest), ""), "Zoë O'Neil: missing", "Cy: feasible")
	wantLines(t, marked(t, []byte("id,answer\n43,"+bobsBest), ""), "Ann Lee: missing", "Ann Lee (2): feasible")
}

func TestAnAnswerMayBeAFileBesideTheTable(t *testing.T) {
	outside := t.TempDir()
	folder := filepath.Join(outside, "handed-in")
	if err := writeAll(outside, []file{
		{path: "handed-in/bob.csv", data: []byte("job\n" + strings.ReplaceAll(bobsBest, " ", "\n"))},
		{path: "handed-in/cy.txt", data: []byte("Memo\nReport\nSlides\nNote\nEssay\n")},
		{path: "key.txt", data: []byte(bobsBest)},
	}); err != nil {
		t.Fatal(err)
	}
	table := "student,answer\nBob Brown,bob.csv\nCy,cy.txt\nAnn Lee,../key.txt\nAnn Lee (2),gone.json"
	wantLines(t, marked(t, []byte(table), folder),
		"Bob Brown: feasible 131", "Cy: feasible 91", "Ann Lee: unreadable cannot open", "Ann Lee (2): unreadable")
}

func TestOnAFrontTheGapIsToAnUnbeatenPoint(t *testing.T) {
	pair := func(a, b int) (values []objective.Value) {
		_ = json.Unmarshal(fmt.Appendf(nil, "[%d,%d]", a, b), &values)
		return values
	}
	known := []engine.Solution{{Values: pair(10, 9)}, {Values: pair(20, 4)}, {Values: pair(21, 5)}}
	for want, values := range map[string][]objective.Value{
		"[10 9] [0 0] 0": pair(10, 9), "[20 4] [2 1] 25": pair(22, 5), "[15 5] [0 0] 0": pair(15, 5),
	} {
		m := Mark{Values: values}
		m.measure(objective.Front, known)
		if got := fmt.Sprint(m.Best, m.Gaps, *m.GapPercent); got != want {
			t.Errorf("%v is marked %s", values, got)
		}
	}
}

func TestANewerFormatIsRefused(t *testing.T) {
	folder := t.TempDir()
	if err := writeAll(folder, []file{{path: recordFile, data: []byte(`{"format": 2}`)}}); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(folder); err == nil || !strings.Contains(err.Error(), "newer schedtui") {
		t.Errorf("the error is %v", err)
	}
}
