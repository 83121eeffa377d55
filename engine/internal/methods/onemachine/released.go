package onemachine

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// AppliesWithReleases reports whether the problem is one machine with release dates, and a total of job costs that
// never fall with time.
func AppliesWithReleases(run *search.Run) bool {
	p, rates := run.Problem, run.Costs.Rates[0]
	gainsByWaiting := func(rate evaluate.Rate) bool { return rate.E > rate.C }
	isMaximum := func(term model.Term) bool { return !term.Aggregate.IsTotal() }
	return p.Features == feature.OneMachine|feature.ReleaseDates && len(p.Sums) == 1 && rates != nil &&
		!slices.ContainsFunc(p.Sums[0].Terms, isMaximum) && !slices.ContainsFunc(rates, gainsByWaiting)
}

// releasedWindow is the most places that a move or a round spans.
const releasedWindow = 60

type releasedTask struct {
	task
	release int64
}

// A releasedLine is a whole sequence under release dates. A move there can shift the jobs behind it, until idle time
// takes up the shift.
type releasedLine struct {
	run         *search.Run
	jobs, tasks []releasedTask
	operations  int // not yet counted
}

// A trial is a changed sequence, timed up to some place.
type trial struct{ now, change int64 }

func (t trial) then(next *releasedTask) trial {
	now := max(t.now, next.release) + next.p
	return trial{now: now, change: t.change + next.cost(now) - next.currentCost}
}

func newReleasedLine(run *search.Run) *releasedLine {
	l := &releasedLine{run: run}
	for job, t := range newLine(run).jobs {
		l.jobs = append(l.jobs, releasedTask{task: t, release: run.Problem.Release[job]})
	}
	l.tasks = make([]releasedTask, len(l.jobs))
	l.breakTies()
	return l
}

// breakTies adds a tiny cost of completion, which grows with a job's time and urgency. So jobs that are on time anyway
// close up in order of due date, and leave room for the late ones.
func (l *releasedLine) breakTies() {
	const heaviest, leastScale = 1 << 10, 1 << 24
	p := l.run.Problem
	first, last := slices.Min(p.Due), slices.Max(p.Due)
	longest := float64(max(slices.Max(p.P), 1))
	reach := float64(slices.Max(p.Release)+p.TotalWork()) + float64(max(last, -first))
	var mostCost float64
	for _, t := range l.jobs {
		mostCost += float64(float64(t.late+t.work+1)*reach) + float64(t.penalty)
	}
	scale := int64(math.MaxInt64 / 8 / max(mostCost, 1))
	if scale < leastScale {
		return
	}
	for job := range l.jobs {
		t := &l.jobs[job]
		urgency := 1 - float64(t.due-first)/float64(2*(last-first)+1)
		weight := int64(heaviest * urgency * float64(t.p) / longest)
		t.early, t.late = t.early*scale+weight, t.late*scale+weight
		t.penalty, t.work = t.penalty*scale, t.work*scale
	}
}

// descend makes moves within a range of places, until none gains. It evaluates its result.
func (l *releasedLine) descend(s *search.Solution, from, to int) {
	for place, job := range s.Sequence {
		l.tasks[place] = l.jobs[job]
	}
	l.time(0, len(l.tasks))
	for gained := true; gained && l.run.HasBudget(); {
		gained = false
		for place := from; place < to-1; place++ {
			if move, found := l.bestMove(place, min(to, place+releasedWindow)); found {
				search.Rearrange(l.tasks, move)
				move.Apply(s.Sequence)
				l.time(place, max(move.From, move.To))
				gained = true
			}
		}
		if to-from > releasedWindow { // the budget may end before a long descent does
			l.run.Evaluate(s)
		}
	}
	l.run.Evaluate(s)
}

// before gives the sequence as it is, up to a place.
func (l *releasedLine) before(place int) trial {
	if place == 0 {
		return trial{}
	}
	return trial{now: l.tasks[place-1].end}
}

// time renews the ends from a place on, when no job behind the last place has moved.
func (l *releasedLine) time(place, last int) {
	for now := l.before(place).now; place < len(l.tasks); place++ {
		t := &l.tasks[place]
		now = max(now, t.release) + t.p
		if place > last && now == t.end {
			return
		}
		t.end, t.currentCost = now, t.cost(now)
		l.operations += 3
	}
}

// bestMove looks at the insertions and swaps between a place and the later ones.
func (l *releasedLine) bestMove(i, to int) (best search.Move, found bool) {
	var least int64
	consider := func(move search.Move, t trial, last int) {
		if change := l.finish(t, last, least); change < least {
			best, least = move, change
		}
	}
	first, start := &l.tasks[i], l.before(i)
	without := start // the jobs after the first, up to j
	for j := i + 1; j < to; j++ {
		other := &l.tasks[j]
		without = without.then(other)
		consider(search.Move{From: i, To: j}, without.then(first), j)
		if j == i+1 || other.release >= first.end { // the first job would fit before it
			continue
		}
		ahead := start.then(other)
		if t, open := l.through(ahead, i, j, least); open {
			consider(search.Move{From: j, To: i}, t, j)
		}
		firstLoses := first.cost(without.now+first.p) - first.currentCost
		if t, open := l.through(ahead, i+1, j, least-firstLoses); open {
			consider(search.Move{From: i, To: j, Swap: true}, t.then(first), j)
		}
	}
	l.run.Count(3*(to-i-1), l.operations+20*(to-i))
	l.operations = 0
	return best, least < 0
}

// through adds a range of places to a trial. It gives up once that is late, and has reached the cutoff.
func (l *releasedLine) through(t trial, from, to int, cutoff int64) (_ trial, open bool) {
	for place := from; place < to; place++ {
		next := &l.tasks[place]
		t = t.then(next)
		l.operations += 3
		if t.change >= cutoff && t.now >= next.end {
			return t, false
		}
	}
	return t, true
}

// finish gives the whole change of a trial that has reached a place. It is exact if it is below the cutoff.
func (l *releasedLine) finish(t trial, place int, cutoff int64) int64 {
	for ; place+1 < len(l.tasks); place++ {
		end := l.tasks[place].end
		if t.now == end || t.now > end && t.change >= cutoff {
			break
		}
		t = t.then(&l.tasks[place+1])
		l.operations += 3
	}
	return t.change
}
