package lagrange

import (
	"math"
	"slices"
)

const mostNodes, mostArcs = 2_000_000, 20_000_000

// A node is a state, whose arcs come from the nodes that may precede it.
type node struct {
	cost      int64
	job, arcs int32 // its arcs end here, and begin where the last node's end
}

// A network is the later relaxations. Its nodes are in order of time, from a source to a sink. No path repeats a job
// within three places or has a pair that is cheaper swapped, and every path has some jobs exactly once.
type network struct {
	*discrete
	nodes             []node
	arcs              []int32
	forward, backward []label
	once              []int
}

// terminal is the job of the source; the sink's is the next.
func (g *network) terminal() int32 { return int32(len(g.p)) }

func newNetwork(l *timeline) (*network, error) {
	g := &network{discrete: l.discrete}
	g.nodes = append(make([]node, 0, min(l.count, mostNodes)+l.n+2), node{job: g.terminal()})
	type entry struct {
		state
		node    int32
		forward int64
	}
	ending := make([][]entry, l.horizon+1)
	longest := slices.Max(l.p)
	for t, states := range l.ending {
		if t > longest { // nothing starts that early any more
			ending[t] = ending[t-longest-1][:0]
		}
		// Append grows too little at a time for lists this long.
		if room := len(states) * (l.n + 1); cap(g.arcs)-len(g.arcs) < room {
			g.arcs = slices.Grow(g.arcs, min(2*len(g.arcs), mostArcs-len(g.arcs))+room)
		}
		for _, s := range states {
			l.run.Count(0, 12*len(ending[s.start]))
			first := len(g.arcs)
			own := s.cost - l.multipliers[s.job]
			if s.start == 0 {
				g.arcs = append(g.arcs, 0)
			}
			room := l.ceiling - own - l.backward[t].without(s.job)
			job := int(s.job)
			for _, e := range ending[s.start] {
				if e.job == s.job || e.forward > room {
					continue
				}
				other := int(e.job)
				swapped := l.cost(job, int(e.start)+l.p[job]) + l.cost(other, t)
				gain := e.cost + s.cost - swapped
				if gain < 0 || gain == 0 && l.rank[other] < l.rank[job] || int(e.start) < l.release[job] {
					g.arcs = append(g.arcs, e.node)
				}
			}
			if len(g.arcs) > first {
				ending[t] = append(ending[t], entry{
					state: s, node: int32(len(g.nodes)), forward: l.forward[s.start].without(s.job) + own,
				})
				g.addNode(s.cost, s.job)
			}
		}
		if g.full() {
			return g, ErrMemory
		}
	}
	for _, e := range ending[l.horizon] {
		g.arcs = append(g.arcs, e.node)
	}
	g.addNode(0, g.terminal()+1)
	return g, nil
}

// addNode adds a node, with the arcs appended since the last.
func (g *network) addNode(cost int64, job int32) {
	g.nodes = append(g.nodes, node{cost: cost, job: job, arcs: int32(len(g.arcs))})
}
func (g *network) into(v int) []int32 { return g.arcs[g.nodes[v-1].arcs:g.nodes[v].arcs] }
func (g *network) full() bool         { return len(g.nodes) > mostNodes || len(g.arcs) > mostArcs }
func (g *network) size() int          { return len(g.nodes) }

func (g *network) reducedCost(v int, multipliers []int64) int64 {
	if n := g.nodes[v]; n.job < g.terminal() {
		return n.cost - multipliers[n.job]
	}
	return 0
}

func (g *network) cheapest(multipliers []int64) (int64, []int) {
	g.forward = slices.Grow(g.forward[:0], len(g.nodes))[:len(g.nodes)]
	forward := g.forward
	nodes := g.nodes
	sink := len(g.nodes) - 1
	forward[0] = label{best: 0, second: 0, by: -1}
	for v := 1; v <= sink; v++ {
		here := noWay
		job := nodes[v].job
		arcs := g.into(v)
		g.run.Count(0, 4+2*len(arcs))
		for _, u := range arcs {
			if cost := forward[u].without(job); cost < here.second {
				here.offer(cost, nodes[u].job)
			}
		}
		forward[v] = here.plus(g.reducedCost(v, multipliers))
	}
	if forward[sink].best == unreachable {
		return unreachable, nil
	}
	var jobs []int
	for v, next := sink, int32(-2); ; {
		job := nodes[v].job
		wanted := forward[v].without(next) - g.reducedCost(v, multipliers)
		onPath := func(u int32) bool { return nodes[u].job != next && forward[u].without(job) == wanted }
		u := g.into(v)[slices.IndexFunc(g.into(v), onPath)]
		if u == 0 {
			slices.Reverse(jobs)
			return forward[sink].best, jobs
		}
		jobs = append(jobs, int(nodes[u].job))
		v = int(u)
		next = job
	}
}

