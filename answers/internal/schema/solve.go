package schema

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Two terms are equal if they are alike, which is to have one symbol and equal arguments. Or else the first is like
// one side of a law, whose other side equals the second. Trying both finds every solution, and not just one for each
// class of equal terms: {x/a} and {x/b} are two answers, even where a = b.

// IsUnsolved reports whether s has an equation left to solve.
func (s *Set) IsUnsolved() bool { return len(s.unsolved) > 0 }

// IsUrgent reports whether one of those should come before the debts.
func (s *Set) IsUrgent() bool { return slices.ContainsFunc(s.unsolved, equality.isUrgent) }

// Solve yields the ways to take one step on the most constrained equation of s.
func (g *Grower) Solve(s *Set) {
	var best []draft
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
		d.debts = slices.Concat(s.debts, d.debts)
		d.unsolved = slices.Concat(s.unsolved[:chosen], s.unsolved[chosen+1:], d.unsolved)
		g.place(s.pairs, d.wanted, d.bindings, &d)
	}
}

// steps returns the ways in which a proof of e can begin, at its left side.
func (g *Grower) steps(s *Set, e equality) (steps []draft) {
	start := draft{opens: s.opens}
	switch {
	case g.facts.AreEqual(e.left, e.right):
		return []draft{start}
	case g.utmost != nil && !e.left.HasOpen() && !e.right.HasOpen() && !g.utmost.AreEqual(e.left, e.right):
		return nil
	}
	g.alike(start, e.left, e.right, func(d draft) { steps = append(steps, d) })
	for _, law := range g.laws {
		g.chain(s, law, start, nil, func(d draft, atom *sequent.Term) {
			for _, use := range []equality{sidesOf(atom), sidesOf(atom).reversed()} {
				g.alike(d, e.left, use.left, func(d draft) {
					steps = append(steps, d.owing(equality{use.right, e.right, law.isConditional()}))
				})
			}
		})
	}
	return steps
}

// alike calls next for each way to give two terms one symbol. Their arguments are left to solve.
func (g *Grower) alike(d draft, s, t *sequent.Term, next func(draft)) {
	if s.Kind() == sequent.Open {
		s, t = t, s
	}
	switch {
	case s.Kind() == sequent.Open:
		d.unifying(s, t, next)
		for _, f := range g.functions {
			longer, pattern := d.applying(f.Name, f.Arity)
			longer.unifying(s, pattern, func(d draft) { g.alike(d, pattern, t, next) })
		}
	case s.Arity() == 0 || isEigenvariable(s):
		d.unifying(s, t, next)
	case t.Kind() == sequent.Open:
		longer, pattern := d.applying(s.Name(), s.Arity())
		longer.unifying(t, pattern, func(d draft) { next(d.owingArguments(s, pattern)) })
	case s.Name() == t.Name() && s.Arity() == t.Arity():
		next(d.owingArguments(s, t))
	}
}

// equate calls next once two terms are the same, or are left to solve.
func (g *Grower) equate(d draft, e equality, next func(draft)) {
	if g.Rewrites() {
		next(d.owing(e))
	} else {
		d.unifying(e.left, e.right, next)
	}
}

func (d draft) unifying(s, t *sequent.Term, next func(draft)) {
	var err error
	if d.bindings, err = d.bindings.Unify(s, t); err == nil {
		next(d)
	}
}

// applying returns a function applied to new open terms.
func (d draft) applying(name string, arity int) (draft, *sequent.Term) {
	args := make([]*sequent.Term, arity)
	for i := range args {
		d.opens++
		args[i] = sequent.OpenTerm(d.opens)
	}
	return d, sequent.Apply(name, args...)
}

func (d draft) owing(e equality) draft {
	d.unsolved = append(slices.Clip(d.unsolved), e)
	return d
}

func (d draft) owingArguments(s, t *sequent.Term) draft {
	for i := range s.Arity() {
		d = d.owing(equality{left: s.Arg(i), right: t.Arg(i)})
	}
	return d
}
