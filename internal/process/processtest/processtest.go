// Package processtest lets a test's own binary be the program that it runs.
package processtest

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

const flag = "-as-program"

// Command gives one that does some acts in order, such as "print hello" and "exit 3".
func Command(acts ...string) string {
	self, _ := os.Executable()
	return "'" + strings.Join(append([]string{self, flag}, acts...), "' '") + "'"
}

func init() {
	if len(os.Args) < 2 || os.Args[1] != flag {
		return
	}
	for _, act := range os.Args[2:] {
		verb, text, _ := strings.Cut(act, " ")
		do(verb, text)
	}
	os.Exit(0)
}

func do(verb, text string) {
	switch verb {
	case "print":
		fmt.Println(text)
	case "write": // with no newline
		fmt.Print(text)
	case "show": // a file
		content, _ := os.ReadFile(text)
		fmt.Println(string(content))
	case "complain":
		fmt.Fprintln(os.Stderr, text)
	case "flood":
		flood(os.Stdout, text+"\n")
	case "ramble":
		flood(os.Stdout, text)
	case "rant":
		flood(os.Stderr, text)
	case "jobs": // it prints them as listed and then backwards, after its seconds if the text is "late"
		printJobs(text == "late")
	case "keep": // its input, in a file
		input, _ := io.ReadAll(os.Stdin)
		_ = os.WriteFile(text, input, 0o600)
	case "mark": // a file, with its process ID
		_ = os.WriteFile(text+".new", []byte(strconv.Itoa(os.Getpid())), 0o600)
		_ = os.Rename(text+".new", text)
	case "child": // that marks a file and hangs
		child := exec.Command(os.Args[0], flag, "mark "+text, "hang")
		child.Stdout = os.Stdout
		_ = child.Start()
		AwaitMark(text)
	case "close":
		_ = os.Stdout.Close()
	case "hang":
		time.Sleep(2 * time.Minute)
	case "exit":
		status, _ := strconv.Atoi(text)
		os.Exit(status)
	}
}

func flood(w io.Writer, text string) {
	for block := strings.Repeat(text, 1000); ; {
		if _, err := io.WriteString(w, block); err != nil {
			return
		}
	}
}

func printJobs(late bool) {
	var task struct {
		Seconds  float64
		Instance struct{ Jobs []struct{ Name string } }
	}
	_ = json.NewDecoder(os.Stdin).Decode(&task)
	if late {
		time.Sleep(time.Duration(task.Seconds * float64(time.Second)))
	}
	var names []string
	for _, job := range task.Instance.Jobs {
		names = append(names, job.Name)
	}
	for _, say := range []string{"as listed", "backwards"} {
		list, _ := json.Marshal(names)
		fmt.Printf(`{"sequence": %s, "say": %q}`+"\n", list, say)
		slices.Reverse(names)
	}
}

// AwaitMark gives the process ID in a marked file, or zero if none comes.
func AwaitMark(path string) (pid int) {
	eventually(func() bool {
		text, _ := os.ReadFile(path)
		pid, _ = strconv.Atoi(string(text))
		return pid != 0
	})
	return pid
}

// Ends reports whether the process that marked a file is gone, or soon is. Only Linux can tell that it is not.
func Ends(path string) bool {
	pid := AwaitMark(path)
	return pid != 0 && eventually(func() bool {
		stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
		return err != nil || strings.Contains(string(stat), ") Z ")
	})
}

func eventually(holds func() bool) bool {
	for deadline := time.Now().Add(45 * time.Second); time.Now().Before(deadline); time.Sleep(2 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}
