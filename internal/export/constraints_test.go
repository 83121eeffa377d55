package export

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/schedulefile"
)

// dyeWorks changes the vat over in 1 from light to dark, and in 3 back. The vat stands still from 5 to 7.
func dyeWorks() *instances.Instance {
	const vat = 1
	return &instances.Instance{
		Name:     "dye works",
		Jobs:     []string{"Navy", "Cream"},
		Machines: []string{"Wash", "Vat"},
		P:        [][]float64{{1, 3}, {2, 2}},
		Families: [][]string{{"dark"}, {"light"}},
		Setups: []instances.Setup{
			{Machines: []int{vat}, Families: []string{"light", "dark"}, Times: [][]float64{{0, 1}, {3, 0}}},
		},
		Downtime:   []instances.Downtime{{Machines: []int{vat}, Start: 5, End: 7}},
		ExtraNames: []string{"Customer"},
		Extra:      [][]string{{"Fleet"}, {"Hotel"}},
	}
}

func blockedLine() *instances.Instance {
	return &instances.Instance{
		Name: "line", Jobs: []string{"A", "B"}, Machines: []string{"Cut", "Bake"}, P: [][]float64{{1, 6}, {2, 1}},
		Wait: instances.Blocking,
	}
}

func csvOf(t *testing.T, content Content) [][]string {
	return must(csv.NewReader(bytes.NewReader(written(t, content, ".csv"))).ReadAll())
}

func TestTablesListSetupsAndBlockedTime(t *testing.T) {
	wantRows(t, csvOf(t, scheduleOf(dyeWorks(), []int{0, 1})), [][]string{
		{"job", "machine", "start", "end", "family", "setup", "setup start", "setup end", "Customer"},
		{"Navy", "Wash", "0", "1", "dark", "0", "", "", "Fleet"},
		{"Navy", "Vat", "1", "4", "dark", "0", "", "", "Fleet"},
		{"Cream", "Wash", "1", "3", "light", "0", "", "", "Hotel"},
		{"Cream", "Vat", "9", "11", "light", "3", "4", "9", "Hotel"},
	})
	wantRows(t, csvOf(t, scheduleOf(blockedLine(), []int{0, 1})), [][]string{
		{"job", "machine", "start", "end", "blocked"},
		{"A", "Cut", "0", "1", "0"}, {"A", "Bake", "1", "7", "0"},
		{"B", "Cut", "1", "3", "4"}, {"B", "Bake", "7", "8", "0"},
	})
}

func TestEachMachineHasItsListWithRealDates(t *testing.T) {
	in := dyeWorks()
	in.Calendar = &instances.Calendar{Start: monday, Unit: "hours"}
	file := openWorkbook(t, scheduleOf(in, []int{0, 1}))
	at := func(hour int) string { return fmt.Sprintf("Mon 2 Mar 2026 %02d:00", hour) }
	wantRows(t, must(file.GetRows("Wash")), [][]string{
		{"no.", "job", "family", "start", "end", "Customer"},
		{"1", "Navy", "dark", at(8), at(9), "Fleet"},
		{"2", "Cream", "light", at(9), at(11), "Hotel"},
	})
	wantRows(t, must(file.GetRows("Vat")), [][]string{
		{"no.", "job", "family", "setup", "setup start", "setup end", "start", "end", "Customer"},
		{"1", "Navy", "dark", "0", "", "", at(9), at(12), "Fleet"},
		{"2", "Cream", "light", "3", at(12), at(17), at(17), at(19), "Hotel"},
	})
	if got := must(file.GetCellValue("Vat", "G2", excelize.Options{RawCellValue: true})); got != "46083.375" {
		t.Errorf("the first start is stored as %q, which is not that date's number", got)
	}
	wantSummary(t, file, map[string]string{"constraint": "1 downtime", "sumS": "3"})
}

func lineOf(machines []string) Content {
	times := slices.Repeat([]float64{1}, len(machines))
	return scheduleOf(&instances.Instance{
		Name: "line", Jobs: []string{"A", "B"}, Machines: machines, P: [][]float64{times, times},
	}, []int{1, 0})
}

