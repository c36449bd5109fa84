package cutelim

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has the reductions for =L. A rewrite of the cut formula in the right premise is handed to the left one,
// until the right premise takes the formula apart or uses it as an equation. Only then are the left premise's rewrites
// taken off, and each is carried into that last step of the right premise, which stays its last step.

// followed cuts on what the right premise rewrites the formula into.
func (r redex) followed() *tree {
	rewritten, law := r.right.step.Formula, r.right.other.Formula
	left := r.rewrite(onRight(rewritten), r.formula, law, r.left)
	if law.Equal(r.formula) { // an equation that rewrites a copy of itself
		left = r.cut(r.formula, r.left, left)
	}
	return r.cut(rewritten, left, r.right.above[0])
}

// use says how the right premise's last step uses its equation.
func (r redex) use() equation.Use {
	use, err := equation.Explain(r.right.other.Formula, r.right.principal.Formula, r.right.step.Formula)
	r.err = cmp.Or(r.err, err)
	return use
}

// instantiated writes out the steps of ∀L that a rewrite by a law hides.
func (r redex) instantiated() *tree {
	terms, laws := r.use().Terms, []*sequent.Formula{r.formula}
	for i, term := range terms {
		laws = append(laws, laws[i].Instantiate(term))
	}
	t := r.rewrite(r.right.principal, r.right.step.Formula, laws[len(terms)], r.right.above[0])
	for i, term := range slices.Backward(terms) {
		t = r.quantifier(step.ForallLeft, onLeft(laws[i]), term, t)
	}
	return r.with(Right, t)
}

// carriedIntoParts cuts on the formula as it was before the left premise's last rewrite. The right premise takes that
// apart instead, and rewrites the parts.
func (r redex) carriedIntoParts() *tree {
	earlier, law := r.left.step.Formula, r.left.other.Formula
	right := r.right
	if right.step.Rule.Opens() {
		right = r.renamed(right)
	}
	in := right.inference
	in.principal = onLeft(earlier)
	above, wanted := slices.Clone(right.above), gains(right.inference)
	for i, parts := range gains(in) {
		for j, part := range parts {
			if above[i].hasNeed(r.lit(wanted[i][j])) {
				above[i] = r.rewrite(part, wanted[i][j].Formula, law, above[i])
			}
		}
	}
	return r.cut(earlier, r.left.above[0], r.join(in, above...))
}

// carriedIntoTarget is for a cut on u = v, which the left premise got by rewriting u′ = v′. The right premise goes from
// u to v, and will now go from u to u′, from u′ to v′ by the new cut formula, and from v′ to v.
func (r redex) carriedIntoTarget() *tree {
	earlier, law, use := r.left.step.Formula, r.left.other.Formula, r.use()
	if r.err != nil {
		return r.right
	}
	from, to, _ := equation.Sides(earlier)
	if use.Backwards {
		from, to = to, from
	}
	target, result := r.right.principal, r.right.step.Formula
	at := func(term *sequent.Term) signed {
		terms := replaced(equation.Arguments(target.Formula), equation.Arguments(result), use, term)
		return signed{equation.WithArguments(target.Formula, terms), target.onRight}
	}
	before, after := at(from), at(to)
	right := r.rewrite(before, after.Formula, earlier, r.rewrite(after, result, law, r.right.above[0]))
	return r.rewrite(target, before.Formula, law, r.cut(earlier, r.left.above[0], right))
}

// replaced returns the old terms with another one at each place that a use of an equation has changed.
func replaced(old, changed []*sequent.Term, use equation.Use, with *sequent.Term) []*sequent.Term {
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
