package parallel

import "slices"

// A chainFinder looks for ejection chains: a job leaves its machine for another, where it ejects a job, which does
// likewise. No machine is visited twice, but the last job may go to the first machine.
//
// A chain is to lower the cost: the jobs' reduced costs, and each machine's penalty for each unit above the target.
type chainFinder struct {
	*assignment
	shortlist
	target    int64
	held      []option  // by job: the one that it has
	penalties []float64 // by machine

	links     []link
	latest    []int32 // by job: its latest link, if that is still in links
	origin    int32
	ending    ending // the best so far
	evaluated int
}

// A link is a chain so far, whose last job is off its machine.
type link struct {
	job, previous int32
	entry         *option // by which the previous link's job took this one's place
	change        float64 // in the cost, but for the first machine's penalty
	relief        float64 // the change in that penalty, unless a job comes back
	originLoad    int64
	visited       uint64 // machines, modulo 64
}

// An ending completes a chain, with a place for its last job.
type ending struct {
	last   link
	entry  *option
	change float64
}

const (
	noLink = -1
	// These keep a step short in a large shop.
	mostJobsOfAMachine, mostLinks = 24, 400
)

func bit(machine int32) uint64 { return 1 << (machine & 63) }

// penaltyChange is what it costs to give a machine another load.
func (c *chainFinder) penaltyChange(machine int32, load int64) float64 {
	overload := max(load, c.target) - max(c.loads[machine], c.target)
	return float64(c.penalties[machine] * float64(overload))
}

// find gives the best of the shortest chains from a machine that lower the cost, as its jobs' new options from the
// first to the last. It extends only chains that have gained so far, and of those that eject one job only the best.
func (c *chainFinder) find(origin, longest int, chain []*option) []*option {
	const roundingError = 1e-11
	c.run.Count(1, len(c.loads))
	c.origin = int32(origin)
	c.ending = ending{change: -roundingError * float64(c.target)}
	c.links = c.links[:0]
	for _, job := range c.sample(origin, mostJobsOfAMachine) {
		load := c.loads[origin] - c.held[job].time
		c.links = append(c.links, link{
			job: int32(job), previous: noLink, change: -c.held[job].reduced,
			relief: c.penaltyChange(c.origin, load), originLoad: load, visited: bit(c.origin),
		})
	}
	from := 0
	for moves := 1; moves <= longest && c.ending.entry == nil; moves++ {
		to := len(c.links)
		for i := from; i < to; i++ {
			c.evaluated = 1
			c.extend(i, to, moves < longest)
			c.run.Count(c.evaluated, 4*c.evaluated)
		}
		from = to
	}
	if c.ending.entry == nil {
		return chain
	}
	chain = append(chain, c.ending.entry)
	for l := c.ending.last; l.previous != noLink; l = c.links[l.previous] {
		chain = append(chain, l.entry)
	}
	slices.Reverse(chain)
	return chain
}

// extend tries each place for a link's job: beside a machine's jobs, or instead of one. Links from newLinks on are
// yet to be extended.
func (c *chainFinder) extend(index, newLinks int, mayEject bool) {
	l := c.links[index]
	options := c.of(int(l.job))
	for i := range options {
		entry := &options[i]
		change := l.change + entry.reduced
		if change+l.relief >= c.ending.change {
			return
		}
		if l.visited&bit(entry.machine) != 0 {
			continue
		}
		load := c.loads[entry.machine] + entry.time
		if total := change + l.relief + c.penaltyChange(entry.machine, load); total < c.ending.change {
			c.ending = ending{last: l, entry: entry, change: total}
		}
		if !mayEject {
			continue
		}
		jobs := c.sample(int(entry.machine), mostJobsOfAMachine)
		c.evaluated += 1 + len(jobs)
		for _, job := range jobs {
			held := &c.held[job]
			after := change - held.reduced + c.penaltyChange(entry.machine, load-held.time)
			if after+l.relief < c.ending.change {
				c.eject(&link{
					job: int32(job), previous: int32(index), entry: entry, change: after,
					relief: l.relief, originLoad: l.originLoad, visited: l.visited | bit(entry.machine),
				}, newLinks)
			}
		}
	}
}

// eject tries a new link's job on the first machine, and keeps the link unless its job has a better one.
func (c *chainFinder) eject(l *link, newLinks int) {
	if back := c.on(int(l.job), c.origin); back != nil {
		total := l.change + back.reduced + c.penaltyChange(c.origin, l.originLoad+back.time)
		if total < c.ending.change {
			c.ending = ending{last: *l, entry: back, change: total}
		}
	}
	if i := int(c.latest[l.job]); i < len(c.links) && c.links[i].job == l.job {
		rival := &c.links[i]
		if rival.change+rival.relief <= l.change+l.relief {
			return
		}
		if i >= newLinks {
			*rival = *l
			return
		}
	}
	if len(c.links) < mostLinks {
		c.latest[l.job] = int32(len(c.links))
		c.links = append(c.links, *l)
	}
}
