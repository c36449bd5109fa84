// Package herbrand reads the Herbrand sequent off a cut-free proof.
//
// Each quantifier gives way to the instances that the proof took of it: their ∧ where it comes to stand on the left,
// and their ∨ where it comes to stand on the right. So ⊢ ∃x.(d(x) → ∀y.d(y)), with x := a, y := c and then x := c,
// has d(a) → d(c) and d(c) → ⊥. The same steps, with those for ∧ and ∨ in place of the quantifiers', prove the
// result in the same logic.
package herbrand

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

// maxSymbols bounds the sequent.
const maxSymbols = 200_000

// An Expansion is a Herbrand sequent.
type Expansion struct {
	Sequent sequent.Sequent
	// Unused are the binders that have no instance anywhere.
	Unused []string
}

// Of returns the Herbrand sequent of the steps that p has so far.
func Of(ctx context.Context, p *prover.Proof) (Expansion, error) {
	r, root := newInstanceCollector(ctx, p), p.Sequent()
	trees := map[sequent.Place]*expansionTree{}
	for at := range root.All() {
		trees[at] = &expansionTree{formula: signed.At(root, at)}
		r.record(signed.At(root, at), expansionTrees{trees[at]})
	}
	if err := r.read(p.Root()); err != nil {
		return Expansion{}, err
	}
	var w formulaBuilder
	var s sequent.Sequent
	for range root.Last() {
		s = s.Push()
	}
	for set := sequent.Right; set <= root.Last(); set++ {
		var formulas []*sequent.Formula
		for i := range root.Len(set) {
			tree := trees[sequent.Place{Set: set, Index: i}]
			if tree.formula.Denied && r.calculus.HasOneGoal() {
				formulas = append(formulas, w.formula(tree))
			} else {
				formulas = append(formulas, w.instancesOf(tree)...)
			}
		}
		s = s.Add(set, formulas...)
	}
	if w.isFull() {
		return Expansion{}, &limit.Reached{Kind: "Herbrand sequent's size", Value: "200,000 symbols"}
	}
	return Expansion{s, slices.DeleteFunc(root.Binders(), func(binder string) bool { return r.used[binder] })}, nil
}

// A formulaBuilder turns expansion trees into formulas. Once it is full, they are cut short.
type formulaBuilder struct{ symbols int }

func (w *formulaBuilder) isFull() bool { return w.symbols > maxSymbols }

// instancesOf returns the different instances of a whole block of quantifiers.
func (w *formulaBuilder) instancesOf(o *expansionTree) (formulas []*sequent.Formula) {
	if !o.formula.Op().IsQuantifier() {
		return []*sequent.Formula{w.formula(o)}
	}
	for _, in := range o.instances {
		for _, f := range w.instancesOf(in.body) {
			if !w.isFull() && !slices.ContainsFunc(formulas, f.Equal) {
				formulas = append(formulas, f)
			}
		}
	}
	return formulas
}

func (w *formulaBuilder) formula(o *expansionTree) *sequent.Formula {
	f := o.formula.Formula
	if !f.Quantified() || w.isFull() {
		w.symbols += min(f.Size(), maxSymbols+1)
		return f
	}
	w.symbols++
	part := func(i int) *sequent.Formula { return w.formula(expansionTrees{o}.part(i)[0]) }
	switch op := f.Op(); {
	case op.IsQuantifier() && o.formula.Denied:
		return joined(sequent.Or, w.instancesOf(o), sequent.Bottom())
	case op.IsQuantifier():
		return joined(sequent.And, w.instancesOf(o), sequent.Top())
	case op == sequent.Not:
		return sequent.Negate(part(0))
	case op == sequent.Iff:
		return w.equivalence(part(0), part(1))
	}
	return sequent.Join(f.Op(), part(0), part(1))
}

// equivalence joins the two implications of a ↔, and writes them as one again if they took the same instances.
func (w *formulaBuilder) equivalence(forward, backward *sequent.Formula) *sequent.Formula {
	if !w.isFull() && forward.Left().Equal(backward.Right()) && forward.Right().Equal(backward.Left()) {
		return sequent.Join(sequent.Iff, forward.Left(), forward.Right())
	}
	return sequent.Join(sequent.And, forward, backward)
}

func joined(op sequent.Op, formulas []*sequent.Formula, ifNone *sequent.Formula) *sequent.Formula {
	if len(formulas) == 0 {
		return ifNone
	}
	whole := formulas[0]
	for _, f := range formulas[1:] {
		whole = sequent.Join(op, whole, f)
	}
	return whole
}
