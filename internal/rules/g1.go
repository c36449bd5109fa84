package rules

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// g1 is G1c and G1i of Troelstra and Schwichtenberg's "Basic Proof Theory".
var g1 = &family{
	name: "g1", title: "G1c, G1i of Troelstra and Schwichtenberg: bare axioms",
	logics:    []sequent.Logic{sequent.LK, sequent.LJ},
	aliases:   map[string]sequent.Logic{"g1c": sequent.LK, "g1i": sequent.LJ},
	additions: "the two rules for =.",
	rules: func(logic sequent.Logic) []*Rule {
		b := book{logic: logic, name: sideFirst}
		return slices.Concat(
			[]*Rule{b.axiom(Rule{Name: "Ax", IsBare: true}), b.bottomLeft(true)},
			b.eachConjunct(), []*Rule{b.andRight(), b.orLeft()}, b.eachDisjunct(),
			[]*Rule{b.impliesLeft(false), b.impliesRight()}, b.quantifiers(false),
			b.weakening("W"), b.contraction("C"), []*Rule{b.cut("Cut", true)},
			b.equality(),
		)
	},
}
