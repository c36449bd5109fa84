package answers

import (
	"slices"

	"github.com/gentzen/gentzen/answers/internal/cover"
	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/prover"
)

// A listedSet is what the sizeSearch keeps beside a listed answer.
type listedSet struct {
	form *cover.Form
	set  *schema.Set // the general set that it came from, if any
}

// visit lists a set if it is correct, and else grows it.
func (l *sizeSearch) visit(f *frontier, s *schema.Set) error {
	switch {
	case l.isDeadEnd(f, s):
		return nil
	case s.IsUrgent():
		f.Solve(s)
		return nil
	}
	liveness := f.Liveness(l.ctx, s)
	switch {
	case liveness.HasObligations() && (!liveness.MayProve || s.IsUnsolved()):
		f.Discharge(liveness)
		return nil
	case s.IsUnsolved():
		f.Solve(s)
		return nil
	case !liveness.HasObligations() && f.settled[s.PairsKey()]:
		return nil
	}
	f.settled[s.PairsKey()] = f.settled[s.PairsKey()] || !liveness.HasObligations()
	instances := f.Instances(s)
	correct, err := l.proof.Admits(l.ctx, "", instances)
	switch {
	case err != nil:
		return err
	case !correct && liveness.HasObligations():
		f.Discharge(liveness)
		return nil
	case !correct:
		return l.extend(f, liveness, instances)
	case f.Sharing:
		s = nil
	}
	return l.offer(s, newAnswer(l.proof.Sequent(), instances))
}

// isDeadEnd reports whether nothing that grows from s is wanted.
func (l *sizeSearch) isDeadEnd(f *frontier, s *schema.Set) bool {
	if l.target != nil && f.Rewrites() {
		part := newAnswer(l.proof.Sequent(), f.Instances(s))
		if l.forms.covering(l.ctx, l.proof, []Answer{part}, *l.target) < 0 {
			return true
		}
	}
	// What grows from a covered set is covered too. A plain one is correct, and stops anyway.
	isPlain := !l.forms.hasEigenvariables && !f.Rewrites()
	return len(l.listed) > 0 && !isPlain && l.covers(f.Instances(s))
}

// extend grows a set that has no obligation and is still not correct.
func (l *sizeSearch) extend(f *frontier, liveness *schema.Liveness, instances []prover.Instance) error {
	branch, err := l.proof.OpenBranch(l.ctx, instances)
	switch {
	case err != nil:
	case branch != nil:
		f.Backchain(liveness, *branch)
	case len(l.Answers) > 0 || !l.refuted(briefRefuting):
		// Classically a formula never needs a second eigenvariable, so only now can one matter.
		l.needsCopies = f.Reopens && !f.Copies && !f.Sharing
		f.ConnectAny(liveness)
	}
	return err
}

func (l *sizeSearch) covers(instances []prover.Instance) bool {
	form := l.forms.of(instances)
	return slices.ContainsFunc(l.listed, func(e listedSet) bool { return e.form.Covers(l.ctx, form) })
}

// offer lists a minimal part of a correct answer, unless the list covers it. s is its general set, or nil.
func (l *sizeSearch) offer(s *schema.Set, a Answer) error {
	if l.covers(a.instances()) {
		return nil
	}
	if l.isFull {
		return errFull
	}
	a, merged, err := a.merged(l.ctx, l.proof)
	if err != nil {
		return err
	}
	a, reduced, err := a.reduced(l.ctx, l.proof)
	if err == nil && (merged || reduced || s == nil) {
		a, err = a.asSchema(l.ctx, l.proof)
		if err == nil && l.covers(a.instances()) {
			return nil
		}
	}
	if err != nil || l.ctx.Err() != nil {
		return err
	}
	form := l.forms.of(a.instances())
	a = a.withTuples(l.ctx, l.proof)
	l.Answers = slices.Clone(l.Answers) // Progress may have kept the old slice
	for i := len(l.listed) - 1; i >= 0; i-- {
		if form.HasInstance(l.ctx, l.listed[i].form) {
			l.listed, l.Answers = slices.Delete(l.listed, i, i+1), slices.Delete(l.Answers, i, i+1)
		}
	}
	at := len(l.Answers)
	for at > 0 && compareSizes(l.Answers[at-1], a, l.root.Rewrites()) > 0 {
		at--
	}
	l.listed, l.Answers = slices.Insert(l.listed, at, listedSet{form, s}), slices.Insert(l.Answers, at, a)
	l.lastListedAt = l.general.size
	if l.options.Size == 0 {
		l.spentBefore = l.work()
	}
	l.report()
	return nil
}
