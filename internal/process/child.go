package process

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
)

// A child is a started program, with our ends of its pipes.
type child struct {
	cmd            *exec.Cmd
	family         family
	stdin          io.WriteCloser
	stdout, stderr *os.File
}

// startChild makes its own pipes for the output, as those of exec are closed at the exit, whether read or not.
func startChild(words []string) (*child, error) {
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Env = append(os.Environ(), "PYTHONUNBUFFERED=1", "PYTHONIOENCODING=utf-8")
	cmd.SysProcAttr = withoutTerminal()
	stdout, itsStdout, stdoutErr := os.Pipe()
	stderr, itsStderr, stderrErr := os.Pipe()
	defer func() { _, _ = itsStdout.Close(), itsStderr.Close() }()
	cmd.Stdout, cmd.Stderr = itsStdout, itsStderr
	stdin, stdinErr := cmd.StdinPipe()
	err := errors.Join(stdinErr, stdoutErr, stderrErr)
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		_, _ = stdout.Close(), stderr.Close()
		return nil, err
	}
	return &child{cmd: cmd, family: familyOf(cmd.Process), stdin: stdin, stdout: stdout, stderr: stderr}, nil
}

// wait returns when the program has ended, by itself or with its life. Its children end with it.
func (c *child) wait(life context.Context) (killed bool, failure error) {
	exited := make(chan struct{})
	go func() {
		failure = c.cmd.Wait()
		close(exited)
	}()
	select {
	case <-exited:
		c.family.kill()
		return false, failure
	case <-life.Done():
		c.family.kill()
		_ = c.cmd.Process.Kill()
		<-exited
		return true, nil
	}
}

func (c *child) closePipes() { _, _, _ = c.stdin.Close(), c.stdout.Close(), c.stderr.Close() }
