package worked

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
)

func result(now *engine.Snapshot) []document.Block {
	if !now.Found {
		return []document.Block{document.Textf("The method has no whole schedule yet.")}
	}
	if now.Problem.Objective.Kind() == objective.Front {
		return front(now)
	}
	value := document.Paragraph{Lead: Values(now.Best) + ".", Text: proof(now)}
	return append([]document.Block{value}, Schedule(now.Best)...)
}

// proof says only what the run has proved.
func proof(now *engine.Snapshot) string {
	text := "This run did not prove it optimal."
	switch {
	case now.Status == engine.Optimal:
		return "This run proved it optimal."
	case now.State != engine.Done:
		text = "This is the best so far: the run has not ended."
	case now.Stopped == engine.StopCancelled || now.Stopped == engine.StopFailed:
		text = "The run was cut short, and did not prove it optimal."
	}
	if len(now.LowerBounds) > 0 && now.LowerBounds[0].Float() != 0 {
		text += fmt.Sprintf(" No schedule has %s below %s.", now.Problem.Objective.Names()[0], now.LowerBounds[0])
	}
	return text
}

func front(now *engine.Snapshot) []document.Block {
	text := "This run did not prove that the front is complete."
	if now.Status == engine.Optimal {
		text = "This run proved that the front is complete."
	}
	blocks := []document.Block{
		document.Paragraph{Lead: "A front of " + words.Count(len(now.Front), "schedule") + ".", Text: text},
	}
	var schedules []*objective.Schedule
	for _, point := range now.Front[:min(len(now.Front), mostRows)] {
		if s, err := now.Problem.Evaluate(point.Order); err == nil {
			schedules = append(schedules, s)
		}
	}
	table := Front(now.Problem, schedules)
	table.After = len(now.Front) - len(schedules)
	blocks = append(blocks, table)
	if balanced, err := now.Problem.Evaluate(now.Front[engine.Nearest(now.Front, nil)].Order); err == nil {
		blocks = append(blocks, document.Paragraph{Lead: "The most balanced:", Text: Values(balanced) + "."})
		blocks = append(blocks, Schedule(balanced)...)
	}
	return blocks
}

// Front lists schedules by their values, with their job orders if those say all and are short.
func Front(p *objective.Problem, schedules []*objective.Schedule) document.Table {
	const mostJobs = 30
	hasOrders := p.Instance.Operations == nil && len(p.Instance.Jobs) <= mostJobs
	rows := [][]string{slices.Clone(p.Objective.Names())}
	if hasOrders {
		rows[0] = append(rows[0], "order")
	}
	for _, s := range schedules {
		var row []string
		for _, value := range s.Values() {
			row = append(row, value.String())
		}
		if hasOrders {
			row = append(row, jobOrder(s))
		}
		rows = append(rows, row)
	}
	return document.TableOf("", rows)
}

// Values writes each of a schedule's sums: "Cmax = 24".
func Values(s *objective.Schedule) string {
	var texts []string
	for k, name := range s.Problem.Objective.Names() {
		texts = append(texts, fmt.Sprintf("%s = %s", name, s.Values()[k]))
	}
	return strings.Join(texts, ", ")
}

// Schedule gives the orders, and when each operation starts and ends.
func Schedule(s *objective.Schedule) []document.Block {
	if s.Problem.Instance.Operations == nil {
		return []document.Block{document.Paragraph{Lead: "Order:", Text: jobOrder(s) + "."}, jobTimes(s)}
	}
	return []document.Block{machineTimes(s), jobTimes(s)}
}

func jobOrder(s *objective.Schedule) string {
	var names []string
	for _, job := range s.Sequence[:min(len(s.Sequence), mostRows)] {
		names = append(names, s.Problem.Instance.Jobs[job])
	}
	return joinedFirst(names, len(s.Sequence))
}

// joinedFirst lists the first of so many.
func joinedFirst(texts []string, count int) string {
	text := strings.Join(texts, ", ")
	if count > len(texts) {
		text += fmt.Sprintf(" and %d more", count-len(texts))
	}
	return text
}

func span(o objective.Operation) string { return words.Exact(o.Start) + "–" + words.Exact(o.End) }

func machineTimes(s *objective.Schedule) document.Outline {
	in := s.Problem.Instance
	var outline document.Outline
	for machine, name := range in.Machines[:min(len(in.Machines), mostRows)] {
		operations := s.OnMachine(machine)
		var texts []string
		for i := range min(operations.Len(), mostRows) {
			o := operations.At(i)
			texts = append(texts, fmt.Sprintf("%s (%s)", in.Jobs[o.Job], span(o)))
		}
		if texts == nil {
			texts = []string{"nothing"}
		}
		outline = append(outline, document.Item{Text: name + ": " + joinedFirst(texts, operations.Len())})
	}
	return outline
}

// jobTimes has a row for each job, from which the value can be worked out. With one job order it has every time.
func jobTimes(s *objective.Schedule) document.Table {
	in := s.Problem.Instance
	header := []string{"job"}
	if in.Operations == nil {
		header = append(header, in.Machines...)
	}
	header = append(header, "completion")
	if in.Due != nil {
		header = append(header, "due", "lateness")
	}
	rows := [][]string{header}
	for _, job := range s.Sequence[:min(len(s.Sequence), mostRows)] {
		row := []string{in.Jobs[job]}
		if in.Operations == nil {
			for o := range s.OfJob(job).All() {
				row = append(row, span(o))
			}
		}
		measures := s.Measures(job)
		row = append(row, words.Exact(measures.Completion))
		if in.Due != nil {
			row = append(row, words.Exact(in.Due[job]), words.Exact(measures.Lateness))
		}
		rows = append(rows, row)
	}
	table := document.TableOf("", rows)
	table.After = len(s.Sequence) - len(table.Rows)
	if in.Calendar != nil {
		table.Note = fmt.Sprintf("Times are in %s from %s.", in.Calendar.Unit, plain.FullMoment(0, in))
	}
	return table
}
