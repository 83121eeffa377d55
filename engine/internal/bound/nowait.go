package bound

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// A tour bounds the makespan of a no-wait flow shop, which is the length of a path through the jobs. It reduces the
// columns and rows of the distances: Little, Murty, Sweeney and Karel, "An algorithm for the traveling salesman
// problem".
type tour struct {
	// gaps[i][j] is the least time from the end of i to that of j, if j is next. The last row is for the first job.
	gaps [][]int64
	free []int
	// Any shares give a valid bound. Without a handicap a long job, whose gaps are short, would set them all.
	handicaps []int64 // by job
	incoming  []int64 // by job: its share of the gap before it
}

// newTour returns nil where it does not hold, does not count, or would take too long.
func newTour(p *model.Problem) *tour {
	const mostVisits = 1 << 23
	if !p.Features.Has(feature.NoWait) || !p.Uses(model.C) || p.N*p.N > mostVisits/p.M {
		return nil
	}
	t := &tour{incoming: make([]int64, p.N)}
	for before := range p.N {
		row := make([]int64, p.N)
		for job := range row {
			row[job] = NoWaitGap(p.Times(before), p.Times(job))
		}
		t.gaps = append(t.gaps, row)
		t.handicaps = append(t.handicaps, (p.Work[before]-p.Work[before]/int64(p.M))/2)
	}
	t.gaps = append(t.gaps, p.Work)
	return t
}

// NoWaitGap is the least time from the end of one job to that of the next.
func NoWaitGap(before, times []int64) (longest int64) {
	var ahead int64 // the job's work from this machine on, less the other's after it
	for machine := len(times) - 1; machine >= 0; machine-- {
		ahead += times[machine]
		longest = max(longest, ahead)
		ahead -= before[machine]
	}
	return longest
}

// makespan: every free job follows another, and all but one are followed.
func (t *tour) makespan(line *evaluate.Line) (end int64) {
	last := line.N
	if count := len(line.Jobs); count > 0 {
		last = line.Jobs[count-1]
		end = line.Completion[last]
	}
	t.free = t.free[:0]
	for job, placed := range line.Placed {
		if !placed {
			t.free = append(t.free, job)
		}
	}
	if len(t.free) < 2 {
		return end // one job is bounded alone
	}
	for _, job := range t.free {
		t.incoming[job] = never
		for _, before := range t.free {
			if before != job {
				t.incoming[job] = min(t.incoming[job], t.gaps[before][job]+t.handicaps[before])
			}
		}
		end += t.incoming[job]
	}
	dearest := int64(math.MinInt64)
	for _, job := range t.free {
		outgoing := t.outgoing(job)
		end += outgoing
		dearest = max(dearest, outgoing)
	}
	return end + t.outgoing(last) - dearest
}

// outgoing is the least by which the gap to a job's follower passes the follower's share.
func (t *tour) outgoing(job int) int64 {
	least := int64(never)
	for _, next := range t.free {
		if next != job {
			least = min(least, t.gaps[job][next]-t.incoming[next])
		}
	}
	return least
}
