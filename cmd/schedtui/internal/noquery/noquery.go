// Package noquery keeps bubbletea's init from asking the terminal for its background colour,
// which stalls every command for five seconds on a terminal that never answers.
//
// The question is skipped when TERM begins with "dumb", so this package disguises TERM until
// main calls Restore. It must import nothing but os. Go initialises ready packages in the order
// of their paths, so this one then runs before os/exec, which bubbletea waits for. A package
// that imported lipgloss to set the background could run after bubbletea.
package noquery

import "os"

var term, hadTerm = os.LookupEnv("TERM")

// The real name stays as a suffix, because colour support is read from words such as "256color".
func init() { _ = os.Setenv("TERM", "dumb-"+term) }

// Restore puts TERM back as it was.
func Restore() {
	if hadTerm {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
