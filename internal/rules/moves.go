package rules

import (
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Usual returns the steps that take apart the formula at a place. Some may need structural steps first.
func (c *Calculus) Usual(goal sequent.Sequent, at sequent.Place) (steps []step.Step) {
	f := goal.At(at)
	if derive.IsEqualityAxioms(f) {
		return nil
	}
	for _, r := range c.rules {
		if !r.IsRare && c.fits(r, f, at) {
			steps = append(steps, c.ways(r, goal, at)...)
		}
	}
	if drop := (step.Step{Rule: step.Weakening, At: at}); c.CaseOf(drop, goal) != nil {
		steps = append(steps, drop)
	}
	return steps
}

// ways returns the steps that use a rule at a place, each with its defaults.
func (c *Calculus) ways(r *Rule, goal sequent.Sequent, at sequent.Place) (steps []step.Step) {
	s := step.Step{Rule: r.Word, At: at, Keep: r.Keeps && r.MayKeep}
	switch r.Word {
	case step.SupsetLeft:
		for s.Set = goal.Last(); s.Set >= at.Set; s.Set-- {
			steps = append(steps, s)
		}
		return steps
	case step.Interchange:
		for _, by := range []int{-1, 1} {
			s.Other = sequent.Place{Set: at.Set, Index: at.Index + by}
			steps = append(steps, s)
		}
		return steps
	case step.ByContradiction:
		if !at.OnRight() {
			s.At = derive.Goal
		}
	case step.BottomRight, step.Gather:
		s.At = sequent.Place{}
	}
	return []step.Step{c.WithSplit(goal, s)}
}

// Unusual returns the steps that can be made at a place and that Usual leaves out: a rule with or without its copy,
// and the rare rules. Cut is not among them, as it needs a formula.
func (c *Calculus) Unusual(goal sequent.Sequent, at sequent.Place) (steps []step.Step) {
	f := goal.At(at)
	if derive.IsEqualityAxioms(f) {
		return nil
	}
	for _, r := range c.rules {
		if !c.fits(r, f, at) && (!r.IsRare || r.Kind == Logical || !r.isOn(at)) {
			continue
		}
		for _, s := range c.ways(r, goal, at) {
			if r.MayKeep {
				s.Keep = !s.Keep
				steps = append(steps, s)
			} else if r.IsRare && c.allows(goal, s) {
				steps = append(steps, s)
			}
		}
	}
	return steps
}

func (c *Calculus) allows(goal sequent.Sequent, s step.Step) bool {
	_, err := c.Premises(goal, s)
	return err == nil
}

// Counterparts returns the steps of c's base that work on the formula of a kernel's step, with that step's choices.
func (c *Calculus) Counterparts(goal sequent.Sequent, s step.Step) (steps []step.Step) {
	s.Keep = false
	if s.Rule == step.Cut || s.Rule.HasOther() || s.Rule == step.EqualsRight {
		return []step.Step{s}
	}
	own := s
	for _, r := range c.Base().rules {
		if c.fits(r, goal.At(s.At), s.At) && r.Word != step.IffRight { // that one is three steps of the kernel
			s.Rule, s.Keep = r.Word, r.Keeps && r.MayKeep
			steps = append(steps, s)
		}
	}
	if c.HasStandardBase() { // it also has the kernel's own rule, and can keep any formula
		for _, own.Keep = range []bool{false, true} {
			steps = append(steps, own)
		}
	}
	return steps
}
