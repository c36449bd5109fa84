package herbrand

import (
	"context"
	"errors"
	"strconv"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// private begins a name that no input can have.
const private = "\x01"

// Confirm has the prover find a proof of a sequent without quantifiers, and the kernel check it.
// It reports whether that needs the axioms of equality. An open term counts as a constant, so it may be any term.
func Confirm(ctx context.Context, logic sequent.Logic, s sequent.Sequent) (needsEquality bool, err error) {
	s = s.Map(func(f *sequent.Formula) *sequent.Formula { return f.MapTerms(sequent.Leaves(asConstant)) })
	plain := s.Map(withoutEquality)
	result := prover.Prove(ctx, logic, plain)
	if result.Verdict == prover.Refuted && !plain.Equal(s) {
		result, needsEquality = prover.Prove(ctx, logic, s), true
	}
	if result.Verdict == prover.Refuted {
		return false, errors.New("the sequent has a countermodel")
	}
	return needsEquality, result.Reason
}

func asConstant(t *sequent.Term) *sequent.Term {
	if t.Kind() != sequent.Open {
		return t
	}
	return sequent.Apply(private + strconv.Itoa(t.Index()))
}

// withoutEquality makes = a predicate like any other.
func withoutEquality(f *sequent.Formula) *sequent.Formula {
	switch op := f.Op(); {
	case op == sequent.Not:
		return sequent.Negate(withoutEquality(f.Left()))
	case op.IsBinary():
		return sequent.Join(op, withoutEquality(f.Left()), withoutEquality(f.Right()))
	case equation.Is(f):
		return sequent.Atomic(sequent.Apply(private+sequent.Equals, f.Atom().Arg(0), f.Atom().Arg(1)))
	}
	return f
}
