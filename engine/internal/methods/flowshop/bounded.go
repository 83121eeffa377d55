package flowshop

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// boundedLayer is a layer for any objective, with release dates or without. It grows at the front, guided by the
// general lower bound.
type boundedLayer struct {
	run     *search.Run
	bounder *bound.Bounder
	nodes   []prefixNode
	trial   evaluate.Prefix
}

type prefixNode struct {
	evaluate.Prefix
	placed []bool
}

func newBoundedLayer(run *search.Run) *boundedLayer {
	l := &boundedLayer{run: run, bounder: bound.New(run.Problem.Problem), trial: evaluate.NewPrefix(run.Problem.M)}
	l.bounder.Tighten(run.Costs, run.Incumbent(), func(operations int) { run.Count(0, operations) })
	return l
}

func (l *boundedLayer) nodeBytes() int { return 2 * (8*l.run.Problem.M + l.run.Problem.N + 128) }

func (l *boundedLayer) root(int) {
	l.nodes = []prefixNode{{Prefix: evaluate.NewPrefix(l.run.Problem.M), placed: make([]bool, l.run.Problem.N)}}
}

func (l *boundedLayer) branch(depth int, to *beams.Shortlist) {
	run := l.run
	p := l.run.Problem
	best := l.run.Best()
	base := run.Score(&best)
	for i, node := range l.nodes {
		for job := range node.placed {
			if node.placed[job] {
				continue
			}
			run.Count(1, 4*p.N*p.M)
			run.Costs.Append(&l.trial, &node.Prefix, job)
			v := run.Costs.Vector(&l.trial)
			node.placed[job] = true
			if depth+1 < p.N {
				v = l.bounder.After(&l.trial, node.placed)
			}
			node.placed[job] = false
			if run.Improves(&v) {
				to.Add(float32(run.Score(&v)-base), i, int32(job))
			}
		}
	}
}

func (l *boundedLayer) grow(chosen []beams.Child) {
	next := make([]prefixNode, len(chosen))
	for i, c := range chosen {
		parent := &l.nodes[c.Parent]
		next[i] = prefixNode{Prefix: evaluate.NewPrefix(l.run.Problem.M), placed: slices.Clone(parent.placed)}
		l.run.Costs.Append(&next[i].Prefix, &parent.Prefix, int(c.Move))
		next[i].placed[c.Move] = true
	}
	l.nodes = next
}
