package flowshop

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// CanProve reports whether Prove applies.
func CanProve(p *search.Problem) bool { return p.Only(model.Makespan) && HasKernel(p) }

// A Prover is branch and bound for the makespan that grows each node at its narrower end, after Gmys, Mezmaz, Melab and
// Tuyttens, "A computationally efficient branch-and-bound algorithm for the permutation flow-shop scheduling problem".
// Threads share the tree through a pool.
type Prover struct {
	Nodes, Pruned float64

	run *search.Run
	*kernel.Brancher
	pool   *pool
	path   []int32 // jobs, complemented at the back
	levels []*level
	free   kernel.Jobs
	base   int   // the depth of the task in hand
	limit  int32 // the best makespan when last looked up
	shown  search.Solution

	recorder *search.TreeRecorder
	visited  []int32 // the path to the node last explained
}

// A level is a node of the open branch, with its children that are still to visit, the best last.
type level struct {
	stages []kernel.Stage
	open   []branch
	share  float64 // of the tree, for each child
}

type branch struct{ bound, job int32 }

// NewProver joins the run's proof.
func NewProver(run *search.Run) *Prover {
	p := &Prover{run: run, Brancher: kernel.Chosen().NewBrancher(run.Problem.Shop), pool: search.Shared(run, newPool)}
	p.free = make(kernel.Jobs, p.Words)
	p.recorder = run.RecordTree(p.openNodes)
	return p
}

// Depth counts the jobs of the present node.
func (p *Prover) Depth() int { return len(p.path) }

// Prove works on the tree until it is exhausted, which proves the best, or the stage is over. It can be called again.
func (p *Prover) Prove() {
	defer p.leave()
	p.run.Follow(&p.shown)
	p.run.Show(p.openBranch)
	for {
		t, state := p.pool.take(p)
		switch {
		case state == exhausted:
			p.run.Sync() // another thread may have found the best
			p.run.Prove()
			return
		case state == waiting:
			if !p.run.Idle() {
				return
			}
		case !p.search(t):
			return
		}
	}
}

func (p *Prover) level(depth int) *level {
	for depth >= len(p.levels) {
		p.levels = append(p.levels, &level{stages: make([]kernel.Stage, p.M)})
	}
	return p.levels[depth]
}

// search goes depth first below a task's node, and reports whether it finished.
func (p *Prover) search(t task) bool {
	const lookEvery = 1024
	n := p.run.Problem.N
	p.path, p.base = append(p.path[:0], t.path...), len(t.path)
	if p.base == n { // a leaf that was handed back before its visit: its bound is its makespan
		p.run.Offer(sequenceOf(p.path), p.vectorOf(t.bound))
	}
	p.recorder.Forget()
	p.limit = makespanLimit(p.run)
	top := p.level(p.base)
	p.Root(top.stages, p.free)
	for _, move := range p.path {
		job, end := beams.Decode(move)
		p.Place(top.stages, top.stages, job, end)
		p.free.Flip(job)
	}
	explored := p.expand(top, t.bound, t.share)
	defer func() { p.pool.advance(explored) }()

	for {
		node := p.levels[len(p.path)]
		if len(node.open) == 0 && len(p.path) == p.base {
			return true
		}
		if len(node.open) == 0 {
			p.ascend()
			continue
		}
		if int64(p.Nodes)%lookEvery == 0 {
			p.pool.advance(explored)
			explored = 0
			p.syncWithPool()
		}
		if !p.run.Step() {
			return false
		}
		next := node.open[len(node.open)-1]
		job, end := beams.Decode(next.job)
		pruned := next.bound >= p.limit
		p.Nodes++
		if !pruned && len(p.path)+1 < n {
			p.run.Count(2*(n-len(p.path)-1), 50+n*p.M/4)
		}
		node.open = node.open[:len(node.open)-1]
		switch {
		case pruned:
			p.explain(len(p.path), next, working.Pruned)
			p.Pruned++
			explored += node.share
		case len(p.path)+1 == n:
			p.explain(len(p.path), next, working.Leaf)
			p.run.Offer(sequenceOf(append(p.path, next.job)), p.vectorOf(next.bound))
			explored += node.share
			p.limit = makespanLimit(p.run)
		default:
			p.path = append(p.path, next.job)
			p.free.Flip(job)
			child := p.level(len(p.path))
			p.Place(child.stages, node.stages, job, end)
			explored += p.expand(child, next.bound, node.share)
			p.explain(len(p.path)-1, next, working.Branched)
		}
	}
}

