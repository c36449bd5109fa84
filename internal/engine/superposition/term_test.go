package superposition

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/testdata/fixture"
)

const testVariables = 3

// newTestBank has two constants, a unary and a binary function.
func newTestBank(by precedence) *bank {
	b := newBank()
	for _, arity := range []int{0, 1, 2} {
		b.newSymbol(symbolInfo{arity: arity})
	}
	b.rankSymbols(by)
	return b
}

func drawTerm(r *rapid.T, b *bank, depth int) term {
	f := anySymbol + fixture.Pick[symbol](r, 0, 1, 2, 3, 3, 3)
	if depth == 0 || fixture.Pick(r, true, false, false, false) {
		return fixture.Pick(r, 0, 1, 2, b.apply(anySymbol))
	}
	args := make([]term, b.symbols[f].arity)
	for i := range args {
		args[i] = drawTerm(r, b, depth-1)
	}
	return b.apply(f, args...)
}

func drawValues(r *rapid.T, b *bank) (values []term) {
	for range testVariables {
		values = append(values, drawTerm(r, b, 2))
	}
	return values
}

func TestTheOrderSurvivesSubstitutionAndIsTotalOnGroundTerms(t *testing.T) {
	fixture.Check(t, func(r *rapid.T) {
		b := newTestBank(fixture.Pick(r, byArity, unfolding))
		s, u, values := drawTerm(r, b, 3), drawTerm(r, b, 3), drawValues(r, b)
		s2, u2 := b.substitute(s, values), b.substitute(u, values)
		if b.greater(s, u) && !b.greater(s2, u2) {
			r.Fatal("an instance is not greater")
		}
		constants := slices.Repeat([]term{b.apply(anySymbol)}, testVariables)
		s, u = b.substitute(s2, constants), b.substitute(u2, constants)
		if s != u && b.greater(s, u) == b.greater(u, s) {
			r.Fatal("two ground terms are not ordered one way")
		}
	})
}

func TestTheIndexMissesNoTermThatMatchesOrUnifies(t *testing.T) {
	fixture.Check(t, func(r *rapid.T) {
		b := newTestBank(byArity)
		x, m, u := index{bank: b}, matcher{bank: b}, unifier{bank: b}
		var entries []indexedTerm
		for range 12 {
			e := indexedTerm{clause: &clause{state: active}, term: drawTerm(r, b, 5)}
			entries = append(entries, e)
			x.insert(e)
		}
		query := fixture.Pick(r, drawTerm(r, b, 3), b.substitute(entries[0].term, drawValues(r, b)))
		for _, e := range entries {
			if m.matchAnew(e.term, query) && !slices.Contains(x.generalising(query), e) {
				r.Fatal("a more general term was missed")
			}
			if !u.unifyAnew(sidedTerm{query, givenSide}, sidedTerm{e.term, partnerSide}) {
				continue
			}
			if u.build(query, givenSide) != u.build(e.term, partnerSide) {
				r.Fatal("the unifier leaves the terms different")
			}
			if !slices.Contains(x.unifying(query), e) {
				r.Fatal("a unifiable term was missed")
			}
		}
	})
}
