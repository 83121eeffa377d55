package schedulefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/replan"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/worktime"
)

// A Former is an earlier plan, matched by names with an instance that may since have gained or lost jobs and
// constraints. Unlike a Reading it keeps the file's times, as they say what has been done.
type Former struct {
	// Schedule is the plan as it was, on the instance's clock.
	Schedule *objective.Schedule
	// IsWhole says that the Schedule has its own instance and objective. Otherwise only its times mean anything.
	IsWhole bool
	Which   string // as in a Reading
	Notes   []string

	operations []objective.Operation // those that the instance still has, in its indices and by start
	gone       []string              // the jobs that it no longer has
}

// Compare says what moved in a schedule of the instance.
func (f *Former) Compare(s *objective.Schedule) *replan.Changes {
	changes := replan.Compare(f.Schedule, s)
	changes.Removed = f.gone
	return changes
}

// ReadFormer takes any file that Read does. If that is a saved run, own is the run's problem, and otherwise nil.
func ReadFormer(data []byte, own, problem *objective.Problem, point Point) (*Former, error) {
	in := problem.Instance
	p, err := parse(data, in, point)
	if err != nil {
		return nil, err
	}
	f := &Former{Which: p.which}
	saved, err := savedSchedule(p, own)
	switch {
	case saved != nil:
		p = planOfSchedule(saved, in.Calendar)
		f.noteLostConstraints(saved.Problem.Instance, in)
	case err == nil && p.entries == nil:
		p, err = p.timed(problem)
		f.Notes = append(f.Notes, "the former plan gives no times, so they were worked out from its order")
	}
	if err != nil {
		return nil, err
	}
	if err := f.match(p, problem); err != nil {
		return nil, err
	}
	if saved != nil && sameClock(saved.Problem.Instance.Calendar, in.Calendar) {
		f.Schedule, f.IsWhole = saved, true
	}
	return f, nil
}

// savedSchedule times a saved run's plan on the run's own instance. It is nil for any other file.
func savedSchedule(p plan, own *objective.Problem) (*objective.Schedule, error) {
	if own == nil {
		return nil, nil
	}
	reading, err := p.read(own)
	return reading.Schedule, err
}

func sameClock(a, b *instances.Calendar) bool {
	return a == nil || b == nil || a.Unit == b.Unit && a.Start.Equal(b.Start)
}

// planOfSchedule lists a schedule as a file would, with its times on another calendar.
func planOfSchedule(s *objective.Schedule, calendar *instances.Calendar) plan {
	in := s.Problem.Instance
	convert := func(at float64) float64 {
		if sameClock(in.Calendar, calendar) {
			return at
		}
		return calendar.Time(in.Calendar.Date(at))
	}
	p := plan{placeName: "operation"}
	for i, o := range s.Operations() {
		e := entry{
			place:       i + 1,
			jobName:     in.Jobs[o.Job],
			machineName: in.Machines[o.Machine],
			stepNumber:  o.Step + 1,
			start:       convert(o.Start),
			end:         convert(o.End),
		}
		if o.SetupEnd > 0 {
			e.setupStart = convert(o.SetupStart)
		}
		p.entries = append(p.entries, e)
	}
	return p
}

// timed gives entries to a plan that has only an order or a sequence.
func (p plan) timed(problem *objective.Problem) (plan, error) {
	in := problem.Instance
	jobs := problem.InputOrder()
	if p.order == nil {
		listed := indexOf(words.SplitCommaList(p.sequence))
		jobs = slices.DeleteFunc(jobs, func(job int) bool {
			_, isListed := listed[in.Jobs[job]]
			return !isListed
		})
	}
	part, err := freePart(problem, jobs)
	if err != nil {
		return p, err
	}
	reading, err := p.read(part)
	if err != nil {
		return p, fmt.Errorf("%w; for a changed list of jobs, give a saved run or a table of operations", err)
	}
	return planOfSchedule(reading.Schedule, in.Calendar), nil
}

// freePart is the problem of some of the jobs, without the locks and predecessors, which a former plan may break.
func freePart(problem *objective.Problem, jobs []int) (*objective.Problem, error) {
	if len(jobs) == 0 {
		return nil, fmt.Errorf("it has none of the jobs of %s: give an earlier plan of these jobs", problem.Instance.Name)
	}
	part := problem.Instance.WithJobs(jobs)
	part.Locks, part.After = instances.Locks{}, nil
	return objective.NewProblem(part, problem.Objective.String())
}

// match takes the operations of the jobs that the plan and the problem share.
func (f *Former) match(p plan, problem *objective.Problem) error {
	jobs := f.sharedJobs(p, problem.Instance)
	part, err := freePart(problem, jobs)
	if err != nil {
		return err
	}
	shared := indexOf(part.Instance.Jobs)
	p.entries = slices.DeleteFunc(p.entries, func(e entry) bool {
		_, isShared := shared[e.jobName]
		return !isShared
	})
	operations, err := newListing(part, p).asListed()
	if err != nil {
		return err
	}
	f.Schedule, err = record(part.Instance, operations)
	for i := range operations {
		operations[i].Job = jobs[operations[i].Job]
	}
	slices.SortStableFunc(operations, func(a, b objective.Operation) int { return cmp.Compare(a.Start, b.Start) })
	f.operations = operations
	return err
}

