package lambda

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file is a type checker for natural deduction. It knows nothing of sequents, and goes by the names of variables
// as a reader does, so it catches a captured one. It infers no type for a λ, a pair or an injection, and therefore
// accepts only terms without a redex.

type assumption struct {
	name string
	f    *sequent.Formula
}

type assumptions []assumption

func (as assumptions) with(x *Binder, f *sequent.Formula) assumptions {
	return append(slices.Clip(as), assumption{x.Name, f})
}

// opening hides the assumptions about an older constant with the eigenvariable's name.
func (as assumptions) opening(c *sequent.Term, others ...*sequent.Formula) (assumptions, error) {
	if slices.ContainsFunc(others, func(f *sequent.Formula) bool { return f.Mentions(c.Name()) }) {
		return nil, fmt.Errorf("%s is not fresh", c.Name())
	}
	as = slices.Clone(as)
	for i, a := range as {
		if a.f != nil && a.f.Mentions(c.Name()) {
			as[i].f = nil
		}
	}
	return as, nil
}

func checkProgram(p *Program) error {
	var lemmas assumptions
	for _, l := range p.Lemmas {
		if err := lemmas.check(l.Term, l.Type); err != nil {
			return fmt.Errorf("%s: %w", l.Name.Name, err)
		}
		lemmas = lemmas.with(l.Name, l.Type)
	}
	all := lemmas
	for _, h := range p.Hypotheses {
		all = all.with(h.Term.Binders[0], h.Type)
	}
	return all.check(p.Main.Term, p.Main.Type)
}

func sameType(f, g *sequent.Formula) bool {
	f, g = f.Unfold(sequent.LJ), g.Unfold(sequent.LJ)
	switch {
	case f.Equal(g):
		return true
	case f.Op() != g.Op() || f.Op() == sequent.Atom:
		return false
	}
	return sameType(f.Left(), g.Left()) && (f.Right() == nil || sameType(f.Right(), g.Right()))
}

func (as assumptions) check(t *Term, wanted *sequent.Formula) error {
	f, m := wanted.Unfold(sequent.LJ), t.Parts
	switch op := f.Op(); {
	case t.Kind == Lambda && op == sequent.Implies:
		return as.with(t.Binders[0], f.Left()).check(m[0], f.Right())
	case t.Kind == Pair && op == sequent.And:
		return errors.Join(as.check(m[0], f.Left()), as.check(m[1], f.Right()))
	case t.Kind == Left && op == sequent.Or:
		return as.check(m[0], f.Left())
	case t.Kind == Right && op == sequent.Or:
		return as.check(m[0], f.Right())
	case t.Kind == Pack && op == sequent.Exists:
		return as.check(m[0], f.Instantiate(t.Individual))
	case t.Kind == ForAll && op == sequent.Forall:
		inner, err := as.opening(t.Individual, f)
		return errors.Join(err, inner.check(m[0], f.Instantiate(t.Individual)))
	case t.Kind == Unit && sameType(f, sequent.Top()):
		return nil
	case t.Kind == Reflexive && isEquation(f) && f.Atom().Arg(0).Equal(f.Atom().Arg(1)):
		return nil
	case t.Kind == Abort:
		return as.check(m[0], sequent.Bottom())
	case t.Kind == Cut || t.Kind == Share:
		return errors.Join(as.check(m[0], t.Type), as.with(t.Binders[0], t.Type).check(m[1], f))
	case t.Kind == Case:
		g, err := as.inferA(m[0], sequent.Or)
		if err != nil {
			return err
		}
		return errors.Join(as.with(t.Binders[0], g.Left()).check(m[1], f),
			as.with(t.Binders[1], g.Right()).check(m[2], f))
	case t.Kind == Unpack:
		g, err := as.inferA(m[0], sequent.Exists)
		if err != nil {
			return err
		}
		inner, err := as.opening(t.Individual, f, g)
		return errors.Join(err, inner.with(t.Binders[0], g.Instantiate(t.Individual)).check(m[1], f))
	}
	g, err := as.infer(t)
	if err == nil && !sameType(f, g) {
		err = fmt.Errorf("a term proves %s, not %s", syntax.Unicode.Formula(g), syntax.Unicode.Formula(f))
	}
	return err
}

func (as assumptions) inferA(t *Term, op sequent.Op) (*sequent.Formula, error) {
	f, err := as.infer(t)
	if err != nil {
		return nil, err
	}
	if f.Unfold(sequent.LJ).Op() != op {
		return nil, fmt.Errorf("%s is taken apart as another connective", syntax.Unicode.Formula(f))
	}
	return f.Unfold(sequent.LJ), nil
}

func (as assumptions) infer(t *Term) (*sequent.Formula, error) {
	switch t.Kind {
	case Variable:
		for _, a := range slices.Backward(as) {
			if a.name == t.Binders[0].Name && a.f == nil {
				return nil, fmt.Errorf("a constant in the type of %s is captured", a.name)
			} else if a.name == t.Binders[0].Name {
				return a.f, nil
			}
		}
		return nil, fmt.Errorf("%s is not bound", t.Binders[0].Name)
	case Axiom:
		return t.Type, nil
	case Hole:
		var err error
		for _, h := range t.Context {
			err = errors.Join(err, as.check(h.Term, h.Type))
		}
		return t.Type, err
	}
	takenApart := map[Kind]sequent.Op{
		Apply: sequent.Implies, First: sequent.And, Second: sequent.And, Instance: sequent.Forall,
		Symmetric: sequent.Atom, Transport: sequent.Atom,
	}
	op, isElimination := takenApart[t.Kind]
	if !isElimination {
		return nil, fmt.Errorf("a term of kind %d has the wrong type, or makes a redex", t.Kind)
	}
	f, err := as.inferA(t.Parts[0], op)
	switch {
	case err != nil:
		return nil, err
	case t.Kind == Apply:
		return f.Right(), as.check(t.Parts[1], f.Left())
	case t.Kind == First:
		return f.Left(), nil
	case t.Kind == Second:
		return f.Right(), nil
	case t.Kind == Instance:
		return f.Instantiate(t.Individual), nil
	case !isEquation(f):
		return nil, errors.New("an equation is needed")
	case t.Kind == Symmetric:
		return sequent.Atomic(sequent.Apply(sequent.Equals, f.Atom().Arg(1), f.Atom().Arg(0))), nil
	case !rewrites(t.Source, t.Type, f.Atom().Arg(0), f.Atom().Arg(1)):
		return nil, errors.New("subst does not follow its equation")
	}
	return t.Type, as.check(t.Parts[1], t.Source)
}

func isEquation(f *sequent.Formula) bool {
	return f.Op() == sequent.Atom && f.Atom().Name() == sequent.Equals
}

// rewrites reports whether g is f with to for some occurrences of from.
func rewrites(f, g *sequent.Formula, from, to *sequent.Term) bool {
	switch {
	case f == nil || g == nil:
		return f == g
	case f.Op() != g.Op():
		return false
	case f.Op() == sequent.Atom:
		return rewritesTerm(f.Atom(), g.Atom(), from, to)
	}
	return rewrites(f.Left(), g.Left(), from, to) && rewrites(f.Right(), g.Right(), from, to)
}

func rewritesTerm(s, t, from, to *sequent.Term) bool {
	if s.Equal(t) || s.Equal(from) && t.Equal(to) {
		return true
	}
	fits := s.Arity() > 0 && s.Arity() == t.Arity() && s.Name() == t.Name()
	for i := 0; fits && i < s.Arity(); i++ {
		fits = rewritesTerm(s.Arg(i), t.Arg(i), from, to)
	}
	return fits
}
