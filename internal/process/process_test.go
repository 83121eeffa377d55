package process

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/schedtui/schedtui/internal/process/processtest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestSplit(t *testing.T) {
	for command, want := range map[string][]string{
		`  python3   mine.py `:                 {"python3", "mine.py"},
		`"C:\Program Files\py.exe" .\a\new.py`: {`C:\Program Files\py.exe`, `.\a\new.py`},
		`\\server\share\a.exe 'C:\my dir\'`:    {`\\server\share\a.exe`, `C:\my dir\`},
		`sh -c "echo \"it's\"" '' a"b c"d`:     {"sh", "-c", `echo "it's"`, "", "ab cd"},
		"a $HOME *.py > b; `c` | d # e":        {"a", "$HOME", "*.py", ">", "b;", "`c`", "|", "d", "#", "e"},
		`python3 'mine.py`:                     nil,
		` `:                                    nil,
		`'' a`:                                 nil,
	} {
		if got, err := Split(command); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%s: %q, %v", command, got, err)
		}
	}
}

func TestName(t *testing.T) {
	for command, want := range map[string]string{
		"python3 docs/examples/anneal.py": "anneal.py",
		"java -jar build/ana.jar --fast":  "ana.jar --fast",
		"./build/tabu settings.txt":       "tabu settings.txt",
		`py "C:\My work\ben.py" --t=1/2`:  "ben.py --t=1/2",
		"solver --cooling 0.99":           "solver --cooling 0.99",
		"":                                "",
	} {
		if got := Name(command); got != want {
			t.Errorf("%s is named %q", command, got)
		}
	}
}

func start(t *testing.T, options Options, acts ...string) *Process {
	t.Helper()
	if options.Lifetime == 0 {
		options.Lifetime = time.Minute
	}
	options.LongestLine = 1 << 20
	words, _ := Split(processtest.Command(acts...))
	p, err := Start(words, options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.Stop(0) })
	return p
}

func TestLinesWaitForTheirReaderAndUnreadInputHoldsNothingUp(t *testing.T) {
	p := start(t, Options{Input: bytes.Repeat([]byte("x"), 4<<20)}, "print a", "print ", "write b", "exit 3")
	<-p.gone.Done()
	first, last := <-p.Lines, <-p.Lines
	if string(first.Text) != "a" || first.Open || string(last.Text) != "b" || last.Number != 3 || !last.Open {
		t.Errorf("%+v, %+v", first, last)
	}
	if ending := p.Stop(0); ending.Killed || ending.Failure == nil {
		t.Errorf("%+v", ending)
	}
}

func TestFloodsAreBounded(t *testing.T) {
	p := start(t, Options{Lifetime: time.Second}, "flood 123456789")
	<-p.gone.Done()
	kept := 0
	for line := range p.Lines {
		kept += len(line.Text) + 1
	}
	if kept > mostWaitingBytes+chunksInAPipe*largestChunk {
		t.Errorf("%d bytes waited", kept)
	}

	if line := <-start(t, Options{}, "ramble xyz").Lines; !line.TooLong || len(line.Text) > 2<<20 {
		t.Errorf("an endless line came to %d bytes", len(line.Text))
	}

	var end tail
	for range 100 {
		_, _ = end.Write(bytes.Repeat([]byte("x"), 30_000))
	}
	_, _ = end.Write([]byte("the end"))
	if cap(end) > 100_000 || !strings.HasSuffix(string(end), "xthe end") {
		t.Errorf("a tail takes %d bytes", cap(end))
	}
}

func TestChildrenEndWithTheProgram(t *testing.T) {
	for _, last := range []string{"hang", "exit 0"} {
		mark := filepath.Join(t.TempDir(), "child")
		p := start(t, Options{}, "child "+mark, "print ready", last)
		<-p.Lines
		if last != "hang" {
			<-p.Lines
		}
		if ending := p.Stop(0); ending.Killed != (last == "hang") || !processtest.Ends(mark) {
			t.Errorf("after %s: %+v", last, ending)
		}
	}
}
