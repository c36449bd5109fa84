package generator

import (
	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// withMistake returns s with one of the mistakes that a student might make in it.
func withMistake(s sequent.Sequent, random *seeded.Rand) sequent.Sequent {
	places := count(s, func(f *sequent.Formula) bool { return mistakeIn(f) != nil })
	if places == 0 {
		return s
	}
	chosen, passed := random.Below(places), 0
	return rewritten(s, func(f *sequent.Formula, _ int) *sequent.Formula {
		mistake := mistakeIn(f)
		if mistake == nil {
			return f
		}
		passed++
		if passed-1 != chosen {
			return f
		}
		return mistake
	})
}

// mistakeIn returns what f could be mistaken for, or nil.
func mistakeIn(f *sequent.Formula) *sequent.Formula {
	left, right := f.Left(), f.Right()
	switch f.Op() {
	case sequent.And:
		return sequent.Join(sequent.Or, left, right)
	case sequent.Or:
		return sequent.Join(sequent.And, left, right)
	case sequent.Implies, sequent.Supset:
		return sequent.Join(f.Op(), right, left)
	case sequent.Iff:
		return sequent.Join(sequent.Implies, left, right)
	case sequent.Forall:
		return sequent.Quantify(sequent.Exists, f.Variable(), left)
	case sequent.Exists:
		return sequent.Quantify(sequent.Forall, f.Variable(), left)
	case sequent.Not:
		return misplacedNegation(left)
	case sequent.Atom:
		return misplacedTerm(f)
	}
	return nil
}

// misplacedNegation moves a negation inwards without changing the connective.
func misplacedNegation(f *sequent.Formula) *sequent.Formula {
	switch op := f.Op(); {
	case op == sequent.And || op == sequent.Or:
		return sequent.Join(op, sequent.Negate(f.Left()), sequent.Negate(f.Right()))
	case op.IsQuantifier():
		return sequent.Quantify(op, f.Variable(), sequent.Negate(f.Left()))
	}
	return nil
}

// misplacedTerm turns a relation round, or drops a function.
func misplacedTerm(f *sequent.Formula) *sequent.Formula {
	atom := f.Atom()
	switch {
	case atom.Arity() == 2 && !equation.Is(f):
		return sequent.Atomic(sequent.Apply(atom.Name(), atom.Arg(1), atom.Arg(0)))
	case atom.Arity() == 2 && atom.Arg(0).Arity() == 1:
		return sequent.Atomic(sequent.Apply(atom.Name(), atom.Arg(0).Arg(0), atom.Arg(1)))
	case atom.Arity() == 1 && atom.Arg(0).Arity() == 1:
		return sequent.Atomic(sequent.Apply(atom.Name(), atom.Arg(0).Arg(0)))
	}
	return nil
}
