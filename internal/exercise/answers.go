package exercise

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// A submission is a row of the table of answers.
type submission struct {
	Person
	line          int
	answer, claim string
	// spilled is set where the row has more cells than the header, as when an answer's commas are not quoted.
	// Its claim may then be the answer's last job.
	spilled bool
}

// answerColumns says where a table has what.
type answerColumns struct {
	answers  []int // a row's first that is filled counts
	machines []int // each is headed by a machine, and holds its order
	claims   []int
}

// readSubmissions reads a table of answers to a problem like this one.
func readSubmissions(data []byte, p *objective.Problem) (submissions []submission, _ error) {
	all, err := readings(data)
	if err != nil {
		return nil, err
	}
	t, found := findTable(all)
	columns := t.answerColumns(p)
	if !found || columns.answers == nil && columns.machines == nil {
		return nil, errors.New("it has no columns headed student and answer; begin it with the line student,answer,value")
	}
	for _, row := range t.rows {
		if nameKey(strings.Join(row.Cells, " ")) != "" {
			submissions = append(submissions, t.submission(row, columns))
		}
	}
	return submissions, nil
}

func (t table) answerColumns(p *objective.Problem) (c answerColumns) {
	isAmong := func(heading string, names []string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return nameKey(name) == nameKey(heading) })
	}
	for column, heading := range t.header {
		switch {
		case len(p.Instance.Machines) > 1 && isAmong(heading, p.Instance.Machines):
			c.machines = append(c.machines, column)
		case roleOf(heading) == valueColumn || isAmong(heading, p.Objective.Names()):
			c.claims = append(c.claims, column)
		case roleOf(heading) == answerColumn:
			c.answers = append(c.answers, column)
		}
	}
	return c
}

func (t table) submission(row instances.Row, c answerColumns) submission {
	s := submission{line: row.Line}
	if extra := len(row.Cells) - len(t.header); extra > 0 && c.answers != nil {
		from, to := c.answers[0], c.answers[0]+extra+1
		row.Cells = slices.Concat(row.Cells[:from], []string{strings.Join(row.Cells[from:to], ", ")}, row.Cells[to:])
		s.spilled = true
	}
	s.Person = t.person(row)
	var orders, claims []string
	for _, column := range c.machines {
		if order := cell(row, column); order != "" {
			orders = append(orders, t.header[column]+": "+order)
		}
	}
	s.answer = strings.Join(orders, "; ")
	for _, column := range c.answers {
		if strings.Trim(s.answer, ", ") == "" {
			s.answer = strings.Trim(cell(row, column), ", ")
		}
	}
	for _, column := range c.claims {
		claims = append(claims, cell(row, column))
	}
	s.claim = strings.TrimSpace(strings.Join(claims, " "))
	return s
}

var (
	pointNumber = regexp.MustCompile(`-?\d+(\.\d+)?(e[-+]?\d+)?`)
	digitGroups = regexp.MustCompile(`(\d)[ ,.'’](\d{3})\b`)
)

// claimHolds reports whether a text gives the values, with a comma read in any of the ways that people mean it.
func claimHolds(claim string, values []objective.Value) bool {
	claim = strings.NewReplacer("−", "-", "–", "-").Replace(folded(claim))
	ungrouped := digitGroups.ReplaceAllString(digitGroups.ReplaceAllString(claim, "$1$2"), "$1$2")
	for _, text := range []string{claim, strings.ReplaceAll(claim, ",", "."), ungrouped} {
		isEqual := func(number string, value objective.Value) bool {
			x, _ := strconv.ParseFloat(number, 64)
			return x == value.Float()
		}
		if slices.EqualFunc(pointNumber.FindAllString(text, -1), values, isEqual) {
			return true
		}
	}
	return false
}
