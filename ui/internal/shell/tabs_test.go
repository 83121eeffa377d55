package shell

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
)

func solved(t *testing.T, source string, settings engine.Settings) *driver {
	d := drive(t, source, settings)
	d.press("f")
	d.see("■ done")
	return d
}

func TestTheTimelineGoesBackAndOn(t *testing.T) {
	d := solved(t, "ta021", engine.Settings{Method: "ga", Budget: engine.Budget{Evaluations: 20_000}})
	end := d.Search.Snapshot.Best
	d.press(slices.Repeat([]string{"{"}, 60)...)
	d.see("Looking back", "then")
	then := d.tabs[0].Shown()
	if then.Makespan() <= end.Makespan() {
		t.Errorf("the run began at %v and ended at %v", then.Makespan(), end.Makespan())
	}
	d.press("c", "descent", "enter")
	if !slices.Equal(d.Search.Settings.Sequence, then.Sequence) {
		t.Error("the search did not go on from that moment")
	}
}

func TestEachMethodShowsItsInside(t *testing.T) {
	for method, views := range map[string][]string{
		"sa":   {"Moves", "Visited", "Recent schedules", "Moves"},
		"es":   {"Generations", "Visited", "Parents"},
		"ga":   {"Generations"},
		"pso":  {"own best", "Visited", "first place"},
		"bat":  {"own best"},
		"ba":   {"own best"},
		"aco":  {"Visited", "Pheromone"},
		"tabu": {"Visited", "for 1 more"},
		"bab":  {"Visited", "Open branch"},
	} {
		d := drive(t, "ta021", engine.Settings{Method: method})
		d.resize(100, 36)
		for _, view := range views {
			d.see(view)
			d.press("v")
		}
		d.see("adjust") // the arrows are still on the dials
		d.Search.Run().Cancel()
	}
}

func TestChoosingFromAFront(t *testing.T) {
	t.Chdir(t.TempDir())
	d := solved(t, "demo", engine.Settings{Method: "babdr", Objective: "Cmax,sumT"})
	d.press("2")
	d.see("22 of 22", " down ")
	d.press("tab", "down", "down", "down", "enter", "400", "enter")
	if value := d.tabs[1].Shown().Values()[1].Float(); value > 400 {
		t.Errorf("a sumT of %v passes the limit", value)
	}
	d.press("backspace", "up", "up", "enter", "0", "enter")
	d.see("makespan " + d.Search.Snapshot.Best.Values()[0].String())
	d.press("P", "k", "P")
	d.see("Pinned A", "Pinned B", "B against A")
	chosen := d.tabs[1].Shown()
	d.press("e", "down", "enter")
	d.see("Wrote demo-schedule.csv")
	file, _ := os.ReadFile("demo-schedule.csv")
	lastRow := strings.Split(string(file), "\n")[4*len(chosen.Sequence)]
	lastJob := chosen.Problem.Instance.Jobs[chosen.Sequence[11]]
	if !strings.HasPrefix(lastRow, lastJob) {
		t.Errorf("another schedule was exported:\n%s", file)
	}
}

func TestEditingByHand(t *testing.T) {
	t.Chdir(t.TempDir())
	d := solved(t, "demo", engine.Settings{Method: "fifo"})
	d.press("3", ">", ">")
	d.see("Schedule · yours", "place 3")
	d.press("u")
	if d.Edits.Hand.Sequence[1] != 0 {
		t.Errorf("undo gave %v", d.Edits.Hand.Sequence)
	}
	d.press("u")
	x, y := d.find("Desk")
	d.mouseAt(x, y, tea.MouseActionPress)
	d.mouseAt(x+30, y, tea.MouseActionMotion)
	d.mouseAt(119, y, tea.MouseActionMotion)
	d.mouseAt(119, y, tea.MouseActionRelease)
	if d.Edits.Hand == nil || d.Edits.Hand.Sequence[11] != 0 {
		t.Fatalf("the drag did not take the first job to the end:\n%s", d.screen())
	}
	d.press("q")
	d.see("has not been exported")
	d.press("n", "N", "Cut, Paint", "enter", "a", "right", "right", "enter", "1.5", "enter", "q")
	d.see("edits that are not saved")
	d.press("n", "S", "enter")
	d.see("Wrote new-jobs.csv")
	if file, _ := os.ReadFile("new-jobs.csv"); string(file) != "job,Cut,Paint,d\n1,1,1,3\n2,1,1,1.5\n" {
		t.Errorf("saved:\n%s", file)
	}
	d.press("q")
	d.until("quit", func() bool { return d.quit })
}

func TestALessonFromReadingToWatching(t *testing.T) {
	d := drive(t, "demo", engine.Settings{})
	d.click("Learn")
	d.press("down")
	d.see("optimum 61, gap 36")
	d.press(">")
	d.see("gap 29")
	d.press("b")
	d.see("✓ the optimum")
	d.press("enter")
	d.see("Shortest time first", "‖ paused")
	d.press(".")
	d.see("1 of 5 placed")
	d.click("Learn")
	d.click("This problem")
	d.see("1||sumC", "Polynomial", "Smith")
}

func TestAProvedFrontStaysBehindLaterRuns(t *testing.T) {
	d := solved(t, "ali:jobs=10", engine.Settings{Method: "dp", Objective: "sumC,sumT"})
	points := len(d.Search.Snapshot.Front)
	if err := d.Search.Restart(func(s *engine.Settings) { s.Method = "spt" }); err != nil {
		t.Fatal(err)
	}
	d.press("2")
	d.see(fmt.Sprintf("of %d exact", points))
}

func TestRemovingAJobKeepsTheOthersInOrder(t *testing.T) {
	d := solved(t, "demo", engine.Settings{Method: "spt"})
	d.press("3", "right")
	order := func() (names []string) {
		shown := d.tab().Shown()
		for _, job := range shown.Sequence {
			names = append(names, shown.Problem.Instance.Jobs[job])
		}
		return names
	}
	all := order()
	d.press("x")
	if want := slices.Concat(all[:1], all[2:]); !slices.Equal(order(), want) {
		t.Errorf("left %v, want %v", order(), want)
	}
	d.press("u")
	d.see("12 jobs")
}
