package stages

import (
	"math"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A layer is the partial schedules of a beam that have placed the same number of jobs, at the front and at the back.
type layer struct {
	run       *search.Run
	passages  [2]passage // by end
	meanTime  float64
	now, next nodes
	child     []int64 // one end's machines
	others    []int64 // by station: the free jobs' work, and the work and idle time at the end that does not grow
	seen      [1 << 11]uint64
	tried     []int
}

type nodes struct {
	machines beams.Rows[int64] // the front's, and then the back's
	work     beams.Rows[int64] // by step: that of the free jobs
	free     beams.Rows[uint64]
	keys     beams.Rows[uint64] // a hash of which jobs are at which end
}

func newLayer(run *search.Run, meanTime float64) *layer {
	p := run.Problem
	return &layer{
		run: run, passages: newPassages(run), meanTime: max(meanTime, 1),
		child: make([]int64, p.M), others: make([]int64, len(p.Route(0))),
	}
}

// end gives the machines of a node's front or back.
func (n *nodes) end(node, end int) []int64 {
	both := n.machines.Of(node)
	return both[end*len(both)/2:][:len(both)/2]
}

func (l *layer) resize(n *nodes, count int) {
	p := l.run.Problem
	n.machines.Resize(count, 2*p.M)
	n.work.Resize(count, len(l.others))
	n.free.Resize(count, (p.N+63)/64)
	n.keys.Resize(count, 1)
}

func (l *layer) nodeBytes() int {
	return 8 * (2*l.run.Problem.M + len(l.others) + l.run.Problem.N/64 + 2)
}

// root starts a pass with the empty schedule.
func (l *layer) root() {
	root := &l.now
	l.resize(root, 1)
	clear(root.machines.Values)
	clear(root.work.Values)
	clear(root.free.Values)
	clear(root.keys.Values)
	for job := range l.run.Problem.N {
		l.run.Count(0, 2*len(l.others))
		kernel.Jobs(root.free.Values).Flip(job)
		for step, time := range l.passages[0].timesOf(job) {
			root.work.Values[step] += time
		}
	}
}

func total(times []int64) (sum int64) {
	for _, time := range times {
		sum += time
	}
	return sum
}

// setOthers prepares to rate a node's children at one end.
func (l *layer) setOthers(node, end int) {
	other, work := l.now.end(node, end^1), l.now.work.Of(node)
	for i, st := range l.passages[end].stations {
		l.others[i] = work[st.step] + total(st.machinesIn(other))
	}
}

// makespan is that of the child which places the last job. At each stage the front's last machine to be free takes
// the back's first.
func (l *layer) makespan(node, job, end int) (makespan int64) {
	p, other := &l.passages[end], l.now.end(node, end^1)
	p.place(l.child, l.now.end(node, end), job)
	for _, st := range p.stations {
		for i := range st.count {
			makespan = max(makespan, l.child[st.first+i]+other[st.first+st.count-1-i])
		}
	}
	return makespan
}

func hashOf(move int32) uint64 {
	const golden = 0x9E3779B97F4A7C15
	hash := uint64(move+1<<30) * golden
	return (hash ^ hash>>32) * golden
}

// isRepeat is for jobs that have gone to different machines, whose order changes nothing.
func (l *layer) isRepeat(node int, move int32, rating float32) bool {
	key := l.now.keys.Values[node] + hashOf(move) + uint64(math.Float32bits(rating))
	slot := &l.seen[key%uint64(len(l.seen))]
	was := *slot
	*slot = key
	return was == key
}

// branch offers each node's children at one end.
func (l *layer) branch(depth, end int, to *beams.Shortlist) {
	const childrenAnEvaluation = 15 // that take as long as a list
	p := &l.passages[end]
	g := l.guideAt(depth, end)
	clear(l.seen[:])
	for node := range l.now.keys.Count() {
		l.setOthers(node, end)
		before := l.now.end(node, end)
		jobs := l.jobsToTry(node, depth)
		l.run.Count(1+len(jobs)/childrenAnEvaluation, 0)
		for _, job := range jobs {
			l.run.Count(0, 5*len(before))
			var rating float32
			if depth+1 < l.run.Problem.N {
				rating = float32(min(l.rate(before, p, job, g, float64(to.Cutoff)), math.MaxFloat32))
			} else {
				rating = float32(l.makespan(node, job, end))
			}
			if move := beams.Encode(job, end); rating < to.Cutoff && !l.isRepeat(node, move, rating) {
				to.Add(rating, node, move)
			}
		}
	}
}

// jobsToTry gives a node's free jobs. Where they are very many it gives some, in turn, except at the first levels,
// which need the few jobs that are quick to fill the shop.
func (l *layer) jobsToTry(node, depth int) []int {
	const enough = 200
	free := l.now.free.Of(node)
	l.run.Count(0, len(free))
	l.tried = l.tried[:0]
	for turn := range free {
		i := (depth/2 + turn) % len(free)
		for word := free[i]; word != 0; word &= word - 1 {
			l.tried = append(l.tried, 64*i+bits.TrailingZeros64(word))
		}
		if len(l.tried) >= enough && depth >= len(l.child) {
			break
		}
	}
	return l.tried
}

// grow replaces the nodes with the chosen children.
func (l *layer) grow(chosen []beams.Child) {
	now, next := &l.now, &l.next
	l.resize(next, len(chosen))
	for node, c := range chosen {
		l.run.Count(0, 5*len(l.child)+l.run.Problem.N/64)
		parent := int(c.Parent)
		job, end := beams.Decode(c.Move)
		copy(next.end(node, end^1), now.end(parent, end^1))
		l.passages[end].place(next.end(node, end), now.end(parent, end), job)
		for step, time := range l.passages[0].timesOf(job) {
			next.work.Of(node)[step] = now.work.Of(parent)[step] - time
		}
		copy(next.free.Of(node), now.free.Of(parent))
		kernel.Jobs(next.free.Of(node)).Flip(job)
		next.keys.Values[node] = now.keys.Values[parent] + hashOf(c.Move)
	}
	l.now, l.next = l.next, l.now
}

// join makes a schedule of a prefix and a suffix, with any other jobs between them as they are listed.
func (l *layer) join(s *schedule, front, back []int) {
	isPlaced := make([]bool, l.run.Problem.N)
	for _, job := range slices.Concat(front, back) {
		isPlaced[job] = true
	}
	front = append(front, slices.DeleteFunc(l.run.Problem.InputOrder(), func(job int) bool { return isPlaced[job] })...)
	slices.Reverse(back)
	if s.reversed {
		s.turn()
	}
	horizon := l.run.Problem.TotalWork() // so that all the back follows all the front
	for end, jobs := range [2][]int{front, back} {
		p := &l.passages[end]
		clear(l.child)
		for _, job := range jobs {
			l.run.Count(0, 5*len(l.child))
			var done int64
			for i, time := range p.timesOf(job) {
				st := &p.stations[i]
				done = put(st.machinesIn(l.child), st.machinesIn(l.child), done, time)
				s.stages[st.step].ends[job] = done
				if end == 1 {
					s.stages[st.step].ends[job] = horizon - done + time
				}
			}
		}
	}
	s.orderByStarts()
}
