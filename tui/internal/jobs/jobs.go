// Package jobs runs work in the background, and brings its results back to the one goroutine that owns the state.
package jobs

import (
	"context"
	"fmt"

	"github.com/gentzen/gentzen/prover/limit"
)

// A Job is a place for one piece of background work. Starting another, or
// stopping it, makes sure that no more results of the old one arrive.
type Job struct{ run *run }

type run struct {
	cancel  context.CancelFunc
	changes chan func()
}

// Running reports whether the job may still post a change.
func (j *Job) Running() bool { return j.run != nil }

// Stop cancels the work.
func (j *Job) Stop() {
	if j.run != nil {
		j.run.cancel()
		j.run = nil
	}
}

// Post hands a change to the goroutine that owns the state.
type Post func(change func())

// Work must touch no shared state, except through the changes that it posts.
type Work func(ctx context.Context, post Post)

// A Report carries one change from a job.
type Report struct {
	job    *Job
	run    *run
	change func() // nil once the job has ended
}

// A Wait blocks until a job has its next report.
type Wait func() Report

// A Runner starts jobs. Its owner calls each Wait of Pending on a goroutine
// of its own, and gives the reports to Receive.
type Runner struct {
	ctx     context.Context
	onBug   func(error)
	pending []Wait
}

// NewRunner returns a runner whose jobs end with ctx. onBug hears of work that panics.
func NewRunner(ctx context.Context, onBug func(error)) *Runner {
	return &Runner{ctx: ctx, onBug: onBug}
}

// Context ends when all work has to.
func (r *Runner) Context() context.Context { return r.ctx }

// Start runs work in the place of what the job was doing.
func (r *Runner) Start(job *Job, work Work) {
	job.Stop()
	ctx, cancel := context.WithCancel(r.ctx)
	current := &run{cancel, make(chan func(), 16)}
	job.run = current
	r.pending = append(r.pending, func() Report {
		go r.perform(limit.InBackground(ctx), current, work)
		return Report{job, current, <-current.changes}
	})
}

func (r *Runner) perform(ctx context.Context, current *run, work Work) {
	post := func(change func()) {
		select {
		case current.changes <- change:
		case <-ctx.Done():
		}
	}
	defer close(current.changes)
	defer func() {
		if cause := recover(); cause != nil {
			post(func() { r.onBug(fmt.Errorf("a bug stopped a search: %v", cause)) })
		}
	}()
	if ctx.Err() == nil {
		work(ctx, post)
	}
}

// StartWithin is Start for work that ends at the limits. It can still post after that.
func (r *Runner) StartWithin(job *Job, limits limit.Limits, work Work) {
	r.Start(job, func(ctx context.Context, post Post) {
		ctx, stop := limits.Apply(ctx)
		defer stop()
		work(ctx, post)
	})
}

// Pending hands over the waits that have come up since it was last called.
func (r *Runner) Pending() []Wait {
	waits := r.pending
	r.pending = nil
	return waits
}

// Receive makes a report's change, unless its job has moved on.
func (r *Runner) Receive(report Report) {
	switch {
	case report.job.run != report.run:
	case report.change == nil:
		report.job.Stop()
	default:
		report.change()
		r.pending = append(r.pending, func() Report { return Report{report.job, report.run, <-report.run.changes} })
	}
}

// Settle waits for the jobs one after another until none is left. It serves an owner that has no event loop.
func (r *Runner) Settle() {
	for len(r.pending) > 0 {
		for _, wait := range r.Pending() {
			r.Receive(wait())
		}
	}
}
