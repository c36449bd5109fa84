package rules

import (
	"cmp"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Every calculus with quantifiers has the same two rules for =. The kernel needs the equality axioms for them, as a
// hypothesis that nobody sees. So a book's rules pass it by: it is no side formula, and stays last in every premise.

const (
	equalsRightNote = "Open terms are unified."
	equalsLeftNote  = "In either direction, at any occurrences, and also in a hypothesis A. The equation may begin with ∀."
)

func (w standardCards) equality() []*Rule {
	return []*Rule{
		{
			Word: step.EqualsRight, Name: "=R", Title: "equals on the right", Kind: Equational, Side: Right,
			Conclusion: "Γ ⊢ t = t" + w.rest(), Note: equalsRightNote,
		},
		{
			Word: step.EqualsLeft, Name: "=L", Title: "equals on the left", Kind: Equational,
			Conclusion: "Γ, s = t ⊢ A[s]" + w.rest(), Premises: above("Γ, s = t ⊢ A[t]" + w.rest()),
			Note: equalsLeftNote + w.pick("", "", " A may not stand in an earlier set than the equation."),
		},
	}
}

// equalityAxiom is on no handout and in no picker. Files have it, and so do very large automatic proofs.
func (w standardCards) equalityAxiom() *Rule {
	return &Rule{
		Word: step.Equality, Name: "equality", Title: "an axiom of equality", Kind: Special, Side: Left,
		Conclusion: "Γ ⊢ " + w.goal(), Premises: above("Γ, E ⊢ " + w.goal()), Note: "E is an axiom of equality.",
	}
}

func (b book) equality() []*Rule {
	rules, rest := standardCards{b.logic}.equality(), standardCards{b.logic}.pick("Δ, ", "", "")
	right, left := rules[0], rules[1]
	right.Name, right.Conclusion = b.name("=", "R"), "Γ ⊢ "+rest+"t = t"
	left.Name, left.Conclusion = b.name("=", "L"), "s = t, Γ ⊢ "+rest+"A[s]"
	left.Premises = above("s = t, Γ ⊢ " + rest + "A[t]")
	for _, r := range rules {
		r.schema, r.expand = &schema{}, as(r.Word, false)
	}
	return rules
}

// rewritten returns the premise of =L, in which every formula keeps its place.
func rewritten(goal sequent.Sequent, s step.Step) ([]premise, error) {
	use, err := derive.RewriteOf(goal, s)
	if err != nil {
		return nil, err
	}
	p := premise{goal.Replace(s.At, use.Result), map[sequent.Place]sequent.Place{}}
	for at := range goal.All() {
		p.places[at] = at
	}
	return []premise{p}, nil
}

// mostRewrites bounds what Rewrites lists.
const mostRewrites = 200

// Rewrites returns the steps of =L in which the formula at a place is the equation, or is the atom that changes.
// Those on the right side come first, the shortest result before the others, and those that would fit any term last.
// Open terms are numbered from firstOpen.
func (c *Calculus) Rewrites(goal sequent.Sequent, at sequent.Place, firstOpen int) []step.Step {
	if _, hasAxioms := derive.PlaceOfEqualityAxioms(goal); !hasAxioms || c.RuleOf(step.Step{Rule: step.EqualsLeft}) == nil {
		return nil
	}
	var fitting, anywhere []step.Step
	for _, s := range rewritePairs(goal, at) {
		law, _ := equation.LawOf(goal.At(s.Other))
		for _, backwards := range []bool{false, true} {
			list := &fitting
			if law.MatchesAnything(backwards) {
				list = &anywhere
			}
			if len(*list) >= mostRewrites {
				continue
			}
			for _, s.Formula = range law.Rewrites(goal.At(s.At), backwards, firstOpen) {
				isSame := func(other step.Step) bool { return other.At == s.At && other.Formula.Equal(s.Formula) }
				if !slices.ContainsFunc(*list, isSame) {
					*list = append(*list, s)
				}
			}
		}
	}
	growth := func(s step.Step) int { return s.Formula.Size() - goal.At(s.At).Size() }
	slices.SortStableFunc(fitting, func(a, b step.Step) int {
		return cmp.Or(int(sideOf(b.At))-int(sideOf(a.At)), growth(a)-growth(b))
	})
	steps := append(fitting, anywhere...)
	return steps[:min(len(steps), mostRewrites)]
}

// rewritePairs returns the steps of Rewrites without their results.
func rewritePairs(goal sequent.Sequent, at sequent.Place) (pairs []step.Step) {
	add := func(target, law sequent.Place) {
		isInReach := target != law && !law.OnRight() && (target.OnRight() || target.Set >= law.Set)
		if isInReach && equation.IsLaw(goal.At(law)) && !derive.IsEqualityAxioms(goal.At(target)) {
			pairs = append(pairs, step.Step{Rule: step.EqualsLeft, At: target, Other: law})
		}
	}
	for _, onRight := range []bool{true, false} {
		for other := range goal.All() {
			if other.OnRight() == onRight {
				add(other, at)
			}
		}
	}
	for other := range goal.All() {
		if goal.At(at).Op() == sequent.Atom {
			add(at, other)
		}
	}
	return pairs
}

var errNoReflexivity = errors.New("=R needs an equation on the right")

func admitEqualsRight(goal sequent.Sequent, s step.Step) error {
	if _, _, isEquation := equation.Sides(goal.At(s.At)); !isEquation || !s.At.OnRight() {
		return errNoReflexivity
	}
	return nil
}
