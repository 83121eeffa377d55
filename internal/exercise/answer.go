package exercise

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/words"
)

// An unreadableError is about how an answer is written. Any other fault is that of its schedule.
type unreadableError struct{ error }

func unreadablef(format string, arguments ...any) error {
	return unreadableError{fmt.Errorf(format, arguments...)}
}

// needsStarts reports whether the machines' orders leave a schedule open: in which order a job takes its steps, or
// which of them a machine does.
func needsStarts(in *instances.Instance) bool {
	for _, route := range in.Operations {
		visited := map[int]bool{}
		for _, a := range slices.Concat(route...) {
			if visited[a.Machine] {
				return true
			}
			visited[a.Machine] = true
		}
	}
	return in.OpenRoutes
}

// answerText writes a schedule as readAnswer reads it.
func answerText(s *objective.Schedule) string {
	in := s.Problem.Instance
	if in.Operations == nil {
		return listText(engine.SolutionOf(s).Sequence)
	}
	withStarts := needsStarts(in)
	var orders []string
	for machine, name := range in.Machines {
		var turns []string
		for o := range s.OnMachine(machine).All() {
			turn := in.Jobs[o.Job]
			if withStarts {
				turn += " @" + words.Exact(o.Start)
			}
			turns = append(turns, turn)
		}
		orders = append(orders, strings.TrimSpace(name+": "+listText(turns)))
	}
	return strings.Join(orders, "; ")
}

func listText(names []string) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = words.CommaList([]string{name})
	}
	return strings.Join(texts, ", ")
}

// readAnswer reads an order of the jobs, or one for each machine, however it is punctuated.
func readAnswer(text string, p *objective.Problem) (schedulefile.Reading, error) {
	in := p.Instance
	if _, err := in.Sequence(text); err == nil { // which tells apart names that differ only in case or punctuation
		return schedulefile.ReadSequence(text, p)
	}
	scan := newScanner(in)
	if err := scan.read(text); err != nil {
		return schedulefile.Reading{}, err
	}
	read := readSequence
	if scan.namesMachines() {
		read = readTurns
	}
	reading, err := read(scan.turns, p)
	reading.Notes = append(scan.notes, reading.Notes...)
	return reading, err
}

func readSequence(turns []schedulefile.Turn, p *objective.Problem) (schedulefile.Reading, error) {
	in := p.Instance
	if in.Operations != nil && len(turns) > len(in.Jobs) {
		return schedulefile.Reading{}, unreadablef("it does not say which machine does what; write %s: and its jobs, "+
			"and so on", in.Machines[0])
	}
	var names []string
	for _, turn := range turns {
		names = append(names, in.Jobs[turn.Job])
	}
	return schedulefile.ReadSequence(words.CommaList(names), p)
}

// tableTalk matches the parts of an error that make sense only for the rows of a table.
var tableTalk = regexp.MustCompile(`^entry \d+: | \(entry \d+\)|; put step \d+ of job .*`)

func readTurns(turns []schedulefile.Turn, p *objective.Problem) (schedulefile.Reading, error) {
	in := p.Instance
	if k := slices.IndexFunc(turns, func(t schedulefile.Turn) bool { return t.Machine == noMachine }); k >= 0 {
		return schedulefile.Reading{}, unreadablef("job %q stands before any machine", in.Jobs[turns[k].Job])
	}
	lacksStart := func(t schedulefile.Turn) bool { return math.IsNaN(t.Start) }
	if needsStarts(in) && slices.ContainsFunc(turns, lacksStart) {
		return schedulefile.Reading{}, unreadablef("in this shop the orders alone make no schedule; "+
			"give each start, as in %s @0", in.Jobs[turns[0].Job])
	}
	if err := checkVisits(turns, in); err != nil {
		return schedulefile.Reading{}, err
	}
	reading, err := schedulefile.ReadTurns(turns, p)
	if err != nil {
		return reading, errors.New(tableTalk.ReplaceAllString(err.Error(), ""))
	}
	reading.Notes, err = checkStarts(turns, reading.Schedule)
	return reading, err
}

// checkVisits refuses a job that has more turns than steps, on one machine or in all.
func checkVisits(turns []schedulefile.Turn, in *instances.Instance) error {
	machinesOf := make([][]int, len(in.Jobs))
	mayReturn := needsStarts(in)
	for _, turn := range turns {
		route, earlier := in.Route(turn.Job), machinesOf[turn.Job]
		switch {
		case !mayReturn && slices.Contains(earlier, turn.Machine):
			return fmt.Errorf("job %q is on %s too often", in.Jobs[turn.Job], in.Machines[turn.Machine])
		case len(earlier) == len(route):
			return fmt.Errorf("job %q has %s, and is on %s as well as on %s", in.Jobs[turn.Job],
				words.Count(len(route), "step"), in.Machines[turn.Machine], in.Machines[earlier[0]])
		}
		machinesOf[turn.Job] = append(earlier, turn.Machine)
	}
	return nil
}

// checkStarts refuses a start that is too early. One that is later than need be only gets a note.
func checkStarts(turns []schedulefile.Turn, s *objective.Schedule) (notes []string, _ error) {
	const rounding = 1e-6
	in := s.Problem.Instance
	for _, turn := range turns {
		earliest, nearest := math.Inf(1), math.Inf(1) // of the job's starts on the machine
		for o := range s.OfJob(turn.Job).All() {
			if o.Machine == turn.Machine {
				earliest = min(earliest, o.Start)
				nearest = min(nearest, math.Abs(o.Start-turn.Start))
			}
		}
		switch {
		case turn.Start < earliest-rounding:
			return nil, fmt.Errorf("job %q cannot start on %s at %s: what comes before it holds it up until %s",
				in.Jobs[turn.Job], in.Machines[turn.Machine], words.Exact(turn.Start), words.Exact(earliest))
		case nearest > rounding:
			notes = []string{"some starts were not the earliest that the orders allow, and were worked out again"}
		}
	}
	return notes, nil
}
