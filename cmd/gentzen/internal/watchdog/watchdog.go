// Package watchdog keeps the limits of a command even where its work does not look at the context, as while a huge
// input is parsed. The work runs on a goroutine of its own, which is left behind if it does not end in time.
package watchdog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync/atomic"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
)

// A Watchdog waits for work.
type Watchdog struct {
	// Limits are those that the work's context has.
	Limits limit.Limits
	// Progress, if set, is a terminal that is told each second how long the work has taken.
	Progress io.Writer
}

// grace is how long work may go on after its context has ended.
const grace = 40 * time.Millisecond

// Run returns the result of work. It fails if work panics, or outlasts ctx.
func (w Watchdog) Run[T any](ctx context.Context, work func() T) (result T, err error) {
	done, crashed := make(chan T, 1), make(chan error, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				crashed <- fmt.Errorf("a bug stopped the search: %v", cause)
			}
		}()
		done <- work()
	}()
	progress := w.newProgress()
	defer progress.clear()
	ended := ctx.Done()
	var overdue <-chan time.Time
	for {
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

// Try is Run for work that can fail. If a limit or a panic is what stopped it, the error is a Stopped.
func (w Watchdog) Try[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	o, err := w.Run(ctx, func() (o outcome) {
		o.value, o.err = work()
		return o
	})
	if err != nil || o.err != nil && ctx.Err() != nil {
		return o.value, Stopped{cmp.Or(context.Cause(ctx), err)}
	}
	return o.value, o.err
}

// Latest is Run for work that reports its results so far, such as a growing list of answers.
// With an error comes the last of those, or first if there was none.
func (w Watchdog) Latest[T any](ctx context.Context, first T, work func(report func(T)) T) (T, error) {
	var latest atomic.Pointer[T]
	latest.Store(&first)
	result, err := w.Run(ctx, func() T { return work(func(soFar T) { latest.Store(&soFar) }) })
	if err != nil {
		return *latest.Load(), err
	}
	return result, nil
}

// Stopped is the error of work that was cut short. Its result is unknown, and the input may well be right.
type Stopped struct{ Cause error }

func (s Stopped) Error() string { return s.Cause.Error() }
func (s Stopped) Unwrap() error { return s.Cause }

// IsStopped reports whether err is or wraps a Stopped.
func IsStopped(err error) bool {
	_, isStopped := errors.AsType[Stopped](err)
	return isStopped
}
