// Schedtui makes machine scheduling visible: an explorer for the terminal, and a solver for scripts.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/schedtui/schedtui/cmd/schedtui/internal/noquery"
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/process"
)

const (
	statusFailed   = 1
	statusBadInput = 2
)

func main() {
	noquery.Restore()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "schedtui:", err)
		if _, mendable := errors.AsType[*engine.InputError](err); mendable {
			os.Exit(statusBadInput)
		}
		os.Exit(statusFailed)
	}
}

func run() (err error) {
	defer process.EndAll()
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error: %v", fault)
		}
	}()
	return rootCommand().Execute()
}

// badInput marks an error as one that the user can mend. It passes nil through.
func badInput(err error) error {
	if err == nil {
		return nil
	}
	return &engine.InputError{Err: err}
}

func badInputf(format string, args ...any) error { return badInput(fmt.Errorf(format, args...)) }

// interruptible ends with Ctrl-C, a request to terminate, or a hang-up that nohup has not set aside.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	if signal.Ignored(syscall.SIGHUP) {
		return signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	}
	return signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
}
