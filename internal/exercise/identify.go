package exercise

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/schedtui/schedtui/internal/suggest"
)

const nobody = -1

// A roll finds the students that a table's rows are about.
type roll struct {
	students []Student
	keys     []string // of their names
}

func rollOf(students []Student) roll {
	r := roll{students: students}
	for _, s := range students {
		r.keys = append(r.keys, nameKey(s.Name))
	}
	return r
}

// isCalled is also true of a twin's name without its number.
func (s Student) isCalled(name string) bool {
	return nameKey(s.Name) == nameKey(name) || nameKey(withoutTwinNumber(s.Name)) == nameKey(name)
}

// exactly goes by the name, or by an ID where the name is a twin's or nobody's. An ID or a file may stand as the name.
func (r roll) exactly(p Person) int {
	if p.Name != "" {
		p.IDs = append(slices.Clone(p.IDs), p.Name)
	}
	byID := onlyOne(len(r.students), func(k int) bool { return r.students[k].sharesID(p) })
	byName := slices.Index(r.keys, nameKey(p.Name))
	switch {
	case byID != nobody && (byName == nobody || r.students[byID].isCalled(p.Name)):
		return byID
	case byName != nobody:
		return byName
	}
	return slices.IndexFunc(r.students, func(s Student) bool { return s.File == p.Name })
}

// nearly takes a slip of the pen, or a part of a name, if it fits just one student.
func (r roll) nearly(name string) int {
	key := nameKey(name)
	if key == "" || strings.ContainsFunc(key, unicode.IsDigit) { // another number is another student
		return nobody
	}
	const mostSlips, lettersPerSlip = 2, 4
	slips := min(mostSlips, utf8.RuneCountInString(key)/lettersPerSlip)
	return onlyOne(len(r.students), func(k int) bool {
		theirs := withoutTwinNumber(r.students[k].Name)
		asWritten := levenshtein.ComputeDistance(strings.Join(wordsOf(name), " "), strings.Join(wordsOf(theirs), " "))
		sorted := levenshtein.ComputeDistance(key, nameKey(theirs))
		return min(asWritten, sorted) <= slips || isPartOf(name, theirs) || isPartOf(theirs, name)
	})
}

func isPartOf(part, name string) bool {
	whole := wordsOf(name)
	return !slices.ContainsFunc(wordsOf(part), func(word string) bool { return !slices.Contains(whole, word) })
}

// twinOf finds the second student of the first one's name.
func (r roll) twinOf(student int) int {
	return slices.Index(r.keys, nameKey(twinName(r.students[student].Name, 2)))
}

// assign gives each student's rows that have an answer, and the rows that are nobody's. A guess never displaces a row
// that names its student exactly.
func (r roll) assign(submissions []submission) (rows [][]submission, strays []submission) {
	rows = make([][]submission, len(r.students))
	var doubtful []submission
	for _, s := range submissions {
		student := r.exactly(s.Person)
		switch {
		case student == nobody:
			doubtful = append(doubtful, s)
		case s.answer != "":
			rows[student] = append(rows[student], s)
		}
	}
	isNamed := make([]bool, len(rows))
	for student := range rows {
		isNamed[student] = rows[student] != nil
	}
	for _, s := range doubtful {
		if student := r.nearly(s.Name); student != nobody && !isNamed[student] && s.answer != "" {
			rows[student] = append(rows[student], s)
		} else {
			strays = append(strays, s)
		}
	}
	return rows, strays
}

// notesOn says what is odd about a student's rows, of which the last is marked.
func (r roll) notesOn(student int, rows []submission) (notes []string) {
	last, s := rows[len(rows)-1], r.students[student]
	isTheirName := s.isCalled(last.Name) || r.exactly(Person{Name: last.Name}) == student
	if last.Name != "" && !isTheirName {
		notes = append(notes, fmt.Sprintf("written as %.60q on line %d", last.Name, last.line))
	}
	if len(rows) > 1 {
		var lines []string
		for _, row := range rows {
			lines = append(lines, fmt.Sprint(row.line))
		}
		notes = append(notes, "answers on lines "+strings.Join(lines, ", ")+"; marked the last")
		if twin := r.twinOf(student); twin != nobody {
			notes = append(notes, fmt.Sprintf("if one is by %s, write that name", r.students[twin].Name))
		}
	}
	return notes
}

func (r roll) whyStray(s submission) string {
	if s.Name == "" {
		return fmt.Sprintf("line %d names no student of this exercise", s.line)
	}
	var names []string
	for _, student := range r.students {
		names = append(names, student.Name)
	}
	return fmt.Sprintf("line %d is not marked: there is no such student; the nearest is %s",
		s.line, suggest.Nearest(s.Name, names))
}
