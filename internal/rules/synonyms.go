package rules

import (
	"strings"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Synonyms returns the names that other books give a rule, with spaces between them.
func (r *Rule) Synonyms() string {
	if r.Kind != Logical {
		return map[step.Rule]string{
			step.Identity:        "id identity axiom Ax init initial basic assumption",
			step.Weakening:       "weaken weakening thin thinning W WL WR LW RW",
			step.Contraction:     "contract contraction copy duplicate C CL CR LC RC",
			step.Interchange:     "exchange interchange swap permute permutation X XL XR",
			step.EqualsRight:     "eqR R= refl reflexivity Ref",
			step.EqualsLeft:      "eqL L= rewrite replace replacement Repl substitution Leibniz",
			step.Cut:             "cut lemma Schnitt",
			step.ByContradiction: "raa reductio indirect",
			step.BottomRight:     "R⊥ falsum efq",
		}[r.Word]
	}
	signs := map[sequent.Op]string{
		sequent.False: "⊥ false bot falsum", sequent.True: "⊤ true top", sequent.Not: "¬ ~ not neg negation",
		sequent.And: "∧ & and conjunction", sequent.Or: "∨ v | or disjunction",
		sequent.Implies: "→ ⊃ -> imp implication conditional", sequent.Supset: "⊃ => sup",
		sequent.Iff:    "↔ <-> iff equivalence",
		sequent.Forall: "∀ all forall universal", sequent.Exists: "∃ ex exists existential",
	}[r.Op]
	letter, side := "L", "left"
	if r.Side == Right {
		letter, side = "R", "right"
	}
	names := []string{string(r.Word)}
	for sign := range strings.FieldsSeq(signs) {
		names = append(names, sign+letter, letter+sign, "("+sign+strings.ToLower(letter)+")", sign+":"+side, sign+"-"+side)
	}
	return strings.Join(names, " ")
}
