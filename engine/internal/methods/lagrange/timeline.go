package lagrange

import "slices"

// A state is a job that ends at some time.
type state struct {
	cost       int64
	job, start int32
}

// A timeline is the first relaxation: any jobs may fill the time, so long as none follows itself.
type timeline struct {
	*discrete
	ending            [][]state // by time
	count             int
	forward, backward []label
	// What the labels were last pruned with.
	multipliers []int64
	ceiling     int64
}

func newTimeline(m *discrete) *timeline {
	l := &timeline{
		discrete: m,
		ending:   make([][]state, m.horizon+1),
		forward:  make([]label, m.horizon+1),
		backward: make([]label, m.horizon+1),
	}
	earliest := slices.Clone(m.p[:m.n])
	latest := slices.Repeat([]int{m.horizon}, m.n)
	for a := range m.n {
		m.run.Count(0, 10*m.n)
		for b := range m.n {
			if m.precedes(a, b) {
				earliest[b] += m.p[a]
				latest[a] -= m.p[b]
			}
		}
	}
	busyFrom, busyTo := m.busy()
	l.count = m.horizon - max(busyTo-busyFrom, 0)
	for job := range m.n {
		earliest[job] = max(earliest[job], m.release[job]+m.p[job])
		l.count += max(latest[job]-earliest[job]+1, 0)
	}
	all := make([]state, 0, l.count)
	for t := range l.ending {
		m.run.Count(0, 10*m.n)
		for job, p := range m.p[:m.n] {
			if t >= earliest[job] && t <= latest[job] {
				all = append(all, state{cost: m.cost(job, t), job: int32(job), start: int32(t - p)})
			}
		}
		if t > 0 && (t <= busyFrom || t > busyTo) {
			all = append(all, state{job: int32(m.n + t - 1), start: int32(t - 1)})
		}
		l.ending[t], all = all, all[len(all):]
	}
	return l
}

func (l *timeline) size() int { return l.count }

func (l *timeline) cheapest(multipliers []int64) (int64, []int) {
	forward := l.forward
	forward[0] = label{best: 0, second: 0, by: -1}
	for t := 1; t <= l.horizon; t++ {
		l.run.Count(0, 2*len(l.ending[t]))
		here := noWay
		for _, s := range l.ending[t] {
			cost := forward[s.start].without(s.job) + s.cost - multipliers[s.job]
			if cost < here.second && cost < unreachable/2 {
				here.offer(cost, s.job)
			}
		}
		forward[t] = here
	}
	if forward[l.horizon].best == unreachable {
		return unreachable, nil
	}
	var jobs []int
	for t, next := int32(l.horizon), int32(-2); t > 0; {
		onPath := func(s state) bool {
			cost := forward[s.start].without(s.job) + s.cost - multipliers[s.job]
			return s.job != next && cost == forward[t].without(next)
		}
		s := l.ending[t][slices.IndexFunc(l.ending[t], onPath)]
		jobs = append(jobs, int(s.job))
		t = s.start
		next = s.job
	}
	slices.Reverse(jobs)
	return forward[l.horizon].best, jobs
}

func (l *timeline) prune(multipliers []int64, limit int64) {
	for t := range l.backward {
		l.backward[t] = noWay
	}
	l.backward[l.horizon] = label{best: 0, second: 0, by: -1}
	l.count = 0
	for t := l.horizon; t > 0; t-- {
		l.run.Count(0, 4*len(l.ending[t]))
		kept := l.ending[t][:0]
		for _, s := range l.ending[t] {
			onward := l.backward[t].without(s.job) + s.cost - multipliers[s.job]
			if onward+l.forward[s.start].without(s.job) <= limit {
				l.backward[s.start].offer(onward, s.job)
				kept = append(kept, s)
			}
		}
		l.ending[t] = kept
		l.count += len(kept)
	}
	l.multipliers = slices.Clone(multipliers)
	l.ceiling = limit
}
