package cutelim

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has the reductions of Gentzen's proof.

// A redex is a cut with its two premises.
type redex struct {
	*workshop
	formula     *sequent.Formula
	left, right *tree
}

// A Side is one premise of a cut.
type Side string

// The left premise proves the cut formula, and the right one uses it.
const (
	Left  Side = "left"
	Right Side = "right"
)

// premise returns one premise, and the cut formula as it stands there.
func (r redex) premise(side Side) (*tree, signed) {
	if side == Left {
		return r.left, onRight(r.formula)
	}
	return r.right, onLeft(r.formula)
}

// with returns the cut with another tree for one premise.
func (r redex) with(side Side, t *tree) *tree {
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
func (r redex) permuted(side Side) *tree {
	t, f := r.premise(side)
	other, _ := r.premise(side.opposite())
	t = r.avoiding(t, other)
	above := slices.Clone(t.above)
	for i := range above {
		if t.passesOn(i, r.lit(f)) {
			above[i] = r.with(side, above[i])
		}
	}
	return r.join(t.inference, above...)
}

// contracted cuts the further uses of the formula first, and leaves one cut for the last step's own.
func (r redex) contracted(side Side) *tree { return r.with(side, r.permuted(side)) }

// principal replaces the cut by cuts on the parts of its formula. One of the two rules has a single premise. Each part
// that this gains is cut against the premise of the other rule that gains it on the other side.
func (r redex) principal() *tree {
	left, right := r.left, r.right
	switch left.step.Rule {
	case step.TopRight:
		return right.above[0]
	case step.ForallRight:
		instance := r.substituted(left.above[0], left.step.Term.Name(), right.step.Term)
		return r.cut(r.formula.Instantiate(right.step.Term), instance, right.above[0])
	case step.ExistsRight:
		instance := r.substituted(right.above[0], right.step.Term.Name(), left.step.Term)
		return r.cut(r.formula.Instantiate(left.step.Term), left.above[0], instance)
	case step.IffRight:
		both := r.formula.Unfold(sequent.LK)
		forward := r.rule(step.ImpliesRight, onRight(both.Left()), left.above[0])
		backward := r.rule(step.ImpliesRight, onRight(both.Right()), left.above[1])
		left = r.rule(step.AndRight, left.principal, forward, backward)
	}
	single, other := left, right
	if len(left.above) > 1 {
		single, other = right, left
	}
	result := single.above[0]
	for _, part := range gains(single.inference)[0] {
		dual := r.lit(part).Flip()
		i := slices.IndexFunc(other.gives, func(given []ground.Lit) bool { return slices.Contains(given, dual) })
		switch {
		case part.onRight && part.Op() == sequent.False: // nothing needs it
		case part.onRight:
			result = r.cut(part.Formula, result, other.above[i])
		default:
			result = r.cut(part.Formula, other.above[i], result)
		}
	}
	return result
}

// unfoldedAxiom proves left ⊢ right by one step on each side, and axioms on the parts.
func (w *workshop) unfoldedAxiom(left, right *sequent.Formula) *tree {
	l, r := left.Unfold(sequent.LK), right.Unfold(sequent.LK)
	if l.Op().IsQuantifier() {
		name := w.freshFor(l)
		parts := w.axiom(l.Instantiate(name), r.Instantiate(name))
		if l.Op() == sequent.Forall {
			instance := w.quantifier(step.ForallLeft, onLeft(left), name, parts)
			return w.quantifier(step.ForallRight, onRight(right), name, instance)
		}
		instance := w.quantifier(step.ExistsRight, onRight(right), name, parts)
		return w.quantifier(step.ExistsLeft, onLeft(left), name, instance)
	}
	first, second := w.axiom(l.Left(), r.Left()), w.axiom(l.Right(), r.Right())
	switch l.Op() {
	case sequent.And:
		takeFirst, takeSecond := w.either(step.AndLeft, rules.AndLeft1, rules.AndLeft2)
		first, second = w.rule(takeFirst, onLeft(left), first), w.rule(takeSecond, onLeft(left), second)
		return w.rule(step.AndRight, onRight(right), first, second)
	case sequent.Or:
		takeFirst, takeSecond := w.either(step.OrRight, step.OrRight1, step.OrRight2)
		first, second = w.rule(takeFirst, onRight(right), first), w.rule(takeSecond, onRight(right), second)
		return w.rule(step.OrLeft, onLeft(left), first, second)
	}
	antecedents := w.axiom(r.Left(), l.Left())
	return w.rule(step.ImpliesRight, onRight(right), w.rule(step.ImpliesLeft, onLeft(left), antecedents, second))
}

// either returns the calculus's rules for the first and for the second part of a formula.
func (w *workshop) either(both, first, second step.Rule) (step.Rule, step.Rule) {
	if w.calculus.Knows(first) == nil {
		return both, both
	}
	return first, second
}

// withCutsShown writes each proof by contradiction of A as the cut on ¬A that it stands for.
func (w *workshop) withCutsShown(t *tree) *tree {
	above := make([]*tree, len(t.above))
	for i, premise := range t.above {
		above[i] = w.withCutsShown(premise)
	}
	switch f := t.principal.Formula; {
	case t.step.Rule == step.ByContradiction:
		negation := sequent.Negate(f)
		return w.cut(negation, w.rule(step.NotRight, onRight(negation), w.axiom(f, f)), above[0])
	case slices.Equal(above, t.above):
		return t
	}
	return w.join(t.inference, above...)
}
