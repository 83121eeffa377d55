package instances

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// decodeText returns a file's text as UTF-8 without a byte-order mark.
func decodeText(data []byte) ([]byte, error) {
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return nil, errors.New("the file is not UTF-8 text; save it as CSV in UTF-8")
	}
	return bytes.TrimPrefix(data, []byte("\uFEFF")), nil
}

// splitCSV turns comma-separated text into rows of cells, leaving out the empty rows.
func splitCSV(data []byte) ([]row, error) {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.FieldsPerRecord, reader.TrimLeadingSpace = -1, true
	var rows []row
	for cellCount := 0; ; {
		cells, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		}
		if broken, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, fmt.Errorf("line %d has a stray or unclosed quote; put the cell in quotes, and double each quote inside it", broken.StartLine)
		} else if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) != "" }) {
			continue
		}
		line, _ := reader.FieldPos(0)
		rows = append(rows, row{line, cells})
		if cellCount += len(cells); len(rows) > maxJobs+1 {
			return nil, fmt.Errorf("line %d is past the limit of 100,000 jobs", line)
		} else if cellCount > 2*maxOperations { // leaves room for the columns that are not times
			return nil, fmt.Errorf("line %d is past the limit of 10 million operations", line)
		}
	}
}

// WriteCSV writes a row for each job, which Read reads back equal.
func (in *Instance) WriteCSV(w io.Writer) error {
	attributes := in.attributes()
	out := csv.NewWriter(w)
	cells := append([]string{"job"}, in.machineHeaders()...)
	for _, a := range attributes {
		cells = append(cells, a.key)
	}
	_ = out.Write(cells) // out.Error reports a failure of any write
	for j, name := range in.Jobs {
		cells = append(cells[:0], name)
		for _, p := range in.P[j] {
			cells = append(cells, formatNumber(p))
		}
		for _, a := range attributes {
			cells = append(cells, formatNumber((*a.of(in))[j]))
		}
		_ = out.Write(cells)
	}
	out.Flush()
	return out.Error()
}

// machineHeaders are the machines' names, marked as times if the bare names would be read otherwise.
func (in *Instance) machineHeaders() []string {
	if slices.Equal(in.Machines, []string{"M1"}) {
		return []string{"p"}
	}
	first := classify(in.Machines[0]).role
	plain := first == timeRole || first == unknownRole && !namesFirstMachine(in.Jobs[0])
	marked := make([]string, len(in.Machines))
	for k, name := range in.Machines {
		c := classify(name)
		plain = plain && c.role == first && c.name == name && !isNumber(name)
		marked[k] = timePrefix + name
	}
	if plain {
		return in.Machines
	}
	return marked
}
