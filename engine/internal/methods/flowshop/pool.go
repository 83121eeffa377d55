package flowshop

import (
	"math"
	"sync"
)

// A task is a node that no thread is working below.
type task struct {
	path  []int32
	bound int32
	share float64 // of the tree
}

// A pool holds the part of a proof's tree that is open, other than what the threads have in hand.
type pool struct {
	mu       sync.Mutex
	tasks    []task
	busy     map[*Prover]int32 // the least bound that each has in hand
	idle     map[*Prover]bool
	explored float64
}

func newPool() *pool {
	return &pool{tasks: []task{{share: 1}}, busy: map[*Prover]int32{}, idle: map[*Prover]bool{}}
}

type poolState int

const (
	atWork  poolState = iota
	waiting           // others may yet give some of theirs
	exhausted
)

// take gives a prover, which has nothing left in hand, its next task.
func (p *pool) take(by *Prover) (task, poolState) {
	by.run.Sync() // what it found must be known before its task counts as done
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.busy, by)
	if last := len(p.tasks) - 1; last >= 0 {
		t := p.tasks[last]
		p.tasks = p.tasks[:last]
		p.busy[by] = t.bound
		delete(p.idle, by)
		return t, atWork
	}
	p.idle[by] = true
	if len(p.busy) > 0 {
		return task{}, waiting
	}
	return task{}, exhausted
}

func (p *pool) put(t task) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.tasks = append(p.tasks, t)
}

func (p *pool) needsTasks() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return len(p.idle) > 0 && len(p.tasks) == 0
}

// report notes the least bound that a prover has in hand, and returns the least of all that is open.
func (p *pool) report(by *Prover, least int32) int32 {
	by.run.Sync()
	p.mu.Lock()
	defer p.mu.Unlock()
	p.busy[by] = least
	return p.least()
}

// release is for a prover that has handed everything back.
func (p *pool) release(by *Prover) int32 {
	by.run.Sync()
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.busy, by)
	delete(p.idle, by)
	return p.least()
}

func (p *pool) least() int32 {
	least := int32(math.MaxInt32)
	for _, t := range p.tasks {
		least = min(least, t.bound)
	}
	for _, bound := range p.busy {
		least = min(least, bound)
	}
	return least
}

func (p *pool) advance(share float64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.explored += share
}

func (p *pool) progress() float64 {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.explored
}
