package superposition

import (
	"math/bits"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// OverDomain serves a goal that lists all elements, as ∀x. x = a ∨ x = b does. Superposition is lost
// with such a clause, which can rewrite any term, but classically it is enough to instantiate the
// other formulas with a and b, and that one with each term that they then have.
// It returns false if there is no such list, or if the instances are too many.
func OverDomain(goal sequent.Sequent) (Instances, bool) {
	if !HasEquality(goal) {
		return Instances{}, false
	}
	b := newBank()
	clauses := b.clausify(ownHypotheses(goal), goal.Formulas(sequent.Right), true)
	for _, c := range clauses {
		if elements := b.elementsListedBy(c); elements != nil {
			return b.enumerate(clauses, c, elements)
		}
	}
	return Instances{}, false
}

func (b *bank) elementsListedBy(c *clause) (elements []term) {
	if bits.OnesCount64(c.variables) != 1 {
		return nil
	}
	for _, l := range c.literals {
		if l.negative || !b.isEquation(l.atom) {
			return nil
		}
		element, x := b.sides(l.atom) // a variable is sorted to the right
		if !x.isVariable() || !b.isGround(element) {
			return nil
		}
		elements = append(elements, element)
	}
	return elements
}

func (b *bank) enumerate(clauses []*clause, list *clause, elements []term) (Instances, bool) {
	g := newGrounder(b, nil)
	var place func(term)
	place = func(t term) {
		for _, arg := range b.args(t) {
			place(arg)
			if !slices.Contains(elements, arg) {
				g.visit(list, []term{arg})
			}
		}
	}
	var extend func(*clause, []term)
	extend = func(c *clause, values []term) {
		if len(values) < bits.OnesCount64(c.variables) {
			for i := 0; i < len(elements) && !g.tooLarge; i++ {
				extend(c, append(slices.Clip(values), elements[i]))
			}
			return
		}
		g.visit(c, values)
		for _, l := range c.literals {
			place(b.substitute(l.atom, values))
		}
	}
	for _, c := range clauses {
		extend(c, nil)
	}
	return g.Instances, !g.tooLarge
}
