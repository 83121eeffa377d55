package exercise

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/suggest"
)

const noMachine = -1

// A token is a word, a start such as @3, a colon or a divider. All other punctuation only parts words.
var tokenPattern = regexp.MustCompile(`@ ?\d+(\.\d+)?|[\pL\pN\pM]+|[:=;|/]`)

func tokensOf(text string) []string {
	return tokenPattern.FindAllString(strings.ReplaceAll(folded(text), "=>", " "), -1)
}

func isColon(token string) bool   { return token == ":" || token == "=" }
func isDivider(token string) bool { return token == ";" || token == "|" || token == "/" }

// fillers may stand between the names, unless they are names.
var fillers = []string{"then", "and", "job", "jobs", "j", "order", "sequence", "on", "machine", "none", "nothing"}

// A scanner reads an answer as turns, by the names of an instance.
type scanner struct {
	in              *instances.Instance
	jobs, machines  [][]string // the tokens of each name
	hasNumberedJobs bool

	turns   []schedulefile.Turn
	machine int   // the last that was named
	groups  []int // how many turns stand before each divider
	notes   []string
}

func newScanner(in *instances.Instance) *scanner {
	s := &scanner{in: in, machine: noMachine}
	for _, name := range in.Jobs {
		s.jobs = append(s.jobs, tokensOf(name))
		s.hasNumberedJobs = s.hasNumberedJobs || strings.ContainsFunc(name, unicode.IsDigit)
	}
	for _, name := range in.Machines {
		s.machines = append(s.machines, tokensOf(name))
	}
	return s
}

func (s *scanner) namesMachines() bool {
	return slices.ContainsFunc(s.turns, func(t schedulefile.Turn) bool { return t.Machine != noMachine })
}

func (s *scanner) read(text string) error {
	for tokens := tokensOf(withoutPlaces(text)); len(tokens) > 0; {
		used, err := s.take(tokens)
		if err != nil {
			return err
		}
		tokens = tokens[used:]
	}
	if len(s.turns) == 0 {
		return unreadablef("%.40q names no job", text)
	}
	if !s.namesMachines() && s.in.Operations != nil {
		s.giveGroupsToMachines()
	}
	return nil
}

var placeNumber = regexp.MustCompile(`(?:^|[\s,;])(\d+)[.)] ?([^\s\d,;])`)

// withoutPlaces drops the numbers of a list such as "1. Roof 2. Door".
func withoutPlaces(text string) string {
	matches := placeNumber.FindAllStringSubmatch(text, -1)
	for i, match := range matches {
		if match[1] != strconv.Itoa(i+1) || len(matches) == 1 {
			return text
		}
	}
	return placeNumber.ReplaceAllString(text, " $2")
}

// take reads what the tokens begin with, and says how many that took.
func (s *scanner) take(tokens []string) (used int, _ error) {
	job, jobLength := longestName(s.jobs, tokens)
	machine, machineLength := longestName(s.machines, tokens)
	isLabel := func(length int) bool { return length < len(tokens) && isColon(tokens[length]) }
	token := tokens[0]
	switch {
	case machineLength > 0 && (machineLength > jobLength || isLabel(machineLength)):
		s.machine = machine
		return machineLength, nil
	case isLabel(1) && s.in.Operations != nil && numberIn(token, len(s.machines)) > 0: // as M2: or 2:
		s.machine = numberIn(token, len(s.machines)) - 1
	case jobLength > 0:
		s.add(job)
		return jobLength, nil
	case token[0] == '@' && len(s.turns) > 0:
		s.turns[len(s.turns)-1].Start, _ = strconv.ParseFloat(strings.TrimSpace(token[1:]), 64)
	case isDivider(token):
		s.groups = append(s.groups, len(s.turns))
	case isColon(token):
	default:
		return 1, s.guess(token)
	}
	return 1, nil
}

// longestName finds the name that most of the first tokens spell. Its length is zero if there is none, or two.
func longestName(names [][]string, tokens []string) (index, length int) {
	isTied := false
	for i, name := range names {
		if len(name) >= length && len(name) <= len(tokens) && slices.Equal(name, tokens[:len(name)]) {
			index, length, isTied = i, len(name), len(name) == length
		}
	}
	if isTied {
		return 0, 0
	}
	return index, length
}

func (s *scanner) add(job int) {
	s.turns = append(s.turns, schedulefile.Turn{Job: job, Machine: s.machine, Start: math.NaN()})
}

// guess reads a word that is no name: a job's number or the start of its name, or names run together.
func (s *scanner) guess(word string) error {
	if job := s.jobCalled(word); job >= 0 {
		s.add(job)
		return nil
	}
	if slices.Contains(fillers, word) {
		return nil
	}
	if jobs := s.runTogether(word); jobs != nil {
		for _, job := range jobs {
			s.add(job)
		}
		return nil
	}
	return unreadablef("there is no job %.40q; the nearest is %q", word, suggest.Nearest(word, s.in.Jobs))
}

// jobCalled gives -1 unless the word fits just one job.
func (s *scanner) jobCalled(word string) int {
	number := numberIn(word, math.MaxInt)
	if number > 0 && number <= len(s.jobs) && !s.hasNumberedJobs {
		s.notes = []string{"took the numbers for rows of the job table"}
		return number - 1
	}
	return onlyOne(len(s.jobs), func(job int) bool {
		name := strings.Join(s.jobs[job], "")
		if number > 0 {
			return numberIn(name, math.MaxInt) == number
		}
		return strings.HasPrefix(name, word)
	})
}

// runTogether reads BCA or 231, where each job is one letter or has its own initial, and none comes twice.
func (s *scanner) runTogether(word string) (jobs []int) {
	isInitials := slices.ContainsFunc(s.jobs, func(name []string) bool {
		return utf8.RuneCountInString(strings.Join(name, "")) != 1
	})
	if isInitials && s.in.Operations == nil && utf8.RuneCountInString(word) != len(s.jobs) {
		return nil
	}
	for _, letter := range word {
		job := s.jobCalled(string(letter))
		if job < 0 || isInitials && slices.Contains(jobs, job) {
			return nil
		}
		jobs = append(jobs, job)
	}
	return jobs
}

var numbered = regexp.MustCompile(`^(?:j|job|m|machine)?(\d+)$`)

// numberIn gives that of 3, J3 or M3. It is zero if there is none up to a limit.
func numberIn(word string, most int) int {
	match := numbered.FindStringSubmatch(word)
	if match == nil {
		return 0
	}
	if number, err := strconv.Atoi(match[1]); err == nil && number <= most {
		return number
	}
	return 0
}

// onlyOne gives the index that passes a test, or -1 if none or several do.
func onlyOne(count int, test func(index int) bool) int {
	found := -1
	for i := range count {
		if !test(i) {
			continue
		}
		if found >= 0 {
			return -1
		}
		found = i
	}
	return found
}

// giveGroupsToMachines reads "A B; C D" as the machines' orders, if there is a group for each.
func (s *scanner) giveGroupsToMachines() {
	ends := slices.Compact(append(s.groups, len(s.turns)))
	ends = slices.DeleteFunc(ends, func(end int) bool { return end == 0 })
	if len(ends) != len(s.machines) {
		return
	}
	machine := 0
	for i := range s.turns {
		if i == ends[machine] {
			machine++
		}
		s.turns[i].Machine = machine
	}
}
