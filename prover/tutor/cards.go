package tutor

import (
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Card describes a rule.
type Card struct {
	Name, Title string
	Premises    []string
	Conclusion  string
	// Condition is the side condition, or advice where there is none.
	Condition string
}

// CardFor returns the card of a rule, and false if the logic does not have the rule.
func CardFor(logic sequent.Logic, rule step.Rule) (Card, bool) {
	lk, foi := logic == sequent.LK, logic == sequent.FOI
	// c is the right side of a left rule, and d what stands beside the formula of a right rule.
	c, d, inSet := "C", "", ""
	if lk {
		c, d = "Δ", ", Δ"
	}
	if foi {
		inSet = " The parts stay in the formula's set."
	}
	pick := func(inLK, inLJ, inFOI string) string { return [...]string{inLK, inLJ, inFOI}[logic] }
	card := func(name, title, conclusion, condition string, premises ...string) (Card, bool) {
		return Card{name, title, premises, conclusion, condition}, true
	}
	const fresh = "c is an eigenvariable: it must not occur in the conclusion."
	switch rule {
	case step.Identity:
		return card("id", "identity", "Γ, A ⊢ A"+d, "Open terms are unified. On a compound A it stands for steps down to the atoms."+
			pick("", "", " From an earlier set, only an atom or a ⊃ will do."))
	case step.BottomLeft:
		return card("⊥L", "false on the left", "Γ, ⊥ ⊢ "+c, "Anything follows from ⊥.")
	case step.TopRight:
		return card("⊤R", "true on the right", "Γ ⊢ ⊤"+d, "⊤ needs no proof.")
	case step.NotLeft:
		return card("¬L", "not on the left", "Γ, ¬A ⊢ "+c, pick("A changes sides.", "C is lost, and ¬A is kept.", "The old goal is kept as ¬C. The sets after that of ¬A are lost."),
			pick("Γ ⊢ Δ, A", "Γ, ¬A ⊢ A", "Γ, ¬C ⊢ A"))
	case step.NotRight:
		return card("¬R", "not on the right", "Γ ⊢ ¬A"+d, "Assume A, and reach a contradiction.", pick("Γ, A ⊢ Δ", "Γ, A ⊢ ⊥", "Γ, A ⊢ ⊥"))
	case step.AndLeft:
		return card("∧L", "and on the left", "Γ, A ∧ B ⊢ "+c, "Both parts become hypotheses."+inSet, "Γ, A, B ⊢ "+c)
	case step.AndRight:
		return card("∧R", "and on the right", "Γ ⊢ A ∧ B"+d, "Prove each part.", "Γ ⊢ A"+d, "Γ ⊢ B"+d)
	case step.OrLeft:
		return card("∨L", "or on the left", "Γ, A ∨ B ⊢ "+c, "Proof by cases."+inSet, "Γ, A ⊢ "+c, "Γ, B ⊢ "+c)
	case step.OrRight1:
		return card("∨R₁", "or on the right, first disjunct", "Γ ⊢ A ∨ B"+d, "B is lost, so choose late.", "Γ ⊢ A"+d)
	case step.OrRight2:
		return card("∨R₂", "or on the right, second disjunct", "Γ ⊢ A ∨ B"+d, "A is lost, so choose late.", "Γ ⊢ B"+d)
	case step.ImpliesLeft:
		return card("→L", "implies on the left", "Γ, A → B ⊢ "+c, pick("Prove A, then use B.", "The first premise loses C, and keeps A → B.", "The first premise loses C and the sets after that of A → B."),
			pick("Γ ⊢ Δ, A", "Γ, A → B ⊢ A", "Γ ⊢ A"), "Γ, B ⊢ "+c)
	case step.ImpliesRight:
		return card("→R", "implies on the right", "Γ ⊢ A → B"+d, "Assume A, and prove B."+pick("", "", " A joins the last set."), "Γ, A ⊢ B"+d)
	case step.IffLeft:
		return card("↔L", "iff on the left", "Γ, A ↔ B ⊢ "+c, "It is two implications.", "Γ, A → B, B → A ⊢ "+c)
	case step.IffRight:
		return card("↔R", "iff on the right", "Γ ⊢ A ↔ B"+d, "Prove each direction.", "Γ, A ⊢ B"+d, "Γ, B ⊢ A"+d)
	case step.ForallLeft:
		return card("∀L", "for all on the left", "Γ, ∀x.A ⊢ "+c, "t is any term, and may be left open."+pick("", "", " It may not hold an eigenconstant of a later set."), "Γ, ∀x.A, A[t/x] ⊢ "+c)
	case step.ForallRight:
		return card("∀R", "for all on the right", "Γ ⊢ ∀x.A"+d, fresh+pick("", "", " It belongs to the last set."), "Γ ⊢ A[c/x]"+d)
	case step.ExistsLeft:
		return card("∃L", "exists on the left", "Γ, ∃x.A ⊢ "+c, fresh+pick("", "", " It belongs to the formula's set."), "Γ, A[c/x] ⊢ "+c)
	case step.ExistsRight:
		return card("∃R", "exists on the right", "Γ ⊢ ∃x.A"+d, "t is any term, and may be left open.", pick("Γ ⊢ ∃x.A, A[t/x], Δ", "Γ ⊢ A[t/x]", "Γ ⊢ A[t/x]"))
	case step.Contraction:
		return card("contract", "contraction", "Γ, A ⊢ "+c, "A second copy, to use twice."+pick(" Also on the right.", " On the left only.", " On the left only."), "Γ, A, A ⊢ "+c)
	case step.Weakening:
		return card("weaken", "weakening", "Γ, A ⊢ "+c, "Drops a formula, which can lose the proof."+pick(" Also on the right.", " Also on the right.", ""), "Γ ⊢ "+c)
	case step.Interchange:
		return card("swap", "interchange", "Γ, A, B ⊢ "+c, "It only changes the order; no rule needs it.", "Γ, B, A ⊢ "+c)
	case step.Cut:
		return card("cut", "cut with a lemma", "Γ ⊢ "+c, "Prove A, then use it."+pick("", "", " A may not hold an eigenconstant of a later set."), pick("Γ ⊢ Δ, A", "Γ ⊢ A", "Γ ⊢ A"), "Γ, A ⊢ "+c)
	case step.Equality:
		return card("equality", "an axiom of equality", "Γ, Eq ⊢ "+c, "E is one of the axioms that Eq stands for.", "Γ, Eq, E ⊢ "+c)
	case step.UseLemma:
		return card("lemma", "a shared subproof", "Γ ⊢ "+c, "The goal has all the formulas of a sequent that is proved elsewhere.")
	}
	only := map[step.Rule]struct {
		has bool
		Card
	}{
		step.OrRight:         {logic != sequent.LJ, Card{"∨R", "or on the right, both disjuncts", []string{pick("Γ ⊢ A, B, Δ", "", "Γ, ¬A ⊢ B")}, "Γ ⊢ A ∨ B" + d, "Nothing is lost. It is classical."}},
		step.ByContradiction: {logic != sequent.LJ, Card{"by contradiction", "proof by contradiction", []string{pick("Γ, ¬A ⊢ Δ", "", "Γ, ¬A ⊢ ⊥")}, "Γ ⊢ A" + d, "Assume the goal false. It is classical."}},
		step.BottomRight:     {!foi, Card{"⊥R", "false on the right", []string{"Γ ⊢ ⊥"}, "Γ ⊢ " + c, "Show that the hypotheses contradict each other."}},
		step.Contradiction:   {foi, Card{"R⊥", "contradiction", nil, "Γ, A, ¬A ⊢ C", "A and ¬A must be in the same set."}},
		step.SupsetLeft:      {foi, Card{"⊃L", "lasting implication on the left", []string{"Γ, A ⊃ B; Γ′ ⊢ A", "Γ, A ⊃ B; Γ′, B; Γ″ ⊢ C"}, "Γ, A ⊃ B; Γ′; Γ″ ⊢ C", "Γ′ is the formula's own set or a later one."}},
		step.SupsetRight:     {foi, Card{"⊃R", "lasting implication on the right", []string{"Γ; A ⊢ B"}, "Γ ⊢ A ⊃ B", "A starts a new set: a later world, where only atoms and ⊃ are sure to last."}},
		step.Gather:          {foi, Card{"gather", "gather the last set", []string{"Γ ⊢ A ⊃ B"}, "Γ; A ⊢ B", "It undoes ⊃R, so that the set before is last again."}},
	}[rule]
	return only.Card, only.has
}

// Rules returns the rules in the order of the manual.
func Rules() []step.Rule {
	return []step.Rule{
		step.Identity, step.Contradiction, step.BottomLeft, step.TopRight, step.NotLeft, step.NotRight, step.AndLeft, step.AndRight,
		step.OrLeft, step.OrRight, step.OrRight1, step.OrRight2, step.ImpliesLeft, step.ImpliesRight, step.SupsetLeft, step.SupsetRight,
		step.IffLeft, step.IffRight, step.ForallLeft, step.ForallRight, step.ExistsLeft, step.ExistsRight, step.BottomRight,
		step.Contraction, step.Weakening, step.Interchange, step.Cut, step.ByContradiction, step.Gather, step.Equality,
	}
}
