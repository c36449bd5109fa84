package reduce

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has the reductions for =L. A rewrite of the cut formula in the right premise is handed to the left one,
// until the right premise takes the formula apart or uses it as an equation. Only then are the left premise's rewrites
// taken off, and each is carried into that last step of the right premise, which stays its last step.

// followed cuts on what the right premise rewrites the formula into.
func (r redex) followed() *prooftree.Tree {
	rewritten, law := r.right.Step.Formula, r.right.Other.Formula
	left := r.rewrite(rules.OnRight(rewritten), r.formula, law, r.left)
	if law.Equal(r.formula) { // an equation that rewrites a copy of itself
		left = r.cut(r.formula, r.left, left)
	}
	return r.cut(rewritten, left, r.right.Premises[0])
}

// use says how the right premise's last step uses its equation.
func (r redex) use() equation.LawInstance {
	use, err := equation.Explain(r.right.Other.Formula, r.right.Principal.Formula, r.right.Step.Formula)
	r.err = cmp.Or(r.err, err)
	return use
}

// instantiated writes out the steps of ∀L that a rewrite by a law hides.
func (r redex) instantiated() *prooftree.Tree {
	terms, laws := r.use().Terms, []*sequent.Formula{r.formula}
	for i, term := range terms {
		laws = append(laws, laws[i].Instantiate(term))
	}
	t := r.rewrite(r.right.Principal, r.right.Step.Formula, laws[len(terms)], r.right.Premises[0])
	for i, term := range slices.Backward(terms) {
		t = r.quantifier(step.ForallLeft, rules.OnLeft(laws[i]), term, t)
	}
	return r.with(Right, t)
}

// carriedIntoParts cuts on the formula as it was before the left premise's last rewrite. The right premise takes that
// apart instead, and rewrites the parts.
func (r redex) carriedIntoParts() *prooftree.Tree {
	earlier, law := r.left.Step.Formula, r.left.Other.Formula
	right := r.right
	if right.Step.Rule.Opens() {
		right = r.renamed(right)
	}
	in := right.Inference
	in.Principal = rules.OnLeft(earlier)
	above, wanted := slices.Clone(right.Premises), r.Calculus.Gives(right.Inference)
	for i, parts := range r.Calculus.Gives(in) {
		for j, part := range parts {
			if above[i].Needs.Has(r.Lit(wanted[i][j])) {
				above[i] = r.rewrite(part, wanted[i][j].Formula, law, above[i])
			}
		}
	}
	return r.cut(earlier, r.left.Premises[0], r.join(in, above...))
}

// carriedIntoTarget is for a cut on u = v, which the left premise got by rewriting u′ = v′. The right premise goes from
// u to v, and will now go from u to u′, from u′ to v′ by the new cut formula, and from v′ to v.
func (r redex) carriedIntoTarget() *prooftree.Tree {
	earlier, law, use := r.left.Step.Formula, r.left.Other.Formula, r.use()
	if r.err != nil {
		return r.right
	}
	from, to, _ := equation.Sides(earlier)
	if use.Backwards {
		from, to = to, from
	}
	target, result := r.right.Principal, r.right.Step.Formula
	at := func(term *sequent.Term) rules.Member {
		terms := replaced(equation.Arguments(target.Formula), equation.Arguments(result), use, term)
		return rules.Member{Formula: equation.WithArguments(target.Formula, terms), Set: target.Set}
	}
	before, after := at(from), at(to)
	right := r.rewrite(before, after.Formula, earlier, r.rewrite(after, result, law, r.right.Premises[0]))
	return r.rewrite(target, before.Formula, law, r.cut(earlier, r.left.Premises[0], right))
}

// replaced returns the old terms with another one at each place that a use of an equation has changed.
func replaced(old, changed []*sequent.Term, use equation.LawInstance, with *sequent.Term) []*sequent.Term {
	terms := slices.Clone(old)
	for i, t := range old {
		switch {
		case t.Equal(changed[i]):
		case t.Equal(use.From) && changed[i].Equal(use.To):
			terms[i] = with
		default:
			arguments := replaced(equation.ArgumentsOf(t), equation.ArgumentsOf(changed[i]), use, with)
			terms[i] = sequent.Apply(t.Name(), arguments...)
		}
	}
	return terms
}