// sharedJobs lists the instance's jobs that the plan has too, and notes the others.
func (f *Former) sharedJobs(p plan, in *instances.Instance) (shared []int) {
	jobs, machines := indexOf(in.Jobs), indexOf(in.Machines)
	entries := map[string][]entry{}
	var fresh, rerouted []string
	for _, e := range p.entries {
		if _, known := jobs[e.jobName]; !known && entries[e.jobName] == nil {
			f.gone = append(f.gone, e.jobName)
		}
		entries[e.jobName] = append(entries[e.jobName], e)
	}
	for job, name := range in.Jobs {
		switch {
		case entries[name] == nil:
			fresh = append(fresh, name)
		case !fitsRoute(entries[name], in.Route(job), machines):
			rerouted = append(rerouted, name)
		default:
			shared = append(shared, job)
		}
	}
	f.noteJobs("new since the former plan", fresh)
	f.noteJobs("no longer listed, and so left out", f.gone)
	f.noteJobs("not on the former plan's steps and machines, and so planned afresh", rerouted)
	return shared
}

// fitsRoute reports whether a job's entries are as many as its steps, and on machines that can do them.
func fitsRoute(entries []entry, route []instances.Operation, machines map[string]int) bool {
	isMisplaced := func(e entry) bool {
		machine, known := machines[e.machineName]
		steps := route
		if e.stepNumber > 0 && e.stepNumber <= len(route) {
			steps = route[e.stepNumber-1 : e.stepNumber]
		}
		isAble := func(operation instances.Operation) bool {
			_, able := timeOn(operation, machine)
			return able
		}
		return e.machineName != "" && (!known || !slices.ContainsFunc(steps, isAble))
	}
	return len(entries) == len(route) && !slices.ContainsFunc(entries, isMisplaced)
}

func (f *Former) noteJobs(what string, names []string) {
	const mostNamed = 5
	if len(names) == 0 {
		return
	}
	list := words.CommaList(names[:min(len(names), mostNamed)])
	if more := len(names) - mostNamed; more > 0 {
		list += fmt.Sprintf(" and %d more", more)
	}
	f.Notes = append(f.Notes, what+": "+list)
}

// noteLostConstraints names what a newer list of jobs may lack by oversight, as flags gave it to the former plan.
func (f *Former) noteLostConstraints(was, now *instances.Instance) {
	for _, constraint := range []struct {
		flag   string
		isLost bool
	}{
		{flag: "--setups", isLost: was.HasSetups() && !now.HasSetups()},
		{flag: "--hours", isLost: was.Hours != "" && now.Hours == ""},
		{flag: "--holidays", isLost: len(was.Holidays) > 0 && len(now.Holidays) == 0},
		{flag: "--downtime", isLost: len(was.Downtime) > len(now.Downtime)},
		{flag: "--" + string(was.Wait), isLost: was.Wait != instances.MayWait && now.Wait == instances.MayWait},
		{flag: "--idle", isLost: was.Idle && !now.Idle},
	} {
		if constraint.isLost {
			f.Notes = append(f.Notes, fmt.Sprintf("the former plan was made with %s that %s lacks; "+
				"give that flag again if it still holds", constraint.flag, now.Name))
		}
	}
}

// asListed gives the operations in the file's orders, and with its times wherever it has them.
func (l *listing) asListed() ([]objective.Operation, error) {
	reading, err := l.read()
	if err != nil {
		return nil, err
	}
	listed := perStep[entry](l.routes)
	for _, e := range l.entries {
		if e.start < -l.tolerance {
			return nil, l.refuse(e, "job %q began at %s, before the instance's time zero; %s",
				e.jobName, l.timeText(e.start), l.earlierStart())
		}
		listed[e.job][e.step] = e
	}
	// A date is rounded to the second, so where it agrees, the time that was worked out is the more exact.
	either := func(given, workedOut float64) float64 {
		if l.differ(given, workedOut) {
			return max(0, worktime.Exact(given))
		}
		return workedOut
	}
	operations := reading.Schedule.Operations()
	for i := range operations {
		o := &operations[i]
		e := listed[o.Job][o.Step]
		start := either(e.start, o.Start)
		o.End = max(start, either(e.end, o.End+start-o.Start))
		o.Start = start
		o.SetupStart = min(start, either(e.setupStart, o.SetupStart))
	}
	return operations, nil
}

func (l *listing) earlierStart() string {
	if l.in.Calendar == nil {
		return "give times from zero on"
	}
	first := math.Inf(1)
	for _, e := range l.entries {
		first = min(first, e.start)
	}
	return fmt.Sprintf("give the former plan's --start, which is '%s' or earlier",
		l.in.Calendar.Date(first).Format(time.DateTime))
}

// record makes a schedule in which operations have just these times, whatever set-ups or closed hours once led to them.
func record(of *instances.Instance, operations []objective.Operation) (*objective.Schedule, error) {
	in := &instances.Instance{
		Name: of.Name, Jobs: of.Jobs, Machines: of.Machines, OpenRoutes: of.OpenRoutes, Calendar: of.Calendar,
	}
	for job := range of.Jobs {
		in.Operations = append(in.Operations, make([]instances.Operation, len(of.Route(job))))
	}
	for _, o := range operations {
		in.Operations[o.Job][o.Step] = instances.Operation{{Machine: o.Machine, Time: worktime.Exact(o.End - o.Start)}}
		in.Locks.Kept = append(in.Locks.Kept, kept(o))
	}
	problem, err := objective.NewProblem(in, "Cmax")
	if err != nil {
		return nil, err
	}
	return problem.Arrange(operations)
}
