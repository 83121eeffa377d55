package worked

import (
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

const mostNodes = 1000

// treeBlocks gives a search tree as an outline, in the order of the visits.
func treeBlocks(tree *working.Tree, step int64) []document.Block {
	nodes := tree.Nodes()
	children := map[int][]working.Node{}
	for _, node := range nodes {
		children[node.Parent] = append(children[node.Parent], node)
	}
	var outline document.Outline
	var addBelow func(parent, depth int)
	addBelow = func(parent, depth int) {
		for _, node := range children[parent] {
			if len(outline) < mostNodes {
				outline = append(outline, nodeItem(node, depth))
				addBelow(node.ID, depth+1)
			}
		}
	}
	addBelow(working.NoParent, 0)

	legend := fmt.Sprintf("Each line is a decision, below the one before it. %s marks a schedule that became the best "+
		"known, and %s a pruned node.", document.ChosenSign, document.RuledOutSign)
	if tree.Best != "" {
		legend += fmt.Sprintf(" The best known value is %s.", tree.Best)
	}
	if missing := int64(len(nodes)-len(outline)) + tree.Unseen; missing > 0 {
		legend += fmt.Sprintf(" Left out: %s.", words.Count(missing, "node"))
	}
	heading := document.Subsection(fmt.Sprint("The tree after step ", step))
	return []document.Block{heading, document.Paragraph{Text: legend}, outline}
}

func nodeItem(node working.Node, depth int) document.Item {
	item := document.Item{Depth: depth, Text: node.Label}
	if item.Text == "" {
		item.Text = "root"
	}
	isLeaf := node.State == working.Leaf || node.State == working.BestLeaf
	var facts []string
	switch bound := "bound " + node.Bound; {
	case node.Bound == "" || strings.HasPrefix(node.Reason, bound+" "):
	case isLeaf:
		facts = append(facts, "value "+node.Bound)
	default:
		facts = append(facts, bound)
	}
	switch node.State {
	case working.Open:
		facts = append(facts, "still open")
	case working.Pruned:
		item.Mark = working.RuledOut
	case working.BestLeaf:
		item.Mark = working.Chosen
	}
	if node.Reason != "" {
		facts = append(facts, node.Reason)
	}
	if facts != nil {
		item.Text += ": " + strings.Join(facts, "; ")
	}
	return item
}
