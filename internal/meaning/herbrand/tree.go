package herbrand

import (
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// An expansionTree is a subformula of the root, under one instance of each quantifier around it. If a proof uses
// ∀x.p(x) with a and b, its tree has two instances, with the trees of p(a) and p(b).
// One with no formula is a wrapper: a connective that a step has put around trees, such as ¬ around the goal.
type expansionTree struct {
	formula   signed.Formula // with the side on which it comes to stand
	parts     [2]expansionTrees
	instances []instance
}

type expansionTrees []*expansionTree

type instance struct {
	term *sequent.Term
	body *expansionTree
}

func (o *expansionTree) isWrapper() bool { return o.formula.Formula == nil }

func hasQuantifier(f *sequent.Formula) bool { return f != nil && f.Quantified() }

// part returns the i-th operands. They are made on demand, as nested ↔ has exponentially many.
func (trees expansionTrees) part(i int) (found expansionTrees) {
	for _, o := range trees {
		if !o.isWrapper() && o.parts[i] == nil {
			o.parts[i] = expansionTrees{{formula: o.formula.Parts()[i]}}
		}
		found = append(found, o.parts[i]...)
	}
	return found
}

// instantiate gives quantifiers a term, and returns their bodies for it.
func (trees expansionTrees) instantiate(t *sequent.Term) (bodies expansionTrees) {
	for _, o := range trees {
		if o.isWrapper() {
			bodies = append(bodies, o.parts[0]...)
			continue
		}
		i := slices.IndexFunc(o.instances, func(in instance) bool { return in.term.Equal(t) })
		if i < 0 {
			body := &expansionTree{formula: o.formula.Instance(t)}
			i, o.instances = len(o.instances), append(o.instances, instance{t, body})
		}
		bodies = append(bodies, o.instances[i].body)
	}
	return bodies
}

// A branch knows which trees the quantified formulas of its sequents come from. It goes by content and not
// by place, which makes it the same for every calculus. A formula that has come twice stands for both trees.
type branch struct {
	origins map[signed.Key][]origin
	trail   []signed.Key
}

// An origin ties a formula of the branch to a tree.
type origin struct {
	formula *sequent.Formula // as the proof has it, which =L may have rewritten
	tree    *expansionTree
}

// record notes that f comes from the trees.
func (b *branch) record(f signed.Formula, trees expansionTrees) {
	if !hasQuantifier(f.Formula) {
		return
	}
	k := f.Key()
	for _, o := range trees {
		isKnown := func(m origin) bool { return m.tree == o && m.formula.Identical(f.Formula) }
		if !slices.ContainsFunc(b.origins[k], isKnown) {
			b.origins[k], b.trail = append(b.origins[k], origin{f.Formula, o}), append(b.trail, k)
		}
	}
}

// backTo forgets all but the first count origins.
func (b *branch) backTo(count int) {
	for _, k := range b.trail[count:] {
		b.origins[k] = b.origins[k][:len(b.origins[k])-1]
	}
	b.trail = b.trail[:count]
}

// find returns the trees that f comes from. If a step has made f around other formulas, that is one wrapper.
func (b *branch) find(f signed.Formula) (found expansionTrees) {
	if !hasQuantifier(f.Formula) {
		return nil
	}
	for _, m := range b.origins[f.Key()] {
		if m.formula.Identical(f.Formula) {
			found = append(found, m.tree)
		}
	}
	if found != nil {
		return found
	}
	wrapper := &expansionTree{}
	switch {
	case !f.Op().IsQuantifier():
		for i, part := range f.Parts() {
			wrapper.parts[i] = b.find(part)
		}
	case f.Binder() == "": // FO⊃'s gather has bound an eigenconstant, by a variable of its name
		wrapper.parts[0] = b.find(f.Instance(sequent.Apply(f.Variable())))
	}
	return expansionTrees{wrapper}
}

// takeApart records what a rule for the connective of f can put into its premises.
func (b *branch) takeApart(f signed.Formula, trees expansionTrees) {
	for i, part := range f.Parts() {
		if !hasQuantifier(part.Formula) {
			continue
		}
		b.record(part, trees.part(i))
		if f.Op() == sequent.Iff {
			b.takeApart(part, trees.part(i))
		}
	}
}
