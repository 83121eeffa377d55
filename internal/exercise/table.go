package exercise

import (
	"slices"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/instances"
)

// A role is what a column of a class list or a table of answers holds.
type role int

const (
	otherColumn role = iota
	nameColumn
	firstNameColumn
	lastNameColumn
	idColumn
	answerColumn
	valueColumn
)

// headings lists the words that show each role, folded. The first role whose words a heading has wins.
var headings = []struct {
	role    role
	phrases []string
}{
	{role: otherColumn, phrases: []string{
		"group", "course", "class", "section", "teacher", "tutor", "middle", "team", "module", "time", "date", "phone",
	}},
	{role: valueColumn, phrases: []string{"value", "claim", "claimed", "objective", "result", "cost", "makespan"}},
	{role: answerColumn, phrases: []string{"answer", "order", "sequence", "schedule", "solution", "response", "file"}},
	{role: idColumn, phrases: []string{
		"id", "email", "mail", "username", "user name", "login", "number", "student no", "matrikelnummer", "matrikel",
	}},
	{role: firstNameColumn, phrases: []string{
		"first name", "first names", "firstname", "given", "forename", "forenames", "vorname", "prenom", "voornaam",
	}},
	{role: lastNameColumn, phrases: []string{
		"last name", "lastname", "family", "surname", "nachname", "apellido", "apellidos", "cognome", "achternaam",
	}},
	{role: nameColumn, phrases: []string{
		"name", "names", "fullname", "student", "students", "pupil", "participant", "nom", "nombre", "nome", "naam",
	}},
}

func roleOf(heading string) role {
	const longest = 12 // words
	words := wordsOf(heading)
	switch folded(heading) {
	case "first":
		return firstNameColumn
	case "last":
		return lastNameColumn
	}
	spaced := " " + strings.Join(words, " ") + " "
	for _, h := range headings {
		has := func(phrase string) bool { return strings.Contains(spaced, " "+phrase+" ") }
		if len(words) <= longest && slices.ContainsFunc(h.phrases, has) {
			return h.role
		}
	}
	return otherColumn
}

// A table is a header and the rows below it.
type table struct {
	header []string
	rows   []instances.Row
}

// mostTitleRows may stand above a header.
const mostTitleRows = 10

// readings cuts a file into rows in each way that it may be meant. Answers hold commas, semicolons and bars
// themselves, so only the header can tell which of them parts the cells.
func readings(data []byte) (all [][]instances.Row, err error) {
	text, isWorkbook, err := instances.ReadText(data)
	if err != nil {
		return nil, err
	}
	if isWorkbook {
		rows, err := instances.ReadRows(data, "Answers", "Students")
		return [][]instances.Row{rows}, err
	}
	var firstErr error
	for _, separator := range "\t;,|" {
		rows, err := instances.ReadRows([]byte("sep=" + string(separator) + "\n" + text))
		if err != nil {
			firstErr = err
			continue
		}
		for i := range rows {
			rows[i].Line--
		}
		all = append(all, rows)
	}
	if all == nil {
		return nil, firstErr
	}
	return all, nil
}

// findTable takes the header with the most known columns, of those that name the students.
func findTable(readings [][]instances.Row) (best table, found bool) {
	most, line := 0, 0
	for _, rows := range readings {
		for i, row := range rows[:min(len(rows), mostTitleRows)] {
			t := table{header: row.Cells, rows: rows[i+1:]}
			known := t.knownColumns()
			isCutFiner := known == most && known > 0 && row.Line == line && len(t.header) > len(best.header)
			if known > most || isCutFiner {
				best, most, line = t, known, row.Line
			}
		}
	}
	return best.withoutRowNumbers(), most > 0
}

// withoutRowNumbers keeps a column that only counts 1, 2, 3 from passing for IDs, as it changes with the list.
func (t table) withoutRowNumbers() table {
	countsRows := func(column int) bool {
		for i, row := range t.rows {
			if cell(row, column) != strconv.Itoa(i+1) {
				return false
			}
		}
		return true
	}
	t.header = slices.Clone(t.header)
	for column, heading := range t.header {
		if roleOf(heading) == idColumn && t.nameColumns() != nil && countsRows(column) {
			t.header[column] = ""
		}
	}
	return t
}

func (t table) knownColumns() (count int) {
	for r := nameColumn; r <= valueColumn; r++ {
		if t.column(r) >= 0 {
			count++
		}
	}
	if t.nameColumns() == nil && t.column(idColumn) < 0 {
		return 0
	}
	return count
}

// column gives -1 if there is none with the role.
func (t table) column(r role) int {
	return slices.IndexFunc(t.header, func(heading string) bool { return roleOf(heading) == r })
}

// nameColumns lists those that make a name together. Beside a first or last name, "name" is the other part.
func (t table) nameColumns() []int {
	whole, first, last := t.column(nameColumn), t.column(firstNameColumn), t.column(lastNameColumn)
	switch {
	case first >= 0 && last >= 0:
		return []int{first, last}
	case whole >= 0 && first >= 0:
		return []int{first, whole}
	case whole >= 0 && last >= 0:
		return []int{whole, last}
	case max(whole, first, last) >= 0:
		return []int{max(whole, first, last)}
	}
	return nil
}

// person reads who a row is about.
func (t table) person(row instances.Row) (p Person) {
	var parts []string
	for _, column := range t.nameColumns() {
		parts = append(parts, cell(row, column))
	}
	p.Name = tidy(strings.Join(parts, " "))
	for column, heading := range t.header {
		if roleOf(heading) == idColumn && cell(row, column) != "" {
			p.IDs = append(p.IDs, cell(row, column))
		}
	}
	return p
}

func tidy(name string) string { return strings.Join(strings.Fields(name), " ") }

// cell is blank in a column that the row or the table lacks.
func cell(row instances.Row, column int) string {
	if column < 0 || column >= len(row.Cells) {
		return ""
	}
	return row.Cells[column]
}
