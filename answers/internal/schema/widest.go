package schema

import (
	"math"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// maxNames bounds the eigenvariables that Widest gives one binder, and maxTerms the terms.
const (
	maxNames = 4
	maxTerms = 12
)

// Widest is given the instances of some binders, and adds every term that the other binders could need. names are the
// constants in those instances that the root lacks. If the result is exact and proves nothing, then no terms for the
// other binders would.
//
// It is exact where finitely many formulas can be opened, each once, and the other binders need only constants: one new
// constant then does for all the terms that are left.
func (r *Root) Widest(binders []string, given []prover.Instance, names []*sequent.Term) (widest []prover.Instance, isExact bool) {
	var choosing, openings []*position
	for _, p := range slices.Concat(r.byBinder...) {
		switch {
		case slices.Contains(binders, r.binders[p.binder]):
		case p.isOpening():
			openings = append(openings, p)
		default:
			choosing = append(choosing, p)
		}
	}
	terms, isFunctionFree := fragment.Constants(r.sequent)
	isExact = !r.Reopens && (choosing == nil || isFunctionFree)
	formulas := 1 // how many one quantifier with outer variables can stand for
	for _, binder := range binders {
		own := slices.DeleteFunc(slices.Clone(given), func(in prover.Instance) bool { return in.Binder != binder })
		formulas = min(formulas*max(len(own), 1), maxNames+1)
	}
	widest = slices.Clone(given)
	for _, p := range openings {
		count := 1
		if len(p.loose) > 0 {
			count, isExact = min(formulas, maxNames), isExact && choosing == nil && formulas <= maxNames
		}
		own := slices.Clone(names)
		for n := range count {
			name := sequent.Apply("?name " + strconv.Itoa(p.binder) + "." + strconv.Itoa(n))
			own, terms = append(own, name), append(terms, name)
		}
		for _, name := range own {
			widest = append(widest, prover.Instance{Binder: r.binders[p.binder], Term: name})
		}
	}
	terms = append(terms, sequent.OpenTerm(math.MaxInt32))
	terms = append(terms, names...)
	for _, in := range given {
		terms = append(terms, in.Term)
	}
	if choosing != nil && len(terms) > maxTerms {
		return nil, false
	}
	for _, p := range choosing {
		for _, t := range terms {
			widest = append(widest, prover.Instance{Binder: r.binders[p.binder], Term: t})
		}
	}
	return widest, isExact
}
