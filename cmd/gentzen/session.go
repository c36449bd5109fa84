package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/charmbracelet/x/term"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/input"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/stream"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A session is one run of the program: its streams, the flags that commands share, and its status so far.
type session struct {
	ctx    context.Context
	stdin  io.Reader
	stdout *stream.Output
	stderr io.Writer

	logic sequent.Logic
	// hasLogic says that the logic was given. calculus is nil unless one was.
	hasLogic bool
	calculus *calculus.Calculus
	dialect  syntax.Dialect
	goal     string // for a program
	limits   limit.Limits
	format   string
	status   status
	// complaint is the last error that was shown.
	complaint error
	// sheetNeeds are the files of the calculi that a sheet names.
	sheetNeeds []string
}

func (s *session) printf(format string, args ...any) { fmt.Fprintf(s.stdout, format, args...) }

func printJSON[T any](s *session, value T) {
	encoder := json.NewEncoder(s.stdout)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil && s.stdout.Err() == nil { // the output keeps its own error
		s.complain(fmt.Errorf("the result cannot be written as JSON: %w", err))
		s.status = unknown
	}
}

var formatJSON = regexp.MustCompile(`(?im)^--format[=\n]json$`)

// ensureJSON gives a script that asked for JSON a document to read, where a failure left it none.
// It looks at the arguments too, since a flag such as --calculus may fail before --format is read.
func (s *session) ensureJSON(args []string, result status) {
	isAsked := s.wantsJSON() || formatJSON.MatchString(strings.Join(args, "\n"))
	if !isAsked || s.complaint == nil || s.stdout.IsUsed() {
		return
	}
	failure := jsonform.Outcome{Verdict: "error", Reason: syntax.Printable(s.complaint.Error())}
	if result == unknown {
		failure.Verdict, failure.Reason = prover.Unknown, strings.TrimPrefix(failure.Reason, "unknown: ")
	}
	printJSON(s, failure)
}

func (s *session) wantsJSON() bool { return s.format == "json" }

func (s *session) notation() syntax.Notation {
	if s.format == "ascii" || s.wantsJSON() {
		return syntax.ASCII
	}
	return syntax.Unicode
}

const excerptWidth = 76

func indented(text string) string { return "  " + strings.ReplaceAll(text, "\n", "\n  ") }

func (s *session) note(format string, args ...any) {
	fmt.Fprintf(s.stderr, "note: %s\n", syntax.Printable(fmt.Sprintf(format, args...)))
}

func (s *session) complain(err error) {
	s.complaint = err
	fmt.Fprint(s.stderr, "gentzen: ")
	for line := range strings.Lines(strings.TrimSpace(err.Error())) {
		fmt.Fprintln(s.stderr, syntax.Printable(strings.TrimSuffix(line, "\n")))
	}
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		fmt.Fprintln(s.stderr, indented(located.Excerpt(excerptWidth)))
	}
}

func (s *session) showNotes(notes []syntax.Note) {
	for _, note := range notes {
		s.note("line %d, column %d: %s", note.At.Line, note.At.Column, note.Message)
		fmt.Fprintln(s.stderr, indented(note.At.Excerpt(excerptWidth)))
	}
}

// watchdog shows the progress of long work only on a terminal.
func (s *session) watchdog() watchdog.Watchdog {
	w := watchdog.Watchdog{Limits: s.limits}
	if isTerminal(s.stderr) {
		w.Progress = s.stderr
	}
	return w
}

// limited starts the clock for one input.
func (s *session) limited() (context.Context, context.CancelFunc) {
	watchdog.TuneCollector(s.limits)
	return s.limits.Apply(s.ctx)
}

func (s *session) reader() input.Reader {
	return input.Reader{
		Logic: s.logic, HasLogic: s.hasLogic, Calculus: s.calculus, Dialect: s.dialect, Goal: s.goal, Note: s.note,
	}
}

// load reads a problem under the limits, and shows the notes on how it was read.
func (s *session) load(ctx context.Context, src source.Source) (source.Problem, error) {
	defer watchdog.CollectSooner(src.Text)()
	problem, err := s.watchdog().Try(ctx, func() (source.Problem, error) { return s.reader().Read(ctx, src) })
	s.showNotes(problem.Notes)
	return problem, err
}

// withSource reads an input and hands it to work, all under the limits.
func (s *session) withSource(word string, work func(context.Context, source.Source) error) error {
	src, err := source.Read(word, s.stdin)
	if err != nil {
		return err
	}
	ctx, stop := s.limited()
	defer stop()
	err = work(ctx, src)
	if watchdog.IsStopped(err) || err != nil && errors.Is(err, context.Cause(ctx)) {
		s.complain(fmt.Errorf("unknown: %w", err))
		s.status, err = unknown, nil
	}
	return err
}

func (s *session) withProblem(word string, work func(context.Context, source.Problem) error) error {
	return s.withSource(word, func(ctx context.Context, src source.Source) error {
		problem, err := s.load(ctx, src)
		if err != nil {
			return err
		}
		return work(ctx, problem)
	})
}

func isTerminal(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}
