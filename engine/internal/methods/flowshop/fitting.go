package flowshop

import (
	"errors"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
)

func checkConstraints(p *search.Problem, _ search.Values) error {
	if p.IsConstrained() && !evaluate.HasProfiles(p.Problem) {
		return errors.New("under set-up times or blocking, beam takes only the Cmax of a flow shop " +
			"without release dates: use auto or sa")
	}
	return nil
}

// profileFitting is the layer for blocking and set-ups. Its guide is the time that machines have lost, whether idle,
// blocked or changing over, less a bonus for each job placed. Without the bonuses the awkward jobs would all be left
// to the end.
type profileFitting struct {
	run      *search.Run
	profiler *evaluate.Profiler
	atBack   int       // the jobs that are placed first, from the back, so that the line empties quickly
	bonuses  []float64 // by job
	credits  []float64 // by job: its work and its bonus
	keys     []uint64  // by job, for hashing sets

	nodes, next fittedNodes
	totals      []int64
	leaders     map[uint64]int // the best node of each set of jobs and pair of ends
}

type fittedNodes struct {
	all      []fittedNode
	profiles []int64 // a head and a tail for each node
	machines int
	free     []int32 // the jobs that each has yet to place
	left     int     // how many those are
}

type fittedNode struct {
	last, first int // of the front, and of the back
	set         uint64
	credit      float64
	isRepeat    bool // a better node has the same jobs, and the same ones at its ends
}

func newProfileFitting(run *search.Run) *profileFitting {
	const mostAtBack = 25
	n := run.Problem.N
	f := &profileFitting{
		run: run, profiler: evaluate.NewProfiler(run.Problem.Shop),
		bonuses: make([]float64, n), credits: make([]float64, n), totals: make([]int64, n),
		atBack: min(n/2, mostAtBack), leaders: map[uint64]int{},
	}
	for range n {
		f.keys = append(f.keys, run.Rand.Uint64())
	}
	return f
}

func (f *profileFitting) nodeBytes() int { return 4*f.run.Problem.N + 16*f.run.Problem.M + 80 }

func (f *profileFitting) root(int) {
	p := f.run.Problem
	f.nodes.resize(1, p.M, p.N)
	f.nodes.all[0] = fittedNode{last: evaluate.NoJob, first: evaluate.NoJob}
	clear(f.nodes.profiles)
	for job, work := range p.Work {
		f.nodes.free[job] = int32(job)
		f.credits[job] = float64(work) + f.bonuses[job]/f.run.Float(idleWeight)
	}
}

func (n *fittedNodes) resize(count, machines, left int) {
	n.all = slices.Grow(n.all[:0], count)[:count]
	n.profiles = slices.Grow(n.profiles[:0], 2*count*machines)[:2*count*machines]
	n.free = slices.Grow(n.free[:0], count*left)[:count*left]
	n.machines, n.left = machines, left
}

func (n *fittedNodes) head(i int) []int64 { return n.profiles[2*i*n.machines:][:n.machines] }
func (n *fittedNodes) tail(i int) []int64 { return n.profiles[(2*i+1)*n.machines:][:n.machines] }
func (n *fittedNodes) jobs(i int) []int32 { return n.free[i*n.left:][:n.left] }

func total(times []int64) (sum int64) {
	for _, time := range times {
		sum += time
	}
	return sum
}

func (f *profileFitting) branch(depth int, to *beams.Shortlist) {
	nodes := &f.nodes
	atBack := depth < f.atBack
	for i, node := range nodes.all {
		if node.isRepeat && to.Dropped { // a pass that has dropped nothing may yet be a proof
			continue
		}
		f.run.Count(nodes.left, nodes.left*nodes.machines)
		free, otherEnd := nodes.jobs(i), nodes.tail(i)
		if atBack {
			otherEnd = nodes.head(i)
			f.profiler.TailTotals(f.totals, nodes.tail(i), node.first, free)
		} else {
			f.profiler.HeadTotals(f.totals, nodes.head(i), node.last, free)
		}
		base := float64(total(otherEnd)) - node.credit
		for k, job := range free {
			guide := float32(base + float64(f.totals[k]) - f.credits[job])
			if guide >= to.Cutoff {
				continue
			}
			if atBack {
				job = ^job
			}
			to.Add(guide, i, job)
		}
	}
}

func (f *profileFitting) grow(chosen []beams.Child) {
	nodes, next := &f.nodes, &f.next
	next.resize(len(chosen), nodes.machines, nodes.left-1)
	clear(f.leaders)
	for i, c := range chosen {
		f.run.Count(0, 50+nodes.left+nodes.machines)
		parent := int(c.Parent)
		job, end := beams.Decode(c.Move)
		node := nodes.all[parent]
		if end == 0 {
			f.profiler.Advance(next.head(i), nodes.head(parent), node.last, job)
			copy(next.tail(i), nodes.tail(parent))
			node.last = job
		} else {
			f.profiler.Retreat(next.tail(i), nodes.tail(parent), job, node.first)
			copy(next.head(i), nodes.head(parent))
			node.first = job
		}
		node.set ^= f.keys[job]
		node.credit += f.credits[job]
		node.isRepeat = false
		next.all[i] = node

		free := nodes.jobs(parent)
		place, _ := slices.BinarySearch(free, int32(job))
		copy(next.jobs(i), free[:place])
		copy(next.jobs(i)[place:], free[place+1:])
		f.markRepeat(chosen, i)
	}
	f.nodes, f.next = f.next, f.nodes
}

// markRepeat keeps the beam from filling with orders of the same jobs.
func (f *profileFitting) markRepeat(chosen []beams.Child, i int) {
	node := &f.next.all[i]
	key := node.set + uint64(node.last)<<32 + uint64(node.first)
	if leader, found := f.leaders[key]; found {
		if chosen[leader].Guide <= chosen[i].Guide {
			node.isRepeat = true
			return
		}
		f.next.all[leader].isRepeat = true
	}
	f.leaders[key] = i
}
