// Package stream has the two writers through which commands print.
package stream

import (
	"bufio"
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"
)

// An Output remembers its first error, so that a full disk is not taken for success.
type Output struct {
	io.Writer
	err    atomic.Pointer[error]
	isUsed atomic.Bool
}

func (o *Output) Write(data []byte) (int, error) {
	o.isUsed.Store(true)
	n, err := o.Writer.Write(data)
	if err != nil {
		o.err.CompareAndSwap(nil, new(fmt.Errorf("cannot write the output: %w", err)))
	}
	return n, err
}

// IsUsed reports whether there has been a Write.
func (o *Output) IsUsed() bool { return o.isUsed.Load() }

// Err returns the error of the first Write that failed.
func (o *Output) Err() error {
	if err := o.err.Load(); err != nil {
		return *err
	}
	return nil
}

// A List writes a long list in large pieces, and yet shows each item soon after it is found.
type List struct {
	mutex sync.Mutex
	out   *bufio.Writer
	// isFlushDue says that a timer has been set to flush what was added.
	isFlushDue, isClosed bool
}

// NewList returns a list that has to be closed.
func NewList(out *Output) *List { return &List{out: bufio.NewWriterSize(out, 64<<10)} }

// Add writes text. It is safe for concurrent use.
func (l *List) Add(text []byte) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.isClosed {
		return
	}
	_, _ = l.out.Write(text) // the output keeps its error
	if !l.isFlushDue {
		l.isFlushDue = true
		time.AfterFunc(20*time.Millisecond, func() { l.flush(false) })
	}
}

func (l *List) flush(isLast bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if !l.isClosed {
		_ = l.out.Flush()
	}
	l.isFlushDue, l.isClosed = false, l.isClosed || isLast
}

// Close ends the list. Work that was given up may still add to it, to no effect.
func (l *List) Close() { l.flush(true) }
