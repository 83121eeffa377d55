package evaluate

import (
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// HasProfiles reports whether the problem is the makespan of a flow shop with blocking or with set-ups, and no more.
func HasProfiles(p *model.Problem) bool {
	constrained := p.Features == feature.FlowShop|feature.Blocking || p.Features == feature.FlowShop|feature.Setups
	return constrained && p.Only(model.Makespan)
}

// A Profiler holds the recurrences of a problem that HasProfiles, for one goroutine. A profile has a time for each
// machine: a head says when it is free, and a tail how long it is from a job's start there to the end.
// NoJob stands before the first job and after the last.
type Profiler struct {
	shop     *model.Shop
	blocking bool
	setups   []int64 // by job before, job after and machine; nil where that is too large
	gathered [2][]int64
	mirrored []int64 // the times with the machines in reverse, once they are needed
}

// NewProfiler takes a few milliseconds at most.
func NewProfiler(shop *model.Shop) *Profiler {
	const mostSetups = 1 << 20
	n, m := shop.N, shop.M
	p := &Profiler{shop: shop, blocking: shop.Features.Has(feature.Blocking)}
	p.gathered = [2][]int64{make([]int64, m), make([]int64, m)}
	if p.blocking || (n+1)*(n+1) > mostSetups/m {
		return p
	}
	p.setups = make([]int64, 0, (n+1)*(n+1)*m)
	for from := NoJob; from < n; from++ {
		for to := NoJob; to < n; to++ {
			p.setups = append(p.setups, p.gather(from, to, 0)...)
		}
	}
	return p
}

// between gives each machine's set-up between two jobs. Two results that are needed at once take different buffers.
func (p *Profiler) between(from, to, buffer int) []int64 {
	if p.setups == nil {
		return p.gather(from, to, buffer)
	}
	return p.setups[((from+1)*(p.shop.N+1)+to+1)*p.shop.M:]
}

func (p *Profiler) gather(from, to, buffer int) []int64 {
	shop, setups := p.shop, p.gathered[buffer]
	clear(setups)
	for machine, table := range shop.Setups {
		if table == nil || to == NoJob {
			continue
		}
		family := model.NoFamily
		if from != NoJob {
			family = shop.Alternatives[from*shop.M+machine].Family
		}
		setups[machine] = table.Time(family, shop.Alternatives[to*shop.M+machine].Family)
	}
	return setups
}

// Advance writes the head after a job, from that after the job before it. Like Retreat, it may do so in place.
func (p *Profiler) Advance(next, head []int64, before, job int) {
	times := p.shop.Times(job)
	next, head = next[:len(times)], head[:len(times)]
	if p.blocking {
		now := head[0] + times[0]
		for k := 1; k < len(times); k++ {
			now = max(now, head[k])
			next[k-1] = now
			now += times[k]
		}
		next[len(times)-1] = now
		return
	}
	setups := p.between(before, job, 0)[:len(times)]
	var now int64
	for k, time := range times {
		now = max(now, head[k]+setups[k]) + time
		next[k] = now
	}
}

// Retreat writes a job's tail, from that of the job after it.
func (p *Profiler) Retreat(tail, later []int64, job, after int) {
	times := p.shop.Times(job)
	tail, later = tail[:len(times)], later[:len(times)]
	if p.blocking {
		length := later[len(times)-1]
		for k := len(times) - 1; k > 0; k-- {
			length = max(length+times[k], later[k-1])
			tail[k] = length
		}
		tail[0] = length + times[0]
		return
	}
	setups := p.between(job, after, 0)[:len(times)]
	var length int64
	for k := len(times) - 1; k >= 0; k-- {
		length = max(length, later[k]+setups[k]) + times[k]
		tail[k] = length
	}
}

// through gives the makespan with a job between a head and a tail. It gives up on reaching the limit.
func (p *Profiler) through(head, tail []int64, before, job, after int, limit int64) (makespan int64) {
	times := p.shop.Times(job)
	head, tail = head[:len(times)], tail[:len(times)]
	if p.blocking {
		now := head[0] + times[0]
		for k := 1; k < len(times); k++ {
			now = max(now, head[k])
			makespan = max(makespan, now+tail[k-1])
			if makespan >= limit {
				return makespan
			}
			now += times[k]
		}
		return max(makespan, now+tail[len(times)-1])
	}
	into, outOf := p.between(before, job, 0)[:len(times)], p.between(job, after, 1)[:len(times)]
	var now int64
	for k, time := range times {
		now = max(now, head[k]+into[k]) + time
		makespan = max(makespan, now+outOf[k]+tail[k])
		if makespan >= limit {
			break
		}
	}
	return makespan
}
