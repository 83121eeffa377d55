package working

import (
	"strconv"
	"testing"
)

func TestALongTableKeepsTheRowThatMatters(t *testing.T) {
	for _, count := range []int{1, MostRows, MostRows + 1, 1000} {
		for _, around := range []int{0, count / 2, count - 1} {
			var table Table
			table.Fill(count, around, func(i int) Row { return Row{Cells: []Cell{Text(strconv.Itoa(i))}} })
			if len(table.Rows) > MostRows || table.Before+len(table.Rows)+table.After != count {
				t.Fatalf("of %d rows: %d before, %d kept, %d after", count, table.Before, len(table.Rows), table.After)
			}
			if got := table.Rows[around-table.Before].Cells[0].Text; got != strconv.Itoa(around) {
				t.Errorf("row %d of %d is %s", around, count, got)
			}
		}
	}
}

func TestAnEarlierTreeStaysAsItWas(t *testing.T) {
	var growth Growth
	root := growth.Add(Node{Parent: NoParent})
	child := growth.Add(Node{Parent: root, Label: "A"})
	earlier := growth.Tree(root, "")
	growth.Settle(child, Pruned, "12 ≥ 10")
	growth.Add(Node{Parent: root, Label: "B"})
	if nodes := earlier.Nodes(); len(nodes) != 2 || nodes[child].State != Open {
		t.Errorf("the earlier tree is %+v", nodes)
	}
	if nodes := growth.Tree(child, "10").Nodes(); len(nodes) != 3 || nodes[child].Reason != "12 ≥ 10" {
		t.Errorf("the later tree is %+v", nodes)
	}
}
