package instances

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// A role is what a table's column holds.
type role int

const (
	unknownRole role = iota
	nameRole
	timeRole
	attributeRole
)

// A column is a header and its meaning.
type column struct {
	role      role
	name      string     // the header; for a time, the machine
	attribute *attribute // for attributeRole
}

// timePrefix marks a header as a machine, whatever its name.
const timePrefix = "p:"

var (
	nameHeaders   = []string{"job", "jobs", "name", "jobname", "id", "jobid", "task"}
	timeHeaders   = []string{"p", "pj", "time", "processingtime", "duration"}
	machineHeader = regexp.MustCompile(`^(m|p|machine)\d+$`)
	machineRow    = regexp.MustCompile(`^(m|machine)[01]$`)
	unitSuffix    = regexp.MustCompile(`\s*[(\[].*[)\]]$`)
)

// foldHeader drops case, spacing and a unit in brackets.
func foldHeader(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, unitSuffix.ReplaceAllString(header, ""))
}

// classify reads a header on its own.
func classify(header string) column {
	header = cleanText(header)
	if machine, marked := strings.CutPrefix(header, timePrefix); marked {
		return column{role: timeRole, name: strings.TrimSpace(machine)}
	}
	word := foldHeader(header)
	switch {
	case slices.Contains(nameHeaders, word):
		return column{role: nameRole, name: header}
	case slices.Contains(timeHeaders, word):
		return column{role: timeRole, name: "M1"}
	case machineHeader.MatchString(word):
		return column{role: timeRole, name: header}
	}
	for i, a := range allAttributes {
		if word == a.key || slices.Contains(a.headers, word) {
			return column{role: attributeRole, name: header, attribute: &allAttributes[i]}
		}
	}
	return column{name: header}
}

// assignRoles decides what each column holds, with a note on each thing that it inferred.
func assignRoles(header row, body []row) (columns []column, notes []string, err error) {
	has := func(r role) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return c.role == r })
	}
	for _, text := range header.cells {
		c := classify(text)
		for _, earlier := range columns {
			if c.role == earlier.role && (c.role == nameRole || c.role == attributeRole && c.attribute == earlier.attribute) {
				return nil, nil, fmt.Errorf("line %d: columns %q and %q mean the same; remove or rename one", header.line, earlier.name, c.name)
			}
		}
		if c.role == unknownRole && isNumber(c.name) {
			return nil, nil, fmt.Errorf("line %d holds the number %s where a header belongs; begin with a line such as job,p,d or job,M1,M2", header.line, c.name)
		}
		columns = append(columns, c)
	}

	named, timed := has(nameRole), has(timeRole)
	var machines []string
	for i := range columns {
		c := &columns[i]
		switch {
		case c.role != unknownRole:
		case i == 0 && !named && (c.name == "" || !holdsNumbers(body, i) || countsRows(body, i)):
			c.role = nameRole
			notes = append(notes, "took the first column as the jobs' names")
		case !timed && c.name != "" && holdsNumbers(body, i):
			c.role = timeRole
			machines = append(machines, c.name)
		case c.name == "":
			notes = append(notes, fmt.Sprintf("ignored column %d, which has no header", i+1))
		default:
			notes = append(notes, "ignored column "+c.name)
		}
	}
	if len(machines) > 0 {
		if first := body[0]; namesFirstMachine(first.cells[0]) {
			return nil, nil, fmt.Errorf("line %d begins with %q, which looks like a machine; give each job a row, or if it is a job, head the times as p:%s", first.line, first.cells[0], machines[0])
		}
		notes = append(notes, "took these columns as machines: "+strings.Join(machines, ", "))
	}
	if !has(timeRole) {
		return nil, nil, errors.New("no column holds processing times; separate the cells by commas, under a header such as job,p,d or job,M1,M2")
	}
	return columns, notes, nil
}

// holdsNumbers is true if any cell is a number, so that a typing slip gives an error and never hides a machine.
func holdsNumbers(body []row, column int) bool {
	return slices.ContainsFunc(body, func(r row) bool { return isNumber(r.cells[column]) })
}

// countsRows is true for a column that runs 1, 2, 3, … or 0, 1, 2, …
func countsRows(body []row, column int) bool {
	first, _ := parseNumber(body[0].cells[column])
	for i, r := range body {
		if x, ok := parseNumber(r.cells[column]); !ok || x != first+float64(i) {
			return false
		}
	}
	return len(body) > 1 && (first == 0 || first == 1)
}

// namesFirstMachine spots the first row of a table that has a row for each machine.
func namesFirstMachine(cell string) bool { return machineRow.MatchString(foldHeader(cell)) }
