package schema

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// constants returns those of a function-free root, and false for any other.
func (r *Root) constants() (terms []*sequent.Term, functionFree bool) {
	for _, symbol := range r.sequent.Symbols() {
		switch {
		case symbol.Predicate:
		case symbol.Arity > 0:
			return nil, false
		default:
			terms = append(terms, sequent.Apply(symbol.Name))
		}
	}
	return terms, true
}

// MayBeFinite reports whether Confine could make the listing end.
func (r *Root) MayBeFinite() bool {
	_, functionFree := r.constants()
	return functionFree && slices.ContainsFunc(r.universes, func(terms []*sequent.Term) bool { return terms == nil })
}

// Confine records that a binder of a function-free root takes only the root's constants.
func (r *Root) Confine(binder int) { r.universes[binder], _ = r.constants() }

// finiteUniverse returns the constants and eigenvariables of a function-free
// root, if no minimal answer can use any other term. That is so when making
// every atom about another term false, or every one true, makes each instance for such a term trivial.
func (r *Root) finiteUniverse() []*sequent.Term {
	terms, functionFree := r.constants()
	if !functionFree {
		return nil
	}
	ranged := [2]bool{true, true}
	for _, p := range slices.Concat(r.byBinder...) {
		switch {
		case p.kind == opening && len(p.loose) > 0:
			return nil
		case p.kind == opening && !slices.ContainsFunc(terms, p.eigenvariable(0, nil).Equal):
			terms = append(terms, p.eigenvariable(0, nil))
		case p.kind == instances && !p.isVacuous():
			ranged[0] = ranged[0] && p.parts[0].trivial(len(p.chain), false)
			ranged[1] = ranged[1] && p.parts[0].trivial(len(p.chain), true)
		}
	}
	if !ranged[0] && !ranged[1] {
		return nil
	}
	return terms
}

func (p *position) isVacuous() bool { return !p.formula.Left().Uses(0) }

// trivial reports whether p is of no use once the atoms about the variable at the given depth have that truth value.
func (p *position) trivial(depth int, truth bool) bool {
	isTrivial := func(part *position) bool { return part.trivial(depth, truth) }
	switch p.kind {
	case atom:
		return p.denied != truth && p.formula.Uses(len(p.chain)-1-depth)
	case closing, useless:
		return p.kind == useless
	case both:
		return slices.ContainsFunc(p.parts, isTrivial)
	}
	return !slices.ContainsFunc(p.parts, func(part *position) bool { return !isTrivial(part) })
}
