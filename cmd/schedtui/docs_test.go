//go:build unix

package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// elsewhere names the commands of the docs that are run by something else.
var elsewhere = map[string]string{
	"go mod ":                     "TestTheExtendingPage",
	"go generate ":                ".ci/run",
	"go test ":                    ".ci/run",
	".ci/":                        ".ci/run",
	"go install ":                 ".ci/run",
	"go run ./internal/benchmark": ".ci/run",
	"docs/pictures/make":          "hand, as it needs an X server",
	"sudo apt ":                   "hand, as it needs root; .ci/run unpacks the package and runs it",
}

// shortened cuts a command's budgets, so that it ends at once.
func shortened(command string) string {
	if strings.Contains(command, "--program") { // it needs its time to start, and so makes only its first step
		return command + " --time 1m --iterations 1"
	}
	for pattern, short := range map[string]string{
		`--time \S+`:                               "--time 30ms",
		`--time-per-operation \S+`:                 "--time-per-operation 10us",
		`--evaluations \S+`:                        "--evaluations 300",
		`--seeds \d+`:                              "--seeds 1",
		`\.\.ta120`:                                "..ta009",
		`(reproduce motair)( --full)?`:             "$1 --max-jobs 5",
		`(reproduce khurshid)( --(full|runs).*)?$`: "$1 --max-jobs 20",
	} {
		command = regexp.MustCompile(pattern).ReplaceAllString(command, short)
	}
	if !strings.Contains(command, "--time") {
		command = regexp.MustCompile(`schedtui (solve|tune)`).ReplaceAllString(command, "$0 --time 30ms")
	}
	return strings.Replace(command, "go run ./cmd/schedtui", "schedtui", 1)
}

// workbench makes a folder with the files that the examples name, and stand-ins for the cluster's tools where
// they are absent.
func workbench(t *testing.T) (folder string, environment []string) {
	folder = t.TempDir()
	files := map[string]string{
		"orders.csv": "job,p,d\n1,4,9\n2,2,5\n3,6,8\n",
		"names.csv":  "job,p\nHub,4\n\"Cam, left\",2\nGear,6\n",
		"jobs/a.csv": "job,M1,M2\nA,4,9\nB,2,5\n",
		"tai20_5.txt": strings.Repeat(string(must(exec.Command("schedtui", "show", "ta001", "--format",
			"taillard").Output())), 3),
		"week3.lesson":   blocks("../../docs/teaching.md", "text")[0],
		"paintshop.xlsx": string(must(os.ReadFile("../../docs/examples/paintshop.xlsx"))),
		"anneal.py":      string(must(os.ReadFile("../../docs/examples/anneal.py"))),
		"bench.sbatch":   string(must(os.ReadFile("../../docs/bench.sbatch"))),
		"bin/sbatch": "#!/bin/sh\ntasks=${1#*=}; shift\nfor k in $(seq ${tasks%-*} ${tasks#*-}); " +
			"do SLURM_ARRAY_TASK_ID=$k bash \"$@\" || exit; done\n",
		"bin/parallel": "#!/bin/sh\nall=\"$*\"\nfor k in ${all#*:::}; " +
			"do $(echo \"${all%:::*}\" | sed \"s/{}/$k/g\") || exit; done\n",
	}
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil || os.WriteFile(path, []byte(text), 0o700) != nil {
			t.Fatal("cannot write", path)
		}
	}
	return folder, []string{"HOME=" + folder, "PATH=" + filepath.Join(folder, "bin") + ":" + os.Getenv("PATH")}
}

// tryCommands runs lines of shell in order, in one folder. The explorer gets a terminal, and is quit.
func tryCommands(t *testing.T, lines []string) {
	folder, environment := workbench(t)
	commands := []string{"completion", "--version"}
	for _, cmd := range rootCommand().Commands() {
		commands = append(commands, cmd.Name())
	}
	for _, line := range lines {
		line, _, _ = strings.Cut(strings.TrimSpace(line), " #")
		line = shortened(strings.TrimSpace(line))
		_, noPython := exec.LookPath("python3")
		skipped := line == "" || noPython != nil && strings.Contains(line, "python3")
		for prefix := range elsewhere {
			skipped = skipped || strings.HasPrefix(line, prefix)
		}
		cmd, words := exec.Command("sh", "-ec", line), append(strings.Fields(line), "", "")
		cmd.Dir, cmd.Env = folder, environment
		switch {
		case skipped:
		case words[0] == "schedtui" && !slices.Contains(commands, words[1]):
			term := startInTerminal(t, cmd)
			term.waitFor("Explore")
			term.press("\x03")
			term.waitForSuccess()
		default:
			if out, err := cmd.CombinedOutput(); err != nil {
				t.Errorf("%s: %v\n%s", line, err, out)
			}
		}
	}
}

func pages() []string {
	return append(must(filepath.Glob("../../docs/*.md")), "../../README.md", "../../CONTRIBUTING.md")
}

func TestEveryCommandOfTheDocsWorks(t *testing.T) {
	for _, page := range pages() {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			tryCommands(t, strings.Split(strings.Join(blocks(page, "sh"), ""), "\n"))
		})
	}
}

func TestEveryExampleOfTheHelpWorks(t *testing.T) {
	t.Parallel()
	root := rootCommand()
	lines := strings.Split(root.Example, "\n")
	for _, cmd := range root.Commands() {
		if cmd.Example == "" {
			t.Errorf("%s has no example", cmd.Name())
		}
		lines = append(lines, strings.Split(cmd.Example, "\n")...)
	}
	tryCommands(t, lines)
}

func TestEveryLinkOfTheDocsLeadsSomewhere(t *testing.T) {
	for _, page := range pages() {
		links := regexp.MustCompile(`\]\(([^)#]*)#?([^)]*)\)`)
		for _, link := range links.FindAllStringSubmatch(string(must(os.ReadFile(page))), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			text, err := os.ReadFile(target)
			asAnchors := strings.ReplaceAll(strings.ToLower(string(text)), " ", "-")
			if err != nil || link[2] != "" && !strings.Contains(asAnchors, "#-"+link[2]) {
				t.Errorf("%s: %s leads nowhere", page, link[0])
			}
		}
	}
}

func TestTheRecordsOfTheBundledInstancesAreTrue(t *testing.T) {
	t.Parallel()
	const instance, objective, bestKnown, ours, sequence = 0, 1, 2, 3, 4 // columns
	records := must(os.ReadFile("../../docs/records.csv"))
	for _, row := range must(csv.NewReader(bytes.NewReader(records)).ReadAll())[1:] {
		if !strings.HasPrefix(row[instance], "ta") {
			continue
		}
		arguments := append([]string{"eval"}, strings.Fields(row[instance])...) // it may have a flag
		arguments = append(arguments, "--sequence", strings.ReplaceAll(row[sequence], " ", ","))
		out := must(exec.Command("schedtui", arguments...).Output())
		if !regexp.MustCompile(row[objective]+` +`+row[ours]+`\b`).Match(out) ||
			must(strconv.Atoi(row[ours])) >= must(strconv.Atoi(row[bestKnown])) {
			t.Errorf("%s does not have %s %s, below %s", row[instance], row[objective], row[ours], row[bestKnown])
		}
	}
}
