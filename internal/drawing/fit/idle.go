// Package fit has what the screen and the page share in making a proof tree narrower: which formulas of a sequent
// are idle, which long formulas get a letter, and names that clash with none of the proof's own.
//
// What becomes of an idle formula is the caller's choice. The explorer marks it (cells.go) and treeview writes … for
// it (line.go), since the reader can move the cursor there. A page may lose nothing, so package page names it in a
// legend (contexts.go).
package fit

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Active has the places of a sequent that a reader must see to follow the steps above and below it.
// The other formulas are idle. If ∧L has just made p, q of p ∧ q, and the next step is ∨R, then in r, p, q ⊢ p ∨ s
// only r is idle.
type Active []sequent.Place

// ActiveAt returns the active places of a node, given its own step and the places that the step below it has added.
//
// The caller says what was added, because a second copy of a formula is not the same to all. The screen must show it,
// or it would vanish into the ellipsis. On a page one copy goes into the legend and the other stays in sight.
func ActiveAt(own step.Step, added []sequent.Place) Active {
	return append(rules.ActivePlaces(own), added...)
}

// IsIdle reports whether the formula at a place can be left out.
func (a Active) IsIdle(at sequent.Place) bool { return !slices.Contains(a, at) }

// WithOpenGoal adds what one needs to choose the next step on an open goal, which only the screen asks of its reader.
// That is the right side, or only its atoms if it has several formulas and is not the root, and any formula that
// stands on both sides.
func (a Active) WithOpenGoal(goal sequent.Sequent, isRoot bool) Active {
	for i := range goal.Len(sequent.Right) {
		at := sequent.Place{Set: sequent.Right, Index: i}
		if isRoot || goal.Len(sequent.Right) == 1 || goal.At(at).Op() == sequent.Atom {
			a = append(a, at)
		}
		if goal.Has(goal.Last(), goal.At(at)) {
			onLeft := slices.IndexFunc(goal.Formulas(goal.Last()), goal.At(at).Equal)
			a = append(a, at, sequent.Place{Set: goal.Last(), Index: onLeft})
		}
	}
	return a
}
