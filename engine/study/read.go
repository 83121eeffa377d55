package study

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/schedtui/schedtui/engine"
)

// Read merges the files of a study, or of several that share their objective, their budget and some instances. A run
// that several hold counts once. Each revision of a method is an entry of its own.
func Read(paths ...string) (*Report, error) { return ReadWithout(nil, paths...) }

// ReadWithout is Read without the entries of these names, so that they do not limit the trials that are compared.
func ReadWithout(entries []string, paths ...string) (*Report, error) {
	stored := storedPlans{withOutcomes: true}
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			return nil, &engine.InputError{Err: fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))}
		}
		_, err = stored.read(file, path)
		if err := errors.Join(err, file.Close()); err != nil {
			return nil, err
		}
	}
	if !slices.ContainsFunc(stored.all, func(p *storedPlan) bool { return len(p.runs) > 0 }) {
		return nil, &engine.InputError{Err: errors.New("there are no runs to report on: make some with bench")}
	}
	if err := completeRosters(stored.all); err != nil {
		return nil, err
	}
	if err := checkComparable(stored.all); err != nil {
		return nil, err
	}
	report, err := mergeWithoutFailures(stored.all, entries)
	if err != nil {
		return nil, &engine.InputError{Err: err}
	}
	return report, nil
}

// mergeWithoutFailures also leaves out the entries that only failed, and notes why, unless all did.
func mergeWithoutFailures(plans []*storedPlan, without []string) (*Report, error) {
	report, err := merge(plans, without)
	if err != nil || len(report.judged) == 0 || len(report.judged) == len(report.Entries) {
		return report, err
	}
	var notes []string
	for _, e := range report.Entries {
		if e.LeftOut {
			without = append(slices.Clip(without), e.Name)
			notes = append(notes, fmt.Sprintf("left out %s, as all its runs failed: %s", e.Name, e.Failure))
		}
	}
	report, err = merge(plans, without)
	if err == nil {
		report.Notes = append(notes, report.Notes...)
	}
	return report, err
}

// completeRosters gives a roster to each plan that lacks one.
func completeRosters(plans []*storedPlan) error {
	if only := plans[0]; len(plans) == 1 && only.roster == nil {
		only.roster = only.sketch()
		return nil
	}
	var budgets []planBudget // a limit that stopped no run of one plan may have stopped some of another
	for _, p := range plans {
		if p.roster != nil {
			budgets = appendNew(budgets, p.roster.Budget)
		} else {
			budgets = appendNew(budgets, p.spent.budgets()...)
		}
	}
	for _, p := range plans {
		if p.roster != nil {
			continue
		}
		if err := p.rebuild(&Plan{}, budgets...); err != nil {
			return p.refusal("an earlier release wrote this study, and %w, so it cannot be matched with another: "+
				"join the files with cat and give its bench command on the whole, or report on it by itself", err)
		}
	}
	return nil
}

func checkComparable(plans []*storedPlan) error {
	for i, p := range plans {
		for _, other := range plans[:i] {
			if difference := p.roster.differenceFrom(other.roster); difference != "" {
				return p.refusal("%s as in %s: report on each study by itself", difference, other.path)
			}
		}
	}
	return nil
}
