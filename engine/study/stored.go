package study

import (
	"cmp"
	"fmt"
	"io"
	"strconv"

	"github.com/schedtui/schedtui/engine"
)

// A storedPlan is what some files hold of one plan.
type storedPlan struct {
	planID
	path   string // where it first appears
	line   int
	roster *roster // nil if no file has it, as earlier releases wrote none
	runs   []placedRun

	// The rest is what the lines say, from which a missing roster is rebuilt.
	samples    map[int]*storedRun // a run of each instance
	entries    map[int]Entry
	objectives []string
	skipSeeds  int
	spent      leastSpent
}

type planID struct {
	fingerprint string
	shape       shape
}

type placedRun struct {
	run, revision int
	failed        bool
	outcome       *Outcome // nil unless asked for
}

// storedPlans sorts lines by their plan, and keeps the plans in the order in which they first appear.
type storedPlans struct {
	withOutcomes bool
	all          []*storedPlan
	byID         map[planID]*storedPlan
}

// read adds a file's whole lines, and gives their length.
func (s *storedPlans) read(file io.Reader, path string) (length int64, err error) {
	return readLines(file, path, func(run *storedRun) error {
		t := run.Study
		for _, r := range t.Rosters {
			s.plan(planID{fingerprint: r.Plan, shape: r.shape()}, path, run.line).roster = r
		}
		if t.Format == rostersFormat {
			return nil
		}
		placed := placedRun{run: t.Run, revision: max(t.Revision, 1), failed: t.Failure != ""}
		if s.withOutcomes {
			placed.outcome = run.outcome()
		}
		p := s.plan(planID{fingerprint: t.Plan, shape: t.shape}, path, run.line)
		p.runs = append(p.runs, placed)
		if p.roster == nil {
			p.learnFrom(run)
		}
		return nil
	})
}

// plan finds a plan, or adds it.
func (s *storedPlans) plan(id planID, path string, line int) *storedPlan {
	if p := s.byID[id]; p != nil {
		return p
	}
	p := &storedPlan{planID: id, path: path, line: line, samples: map[int]*storedRun{}, entries: map[int]Entry{}}
	if s.byID == nil {
		s.byID = map[planID]*storedPlan{}
	}
	s.byID[id] = p
	s.all = append(s.all, p)
	return p
}

func (p *storedPlan) learnFrom(run *storedRun) {
	t := run.Study
	instance, seed, entry := t.locate(t.Run)
	if sample := p.samples[instance]; sample == nil || sample.Study.Failure != "" {
		p.samples[instance] = run
	}
	published := p.entries[entry].Paper || run.Paper != "" // a paper may have settings for some instances only
	p.entries[entry] = Entry{Name: t.Entry, Method: run.Method, Parameters: t.Set, Paper: published}
	if run.Objective != "" {
		p.objectives = appendNew(p.objectives, run.Objective)
	}
	p.skipSeeds = max(int(run.Seed)-seed, 0)
	p.spent.add(run)
}

// sketch stands in for the roster of a plan that is compared with no other. It tells instances apart by their place.
func (p *storedPlan) sketch() *roster {
	r := &roster{Plan: p.fingerprint, Seeds: p.shape.Seeds}
	for i := range p.shape.Instances {
		in := listedInstance{Data: strconv.Itoa(i)}
		if sample := p.samples[i]; sample != nil {
			in.Name = sample.Instance
		}
		r.Instances = append(r.Instances, in)
	}
	for i := range p.shape.Entries {
		e := p.entries[i]
		e.Name = cmp.Or(e.Title(), fmt.Sprint("method ", i+1))
		r.Entries = append(r.Entries, e)
	}
	return r
}

// refusal is an error that names the plan's first line.
func (p *storedPlan) refusal(format string, arguments ...any) error {
	return &engine.InputError{Err: fmt.Errorf("%s, line %d: %w", p.path, p.line, fmt.Errorf(format, arguments...))}
}
