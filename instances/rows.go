package instances

import (
	"errors"
	"slices"

	"github.com/schedtui/schedtui/instances/internal/cells"
	"github.com/schedtui/schedtui/instances/internal/notation"
)

// A Row is a line of a table, with its number in the file.
type Row struct {
	Line  int
	Cells []string
}

// ReadRows cuts a table that holds no instance, such as a schedule, into cells as Read would. It leaves out empty rows.
// Of a workbook it takes the first of the named sheets that is there, or else the first of all.
func ReadRows(data []byte, sheets ...string) ([]Row, error) {
	table, err := readCells(data, sheets)
	if err != nil {
		return nil, err
	}
	rows := make([]Row, len(table.Rows))
	for i, row := range table.Rows {
		for column, cell := range row.Cells {
			row.Cells[column] = unguard(cleanText(cell))
		}
		rows[i] = Row{Line: row.Line, Cells: row.Cells}
	}
	return rows, nil
}

// ReadText decodes a file as Read would, for a caller that knows what separates its cells. A workbook has no text.
func ReadText(data []byte) (text string, isWorkbook bool, err error) {
	if cells.IsWorkbook(data) {
		return "", true, nil
	}
	text, _, err = cells.Decode(data, "")
	return text, false, err
}

func readCells(data []byte, sheets []string) (cells.Table, error) {
	if cells.IsWorkbook(data) {
		return readSheetCells(data, sheets)
	}
	text, _, err := cells.Decode(data, "")
	if err != nil {
		return cells.Table{}, err
	}
	return cells.Split(text, false)
}

func readSheetCells(data []byte, preferred []string) (cells.Table, error) {
	book, err := cells.OpenWorkbook(data, maxFileBytes)
	if err != nil {
		return cells.Table{}, err
	}
	defer book.Close()
	for _, name := range slices.Concat(preferred, book.Sheets()) {
		if !slices.Contains(book.Sheets(), name) {
			continue
		}
		sheet, err := book.Sheet(name, func(cells.Table, int) error { return nil })
		if err != nil {
			return cells.Table{}, err
		}
		return sheet.Table(""), nil
	}
	return cells.Table{}, errors.New("the workbook has no sheet; save it again")
}

// Parse gives the time of a date as people write it. monthFirst says how to take one such as 3/2/2026.
func (c *Calendar) Parse(cell string, monthFirst bool) (at float64, ok bool) {
	date, ok := notation.Date(cell, monthFirst, c.Start.Location())
	return c.Time(date), ok
}
