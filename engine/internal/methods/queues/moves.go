package queues

import "math/rand/v2"

type kind int

const (
	insert kind = iota
	swap
	exchangeTails // the job and all after it, for those from the other place on
	split         // all the jobs from both places on, in the best way
)

// A move changes one queue or two. On one machine it has only its first rewrite.
type move struct {
	kind          kind
	job           int
	from, to      place
	first, second rewrite
}

func (m *move) isOnOneMachine() bool { return m.from.machine == m.to.machine }

// draw makes up a move of a random job, mostly to about the time at which it runs now. It reports whether that is a
// change, which the machines can do.
func (q *queues) draw(m *move, random *rand.Rand) bool {
	const farOneIn, tailsOneIn = 4, 8
	m.job = random.IntN(len(q.where))
	m.from = q.where[m.job]
	alternatives := q.shop.Operations[m.job].Alternatives
	machine := alternatives[random.IntN(len(alternatives))].Machine
	length := len(q.of[machine])

	dice := random.Uint32()
	roll := func(sides uint32) int {
		side := dice % sides
		dice /= sides
		return int(side)
	}
	var index int
	if roll(farOneIn) == 0 {
		index = random.IntN(length + 1)
	} else {
		e := &q.of[m.from.machine][m.from.index]
		index = min(max(q.endedBy(machine, e.end-e.time/2)+roll(3)-1, 0), length)
	}
	m.to = place{machine: machine, index: index}
	switch {
	case roll(tailsOneIn) == 0 && !m.isOnOneMachine():
		m.kind = exchangeTails
	case roll(3) > 0 && index < length:
		m.kind = swap
	default:
		m.kind = insert
	}
	if m.isOnOneMachine() {
		return q.writeWithin(m)
	}
	return q.writeBetween(m)
}

func (q *queues) writeWithin(m *move) bool {
	queue := q.of[m.from.machine]
	m.to.index = min(m.to.index, len(queue)-1)
	if m.to == m.from {
		return false
	}
	low, high := min(m.from.index, m.to.index), max(m.from.index, m.to.index)
	m.first.begin(place{machine: m.from.machine, index: low})
	m.first.keep(queue[low:]...)
	tail := m.first.tail
	switch {
	case m.kind == swap:
		tail[m.from.index-low] = queue[m.to.index]
	case m.from.index == low:
		copy(tail, queue[low+1:high+1])
	default:
		copy(tail[1:], queue[low:high])
	}
	tail[m.to.index-low] = queue[m.from.index]
	return true
}

// writeBetween exchanges the first few of the entries from each of the move's places on.
func (q *queues) writeBetween(m *move) bool {
	own, other := q.of[m.from.machine][m.from.index:], q.of[m.to.machine][m.to.index:]
	given, taken := 1, 0
	switch m.kind {
	case swap:
		taken = 1
	case exchangeTails:
		given, taken = len(own), len(other)
	}
	m.first.begin(m.from)
	m.second.begin(m.to)
	if !q.bring(&m.first, other[:taken]) || !q.bring(&m.second, own[:given]) {
		return false
	}
	m.first.keep(own[given:]...)
	m.second.keep(other[taken:]...)
	return true
}

// delta is the change in cost that a move would make.
func (q *queues) delta(m *move) int64 {
	if m.isOnOneMachine() {
		return q.evaluate(&m.first)
	}
	return q.evaluate(&m.first) + q.evaluate(&m.second)
}

// take makes a move, whose delta is known.
func (q *queues) take(m *move, delta int64) {
	q.apply(&m.first)
	if !m.isOnOneMachine() {
		q.apply(&m.second)
	}
	q.cost += delta
}
