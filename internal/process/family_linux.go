package process

import (
	"bytes"
	"fmt"
	"os"
	"strconv"
	"syscall"
)

// withoutTerminal also ends the program if we are killed outright.
func withoutTerminal() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setsid: true, Pdeathsig: syscall.SIGKILL}
}

// strays lists the processes of the session and their descendants, as a child may have left the process group.
func (f family) strays() (pids []int) {
	children := map[int][]int{} // of those outside the session
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		parent, session, known := kinOf(pid)
		switch {
		case !known:
		case session == f.leader:
			pids = append(pids, pid)
		default:
			children[parent] = append(children[parent], pid)
		}
	}
	for i := 0; i < len(pids); i++ {
		pids = append(pids, children[pids[i]]...)
	}
	return pids
}

func kinOf(pid int) (parent, session int, known bool) {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	afterName := stat[bytes.LastIndexByte(stat, ')')+1:]
	var state string
	var group int
	_, err := fmt.Sscan(string(afterName), &state, &parent, &group, &session)
	return parent, session, err == nil
}
