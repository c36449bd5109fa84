package rules

import (
	"strings"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has the rules that several books share.

// The words of the two ∧L, which the standard calculus lacks.
const (
	AndLeft1 step.Rule = "andL1"
	AndLeft2 step.Rule = "andL2"
)

func signFirst(sign, side string) string { return sign + side }
func sideFirst(sign, side string) string { return side + sign }

func (b book) hasOneGoal() bool { return propertiesOf[b.logic].hasOneGoal }

// logical names a rule after its connective, and takes its title from the standard one.
func (b book) logical(word step.Rule, r Rule, conclusion string, premises ...string) *Rule {
	r.Word = word
	made := b.rule(r, conclusion, premises...)
	if made.Name == "" {
		made.Name = b.name(signOf(made.Op), [...]string{Left: "L", Right: "R"}[made.Side])
	}
	if own := Standard(sequent.LK).Knows(word); own != nil && made.Title == "" {
		made.Title = own.Title
	}
	return made
}

func (b book) axiom(r Rule) *Rule {
	r.Word, r.Kind, r.Title = step.Identity, Pairing, "axiom"
	schema := "A ⊢ A"
	switch {
	case r.IsAtomic:
		schema, r.Note = "P ⊢ P", "P is an atom."
	case r.IsBare:
		r.Note = "A is any formula, and stands alone on each side."
	default:
		r.Note = "A is any formula."
	}
	return b.rule(r, schema)
}

func (b book) bottomLeft(isBare bool) *Rule {
	return b.logical(step.BottomLeft, Rule{IsBare: isBare, IsSafe: true, Note: "Anything follows from ⊥."}, "⊥ ⊢")
}

func (b book) topRight(isBare bool) *Rule {
	return b.logical(step.TopRight, Rule{IsBare: isBare, IsSafe: true, Note: "⊤ needs no proof."}, "⊢ ⊤")
}

func (b book) negation() []*Rule {
	return []*Rule{
		b.logical(step.NotLeft, Rule{IsSafe: !b.hasOneGoal(), Note: "A changes sides."}, "¬A ⊢", "⊢ A"),
		b.logical(step.NotRight, Rule{IsSafe: true, Note: "A changes sides."}, "⊢ ¬A", "A ⊢"),
	}
}

func (b book) andLeft() *Rule {
	return b.logical(step.AndLeft, Rule{IsSafe: true, Note: "Both parts become hypotheses."}, "A ∧ B ⊢", "A, B ⊢")
}

func (b book) eachConjunct() []*Rule {
	rule := func(word step.Rule, index, which, kept, lost string) *Rule {
		return b.logical(word, Rule{
			Name: b.name("∧", "L") + index, Title: "and on the left, " + which + " conjunct",
			Note: lost + " is lost; to have both, contract first.", expand: as(step.AndLeft, false),
		}, "A ∧ B ⊢", kept+" ⊢")
	}
	return []*Rule{rule(AndLeft1, "₁", "first", "A", "B"), rule(AndLeft2, "₂", "second", "B", "A")}
}

func (b book) andRight() *Rule {
	return b.logical(step.AndRight, Rule{IsSafe: true, Note: "Prove each part."}, "⊢ A ∧ B", "⊢ A", "⊢ B")
}

func (b book) orLeft() *Rule {
	return b.logical(step.OrLeft, Rule{IsSafe: true, Note: "Proof by cases."}, "A ∨ B ⊢", "A ⊢", "B ⊢")
}

func (b book) bothDisjuncts() *Rule {
	return b.logical(step.OrRight, Rule{IsSafe: true, Note: "Nothing is lost."}, "⊢ A ∨ B", "⊢ A, B")
}

func (b book) eachDisjunct() []*Rule {
	return []*Rule{
		b.logical(step.OrRight1, Rule{Name: b.name("∨", "R") + "₁", Note: "B is lost."}, "⊢ A ∨ B", "⊢ A"),
		b.logical(step.OrRight2, Rule{Name: b.name("∨", "R") + "₂", Note: "A is lost."}, "⊢ A ∨ B", "⊢ B"),
	}
}

const splitNote = "Each side formula goes to one premise; to have it in both, contract first."

func (b book) impliesLeft(splits bool) *Rule {
	r := Rule{Splits: splits, IsSafe: !b.hasOneGoal() && !splits, Note: "Prove A, then use B."}
	if splits {
		r.Note = splitNote
	}
	return b.logical(step.ImpliesLeft, r, "A → B ⊢", "⊢ A", "B ⊢")
}

func (b book) impliesRight() *Rule {
	return b.logical(step.ImpliesRight, Rule{IsSafe: true, Note: "Assume A, and prove B."}, "⊢ A → B", "A ⊢ B")
}

// quantifiers returns the four rules. If keeps is set, ∀L keeps its formula, and in LK so does ∃R.
func (b book) quantifiers(keeps bool) []*Rule {
	forall, exists, again := "A[t/x] ⊢", "⊢ A[t/x]", " To use the formula again, contract it first."
	if keeps {
		forall, again = "∀x.A, A[t/x] ⊢", ""
	}
	if keeps && !b.hasOneGoal() {
		exists = "⊢ ∃x.A, A[t/x]"
	}
	return []*Rule{
		b.logical(step.ForallLeft, Rule{Note: anyTermNote + again}, "∀x.A ⊢", forall),
		b.logical(step.ForallRight, Rule{IsSafe: true, Note: freshNote}, "⊢ ∀x.A", "⊢ A[c/x]"),
		b.logical(step.ExistsLeft, Rule{IsSafe: true, Note: freshNote}, "∃x.A ⊢", "A[c/x] ⊢"),
		b.logical(step.ExistsRight, Rule{Note: anyTermNote}, "⊢ ∃x.A", exists),
	}
}

// structural returns a rule for each side that has it. Its schema is given for the left.
func (b book) structural(word step.Rule, letter, title, note, conclusion, premise string) []*Rule {
	r := Rule{Word: word, Kind: Structural, IsRare: true, Note: note}
	mirrored := func(schema string) string { return strings.TrimSpace("⊢ " + strings.TrimSuffix(schema, "⊢")) }
	r.Name, r.Title = b.name(letter, "L"), title+" on the left"
	left := b.rule(r, conclusion, premise)
	if b.hasOneGoal() && word != step.Weakening {
		return []*Rule{left}
	}
	r.Name, r.Title = b.name(letter, "R"), title+" on the right"
	return []*Rule{left, b.rule(r, mirrored(conclusion), mirrored(premise))}
}

func (b book) weakening(letter string) []*Rule {
	return b.structural(step.Weakening, letter, "weakening", "Drops a formula, which can lose the proof.", "A ⊢", "⊢")
}

func (b book) contraction(letter string) []*Rule {
	return b.structural(step.Contraction, letter, "contraction", "A second copy, to use twice.", "A ⊢", "A, A ⊢")
}

// exchange is the one rule that works inside a list, so its cards are written out.
func (b book) exchange(letter string) []*Rule {
	rules := b.structural(step.Interchange, letter, "exchange", "A and B must be neighbours.", "A ⊢", "A ⊢")
	rules[0].Conclusion, rules[0].Premises = "Γ, A, B, Π ⊢ Δ", above("Γ, B, A, Π ⊢ Δ")
	if !b.hasOneGoal() {
		rules[1].Conclusion, rules[1].Premises = "Γ ⊢ Δ, A, B, Λ", above("Γ ⊢ Δ, B, A, Λ")
	}
	return rules
}

func (b book) cut(name string, splits bool) *Rule {
	r := Rule{Word: step.Cut, Name: name, Title: "cut with a lemma", Kind: Special, Splits: splits}
	r.Note = "Prove A, then use it."
	if splits {
		r.Note = splitNote
	}
	return b.rule(r, "⊢", "⊢ A", "A ⊢")
}
