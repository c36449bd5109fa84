package rules

import (
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// g3 is G3c and G3i of Troelstra and Schwichtenberg's "Basic Proof Theory". Weakening is built into the axioms, and
// contraction into the rules that keep their formula.
var g3 = &family{
	name: "g3", title: "G3c, G3i of Troelstra, Schwichtenberg: no structural rules",
	logics:    []sequent.Logic{sequent.LK, sequent.LJ},
	aliases:   map[string]sequent.Logic{"g3c": sequent.LK, "g3i": sequent.LJ},
	additions: "the two rules for =.",
	rules: func(logic sequent.Logic) []*Rule {
		b := book{logic: logic, name: sideFirst}
		orRight, impliesLeft := []*Rule{b.bothDisjuncts()}, b.impliesLeft(false)
		if b.hasOneGoal() {
			keeping := Rule{Note: "The first premise loses Δ, and keeps A → B."}
			orRight, impliesLeft = b.eachDisjunct(), b.logical(step.ImpliesLeft, keeping, "A → B ⊢", "A → B ⊢ A", "B ⊢")
		}
		return slices.Concat(
			[]*Rule{b.axiom(Rule{Name: "Ax", IsAtomic: true}), b.bottomLeft(false), b.andLeft(), b.andRight(), b.orLeft()},
			orRight, []*Rule{impliesLeft, b.impliesRight()}, b.quantifiers(true), []*Rule{b.cut("Cut", false)},
			b.equality(),
		)
	},
}
