//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/schedtui/schedtui/internal/process/processtest"
)

// inFolder runs schedtui with its presets in the folder too.
func inFolder(folder string, args ...string) (output string, status int) {
	cmd := exec.Command("schedtui", args...)
	cmd.Dir = folder
	cmd.Env = append(os.Environ(), "HOME="+folder, "XDG_CONFIG_HOME="+folder)
	out, _ := cmd.CombinedOutput()
	return string(out), cmd.ProcessState.ExitCode()
}

func wantOutput(t *testing.T, folder string, args []string, status int, texts ...string) string {
	t.Helper()
	output, got := inFolder(folder, args...)
	for _, text := range texts {
		if got != status || !strings.Contains(output, text) {
			t.Errorf("%q ends with %d, and not with %d and %q:\n%s", args, got, status, text, output)
		}
	}
	return output
}

func TestSolveWithAProgram(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	solve := func(acts ...string) []string {
		return []string{"solve", "ta001", "--program", processtest.Command(acts...), "--out", "run.json"}
	}
	output := wantOutput(t, folder, solve("complain boom", "exit 1"), statusFailed, "before it gave a schedule", "boom")
	if _, err := os.Stat(filepath.Join(folder, "run.json")); err == nil || strings.Contains(output, "Cmax") {
		t.Errorf("a stand-in is shown or saved:\n%s", output)
	}
	wantOutput(t, folder, solve("jobs", "print oops"), statusFailed, "1448", "line 3: oops")
	wantOutput(t, folder, solve("jobs"), 0, "1448")
	wantOutput(t, folder, []string{"solve", "ta001", "--method", "program"}, statusBadInput, "--program")
	wantOutput(t, folder, append(solve("jobs"), "--method", "sa"), statusBadInput, "leave out one")
	wantOutput(t, folder, []string{"solve", "ta001", "--program", "./absent x"}, statusBadInput, "no program")
}

func TestABenchOfProgramsOutlivesOneThatFails(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	line := filepath.Join(folder, "line")
	bench := []string{
		"bench", "ali:jobs=3", "--methods", "sa,program", "--objective", "sumC,sumT", "--seeds", "2",
		"--evaluations", "50", "--out", "runs.jsonl",
		"--program", processtest.Command("jobs"), "--program", processtest.Command("show " + line),
	}
	report := []string{"report", "runs.jsonl"}
	wantOutput(t, folder, bench, 0, "6 new, 2 failed", "gave no schedule", "give --time")
	wantOutput(t, folder, report, 0, "as all its runs failed", "Over 2 trials", "-as-program jobs")

	_ = os.WriteFile(line, []byte(`{"sequence": [3, 2, 1]}`), 0o600)
	wantOutput(t, folder, bench, 0, "2 new, 0 failed")
	if output := wantOutput(t, folder, report, 0, "Over 2 trials"); strings.Contains(output, "failed") {
		t.Error(output)
	}
	// Another command is another entry, even under the same name.
	bench[len(bench)-1] = processtest.Command("show " + filepath.Join(folder, "other", "line"))
	wantOutput(t, folder, bench, 0, "2 new, 2 failed")
}

func TestNoFileStartsAProgram(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	mark := filepath.Join(folder, "mark")
	command := processtest.Command("mark "+mark, "jobs")
	wantOutput(t, folder, []string{"solve", "demo", "--program", command, "--out", "run.json"}, 0, "program")
	bench := []string{"bench", "demo", "--out", "runs.jsonl", "--methods", "program"}
	wantOutput(t, folder, append(bench, "--program", command), 0, "1 new")
	tune := []string{"tune", "demo", "--time", "50ms", "--out", "tuning.json"}
	wantOutput(t, folder, tune, 0, "sa")
	if err := os.Remove(mark); err != nil {
		t.Fatal(err)
	}

	quoted := must(json.Marshal(command))
	forged := fmt.Sprintf(`"method":"program","program":%[1]s,"Program":%[1]s,"command":%[1]s`, quoted)
	forge := strings.NewReplacer(`"method":"program"`, forged, `"method":"sa"`, forged)
	for _, name := range []string{"run.json", "runs.jsonl", "tuning.json"} {
		path := filepath.Join(folder, name)
		text := string(must(os.ReadFile(path)))
		if forge.Replace(text) == text {
			t.Errorf("%s names no method", name)
		}
		_ = os.WriteFile(path, []byte(forge.Replace(text)), 0o600)
	}
	for _, config := range []string{"schedtui", "Library/Application Support/schedtui"} {
		_ = os.MkdirAll(filepath.Join(folder, config), 0o700)
		presets := `{"format":1,"presets":[{"name":"mine",` + forged + `}]}`
		_ = os.WriteFile(filepath.Join(folder, config, "presets.json"), []byte(presets), 0o600)
	}

	wantOutput(t, folder, []string{"solve", "run.json", "--continue", "--evaluations", "9"}, 0, "going on")
	wantOutput(t, folder, []string{"solve", "run.json", "--method", "program"}, statusBadInput, "needs a command")
	wantOutput(t, folder, []string{"report", "runs.jsonl"}, 0, "Over 1 trial")
	wantOutput(t, folder, append(bench, "--seeds", "2"), statusBadInput, "needs a command")
	wantOutput(t, folder, []string{"solve", "demo", "--preset", "mine"}, statusBadInput, "needs a command")
	wantOutput(t, folder, []string{"bench", "demo", "--preset", "mine", "--out", "x"}, statusBadInput, "a command")
	wantOutput(t, folder, []string{"tune", "demo", "--preset", "mine"}, statusBadInput, "no parameters")
	inFolder(folder, tune...)
	if _, err := os.Stat(mark); err == nil {
		t.Error("the program ran")
	}
}

func TestAProgramEndsWithSchedtui(t *testing.T) {
	t.Parallel()
	for _, command := range []string{"solve demo", "bench demo --out runs.jsonl", "demo"} {
		for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
			folder := t.TempDir()
			own, child := filepath.Join(folder, "own"), filepath.Join(folder, "child")
			program := processtest.Command("child "+child, "mark "+own, "jobs", "hang")
			cmd := exec.Command("schedtui", append(strings.Fields(command), "--time", "1m", "--program", program)...)
			cmd.Dir = folder
			term := startInTerminal(t, cmd, "HOME="+folder)
			if command == "demo" {
				term.waitFor("Explore")
			}
			processtest.AwaitMark(own)
			_ = cmd.Process.Signal(signal)
			for term.read() {
			}
			_ = cmd.Wait()
			if !processtest.Ends(own) || !processtest.Ends(child) {
				t.Errorf("%s: a process outlives %v", command, signal)
			}
		}
	}
}
