// Gentzen is a terminal proof explorer for the sequent calculi LK, LJ and FO⊃.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/desktop"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/earlyterm"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/stream"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// releaseVersion is set by the linker, in the binaries of a release.
var releaseVersion string

// A status is the exit status of the program.
type status int

const (
	found status = iota
	none
	badInput
	unknown
)

// worse returns the status that matters more to a script that ran several inputs.
func worse(a, b status) status {
	order := []status{found, none, unknown, badInput}
	return order[max(slices.Index(order, a), slices.Index(order, b))]
}

func main() {
	earlyterm.Restore()
	cobra.MousetrapHelpText = "" // or cobra would refuse a double click on Windows
	ctx, cancel := context.WithCancelCause(context.Background())
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	go func() {
		<-interrupts
		cancel(errors.New("it was interrupted"))
		signal.Stop(interrupts) // a second Ctrl-C ends the program at once
	}()
	window, hasWindow := desktop.OwnWindow()
	if hasWindow {
		os.Exit(int(runInWindow(ctx, window, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)))
	}
	os.Exit(int(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)))
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) (result status) {
	s := &session{ctx: ctx, stdin: stdin, stdout: &stream.Output{Writer: stdout}, stderr: stderr}
	defer func() {
		if cause := recover(); cause != nil {
			s.complain(fmt.Errorf("a bug stopped the program: %v", cause))
			result = unknown
		}
		s.ensureJSON(args, result)
	}()
	root := s.rootCommand()
	root.Version = cmp.Or(releaseVersion, root.Version)
	root.AddCommand(s.manPageCommand())
	root.SetArgs(protectSequents(args))
	root.SetOut(s.stdout)
	root.SetErr(stderr)
	if err := errors.Join(root.Execute(), s.stdout.Err()); err != nil {
		s.complain(err)
		return badInput
	}
	return s.status
}

var flagShape = regexp.MustCompile(`^(-[oh]?|--|--[a-z][a-z-]+(=.*)?)$`)

// protectSequents puts a space before a sequent that begins with a minus sign, so that it is not taken for a flag.
func protectSequents(args []string) []string {
	args = append([]string{}, args...)
	for i, arg := range args {
		if strings.HasPrefix(arg, "-") && !flagShape.MatchString(arg) {
			if _, _, err := syntax.Plain.Parse(arg, sequent.LK); err == nil && len(arg) <= 3 ||
				strings.ContainsAny(arg, " |&(>∧∨→⊢") {
				args[i] = " " + arg
			}
		}
	}
	return args
}
