package lagrange

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

const mostEnumerated = 128 // jobs

type jobSet [mostEnumerated / 64]uint64

func (s jobSet) has(job int32) bool        { return s[job/64]>>(job%64)&1 == 1 }
func (s jobSet) union(other jobSet) jobSet { return jobSet{s[0] | other[0], s[1] | other[1]} }

func (s jobSet) with(job int32) jobSet {
	s[job/64] |= 1 << (job % 64)
	return s
}

// A prefix is the beginning of a schedule. Its cost is less its jobs' multipliers.
type prefix struct {
	jobs jobSet
	end  int
	cost int64
}

// An outlook is what lies behind a node.
type outlook struct {
	next []int32 // by rank
	cost label
	jobs jobSet // on any way to the sink
}

// An enumeration goes depth first through the network's paths that hold each job once. Where many jobs can stand in
// for each other, that is far less work than a split for each. It takes the paths in order of rank, so a prefix that
// is no better than an earlier one of the same jobs cannot begin the first optimal schedule.
type enumeration struct {
	*network
	multipliers []int64
	ceiling     int64 // the limit, less all the multipliers
	all         jobSet
	outlooks    []outlook
	seen        []prefix // by the hash of their jobs; a newer one replaces an older
	sequence    []int
	visitsLeft  int
}

// enumerate is one step, of at most so many visits. It is false once there is no more to do.
func (p *proof) enumerate(g *network, visits int) bool {
	const mostSeen = 1 << 20
	if !p.run.Step() {
		return false
	}
	e := &enumeration{
		network: g, multipliers: p.whole, ceiling: p.limit() - sum(p.whole), visitsLeft: visits,
		seen: make([]prefix, min(visits, mostSeen)),
	}
	for job := range int32(p.n) {
		e.all = e.all.with(job)
	}
	e.lookAhead()
	if e.extend(0, prefix{}) {
		p.run.Prove()
		p.explainProof()
		return false
	}
	p.explainEnumeration(visits - e.visitsLeft)
	return true
}

func (e *enumeration) lookAhead() {
	e.outlooks = make([]outlook, len(e.nodes))
	counts := make([]int32, len(e.nodes))
	for _, u := range e.arcs {
		counts[u]++
	}
	next := make([]int32, len(e.arcs))
	for v, count := range counts {
		e.outlooks[v] = outlook{next: next[:0:count], cost: noWay}
		next = next[count:]
	}
	sink := len(e.nodes) - 1
	e.outlooks[sink].cost = label{best: 0, second: 0, by: -1}
	byRank := func(u, v int32) int { return cmp.Compare(e.rank[e.nodes[u].job], e.rank[e.nodes[v].job]) }
	for v := sink; v >= 0; v-- {
		here, job := &e.outlooks[v], e.nodes[v].job
		slices.SortFunc(here.next, byRank) // where the sink is next, nothing else is
		if v == 0 {
			return
		}
		e.run.Count(0, 20+20*len(e.into(v)))
		onward, jobs := here.cost.plus(e.reducedCost(v, e.multipliers)), here.jobs
		if !e.isIdle(int(job)) {
			jobs = jobs.with(job)
		}
		for _, u := range e.into(v) {
			before := &e.outlooks[u]
			before.next = append(before.next, int32(v))
			before.cost.offer(onward.without(e.nodes[u].job), job)
			before.jobs = before.jobs.union(jobs)
		}
	}
}

// extend tries every way on from a node. It is false if it was cut short.
func (e *enumeration) extend(u int32, sofar prefix) (finished bool) {
	if sofar.jobs == e.all {
		e.run.Evaluate(&search.Solution{Sequence: slices.Clone(e.sequence)})
		e.ceiling = e.limit() - sum(e.multipliers)
		return true
	}
	if e.visitsLeft == 0 || !e.run.HasBudget() {
		return false
	}
	e.visitsLeft--
	e.run.Count(0, 50+10*len(e.outlooks[u].next))
	for _, v := range e.outlooks[u].next {
		job, ahead := e.nodes[v].job, &e.outlooks[v]
		isJob := !e.isIdle(int(job))
		if job >= e.terminal() || isJob && sofar.jobs.has(job) {
			continue
		}
		longer := sofar
		longer.end += e.p[job]
		longer.cost += e.reducedCost(int(v), e.multipliers)
		if isJob {
			longer.jobs = longer.jobs.with(job)
		}
		isTooDear := longer.cost+ahead.cost.without(e.nodes[u].job) > e.ceiling
		if isTooDear || longer.jobs.union(ahead.jobs) != e.all || isJob && !e.remember(longer) {
			continue
		}
		length := len(e.sequence)
		if isJob {
			e.sequence = append(e.sequence, int(job))
		}
		if !e.extend(v, longer) {
			return false
		}
		e.sequence = e.sequence[:length]
	}
	return true
}

// remember is false if an earlier prefix did the same jobs as soon and as cheaply.
func (e *enumeration) remember(p prefix) bool {
	const golden = 0x9e3779b97f4a7c15
	hash := (p.jobs[0]*golden ^ p.jobs[0]>>32 ^ p.jobs[1]) * golden
	slot, _ := bits.Mul64(hash, uint64(len(e.seen)))
	seen := &e.seen[slot]
	if seen.jobs == p.jobs && seen.end <= p.end && seen.cost <= p.cost {
		return false
	}
	*seen = p
	return true
}
