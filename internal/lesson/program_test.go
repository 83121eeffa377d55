package lesson

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/schedtui/schedtui/internal/process/processtest"
)

func TestNoLessonStartsAProgram(t *testing.T) {
	mark := filepath.Join(t.TempDir(), "mark")
	command := processtest.Command("mark "+mark, "jobs")
	const head = "format: 1\ntitle: Mine\ninstance: demo\nobjective: Cmax\ntask: Try.\n"
	if _, err := Parse(head + "method: sa\ntext: It gets {value of edd}.\n"); err != nil {
		t.Fatal(err)
	}
	for _, rest := range []string{
		"method: program\ntext: Watch.\n",
		"method: program\nprogram: " + command + "\ntext: Watch.\n",
		"method: program\nset: program=" + command + "\ntext: Watch.\n",
		"method: sa\ntext: It gets {value of program}.\n",
	} {
		if _, err := Parse(head + rest); err == nil {
			t.Errorf("it takes %q", rest)
		}
	}
	if _, err := os.Stat(mark); err == nil {
		t.Error("the program ran")
	}
}
