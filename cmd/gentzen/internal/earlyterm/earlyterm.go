// Package earlyterm keeps Bubble Tea's init from asking the terminal for its
// background, which takes five seconds on one that does not answer.
//
// It imports only syscall, so its own init runs before Bubble Tea's.
package earlyterm

import "syscall"

var term, wasSet = syscall.Getenv("TERM")

func init() { _ = syscall.Setenv("TERM", "dumb") }

// Restore gives TERM its value back. main calls it first.
func Restore() {
	if wasSet {
		_ = syscall.Setenv("TERM", term)
	} else {
		_ = syscall.Unsetenv("TERM")
	}
}
