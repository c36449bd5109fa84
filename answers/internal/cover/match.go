package cover

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// Values are what a match gives to a schema's open terms and eigenvariables.
type Values []binding

type binding struct{ leaf, term *sequent.Term }

// Of returns the value of an open term or an eigenvariable, or nil.
func (v Values) Of(leaf *sequent.Term) *sequent.Term {
	for _, known := range v {
		if known.leaf.Equal(leaf) {
			return known.term
		}
	}
	return nil
}

// Search tries the instances of f that an answer contains, or with whole those that are all of it, until accept
// takes one. It reports whether that happened.
func (f *Form) Search(ctx context.Context, answer *Form, whole bool, accept func(Values) bool) bool {
	for binder, terms := range answer.terms {
		if whole && len(f.terms[binder]) < len(terms) {
			return false
		}
	}
	var taken []pairKey
	for _, p := range f.fixed {
		if !answer.has[p.key()] {
			return false
		}
		taken = append(taken, p.key())
	}
	m := &matcher{ctx: ctx, schema: f, answer: answer, whole: whole, accept: accept}
	return m.matchPairs(f.variable, nil, taken)
}

type matcher struct {
	ctx            context.Context
	schema, answer *Form
	whole          bool
	accept         func(Values) bool
}

// matchPairs finds a pair of the answer for each of the schema's, first for those with the least choice. taken has the
// answer's pairs that have been found so far.
func (m *matcher) matchPairs(rest []Pair, values Values, taken []pairKey) bool {
	switch {
	case m.whole && len(taken)+len(rest) < len(m.answer.has), work.Poll(m.ctx, 1+len(rest)/4) != nil:
		return false
	case len(rest) == 0:
		return m.accept(values)
	}
	var next int
	var choices []*sequent.Term
	for i, p := range rest {
		fitting := m.candidates(p, values)
		if i == 0 || len(fitting) < len(choices) {
			next, choices = i, fitting
		}
		if len(choices) == 0 {
			return false
		}
	}
	p, others := rest[next], slices.Delete(slices.Clone(rest), next, next+1)
	for _, t := range choices {
		more, _ := m.match(p.Term, t, values)
		nowTaken := taken
		if key := (pairKey{p.Binder, t.Hash()}); m.whole && !slices.Contains(taken, key) {
			nowTaken = append(slices.Clip(taken), key)
		}
		if m.matchPairs(others, more, nowTaken) {
			return true
		}
	}
	return false
}

func (m *matcher) candidates(p Pair, values Values) (terms []*sequent.Term) {
	for _, t := range m.answer.terms[p.Binder] {
		if _, fits := m.match(p.Term, t, values); fits {
			terms = append(terms, t)
		}
	}
	return terms
}

func (m *matcher) match(pattern, t *sequent.Term, values Values) (_ Values, fits bool) {
	switch {
	case pattern.Size() > t.Size(), !pattern.HasOpen() && pattern.Size() != t.Size():
		return nil, false
	case pattern.Kind() == sequent.Open, m.schema.isName(pattern) && m.schema.isName(t):
		if known := values.Of(pattern); known != nil {
			return values, known.Equal(t)
		}
		return append(slices.Clip(values), binding{pattern, t}), true
	case t.Kind() != sequent.Applied || pattern.Name() != t.Name() || pattern.Arity() != t.Arity():
		return nil, false
	}
	fits = true
	for i := 0; fits && i < pattern.Arity(); i++ {
		values, fits = m.match(pattern.Arg(i), t.Arg(i), values)
	}
	return values, fits
}
