package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// equalities is the congruence closure of the equations among a goal's hypotheses. Those with open terms are left out:
// a later binding could make their sides the same, and a rewrite by them would then be no step at all.
type equalities struct {
	*equation.Closure
	// units are the hypotheses that are equations, with or without ∀.
	units []unitEquation
	// ground has the closure's equations, in its order: the units without ∀, and the others at the terms of the goal.
	// With ∀x.f(x) = x and the goal p(f(a)), it has f(a) = a.
	ground []groundEquation
	// terms are those of the goal's formulas that have no variable and no open term, those of the right side first.
	terms []*sequent.Term
}

// A unitEquation is a hypothesis that is an equation under any number of ∀, with no condition.
type unitEquation struct {
	equation.Law
	at sequent.Place
}

// A groundEquation has no variable. It is the hypothesis at from, or an instance of that.
type groundEquation struct {
	left, right *sequent.Term
	from        sequent.Place
}

// Bounds that keep a look at the equations quick.
const (
	maxTerms            = 100
	maxUnitInstances    = 100
	largestCompared     = 200
	maxUnificationDepth = 3
)

// equalitiesOf returns nil if the problem has no =.
func equalitiesOf(goal sequent.Sequent) *equalities {
	if _, hasEquality := derive.PlaceOfEqualityAxioms(goal); !hasEquality {
		return nil
	}
	e := &equalities{Closure: equation.NewClosure(), terms: groundTerms(goal)}
	for at, f := range goal.All() {
		if l, isLaw := equation.LawOf(f); isLaw && !at.OnRight() && !f.HasOpen() && f.Size() <= largestCompared {
			e.units = append(e.units, unitEquation{l, at})
			if l.Binders == nil {
				e.assume(groundEquation{l.Left, l.Right, at})
			}
		}
	}
	e.instantiateUnits()
	return e
}

func groundTerms(goal sequent.Sequent) (terms []*sequent.Term) {
	for _, right := range []bool{true, false} {
		for at, f := range goal.All() {
			if at.OnRight() != right || derive.IsEqualityAxioms(f) || f.Size() > largestCompared {
				continue
			}
			f.WalkTerms(func(t *sequent.Term) bool {
				if t.Closed() && !t.HasOpen() && len(terms) < maxTerms && !slices.ContainsFunc(terms, t.Equal) {
					terms = append(terms, t)
				}
				return len(terms) < maxTerms
			})
		}
	}
	return terms
}

func (e *equalities) assume(f groundEquation) {
	e.Add(f.left, f.right)
	e.ground = append(e.ground, f)
}

// instantiateUnits assumes what each quantified equation says about the terms that one of its sides matches.
func (e *equalities) instantiateUnits() {
	most := len(e.ground) + maxUnitInstances
	for _, l := range e.units {
		for _, backwards := range []bool{false, true} {
			if l.Binders == nil || l.MatchesAnything(backwards) {
				continue
			}
			for _, t := range e.terms {
				if other, matches := l.Replacement(t, backwards); matches && len(e.ground) < most {
					e.assume(groundEquation{t, other, l.at})
				}
			}
			e.Work += len(e.terms) / 4
		}
	}
}

// with returns the equalities that one more equation would give.
func (e *equalities) with(left, right *sequent.Term) *equalities {
	more := &equalities{Closure: equation.NewClosure()}
	for _, f := range append(slices.Clip(e.ground), groundEquation{left: left, right: right}) {
		more.assume(f)
	}
	return more
}

func (e *equalities) areEqual(s, t *sequent.Term) bool {
	return s.Equal(t) || e != nil && e.ground != nil && e.Class(s) == e.Class(t)
}

// isTrue reports whether f is an equation that follows from the others.
func (e *equalities) isTrue(f *sequent.Formula) bool {
	left, right, isEquation := equation.Sides(f)
	return isEquation && e.areEqual(left, right)
}

// areCongruent reports whether the equations turn one formula into the other.
func (e *equalities) areCongruent(f, g *sequent.Formula) bool {
	return equation.HaveOneShape(f, g) && slices.EqualFunc(equation.Arguments(f), equation.Arguments(g), e.areEqual)
}

// unify extends the bindings so that the equations turn one atom into the other. It takes the first way that it finds.
func (e *equalities) unify(bindings sequent.Bindings, f, g *sequent.Term) (sequent.Bindings, error) {
	next, err := bindings.Unify(f, g)
	if err == nil || e == nil || e.ground == nil {
		return next, err
	}
	if next, found := e.unifyArguments(bindings, f, g, maxUnificationDepth); found {
		return next, nil
	}
	return bindings, err
}

func (e *equalities) unifyArguments(bindings sequent.Bindings, s, t *sequent.Term, depth int) (sequent.Bindings, bool) {
	found := s.Arity() > 0 && s.Name() == t.Name() && s.Arity() == t.Arity()
	for i := 0; i < s.Arity() && found; i++ {
		bindings, found = e.unifyTerms(bindings, bindings.Term(s.Arg(i)), bindings.Term(t.Arg(i)), depth)
	}
	return bindings, found
}

// unifyTerms may put an equal term in the place of t, to the given depth. With b = f(a), f(?1) unifies with b.
func (e *equalities) unifyTerms(bindings sequent.Bindings, s, t *sequent.Term, depth int) (sequent.Bindings, bool) {
	e.Work++
	if !s.HasOpen() {
		s, t = t, s
	}
	if !s.HasOpen() {
		return bindings, e.areEqual(s, t)
	}
	if next, err := bindings.Unify(s, t); err == nil || depth == 0 {
		return next, err == nil
	}
	for _, other := range e.equalTerms(t) {
		if next, found := e.unifyArguments(bindings, s, other, depth-1); found {
			return next, true
		}
	}
	return bindings, false
}

// equalTerms returns t, and the sides of equations that are equal to it.
func (e *equalities) equalTerms(t *sequent.Term) []*sequent.Term {
	terms := []*sequent.Term{t}
	for _, f := range e.ground {
		if t.HasOpen() || !e.areEqual(f.left, t) {
			continue
		}
		for _, side := range []*sequent.Term{f.left, f.right} {
			if !slices.ContainsFunc(terms, side.Equal) {
				terms = append(terms, side)
			}
		}
	}
	return terms
}
