package generator

import (
	"github.com/gentzen/gentzen/internal/course/variant"
	"github.com/gentzen/gentzen/sequent"
)

func goalOf(s sequent.Sequent) *sequent.Formula { return s.At(sequent.Place{Set: sequent.Right}) }

// count returns how many subformulas of s pass a test.
func count(s sequent.Sequent, test func(*sequent.Formula) bool) (n int) {
	for _, f := range s.All() {
		f.Walk(func(g *sequent.Formula) bool {
			if test(g) {
				n++
			}
			return true
		})
	}
	return n
}

func has(s sequent.Sequent, test func(*sequent.Formula) bool) bool { return count(s, test) > 0 }

// rewritten returns s with change applied to each subformula, operands first. depth counts the quantifiers around it.
func rewritten(s sequent.Sequent, change func(f *sequent.Formula, depth int) *sequent.Formula) sequent.Sequent {
	var rewrite func(f *sequent.Formula, depth int) *sequent.Formula
	rewrite = func(f *sequent.Formula, depth int) *sequent.Formula {
		switch op := f.Op(); {
		case op == sequent.Not:
			f = sequent.Negate(rewrite(f.Left(), depth))
		case op.IsQuantifier():
			f = sequent.Quantify(op, f.Variable(), rewrite(f.Left(), depth+1))
		case op.IsBinary():
			f = sequent.Join(op, rewrite(f.Left(), depth), rewrite(f.Right(), depth))
		}
		return change(f, depth)
	}
	return s.Map(func(f *sequent.Formula) *sequent.Formula { return rewrite(f, 0) })
}

// withUsualNames names the symbols in reading order, and the variables by their depth. Sequents that differ only
// in their names then print alike. It fails if there are more than a reader would want to keep apart.
func withUsualNames(s sequent.Sequent) (named sequent.Sequent, fits bool) {
	predicates, functions, constants, variables := "pqrst", "fgh", "abcd", "xyz"
	names := map[string]string{sequent.Equals: sequent.Equals}
	for _, symbol := range s.Symbols() {
		pool := &constants
		switch {
		case symbol.Name == sequent.Equals:
			continue
		case symbol.Predicate:
			pool = &predicates
		case symbol.Arity > 0:
			pool = &functions
		}
		if *pool == "" {
			return s, false
		}
		names[symbol.Name], *pool = (*pool)[:1], (*pool)[1:]
	}
	fits = true
	named = rewritten(s, func(f *sequent.Formula, depth int) *sequent.Formula {
		switch {
		case f.Op() == sequent.Atom:
			return sequent.Atomic(variant.Renamed(f.Atom(), names))
		case !f.Op().IsQuantifier():
			return f
		case depth >= len(variables):
			fits = false
			return f
		}
		return sequent.Quantify(f.Op(), variables[depth:depth+1], f.Left())
	})
	return named, fits
}
