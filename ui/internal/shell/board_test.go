package shell

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

const (
	fiveJobs = "taillard:jobs=5,machines=3"
	jobsPane = "─ Jobs ─" // only the board has it
)

// atTheStart opens the board on a projector, paused before a method's first step.
func atTheStart(t testing.TB, source string, settings engine.Settings) *driver {
	d := drive(t, source, settings)
	d.resize(100, 30)
	d.press("V", "r")
	d.rest()
	return d
}

// rest waits until the run has taken every step asked of it, and the board has all that it sent for.
func (d *driver) rest() {
	d.Helper()
	d.until("rest", func() bool { return !d.Moving() && !d.Search.Steps.Replaying() })
}

func (d *driver) step(count int) {
	d.Helper()
	for range count {
		d.press(".")
		d.rest()
	}
}

func (d *driver) stepToTheEnd() {
	d.Helper()
	for d.Search.Snapshot.State != engine.Done {
		d.step(1)
	}
}

// panes is the board but for its log, which also lists later steps.
func (d *driver) panes() string {
	logX, logY := d.find("╭─ Steps")
	lines := strings.Split(d.screen(), "\n")
	lines = lines[1 : len(lines)-2]
	for y := logY - 1; y < len(lines); y++ {
		lines[y] = string([]rune(lines[y])[:logX])
	}
	return strings.Join(lines, "\n")
}

// corners are where the panes begin.
func (d *driver) corners() (corners [][2]int) {
	for y, line := range strings.Split(d.screen(), "\n") {
		for x, r := range []rune(line) {
			if r == '╮' && x > 0 && []rune(line)[x-1] == '─' {
				corners = append(corners, [2]int{x, y})
			}
		}
	}
	return corners
}

func (d *driver) lineWith(text string) string {
	_, y := d.find(text)
	return strings.Split(d.screen(), "\n")[y]
}

func TestGoingBackShowsEachStepAsItWas(t *testing.T) {
	for _, c := range []struct{ source, method, objective string }{
		{source: fiveJobs, method: "neh"},
		{source: "penta:jobs=6", method: "moore", objective: "sumU"},
		{source: "toolroom", method: "spt"},
	} {
		d := atTheStart(t, c.source, engine.Settings{Method: c.method, Objective: c.objective})
		screens := []string{d.panes()}
		for range 4 {
			d.step(1)
			if slices.Contains(screens, d.panes()) {
				t.Fatalf("a step of %s changed nothing on:\n%s", c.method, d.screen())
			}
			screens = append(screens, d.panes())
		}
		for turn, want := range []int{3, 2, 1, 0, 1, 2, 3, 4} {
			d.press([]string{";", "."}[turn/4])
			if d.panes() != screens[want] {
				t.Fatalf("step %d of %s was\n%s\nand is\n%s", want, c.method, screens[want], d.panes())
			}
		}
		if taken := d.Search.Snapshot.Iterations; taken != 4 {
			t.Errorf("going forward through the log took the run to step %d", taken)
		}
		d.step(1)
		d.see("▸ 5 ")
	}
}

func TestThePanesAndTheTimeAxisHoldStillToTheEnd(t *testing.T) {
	d := atTheStart(t, "taillard:jobs=5,machines=2", engine.Settings{Method: "johnson"})
	d.see("0 of 5 placed", "Press . for the first step", "None yet", ". step  ; step back  V charts")
	corners := d.corners()
	axis := func() string { return d.lineWith("┬─")[strings.Index(d.lineWith("┬─"), "┬"):] }
	first := axis()
	for d.Search.Snapshot.State != engine.Done {
		d.step(1)
		if !slices.Equal(d.corners(), corners) || axis() != first {
			t.Fatalf("the panes or the axis have moved on:\n%s", d.screen())
		}
	}
	d.press(".")
	d.see(jobsPane, "■ Optimal: makespan "+d.Search.Snapshot.Best.Values()[0].String(), "That was the last step")
}

func TestOnlyStepsAndASlowPaceOpenTheBoard(t *testing.T) {
	d := drive(t, "ta021", engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 1e12}})
	for _, c := range []struct {
		keys    string
		onBoard bool
	}{
		{keys: "space", onBoard: false},
		{keys: ".", onBoard: true},
		{keys: "space", onBoard: false},
		{keys: strings.Repeat("- ", 13), onBoard: true},
		{keys: "+ +", onBoard: true},
		{keys: "+", onBoard: false},
		{keys: "V f", onBoard: true},
		{keys: "V .", onBoard: false},
		{keys: ";", onBoard: true},
	} {
		for key := range strings.FieldsSeq(c.keys) {
			d.press(strings.Replace(key, "space", " ", 1))
		}
		if d.shows(jobsPane) != c.onBoard || d.shows("V charts") != c.onBoard || d.shows("V board") == c.onBoard {
			t.Fatalf("after %s:\n%s", c.keys, d.screen())
		}
	}
}

