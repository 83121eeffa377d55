package exercise

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/words"
)

// mostStudents guards against a file that is no class list.
const mostStudents = 5000

// A Person is a student as a list names them.
type Person struct {
	Name string   `json:"name"`
	IDs  []string `json:"ids,omitempty"` // such as a number and an email address
}

func (p Person) sharesID(other Person) bool {
	return slices.ContainsFunc(p.IDs, func(id string) bool {
		return slices.ContainsFunc(other.IDs, func(theirs string) bool { return idKey(id) == idKey(theirs) })
	})
}

// idKey lacks the leading zeros, which a spreadsheet drops.
func idKey(id string) string { return strings.TrimLeft(strings.ToLower(id), "0") }

// ReadClass reads a name on each line, or a table with a column of names among others.
func ReadClass(data []byte) (class []Person, notes []string, err error) {
	all, err := readings(data)
	if err != nil {
		return nil, nil, err
	}
	if t, found := findTable(all); found && t.isHeaded() {
		class, notes = t.class()
	} else {
		class, notes = headerless(all)
	}
	switch {
	case len(class) == 0:
		return nil, nil, errors.New("it names no student; write one name on each line")
	case len(class) > mostStudents:
		return nil, nil, fmt.Errorf("it has %s; keep to %d", words.Count(len(class), "name"), mostStudents)
	}
	if !utf8.Valid(data) && !bytes.ContainsRune(data, 0) { // UTF-16 and workbooks have zeros, and leave no doubt
		notes = append(notes, "the class list is not in UTF-8, so its encoding was guessed; check the accents")
	}
	return class, notes, nil
}

// isHeaded tells a header from a name such as "Student 1", which its like follow.
func (t table) isHeaded() bool {
	column := slices.IndexFunc(t.header, func(heading string) bool { return roleOf(heading) != otherColumn })
	isAlike := func(row instances.Row) bool { return roleOf(cell(row, column)) == roleOf(t.header[column]) }
	heading := t.header[column]
	if t.knownColumns() > 1 || len(wordsOf(heading)) == 1 {
		return true
	}
	return !strings.ContainsFunc(heading, isInID) && !slices.ContainsFunc(t.rows, isAlike)
}

func (t table) class() (class []Person, notes []string) {
	for _, row := range t.rows {
		p := t.person(row)
		if len(t.header) == 1 {
			p = personOnLine(row.Cells)
		}
		if p.Name == "" && p.IDs != nil {
			p.Name = p.IDs[0]
		}
		switch {
		case nameKey(p.Name) != "":
			class = append(class, p)
		case nameKey(strings.Join(row.Cells, " ")) != "":
			notes = append(notes, fmt.Sprintf("skipped line %d, which has no name", row.Line))
		}
	}
	return class, notes
}

// headerless takes each line as one student, or a lone line as a list of them.
func headerless(readings [][]instances.Row) (class []Person, notes []string) {
	cells := func(rows []instances.Row) (count int) {
		for _, row := range rows {
			count += len(row.Cells)
		}
		return count
	}
	rows := slices.MaxFunc(readings, func(a, b []instances.Row) int { return cells(a) - cells(b) })
	rows = slices.DeleteFunc(rows, func(row instances.Row) bool {
		return strings.HasPrefix(row.Cells[0], "#") || strings.HasPrefix(row.Cells[0], "sep=")
	})
	if len(rows) == 1 && len(rows[0].Cells) > 2 && personOnLine(rows[0].Cells).IDs == nil {
		return Named(rows[0].Cells), nil
	}
	for _, row := range rows {
		if p := personOnLine(row.Cells); nameKey(p.Name) != "" {
			class = append(class, p)
		}
	}
	lacksID := func(p Person) bool { return p.IDs == nil }
	if len(class) > 1 && len(rows[0].Cells) > 1 && lacksID(class[0]) && !slices.ContainsFunc(class[1:], lacksID) {
		return class[1:], []string{fmt.Sprintf("took %q for a header", class[0].Name)}
	}
	return class, nil
}

// Named makes a class of some names, and leaves out blank ones.
func Named(names []string) (class []Person) {
	for _, name := range names {
		if nameKey(name) != "" {
			class = append(class, Person{Name: tidy(name)})
		}
	}
	return class
}

var bullet = regexp.MustCompile(`^([-*•]|\d+[.)]) +`)

// personOnLine takes numbers and email addresses for IDs, and the rest for the name: "Lee, Ann, 1042".
func personOnLine(cells []string) (p Person) {
	var parts []string
	for _, text := range cells {
		switch {
		case strings.ContainsFunc(text, isInID) && !strings.Contains(text, " "):
			p.IDs = append(p.IDs, text)
		case text != "":
			parts = append(parts, text)
		}
	}
	p.Name = tidy(bullet.ReplaceAllString(strings.Join(parts, ", "), ""))
	if p.Name == "" && p.IDs != nil {
		p.Name = p.IDs[0]
	}
	return p
}

func isInID(r rune) bool { return r == '@' || unicode.IsDigit(r) }
