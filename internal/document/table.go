package document

import (
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/internal/working"
)

// TableOf makes a table of a header and the rows below it. A column that holds only numbers is set to the right.
func TableOf(title string, rows [][]string) Table {
	t := Table{Title: title}
	for column, heading := range rows[0] {
		hasWords := slices.ContainsFunc(rows[1:], func(row []string) bool {
			_, err := strconv.ParseFloat(row[column], 64)
			return err != nil && row[column] != ""
		})
		t.Columns = append(t.Columns, working.Column{Heading: heading, Numeric: !hasWords})
	}
	for _, texts := range rows[1:] {
		var row working.Row
		for _, text := range texts {
			row.Cells = append(row.Cells, working.Text(text))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
