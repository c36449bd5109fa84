package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime/debug"
	"strings"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/x/term"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A session is one run of the program: its streams, the flags that commands share, and its status so far.
type session struct {
	ctx    context.Context
	stdin  io.Reader
	stdout *output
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

// An output remembers its first error, so that a full disk is not taken for success.
type output struct {
	io.Writer
	err    atomic.Pointer[error]
	isUsed atomic.Bool
}

func (o *output) Write(data []byte) (int, error) {
	o.isUsed.Store(true)
	n, err := o.Writer.Write(data)
	if err != nil {
		o.err.CompareAndSwap(nil, new(fmt.Errorf("cannot write the output: %w", err)))
	}
	return n, err
}

func (o *output) failure() error {
	if err := o.err.Load(); err != nil {
		return *err
	}
	return nil
}

func (s *session) printf(format string, args ...any) { fmt.Fprintf(s.stdout, format, args...) }

func printJSON[T any](s *session, value T) {
	encoder := json.NewEncoder(s.stdout)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil && s.stdout.failure() == nil { // the output keeps its own error
		s.complain(fmt.Errorf("the result cannot be written as JSON: %w", err))
		s.status = unknown
	}
}

var formatJSON = regexp.MustCompile(`(?im)^--format[=\n]json$`)

// ensureJSON gives a script that asked for JSON a document to read, where a failure left it none.
// It looks at the arguments too, since a flag such as --calculus may fail before --format is read.
func (s *session) ensureJSON(args []string, result status) {
	isAsked := s.wantsJSON() || formatJSON.MatchString(strings.Join(args, "\n"))
	if !isAsked || s.complaint == nil || s.stdout.isUsed.Load() {
		return
	}
	failure := jsonVerdict{Verdict: "error", Reason: syntax.Printable(s.complaint.Error())}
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

// limited starts the clock for one input.
func (s *session) limited() (context.Context, context.CancelFunc) {
	// The collector may take its time until the heap nears the limit.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(int64(s.limits.Memory / 10 * 7))
	return s.limits.Apply(s.ctx)
}

// largeInput is the size in bytes from which the garbage of reading matters.
const largeInput = 256 << 10

// collectSooner makes the collector keep up while a large input is read, as its tokens far outweigh its formulas.
// After that the heap may double, where that of a small input may grow fivefold.
func collectSooner(src source.Source) (done func()) {
	if len(src.Text) < largeInput {
		return func() {}
	}
	debug.SetGCPercent(50)
	return func() { debug.SetGCPercent(100) }
}

// grace is how long work may go on after its context has ended.
const grace = 40 * time.Millisecond

// within runs work, and gives it up if it outlasts ctx. That keeps the limits even while a huge input is parsed.
func within[T any](s *session, ctx context.Context, work func() T) (result T, err error) {
	done, crashed := make(chan T, 1), make(chan error, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				crashed <- fmt.Errorf("a bug stopped the search: %v", cause)
			}
		}()
		done <- work()
	}()
	progress := s.newProgress()
	defer progress.clear()
	ended := ctx.Done()
	for overdue := (<-chan time.Time)(nil); ; {
		select {
		case result = <-done:
			return result, nil
		case err = <-crashed:
			return result, err
		case <-progress.ticks:
			progress.show()
		case <-ended:
			ended, overdue = nil, time.After(grace)
		case <-overdue:
			return result, context.Cause(ctx)
		}
	}
}

// stopped is the error for work that a limit cut short.
type stopped struct{ error }

func (s stopped) Unwrap() error { return s.error }

// attempt is within for work that can fail. If a limit is what stopped it, the error is a stopped.
func attempt[T any](s *session, ctx context.Context, work func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	o, err := within(s, ctx, func() (o outcome) {
		o.value, o.err = work()
		return o
	})
	if err != nil || o.err != nil && ctx.Err() != nil {
		return o.value, stopped{cmp.Or(context.Cause(ctx), err)}
	}
	return o.value, o.err
}

// load reads a sequent, a problem, a proof, or a program with its goal.
func (s *session) load(ctx context.Context, src source.Source) (source.Problem, error) {
	defer collectSooner(src)()
	problem, err := attempt(s, ctx, func() (source.Problem, error) {
		problem, err := s.read(ctx, src)
		if err == nil {
			problem.Proof, err = s.inCalculus(ctx, problem.Proof)
		}
		return problem, err
	})
	s.showNotes(problem.Notes)
	return problem, err
}

func (s *session) read(ctx context.Context, src source.Source) (problem source.Problem, err error) {
	if !s.readsProgram(src) {
		return src.LoadAs(ctx, s.logic, s.dialect)
	}
	var root sequent.Sequent
	if root, problem.Notes, err = src.Query(s.goal); err != nil {
		return problem, err
	}
	logic := s.logic
	if !s.hasLogic && logic == sequent.LK && loadsModule(root) {
		logic = horn.Static.Logic() // as query does; in LK, => would be the classical arrow
	}
	problem.Proof, err = prover.New(logic, root)
	return problem, err
}

// readsProgram leaves a mistyped sequent with GAPT's turnstile, such as "p & :- p", to the reader of sequents.
func (s *session) readsProgram(src source.Source) bool {
	if s.goal != "" || src.HasExtension(".pl") {
		return true
	}
	if !src.IsProgram() {
		return false
	}
	_, err := src.Program()
	return err == nil
}

func loadsModule(root sequent.Sequent) (found bool) {
	for _, f := range root.All() {
		f.Walk(func(g *sequent.Formula) bool {
			found = found || g.Op() == sequent.Supset
			return !found
		})
	}
	return found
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
	if _, cutShort := errors.AsType[stopped](err); cutShort || err != nil && errors.Is(err, context.Cause(ctx)) {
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

func isTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}

// progress shows on a terminal that a long search is still going.
type progress struct {
	*session
	ticks <-chan time.Time
	start time.Time
	shown bool
}

func (s *session) newProgress() *progress {
	p := &progress{session: s, start: time.Now()}
	if isTerminal(s.stderr) {
		p.ticks = time.Tick(time.Second)
	}
	return p
}

func (p *progress) show() {
	p.shown = true
	fmt.Fprintf(p.stderr, "\rsearching: %v of %v; Ctrl-C stops\x1b[K", time.Since(p.start).Round(time.Second), p.limits.Time)
}

func (p *progress) clear() {
	if p.shown {
		fmt.Fprint(p.stderr, "\r\x1b[K")
	}
}
