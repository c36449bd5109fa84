package cutelim

import (
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file decides which reductions fit a cut, and puts them into words.

// An option is a reduction that has not been written in the calculus yet. result is nil if the calculus has none.
type option struct {
	Reduction
	result func() *tree
}

// The kinds of progress.
const (
	cutGoes     = "the cut goes"
	rankFalls   = "the rank falls"
	degreeFalls = "the degree falls"
	rewriteGoes = "one rewrite less stands between the cut and the use of its formula"
	stepIsShown = "a hidden step comes out, for good"
)

var lemmaWrittenOut = Reduction{
	Name: "lemma", Effect: "The shared lemma's own steps are written out in this place.", Progress: stepIsShown,
}

func named(side Side, name, progress, effect string, result func() *tree) option {
	return option{Reduction{Name: name, Effect: effect, Progress: progress, Side: side}, result}
}

func (r redex) options() []option {
	if r.hasOwnRule {
		return []option{{}}
	}
	for _, trivial := range [][]option{slices.Concat(r.unneeded(Left), r.unneeded(Right)), r.onAxiom(), r.onRepeat()} {
		if trivial != nil {
			return trivial
		}
	}
	switch {
	case r.hasHiddenCut:
		const effect = "Each proof by contradiction above is a cut in disguise, and is written as one."
		return []option{named("", "hidden cut", stepIsShown, effect, func() *tree {
			return r.cut(r.formula, r.withCutsShown(r.left), r.withCutsShown(r.right))
		})}
	case r.isLastUse(Right) && r.right.step.Rule == step.EqualsLeft && r.rewriting() != nil:
		return r.rewriting()
	case r.isLastUse(Left) && r.isLastUse(Right):
		return []option{r.meeting()}
	}
	return slices.Concat(r.upwards(Left), r.upwards(Right))
}

// unneeded is the reduction for a premise that does not use the cut formula.
func (r redex) unneeded(side Side) []option {
	t, f := r.premise(side)
	if t.hasNeed(r.lit(f)) {
		return nil
	}
	effect := fmt.Sprintf("The %s premise does without the cut formula, so it proves the conclusion alone. "+
		"The %s one is dropped.", side, side.opposite())
	return []option{named(side, "weakening", cutGoes, effect, func() *tree { return t })}
}

func (r redex) onAxiom() []option {
	for _, side := range []Side{Left, Right} {
		t, _ := r.premise(side)
		if t.step.Rule != step.Identity {
			continue
		}
		if !t.principal.Equal(t.other.Formula) {
			effect := fmt.Sprintf("The axiom on the %s spells the formula in two ways, so it is taken apart.", side)
			return []option{named(side, "unfolded axiom", stepIsShown, effect, func() *tree {
				return r.with(side, r.unfoldedAxiom(t.principal.Formula, t.other.Formula))
			})}
		}
		other, _ := r.premise(side.opposite())
		effect := fmt.Sprintf("The %s premise is an axiom, so the %s one proves the conclusion alone.",
			side, side.opposite())
		return []option{named(side.opposite(), "axiom", cutGoes, effect, func() *tree { return other })}
	}
	return nil
}

// onRepeat is for a premise that needs the cut formula on both sides, so that the conclusion has it.
func (r redex) onRepeat() (options []option) {
	for _, side := range []Side{Left, Right} {
		t, f := r.premise(side)
		if other, _ := r.premise(side.opposite()); other.hasNeed(r.lit(f)) {
			effect := fmt.Sprintf("The conclusion has the cut formula on the %s already, "+
				"so the %s premise proves it alone.", side.opposite(), side)
			options = append(options, named(side, "repetition", cutGoes, effect, func() *tree { return t }))
		}
	}
	return options
}

// isUsed reports whether a premise's last step works on the cut formula, or with it.
func (r redex) isUsed(side Side) bool {
	t, f := r.premise(side)
	return t.step.Lemma == nil && slices.ContainsFunc(t.uses(), func(g signed) bool { return r.lit(g) == r.lit(f) })
}

// copies counts the premises of a premise's last step that need the cut formula.
func (r redex) copies(side Side) (count int) {
	t, f := r.premise(side)
	for i := range t.above {
		if t.passesOn(i, r.lit(f)) {
			count++
		}
	}
	return count
}

func (r redex) isLastUse(side Side) bool { return r.isUsed(side) && r.copies(side) == 0 }

func (r redex) ruleName(t *tree) string {
	s, goal := t.step, sequent.New([]*sequent.Formula{t.principal.Formula}, nil)
	if t.principal.onRight {
		s.At.Set, goal = sequent.Right, sequent.New(nil, []*sequent.Formula{t.principal.Formula})
	}
	return r.calculus.NameOf(s, goal, syntax.Unicode)
}

// upwards is the reduction that moves the cut up in one premise.
func (r redex) upwards(side Side) []option {
	t, _ := r.premise(side)
	switch {
	case t.step.Rule == step.Cut || t.step.Lemma != nil || r.isLastUse(side):
		return nil
	case r.isUsed(side):
		effect := fmt.Sprintf("The %s premise uses the cut formula in %s and again above. Those further uses get "+
			"a cut of their own, with a copy of the %s premise.", side, r.ruleName(t), side.opposite())
		return []option{named(side, "contraction", rankFalls, effect, func() *tree { return r.contracted(side) })}
	}
	effect := fmt.Sprintf("The %s premise ends in %s on another formula, so the cut moves above that step.",
		side, r.ruleName(t))
	if r.copies(side) > 1 {
		effect += fmt.Sprintf(" Both branches need it, and each gets a copy of the %s premise.", side.opposite())
	}
	return []option{named(side, "permutation", rankFalls, effect, func() *tree { return r.permuted(side) })}
}

// rewriting is for a right premise that ends in =L. It is nil if that uses the formula as a plain equation.
func (r redex) rewriting() []option {
	switch {
	case !r.right.principal.onRight && r.right.principal.Equal(r.formula):
		const effect = "The right premise rewrites the cut formula. " +
			"The left one does that instead, and the cut is on the result."
		return []option{named(Right, "rewrite", rewriteGoes, effect, r.followed)}
	case r.formula.Op() == sequent.Forall:
		const effect = "The right premise rewrites by an instance of the cut formula, " +
			"which is now taken by a step of its own."
		return []option{named(Right, "instance", stepIsShown, effect, r.instantiated)}
	}
	return nil
}

// meeting is for premises that both end in a step on the cut formula.
func (r redex) meeting() option {
	const carried = "The left premise ends by rewriting the cut formula. " +
		"The cut is now on the formula before that, and "
	switch left, right := r.left, r.right; {
	case left.step.Rule == step.EqualsLeft && right.step.Rule == step.EqualsLeft:
		const effect = carried + "the right premise makes the rewrite where it uses the equation."
		return named(Left, "rewrite", rewriteGoes, effect, r.carriedIntoTarget)
	case left.step.Rule == step.EqualsLeft:
		return named(Left, "rewrite", rewriteGoes, carried+"the right premise rewrites its parts.", r.carriedIntoParts)
	}
	return named("", "principal", degreeFalls, r.principalEffect(), r.principal)
}

func (r redex) principalEffect() string {
	meet := r.ruleName(r.left) + " meets " + r.ruleName(r.right)
	opening, instance := r.left.step.Term, r.right.step.Term
	switch r.left.step.Rule {
	case step.ExistsRight:
		opening, instance = instance, opening
	case step.ForallRight:
	default:
		return meet + " on the cut formula. Both steps go, and the cut is replaced by cuts on its parts."
	}
	return fmt.Sprintf("%s on the cut formula. %s takes the place of the eigenvariable %s, "+
		"and the cut is on that instance.", meet, syntax.Unicode.Term(instance), syntax.Unicode.Term(opening))
}
