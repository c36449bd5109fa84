package rules

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Member is a formula with the part of a sequent that it stands in: a set of hypotheses, or sequent.Right.
type Member struct {
	*sequent.Formula
	Set int
}

// OnLeft returns f as a hypothesis of the first set, which is the only one in LK and LJ.
func OnLeft(f *sequent.Formula) Member { return Member{f, 0} }

// OnRight returns f as a member of the right side.
func OnRight(f *sequent.Formula) Member { return Member{f, sequent.Right} }

// MemberAt returns the formula at a place.
func MemberAt(goal sequent.Sequent, at sequent.Place) Member { return Member{goal.At(at), at.Set} }

// IsOnRight reports whether m stands on the right of the turnstile.
func (m Member) IsOnRight() bool { return m.Set == sequent.Right }

// An Inference is a step that names its formulas by content, and not by their places.
type Inference struct {
	Step step.Step
	// Principal is the formula that the rule works on; for id, the one on the left. A cut and a lemma have none.
	Principal Member
	// Other is the right formula of id, the equation of =L, or the goal that FO⊃'s ¬L negates.
	Other Member
	// LastSet is the number of the conclusion's last set of hypotheses.
	LastSet int
}

// InferenceOf reads the formulas of a step off its goal.
func (c *Calculus) InferenceOf(goal sequent.Sequent, s step.Step) Inference {
	in := Inference{Step: s, LastSet: goal.Last()}
	in.Step.At, in.Step.Other, in.Step.Split = sequent.Place{}, sequent.Place{}, ""
	if HasPrincipal(s) {
		in.Principal = MemberAt(goal, s.At)
	}
	switch {
	case s.Rule.HasOther():
		in.Other = MemberAt(goal, s.Other)
	case s.Rule == step.NotLeft && c.HasSets() && s.At.Set == goal.Last():
		in.Other = MemberAt(goal, derive.Goal)
	}
	return in
}

// Uses returns the formulas that an inference needs in its conclusion, the principal one first.
func (c *Calculus) Uses(in Inference) (used []Member) {
	if lemma := in.Step.Lemma; lemma != nil {
		for at, f := range lemma.Goal.All() {
			switch {
			case !at.OnRight():
				used = append(used, Member{f, in.LastSet})
			case f.Op() != sequent.False: // any goal can be turned into ⊥
				used = append(used, OnRight(f))
			}
		}
		return used
	}
	for _, m := range []Member{in.Principal, in.Other} {
		if m.Formula != nil {
			used = append(used, m)
		}
	}
	if shape := c.schemaOf(in.Step.Rule); shape != nil && len(shape.beside) > 0 {
		found := c.lettersIn(shape, in)
		for _, pattern := range shape.beside {
			used = append(used, OnLeft(found.fill(pattern)))
		}
	}
	return used
}

// Gives returns the formulas that each premise has and the conclusion need not have, as the rule's schema says.
// For →L on p → q, that is p on the right of the first premise, and q on the left of the second.
func (c *Calculus) Gives(in Inference) (given [2][]Member) {
	s, set := in.Step, in.newHypothesesSet()
	switch s.Rule {
	case step.EqualsLeft:
		return [2][]Member{{{s.Formula, in.Principal.Set}}}
	case step.Equality:
		return [2][]Member{{{derive.Axioms(in.Principal.Formula)[s.Axiom], set}}}
	case step.NotLeft:
		if in.Principal.Set < in.LastSet { // the goal is lost with the later sets, so it cannot be negated
			return [2][]Member{{OnRight(in.Principal.Left())}}
		}
	}
	shape := c.schemaOf(s.Rule)
	if shape == nil {
		return given
	}
	found := c.lettersIn(shape, in)
	for i, parts := range shape.gives {
		given[i] = make([]Member, len(parts))
		for j, part := range parts {
			given[i][j] = Member{found.fill(part.Formula), set}
			if part.IsOnRight() {
				given[i][j].Set = sequent.Right
			}
		}
		if s.Keep && in.Principal.IsOnRight() && c.HasSets() { // FO⊃ keeps a goal as a negated hypothesis
			given[i] = append(given[i], Member{sequent.Negate(in.Principal.Formula), in.LastSet})
		}
	}
	return given
}

