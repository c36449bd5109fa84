package rules

import "github.com/gentzen/gentzen/sequent"

// This file says which changes to a sequent leave the length of its proofs alone.
// The variants of individual sheets rest on it, so the answers for a released calculus must stay as they are.

// IsOrdered reports whether the sides are lists, so that another order takes other exchanges.
func (c *Calculus) IsOrdered() bool { return c.family.isOrdered }

// TreatsAlike reports whether its rules do the same with either operand of a connective.
func (c *Calculus) TreatsAlike(op sequent.Op) bool {
	switch op {
	case sequent.And, sequent.Iff: // G4ip turns A ∧ B → C into A → (B → C)
		return c.family != g4
	case sequent.Or: // FO⊃ proves A ∨ B by assuming ¬A
		return c.logic != sequent.FOI
	}
	return false
}
