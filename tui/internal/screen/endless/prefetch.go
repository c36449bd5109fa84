package endless

import (
	"context"
	"math/rand/v2"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A prefetcher makes exercises in the background, one ahead of the student.
type prefetcher struct {
	app *shell.App
	job jobs.Job
	// next is nil before the first exercise, and while a job has it.
	next  func(context.Context) (sheet.Exercise, error)
	ready *sheet.Exercise
}

// reset forgets all that was made, and stops making more.
func (s *prefetcher) reset() {
	s.job.Stop()
	s.next, s.ready = nil, nil
}

// prepare sets about the next exercise, unless that is under way. done hears how it ended.
func (s *prefetcher) prepare(recipe sheet.Recipe, done func(error)) {
	if s.job.Running() {
		return
	}
	next := s.next
	s.next, recipe.Seed = nil, rand.Uint64()
	s.app.Runner.StartWithin(&s.job, s.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		var exercise sheet.Exercise
		var err error
		if next != nil {
			exercise, err = next(ctx)
		}
		if next == nil || err != nil && ctx.Err() == nil { // when a kind is used up, it begins again
			next, err = sheet.Generate(recipe)
			if err == nil {
				exercise, err = next(ctx)
			}
		}
		post(func() {
			s.job.Stop()
			if err == nil {
				s.next, s.ready = next, &exercise
			}
			done(err)
		})
	})
}
