package prover

import (
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// checkScopes refuses a tree in which an open term has come to hold an eigenvariable from above its own step. In
// ⊢ ∃x.∀y.x = y, ∃R leaves ?1 open and ∀R names c, so =R may not bind ?1 to c.
// below are the steps with open terms on the way from the root.
func checkScopes(c *rules.Calculus, n *Node, below []*Node) error {
	if !n.hasTerms && !c.HasSets() || len(below) == 0 && n.highestOpen == 0 {
		return nil
	}
	if n.step.Rule.Opens() {
		for _, earlier := range below {
			if open := earlier.openHolding(n.step.Term.Name()); open != "" {
				return refuse(ErrEigenvariable, "%s cannot hold %s: %[1]s was left open before that eigenvariable was introduced, so %[2]s would not be fresh",
					open, showTerm(n.step.Term))
			}
		}
	}
	left := false
	walkTerms(n.chosen, func(t *sequent.Term) { left = left || t.HasOpen() })
	if c.HasSets() && (left || n.step.Rule == step.Gather) {
		if err := checkSets(n); err != nil {
			return err
		}
	}
	if left {
		below = append(below, n)
	}
	for _, above := range n.above() {
		if err := checkScopes(c, above, below); err != nil {
			return err
		}
	}
	return nil
}

// openHolding returns the step's term, as it was chosen, if it now mentions name.
func (n *Node) openHolding(name string) string {
	switch {
	case n.step.Term != nil && n.step.Term.Mentions(name):
		return showTerm(n.chosen.Term)
	case n.step.Formula.Mentions(name) && n.step.Rule == step.EqualsLeft:
		return show(n.chosen.Formula)
	case n.step.Formula.Mentions(name):
		return "the lemma " + show(n.chosen.Formula)
	}
	return ""
}

// checkSets makes sure that a binding has not moved an eigenconstant of FO⊃ into a set before its own.
func checkSets(n *Node) error {
	premises, err := derive.Premises(sequent.FOI, n.goal, n.step)
	switch {
	case err != nil:
		return &Refusal{Message: err.Error(), Cause: ErrEigenvariable}
	case n.step.Rule == step.Gather && !premises[0].Equal(n.premises[0].goal):
		return refuse(ErrEigenvariable, "that would put an eigenconstant of a gathered set into an earlier one")
	}
	return nil
}
