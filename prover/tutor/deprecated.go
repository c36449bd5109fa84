package tutor

import (
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has released names that gentzen itself no longer uses.

// A Card describes a rule.
//
// Deprecated: use calculus.Card, which every calculus has.
type Card struct {
	Name, Title string
	Premises    []string
	Conclusion  string
	// Condition is the side condition, or advice where there is none.
	Condition string
}

// CardFor returns the card of a standard rule, and false if the logic does not have the rule.
//
// Deprecated: use calculus.Standard(logic).CardOf.
func CardFor(logic sequent.Logic, rule step.Rule) (Card, bool) {
	card, has := calculus.Standard(logic).CardOf(step.Step{Rule: rule})
	return Card{card.Name, card.Title, card.Premises, card.Conclusion, card.Condition}, has
}

// Rules returns the standard rules of all logics.
//
// Deprecated: use calculus.Standard(logic).Cards.
func Rules() []step.Rule {
	return []step.Rule{
		step.Identity, step.Contradiction, step.BottomLeft, step.TopRight, step.NotLeft, step.NotRight, step.AndLeft, step.AndRight,
		step.OrLeft, step.OrRight, step.OrRight1, step.OrRight2, step.ImpliesLeft, step.ImpliesRight, step.SupsetLeft, step.SupsetRight,
		step.IffLeft, step.IffRight, step.ForallLeft, step.ForallRight, step.ExistsLeft, step.ExistsRight, step.BottomRight,
		step.Contraction, step.Weakening, step.Interchange, step.Cut, step.ByContradiction, step.Gather, step.Equality,
		step.EqualsRight, step.EqualsLeft,
	}
}
