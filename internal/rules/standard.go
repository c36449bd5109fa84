package rules

import (
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// The standard rules are defined by their expansions, which package derive has. Their defaults never lose a proof
// where that can be helped.
var standard = &family{
	name: "standard", title: "gentzen's own: no order, no needless choice", logics: Logics(), isStandard: true,
	rules: func(logic sequent.Logic) []*Rule {
		w := standardCards{logic}
		all := slices.Concat(w.closing(), w.connectives(), w.quantifiers(), w.equality(), w.others())
		return slices.DeleteFunc(all, isNil)
	},
}

func isNil(r *Rule) bool { return r == nil }

// only returns the rule if the logic has it, and else nil.
func only(has bool, r *Rule) *Rule {
	if !has {
		return nil
	}
	return r
}

// standardCards writes the standard rules for one logic.
type standardCards struct{ logic sequent.Logic }

func (w standardCards) pick(inLK, inLJ, inFOI string) string {
	return [...]string{inLK, inLJ, inFOI}[w.logic]
}

// goal is the right side of a left rule, and rest what stands beside the formula of a right rule.
func (w standardCards) goal() string { return w.pick("Δ", "C", "C") }
func (w standardCards) rest() string { return w.pick(", Δ", "", "") }

func (w standardCards) is(logic sequent.Logic) bool { return w.logic == logic }

func above(premises ...string) []string { return premises }

func (w standardCards) closing() []*Rule {
	c, d := w.goal(), w.rest()
	return []*Rule{
		{
			Word: step.Identity, Name: "id", Title: "identity", Kind: Pairing, Conclusion: "Γ, A ⊢ A" + d,
			Note: "Open terms are unified. On a compound A it stands for steps down to the atoms." +
				w.pick("", "", " From an earlier set, only an atom or a ⊃ will do."),
		},
		only(w.is(sequent.FOI), &Rule{
			Word: step.Contradiction, Name: "R⊥", Title: "contradiction", Kind: Pairing, Conclusion: "Γ, A, ¬A ⊢ C",
			Note: "A and ¬A must be in the same set.",
		}),
		{
			Word: step.BottomLeft, Name: "⊥L", Title: "false on the left", Side: Left, Op: sequent.False, IsSafe: true,
			Conclusion: "Γ, ⊥ ⊢ " + c, Note: "Anything follows from ⊥.",
		},
		{
			Word: step.TopRight, Name: "⊤R", Title: "true on the right", Side: Right, Op: sequent.True, IsSafe: true,
			Conclusion: "Γ ⊢ ⊤" + d, Note: "⊤ needs no proof.",
		},
	}
}

func (w standardCards) connectives() []*Rule {
	c, d, inSet := w.goal(), w.rest(), w.pick("", "", " The parts stay in the formula's set.")
	lk, lj, foi := w.is(sequent.LK), w.is(sequent.LJ), w.is(sequent.FOI)
	return []*Rule{
		{
			Word: step.NotLeft, Name: "¬L", Title: "not on the left", Side: Left, Op: sequent.Not,
			IsSafe: lk, Keeps: lj, MayKeep: lj,
			Conclusion: "Γ, ¬A ⊢ " + c, Premises: above(w.pick("Γ ⊢ Δ, A", "Γ, ¬A ⊢ A", "Γ, ¬C ⊢ A")),
			Note: w.pick("A changes sides.", "C is lost, and ¬A is kept.",
				"The old goal is kept as ¬C. The sets after that of ¬A are lost."),
		},
		{
			Word: step.NotRight, Name: "¬R", Title: "not on the right", Side: Right, Op: sequent.Not, IsSafe: true,
			Conclusion: "Γ ⊢ ¬A" + d, Premises: above(w.pick("Γ, A ⊢ Δ", "Γ, A ⊢ ⊥", "Γ, A ⊢ ⊥")),
			Note: "Assume A, and reach a contradiction.",
		},
		{
			Word: step.AndLeft, Name: "∧L", Title: "and on the left", Side: Left, Op: sequent.And, IsSafe: true,
			Conclusion: "Γ, A ∧ B ⊢ " + c, Premises: above("Γ, A, B ⊢ " + c), Note: "Both parts become hypotheses." + inSet,
		},
		{
			Word: step.AndRight, Name: "∧R", Title: "and on the right", Side: Right, Op: sequent.And, IsSafe: true,
			Conclusion: "Γ ⊢ A ∧ B" + d, Premises: above("Γ ⊢ A"+d, "Γ ⊢ B"+d), Note: "Prove each part.",
		},
		{
			Word: step.OrLeft, Name: "∨L", Title: "or on the left", Side: Left, Op: sequent.Or, IsSafe: true,
			Conclusion: "Γ, A ∨ B ⊢ " + c, Premises: above("Γ, A ⊢ "+c, "Γ, B ⊢ "+c), Note: "Proof by cases." + inSet,
		},
		only(lk, w.bothDisjuncts()),
		{
			Word: step.OrRight1, Name: "∨R₁", Title: "or on the right, first disjunct", Side: Right, Op: sequent.Or,
			IsRare: lk, Conclusion: "Γ ⊢ A ∨ B" + d, Premises: above("Γ ⊢ A" + d), Note: "B is lost, so choose late.",
		},
		{
			Word: step.OrRight2, Name: "∨R₂", Title: "or on the right, second disjunct", Side: Right, Op: sequent.Or,
			IsRare: lk, Conclusion: "Γ ⊢ A ∨ B" + d, Premises: above("Γ ⊢ B" + d), Note: "A is lost, so choose late.",
		},
		only(foi, w.bothDisjuncts()),
		{
			Word: step.ImpliesLeft, Name: "→L", Title: "implies on the left", Side: Left, Op: sequent.Implies,
			IsSafe: lk, Keeps: lj, MayKeep: lj,
			Conclusion: "Γ, A → B ⊢ " + c, Premises: above(w.pick("Γ ⊢ Δ, A", "Γ, A → B ⊢ A", "Γ ⊢ A"), "Γ, B ⊢ "+c),
			Note: w.pick("Prove A, then use B.", "The first premise loses C, and keeps A → B.",
				"The first premise loses C and the sets after that of A → B."),
		},
		{
			Word: step.ImpliesRight, Name: "→R", Title: "implies on the right", Side: Right, Op: sequent.Implies,
			IsSafe: true, Conclusion: "Γ ⊢ A → B" + d, Premises: above("Γ, A ⊢ B" + d),
			Note: "Assume A, and prove B." + w.pick("", "", " A joins the last set."),
		},
		only(foi, &Rule{
			Word: step.SupsetLeft, Name: "⊃L", Title: "lasting implication on the left", Side: Left, Op: sequent.Supset,
			Keeps: true, MayKeep: true,
			Conclusion: "Γ, A ⊃ B; Γ′; Γ″ ⊢ C", Premises: above("Γ, A ⊃ B; Γ′ ⊢ A", "Γ, A ⊃ B; Γ′, B; Γ″ ⊢ C"),
			Note: "Γ′ is the formula's own set or a later one.",
		}),
		only(foi, &Rule{
			Word: step.SupsetRight, Name: "⊃R", Title: "lasting implication on the right", Side: Right, Op: sequent.Supset,
			Conclusion: "Γ ⊢ A ⊃ B", Premises: above("Γ; A ⊢ B"),
			Note: "A starts a new set: a later world, where only atoms and ⊃ are sure to last.",
		}),
		{
			Word: step.IffLeft, Name: "↔L", Title: "iff on the left", Side: Left, Op: sequent.Iff, IsSafe: true,
			Conclusion: "Γ, A ↔ B ⊢ " + c, Premises: above("Γ, A → B, B → A ⊢ " + c), Note: "It is two implications.",
		},
		{
			Word: step.IffRight, Name: "↔R", Title: "iff on the right", Side: Right, Op: sequent.Iff, IsSafe: true,
			Conclusion: "Γ ⊢ A ↔ B" + d, Premises: above("Γ, A ⊢ B"+d, "Γ, B ⊢ A"+d), Note: "Prove each direction.",
		},
	}
}

func (w standardCards) bothDisjuncts() *Rule {
	return &Rule{
		Word: step.OrRight, Name: "∨R", Title: "or on the right, both disjuncts", Side: Right, Op: sequent.Or,
		IsSafe: w.is(sequent.LK), Conclusion: "Γ ⊢ A ∨ B" + w.rest(), Premises: above(w.pick("Γ ⊢ A, B, Δ", "", "Γ, ¬A ⊢ B")),
		Note: "Nothing is lost. It is classical.",
	}
}

const (
	freshNote   = "c is an eigenvariable: it must not occur in the conclusion."
	anyTermNote = "t is any term, and may be left open."
)

func (w standardCards) quantifiers() []*Rule {
	c, d := w.goal(), w.rest()
	return []*Rule{
		{
			Word: step.ForallLeft, Name: "∀L", Title: "for all on the left", Side: Left, Op: sequent.Forall,
			Keeps: true, MayKeep: true, Conclusion: "Γ, ∀x.A ⊢ " + c, Premises: above("Γ, ∀x.A, A[t/x] ⊢ " + c),
			Note: anyTermNote + w.pick("", "", " It may not hold an eigenconstant of a later set."),
		},
		{
			Word: step.ForallRight, Name: "∀R", Title: "for all on the right", Side: Right, Op: sequent.Forall, IsSafe: true,
			Conclusion: "Γ ⊢ ∀x.A" + d, Premises: above("Γ ⊢ A[c/x]" + d),
			Note: freshNote + w.pick("", "", " It belongs to the last set."),
		},
		{
			Word: step.ExistsLeft, Name: "∃L", Title: "exists on the left", Side: Left, Op: sequent.Exists, IsSafe: true,
			Conclusion: "Γ, ∃x.A ⊢ " + c, Premises: above("Γ, A[c/x] ⊢ " + c),
			Note: freshNote + w.pick("", "", " It belongs to the formula's set."),
		},
		{
			Word: step.ExistsRight, Name: "∃R", Title: "exists on the right", Side: Right, Op: sequent.Exists,
			Keeps: w.is(sequent.LK), MayKeep: !w.is(sequent.LJ), Conclusion: "Γ ⊢ ∃x.A" + d,
			Premises: above(w.pick("Γ ⊢ ∃x.A, A[t/x], Δ", "Γ ⊢ A[t/x]", "Γ ⊢ A[t/x]")), Note: anyTermNote,
		},
	}
}

func (w standardCards) others() []*Rule {
	c, foi := w.goal(), w.is(sequent.FOI)
	return []*Rule{
		{
			Word: step.Contraction, Name: "contract", Title: "contraction", Kind: Structural, IsRare: true,
			Conclusion: "Γ, A ⊢ " + c, Premises: above("Γ, A, A ⊢ " + c),
			Note: "A second copy, to use twice." + w.pick(" Also on the right.", " On the left only.", " On the left only."),
		},
		{
			Word: step.Weakening, Name: "weaken", Title: "weakening", Kind: Structural, IsRare: true,
			Conclusion: "Γ, A ⊢ " + c, Premises: above("Γ ⊢ " + c),
			Note: "Drops a formula, which can lose the proof." + w.pick(" Also on the right.", " Also on the right.", ""),
		},
		{
			Word: step.Interchange, Name: "swap", Title: "interchange", Kind: Structural, IsRare: true,
			Conclusion: "Γ, A, B ⊢ " + c, Premises: above("Γ, B, A ⊢ " + c),
			Note: "It only changes the order; no rule needs it.",
		},
		only(!w.is(sequent.LJ), &Rule{
			Word: step.ByContradiction, Name: "by contradiction", Title: "proof by contradiction", Kind: Special, IsRare: true,
			Conclusion: "Γ ⊢ A" + w.rest(), Premises: above(w.pick("Γ, ¬A ⊢ Δ", "", "Γ, ¬A ⊢ ⊥")),
			Note: "Assume the goal false. It is classical.",
		}),
		only(!foi, &Rule{
			Word: step.BottomRight, Name: "⊥R", Title: "false on the right", Kind: Special, IsRare: true,
			Conclusion: "Γ ⊢ " + c, Premises: above("Γ ⊢ ⊥"), Note: "Show that the hypotheses contradict each other.",
		}),
		only(foi, &Rule{
			Word: step.Gather, Name: "gather", Title: "gather the last set", Kind: Special, IsRare: true,
			Conclusion: "Γ; A ⊢ B", Premises: above("Γ ⊢ A ⊃ B"), Note: "It undoes ⊃R, so that the set before is last again.",
		}),
		{
			Word: step.Cut, Name: "cut", Title: "cut with a lemma", Kind: Special,
			Conclusion: "Γ ⊢ " + c, Premises: above(w.pick("Γ ⊢ Δ, A", "Γ ⊢ A", "Γ ⊢ A"), "Γ, A ⊢ "+c),
			Note: "Prove A, then use it." + w.pick("", "", " A may not hold an eigenconstant of a later set."),
		},
		{
			Word: step.UseLemma, Name: "lemma", Title: "a shared subproof", Kind: Special, Conclusion: "Γ ⊢ " + c,
			Note: "The goal has all the formulas of a sequent that is proved elsewhere.",
		},
	}
}