func TestTheStepsOfAFinishedRunAreReplayed(t *testing.T) {
	stepped := atTheStart(t, "ta001", engine.Settings{Method: "neh"})
	stepped.step(2)
	d := drive(t, "ta001", engine.Settings{Method: "sa"})
	d.resize(100, 30)
	d.press("f", "m", "neh", "enter")
	d.see("■ done", ". shows its steps")
	run := d.Search.Run()
	d.step(2)
	d.see("Looking back at step 2 of 20")
	if d.panes() != stepped.panes() || d.Search.Run() != run {
		t.Errorf("stepped:\n%s\nreplayed:\n%s", stepped.panes(), d.panes())
	}
	d.press("end")
	d.see("▸20 ", "■ Finished: makespan 1286")
	d.press("r")
	d.rest()
	d.see("‖ paused", "0 of 20 placed")
}

func TestGoingBackThroughALongSearchFetchesItsStepsAndPictures(t *testing.T) {
	settings := engine.Settings{Method: "pso", Budget: engine.Budget{Iterations: 200}}
	stepped := atTheStart(t, "ta001", settings)
	stepped.step(3)
	d := solved(t, "ta001", settings)
	d.resize(100, 30)
	d.press(slices.Repeat([]string{";"}, 197)...)
	d.see("▸  3 ", "Swarm")
	// The Gantt chart is left out: its axis has grown to hold whichever steps were drawn on the way.
	picture := func(d *driver) string {
		_, fromSwarm, _ := strings.Cut(d.panes(), "Swarm")
		return fromSwarm
	}
	d.until("picture of step 3", func() bool { return picture(d) == picture(stepped) })
}

func TestTheBoardSaysWhyItCannotReplay(t *testing.T) {
	d := drive(t, "ta021", engine.Settings{Method: "sa", Budget: engine.Budget{Time: time.Hour}})
	d.press("f")
	d.until("steps", func() bool { return d.Search.Snapshot.Iterations > 1000 })
	d.press(" ")
	d.rest()
	d.step(2)
	d.press(";")
	d.see("Looking back")
	shown := d.Search.StepNumber()
	d.press(";")
	d.see("No replay, as a time budget depends on the machine's speed")
	if d.Search.StepNumber() != shown {
		t.Errorf("step %d is on show, and not %d", d.Search.StepNumber(), shown)
	}
}

func TestAClickInTheLogShowsThatStep(t *testing.T) {
	d := atTheStart(t, fiveJobs, engine.Settings{Method: "neh"})
	d.step(2)
	want := d.panes()
	d.step(2)
	d.click("2 " + d.Search.Steps.Log[1].Text[:12])
	d.see("▸ 2 ")
	if d.panes() != want {
		t.Errorf("step 2 is\n%s", d.screen())
	}
	d.press("up")
	d.see("1 of 5 placed")
	d.press("esc", "esc")
	d.see("4 of 5 placed")
}

func TestEachPaneOfTheBoardZoomsAndTheParametersAreOne(t *testing.T) {
	d := atTheStart(t, "ta001", engine.Settings{Method: "sa"})
	d.resize(80, 24)
	d.step(1)
	d.press("z")
	for _, title := range []string{"Moves", "The move", "Steps", "Jobs", "Schedule", "Setup"} {
		d.mustKeepToTheMap()
		if len(d.corners()) != 1 || !d.shows("╭─ "+title) {
			t.Fatalf("%s does not fill:\n%s", title, d.screen())
		}
		d.press("tab")
	}
	d.press("z", "shift+tab", "enter", "900", "enter")
	d.see(jobsPane, "start T", "900")
}

func TestALongTableShowsItsMarkedRowAndScrolls(t *testing.T) {
	d := atTheStart(t, "ta111", engine.Settings{Method: "neh"})
	d.resize(80, 24)
	d.step(60)
	job := d.Search.Snapshot.LastStep.Jobs[0]
	place, _ := d.Search.Snapshot.Current.Position(job)
	marked := fmt.Sprintf("│▸ %5d", place+1)
	d.see(marked, "▸● "+d.Search.Instance.Jobs[job]+" ")
	page := "pgdown"
	if place > 30 {
		page = "pgup"
	}
	d.press(page, page, page)
	d.mustNotShow(marked)
	d.press(";", ".")
	d.see(marked)
}

const ownLesson = `format: 1
title: Few late jobs
objective: sumU
method: moore
instance:
  job,p,d
  Roof,7,9
  Door,8,17
  Sink,4,18
  Wall,6,19
  Lamp,6,21
text:
  EDD leaves {value of edd} late. Moore gives up on the longest job so far, whenever one would be late.
task: Can you reach {value of moore}?
`

