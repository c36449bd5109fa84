package tui

import (
	"context"
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover/limit"
)

// A job is a place for one piece of background work. Starting another, or
// stopping it, makes sure that nothing more of the old one reaches the screen.
type job struct {
	run *run
}

type run struct {
	cancel  context.CancelFunc
	updates chan func()
}

// A report carries one change from a job to the UI's goroutine. A nil change says that the job has ended.
type report struct {
	job    *job
	run    *run
	change func()
}

func (j *job) running() bool { return j.run != nil }

func (j *job) stop() {
	if j.run != nil {
		j.run.cancel()
		j.run = nil
	}
}

// start runs work in the background. work must not touch the screens, except through the changes that it posts.
func (a *app) start(j *job, work func(ctx context.Context, post func(change func()))) {
	j.stop()
	ctx, cancel := context.WithCancel(a.ctx)
	r := &run{cancel, make(chan func(), 16)}
	j.run = r
	post := func(change func()) {
		select {
		case r.updates <- change:
		case <-ctx.Done():
		}
	}
	a.do(func() tea.Msg {
		go func() {
			defer close(r.updates)
			defer func() {
				if cause := recover(); cause != nil {
					post(func() { a.complain(fmt.Errorf("a bug stopped a search: %v", cause)) })
				}
			}()
			if ctx.Err() == nil {
				work(ctx, post)
			}
		}()
		return report{j, r, <-r.updates}
	})
}

// startWithin is start for work that ends at the limits. It can still post after that.
func (a *app) startWithin(j *job, limits limit.Limits, work func(ctx context.Context, post func(change func()))) {
	a.start(j, func(ctx context.Context, post func(func())) {
		ctx, stop := limits.Apply(ctx)
		defer stop()
		work(ctx, post)
	})
}

func (a *app) receive(r report) {
	switch {
	case r.job.run != r.run:
	case r.change == nil:
		r.job.stop()
	default:
		r.change()
		a.do(func() tea.Msg { return report{r.job, r.run, <-r.run.updates} })
	}
}

// pause waits, and reports whether the job is still wanted.
func pause(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}
