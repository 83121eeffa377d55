// Package program runs a person's own program as a method. It is trusted with nothing: each schedule that it prints is
// checked, timed and valued here.
package program

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/process"
	"github.com/schedtui/schedtui/internal/words"
)

// Method describes it. It cannot search until For has given it a command.
var Method = &search.Method{
	ID:           "program",
	Name:         "Your own program",
	Family:       search.Own,
	Supports:     feature.Any,
	About:        "Runs a command in any language, which reads the problem and prints schedules.",
	Source:       "the command that you give",
	Budget:       search.Effort{Time: 5 * time.Second},
	Length:       search.Exhaustive,
	IgnoresScore: true,
	External:     true,
}

// overtime is how long a program may take past its seconds: to start, and to print what it has found.
const overtime = time.Second

// A Task is what one run of a program is given.
type Task struct {
	Command []string
	Problem *objective.Problem
	Seed    uint64
	Time    time.Duration
}

// For returns the method that runs a task.
func For(task Task) *search.Method {
	method := *Method
	method.Search = func(run *search.Run) { (&listener{Task: task, run: run}).listen() }
	return &method
}

// A listener takes a program's lines as the steps of a run.
type listener struct {
	Task
	run     *search.Run
	process *process.Process // nil until the first step may be taken
	last    process.Line     // that held a schedule
	noted   bool             // how its schedules were read
}

func (l *listener) listen() {
	defer l.stop()
	l.run.AllowOvertime(2 * overtime) // the second is for the lines that still wait
	for {
		line, printed := search.AwaitStep(l.run, l.lines)
		if !printed {
			break
		}
		l.run.CatchUp(min(line.At, l.Time+overtime))
		l.take(line)
	}
	l.judge(l.process.Stop(0))
}

// lines starts the program if it has yet to start.
func (l *listener) lines() <-chan process.Line {
	if l.process != nil {
		return l.process.Lines
	}
	input, err := l.request()
	if err == nil {
		options := process.Options{Input: input, Lifetime: l.Time + overtime, LongestLine: longestLine(l.Problem)}
		l.process, err = process.Start(l.Command, options)
	}
	if err != nil {
		l.run.Fail(fmt.Errorf("the program could not start (%w): try its command in a shell", err))
	}
	return l.process.Lines
}

func (l *listener) stop() {
	if l.process != nil && l.process.Stop(0).HeldBack {
		l.run.Note("the program printed faster than its lines were taken, and lost time waiting: " +
			"print only its improvements")
	}
}

// take offers a line's schedule to the run.
func (l *listener) take(line process.Line) {
	if line.Open && !json.Valid(line.Text) && l.process.Stop(0).Killed {
		return // we cut it short
	}
	printed, err := readLine(line, l.Problem)
	if err != nil {
		const forLastWords = 200 * time.Millisecond // which may say what went wrong
		l.run.Fail(badLine(line, err, l.process.Stop(forLastWords)))
	}
	l.last = line
	if len(printed.Notes) > 0 && !l.noted {
		l.run.Note(fmt.Sprintf("line %d of the program: %s", line.Number, printed.Notes[0]))
		l.noted = true
	}
	isBetter := l.offer(printed.Schedule)
	if printed.say != "" || isBetter || l.run.Explaining() {
		l.run.Explain(l.account(printed, isBetter))
	}
}

func (l *listener) offer(schedule *objective.Schedule) (isBetter bool) {
	solution := &search.Solution{Sequence: evaluate.SequenceOf(l.run.Problem.Shop, schedule.Order())}
	finds := l.run.Finds()
	l.run.Evaluate(solution)
	l.run.Follow(solution)
	return l.run.Finds() > finds
}

// account puts our values beside the program's words.
func (l *listener) account(printed printedSchedule, isBetter bool) string {
	text := printed.say
	if text == "" {
		text = fmt.Sprint("line ", l.last.Number)
	}
	names := l.Problem.Objective.Names()
	for k, value := range printed.Schedule.Values() {
		text += fmt.Sprintf(" · %s %s", names[k], value)
	}
	switch {
	case !isBetter:
		return text + " · no better"
	case l.Problem.Objective.Kind() == objective.Front:
		return text + " · joins the front"
	}
	return text + " · new best"
}

// judge ends the run as the program ended.
func (l *listener) judge(ending process.Ending) {
	l.run.CatchUp(min(ending.After, l.Time+overtime))
	switch {
	case ending.Failure != nil:
		l.run.Fail(crash(l.last, ending))
	case l.last.Number == 0:
		l.run.Fail(silence(l.Time, ending))
	case ending.Killed:
		l.run.Note(fmt.Sprintf("the program was still running %s after its %s, and was ended: "+
			`have it stop after "seconds"`, words.Seconds(overtime), words.Seconds(l.Time)))
	}
	if ending.After >= l.Time {
		l.run.RunOut()
	}
}
