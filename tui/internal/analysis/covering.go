package analysis

import (
	"context"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// Covering is the schema that covers the whole proof's answer, once that is known to be minimal.
// It belongs to the list of minimal answers, so it is not looked for while that is withheld.
type Covering struct {
	Schema *answers.Answer
	// Limit, if set, is what stopped the search for it.
	Limit error
	job   jobs.Job
}

// Searching reports whether the schema may still arrive.
func (c *Covering) Searching() bool { return c.job.Running() }

func (c *Covering) forget() {
	c.job.Stop()
	c.Schema, c.Limit = nil, nil
}

// findCovering takes a schema from the list on the screen if it can, and else lists further.
func (a *Answers) findCovering() {
	c := &a.Covering
	if a.Candidate.Status != IsMinimal || a.Candidate.OfSubtree || !a.Minimal.Listed || !a.HasQuantifiers() {
		c.forget()
		return
	}
	p, list, answer := a.Proof, a.Minimal.whole.List, a.Candidate.Answer
	a.runner.StartWithin(&c.job, a.host.Limits, func(ctx context.Context, post jobs.Post) {
		schema, err := list.Covering(ctx, p, answer)
		if schema == nil && err == nil {
			var found answers.Answer
			found, err = answer.Schema(ctx, p)
			if err == nil {
				schema = &found
			}
		}
		post(func() { c.Schema, c.Limit = schema, err })
	})
}
