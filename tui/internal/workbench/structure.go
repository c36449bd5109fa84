package workbench

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// This file offers structural steps, one at a time or in runs.

// Prepared returns the offer of a step with the structural ones that it needs first.
func (w *Workbench) Prepared(s step.Step) Offer {
	if steps := w.Proof().Prepare(w.cursor.Path, s); len(steps) > 1 || steps[0] != s {
		return Offer{Step: s, Steps: steps}
	}
	return Offer{Step: s}
}

// Runs returns the runs of structural steps after which a rule can be used on the formula at a place.
// The Step of each is the one that it clears the way for.
func (w *Workbench) Runs(at sequent.Place) (runs []Offer) {
	for _, s := range w.Proof().Blocked(w.cursor.Path, at) {
		run := w.Prepared(s)
		run.Steps = run.Steps[:len(run.Steps)-1]
		isSame := func(other Offer) bool { return slices.Equal(other.Steps, run.Steps) }
		if len(run.Steps) > 0 && !slices.ContainsFunc(runs, isSame) {
			runs = append(runs, run)
		}
	}
	return runs
}

// Structural returns the offers of weakening, contracting and exchanging the formula at a place, whether or not the
// calculus allows them. Trying one that it does not allow says why.
func (w *Workbench) Structural(at sequent.Place) []Offer {
	offers := []Offer{
		w.Prepared(step.Step{Rule: step.Weakening, At: at}), w.Prepared(step.Step{Rule: step.Contraction, At: at}),
	}
	for _, by := range []int{-1, 1} {
		other := sequent.Place{Set: at.Set, Index: at.Index + by}
		if w.cursor.Node.Goal().At(other) != nil {
			offers = append(offers, Offer{Step: step.Step{Rule: step.Interchange, At: at, Other: other}})
		}
	}
	return offers
}

// HasStructuralRules reports whether the calculus has any.
func (w *Workbench) HasStructuralRules() bool {
	for _, card := range w.Calculus().Cards() {
		if moves.IsStructural(card.Rule) {
			return true
		}
	}
	return false
}

// pastUndecided returns the axioms on a formula that only undecided formulas are in the way of. Closing the goal
// sends those to the other premise.
func (w *Workbench) pastUndecided(at sequent.Place) (offers []Offer) {
	undecided, goal := w.cursor.Undecided, w.cursor.Node.Goal()
	if undecided == nil {
		return nil
	}
	for _, s := range w.Proof().Blocked(w.cursor.Path, at) {
		isInTheWay := func(other sequent.Place) bool {
			return !slices.Contains(undecided, other) && !slices.Contains(rules.ActivePlaces(s), other)
		}
		if w.closes(s) && !slices.ContainsFunc(moves.Places(goal), isInTheWay) {
			offers = append(offers, w.Prepared(s))
		}
	}
	return offers
}
