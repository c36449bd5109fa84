package prooftree

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
)

// A Postponement says how far a step is moved up. The zero value takes it into each branch, as far as the first step
// that uses what it gives.
type Postponement struct {
	// StopsBelow, if set, keeps the step below an earlier one. It is given the formula that the step gives.
	StopsBelow func(t *Tree, part ground.Lit) bool
	// Repeats makes the step anew for each further use on a branch.
	Repeats bool
}

// IsShared reports whether both premises of t need a formula. As StopsBelow, it keeps a step from being made twice.
func IsShared(t *Tree, part ground.Lit) bool { return t.Copies(part) > 1 }

// Postponed moves the last step of t up. That step has one premise, and gives it one formula.
//
// In ∀x.p(x) ⊢ p(a) ∧ q, a ∀L at the foot moves above ∧R, into the branch for p(a).
func (t *Tree) Postponed(how Postponement) *Tree { return how.moved(t, t.Premises[0]) }

// moved returns the proof above with the last step of the other made inside it.
func (how Postponement) moved(last, above *Tree) *Tree {
	part := last.Gives[0][0]
	isUsedHere := slices.Contains(above.Uses, part)
	if above.HasOpen || isUsedHere && !how.Repeats || how.StopsBelow != nil && how.StopsBelow(above, part) {
		return last.Trimmed(above)
	}
	if above.Copies(part) > 0 {
		premises := slices.Clone(above.Premises)
		for i, premise := range premises {
			if above.PassesOn(i, part) {
				premises[i] = how.moved(last, premise)
			}
		}
		above = above.Trimmed(premises...)
	}
	return last.Trimmed(above) // it stays only if the step above uses the part
}
