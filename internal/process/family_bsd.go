//go:build unix && !linux

package process

import "syscall"

func withoutTerminal() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }

// strays finds none: only the process group is known.
func (family) strays() []int { return nil }
