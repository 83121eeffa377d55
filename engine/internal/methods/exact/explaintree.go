package exact

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// A keptPrefix is an order of some jobs with its record in memory.
type keptPrefix struct {
	jobs   []int
	record []int64
}

func (t *tree) explainLeaf(depth int) {
	if t.run.Explaining() {
		t.explain(t.visitAt(depth, working.Leaf, ""))
	}
}

func (t *tree) explainBounded(depth int) {
	if t.run.Explaining() {
		t.explain(t.visitAt(depth, working.Pruned, search.ByBound))
	}
}

func (t *tree) explainDominated(depth int) {
	if t.run.Explaining() {
		t.explain(t.visitAt(depth, working.Pruned, t.betterOrder()))
	}
}

// explainBranch follows the making of a node's children.
func (t *tree) explainBranch(depth int) {
	if t.run.Explaining() && (depth > 0 || t.origin != "") {
		t.explainChildren(depth)
	}
}

func (t *tree) explainChildren(depth int) {
	var visit search.Visit
	if depth == 0 {
		visit = rootVisit(t.run, t.recorder, t.origin)
		t.raiseRoot(&visit)
	} else {
		visit = t.visitAt(depth, working.Branched, "")
		t.keepPrefix()
	}
	if visit.State == working.Branched {
		visit.Children = append(t.openNodes(depth+1), t.blockedNodes()...)
	}
	t.explain(visit)
}

// raiseRoot gives the root the tree's own bound, where that is above the run's.
func (t *tree) raiseRoot(root *search.Visit) {
	if t.bounder == nil {
		return
	}
	for k, value := range t.bounder.After(&t.levels[0].Prefix, t.placed) {
		root.Bound[k] = max(root.Bound[k], value)
	}
}

func (t *tree) explain(visit search.Visit) {
	t.recorder.Record(visit)
	if t.bounder != nil {
		t.run.ShowTables(t.boundTables(visit)...)
	}
}

func (t *tree) visitAt(depth int, state working.State, reason string) search.Visit {
	node := t.nodeOf(t.levels[depth-1].open[0], depth)
	node.Reason = reason
	text := node.Label + " first"
	if depth > 1 {
		text = node.Label + " after " + t.prefixText(depth-1)
	}
	return search.Visit{Node: node, Depth: depth, Number: int64(t.nodes), Text: text, State: state}
}

// prefixText names the first jobs of the path, and of many only the two ends.
func (t *tree) prefixText(length int) string {
	const most = 7
	jobs := t.path.Sequence[:length]
	if length > most {
		return fmt.Sprintf("%s … %s (%d jobs)", t.run.JobName(jobs[0]), t.run.JobName(jobs[length-1]), length)
	}
	return t.run.JobsCell(jobs...).Text
}

func (t *tree) nodeOf(c child, depth int) search.Node {
	node := search.Node{Label: t.run.JobName(c.job), Jobs: []int{c.job}}
	if t.bounder != nil || depth == len(t.placed) {
		node.Bound = &c.bound
	}
	return node
}

func (t *tree) openNodes(depth int) (open []search.Node) {
	for _, c := range t.levels[depth-1].open {
		open = append(open, t.nodeOf(c, depth))
	}
	return open
}

// blockedNodes are the free jobs that Emmons's rule keeps from coming next.
func (t *tree) blockedNodes() (blocked []search.Node) {
	run, p := t.run, t.run.Problem
	for job, placed := range t.placed {
		if placed || t.before == nil {
			continue
		}
		leader, found := t.before.leader(job, t.placed)
		if !found {
			continue
		}
		reason := fmt.Sprintf("%s must precede it (Emmons): p %s ≤ %s",
			run.JobName(leader), timeText(run, p.P[leader]), timeText(run, p.P[job]))
		if p.UsesDueDates() {
			reason += fmt.Sprintf(", d %s ≤ %s", timeText(run, p.Due[leader]), timeText(run, p.Due[job]))
		}
		blocked = append(blocked, search.Node{Label: run.JobName(job), Jobs: []int{job}, Reason: reason})
	}
	return blocked
}

// keepPrefix notes the order behind the record that memory has just taken.
func (t *tree) keepPrefix() {
	const most = 2000
	if t.seen == nil {
		return
	}
	if len(t.branched) == most {
		t.branched = slices.Delete(t.branched, 0, most/2)
	}
	kept := keptPrefix{jobs: slices.Clone(t.path.Sequence), record: slices.Clone(t.seen.record)}
	t.branched = append(t.branched, kept)
}

// betterOrder names the prefix that dominates the present one, if its step was explained.
func (t *tree) betterOrder() string {
	isFree := func(job int) bool { return !t.placed[job] }
	for _, kept := range t.branched {
		sameJobs := len(kept.jobs) == len(t.path.Sequence) && !slices.ContainsFunc(kept.jobs, isFree)
		if !sameJobs || !noWorse(kept.record, t.seen.record) {
			continue
		}
		reason := "the same jobs did as well in the order " + t.run.JobsCell(kept.jobs...).Text
		if sum := t.run.Problem.Sums[0]; len(kept.record) == 1 && isTotal(sum) {
			reason += fmt.Sprintf(": %s ≤ %s", sum.Text(kept.record[0]), sum.Text(t.seen.record[0]))
		}
		return reason
	}
	return "the same jobs did as well in an earlier order"
}
