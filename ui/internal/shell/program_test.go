package shell

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/process/processtest"
	"github.com/schedtui/schedtui/ui/internal/recovery"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

func acting(acts ...string) engine.Settings {
	return engine.Settings{
		Method: "program", Program: processtest.Command(acts...), Budget: engine.Budget{Time: time.Minute},
	}
}

func (d *driver) awaitEnd() {
	d.Helper()
	d.until("end of the run", func() bool { return d.Search.Snapshot.State == engine.Done })
}

func TestAProgramIsTypedAndEndsWithItsRun(t *testing.T) {
	mark := filepath.Join(t.TempDir(), "mark")
	d := drive(t, "demo", engine.Settings{Method: "edd"})
	d.press("m", "program", "enter")
	d.see("with no shell")
	d.press("./absent", "enter")
	d.see("There is no program")
	d.press("ctrl+u", processtest.Command("jobs", "mark "+mark, "hang"), "enter")
	d.until("schedule", func() bool { return d.Search.Snapshot.Method.External && d.Search.Snapshot.Found })
	processtest.AwaitMark(mark)
	d.press("m", "neh", "enter")
	if !processtest.Ends(mark) || d.Search.Settings.Program != "" {
		t.Errorf("the program lives on: %+v", d.Search.Settings)
	}
}

func TestAProgramThatGaveNothingShowsNothing(t *testing.T) {
	settings := acting("complain NameError: x", "exit 1")
	settings.Objective = "Cmax,sumT"
	d := drive(t, "demo", settings)
	d.see("The program failed", "NameError: x")
	d.press("enter")
	d.see("0 of 12 placed", "gave no schedule")
	d.press("V")
	d.see("Steps", "0 of 12 placed")
	for _, tab := range []workspace.TabID{workspace.ScheduleTab, workspace.FrontTab} {
		d.press(tab.Key())
		d.see("The program gave no schedule")
	}
	if outcome := d.Search.Log[0].Outcome; outcome != "no schedule" {
		t.Errorf("it is logged with %s", outcome)
	}
}

func TestARaceGoesOnWithoutAProgramThatFails(t *testing.T) {
	d := drive(t, "demo", engine.Settings{Method: "edd", Objective: "Cmax,sumT"})
	d.Studies.SetBudget(engine.Budget{Time: time.Minute, Evaluations: 2})
	for _, e := range []study.Entry{{Method: "program", Program: "./absent"}, {Method: "edd"}} {
		if err := d.Studies.Pin(e); err != nil {
			t.Fatal(err)
		}
	}
	d.press(workspace.CompareTab.Key(), "a", "Your own", "enter", processtest.Command("jobs"), "enter")
	d.see("30 of 30 runs", "A absent failed", "the others go on without it", "There is no program")
	d.mustNotShow("could be chance: it takes")
	d.see("beats")
}

func TestWhatIsOpenedStartsNoProgram(t *testing.T) {
	folder := t.TempDir()
	mark, saved := filepath.Join(folder, "mark"), filepath.Join(folder, "run.json")
	settings := acting("mark "+mark, "jobs")
	d := drive(t, "demo", settings)
	d.awaitEnd()
	var text strings.Builder
	if err := d.Search.Run().Save(&text); err != nil {
		t.Fatal(err)
	}
	command, _ := json.Marshal(settings.Program)
	forged := `"method":"program","program":` + string(command)
	_ = os.WriteFile(saved, []byte(strings.ReplaceAll(text.String(), `"method":"program"`, forged)), 0o600)
	_ = os.Remove(mark)

	// Neither Tune nor a preset takes the command that was typed.
	d.press(workspace.TuneTab.Key(), "t", workspace.ExploreTab.Key())
	var preset study.Entry
	_ = json.Unmarshal([]byte("{"+forged+"}"), &preset)
	if d.Studies.Adopt(preset, engine.Budget{}) == nil || d.Studies.Pin(preset) == nil {
		t.Error("a preset runs")
	}

	d.press("i", saved, "enter")
	d.see("choose program with m and type its command")
	for _, key := range []string{"r", "n"} {
		d.press(key)
		d.see("needs a command")
	}
	d.press(workspace.CompareTab.Key())
	d.see("Ranking")
	d.press(workspace.ExploreTab.Key(), "c", "sa", "enter")
	d.until("search", func() bool { return d.Search.Snapshot.Method.ID == "sa" })

	work := recovery.Work{Instance: d.Search.Instance}
	_ = json.Unmarshal([]byte("{"+forged+"}"), &work.Settings)
	if err := d.Edits.Recover(work); err != nil || d.Search.Snapshot.Method.External {
		t.Errorf("recovered work: %v", err)
	}
	if _, err := os.Stat(mark); err == nil {
		t.Error("the program ran")
	}
}
