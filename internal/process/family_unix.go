//go:build unix

package process

import (
	"os"
	"syscall"
)

// A family is a program and its children: the session and the process group that it leads.
type family struct{ leader int }

func familyOf(p *os.Process) family { return family{leader: p.Pid} }

func (f family) kill() {
	_ = syscall.Kill(-f.leader, syscall.SIGSTOP) // so that it starts no more while the others are looked for
	for _, pid := range f.strays() {
		_ = syscall.Kill(pid, syscall.SIGKILL)
	}
	_ = syscall.Kill(-f.leader, syscall.SIGKILL)
}
