package main

import (
	"bufio"
	"sync"
	"time"
)

// A stream writes a long list in large pieces, and yet shows each item soon after it is found.
type stream struct {
	mutex   sync.Mutex
	out     *bufio.Writer
	waiting bool
	closed  bool
}

func (s *session) newStream() *stream { return &stream{out: bufio.NewWriterSize(s.stdout, 64<<10)} }

func (s *stream) write(text []byte) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.closed {
		return
	}
	_, _ = s.out.Write(text) // the output keeps its error
	if !s.waiting {
		s.waiting = true
		time.AfterFunc(20*time.Millisecond, func() { s.flush(false) })
	}
}

func (s *stream) flush(last bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.closed {
		_ = s.out.Flush()
	}
	s.waiting, s.closed = false, s.closed || last
}

// close ends the stream. Work that was given up may still write to it, to no effect.
func (s *stream) close() { s.flush(true) }