func (p *Prover) ascend() {
	job, _ := beams.Decode(p.path[len(p.path)-1])
	p.free.Flip(job)
	p.path = p.path[:len(p.path)-1]
}

// expand lists a node's children. If it has none, it returns its share of the tree as explored.
func (p *Prover) expand(node *level, floor int32, share float64) float64 {
	p.Bound(node.stages, p.free, p.limit)
	end := p.Narrower()
	node.open = node.open[:0]
	for job := range p.Alive[end].All {
		node.open = append(node.open, branch{bound: max(floor, p.Bounds[end][job]), job: beams.Encode(job, end)})
	}
	putBestLast(node.open)
	p.Pruned += float64(p.run.Problem.N - len(p.path) - len(node.open))
	if len(node.open) == 0 {
		return share
	}
	node.share = share / float64(len(node.open))
	return 0
}

// putBestLast is a stable sort. Most nodes have a few children, for which insertion is the fastest.
func putBestLast(open []branch) {
	const mostToInsert = 200
	if len(open) > mostToInsert {
		slices.SortStableFunc(open, func(a, b branch) int { return cmp.Compare(b.bound, a.bound) })
		return
	}
	for i, c := range open {
		for ; i > 0 && open[i-1].bound < c.bound; i-- {
			open[i] = open[i-1]
		}
		open[i] = c
	}
}

// syncWithPool gives any idle thread the largest subtree in hand, and reports the bound.
func (p *Prover) syncWithPool() {
	least := int32(math.MaxInt32)
	for depth := p.base; depth <= len(p.path); depth++ {
		if node := p.levels[depth]; len(node.open) > 0 {
			if depth < len(p.path) && p.pool.needsTasks() {
				p.give(depth)
				continue
			}
			least = min(least, node.open[len(node.open)-1].bound)
		}
	}
	p.raise(p.pool.report(p, least))
	p.limit = makespanLimit(p.run)
	p.run.Done(p.pool.progress())
	if p.run.Displayed() {
		p.shown.Sequence = sequenceOf(p.path)
	}
}

func (p *Prover) raise(bound int32) {
	p.run.Sync()
	if bound < math.MaxInt32 {
		p.run.BoundUnexplored(p.vectorOf(bound)[0])
	}
}

func (p *Prover) give(depth int) {
	node := p.levels[depth]
	for _, c := range node.open {
		p.pool.put(task{path: append(slices.Clone(p.path[:depth]), c.job), bound: c.bound, share: node.share})
	}
	node.open = node.open[:0]
}

// leave hands back whatever is still open, the most promising last, so that it is taken up first.
func (p *Prover) leave() {
	for depth := p.base; depth <= len(p.path) && depth < len(p.levels); depth++ {
		p.give(depth)
	}
	p.raise(p.pool.release(p))
}

// beams.EndNames has the two ends of a node, by their numbers in the kernel.

// sequenceOf gives a path's prefix, then its suffix.
func sequenceOf(path []int32) []int {
	sequence := make([]int, len(path))
	front := 0
	back := len(path)
	for _, move := range path {
		if job, end := beams.Decode(move); end == 0 {
			sequence[front], front = job, front+1
		} else {
			back--
			sequence[back] = job
		}
	}
	return sequence
}

func (p *Prover) vectorOf(makespan int32) model.Vector {
	return model.Vector{int64(makespan) * p.run.Problem.Sums[0].Terms[0].Factor}
}

func (p *Prover) openBranch() search.Inside {
	const mostSiblings = 24
	inside := search.Inside{Title: "Open branch", Named: true}
	for depth := max(0, len(p.path)-search.MostRows); depth < len(p.path); depth++ {
		job, end := beams.Decode(p.path[depth])
		row := search.InsideRow{Label: fmt.Sprintf("%2d %s", depth+1, beams.EndNames[end]), Jobs: []int{job}}
		open := p.level(depth).open
		for i := len(open) - 1; i >= 0 && len(row.Jobs) < mostSiblings; i-- {
			sibling, _ := beams.Decode(open[i].job)
			row.Jobs = append(row.Jobs, sibling)
		}
		inside.Rows = append(inside.Rows, row)
	}
	return inside
}
