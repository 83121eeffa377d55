package exact

import (
	"encoding/binary"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// activeHolds has the features under which an operation that fills a gap delays nothing. A set-up may grow by it.
const activeHolds = feature.WithRoutes | feature.ReleaseDates | feature.Precedence | feature.Downtime | feature.Locks

// A branching grows a partial schedule of a shop with routes.
type branching struct {
	*evaluate.Partial
	bounder *bound.RouteBounder
	active  bool    // only active schedules are built; otherwise all, in order of start
	centres [][]int // the machines, in sets of interchangeable ones
	centre  []int   // by machine

	ready   []*model.Alternative
	waiting []int // by machine: the operations still to place that it can do
}

func newBranching(problem *model.Problem) *branching {
	b := &branching{
		Partial: evaluate.NewPartial(problem.Shop),
		bounder: bound.NewRouteBounder(problem),
		active:  someActiveScheduleIsBest(problem),
		centre:  make([]int, problem.M),
		waiting: make([]int, problem.M),
	}
	b.findCentres()
	return b
}

// someActiveScheduleIsBest: an operation that ends sooner never costs more, but for late work on a machine that is
// slower, or open for longer.
func someActiveScheduleIsBest(p *model.Problem) bool {
	isSlower := func(a model.Alternative) bool { return a.Time > p.Operations[a.Operation].Least }
	choosesCalendars := p.Features.Has(feature.Downtime) && len(p.Alternatives) > len(p.Operations)
	if p.Uses(model.V) && (choosesCalendars || slices.ContainsFunc(p.Alternatives, isSlower)) {
		return false
	}
	return p.Features.Within(activeHolds) && p.IsRegular()
}

// findCentres joins the machines that do the same operations in the same times, with the same set-ups and calendar.
func (b *branching) findCentres() {
	type kind struct {
		column   string
		setups   *model.SetupTable
		calendar *model.Calendar
	}
	columns := make([][]byte, b.M)
	for _, a := range b.Alternatives {
		columns[a.Machine] = binary.AppendVarint(binary.AppendVarint(columns[a.Machine], int64(a.Operation)), a.Time)
	}
	known := map[kind]int{}
	for machine, column := range columns {
		k := kind{column: string(column)}
		if b.IsConstrained() {
			k.setups = b.Setups[machine]
			k.calendar = b.Calendars[machine]
		}
		centre, found := known[k]
		if !found {
			centre = len(b.centres)
			known[k] = centre
			b.centres = append(b.centres, nil)
		}
		b.centre[machine] = centre
		b.centres[centre] = append(b.centres[centre], machine)
	}
}

func (b *branching) next(last turn) []*model.Alternative {
	b.ready = b.ready[:0]
	for job := range b.N {
		for o := range b.Ready(job) {
			for i := range o.Alternatives {
				b.ready = append(b.ready, &o.Alternatives[i])
			}
		}
	}
	switch {
	case len(b.ready) == 0 || b.leads(b.ready[0].Job):
	case b.active:
		b.keepConflicts()
	case b.leftBehind(last):
		return nil
	default:
		b.ready = slices.DeleteFunc(b.ready, func(a *model.Alternative) bool { return b.isOutOfTurn(a, last) })
	}
	return slices.DeleteFunc(b.ready, b.repeatsAMachine)
}

// leads reports whether a job is placed ahead of the others, whenever it starts.
func (b *branching) leads(job int) bool { return slices.Contains(b.Leading, job) }

// keepConflicts is from Giffler and Thompson, "Algorithms for solving production-scheduling problems". Take the
// alternative that can end first. Unless something else holds its machine, or in an open shop its job, before that end,
// it can go there and delay nothing.
func (b *branching) keepConflicts() {
	first := b.ready[0]
	for _, a := range b.ready {
		if b.End(a) < b.End(first) {
			first = a
		}
	}
	end := b.End(first)
	b.ready = slices.DeleteFunc(b.ready, func(a *model.Alternative) bool {
		competes := a.Machine == first.Machine || a.Job == first.Job && a.Operation != first.Operation
		return a != first && (!competes || b.Start(a) >= end)
	})
}

// A turn is a place in the one list that each schedule has: by start, and then by job.
type turn struct {
	start int64
	job   int
}

func (b *branching) turnOf(a *model.Alternative) turn {
	switch {
	case b.active || b.leads(a.Job):
		return turn{}
	case a.Time == 0: // any job may have been waiting for it
		return turn{start: b.Start(a)}
	}
	return turn{start: b.Start(a), job: a.Job}
}

func (b *branching) isOutOfTurn(a *model.Alternative, last turn) bool {
	start := b.Start(a)
	return start < last.start || start == last.start && a.Job < last.job
}

// leftBehind reports whether some operation has missed its turn, with nothing left that could delay it to a later one.
func (b *branching) leftBehind(last turn) bool {
	clear(b.waiting)
	for i := range b.Alternatives {
		if a := &b.Alternatives[i]; !b.Placed[a.Operation] {
			b.waiting[a.Machine]++
		}
	}
	hasAChance := func(a model.Alternative) bool {
		return !b.isOutOfTurn(&a, last) || b.waiting[a.Machine] > 1 || b.Open && b.Left[a.Job] > 1
	}
	return slices.ContainsFunc(b.ready, func(a *model.Alternative) bool {
		return !slices.ContainsFunc(b.Operations[a.Operation].Alternatives, hasAChance)
	})
}

// repeatsAMachine reports whether an interchangeable machine with a lower number is free at the same time, and
// set up for the same family.
func (b *branching) repeatsAMachine(a *model.Alternative) bool {
	for _, machine := range b.centres[b.centre[a.Machine]] {
		sameFamily := setUpFor(b.Partial, machine) == setUpFor(b.Partial, a.Machine)
		if sameFamily && b.MachineFree[machine] == b.MachineFree[a.Machine] {
			return machine < a.Machine
		}
	}
	return false
}

func (b *branching) bound(last turn) model.Vector { return b.bounder.After(b.Partial, last.start) }

func (b *branching) entry(a *model.Alternative) int { return evaluate.ListedEntry(a.ID) }

func (b *branching) sequence() []int { return evaluate.Listed(b.Order) }

// newStates lets a state that is free sooner win in order of start too, if no time is zero. The rest of the loser's
// schedule may then start out of turn after the winner. But that schedule is elsewhere in the tree, and its turns,
// read from the last, are strictly earlier, so this cannot go on for ever.
func (b *branching) newStates(run *search.Run) *states {
	isInstant := func(a model.Alternative) bool { return a.Time == 0 }
	turnsDiffer := b.IsConstrained() && !slices.ContainsFunc(b.Alternatives, isInstant)
	return newStates(run, b.Partial, b.centres, timing{
		soonerIsBetter: b.active || turnsDiffer && run.Problem.IsRegular(), takesTurns: !b.active,
	})
}
