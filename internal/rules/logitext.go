package rules

import (
	"slices"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// logitext is the LK of Edward Yang's Logitext, and of Paulson's lecture notes "Logic and Proof".
var logitext = &family{
	name: "logitext", title: "Logitext, Paulson: any position, explicit contraction",
	logics: []sequent.Logic{sequent.LK}, aliases: map[string]sequent.Logic{"paulson": sequent.LK},
	cases: logitextCases, additions: "the two rules for =.",
	rules: func(logic sequent.Logic) []*Rule {
		b := book{logic: logic, name: func(sign, side string) string {
			if strings.ContainsFunc(sign, unicode.IsLetter) {
				sign += " "
			}
			return sign + strings.ToLower(side)
		}}
		return slices.Concat(
			[]*Rule{b.axiom(Rule{Name: "basic"}), b.bottomLeft(false), b.topRight(false)}, b.negation(),
			[]*Rule{b.andLeft(), b.andRight(), b.orLeft(), b.bothDisjuncts(), b.impliesLeft(false), b.impliesRight()},
			b.quantifiers(false), b.weakening("weaken"), b.contraction("contract"), []*Rule{b.cut("cut", false)},
			b.equality(),
		)
	},
}

// logitextCases are Logitext's rules for ↔, and those that drop ⊤ and ⊥. They do what its ∧ rules and its weakening do
// on such a formula, and saved proofs have those words for them.
var logitextCases = []*Rule{
	{
		Word: step.AndLeft, key: "iffL", Name: "↔l", Title: "iff on the left", Side: Left, Op: sequent.Iff,
		Conclusion: "A ↔ B, Γ ⊢ Δ", Premises: above("A → B, B → A, Γ ⊢ Δ"), Note: "It is two implications.",
	},
	{
		Word: step.AndRight, key: "iffR", Name: "↔r", Title: "iff on the right", Side: Right, Op: sequent.Iff,
		Conclusion: "Γ ⊢ Δ, A ↔ B", Premises: above("Γ ⊢ Δ, A → B", "Γ ⊢ Δ, B → A"), Note: "Prove each direction.",
	},
	{
		Word: step.Weakening, key: "trueL", Name: "⊤l", Title: "true on the left", Side: Left, Op: sequent.True,
		Conclusion: "⊤, Γ ⊢ Δ", Premises: above("Γ ⊢ Δ"), Note: "⊤ is of no use as a hypothesis.",
	},
	{
		Word: step.Weakening, key: "falseR", Name: "⊥r", Title: "false on the right", Side: Right, Op: sequent.False,
		Conclusion: "Γ ⊢ Δ, ⊥", Premises: above("Γ ⊢ Δ"), Note: "⊥ is of no use as a goal.",
	},
}
