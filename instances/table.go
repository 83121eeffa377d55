package instances

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// A row is one line of a table, whatever kind of file it came from.
type row struct {
	line  int
	cells []string
}

// readTable interprets cells: a header, then a row for each job.
func readTable(rows []row, name string) (*Instance, error) {
	if len(rows) < 2 {
		return nil, errors.New("there are no jobs; give a header such as job,p,d and below it a row for each job")
	}
	header, body := rows[0], rows[1:]
	for _, r := range body {
		if len(r.cells) != len(header.cells) {
			return nil, fmt.Errorf("line %d has %d cells but the header has %d; separate cells by commas, and write decimals with a point",
				r.line, len(r.cells), len(header.cells))
		}
	}
	if len(header.cells) > 2*maxMachines {
		return nil, fmt.Errorf("%d columns are past the limit of 1,000 machines", len(header.cells))
	}
	columns, notes, err := assignRoles(header, body)
	if err != nil {
		return nil, err
	}
	var machines []string
	for _, c := range columns {
		if c.role == timeRole {
			machines = append(machines, c.name)
		}
	}
	if err := checkSize(len(body), len(machines)); err != nil {
		return nil, err
	}
	in := blank(name, len(body), len(machines))
	in.Machines, in.Notes = machines, notes
	for i, c := range columns {
		switch c.role {
		case nameRole:
			if err := readNames(in.Jobs, body, i); err != nil {
				return nil, err
			}
		case attributeRole:
			*c.attribute.of(in) = make([]float64, len(body))
		}
	}
	for j, r := range body {
		if err := in.readJob(j, r.cells, columns); err != nil {
			return nil, fmt.Errorf("line %d, job %q: %w", r.line, in.Jobs[j], err)
		}
	}
	return in, nil
}

func readNames(names []string, body []row, column int) error {
	lineOf := make(map[string]int, len(body))
	for j, r := range body {
		name := cleanText(r.cells[column])
		if name == "" {
			return fmt.Errorf("line %d: the job has no name; give it one", r.line)
		}
		if earlier, taken := lineOf[name]; taken {
			return fmt.Errorf("line %d: job %q is already on line %d; rename one", r.line, name, earlier)
		}
		names[j], lineOf[name] = name, r.line
	}
	return nil
}

func (in *Instance) readJob(j int, cells []string, columns []column) (err error) {
	machine := 0
	for i, c := range columns {
		switch c.role {
		case timeRole:
			if in.P[j][machine], err = readNumber(cells[i], false); err != nil {
				return fmt.Errorf("the time on %s %w", c.name, err)
			}
			machine++
		case attributeRole:
			if (*c.attribute.of(in))[j], err = readNumber(cells[i], c.attribute.signed); err != nil {
				return fmt.Errorf("the %s %w", c.attribute.title, err)
			}
		}
	}
	return nil
}

// readNumber's error, like checkNumber's, is the end of a sentence.
func readNumber(cell string, signed bool) (float64, error) {
	x, ok := parseNumber(cell)
	switch {
	case ok && x == maxNumber && strings.HasPrefix(strings.TrimSpace(cell), "9007199254740993"): // rounds down to 2^53
		return 0, fmt.Errorf("is %s, past the limit of 2^53; use a larger unit", cleanText(cell))
	case ok:
		return x, checkNumber(x, signed)
	case strings.TrimSpace(cell) == "":
		return 0, errors.New("is blank; fill it in, with 0 if that is meant")
	}
	return 0, fmt.Errorf("is %.40q; write a number such as 12 or 4.5", cell)
}

// parseNumber takes decimal notation only, where strconv also takes "inf", "0x1p4" and "1_000".
func parseNumber(cell string) (float64, bool) {
	cell = strings.TrimSpace(cell)
	if strings.ContainsFunc(cell, func(r rune) bool { return (r < '0' || r > '9') && !strings.ContainsRune("+-.eE", r) }) {
		return 0, false
	}
	x, err := strconv.ParseFloat(cell, 64)
	return x, err == nil
}

func isNumber(cell string) bool {
	_, ok := parseNumber(cell)
	return ok
}
