package reduce

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has the reductions of Gentzen's proof, and two preparations for them: unfolding an axiom on a compound
// formula, and writing a proof by contradiction as a cut.

// A redex is a cut with its two premises.
type redex struct {
	*reducer
	formula     *sequent.Formula
	left, right *prooftree.Tree
}

// A Side is one premise of a cut.
type Side string

// The left premise proves the cut formula, and the right one uses it.
const (
	Left  Side = "left"
	Right Side = "right"
)

// premise returns one premise, and the cut formula as it stands there.
func (r redex) premise(side Side) (*prooftree.Tree, rules.Member) {
	if side == Left {
		return r.left, rules.OnRight(r.formula)
	}
	return r.right, rules.OnLeft(r.formula)
}

// with returns the cut with another tree for one premise.
func (r redex) with(side Side, t *prooftree.Tree) *prooftree.Tree {
	if side == Left {
		return r.cut(r.formula, t, r.right)
	}
	return r.cut(r.formula, r.left, t)
}

func (side Side) opposite() Side {
	if side == Left {
		return Right
	}
	return Left
}

// permuted moves the cut above the last step of a premise, into each branch that needs the formula.
func (r redex) permuted(side Side) *prooftree.Tree {
	t, f := r.premise(side)
	other, _ := r.premise(side.opposite())
	t = r.withEigenvariableNotIn(t, other)
	above := slices.Clone(t.Premises)
	for i := range above {
		if t.PassesOn(i, r.Lit(f)) {
			above[i] = r.with(side, above[i])
		}
	}
	return r.join(t.Inference, above...)
}

// contracted is for a last step on the cut formula whose premises use that formula again.
// Those uses are cut first, which leaves one cut for the last step itself.
func (r redex) contracted(side Side) *prooftree.Tree { return r.with(side, r.permuted(side)) }

// principal replaces the cut by cuts on the parts of its formula. With ∧R against ∧L, a cut on A ∧ B becomes cuts on
// A and on B: the one premise of ∧L has A and B on the left, and each is cut against the premise of ∧R that proves it.
func (r redex) principal() *prooftree.Tree {
	left, right := r.left, r.right
	switch left.Step.Rule {
	case step.TopRight:
		return right.Premises[0]
	case step.ForallRight:
		instance := r.substituted(left.Premises[0], left.Step.Term.Name(), right.Step.Term)
		return r.cut(r.formula.Instantiate(right.Step.Term), instance, right.Premises[0])
	case step.ExistsRight:
		instance := r.substituted(right.Premises[0], right.Step.Term.Name(), left.Step.Term)
		return r.cut(r.formula.Instantiate(left.Step.Term), left.Premises[0], instance)
	case step.IffRight: // read as ∧R over two →R, and reduced below
		both := r.formula.Unfold(sequent.LK)
		forward := r.rule(step.ImpliesRight, rules.OnRight(both.Left()), left.Premises[0])
		backward := r.rule(step.ImpliesRight, rules.OnRight(both.Right()), left.Premises[1])
		left = r.rule(step.AndRight, left.Principal, forward, backward)
	}
	single, other := left, right
	if len(left.Premises) > 1 {
		single, other = right, left
	}
	result := single.Premises[0]
	for _, part := range r.Calculus.Gives(single.Inference)[0] {
		dual := r.Lit(part).Flip()
		i := slices.IndexFunc(other.Gives[:], func(given []ground.Lit) bool { return slices.Contains(given, dual) })
		switch {
		case part.IsOnRight() && part.Op() == sequent.False: // no tree needs ⊥ on the right
		case part.IsOnRight():
			result = r.cut(part.Formula, result, other.Premises[i])
		default:
			result = r.cut(part.Formula, other.Premises[i], result)
		}
	}
	return result
}

// unfoldedAxiom proves left ⊢ right by one step on each side, and axioms on the parts.
func (r *reducer) unfoldedAxiom(left, right *sequent.Formula) *prooftree.Tree {
	f, g := left.Unfold(sequent.LK), right.Unfold(sequent.LK)
	if f.Op().IsQuantifier() {
		name := r.freshFor(f)
		parts := r.axiom(f.Instantiate(name), g.Instantiate(name))
		if f.Op() == sequent.Forall {
			instance := r.quantifier(step.ForallLeft, rules.OnLeft(left), name, parts)
			return r.quantifier(step.ForallRight, rules.OnRight(right), name, instance)
		}
		instance := r.quantifier(step.ExistsRight, rules.OnRight(right), name, parts)
		return r.quantifier(step.ExistsLeft, rules.OnLeft(left), name, instance)
	}
	first, second := r.axiom(f.Left(), g.Left()), r.axiom(f.Right(), g.Right())
	switch f.Op() {
	case sequent.And:
		takeFirst, takeSecond := r.rulesForParts(step.AndLeft, rules.AndLeft1, rules.AndLeft2)
		first, second = r.rule(takeFirst, rules.OnLeft(left), first), r.rule(takeSecond, rules.OnLeft(left), second)
		return r.rule(step.AndRight, rules.OnRight(right), first, second)
	case sequent.Or:
		takeFirst, takeSecond := r.rulesForParts(step.OrRight, step.OrRight1, step.OrRight2)
		first, second = r.rule(takeFirst, rules.OnRight(right), first), r.rule(takeSecond, rules.OnRight(right), second)
		return r.rule(step.OrLeft, rules.OnLeft(left), first, second)
	}
	antecedents := r.axiom(g.Left(), f.Left())
	return r.rule(step.ImpliesRight, rules.OnRight(right), r.rule(step.ImpliesLeft, rules.OnLeft(left), antecedents, second))
}

// rulesForParts returns first and second if the calculus has a rule for each part, as Gentzen's ∧L₁ and ∧L₂ are.
// Otherwise the one rule for both serves twice.
func (r *reducer) rulesForParts(both, first, second step.Rule) (step.Rule, step.Rule) {
	if r.Calculus.Knows(first) == nil {
		return both, both
	}
	return first, second
}

// withCutsShown writes each proof by contradiction of A as the cut on ¬A that it stands for.
func (r *reducer) withCutsShown(t *prooftree.Tree) *prooftree.Tree {
	above := make([]*prooftree.Tree, len(t.Premises))
	for i, premise := range t.Premises {
		above[i] = r.withCutsShown(premise)
	}
	switch f := t.Principal.Formula; {
	case t.Step.Rule == step.ByContradiction:
		negation := sequent.Negate(f)
		return r.cut(negation, r.rule(step.NotRight, rules.OnRight(negation), r.axiom(f, f)), above[0])
	case slices.Equal(above, t.Premises):
		return t
	}
	return r.join(t.Inference, above...)
}