func (g *network) prune(multipliers []int64, limit int64) {
	const deleted = -1
	g.backward = slices.Grow(g.backward[:0], len(g.nodes))[:len(g.nodes)]
	for v := range g.backward {
		g.backward[v] = noWay
	}
	sink := len(g.nodes) - 1
	g.backward[sink] = label{best: 0, second: 0, by: -1}
	for v := sink; v > 0; v-- {
		onward := g.backward[v].plus(g.reducedCost(v, multipliers))
		job := g.nodes[v].job
		arcs := g.into(v)
		g.run.Count(0, 4+4*len(arcs))
		for i, u := range arcs {
			if cost := onward.without(g.nodes[u].job); cost+g.forward[u].without(job) <= limit {
				g.backward[u].offer(cost, job)
			} else {
				arcs[i] = deleted
			}
		}
	}
	// The network closes up in place.
	nodes := g.nodes
	arcs := g.arcs
	renamed := make([]int32, len(g.nodes))
	g.nodes, g.arcs = nodes[:1], arcs[:0]
	for v, from := 1, int32(0); v <= sink; v++ {
		old, first := nodes[v], len(g.arcs)
		for _, u := range arcs[from:old.arcs] {
			if u != deleted && renamed[u] != deleted {
				g.arcs = append(g.arcs, renamed[u])
			}
		}
		from, renamed[v] = old.arcs, deleted
		if len(g.arcs) > first || v == sink {
			renamed[v] = int32(len(g.nodes))
			g.addNode(old.cost, old.job)
		}
	}
}

// narrowest picks, of the jobs that a path lacks or repeats, the one whose split would add the fewest nodes.
func (g *network) narrowest(missing []float64) (job int) {
	first := make([]int, len(g.p)+2)
	last := make([]int, len(g.p)+2)
	least := math.MaxInt
	for v, n := range g.nodes {
		last[n.job] = v
		if first[n.job] == 0 {
			first[n.job] = v
		}
	}
	for other, count := range missing {
		if width := last[other] - first[other]; count != 0 && width < least {
			job, least = other, width
		}
	}
	return job
}

// split makes every path hold a job exactly once, with a copy of each node for before it and one for after.
func (g *network) split(job int) error {
	const before, after, none = 0, 1, -1
	old := *g
	copies := make([][2]int32, len(g.nodes))
	last := 0
	barred := make([][2]bool, len(g.p)+2)
	for other := range g.n {
		barred[other] = [2]bool{before: other == job || g.precedes(job, other), after: g.precedes(other, job)}
	}
	for v, n := range old.nodes {
		if int(n.job) == job {
			last = v
		}
	}
	g.nodes = append(make([]node, 0, len(old.nodes)*3/2), old.nodes[0])
	g.arcs = make([]int32, 0, len(old.arcs)*3/2)
	g.once = append(g.once, job)
	copies[0] = [2]int32{0, none}
	for v := 1; v < len(old.nodes); v++ {
		n := old.nodes[v]
		g.run.Count(0, 10+4*len(old.into(v)))
		for side := range 2 {
			first, from := len(g.arcs), side
			if int(n.job) == job {
				from = before
			}
			copies[v][side] = none
			if barred[n.job][side] || side == before && v > last {
				continue
			}
			for _, u := range old.into(v) {
				if copies[u][from] != none {
					g.arcs = append(g.arcs, copies[u][from])
				}
			}
			if len(g.arcs) > first || v == len(old.nodes)-1 {
				copies[v][side] = int32(len(g.nodes))
				g.addNode(n.cost, n.job)
			}
		}
		if g.full() {
			return ErrMemory
		}
	}
	return nil
}
