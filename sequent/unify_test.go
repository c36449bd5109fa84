package sequent_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestUnify(t *testing.T) {
	for _, c := range []struct {
		left, right, want string
		err               error
	}{
		{"p(?1,f(?1))", "p(a,?2)", "p(a,f(a))", nil},
		{"p(?2,?3)", "p(?1,?2)", "p(?1,?1)", nil},
		{"~p(?1)", "p(a) => false", "~p(a)", nil},
		{"forall x. r(x,?1)", "forall y. r(y,a)", "forall x. r(x,a)", nil},
		{"forall x. r(x,?1)", "forall y. r(y,y)", "", sequent.ErrClash},
		{"p(?1,?1)", "p(a,b)", "", sequent.ErrClash},
		{"p(?1)", "p(f(?1))", "", sequent.ErrOccurs},
		{"r(f(?1),g(?1))", "r(f(?2),?2)", "", sequent.ErrOccurs},
	} {
		left, right := fixture.Formula(t, c.left), fixture.Formula(t, c.right)
		b, err := sequent.Bindings{}.UnifyFormulas(sequent.LK, left, right)
		if got := syntax.ASCII.Formula(b.Formula(left)); !errors.Is(err, c.err) || err == nil && got != c.want {
			t.Errorf("%s with %s: got %s, %v; want %s, %v", c.left, c.right, got, err, c.want, c.err)
		}
	}
}

func TestUnifyRefusesExponentialTerms(t *testing.T) {
	var b sequent.Bindings
	var err error
	for n := 1; n < 60 && err == nil; n++ {
		next := sequent.OpenTerm(n + 1)
		b, err = b.Unify(sequent.OpenTerm(n), sequent.Apply("f", next, next))
	}
	if !errors.Is(err, sequent.ErrTooLarge) {
		t.Fatalf("got %v", err)
	}
}

func TestBindersAreNumberedInReadingOrder(t *testing.T) {
	s := fixture.Parse(t, sequent.LK, "forall x. exists x. p(x) |- (exists y. p(y)) & forall x. p(x)").Labelled()
	if got, want := s.Binders(), []string{"x", "x#2", "y", "x#3"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if inner := s.At(sequent.Place{}).Instantiate(sequent.Apply("a")); inner.Binder() != "x#2" {
		t.Errorf("an instance has binder %q", inner.Binder())
	}
}
