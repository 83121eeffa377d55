package lesson

import (
	"cmp"
	"context"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
)

// A Worked lesson has its numbers filled in.
type Worked struct {
	Text, Task string
	Optimum    *engine.Result      // proved, unless its Status says otherwise
	Start      *objective.Schedule // what the student begins with
	Goal       Goal
	WhatIfs    []WhatIf
}

// A worker solves each run of a lesson once, and keeps the first error.
type worker struct {
	lesson *Lesson
	solved map[string]outcome
	err    error
}

func (w *worker) outcomeOf(ctx context.Context, who string) outcome {
	if o, done := w.solved[who]; done || w.err != nil {
		return o
	}
	r, err := w.lesson.parseRun(who)
	if err == nil {
		w.solved[who], err = r.solve(ctx)
	}
	w.err = err
	return w.solved[who]
}

func (w *worker) fill(ctx context.Context, text string) string {
	return placeholder.ReplaceAllStringFunc(text, func(match string) string {
		f, err := w.lesson.parseFact(match[1 : len(match)-1])
		w.err = cmp.Or(w.err, err)
		o := w.outcomeOf(ctx, f.who)
		if w.err != nil {
			return "?"
		}
		return f.tell(o)
	})
}

// Work runs the engine for each number.
func (l *Lesson) Work(ctx context.Context) (Worked, error) {
	w := worker{lesson: l, solved: map[string]outcome{}}
	from := cmp.Or(l.from, input)
	best := w.outcomeOf(ctx, optimum)
	worked := Worked{
		Text:    w.fill(ctx, l.Text),
		Task:    w.fill(ctx, l.Task),
		Optimum: best.Result,
		Start:   w.outcomeOf(ctx, from).schedule,
		Goal:    l.goal.worked(best, w.outcomeOf(ctx, l.goal.whose())),
	}
	for _, change := range l.whatIfs {
		schedule := w.outcomeOf(ctx, from+" if "+change.name).schedule
		worked.WhatIfs = append(worked.WhatIfs, WhatIf{Change: change.text, Schedule: schedule})
	}
	return worked, w.err
}