func TestAnyMachineGetsALegalSheetOfItsOwn(t *testing.T) {
	long := strings.Repeat("x", 31)
	file := openWorkbook(t, lineOf([]string{
		"schedule", "Front", "a/b", "a:b", "A?B", "'quoted'", "''", long + "1", long + "2", strings.Repeat("😀", 20),
	}))
	want := []string{
		"Schedule", "Summary", "schedule (2)", "Front (2)", "a-b", "a-b (2)", "A-B (3)", "quoted", "Machine",
		long, long[:27] + " (2)", strings.Repeat("😀", 15),
	}
	if got := file.GetSheetList(); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestVeryManyMachinesShareOneSheet(t *testing.T) {
	var machines []string
	for k := range mostMachineSheets + 1 {
		machines = append(machines, fmt.Sprint("M", k+1))
	}
	file := openWorkbook(t, lineOf(machines))
	rows := must(file.GetRows("By machine"))
	wantRows(t, rows[:4], [][]string{
		{"no.", "machine", "job", "start", "end"},
		{"1", "M1", "B", "0", "1"}, {"2", "M1", "A", "1", "2"}, {"1", "M2", "B", "1", "2"},
	})
	if len(rows) != 1+2*len(machines) || len(file.GetSheetList()) != 3 {
		t.Errorf("%d rows on the sheets %q", len(rows), file.GetSheetList())
	}
}

// spans gives the times from which to which the panel's shapes reach, but for those of the legend.
func spans(t *testing.T, p panel, shapes []element) (texts []string) {
	time := p.xScale(t)
	for _, shape := range shapes[:len(shapes)-1] {
		low, high := shape.bounds()
		lane := p.rowName(shape.centre().y)
		texts = append(texts, fmt.Sprintf("%s %.1f-%.1f", lane, time.read(low.x), time.read(high.x)))
	}
	return texts
}

func TestPausesAreDrawnAtTheirTimesAndExplained(t *testing.T) {
	works := readPanel(t, scheduleOf(dyeWorks(), []int{0, 1}), "dye works")
	line := readPanel(t, scheduleOf(blockedLine(), []int{0, 1}), "line")
	isBroken := func(e element) bool { return strings.Contains(e.Style, "dasharray") }
	broken := slices.DeleteFunc(line.painted("stroke", ink), func(e element) bool { return !isBroken(e) })
	for label, c := range map[string]struct {
		panel  panel
		shapes []element
		want   string
	}{
		"set-up":  {panel: works, shapes: works.painted("fill", setupGrey), want: "Vat 4.0-9.0"},
		"down":    {panel: works, shapes: works.painted("fill", closedGrey), want: "Vat 5.0-7.0"},
		"blocked": {panel: line, shapes: broken, want: "Cut 3.0-7.0"},
	} {
		if got := spans(t, c.panel, c.shapes); !slices.Equal(got, []string{c.want}) {
			t.Errorf("%s is drawn at %q; want %s", label, got, c.want)
		}
		if !slices.ContainsFunc(c.panel, func(e element) bool { return e.Text == label }) {
			t.Errorf("the legend lacks %s", label)
		}
	}
}

func TestClosedHoursAreFoldedOutOfAPicture(t *testing.T) {
	in := &instances.Instance{
		Name: "shifts", Jobs: []string{"A", "B"}, Machines: []string{"Cut", "Bake"}, P: [][]float64{{2, 0}, {2, 0}},
		Calendar: &instances.Calendar{Start: monday, Unit: "hours"}, Hours: "Mon-Fri 08:00-11:00",
	}
	p := readPanel(t, scheduleOf(in, []int{0, 1}), "shifts")
	width := func(job int) float64 {
		low, high := p.painted("fill", gantt.JobColour(job))[0].bounds()
		return high.x - low.x
	}
	if overnight, inTheMorning := width(1), width(0); math.Abs(overnight-inTheMorning) > 0.1 {
		t.Errorf("two hours of work are %v wide overnight, and %v in a morning", overnight, inTheMorning)
	}
}

// randomWorkshop is a schedule of a small shop of any class, under a mixture of constraints.
func randomWorkshop(random *rand.Rand, leastTime int) *objective.Schedule {
	in := randomSchedule(random, leastTime).Problem.Instance.Clone()
	half := func() bool { return random.IntN(2) == 0 }
	quarters := func(most int) float64 { return float64(random.IntN(most)) / 4 }
	if random.IntN(3) == 0 {
		in.Operations, in.OpenRoutes = nil, false
		in.Machines = in.Machines[:1+random.IntN(3)]
		for job := range in.Jobs {
			in.P = append(in.P, nil)
			for range in.Machines {
				in.P[job] = append(in.P[job], float64(leastTime)/4+quarters(4))
			}
		}
	}
	expression := "Cmax"
	switch {
	case len(in.Machines) == 1 && half():
		in.Idle, in.Due, expression = true, []float64{3, 5, 2, 4}, "sumE+sumT"
	case in.P != nil && half():
		in.Wait = []instances.Wait{instances.NoWait, instances.Blocking}[random.IntN(2)]
	default:
		in.Downtime = []instances.Downtime{{Machines: []int{0}, Start: quarters(4), End: 1 + quarters(4)}}
		if in.Calendar != nil {
			in.Hours = "Mon-Fri 08:00-10:00"
		}
	}
	if in.Wait == instances.MayWait {
		in.Families = [][]string{{"a"}, {"b"}, {"a"}, {"b"}}
		times := [][]float64{{0, quarters(3)}, {quarters(3), 0}}
		in.Setups = []instances.Setup{{Families: []string{"a", "b"}, Times: times}}
		in.After = [][]int{{2}, nil, {3}, nil}
	}
	if half() {
		in.Locks.First = []int{1}
	}
	schedule := must(must(objective.NewProblem(in, expression)).Evaluate(random.Perm(len(in.Jobs))))
	if half() {
		return schedule
	}
	locked := in.Clone()
	locked.Locks = schedule.KeptUntil(quarters(8))
	return must(must(objective.NewProblem(locked, expression)).Evaluate(schedule.Order()))
}

func TestAConstrainedScheduleIsReadBackFromItsTable(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for trial := range 600 {
		schedule, extension := randomWorkshop(random, trial%2), ".csv"
		if trial%51 == 0 {
			extension = ".xlsx"
		}
		var file bytes.Buffer
		if err := (Content{Schedule: schedule}).write(&file, extension); err != nil {
			t.Fatal(err)
		}
		reading, err := schedulefile.Read(file.Bytes(), schedule.Problem, schedulefile.Preferred)
		if err != nil || reading.Notes != nil {
			t.Fatalf("trial %d: %v %q in\n%s", trial, err, reading.Notes, &file)
		}
		wantSameOperations(t, reading.Schedule, schedule)
	}
}

func TestATableKeepsWhatItsScheduleKeeps(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for trial := range 400 {
		schedule := randomWorkshop(random, trial%2)
		in := schedule.Problem.Instance
		until := in.Locks.Until + float64(random.IntN(12))/4
		var file bytes.Buffer
		if err := OperationsCSV(&file, schedule); err != nil {
			t.Fatal(err)
		}
		former, err := schedulefile.ReadFormer(file.Bytes(), nil, schedule.Problem, schedulefile.Preferred)
		if err != nil {
			t.Fatalf("trial %d: %v in\n%s", trial, err, &file)
		}
		if moved := former.Compare(schedule).Totals().Operations; moved > 0 {
			t.Fatalf("trial %d: %d operations differ from their own table\n%s", trial, moved, &file)
		}
		locked := former.KeptUntil(in, until)
		got, want := locked.Locks.Kept, schedule.KeptUntil(until).Kept
		isMissing := func(k instances.Kept) bool { return !slices.Contains(got, k) }
		if len(got) != len(want) || slices.ContainsFunc(want, isMissing) {
			t.Fatalf("trial %d: until %v it keeps\n%v, want\n%v", trial, until, got, want)
		}
		carried := must(former.CarryOver(must(objective.NewProblem(locked, schedule.Problem.Objective.String()))))
		for _, o := range schedule.Operations() {
			if o.Start < until && !slices.Contains(carried.Operations(), o) {
				t.Fatalf("trial %d: %+v did not stay, in %+v", trial, o, carried.Operations())
			}
		}
	}
}

func TestAnExportedWorkbookIsNeverTakenForJobsOrConstraints(t *testing.T) {
	in := dyeWorks()
	in.Machines = []string{"Maintenance", "Setups"}
	file := openWorkbook(t, scheduleOf(in, []int{0, 1}))
	read := func() (*instances.Instance, error) {
		return instances.Read(must(file.WriteToBuffer()), "plan.xlsx", instances.ReadOptions{})
	}
	if _, err := read(); err == nil || !strings.Contains(err.Error(), "give this one as --schedule") {
		t.Errorf("as an instance it gave %v", err)
	}

	_ = must(file.NewSheet("Orders"))
	for i, row := range [][]string{{"job", "Wash", "Vat"}, {"Navy", "1", "3"}, {"Cream", "2", "2"}} {
		if err := file.SetSheetRow("Orders", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	if orders := must(read()); !slices.Equal(orders.Jobs, in.Jobs) || orders.Downtime != nil || orders.Warnings != nil {
		t.Errorf("with a sheet of jobs it gave %+v", orders)
	}
}
