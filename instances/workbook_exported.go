package instances

import (
	"errors"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/instances/internal/cells"
)

var errExportedPlan = errors.New("this workbook is a plan that schedtui exported, and does not hold all of its jobs' " +
	"data; open their own file and give this one as --schedule, or reopen a run that was saved as .json")

// exportedSheets marks those that schedtui wrote as a plan. They look like jobs, set-ups or downtime, and are none.
// A sheet that could not be loaded is nil.
func exportedSheets(names []string, sheets []*cells.Sheet) (exported []bool) {
	beginsWith := func(k int, titles ...string) bool {
		if k < 0 || sheets[k] == nil {
			return false
		}
		rows := sheets[k].Table("").Rows
		return len(rows) > 0 && len(rows[0].Cells) >= len(titles) && slices.Equal(rows[0].Cells[:len(titles)], titles)
	}
	exported = make([]bool, len(names))
	if !beginsWith(slices.Index(names, "Summary"), "item", "value", "meaning") {
		return exported
	}
	for k, name := range names {
		isMachineList := beginsWith(k, "no.", "job") || beginsWith(k, "no.", "machine", "job")
		exported[k] = isMachineList || slices.Contains([]string{"Schedule", "Summary", "Front", "Front schedules"}, name)
	}
	return exported
}

// isExportedSchedule reports whether a table's titles begin as those of the operations that schedtui writes.
func isExportedSchedule(titles []string) bool {
	line := strings.Join(titles[:min(len(titles), 5)], ",")
	return strings.HasPrefix(line, "job,machine,start,end") || line == "job,step,machine,start,end"
}
