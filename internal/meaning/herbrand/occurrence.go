package herbrand

import (
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// An occurrence is a node of the expansion tree: a subformula of the root, under one instance of each quantifier
// around it. One with no formula is a wrapping that a step has put around occurrences, such as ¬ around the goal.
type occurrence struct {
	formula   signed.Formula // with the side on which it comes to stand
	parts     [2]occurrences
	instances []instance
}

type occurrences []*occurrence

type instance struct {
	term *sequent.Term
	body *occurrence
}

func (o *occurrence) isWrapping() bool { return o.formula.Formula == nil }

func hasQuantifier(f *sequent.Formula) bool { return f != nil && f.Quantified() }

// part returns the i-th operands. They are made on demand, as nested ↔ has exponentially many.
func (all occurrences) part(i int) (found occurrences) {
	for _, o := range all {
		if !o.isWrapping() && o.parts[i] == nil {
			o.parts[i] = occurrences{{formula: o.formula.Parts()[i]}}
		}
		found = append(found, o.parts[i]...)
	}
	return found
}

// instantiate gives quantifiers a term, and returns their bodies for it.
func (all occurrences) instantiate(t *sequent.Term) (bodies occurrences) {
	for _, o := range all {
		if o.isWrapping() {
			bodies = append(bodies, o.parts[0]...)
			continue
		}
		i := slices.IndexFunc(o.instances, func(in instance) bool { return in.term.Equal(t) })
		if i < 0 {
			body := &occurrence{formula: o.formula.Instance(t)}
			i, o.instances = len(o.instances), append(o.instances, instance{t, body})
		}
		bodies = append(bodies, o.instances[i].body)
	}
	return bodies
}

// A branch knows which occurrences the quantified formulas of its sequents stand for. It goes by content and not
// by place, which makes it the same for every calculus. A formula that has come twice stands for both occurrences.
type branch struct {
	met   map[signed.Key][]meeting
	trail []signed.Key
}

type meeting struct {
	formula    *sequent.Formula // as the proof has it, which =L may have rewritten
	occurrence *occurrence
}

func (b *branch) meet(f signed.Formula, all occurrences) {
	if !hasQuantifier(f.Formula) {
		return
	}
	k := f.Key()
	for _, o := range all {
		isKnown := func(m meeting) bool { return m.occurrence == o && m.formula.Identical(f.Formula) }
		if !slices.ContainsFunc(b.met[k], isKnown) {
			b.met[k], b.trail = append(b.met[k], meeting{f.Formula, o}), append(b.trail, k)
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

// find returns the occurrences that f stands for. If a step has made f around other formulas, that is one wrapping.
func (b *branch) find(f signed.Formula) (found occurrences) {
	if !hasQuantifier(f.Formula) {
		return nil
	}
	for _, m := range b.met[f.Key()] {
		if m.formula.Identical(f.Formula) {
			found = append(found, m.occurrence)
		}
	}
	if found != nil {
		return found
	}
	wrapping := &occurrence{}
	switch {
	case !f.Op().IsQuantifier():
		for i, part := range f.Parts() {
			wrapping.parts[i] = b.find(part)
		}
	case f.Binder() == "": // FO⊃'s gather has bound an eigenconstant, by a variable of its name
		wrapping.parts[0] = b.find(f.Instance(sequent.Apply(f.Variable())))
	}
	return occurrences{wrapping}
}

// takeApart meets what a rule for the connective of f can put into its premises.
func (b *branch) takeApart(f signed.Formula, all occurrences) {
	for i, part := range f.Parts() {
		if !hasQuantifier(part.Formula) {
			continue
		}
		b.meet(part, all.part(i))
		if f.Op() == sequent.Iff {
			b.takeApart(part, all.part(i))
		}
	}
}