func watchingALesson(t *testing.T) *driver {
	path := filepath.Join(t.TempDir(), "own.lesson")
	if err := os.WriteFile(path, []byte(ownLesson), 0o600); err != nil {
		t.Fatal(err)
	}
	d := solved(t, "demo", engine.Settings{Method: "spt"})
	d.Model = New(d.Workspace, Options{Lessons: []string{path}})
	d.resize(100, 30)
	d.press("enter")
	d.see(jobsPane, "EDD leaves 3 late")
	d.rest()
	return d
}

func TestALessonStaysInViewUntilTheInstanceChanges(t *testing.T) {
	d := watchingALesson(t)
	d.see("‖ paused", "0 of 5 placed", "Few late jobs", "Can you reach 2?")
	d.stepToTheEnd()
	d.see("■ Optimal: late jobs 2", "Can you reach 2?")
	d.press("m", "edd", "enter")
	d.see("Can you reach 2?")
	d.press("i", "ta001", "enter")
	d.until("another instance", func() bool { return d.Search.Instance.Name == "ta001" })
	d.mustNotShow("Few late jobs")
}

func TestNoTabShowsABestBeforeThereIsAWholeSchedule(t *testing.T) {
	for _, objective := range []string{"Cmax", "Cmax,sumC"} {
		d := atTheStart(t, "demo", engine.Settings{Method: "spt", Objective: objective})
		d.resize(160, 45)
		d.press("V")
		d.see("0 of 12 placed", "No whole schedule yet")
		d.step(3)
		d.see("3 of 12 placed", "No whole schedule yet")
		d.mustNotShow("◉")
		d.press("2")
		d.mustNotShow("Selected")
		d.press("3")
		d.see("unfinished", "No whole schedule yet")
		d.mustNotShow("the search's")
	}
}

func TestAMethodWithAGraphAndNoScheduleShowsEarliestStarts(t *testing.T) {
	d := atTheStart(t, "jobshop:jobs=3,machines=3", engine.Settings{Method: "bottleneck"})
	d.step(1)
	longest := 0.0
	for _, route := range d.Search.Instance.Operations {
		longest = max(longest, route[0][0].Time+route[1][0].Time+route[2][0].Time)
	}
	if title := d.lineWith("Earliest starts"); !strings.Contains(title, fmt.Sprint("longest path ", longest, " ")) {
		t.Errorf("the longest job takes %v on:\n%s", longest, d.screen())
	}
	d.step(4)
	d.see("Earliest starts")
	d.stepToTheEnd()
	d.mustNotShow("Earliest starts")
}

func TestAWholeOrderThatIsOnlyTriedIsOnTheChart(t *testing.T) {
	d := atTheStart(t, "ta001", engine.Settings{Method: "cds"})
	d.step(1)
	d.see("makespan " + d.Search.Snapshot.Current.Values()[0].String())
	d.mustNotShow("0 of 20 placed")
}

func TestGoldenBoards(t *testing.T) {
	stepped := func(source, method string, steps int) func(*testing.T) *driver {
		return func(t *testing.T) *driver {
			d := atTheStart(t, source, engine.Settings{Method: method})
			d.step(steps)
			return d
		}
	}
	for name, open := range map[string]func(*testing.T) *driver{
		"lesson-start": watchingALesson,
		"lesson-end": func(t *testing.T) *driver {
			d := watchingALesson(t)
			d.stepToTheEnd()
			return d
		},
		"neh":      stepped(fiveJobs, "neh", 4),
		"500-jobs": stepped("ta111", "neh", 12),
		"job-shop": stepped("toolroom", "spt", 9),
		"tree":     stepped(fiveJobs, "bab", 7),
		"picture":  stepped("ta001", "es", 6),
	} {
		t.Run(name, func(t *testing.T) {
			d := open(t)
			for _, size := range [][2]int{{80, 24}, {100, 30}, {160, 45}} {
				d.Screen.SetTerminal(theme.Terminal{Depth: canvas.TrueColour, Light: size[0] == 100})
				d.resize(size[0], size[1])
				file := fmt.Sprintf("%s-%dx%d.golden", name, size[0], size[1])
				compareWithGolden(t, filepath.Join("testdata", "board", file), d.steadyView())
			}
		})
	}
}

// BenchmarkKeyOnTheBoard goes back and forward among the last steps of NEH on 500×20.
func BenchmarkKeyOnTheBoard(b *testing.B) {
	d := atTheStart(b, "ta111", engine.Settings{Method: "neh"})
	d.resize(160, 45)
	d.step(499)
	d.press(";")
	for turn := 0; b.Loop(); turn++ {
		d.press([]string{";", "."}[turn%2])
	}
}

func TestOnlyTheStepsCanBeExportedBeforeThereIsASchedule(t *testing.T) {
	t.Chdir(t.TempDir())
	d := atTheStart(t, "ali:jobs=5", engine.Settings{Method: "edd"})
	d.step(2)
	d.press("e", "up", "enter")
	d.see("There is no whole schedule yet")
	d.press("down", "enter")
	d.see("Wrote ali-5x1-steps.md")
}
