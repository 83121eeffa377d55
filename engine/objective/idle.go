package objective

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/heap"
	"github.com/schedtui/schedtui/engine/internal/model"
)

// A block is a run of operations with no idle time between them, which all share one delay: the idle time before them.
type block struct {
	first   int   // its first operation
	least   int64 // the least delay that the release dates allow
	optimum int64

	// The jobs' points lie on two sides of a delay, each with the nearest on top. The cost has this slope there.
	shorter, longer heap.Heap[onTime]
	slope           int64
}

// onTime is the delay at which a job meets its due date, with how much lower the slope is before that.
type onTime struct{ delay, bend int64 }

// insertIdleTime delays the operations of one machine, which start as early as they can, to the earliest times of least
// cost. It pools a block with the one before it for as long as that would rather be the later.
func insertIdleTime(p *model.Problem, operations []operation) {
	var blocks []block
	busy := make([]int64, len(operations))
	var total int64
	for i, o := range operations {
		total += o.setup + o.end - o.start
		busy[i] = total
		b := newBlock(p, i, o, total)
		for len(blocks) > 0 && blocks[len(blocks)-1].optimum > b.optimum {
			b = blocks[len(blocks)-1].joined(b)
			blocks = blocks[:len(blocks)-1]
		}
		blocks = append(blocks, b)
	}
	for i := range operations {
		if len(blocks) > 1 && blocks[1].first == i {
			blocks = blocks[1:]
		}
		o := &operations[i]
		length := o.end - o.start
		o.end = busy[i] + blocks[0].optimum
		o.start = o.end - length
		o.lateWork = min(length, max(0, o.end-p.Due[o.job]))
		if i > 0 && o.setupStart < operations[i-1].end && o.setup > 0 {
			o.setupStart = operations[i-1].end
			o.setupEnd = o.setupStart + o.setup
		}
	}
}

func newBlock(p *model.Problem, index int, o operation, busy int64) block {
	b := block{first: index, least: o.end - busy}
	b.shorter.Before = func(x, y onTime) bool { return x.delay > y.delay }
	b.longer.Before = func(x, y onTime) bool { return x.delay < y.delay }
	point := onTime{delay: p.Due[o.job] - busy}
	for _, term := range p.Sums[0].Terms {
		rate := term.Factor
		if term.Aggregate == model.WeightedTotal {
			rate *= p.Weights[term.Measure][o.job]
		}
		switch term.Measure {
		case model.C, model.F:
			b.slope += rate
		case model.T:
			b.slope += rate
			point.bend += rate
		case model.E:
			point.bend += rate
		}
	}
	if !p.IsKept(o.job) {
		b.shorter.Push(point)
	}
	b.optimise()
	return b
}

func (b *block) size() int { return len(b.shorter.Items) + len(b.longer.Items) }

// joined moves the points of the smaller block to the larger.
func (b block) joined(later block) block {
	larger, smaller := b, later
	if larger.size() < smaller.size() {
		larger, smaller = smaller, larger
	}
	larger.first, larger.least = b.first, later.least
	larger.slope += smaller.slope
	for _, point := range smaller.longer.Items {
		larger.slope += point.bend
	}
	for _, point := range slices.Concat(smaller.shorter.Items, smaller.longer.Items) {
		if len(larger.longer.Items) > 0 && point.delay > larger.longer.Items[0].delay {
			larger.longer.Push(point)
			larger.slope -= point.bend
		} else {
			larger.shorter.Push(point)
		}
	}
	larger.optimise()
	return larger
}

// optimise goes up to a delay where the cost no longer falls, and then down until a shorter one would cost more.
func (b *block) optimise() {
	for b.slope < 0 && len(b.longer.Items) > 0 {
		b.slope += b.longer.Items[0].bend
		b.shorter.Push(b.longer.Pop())
	}
	for len(b.shorter.Items) > 0 && b.slope >= b.shorter.Items[0].bend {
		b.slope -= b.shorter.Items[0].bend
		b.longer.Push(b.shorter.Pop())
	}
	b.optimum = b.least
	if len(b.shorter.Items) > 0 {
		b.optimum = max(b.least, b.shorter.Items[0].delay)
	}
}
