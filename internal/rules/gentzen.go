package rules

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// gentzen is LK and LJ as in Gentzen's "Untersuchungen über das logische Schließen". He has neither ⊥ nor ⊤; their
// axioms are the Open Logic Project's.
var gentzen = &family{
	name: "gentzen", title: "Gentzen, Takeuti, Carnap: lists, split contexts",
	logics: []sequent.Logic{sequent.LK, sequent.LJ}, isOrdered: true,
	additions: "the rules for ⊥, ⊤ and =, which Gentzen does not have.",
	rules: func(logic sequent.Logic) []*Rule {
		b := book{logic: logic, name: signFirst}
		return slices.Concat(
			[]*Rule{b.axiom(Rule{Name: "Ax", IsBare: true}), b.bottomLeft(true), b.topRight(true)},
			b.negation(), b.eachConjunct(), []*Rule{b.andRight(), b.orLeft()}, b.eachDisjunct(),
			[]*Rule{b.impliesLeft(true), b.impliesRight()}, b.quantifiers(false),
			b.weakening("W"), b.contraction("C"), b.exchange("X"), []*Rule{b.cut("Cut", true)},
			b.equality(),
		)
	},
}

// openLogicAdditions is for the variant openlogic. Saved proofs use the wider rules, so those cannot be narrowed.
const openLogicAdditions = "the book's axiom ⊢ t = t has no context, and its rule for = has the equation leftmost " +
	"and rewrites the last formula on the right. All else that the two rules for = allow is ours."
