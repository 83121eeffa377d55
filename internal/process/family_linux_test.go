package process

import (
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/schedtui/schedtui/internal/process/processtest"
)

func TestChildrenThatLeaveTheProcessGroupEndToo(t *testing.T) {
	if _, err := exec.LookPath("setsid"); err != nil {
		t.Skip(err)
	}
	mark := filepath.Join(t.TempDir(), "child")
	script := "setsid " + processtest.Command("mark "+mark, "hang") + " & wait"
	p, err := Start([]string{"sh", "-c", script}, Options{Lifetime: time.Minute})
	if err != nil {
		t.Fatal(err)
	}
	processtest.AwaitMark(mark)
	p.Stop(0)
	if !processtest.Ends(mark) {
		t.Error("it lives on")
	}
}
