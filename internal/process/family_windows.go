package process

import (
	"os"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

func withoutTerminal() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW | windows.CREATE_NEW_PROCESS_GROUP}
}

// A family is a program and its children: a job object, whose processes end when it is closed, as also at our exit.
type family struct{ job windows.Handle }

// familyOf does what it can. If Windows refuses the job, the program itself is still killed.
func familyOf(p *os.Process) family {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return family{}
	}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	_, _ = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	_ = p.WithHandle(func(handle uintptr) { _ = windows.AssignProcessToJobObject(job, windows.Handle(handle)) })
	return family{job: job}
}

func (f family) kill() { _ = windows.CloseHandle(f.job) }
