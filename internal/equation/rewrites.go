package equation

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// largestRewritten bounds the formulas whose rewrites are listed: sharing can make a term astronomically large.
const largestRewritten = 2000

// Rewrites returns what a law can turn f into, read in one direction: at each occurrence of a term, and then at all
// its occurrences together. A variable that the match leaves free gets an open term, from the given number on.
func (law Law) Rewrites(f *sequent.Formula, backwards bool, firstOpen int) (results []*sequent.Formula) {
	if f.Size() > largestRewritten {
		return nil
	}
	from, to := law.sides(backwards)
	for _, t := range closedSubterms(f) {
		terms, nextOpen := make(substitution, len(law.Binders)), firstOpen
		if !terms.match(from, t) {
			continue
		}
		terms.complete(func() *sequent.Term {
			nextOpen++
			return sequent.OpenTerm(nextOpen - 1)
		})
		replacement := terms.fill(to)
		if replacement.Equal(t) {
			continue
		}
		everywhere, count := replace(f, t, replacement, everyOccurrence)
		for occurrence := 0; occurrence < count && count > 1; occurrence++ {
			once, _ := replace(f, t, replacement, occurrence)
			results = append(results, once)
		}
		results = append(results, everywhere)
	}
	return results
}

// MatchesAnything reports whether the side that is replaced is a bare variable, as in x = m(e,x).
func (law Law) MatchesAnything(backwards bool) bool {
	from, _ := law.sides(backwards)
	return from.Kind() == sequent.Bound
}

func closedSubterms(f *sequent.Formula) (terms []*sequent.Term) {
	f.WalkTerms(func(t *sequent.Term) bool {
		if t.Closed() && !slices.ContainsFunc(terms, t.Equal) {
			terms = append(terms, t)
		}
		return true
	})
	return terms
}

const everyOccurrence = -1

// replace puts one term for an occurrence of another, and counts the occurrences.
func replace(f *sequent.Formula, from, to *sequent.Term, occurrence int) (result *sequent.Formula, count int) {
	var change func(*sequent.Term) *sequent.Term
	change = func(t *sequent.Term) *sequent.Term {
		if !t.Equal(from) {
			return t.MapArgs(change)
		}
		count++
		if occurrence == everyOccurrence || occurrence == count-1 {
			return to
		}
		return t
	}
	result = f.MapTerms(change)
	return result, count
}
