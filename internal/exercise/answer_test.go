package exercise

import (
	"errors"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/lesson"
)

const (
	namedJobs    = "job,p\nRoof,1\nFront door,2\nCafé,3\n"
	letteredJobs = "job,p\nA,1\nB,2\nC,3\n"
	numberedJobs = "job,p\nJ1,1\nJ2,2\nJ10,3\n"
	jobShop      = "job,step,machine,p\nA,1,Saw,3\nA,2,Drill press,2\nB,1,Drill press,4\nB,2,Saw,1\n"
)

func problemOf(t testing.TB, table string) *objective.Problem {
	t.Helper()
	in, err := instances.Open(table, instances.ReadOptions{})
	if strings.Contains(table, "\n") {
		in, err = instances.Read(strings.NewReader(table), "shop", instances.ReadOptions{})
	}
	if err != nil {
		t.Fatal(err)
	}
	p, err := objective.NewProblem(in, "Cmax")
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestAnAnswerMayBeTypedInAnyUsualWay(t *testing.T) {
	for _, c := range []struct {
		table, want string
		answers     []string
	}{
		{table: namedJobs, want: "Café, Roof, Front door", answers: []string{
			"Café,Roof,Front door", "cafe roof front door", "CAFE -> ROOF -> FRONT-DOOR.", "3 1 2", "312", "C R F", "CRF",
			"(Café; Roof; Front door)", `["Café", "Roof", "Front door"]`, "Café then Roof and then Front door",
			"1. Café 2. Roof 3. Front door", "Café → Roof ⇒ Frontdoor", "Order: Café => Roof => Front door",
		}},
		{table: letteredJobs, want: "C, A, B", answers: []string{"CAB", "c-a-b", "C>A>B", "C / A / B", "M1: C A B"}},
		{table: numberedJobs, want: "J10, J1, J2", answers: []string{"10-1-2", "job 10, job 1, job 2", "j10 j1 j2"}},
		{table: jobShop, want: "Saw: A, B; Drill press: B, A", answers: []string{
			"drill press = B A | saw = A B", "Saw A B Drill press B A", "AB; BA", "A,B / B,A;", "M1: A-B M2: B-A",
			"Machine 2: B, A. Machine 1: A, B", "Saw: B @4, A @0; Drill press: B @0, A @4", "Saw:AB,Drill press:BA",
		}},
	} {
		p := problemOf(t, c.table)
		for _, answer := range c.answers {
			reading, err := readAnswer(answer, p)
			if err != nil {
				t.Errorf("%s: %v", answer, err)
			} else if got := answerText(reading.Schedule); got != c.want {
				t.Errorf("%s is read as %s", answer, got)
			}
		}
	}
}

func TestABadAnswerGetsItsReason(t *testing.T) {
	for _, c := range []struct {
		table, answer, reason string
		isUnreadable          bool
	}{
		{table: namedJobs, answer: "Roof Café", reason: `missing job "Front door"`},
		{table: namedJobs, answer: "Roof Café Roof", reason: `"Roof" twice`},
		{table: namedJobs, answer: "Rooph Café Front door", reason: `the nearest is "Roof"`, isUnreadable: true},
		{table: namedJobs, answer: "???", reason: "names no job", isUnreadable: true},
		{table: jobShop, answer: "Saw: B A; Drill press: A B", reason: "deadlock"},
		{table: jobShop, answer: "Saw: A B; Drill press: B", reason: `step 2 of job "A" is missing`},
		{table: jobShop, answer: "Saw: A B A; Drill press: B A", reason: `job "A" is on Saw too often`},
		{table: jobShop, answer: "Saw: A@0 B@4; Drill press: B@0 A@3", reason: "holds it up until 4"},
		{table: jobShop, answer: "A B B A", reason: "which machine", isUnreadable: true},
		{table: "openshop:jobs=2,machines=2", answer: "M1: 1 2; M2: 2 1", reason: "give each start", isUnreadable: true},
	} {
		_, err := readAnswer(c.answer, problemOf(t, c.table))
		_, isUnreadable := errors.AsType[unreadableError](err)
		if err == nil || !strings.Contains(err.Error(), c.reason) || isUnreadable != c.isUnreadable {
			t.Errorf("%s: %v; unreadable is %t", c.answer, err, isUnreadable)
		}
	}
}

func TestAnyScheduleReadsBackAsItIsWritten(t *testing.T) {
	for _, source := range []string{
		"demo", "toolroom", "printer", "laundry", "garage", "docks", "harvest", "moulding", "paintshop",
		"flexible:jobs=11", "identical:jobs=2,machines=3", "identical:jobs=9,after=0.5", "job,p\n\"a, b\",1\nA B,2\n+,3\n",
	} {
		p := problemOf(t, source)
		for seed := range uint64(3) {
			settings := engine.Settings{Objective: "Cmax", Method: "random", Budget: engine.Budget{Evaluations: 3}}
			settings.Parameters = map[string]string{"start": "random"}
			settings.Seed = seed
			result, err := engine.Solve(t.Context(), p.Instance, settings)
			if err != nil {
				t.Fatal(err)
			}
			want, _ := p.Evaluate(result.Solutions[0].Order)
			reading, err := readAnswer(answerText(want), p)
			if err != nil || !lesson.SameTimes(reading.Schedule, want) || reading.Notes != nil {
				t.Errorf("%s: %s: %v %v", source, answerText(want), err, reading.Notes)
			}
		}
	}
}

func TestAClaimIsReadWithAnyDecimalMark(t *testing.T) {
	var values []objective.Value
	for _, number := range []string{"1234.5", "-3"} {
		var v objective.Value
		_ = v.UnmarshalJSON([]byte(number))
		values = append(values, v)
	}
	for claim, want := range map[string]bool{
		"1234.5": true, "Cmax = 1234,50": true, "1,234.5": true, "1.2345E+03": true, "1234": false, "?": false,
	} {
		if claimHolds(claim, values[:1]) != want {
			t.Errorf("%s is not %t", claim, want)
		}
	}
	if !claimHolds("(1234.5,−3)", values) || claimHolds("1234.5, 3", values) {
		t.Error("a pair is misread")
	}
}
