package herbrand

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// An occurrence is a node of the expansion tree: a subformula of the root, under one instance of each quantifier
// around it. One with no formula is a wrapping that a step has put around occurrences, such as ¬ around the goal.
type occurrence struct {
	formula   *sequent.Formula
	onRight   bool // the side on which it comes to stand
	parts     [2]occurrences
	instances []instance
}

type occurrences []*occurrence

type instance struct {
	term *sequent.Term
	body *occurrence
}

// operands returns the parts of f, some of them nil, and their sides. Those of A ↔ B are its two implications.
func operands(f *sequent.Formula, onRight bool) (parts [2]*sequent.Formula, sides [2]bool) {
	if f.Op() == sequent.Iff {
		f = f.Unfold(sequent.LK)
	}
	turns := f.Op() == sequent.Not || f.Op() == sequent.Implies || f.Op() == sequent.Supset
	return [2]*sequent.Formula{f.Left(), f.Right()}, [2]bool{onRight != turns, onRight}
}

func hasQuantifier(f *sequent.Formula) bool { return f != nil && f.Quantified() }

// part returns the i-th operands. They are made on demand, as nested ↔ has exponentially many.
func (all occurrences) part(i int) (found occurrences) {
	for _, o := range all {
		if o.formula != nil && o.parts[i] == nil {
			parts, sides := operands(o.formula, o.onRight)
			o.parts[i] = occurrences{{formula: parts[i], onRight: sides[i]}}
		}
		found = append(found, o.parts[i]...)
	}
	return found
}

// instantiate gives quantifiers a term, and returns their bodies for it.
func (all occurrences) instantiate(t *sequent.Term) (bodies occurrences) {
	for _, o := range all {
		if o.formula == nil {
			bodies = append(bodies, o.parts[0]...)
			continue
		}
		i := slices.IndexFunc(o.instances, func(in instance) bool { return in.term.Equal(t) })
		if i < 0 {
			body := &occurrence{formula: o.formula.Instantiate(t), onRight: o.onRight}
			i, o.instances = len(o.instances), append(o.instances, instance{t, body})
		}
		bodies = append(bodies, o.instances[i].body)
	}
	return bodies
}

// A branch knows which occurrences the quantified formulas of its sequents stand for. It goes by content and not
// by place, which makes it the same for every calculus. A formula that has come twice stands for both occurrences.
type branch struct {
	met   map[key][]meeting
	trail []key
}

type key struct {
	hash    uint64
	onRight bool
}

type meeting struct {
	formula    *sequent.Formula // as the proof has it, which =L may have rewritten
	occurrence *occurrence
}

func (b *branch) meet(f *sequent.Formula, onRight bool, all occurrences) {
	if !hasQuantifier(f) {
		return
	}
	k := key{f.Hash(), onRight}
	for _, o := range all {
		if !slices.ContainsFunc(b.met[k], func(m meeting) bool { return m.occurrence == o && m.formula.Identical(f) }) {
			b.met[k], b.trail = append(b.met[k], meeting{f, o}), append(b.trail, k)
		}
	}
}

// backTo forgets all but the first meetings.
func (b *branch) backTo(count int) {
	for _, k := range b.trail[count:] {
		b.met[k] = b.met[k][:len(b.met[k])-1]
	}
	b.trail = b.trail[:count]
}

func (b *branch) find(f *sequent.Formula, onRight bool) (found occurrences) {
	if !hasQuantifier(f) {
		return nil
	}
	for _, m := range b.met[key{f.Hash(), onRight}] {
		if m.formula.Identical(f) {
			found = append(found, m.occurrence)
		}
	}
	if found != nil {
		return found
	}
	wrapping := &occurrence{}
	switch {
	case !f.Op().IsQuantifier():
		parts, sides := operands(f, onRight)
		wrapping.parts = [2]occurrences{b.find(parts[0], sides[0]), b.find(parts[1], sides[1])}
	case f.Binder() == "": // FO⊃'s gather has bound an eigenconstant, by a variable of its name
		wrapping.parts[0] = b.find(f.Instantiate(sequent.Apply(f.Variable())), onRight)
	}
	return occurrences{wrapping}
}

// takeApart meets what a rule for the connective of f can put into its premises.
func (b *branch) takeApart(f *sequent.Formula, onRight bool, all occurrences) {
	parts, sides := operands(f, onRight)
	for i, part := range parts {
		if !hasQuantifier(part) {
			continue
		}
		b.meet(part, sides[i], all.part(i))
		if f.Op() == sequent.Iff {
			b.takeApart(part, sides[i], all.part(i))
		}
	}
}
