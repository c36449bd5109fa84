package equation_test

import (
	"testing"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

func TestEquationsDoNotReachIntoAnOpaqueTerm(t *testing.T) {
	a, b := sequent.Apply("a"), sequent.Apply("b")
	f := func(u *sequent.Term) *sequent.Term { return sequent.Apply("f", u) }
	skolem := func(u *sequent.Term) *sequent.Term { return sequent.Apply("skolem", u) }
	c := equation.NewClosure()
	c.IsOpaque = func(u *sequent.Term) bool { return u.Name() == "skolem" }
	c.Add(a, b)
	if !c.AreEqual(f(a), f(b)) {
		t.Error("a = b should give f(a) = f(b)")
	}
	if c.AreEqual(skolem(a), skolem(b)) {
		t.Error("a = b should leave skolem(a) and skolem(b) apart")
	}
	c.Add(skolem(a), b)
	if !c.AreEqual(f(skolem(a)), f(a)) {
		t.Error("an opaque term should still be equal to others as a whole")
	}
}
