// Package signed has a formula with its side of the turnstile, and sorts such formulas by what their classical rule
// does, as Smullyan's uniform notation has it. Both p ∨ q on the left and p ∧ q on the right split the goal, so both
// are of the kind Beta.
package signed

import "github.com/gentzen/gentzen/sequent"

// A Formula stands on the left of the turnstile, or, if it is denied, on the right.
type Formula struct {
	*sequent.Formula
	Denied bool
}

// Assumed returns f on the left.
func Assumed(f *sequent.Formula) Formula { return Formula{f, false} }

// Denied returns f on the right.
func Denied(f *sequent.Formula) Formula { return Formula{f, true} }

// At returns the formula at a place of s.
func At(s sequent.Sequent, at sequent.Place) Formula { return Formula{s.At(at), at.OnRight()} }

// Opposite returns f on the other side.
func (f Formula) Opposite() Formula { return Formula{f.Formula, !f.Denied} }

// Instance returns the body of a quantified formula with t for its variable, on the same side.
func (f Formula) Instance(t *sequent.Term) Formula { return Formula{f.Instantiate(t), f.Denied} }

// IsAtom reports whether f is a Literal.
func (f Formula) IsAtom() bool { return f.Op() == sequent.Atom }

// A Key stands for a Formula in a map. It has only the hash, so α-equal formulas on one side share it.
type Key struct {
	hash   uint64
	denied bool
}

// Key returns the key of f.
func (f Formula) Key() Key { return Key{f.Hash(), f.Denied} }

// A Kind is the shape of a rule.
type Kind uint8

const (
	// Literal is an atom.
	Literal Kind = iota
	// Closing is ⊥ on the left or ⊤ on the right.
	Closing
	// Idle is ⊤ on the left or ⊥ on the right.
	Idle
	// Alpha has one premise with all its parts, as ∧ on the left.
	Alpha
	// Beta has a premise for each part, as ∨ on the left.
	Beta
	// Gamma takes any term, as ∀ on the left.
	Gamma
	// Delta takes an eigenvariable, as ∃ on the left.
	Delta
)

// Kind returns the shape of f's rule.
func (f Formula) Kind() Kind {
	bySide := func(left, right Kind) Kind {
		if f.Denied {
			return right
		}
		return left
	}
	switch f.Op() {
	case sequent.Atom:
		return Literal
	case sequent.False:
		return bySide(Closing, Idle)
	case sequent.True:
		return bySide(Idle, Closing)
	case sequent.Not:
		return Alpha
	case sequent.And, sequent.Iff:
		return bySide(Alpha, Beta)
	case sequent.Forall:
		return bySide(Gamma, Delta)
	case sequent.Exists:
		return bySide(Delta, Gamma)
	}
	return bySide(Beta, Alpha)
}

// Parts returns the operands with the sides that they come to. Those of ↔ are its two →,
// and that of a quantifier is its body, with the variable loose.
func (f Formula) Parts() []Formula {
	switch op := f.Op(); {
	case op < sequent.Not:
		return nil
	case op == sequent.Not:
		return []Formula{{f.Left(), !f.Denied}}
	case op.IsQuantifier():
		return []Formula{{f.Left(), f.Denied}}
	case op == sequent.Iff:
		return Formula{f.Unfold(sequent.LK), f.Denied}.Parts()
	case op == sequent.And || op == sequent.Or:
		return []Formula{{f.Left(), f.Denied}, {f.Right(), f.Denied}}
	}
	return []Formula{{f.Left(), !f.Denied}, {f.Right(), f.Denied}}
}

// Persists reports whether a hypothesis of FO⊃ with this connective holds in all later worlds.
// An atom and A ⊃ B do. ¬p does not: p may come to hold later.
func Persists(op sequent.Op) bool { return op == sequent.Atom || op == sequent.Supset }
