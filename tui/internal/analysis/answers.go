package analysis

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// Answers is what is known about the answers of a proof and of its root.
type Answers struct {
	Proof      *prover.Proof
	Candidate  Candidate
	Covering   Covering
	Minimal    Minimal
	Advice     Advice
	Resultants Resultants
	Groundness Groundness

	host   host.Host
	runner *jobs.Runner
}

// A Status says how far a candidate answer has been classified.
type Status int

// The statuses.
const (
	// Partial is the answer of a proof that has open goals.
	Partial Status = iota
	// WithCut is not classified, as answers are defined for cut-free proofs.
	WithCut
	Checking
	// Unchecked means that a limit stopped the kernel.
	Unchecked
	// Correct says nothing yet about being minimal.
	Correct
	NotMinimal
	IsMinimal
)

// A Candidate is the resultant of one subtree, and what is known about its answer.
type Candidate struct {
	answers.Resultant
	// OfSubtree says that it is not the whole proof's.
	OfSubtree bool
	Status    Status
	// Needless is set for NotMinimal, and Limit if one stopped the classification.
	Needless *answers.Pair
	Limit    error

	node *prover.Node
	job  jobs.Job
}

// NewAnswers returns answers that know of no proof yet.
func NewAnswers(h host.Host, runner *jobs.Runner) *Answers {
	a := &Answers{host: h, runner: runner}
	a.Resultants.Depth = firstDepth
	return a
}

// Follow brings everything up to date with a version of the proof. The candidate is that of the subtree at path.
func (a *Answers) Follow(p *prover.Proof, path prover.Path) {
	before := a.Proof
	a.Proof = p
	switch {
	case before == nil || before.Logic() != p.Logic():
		a.restartMinimal()
		a.listResultants()
		a.analyseGroundness()
	case before != p:
		a.followSteps()
	}
	if n := p.At(path); n != a.Candidate.node {
		a.read(n, path)
	}
}

// HasQuantifiers reports whether the root has binders. If it has none, every answer is empty.
func (a *Answers) HasQuantifiers() bool { return hasQuantifiers(a.Proof.Sequent()) }

func hasQuantifiers(s sequent.Sequent) bool {
	for _, f := range s.All() {
		if f.Quantified() {
			return true
		}
	}
	return false
}

func (a *Answers) read(n *prover.Node, path prover.Path) {
	p, c := a.Proof, &a.Candidate
	c.node, c.OfSubtree, c.Needless, c.Limit = n, path != "", nil, nil
	a.Covering.forget()
	switch {
	case n.OpenGoals() > 0:
		c.Status = Partial
	case !n.CutFree():
		c.Status = WithCut
	default:
		c.Status = Checking
	}
	// A small proof's resultant is read at once, so that it comes in the same frame as the step.
	isSmall, toClassify := n.Steps() <= largeProof, c.Status == Checking
	if isSmall {
		c.Resultant = answers.ResultantOf(p, path)
	}
	resultant := c.Resultant
	a.runner.StartWithin(&c.job, a.host.Limits, func(ctx context.Context, post jobs.Post) {
		giveWay(ctx, a.host.Clock, p)
		if !isSmall && !errors.Is(ctx.Err(), context.Canceled) {
			resultant = answers.ResultantOf(p, path)
			post(func() { c.Resultant = resultant })
		}
		if toClassify {
			c.classify(ctx, post, resultant.Answer, p, path)
			post(a.findCovering)
		}
	})
}

func (c *Candidate) classify(ctx context.Context, post jobs.Post, a answers.Answer, p *prover.Proof, path prover.Path) {
	if err := p.Check(ctx, path); err != nil {
		post(func() { c.Status, c.Limit = Unchecked, err })
		return
	}
	post(func() { c.Status = Correct })
	needless, err := a.Needless(ctx, p, path)
	post(func() {
		switch {
		case err != nil:
			c.Limit = err
		case needless != nil:
			c.Status, c.Needless = NotMinimal, needless
		default:
			c.Status = IsMinimal
		}
	})
}

// Cancel ends the searches, and reports whether there were any.
func (a *Answers) Cancel() (running bool) {
	m := &a.Minimal
	for _, list := range []*listing{&m.whole, &m.ofGoal} {
		if list.job.Running() {
			list.Reason = context.Canceled
		}
	}
	m.Reason = m.own().Reason
	if a.Resultants.job.Running() {
		a.Resultants.List.Reason = context.Canceled
	}
	if a.Candidate.job.Running() && a.Candidate.Status == Checking {
		a.Candidate.Status, a.Candidate.Limit = Unchecked, context.Canceled
	}
	if a.Covering.Searching() && a.Covering.Schema == nil {
		a.Covering.Limit = context.Canceled
	}
	for _, job := range []*jobs.Job{
		&a.Candidate.job, &a.Covering.job, &m.whole.job, &m.ofGoal.job, &m.following, &m.marking,
		&a.Resultants.job, &a.Groundness.job,
	} {
		running = running || job.Running()
		job.Stop()
	}
	a.Advice.completing.Stop()
	a.Advice.judging.Stop()
	return running
}
