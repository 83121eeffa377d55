package plain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// JobRows gives a header, and a row for each of so many first jobs. The arrow stands between the steps of a route.
func JobRows(in *instances.Instance, most int, arrow string) [][]string {
	rows := in.JobRows(most)
	if in.Operations != nil {
		addRoutes(rows, in, arrow)
	}
	if in.Calendar != nil && in.HasConstraints() {
		writeDates(rows, "r", in.Release, in)
		writeDates(rows, "d", in.Due, in)
	}
	return rows
}

// writeDates puts real dates in a column, if there is one of that title.
func writeDates(rows [][]string, title string, times []float64, in *instances.Instance) {
	column := slices.Index(rows[0], title)
	for job := 0; column >= 0 && job < min(len(times), len(rows)-1); job++ {
		rows[job+1][column] = FullMoment(times[job], in)
	}
}

func addRoutes(rows [][]string, in *instances.Instance, arrow string) {
	title := "route"
	switch {
	case feature.Of(in)&feature.Parallel != 0:
		title = "machines and times"
	case in.OpenRoutes:
		title, arrow = "steps, in any order", ", "
	}
	rows[0] = append(rows[0], title)
	for job := range len(rows) - 1 {
		var steps []string
		for _, operation := range in.Route(job) {
			steps = append(steps, stepText(in, operation))
		}
		rows[job+1] = append(rows[job+1], strings.Join(steps, arrow))
	}
}

// stepText gives a time once for neighbours that share it, as in "Saw 1 or Saw 2 (4) or Laser (3)".
func stepText(in *instances.Instance, operation instances.Operation) string {
	differs := func(a instances.Alternative) bool { return a.Time != operation[0].Time }
	if len(operation) == len(in.Machines) && len(operation) > 1 && !slices.ContainsFunc(operation, differs) {
		return fmt.Sprintf("any machine (%s)", decimal(operation[0].Time))
	}
	choices := make([]string, len(operation))
	for i, a := range operation {
		choices[i] = in.Machines[a.Machine]
		if i == len(operation)-1 || operation[i+1].Time != a.Time {
			choices[i] += fmt.Sprintf(" (%s)", decimal(a.Time))
		}
	}
	return strings.Join(choices, " or ")
}

// SetupTitle says which machines have a table of set-ups.
func SetupTitle(in *instances.Instance, setup instances.Setup) string {
	return "Set-ups on " + machineNames(in, setup.Machines)
}

// SetupRows gives a header, and a row for each family that a set-up can follow.
func SetupRows(setup instances.Setup) [][]string {
	rows := [][]string{append([]string{`from \ to`}, setup.Families...)}
	addRow := func(from string, times []float64) {
		row := []string{from}
		for _, time := range times {
			row = append(row, decimal(time))
		}
		rows = append(rows, row)
	}
	if setup.First != nil {
		addRow("(first)", setup.First)
	}
	for from, times := range setup.Times {
		addRow(setup.Families[from], times)
	}
	return rows
}

// DowntimeRows gives a header, and a row for each downtime.
func DowntimeRows(in *instances.Instance) [][]string {
	rows := [][]string{{"Downtime of", "from", "to"}}
	for _, d := range in.Downtime {
		rows = append(rows, []string{machineNames(in, d.Machines), FullMoment(d.Start, in), FullMoment(d.End, in)})
	}
	return rows
}

func machineNames(in *instances.Instance, machines []int) string {
	if machines == nil {
		return "all machines"
	}
	var names []string
	for _, machine := range machines {
		names = append(names, in.Machines[machine])
	}
	return strings.Join(names, ", ")
}

// FullMoment has the year too, so that a misread date shows.
func FullMoment(at float64, in *instances.Instance) string {
	if in.Calendar == nil {
		return decimal(at)
	}
	return in.Calendar.Date(at).Format("2006-01-02 15:04")
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
