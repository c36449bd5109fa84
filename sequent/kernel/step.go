package kernel

import "github.com/gentzen/gentzen/sequent"

// Rule names a primitive rule. Each is given below as "conclusion ⇐ premises".
// The principal formula may stand anywhere in its set, and its parts take its
// place. In FO⊃, Γ is the principal formula's set and the other sets stay as
// they are, unless the rule says otherwise. Abbreviations are read through
// Formula.Unfold.
type Rule uint8

const (
	// Identity: Γ, A ⊢ A, Δ for an atom or ⊥. At is the left A, Other the right one.
	Identity Rule = iota + 1
	// BottomRight (LK, LJ): Γ ⊢ Δ ⇐ Γ ⊢ ⊥.
	BottomRight
	// BottomLeft (FO⊃): Γ, ⊥ ⊢ C.
	BottomLeft
	// Contradiction (FO⊃'s R⊥): Γ, A, ¬A ⊢ ⊥. At is ¬A, Other is A in the same set.
	Contradiction
	// Interchange swaps the formulas At and Other of one set or side.
	Interchange
	// Contraction: Γ, A ⊢ Δ ⇐ Γ, A, A ⊢ Δ. On the right, in LK only.
	Contraction
	// Weakening: Γ, A ⊢ Δ ⇐ Γ ⊢ Δ. On the right, in LK and LJ only.
	Weakening
	// Cut: Γ ⊢ Δ ⇐ Γ ⊢ Δ, A and Γ, A ⊢ Δ. Outside LK the first premise is Γ ⊢ A,
	// without the sets after Set; A may not mention their eigenconstants.
	Cut
	// Reuse closes a goal that a Theorem with one set gives by weakening. It
	// lets a proof share a subproof. In FO⊃ only the goal's last set counts.
	Reuse
	// NotLeft (FO⊃): Γ, ¬A ⊢ C ⇐ Γ, ¬C ⊢ A, in the last set.
	NotLeft
	// NotRight (FO⊃): Γ ⊢ ¬A ⇐ Γ, A ⊢ ⊥.
	NotRight
	// AndLeft: Γ, A ∧ B ⊢ Δ ⇐ Γ, A, B ⊢ Δ.
	AndLeft
	// AndRight: Γ ⊢ A ∧ B, Δ ⇐ Γ ⊢ A, Δ and Γ ⊢ B, Δ.
	AndRight
	// OrLeft: Γ, A ∨ B ⊢ Δ ⇐ Γ, A ⊢ Δ and Γ, B ⊢ Δ.
	OrLeft
	// OrRight1: Γ ⊢ A ∨ B, Δ ⇐ Γ ⊢ A, Δ.
	OrRight1
	// OrRight2: Γ ⊢ A ∨ B, Δ ⇐ Γ ⊢ B, Δ.
	OrRight2
	// ImpliesLeft: Γ, A → B ⊢ Δ ⇐ Γ ⊢ Δ, A and Γ, B ⊢ Δ. Outside LK the first
	// premise is Γ ⊢ A, without the later sets.
	ImpliesLeft
	// ImpliesRight: Γ ⊢ A → B, Δ ⇐ Γ, A ⊢ B, Δ. A joins the last set.
	ImpliesRight
	// SupsetLeft (FO⊃): Γ, A ⊃ B; …; Γ′; … ⊢ C ⇐ Γ; …; Γ′ ⊢ A and Γ; …; Γ′, B; … ⊢ C,
	// where Γ′ is the set numbered Set: Γ itself or a later one.
	SupsetLeft
	// SupsetRight (FO⊃): Γ ⊢ A ⊃ B ⇐ Γ; A ⊢ B.
	SupsetRight
	// ForallLeft: Γ, ∀x.A ⊢ Δ ⇐ Γ, A[t] ⊢ Δ, where t mentions no eigenconstant of a later set.
	ForallLeft
	// ForallRight: Γ ⊢ ∀x.A, Δ ⇐ Γ ⊢ A[c], Δ, where the name c is not in the
	// conclusion. In FO⊃, c belongs to the last set.
	ForallRight
	// ExistsLeft: Γ, ∃x.A ⊢ Δ ⇐ Γ, A[c] ⊢ Δ, where the name c is not in the
	// conclusion. In FO⊃, c belongs to Γ.
	ExistsLeft
	// ExistsRight: Γ ⊢ ∃x.A, Δ ⇐ Γ ⊢ A[t], Δ.
	ExistsRight
)

// A Step is one use of a rule. A rule ignores the fields that it does not name.
type Step struct {
	Rule    Rule
	At      sequent.Place    // the principal formula
	Other   sequent.Place    // a second formula
	Set     int              // Cut, SupsetLeft: the set that gains a formula
	Term    *sequent.Term    // quantifier rules: the instance or eigenvariable
	Formula *sequent.Formula // Cut
	Theorem *Theorem         // Reuse
}
