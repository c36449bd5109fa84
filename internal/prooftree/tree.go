// Package prooftree has a proof without its bookkeeping: only logical steps, which name their formulas by content.
//
// A side of a sequent is a set here, and no formula is ever used up. Each subproof knows which formulas it needs, and
// proves any sequent that has them. So steps can be dropped and moved without counting places. In p ∧ q, r ⊢ r, a proof
// that starts with ∧L ends by id on r. That needs r on each side and nothing that ∧L gave, so ∧L can go.
//
// A Builder reads steps into a Tree, Trimmed and Postponed change it, and a Writer makes steps of a calculus again,
// with the weakenings, contractions and exchanges that this calculus asks for.
//
// Trimmed finds a needless step from the tree alone: no premise needs what it gives. Where the goal is at hand, Proves
// and Write find more: a step is also needless if what it gives was there already.
package prooftree

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Tree proves any sequent that has its Needs. It is not changed once it is made.
// A formula on its side is a literal here, which the Builder has numbered.
type Tree struct {
	// Inference has no rule for an open goal.
	rules.Inference
	// Uses are the formulas that the step itself needs, the principal one first. Gives are those that each premise gains.
	Uses     []ground.Lit
	Gives    [2][]ground.Lit
	Premises []*Tree
	Needs    Set
	// offered are the formulas that an open goal above has, and that come from the conclusion.
	offered Set
	// Size counts the steps, up to a large bound.
	Size    int
	HasOpen bool
	// hasAxiom says that some branch ends otherwise than in =R, which can have any context.
	hasAxiom bool
	// Source, if set, has the same steps with their places. They are kept as they are where the goal is the same.
	Source Source
}

// A Source is a subproof that is written already.
type Source interface {
	Goal() sequent.Sequent
	Plan() *step.Plan
}

// largestSize keeps the size of a tree with shared subtrees from overflowing.
const largestSize = 1 << 30

// Over returns the step of t under the given premises.
func (t Tree) Over(premises ...*Tree) *Tree {
	t.Premises, t.Source, t.Size, t.HasOpen, t.offered = premises, nil, 1, false, nil
	t.hasAxiom = len(premises) == 0 && t.Step.Rule != step.EqualsRight
	needed := len(t.Uses)
	for _, premise := range premises {
		needed += len(premise.Needs)
	}
	t.Needs = append(make(Set, 0, needed), t.Uses...)
	for i, premise := range premises {
		t.Needs = appendBut(t.Needs, premise.Needs, t.Gives[i])
		t.offered = appendBut(t.offered, premise.offered, t.Gives[i])
		t.Size = min(t.Size+premise.Size, largestSize)
		t.HasOpen, t.hasAxiom = t.HasOpen || premise.HasOpen, t.hasAxiom || premise.hasAxiom
	}
	t.Needs, t.offered = NewSet(t.Needs), NewSet(t.offered)
	return &t
}

// ForAnyGoal returns the step of t, which no longer needs the goal if it is FO⊃'s ¬L and its premise has no use for
// that goal's negation.
func (t Tree) ForAnyGoal(premises []*Tree) Tree {
	if t.Step.Rule == step.NotLeft && t.Other.Formula != nil && !premises[0].Needs.Has(t.Gives[0][0]) {
		t.Uses = t.Uses[:1]
	}
	return t
}

// Trimmed is Over, unless a premise needs nothing that the step gives it. Then the step is needless, and that premise
// is returned in its place.
func (t Tree) Trimmed(premises ...*Tree) *Tree {
	for i, premise := range premises {
		if t.couldBeReplacedBy(premise) && !premise.Needs.HasAny(t.Gives[i]) {
			return premise
		}
	}
	return t.Over(premises...)
}

// couldBeReplacedBy is false of an unfinished proof, whose needs are not known, and of one in another world of FO⊃.
func (t *Tree) couldBeReplacedBy(premise *Tree) bool {
	return !premise.HasOpen && premise.LastSet == t.LastSet
}

// IsOpen reports whether t is an open goal.
func (t *Tree) IsOpen() bool { return t.Step.Rule == "" }

// Wants reports whether a formula is needed, or may yet be needed by an open goal.
func (t *Tree) Wants(f ground.Lit) bool { return t.Needs.Has(f) || t.offered.Has(f) }

// PassesOn reports whether a premise needs a formula from the conclusion. A premise that is not there needs none.
func (t *Tree) PassesOn(premise int, f ground.Lit) bool {
	return premise < len(t.Premises) && t.Premises[premise].Needs.Has(f) && !slices.Contains(t.Gives[premise], f)
}

// Copies counts the premises that need a formula from the conclusion.
func (t *Tree) Copies(f ground.Lit) (count int) {
	for i := range t.Premises {
		if t.PassesOn(i, f) {
			count++
		}
	}
	return count
}

// Rebuilt changes each step that has premises, from the leaves down, and trims what that makes needless.
func (t *Tree) Rebuilt(change func(*Tree) *Tree) *Tree {
	if len(t.Premises) == 0 {
		return t
	}
	premises := make([]*Tree, len(t.Premises))
	for i, premise := range t.Premises {
		premises[i] = premise.Rebuilt(change)
	}
	made := t.Trimmed(premises...)
	if slices.Contains(premises, made) {
		return made
	}
	return change(made)
}

// A Set is a sorted list of formulas with no repeats.
type Set []ground.Lit

// NewSet sorts a list in place.
func NewSet(list []ground.Lit) Set {
	slices.Sort(list)
	return slices.Compact(list)
}

// Has reports whether f is in s.
func (s Set) Has(f ground.Lit) bool {
	_, found := slices.BinarySearch(s, f)
	return found
}

// HasAny reports whether one of the formulas is in s.
func (s Set) HasAny(formulas []ground.Lit) bool { return slices.ContainsFunc(formulas, s.Has) }

// HasAll reports whether each of the formulas is in s.
func (s Set) HasAll(formulas []ground.Lit) bool {
	return !slices.ContainsFunc(formulas, func(f ground.Lit) bool { return !s.Has(f) })
}

func appendBut(list, more, leftOut []ground.Lit) []ground.Lit {
	for _, f := range more {
		if !slices.Contains(leftOut, f) {
			list = append(list, f)
		}
	}
	return list
}
