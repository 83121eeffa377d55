package ui

import (
	"os"
	"testing"
)

func TestTheTerminalsAnswerIsNotTakenForKeys(t *testing.T) {
	keyboard, terminal, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = keyboard.Close(), terminal.Close() }()
	var keys string
	light := false
	filter := &answerFilter{File: keyboard, answered: func(answer bool) { light = answer }}
	for _, chunk := range []string{"a\x1b]11;rgb:ffff/ff", "ff/ffff\x1b", "\\b", "\x1b"} {
		_, _ = terminal.WriteString(chunk)
		buffer := make([]byte, 256)
		n, _ := filter.Read(buffer)
		keys += string(buffer[:n])
	}
	if keys != "ab\x1b" || !light {
		t.Errorf("keys %q, light %v", keys, light)
	}
}
