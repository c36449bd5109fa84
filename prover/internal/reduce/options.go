package reduce

import (
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file decides which reductions fit a cut, and puts them into words.

// An option is a reduction that has not been written in the calculus yet. result is nil if the calculus has none.
type option struct {
	Reduction
	result func() *prooftree.Tree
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

func named(side Side, name, progress, effect string, result func() *prooftree.Tree) option {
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
		return []option{named("", "hidden cut", stepIsShown, effect, func() *prooftree.Tree {
			return r.cut(r.formula, r.withCutsShown(r.left), r.withCutsShown(r.right))
		})}
	case r.isLastUse(Right) && r.right.Step.Rule == step.EqualsLeft && r.rewriting() != nil:
		return r.rewriting()
	case r.isLastUse(Left) && r.isLastUse(Right):
		return []option{r.bothOnCutFormula()}
	}
	return slices.Concat(r.upwards(Left), r.upwards(Right))
}

// unneeded is the reduction for a premise that does not use the cut formula.
func (r redex) unneeded(side Side) []option {
	t, f := r.premise(side)
	if t.Needs.Has(r.Lit(f)) {
		return nil
	}
	effect := fmt.Sprintf("The %s premise does without the cut formula, so it proves the conclusion alone. "+
		"The %s one is dropped.", side, side.opposite())
	return []option{named(side, "weakening", cutGoes, effect, func() *prooftree.Tree { return t })}
}

func (r redex) onAxiom() []option {
	for _, side := range []Side{Left, Right} {
		t, _ := r.premise(side)
		if t.Step.Rule != step.Identity {
			continue
		}
		if !t.Principal.Equal(t.Other.Formula) {
			effect := fmt.Sprintf("The axiom on the %s spells the formula in two ways, so it is taken apart.", side)
			return []option{named(side, "unfolded axiom", stepIsShown, effect, func() *prooftree.Tree {
				return r.with(side, r.unfoldedAxiom(t.Principal.Formula, t.Other.Formula))
			})}
		}
		other, _ := r.premise(side.opposite())
		effect := fmt.Sprintf("The %s premise is an axiom, so the %s one proves the conclusion alone.",
			side, side.opposite())
		return []option{named(side.opposite(), "axiom", cutGoes, effect, func() *prooftree.Tree { return other })}
	}
	return nil
}

// onRepeat is for a premise that needs the cut formula on both sides, so that the conclusion has it.
func (r redex) onRepeat() (options []option) {
	for _, side := range []Side{Left, Right} {
		t, f := r.premise(side)
		if other, _ := r.premise(side.opposite()); other.Needs.Has(r.Lit(f)) {
			effect := fmt.Sprintf("The conclusion has the cut formula on the %s already, "+
				"so the %s premise proves it alone.", side.opposite(), side)
			options = append(options, named(side, "repetition", cutGoes, effect, func() *prooftree.Tree { return t }))
		}
	}
	return options
}

// isUsed reports whether a premise's last step works on the cut formula, or with it.
func (r redex) isUsed(side Side) bool {
	t, f := r.premise(side)
	return t.Step.Lemma == nil && slices.Contains(t.Uses, r.Lit(f))
}

// copies counts the premises of a premise's last step that need the cut formula.
func (r redex) copies(side Side) int {
	t, f := r.premise(side)
	return t.Copies(r.Lit(f))
}

func (r redex) isLastUse(side Side) bool { return r.isUsed(side) && r.copies(side) == 0 }

func (r redex) ruleName(t *prooftree.Tree) string {
	s, goal := t.Step, sequent.New([]*sequent.Formula{t.Principal.Formula}, nil)
	if t.Principal.IsOnRight() {
		s.At.Set, goal = sequent.Right, sequent.New(nil, []*sequent.Formula{t.Principal.Formula})
	}
	return r.Calculus.NameOf(s, goal, syntax.Unicode)
}

// upwards is the reduction that moves the cut up in one premise.
func (r redex) upwards(side Side) []option {
	t, _ := r.premise(side)
	switch {
	case t.Step.Rule == step.Cut || t.Step.Lemma != nil || r.isLastUse(side):
		return nil
	case r.isUsed(side):
		effect := fmt.Sprintf("The %s premise uses the cut formula in %s and again above. Those further uses get "+
			"a cut of their own, with a copy of the %s premise.", side, r.ruleName(t), side.opposite())
		return []option{named(side, "contraction", rankFalls, effect, func() *prooftree.Tree { return r.contracted(side) })}
	}
	effect := fmt.Sprintf("The %s premise ends in %s on another formula, so the cut moves above that step.",
		side, r.ruleName(t))
	if r.copies(side) > 1 {
		effect += fmt.Sprintf(" Both branches need it, and each gets a copy of the %s premise.", side.opposite())
	}
	return []option{named(side, "permutation", rankFalls, effect, func() *prooftree.Tree { return r.permuted(side) })}
}

// rewriting is for a right premise that ends in =L. It is nil if that uses the formula as a plain equation.
func (r redex) rewriting() []option {
	switch {
	case !r.right.Principal.IsOnRight() && r.right.Principal.Equal(r.formula):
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

// bothOnCutFormula is for premises that both end in a step on the cut formula.
func (r redex) bothOnCutFormula() option {
	const carried = "The left premise ends by rewriting the cut formula. " +
		"The cut is now on the formula before that, and "
	switch left, right := r.left, r.right; {
	case left.Step.Rule == step.EqualsLeft && right.Step.Rule == step.EqualsLeft:
		const effect = carried + "the right premise makes the rewrite where it uses the equation."
		return named(Left, "rewrite", rewriteGoes, effect, r.carriedIntoTarget)
	case left.Step.Rule == step.EqualsLeft:
		return named(Left, "rewrite", rewriteGoes, carried+"the right premise rewrites its parts.", r.carriedIntoParts)
	}
	return named("", "principal", degreeFalls, r.principalEffect(), r.principal)
}

func (r redex) principalEffect() string {
	meet := r.ruleName(r.left) + " meets " + r.ruleName(r.right)
	opening, instance := r.left.Step.Term, r.right.Step.Term
	switch r.left.Step.Rule {
	case step.ExistsRight:
		opening, instance = instance, opening
	case step.ForallRight:
	default:
		return meet + " on the cut formula. Both steps go, and the cut is replaced by cuts on its parts."
	}
	return fmt.Sprintf("%s on the cut formula. %s takes the place of the eigenvariable %s, "+
		"and the cut is on that instance.", meet, syntax.Unicode.Term(instance), syntax.Unicode.Term(opening))
}
