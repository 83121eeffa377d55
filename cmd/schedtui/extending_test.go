package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// blocks gives the fenced blocks of a language in a page.
func blocks(path, language string) (all []string) {
	page := strings.ReplaceAll(string(must(os.ReadFile(path))), "\r\n", "\n")
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
		all = append(all, match[1])
	}
	return all
}

// TestTheExtendingPage builds the page's program in a module of its own, against a copy of ours with the page's method and criterion.
func TestTheExtendingPage(t *testing.T) {
	const page = "../../docs/extending.md"
	root, folder := must(filepath.Abs("../..")), t.TempDir()
	write := func(name, text string) string {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	program, method := blocks(page, "go")[0], blocks(page, "go")[1]
	replaced := map[string]string{filepath.Join(root, "engine/internal/methods/local/threshold.go"): write("threshold.txt", method)}
	for i, diff := range blocks(page, "diff") {
		lines := strings.Split(strings.TrimSpace(diff), "\n")
		path := filepath.Join(root, strings.TrimPrefix(lines[0], "--- "))
		added := strings.ReplaceAll(strings.Join(lines[2:], "\n")[1:], "\n+", "\n")
		replaced[path] = write(fmt.Sprint(i, ".txt"), strings.Replace(string(must(os.ReadFile(path))), lines[1][1:], added, 1))
	}
	overlay := write("overlay.json", string(must(json.Marshal(map[string]map[string]string{"Replace": replaced}))))

	// Our own requirements stand in for go mod tidy, which would need the network.
	write("go.sum", string(must(os.ReadFile("../../go.sum"))))
	write("go.mod", strings.Replace(string(must(os.ReadFile("../../go.mod"))), "github.com/schedtui/schedtui", "example", 1))
	run := func(arguments ...string) string {
		cmd := exec.Command("go", arguments...)
		cmd.Dir, cmd.Env = folder, append(os.Environ(), "GOWORK=off")
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("go %v: %v\n%s", arguments, err, out)
		}
		return string(out)
	}
	edit, _, _ := strings.Cut(blocks(page, "sh")[1], "../schedtui\n")
	words := strings.Fields(edit)
	words[len(words)-1] += root
	run(words[1:]...)

	write("main.go", program)
	if out := run("run", "."); !strings.HasSuffix(out, "1278 optimal\n") {
		t.Errorf("the program prints:\n%s", out)
	}
	const small = "motair:jobs=7"
	write("main.go", strings.NewReplacer(`"ta001"`, `"`+small+`"`, `Objective: "Cmax"`, `Objective: "sumD", Method: "threshold"`).Replace(program))
	proof := must(exec.Command("schedtui", "solve", small, "--objective", "sumE+sumT", "--method", "cem").Output())
	optimum := regexp.MustCompile(`sumE\+sumT +(\d+)`).FindSubmatch(proof)[1]
	if out := run("run", "-overlay", overlay, "."); !regexp.MustCompile(`(?m)^` + string(optimum) + ` \w+$`).MatchString(out) {
		t.Errorf("the optimum is %s, but the new method and criterion give:\n%s", optimum, out)
	}
}
