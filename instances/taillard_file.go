package instances

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// In Taillard's files this line opens each instance. Its sizes follow, then a caption, then a row for each machine.
const taillardCaption = "number of jobs"

func isTaillard(data []byte) bool { return hasPrefixFold(bytes.TrimSpace(data), taillardCaption) }

func hasPrefixFold(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(string(text[:len(prefix)]), prefix)
}

// A textBlock is a part of a file, and the number of its first line.
type textBlock struct {
	line int
	text []byte
}

func readTaillard(data []byte, name string, options ReadOptions) (*Instance, error) {
	blocks := splitTaillard(data)
	k, err := options.pick(len(blocks))
	if err != nil {
		return nil, err
	}
	in, err := readTaillardBlock(blocks[k], name)
	if err != nil {
		return nil, err
	}
	if len(blocks) > 1 {
		in.Name = fmt.Sprintf("%s#%d", name, k+1)
		if options.Pick == "" {
			in.Notes = append(in.Notes, fmt.Sprintf("took the first of %d instances; --pick chooses another", len(blocks)))
		}
	}
	return in, nil
}

// splitTaillard returns the text that follows each opening caption.
func splitTaillard(data []byte) []textBlock {
	var blocks []textBlock
	number, start, end := 0, 0, 0
	for line := range bytes.Lines(data) {
		number++
		end += len(line)
		if isTaillard(line) {
			blocks, start = append(blocks, textBlock{line: number + 1}), end
		} else if len(blocks) > 0 {
			blocks[len(blocks)-1].text = data[start:end]
		}
	}
	return blocks
}

func readTaillardBlock(block textBlock, name string) (*Instance, error) {
	var in *Instance
	var n, m, count int
	number := block.line - 1
	for line := range bytes.Lines(block.text) {
		number++
		line = bytes.TrimSpace(line)
		switch {
		case len(line) == 0 || hasPrefixFold(line, "processing times"):
		case in == nil:
			if _, err := fmt.Sscan(string(line), &n, &m); err != nil {
				return nil, fmt.Errorf("line %d is %.40q; begin it with the numbers of jobs and machines", number, line)
			}
			if err := checkSize(n, m); err != nil {
				return nil, fmt.Errorf("line %d: %w", number, err)
			}
			in = blank(name, n, m)
		case hasPrefixFold(line, "machines"):
			return nil, fmt.Errorf("line %d gives each job its own route, as in a job shop; only one machine and flow shops are solved", number)
		default:
			for cell := range strings.FieldsSeq(string(line)) {
				p, err := readNumber(cell, false)
				if err != nil {
					return nil, fmt.Errorf("line %d: the time of job %d %w", number, count%n+1, err)
				}
				if count < n*m {
					in.P[count%n][count/n] = p
				}
				count++
			}
		}
	}
	if in == nil {
		return nil, fmt.Errorf("line %d: the numbers of jobs and machines are missing", block.line)
	}
	if count != n*m {
		return nil, fmt.Errorf("line %d promises %d × %d = %d times but %d follow; mend the sizes or the rows", block.line, n, m, n*m, count)
	}
	in.BestKnown = publishedFor(in)
	return in, nil
}

// publishedFor finds today's records for a matrix of Taillard's, as the bounds in his files are out of date.
func publishedFor(in *Instance) BestKnown {
	for _, t := range taillardSet {
		if t.jobs == len(in.Jobs) && t.machines == len(in.Machines) && slices.EqualFunc(in.P, t.build("").P, slices.Equal) {
			return t.best
		}
	}
	return BestKnown{}
}
