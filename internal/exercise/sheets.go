package exercise

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/worked"
)

// taskOf takes nothing from the lesson's text, whose numbers and names are true only of its own instance.
func taskOf(l *lesson.Lesson) string {
	method, _ := engine.FindMethod(l.Settings.Method) // the lesson has checked it
	goal := plain.WithSymbol(l.Problem.Objective.String())
	switch {
	case l.GoalKind() == lesson.Active:
		return fmt.Sprintf("Find an active schedule, in which no operation fits into an earlier gap on its machine, "+
			"and work out its %s.", goal)
	case l.GoalKind() == lesson.NonDelay:
		return fmt.Sprintf("Find a non-delay schedule, in which no machine is idle while an operation waits for it, "+
			"and work out its %s.", goal)
	case l.Problem.Objective.Kind() == objective.Front:
		return fmt.Sprintf("Trade off %s: find a schedule that no other beats in one without losing in another.", goal)
	case method.Endless || l.Puzzle || !teaches(l, method):
		return fmt.Sprintf("Find a schedule with the least %s that you can.", goal)
	}
	var settings string
	for _, name := range slices.Sorted(maps.Keys(l.Settings.Parameters)) {
		settings += fmt.Sprintf(", with %s=%s", name, l.Settings.Parameters[name])
	}
	return fmt.Sprintf("Schedule the jobs by the method “%s”%s, and work out the objective: %s. The method in short: %s",
		method.Name, settings, goal, method.About)
}

// teaches reports whether a lesson speaks of its method, and does not merely run it to show a good schedule.
func teaches(l *lesson.Lesson, method engine.Method) bool {
	names := regexp.MustCompile(`(?i)\b(` + regexp.QuoteMeta(method.ID) + "|" + regexp.QuoteMeta(method.Name) + `)\b`)
	return names.MatchString(l.Title + "\n" + l.Text + "\n" + l.Task)
}

func (s Student) nameAndID() string {
	if s.FirstID() == "" || s.FirstID() == s.Name {
		return s.Name
	}
	return s.Name + ", " + s.FirstID()
}

func (e *Exercise) handout(s Student, p *objective.Problem) document.Document {
	d := document.Document{Title: "Exercise for " + s.nameAndID()}
	d.Add(document.Paragraph{Lead: "Lesson:", Text: e.Title})
	d.Add(document.Section("Your task"), document.Paragraph{Text: e.Task})
	d.Add(document.Section("Your data"))
	d.Add(worked.Problem(p)...)
	d.Add(document.Section("How to answer"))
	d.Add(howToAnswer(p)...)
	d.Add(document.Textf("The file %s holds your data. This opens it:", s.instanceFile()))
	d.Add(document.Code(fmt.Sprintf(`schedtui %s --objective "%s"`, s.instanceFile(), p.Objective)))
	return d
}

// howToAnswer shows the form of an answer on the jobs as they are listed.
func howToAnswer(p *objective.Problem) []document.Block {
	what := "the jobs in their order"
	switch {
	case needsStarts(p.Instance):
		what = "each machine's jobs, with the time at which each starts there,"
	case p.Instance.Operations != nil:
		what = "each machine's jobs in their order,"
	}
	listed, _ := p.Evaluate(p.InputOrder()) // any problem can take its own jobs
	return []document.Block{
		document.Textf("Hand in %s and the value of %s. Write the schedule on one line. This one only takes the jobs "+
			"as they are listed:", what, strings.Join(p.Objective.Names(), " and ")),
		document.Code(answerText(listed)),
	}
}

// solution runs the method again, now with its steps explained.
func (e *Exercise) solution(ctx context.Context, s Student, p *objective.Problem) (document.Document, error) {
	run, err := engine.Start(ctx, p.Instance, e.Settings)
	if err != nil {
		return document.Document{}, err
	}
	worked.Prepare(run)
	run.Resume()
	if _, err := run.Wait(); err != nil {
		return document.Document{}, err
	}
	key, err := e.key(s, p)
	if err != nil {
		return document.Document{}, err
	}
	d := document.Document{Title: "Solution for " + s.nameAndID()}
	d.Add(document.Paragraph{Lead: "Task:", Text: e.Task})
	d.Add(key...)
	d.Add(worked.Solution(run).Blocks...)
	return d, ctx.Err()
}

// key gives the answers in short, as a student would write them.
func (e *Exercise) key(s Student, p *objective.Problem) (blocks []document.Block, _ error) {
	add := func(lead string, solutions []engine.Solution) error {
		var schedules []*objective.Schedule
		for _, solution := range solutions {
			schedule, err := solution.Schedule(p)
			if err != nil {
				return err
			}
			schedules = append(schedules, schedule)
		}
		if p.Objective.Kind() == objective.Front {
			blocks = append(blocks, document.Paragraph{Lead: lead}, worked.Front(p, schedules))
		} else {
			values := document.Paragraph{Lead: lead, Text: worked.Values(schedules[0]) + ", by"}
			blocks = append(blocks, values, document.Code(answerText(schedules[0])))
		}
		return nil
	}
	if err := add(e.methodName()+":", s.Method); err != nil {
		return nil, err
	}
	lead := "The best found, not proved optimal:"
	if s.Proved {
		lead = "The optimum, proved by a separate search:"
	}
	err := add(lead, s.Best)
	return blocks, err
}

func (e *Exercise) summary() document.Document {
	rows := [][]string{{"student", "files", e.methodName(), "best", "proved optimal"}}
	for _, s := range e.Students {
		proved := "no"
		if s.Proved {
			proved = "yes"
		}
		rows = append(rows, []string{s.nameAndID(), s.File, solutionsText(s.Method), solutionsText(s.Best), proved})
	}
	d := document.Document{Title: "Exercise: " + e.Title}
	d.Add(document.Paragraph{Lead: "Task:", Text: e.Task})
	d.Add(document.Textf("%s, with seed %d. The values are of %s.",
		words.Count(len(e.Students), "student"), e.Seed, e.Settings.Objective))
	d.Add(document.TableOf("", rows))
	return d
}

func solutionsText(solutions []engine.Solution) string {
	if len(solutions) != 1 {
		return "a front of " + words.Count(len(solutions), "schedule")
	}
	return ValuesText(solutions[0].Values)
}

// ValuesText writes the values of an objective's sums.
func ValuesText(values []objective.Value) string {
	texts := make([]string, len(values))
	for k, value := range values {
		texts[k] = value.String()
	}
	return strings.Join(texts, ", ")
}

// emptyAnswers is the table to fill in.
func (e *Exercise) emptyAnswers() []byte {
	hasIDs := slices.ContainsFunc(e.Students, func(s Student) bool { return s.IDs != nil })
	row := func(name, id string, rest ...string) []string {
		if hasIDs {
			return append([]string{instances.Guard(name), instances.Guard(id)}, rest...)
		}
		return append([]string{instances.Guard(name)}, rest...)
	}
	rows := [][]string{row("student", "id", "answer", "value")}
	for _, s := range e.Students {
		rows = append(rows, row(s.Name, s.FirstID(), "", ""))
	}
	return CSV(rows)
}

// FirstID is empty for a person without any.
func (p Person) FirstID() string {
	if len(p.IDs) == 0 {
		return ""
	}
	return p.IDs[0]
}

// CSV writes a table of students. With accents it has a byte order mark, without which Excel garbles them.
func CSV(rows [][]string) []byte {
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(rows) // a Buffer cannot fail
	if utf8.RuneCount(text.Bytes()) < text.Len() {
		return append([]byte("\uFEFF"), text.Bytes()...)
	}
	return text.Bytes()
}
