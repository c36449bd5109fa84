package schema

import (
	"slices"

	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// MayBeFinite reports whether Confine could make the listing end.
func (r *Root) MayBeFinite() bool {
	_, functionFree := fragment.Constants(r.sequent)
	return functionFree && slices.ContainsFunc(r.universes, func(terms []*sequent.Term) bool { return terms == nil })
}

// Confine records that a binder of a function-free root takes only the root's constants.
func (r *Root) Confine(binder int) { r.universes[binder], _ = fragment.Constants(r.sequent) }

// finiteUniverse returns the constants and eigenvariables of a function-free
// root, if no minimal answer can use any other term. That is so when making
// every atom about another term false, or every one true, makes each instance for such a term trivial.
func (r *Root) finiteUniverse() []*sequent.Term {
	terms, functionFree := fragment.Constants(r.sequent)
	if !functionFree {
		return nil
	}
	ranged := [2]bool{true, true}
	for _, p := range slices.Concat(r.byBinder...) {
		switch {
		case p.kind == signed.Delta && len(p.loose) > 0:
			return nil
		case p.kind == signed.Delta && !slices.ContainsFunc(terms, p.eigenvariable(0, nil).Equal):
			terms = append(terms, p.eigenvariable(0, nil))
		case p.kind == signed.Gamma && !p.isVacuous():
			ranged[0] = ranged[0] && p.parts[0].trivial(len(p.prefix), false)
			ranged[1] = ranged[1] && p.parts[0].trivial(len(p.prefix), true)
		}
	}
	if !ranged[0] && !ranged[1] {
		return nil
	}
	return terms
}

func (p *position) isVacuous() bool { return !p.Left().Uses(0) }

// trivial reports whether p is of no use once the atoms about the variable at the given depth have that truth value.
func (p *position) trivial(depth int, truth bool) bool {
	isTrivial := func(part *position) bool { return part.trivial(depth, truth) }
	switch p.kind {
	case signed.Literal:
		// An equation has no say: another term equals itself, and nothing else.
		return !p.isEquation() && p.Denied != truth && p.Uses(len(p.prefix)-1-depth)
	case signed.Closing, signed.Idle:
		return p.kind == signed.Idle
	case signed.Beta:
		return slices.ContainsFunc(p.parts, isTrivial)
	}
	return !slices.ContainsFunc(p.parts, func(part *position) bool { return !isTrivial(part) })
}

// Exhausts reports whether every correct answer of a function-free root includes one of the listed
// ones, which must have no open term. False means only that this is not known.
//
// Putting one new name for all terms but the root's constants and eigenvariables keeps an answer
// correct. So it is enough that no set of pairs over those is correct without a listed answer in it.
func (r *Root) Exhausts(listed []*Set, provesNothing func([]prover.Instance) bool) bool {
	terms, functionFree := fragment.Constants(r.sequent)
	if !functionFree || r.Reopens || slices.ContainsFunc(listed, func(s *Set) bool { return s.opens > 0 }) {
		return false
	}
	var all []pair
	for _, p := range slices.Concat(r.byBinder...) {
		if p.kind != signed.Delta {
			continue
		}
		if len(p.loose) > 0 {
			return false
		}
		all, terms = append(all, pair{binder: p.binder, term: p.eigenvariable(0, nil)}), append(terms, p.eigenvariable(0, nil))
	}
	for binder, positions := range r.byBinder {
		if slices.ContainsFunc(positions, func(p *position) bool { return p.kind == signed.Gamma }) {
			for _, t := range append(slices.Clip(terms), sequent.OpenTerm(1)) {
				all = append(all, pair{binder: binder, term: t})
			}
		}
	}
	var exhausted func(pairs []pair) bool
	exhausted = func(pairs []pair) bool {
		for _, s := range listed {
			if !slices.ContainsFunc(s.pairs, func(p pair) bool { return !slices.ContainsFunc(pairs, p.equal) }) {
				return !slices.ContainsFunc(s.pairs, func(p pair) bool { return !exhausted(slices.DeleteFunc(slices.Clone(pairs), p.equal)) })
			}
		}
		return provesNothing(r.Instances(&Set{pairs: pairs}))
	}
	return exhausted(all)
}
