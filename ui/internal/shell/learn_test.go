package shell

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/lesson"
)

// inLesson starts an explorer on a lesson, with a config folder.
func inLesson(t *testing.T, folder, name string) *driver {
	t.Helper()
	d := drive(t, "demo", engine.Settings{Method: "spt"})
	d.Model = New(d.Workspace, Options{Folder: folder, Lessons: []string{name}, Mouse: true})
	d.resize(120, 36)
	d.see("Yours")
	return d
}

func (d *driver) pressAll(keys string) { d.press(strings.Fields(keys)...) }

func TestASolvedTaskIsTickedAndRemembered(t *testing.T) {
	folder := t.TempDir()
	d := inLesson(t, folder, "moore")
	d.see("0/25 ✓")
	d.pressAll("> > > >")
	d.mustNotShow("Solved")
	d.pressAll("right > > > >")
	d.see("✓ Solved", "✓ Moore", "1/25 ✓")
	inLesson(t, folder, "spt").see("✓ Moore", "1/25 ✓")
}

func TestTheAnswerEarnsNoTick(t *testing.T) {
	d := inLesson(t, "", "lpt")
	d.pressAll("b > <")
	d.see("✓ the optimum", "0/25 ✓", "earns no tick")
	d.press("backspace")
	d.see("gap 4")
}

func TestAJobMovesToAnotherMachineByKeyAndMouse(t *testing.T) {
	d := inLesson(t, "", "parallel")
	d.press("J")
	d.see("1. Flyer to place 1 on Press 2")
	d.press("u")
	d.mustNotShow("1. Flyer")

	_, from := d.find("Press 1 ")
	x, to := d.find("Press 3 ")
	x += len("Press 3 ") + 1
	d.mouseAt(x, from, tea.MouseActionPress)
	d.mouseAt(x, (from+to)/2, tea.MouseActionMotion)
	d.mouseAt(x, to, tea.MouseActionMotion)
	d.mouseAt(x, to, tea.MouseActionRelease)
	d.see("1. Flyer to place 1 on Press 3")
}

func TestADragSolvesATaskOnceItIsLetGo(t *testing.T) {
	const text = "format: 1\ntitle: Two jobs\nobjective: sumC\ntext: Swap them.\ninstance:\n job,X,Y\n A,9,9\n B,1,1\n"
	path := filepath.Join(t.TempDir(), "two.lesson")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	d := inLesson(t, "", path)
	x, y := d.find("│ X ")
	d.mouseAt(x+6, y, tea.MouseActionPress)
	d.mouseAt(x+80, y, tea.MouseActionMotion)
	d.see("✓ the optimum", "Your own", "0/26 ✓")
	d.mouseAt(x+80, y, tea.MouseActionRelease)
	d.see("✓ Solved", "✓ Two jobs")
}

func TestAJobShopLessonFollowsEachMoveInItsGraph(t *testing.T) {
	d := inLesson(t, "", "active")
	d.see("longest path 33", "semi-active", "Gear could start on Saw at 0")
	d.pressAll("left left <")
	d.see("Hub could start on Saw at 3", "longest path 28")
	d.pressAll("right right < right right right right <")
	d.see("✓ Solved", "· active", "longest path 21")
}

func TestEachAnomalyCanBeSeenOnASmallScreen(t *testing.T) {
	d := inLesson(t, "", "anomalies")
	d.resize(80, 24)
	for _, change := range []string{"B takes 4", "one more machine", "F does not wait for C"} {
		d.see("What if: "+change, "21 +2", "makespan 19")
		d.press("v")
	}
}

func TestTheTeachersPageNamesTheLesson(t *testing.T) {
	d := inLesson(t, "", "johnson")
	d.press("G")
	d.see("schedtui exercise johnson --students students.csv --out week1", "schedtui mark week1")
	d.press("esc")
	d.see("Yours", "F2|prmu|Cmax")
}

func TestEveryLessonFitsAProjectorAndTakesEveryKey(t *testing.T) {
	lessons, _ := lesson.All("")
	d := inLesson(t, "", lessons[0].Name)
	for _, one := range lessons {
		d.see("─ "+one.Title+" ", "Yours")
		for _, size := range [][2]int{{80, 24}, {100, 30}, {160, 45}} {
			d.resize(size[0], size[1])
			d.pressAll("right > J ) v u b backspace")
			d.mustKeepToTheMap()
			if size[0] > 80 {
				d.mustNotShow("pgdn more")
			}
		}
		d.press("down")
	}
}