// newHypothesesSet returns the set that the hypotheses go to which an inference gives.
func (in Inference) newHypothesesSet() int {
	switch rule := in.Step.Rule; {
	case rule == step.Cut || rule == step.SupsetLeft || rule == step.Equality:
		return in.Step.Set
	case rule == step.SupsetRight:
		return in.LastSet + 1
	case in.Principal.IsOnRight():
		return in.LastSet
	}
	return in.Principal.Set
}

// lettersIn returns what a schema's letters stand for in an inference that is known to be right.
func (c *Calculus) lettersIn(shape *schema, in Inference) (found letters) {
	switch s := in.Step; {
	case s.Rule == step.Cut:
		found.bind(letterA, s.Formula)
		return found
	case s.Term != nil:
		found.bind(letterInstance, in.Principal.Instantiate(s.Term))
	case in.Other.Formula != nil:
		found.bind(letterC, in.Other.Formula)
	}
	found.bindParts(shape.principal, in.Principal.Formula, c.logic)
	return found
}

// schemaOf returns the schema of a rule that gives its premises something, or nil. A rule that c lacks is taken for
// the standard one.
func (c *Calculus) schemaOf(word step.Rule) *schema {
	if shape := c.family.schemas(c.logic)[word]; shape != nil {
		return shape
	}
	return standard.schemas(c.logic)[word]
}

// schemas has a book's own. Those of the standard rules are read off their cards.
func (f *family) schemas(logic sequent.Logic) map[step.Rule]*schema {
	slot := &f.built[logic]
	slot.schemasOnce.Do(func() {
		slot.schemas = map[step.Rule]*schema{}
		for _, r := range f.in(logic).rules {
			switch {
			case r.Kind != Logical && r.Word != step.Cut && r.Word != step.ByContradiction:
			case r.schema != nil:
				slot.schemas[r.Word] = r.schema
			default:
				slot.schemas[r.Word] = schemaOfCard(r)
			}
		}
	})
	return slot.schemas
}

// schemaOfCard takes the contexts off a card: from "Γ, A ∧ B ⊢ C" to "Γ, A, B ⊢ C" is from "A ∧ B ⊢" to "A, B ⊢".
func schemaOfCard(r *Rule) *schema {
	leftBelow, rightBelow := sidesOfCard(r.Conclusion)
	own := slices.Concat(leftBelow, rightBelow)
	if r.Side == Left {
		own = leftBelow
	}
	var premises []string
	for _, premise := range r.Premises {
		left, right := sidesOfCard(premise)
		left = slices.DeleteFunc(left, func(f string) bool { return slices.Contains(leftBelow, f) })
		right = slices.DeleteFunc(right, func(f string) bool { return slices.Contains(rightBelow, f) })
		premises = append(premises, strings.Join(left, ", ")+" ⊢ "+strings.Join(right, ", "))
	}
	switch {
	case r.Word == step.Cut:
		return newSchema("⊢", premises)
	case r.Side == Left:
		return newSchema(own[0]+" ⊢", premises)
	}
	return newSchema("⊢ "+own[0], premises)
}

// sidesOfCard returns the formulas of a sequent on a card, without its Γ and Δ.
func sidesOfCard(text string) (left, right []string) {
	formulas := func(side string) (list []string) {
		for item := range strings.FieldsFuncSeq(side, func(r rune) bool { return r == ',' || r == ';' }) {
			if !strings.ContainsAny(item, "ΓΔ") {
				list = append(list, strings.TrimSpace(item))
			}
		}
		return list
	}
	before, after, _ := strings.Cut(text, "⊢")
	return formulas(before), formulas(after)
}
