package shell

import (
	"os"
	"reflect"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
)

// mustRepeat holds the explorer's result against a headless run of the settings that it reports.
func (d *driver) mustRepeat() {
	d.Helper()
	source, result, err := d.Finish()
	if err != nil || result.NoRepeat != "" {
		d.Fatal(err, result.NoRepeat)
	}
	in, err := instances.Open(source.Name, source.Options)
	if err != nil {
		d.Fatal(err)
	}
	again, err := engine.Solve(d.Context(), in, result.Repeat)
	if err != nil || !reflect.DeepEqual(again.Solutions, result.Solutions) {
		d.Errorf("the repeat of %+v on %+v differs: %v", result.Repeat, source, err)
	}
}

func TestANewcomersTour(t *testing.T) {
	d := drive(t, "demo", engine.Settings{Objective: "Cmax,sumT", Method: "sa"})
	d.see("F4|prmu|Cmax,sumT", "Drill", "Front", "temperature")
	d.press("i", "ta51", "enter")
	d.see("50 jobs × 20 machines", "no due dates", "best known 3846")
	d.press("i", "tab", "tab", "right", "down", "50")
	d.see("50 jobs × 1 machine, in input order")
	d.press("enter")
	d.see("1||sumwT")
	d.press("o", "sumC,sumT", "enter")
	d.see("1||sumC,sumT")
	for _, method := range [][]string{{"es", "diversity"}, {"pso", "spread"}, {"sa", "accepted"}} {
		d.press("m", method[0], "enter")
		d.see(method[1])
	}
	d.until("steps", func() bool { return d.Search.Snapshot.Iterations > 100 })
	d.press("enter", "900", "enter")
	d.see("start T 900")
	d.press("q")
	d.until("quit", func() bool { return d.quit })
	d.mustRepeat()
}

func TestBadInputKeepsTheRunAndTheText(t *testing.T) {
	d := drive(t, "ta001", engine.Settings{Method: "sa"})
	problem := d.Search.Snapshot.Problem
	d.press("o", "Cmx+sumC", "enter")
	d.see("did you mean Cmax?", "› Cmx+sumC")
	d.press("esc", "down", "down", "enter", "7", "enter")
	d.see("cooling is a number from 0.1 to 1", "› 7")
	d.press("esc", "i", "tab", "nowhere.csv", "enter")
	d.see("no file", "› nowhere.csv")
	if d.Search.Snapshot.Problem != problem {
		t.Error("the run was replaced")
	}
}

func TestAnObjectiveThatNeedsDueDatesOffersThem(t *testing.T) {
	d := drive(t, "ta001", engine.Settings{Method: "sa"})
	d.press("o", "down", "down", " ", "tab", "enter")
	d.see("Draw due dates for ta001")
	d.press("right", "enter")
	d.see("F5|prmu|Cmax,Tmax")
	d.until("steps", func() bool { return d.Search.Snapshot.Iterations > 0 })
	d.mustRepeat()
}

func TestAFileIsChosenWithTheMouse(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("orders.csv", []byte("job,p,d\n歯車,3,4\nCog,2,2\nAxle,4,5\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	d := drive(t, "demo", engine.Settings{Method: "sa"})
	d.click("i demo")
	d.click("File")
	d.click("orders.csv")
	d.see("3 jobs × 1 machine", "歯車")
}

func TestSteppingExplainsAndThenRests(t *testing.T) {
	d := drive(t, "ta001", engine.Settings{Method: "sa"})
	d.until("steps", func() bool { return d.Search.Snapshot.Iterations > 0 })
	d.press("V", "V", " ", "r", ".")
	d.see("1 step ", "Δ", "Schedule · current", "last run")
	d.until("rest", func() bool { return d.Search.Snapshot.State == engine.Paused && !d.ticking })
}

func TestTheEndOfARunSaysWhatNext(t *testing.T) {
	d := drive(t, "ta021", engine.Settings{Method: "pso", Budget: engine.Budget{Evaluations: 2000}})
	d.press("right")
	d.see("swarm waits for the restart", "15*")
	d.press("f")
	d.see("■ done", "budget")
	d.press(" ")
	d.see("The run is over")
	d.press("r")
	if d.Search.Snapshot.Parameters[0].Setting != "15" {
		t.Errorf("the swarm is %s", d.Search.Snapshot.Parameters[0].Setting)
	}
}

func TestAHybridIsBuiltByHand(t *testing.T) {
	d := drive(t, "ta011", engine.Settings{Method: "sa"})
	d.press("m")
	d.see("Suits this", "Local search")
	d.press("edd", "enter")
	d.see("edd needs due dates")
	d.press("esc", " ", "m", "neh", "enter", ".", ".", ".")
	d.see("3 of 20 placed")
	d.press(" ", "f")
	d.see("■ done", "makespan 1680")
	d.press("V", "c", "tabu", "enter")
	d.see("given", "Tabu search", "■ done")
	d.mustRepeat()
}

func TestThePaperSwitch(t *testing.T) {
	d := drive(t, "motair:jobs=12", engine.Settings{Method: "sa", Objective: "sumC+sumT+sumE"})
	d.press("p", "f")
	d.see("2000 steps", "■ done")
	d.mustRepeat()
}
