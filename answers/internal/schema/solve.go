package schema

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Two terms are equal if they have one symbol and equal arguments. Or else the first is like that with one side of a
// law, whose other side equals the second. Trying both finds every solution, and not just one for each class of equal
// terms: {x/a} and {x/b} are two answers, even where a = b.

// IsUnsolved reports whether s has an equation left to solve.
func (s *Set) IsUnsolved() bool { return len(s.unsolved) > 0 }

// IsUrgent reports whether one of those should come before the obligations.
func (s *Set) IsUrgent() bool { return slices.ContainsFunc(s.unsolved, equality.isUrgent) }

// Solve yields the ways to take one step on the most constrained equation of s.
func (g *Generator) Solve(s *Set) {
	var best []connection
	chosen, isUrgent := -1, s.IsUrgent()
	for i, e := range s.unsolved {
		if isUrgent && !e.isUrgent() {
			continue
		}
		for _, directed := range []equality{e, e.reversed()} {
			if directed.left.Kind() == sequent.Open && !e.isFlexible() {
				continue
			}
			if steps := g.steps(s, directed); chosen < 0 || len(steps) < len(best) {
				best, chosen = steps, i
			}
		}
	}
	for _, d := range best {
		d.obligations = slices.Concat(s.obligations, d.obligations)
		d.unsolved = slices.Concat(s.unsolved[:chosen], s.unsolved[chosen+1:], d.unsolved)
		g.addPairs(s.pairs, d.needed, d.bindings, &d)
	}
}

// steps returns the ways in which a proof of e can begin, at its left side.
func (g *Generator) steps(s *Set, e equality) (steps []connection) {
	start := connection{opens: s.opens}
	switch {
	case g.facts.AreEqual(e.left, e.right):
		return []connection{start}
	case g.upperBound != nil && !e.left.HasOpen() && !e.right.HasOpen() && !g.upperBound.AreEqual(e.left, e.right):
		return nil
	}
	g.decompose(start, e.left, e.right, func(d connection) { steps = append(steps, d) })
	for _, law := range g.laws {
		g.instantiate(s, law, start, nil, func(d connection, atom *sequent.Term) {
			for _, use := range []equality{sidesOf(atom), sidesOf(atom).reversed()} {
				g.decompose(d, e.left, use.left, func(d connection) {
					steps = append(steps, d.withEquation(equality{use.right, e.right, law.isConditional()}))
				})
			}
		})
	}
	return steps
}

// decompose calls next for each way to give two terms one symbol, and leaves their arguments to solve. For f(a) and ?1,
// it binds ?1 to f(?2) and leaves a = ?2.
func (g *Generator) decompose(d connection, s, t *sequent.Term, next func(connection)) {
	if s.Kind() == sequent.Open {
		s, t = t, s
	}
	switch {
	case s.Kind() == sequent.Open:
		d.unifying(s, t, next)
		for _, f := range g.functions {
			longer, pattern := d.applying(f.Name, f.Arity)
			longer.unifying(s, pattern, func(d connection) { g.decompose(d, pattern, t, next) })
		}
	case s.Arity() == 0 || isEigenvariable(s):
		d.unifying(s, t, next)
	case t.Kind() == sequent.Open:
		longer, pattern := d.applying(s.Name(), s.Arity())
		longer.unifying(t, pattern, func(d connection) { next(d.withEqualArguments(s, pattern)) })
	case s.Name() == t.Name() && s.Arity() == t.Arity():
		next(d.withEqualArguments(s, t))
	}
}

// equate calls next once two terms are the same, or are left to solve.
func (g *Generator) equate(d connection, e equality, next func(connection)) {
	if g.Rewrites() {
		next(d.withEquation(e))
	} else {
		d.unifying(e.left, e.right, next)
	}
}

func (d connection) unifying(s, t *sequent.Term, next func(connection)) {
	var err error
	d.bindings, err = d.bindings.Unify(s, t)
	if err == nil {
		next(d)
	}
}

// applying returns a function applied to new open terms.
func (d connection) applying(name string, arity int) (connection, *sequent.Term) {
	args := make([]*sequent.Term, arity)
	for i := range args {
		d.opens++
		args[i] = sequent.OpenTerm(d.opens)
	}
	return d, sequent.Apply(name, args...)
}

func (d connection) withEquation(e equality) connection {
	d.unsolved = append(slices.Clip(d.unsolved), e)
	return d
}

func (d connection) withEqualArguments(s, t *sequent.Term) connection {
	for i := range s.Arity() {
		d = d.withEquation(equality{left: s.Arg(i), right: t.Arg(i)})
	}
	return d
}
