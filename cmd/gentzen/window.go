package main

import (
	"context"
	"io"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/desktop"
)

// runInWindow is run, for a window that closes when the program ends.
func runInWindow(
	ctx context.Context, window desktop.Window, args []string, stdin io.Reader, stdout, stderr io.Writer,
) status {
	if namesCommand(args) { // a script may have started it, with nobody there to press a key
		return run(ctx, args, stdin, stdout, stderr)
	}
	err := window.EnterWorkFolder(args)
	if err != nil {
		s := &session{stderr: stderr}
		s.note("found no folder to save in, so give a whole path when you save: %v", err)
		window.Hold(stdin, stderr, "go on")
	}
	result := run(ctx, args, stdin, stdout, stderr)
	if result != found {
		window.Hold(stdin, stderr, "close this window")
	}
	return result
}

func namesCommand(args []string) bool {
	command, _, _ := new(session).rootCommand().Find(args) // run reports what is wrong with args
	return command.HasParent()
}
