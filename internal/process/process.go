// Package process runs someone else's program: with no shell and no terminal, in bounded memory, and so that it and
// its children can be ended.
package process

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"sync"
	"time"
)

// Options say what a program is given, and what it may take.
type Options struct {
	Input       []byte        // all of its standard input
	Lifetime    time.Duration // after which it is killed
	LongestLine int           // in bytes
}

// A Process is a running program. Stop must be called, also after it has ended.
type Process struct {
	// Lines has what it prints, and is closed once it has ended.
	Lines <-chan Line

	began   time.Time
	kill    context.CancelFunc
	gone    context.Context // is done once it and its children have ended
	working sync.WaitGroup
	ending  Ending
}

// An Ending is how a program ended.
type Ending struct {
	After    time.Duration // from its start
	Killed   bool          // by Stop, or for its Lifetime
	Failure  error         // its exit status or signal, unless it succeeded or was Killed
	Stderr   string        // the end of its standard error
	HeldBack bool          // it had to wait, as too many of its lines did
}

// all holds the programs that have yet to be stopped.
var all struct {
	sync.Mutex
	lives map[*Process]bool
	over  bool
}

// EndAll returns when every program has ended, and lets no more start. It is for just before an exit, which would not
// wait for the runs that were cancelled.
func EndAll() {
	all.Lock()
	all.over = true
	lives := all.lives
	all.lives = nil
	all.Unlock()
	for p := range lives {
		p.kill()
		<-p.gone.Done()
	}
}

// Find says why there is no program to start for a command's first word, if there is none.
func Find(name string) error {
	_, err := exec.LookPath(name)
	switch _, missing := os.Stat(name); {
	case err == nil:
		return nil
	case missing == nil:
		return fmt.Errorf("cannot start the program %.80q by itself: "+
			"put its interpreter first, as in python3 mine.py, or make it executable and write ./mine", name)
	}
	return fmt.Errorf("there is no program %.80q: check its spelling, or give its path", name)
}

// Start runs the program that the first word names.
func Start(words []string, options Options) (*Process, error) {
	all.Lock()
	defer all.Unlock()
	if all.over {
		return nil, errors.New("schedtui is ending")
	}
	life, kill := context.WithTimeout(context.Background(), options.Lifetime)
	p := &Process{began: time.Now(), kill: kill}
	started := make(chan error)
	p.working.Go(func() {
		runtime.LockOSThread() // Linux ends the program with the thread that started it
		defer runtime.UnlockOSThread()
		p.live(life, words, options, started)
	})
	if err := <-started; err != nil {
		kill()
		return nil, err
	}
	if all.lives == nil {
		all.lives = map[*Process]bool{}
	}
	all.lives[p] = true
	return p, nil
}

// live starts the program, says whether it could, and stays until it has ended.
func (p *Process) live(life context.Context, words []string, options Options, started chan<- error) {
	// Only a child that has escaped can hold a pipe open once the program has ended. This long reads what was in it.
	const lastWords = 500 * time.Millisecond
	gone, markGone := context.WithCancel(context.Background())
	defer markGone()
	p.gone = gone

	c, err := startChild(words)
	if err != nil {
		started <- err
		return
	}
	var copying sync.WaitGroup
	var stderr tail
	stdout := newBacklog()
	lines := make(chan Line)
	p.Lines = lines
	copying.Go(func() {
		_, _ = c.stdin.Write(options.Input) // it need not read it
		_ = c.stdin.Close()
	})
	copying.Go(func() { _, _ = io.Copy(&stderr, c.stderr) })
	copying.Go(func() { p.ending.HeldBack = stdout.fill(gone, c.stdout, p.began) })
	p.working.Go(func() { stdout.split(gone, lines, options.LongestLine) })
	started <- nil

	p.ending.Killed, p.ending.Failure = c.wait(life)
	p.ending.After = time.Since(p.began)
	markGone()
	impatience := time.AfterFunc(lastWords, c.closePipes)
	copying.Wait()
	impatience.Stop()
	c.closePipes()
	p.ending.Stderr = string(stderr)
}

// Stop gives the program a while to end by itself, then kills it and its children, and drops the lines that are left.
// It may be called again.
func (p *Process) Stop(patience time.Duration) Ending {
	select {
	case <-p.gone.Done():
	case <-time.After(patience):
	}
	p.kill()
	for range p.Lines {
	}
	p.working.Wait()
	all.Lock()
	defer all.Unlock()
	delete(all.lives, p)
	return p.ending
}
