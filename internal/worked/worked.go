// Package worked writes a run out as a textbook's worked example: the problem, the method, its steps and the result.
package worked

import (
	"context"
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/words"
)

// mostSteps is how many steps a solution gives, from the first.
const mostSteps = 200

// Prepare makes a run that has yet to start explain the steps that its solution will give.
func Prepare(run *engine.Run) { run.Explain(1, mostSteps) }

// Solution gives a run so far, with the steps that are in its log.
func Solution(run *engine.Run) document.Document {
	now := run.Snapshot()
	return solution(run, now, stepLog{steps: now})
}

// Replayed is Solution for a run that was not prepared. If steps went by too fast, it takes them again.
func Replayed(ctx context.Context, run *engine.Run) document.Document {
	now := run.Snapshot()
	log := stepLog{steps: now}
	if wanted := min(now.Iterations, mostSteps); !holdsSteps(now, wanted) {
		again, err := run.Replay(ctx, 1, wanted)
		if err == nil {
			log.steps = again
		}
		log.noReplay = err
	}
	return solution(run, now, log)
}

// holdsSteps reports whether the log has each of so many first steps.
func holdsSteps(s *engine.Snapshot, count int64) bool {
	return count == 0 || int64(s.Steps()) >= count && s.Step(int(count)-1).Number == count
}

func solution(run *engine.Run, now *engine.Snapshot, log stepLog) document.Document {
	d := document.Document{Title: fmt.Sprintf("%s on %s", now.Method.Name, now.Problem.Instance.Name)}
	d.Add(document.Section("The problem"))
	d.Add(Problem(now.Problem)...)
	d.Add(document.Section("The method"))
	d.Add(Method(now.Method))
	d.Add(settings(run, now)...)
	d.Add(document.Section("The steps"))
	d.Add(log.blocks(now)...)
	d.Add(document.Section("The result"))
	d.Add(result(now)...)
	return d
}

// Method says what a method does, and where it comes from.
func Method(m engine.Method) document.Paragraph {
	text := m.About
	if m.Source != "" {
		text += " Source: " + m.Source + "."
	}
	return document.Paragraph{Lead: m.Name + ".", Text: text}
}

func settings(run *engine.Run, now *engine.Snapshot) (blocks []document.Block) {
	result, _ := run.Result() // nil until there is a whole schedule
	var values []string
	for i, p := range now.Method.Parameters {
		setting := now.Parameters[i].Setting
		if result != nil {
			setting = result.Parameters[p.Name] // as the run began
		}
		values = append(values, fmt.Sprintf("%s=%s", p.Name, setting))
	}
	if result != nil && now.Method.Endless {
		values = append(values, fmt.Sprint("seed ", result.Seed))
	}
	if result != nil {
		for _, change := range result.Changes {
			values = append(values, fmt.Sprintf("%s=%s after step %d", change.Name, change.Value, change.Step))
		}
	}
	if values != nil {
		blocks = append(blocks, document.Paragraph{Lead: "Settings:", Text: strings.Join(values, ", ") + "."})
	}
	for _, note := range now.Notes {
		blocks = append(blocks, document.Paragraph{Lead: "Note:", Text: words.Sentence(note)})
	}
	return blocks
}
