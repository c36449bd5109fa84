// Package equation says what rewriting with an equation can do: which steps there are, which instance a step uses,
// and which shortest run of steps makes two terms the same. It proves nothing; package derive expands the steps.
package equation

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Of returns the formula s = t.
func Of(s, t *sequent.Term) *sequent.Formula {
	return sequent.Atomic(sequent.Apply(sequent.Equals, s, t))
}

// Sides returns s and t if f is s = t.
func Sides(f *sequent.Formula) (s, t *sequent.Term, isEquation bool) {
	if f == nil || f.Op() != sequent.Atom || !IsAtom(f.Atom()) {
		return nil, nil, false
	}
	return f.Atom().Arg(0), f.Atom().Arg(1), true
}

// Is reports whether f is an equation.
func Is(f *sequent.Formula) bool {
	_, _, isEquation := Sides(f)
	return isEquation
}

// IsAtom reports whether an atom is an equation.
func IsAtom(atom *sequent.Term) bool { return atom.Name() == sequent.Equals && atom.Arity() == 2 }

// A Law is an equation under any number of ∀.
type Law struct {
	// Binders are its quantified formulas, the outermost first.
	Binders     []*sequent.Formula
	Left, Right *sequent.Term
}

// LawOf reads f as a law.
func LawOf(f *sequent.Formula) (law Law, isLaw bool) {
	for f != nil && f.Op() == sequent.Forall {
		law.Binders, f = append(law.Binders, f), f.Left()
	}
	law.Left, law.Right, isLaw = Sides(f)
	return law, isLaw
}

// IsLaw reports whether f is an equation, perhaps under ∀.
func IsLaw(f *sequent.Formula) bool {
	_, isLaw := LawOf(f)
	return isLaw
}

func (law Law) sides(backwards bool) (from, to *sequent.Term) {
	if backwards {
		return law.Right, law.Left
	}
	return law.Left, law.Right
}

// A substitution has the terms for a law's variables, the outermost first. One that is not yet known is nil.
type substitution []*sequent.Term

func (v substitution) match(pattern, t *sequent.Term) bool {
	switch {
	case pattern.Closed():
		return pattern.Equal(t)
	case pattern.Kind() == sequent.Bound:
		value := &v[len(v)-1-pattern.Index()]
		if *value == nil {
			*value = t
		}
		return t.Closed() && t.Equal(*value)
	case !haveOneSymbol(pattern, t):
		return false
	}
	for i := range pattern.Arity() {
		if !v.match(pattern.Arg(i), t.Arg(i)) {
			return false
		}
	}
	return true
}

func (v substitution) fill(pattern *sequent.Term) *sequent.Term {
	switch {
	case pattern.Closed():
		return pattern
	case pattern.Kind() == sequent.Bound:
		return v[len(v)-1-pattern.Index()]
	}
	return pattern.MapArgs(v.fill)
}

func haveOneSymbol(s, t *sequent.Term) bool {
	return s.Kind() == sequent.Applied && t.Kind() == sequent.Applied && s.Name() == t.Name() && s.Arity() == t.Arity()
}

// A LawInstance is a law with the terms that one step gives it.
type LawInstance struct {
	// Terms are for the law's variables, the outermost first.
	Terms []*sequent.Term
	// From is replaced by To. Backwards says that From is the law's right side.
	From, To  *sequent.Term
	Backwards bool
	// Result is the rewritten formula, with the binders of the old one.
	Result *sequent.Formula
}

// Why a step is no rewriting.
var (
	ErrNoEquation = errors.New("=L needs an equation on the left, which may begin with ∀")
	ErrUnchanged  = errors.New("=L must change the formula")
	ErrOther      = errors.New("the new formula is not the old one with one side of the equation put for the other")
)

// Explain finds the instance of a law that turns one formula into another, at one or more occurrences.
func Explain(equation, before, after *sequent.Formula) (LawInstance, error) {
	law, isLaw := LawOf(equation)
	switch {
	case !isLaw:
		return LawInstance{}, ErrNoEquation
	case before == nil || after == nil || !HaveOneShape(before, after):
		return LawInstance{}, ErrOther
	case before.Equal(after):
		return LawInstance{}, ErrUnchanged
	}
	old, changed := Arguments(before), Arguments(after)
	// The first difference lies within a replaced term, so that term is on the way down to it.
	for s, t := firstDifference(old, changed); s != nil; s, t = firstDifference(ArgumentsOf(s), ArgumentsOf(t)) {
		for _, backwards := range []bool{false, true} {
			from, to := law.sides(backwards)
			terms := make(substitution, len(law.Binders))
			if terms.match(from, s) && terms.match(to, t) && differOnlyBy(old, changed, s, t) {
				terms.complete(func() *sequent.Term { return s })
				return LawInstance{Terms: terms, From: s, To: t, Backwards: backwards, Result: WithArguments(before, changed)}, nil
			}
		}
		if !haveOneSymbol(s, t) {
			break
		}
	}
	return LawInstance{}, ErrOther
}

// complete gives a term to each variable that has none.
func (v substitution) complete(next func() *sequent.Term) {
	for i := range v {
		if v[i] == nil {
			v[i] = next()
		}
	}
}

func firstDifference(old, changed []*sequent.Term) (s, t *sequent.Term) {
	for i := range old {
		if !old[i].Equal(changed[i]) {
			return old[i], changed[i]
		}
	}
	return nil, nil
}

func differOnlyBy(old, changed []*sequent.Term, from, to *sequent.Term) bool {
	return slices.EqualFunc(old, changed, func(s, t *sequent.Term) bool {
		return s.Equal(t) || s.Equal(from) && t.Equal(to) ||
			s.Arity() > 0 && haveOneSymbol(s, t) && differOnlyBy(ArgumentsOf(s), ArgumentsOf(t), from, to)
	})
}
