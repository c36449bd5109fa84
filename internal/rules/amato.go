package rules

import (
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// amato has the kernel's own rules: Figure 1 of Amato's paper with weakening and cut, and in FO⊃ Figure 1 of the
// paper by Arruabarrena, Lucio and Navarro. They are the standard rules that are one step of the kernel.
var amato = &family{
	name: "amato", title: "Figure 1 of the source papers: the kernel's own rules", logics: Logics(), rules: amatoRules,
	additions: "weakening, cut and the two rules for =.",
}

func amatoRules(logic sequent.Logic) (rules []*Rule) {
	derived := []step.Rule{
		step.TopRight, step.OrRight, step.IffLeft, step.IffRight, step.ByContradiction, step.Gather, step.UseLemma,
	}
	if logic != sequent.FOI {
		derived = append(derived, step.BottomLeft, step.NotLeft, step.NotRight)
	}
	w := standardCards{logic}
	for _, own := range Standard(logic).rules {
		if slices.Contains(derived, own.Word) {
			continue
		}
		r := *own
		r.Keeps, r.MayKeep, r.IsRare = false, false, r.Kind != Logical && r.IsRare
		switch r.Word {
		case step.Identity:
			r.IsAtomic, r.Note = true, "A is an atom or ⊥. Open terms are unified."
		case step.Contradiction:
			r.Conclusion = "Γ, A, ¬A ⊢ ⊥"
		case step.NotLeft:
			r.Note = "The old goal is kept as ¬C. ¬A must be in the last set."
		case step.ImpliesLeft:
			r.Premises = above(w.pick("Γ ⊢ Δ, A", "Γ ⊢ A", "Γ ⊢ A"), "Γ, B ⊢ "+w.goal())
			r.Note = w.pick("Prove A, then use B.", "The first premise loses C, and A → B unless it is contracted first.",
				r.Note)
		case step.SupsetLeft:
			r.Premises = above("Γ; Γ′ ⊢ A", "Γ; Γ′, B; Γ″ ⊢ C")
		case step.ForallLeft:
			r.Premises, r.Note = above("Γ, A[t/x] ⊢ "+w.goal()), r.Note+" To use ∀x.A again, contract it first."
		case step.ExistsRight:
			r.Premises = above("Γ ⊢ A[t/x]" + w.rest())
		}
		rules = append(rules, &r)
	}
	return rules
}
