package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/suggest"
)

// A whatIf is a small change to a lesson's instance, under a name by which placeholders ask for it.
type whatIf struct{ name, text string }

// A WhatIf is the schedule that the student would have started from, after a change to the instance.
type WhatIf struct {
	Change   string
	Schedule *objective.Schedule
}

const whatIfForms = `a name, a colon, and "JOB takes TIME", "JOB does not wait for JOB", "one more machine" ` +
	`or "jobs may wait"`

func parseWhatIfs(text string) (all []whatIf, err error) {
	const most = 9
	for line := range strings.Lines(text) {
		name, change, named := strings.Cut(strings.TrimSpace(line), ":")
		if named {
			all = append(all, whatIf{name: strings.TrimSpace(name), text: strings.TrimSpace(change)})
		} else if name != "" {
			return nil, fmt.Errorf("the what-if %.40q should be %s", name, whatIfForms)
		}
	}
	if len(all) > most {
		return nil, fmt.Errorf("it has %d what-ifs; keep to %d", len(all), most)
	}
	return all, nil
}

func (l *Lesson) problemIf(name string) (*objective.Problem, error) {
	i := slices.IndexFunc(l.whatIfs, func(w whatIf) bool { return w.name == name })
	if i < 0 {
		return nil, fmt.Errorf("no what-if is called %.40q; add it under \"what-if:\"", name)
	}
	changed := *l.Instance // each change copies what it writes to
	if err := l.whatIfs[i].apply(&changed); err != nil {
		return nil, fmt.Errorf("the what-if %s: %w", name, err)
	}
	return objective.NewProblem(&changed, l.Settings.Objective)
}

func (w whatIf) apply(in *instances.Instance) error {
	if job, awaited, found := strings.Cut(w.text, " does not wait for "); found {
		return dropPredecessor(in, job, awaited)
	}
	if job, time, found := strings.Cut(w.text, " takes "); found {
		return setTime(in, job, time)
	}
	switch w.text {
	case "one more machine":
		return addMachine(in)
	case "jobs may wait":
		in.Wait = instances.MayWait
		return nil
	}
	return errors.New("it should be " + whatIfForms)
}

func jobCalled(in *instances.Instance, name string) (int, error) {
	job := slices.Index(in.Jobs, name)
	if job < 0 {
		return 0, fmt.Errorf("there is no job %.40q; did you mean %s?", name, suggest.Nearest(name, in.Jobs))
	}
	return job, nil
}

func dropPredecessor(in *instances.Instance, name, awaited string) error {
	job, err := jobCalled(in, name)
	if err != nil {
		return err
	}
	isAwaited := func(other int) bool { return in.Jobs[other] == awaited }
	if in.After == nil || !slices.ContainsFunc(in.After[job], isAwaited) {
		return fmt.Errorf("%.40s is no predecessor of %s", awaited, name)
	}
	in.After = slices.Clone(in.After)
	in.After[job] = slices.DeleteFunc(slices.Clone(in.After[job]), isAwaited)
	return nil
}

func setTime(in *instances.Instance, name, text string) error {
	job, err := jobCalled(in, name)
	if err != nil {
		return err
	}
	time, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return fmt.Errorf("%.40q is no time; write a number", text)
	}
	if len(in.Route(job)) > 1 {
		return fmt.Errorf("%s has several steps, and only a job of one can take another time", name)
	}
	if in.Operations == nil {
		in.P = slices.Clone(in.P)
		in.P[job] = []float64{time}
		return nil
	}
	step := slices.Clone(in.Operations[job][0])
	for k := range step {
		step[k].Time = time
	}
	in.Operations = slices.Clone(in.Operations)
	in.Operations[job] = []instances.Operation{step}
	return nil
}

func addMachine(in *instances.Instance) error {
	if !feature.Of(in).Has(feature.IdenticalMachines) {
		return errors.New("only identical machines can have one more; add \"copies: 2\"")
	}
	added := len(in.Machines)
	stem := strings.TrimRight(in.Machines[added-1], "0123456789")
	in.Machines = append(slices.Clone(in.Machines), fmt.Sprint(stem, added+1))
	in.Operations = slices.Clone(in.Operations)
	for job, route := range in.Operations {
		step := append(slices.Clone(route[0]), instances.Alternative{Machine: added, Time: route[0][0].Time})
		in.Operations[job] = []instances.Operation{step}
	}
	return nil
}
