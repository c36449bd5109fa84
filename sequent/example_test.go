package sequent_test

import (
	"fmt"
	"log"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A bound variable is a de Bruijn index: Variable(0) belongs to the nearest quantifier.
func Example() {
	p := func(t *sequent.Term) *sequent.Formula { return sequent.Atomic(sequent.Apply("p", t)) }
	all := sequent.Quantify(sequent.Forall, "x", p(sequent.Variable(0)))
	s := sequent.New([]*sequent.Formula{all}, []*sequent.Formula{p(sequent.Apply("a"))})
	fmt.Println(syntax.Unicode.Sequent(s))
	// Output: ∀x.p(x) ⊢ p(a)
}

// This is what ∀L does. The old sequent stays as it was.
func ExampleSequent_Replace() {
	s, _, err := syntax.Parse("q, forall x. p(x) |- p(a)", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	at := sequent.Place{Set: 0, Index: 1}
	premise := s.Replace(at, s.At(at).Instantiate(sequent.Apply("a")))
	fmt.Println(syntax.Unicode.Sequent(premise))
	fmt.Println(syntax.Unicode.Sequent(s))
	// Output:
	// q, p(a) ⊢ p(a)
	// q, ∀x.p(x) ⊢ p(a)
}

// Equal looks at places. Same takes each side for a set, and sees through abbreviations.
func ExampleSequent_Same() {
	s, _, err := syntax.Parse("~p, q |- forall x. r(x)", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	t, _, err := syntax.Parse("q, p -> false |- forall y. r(y)", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Equal(t), s.Same(sequent.LJ, t))
	// Output: false true
}

func ExampleBindings_Unify() {
	one, two := sequent.OpenTerm(1), sequent.OpenTerm(2)
	s := sequent.Apply("g", one, sequent.Apply("a"))
	t := sequent.Apply("g", sequent.Apply("f", two), two)
	bindings, err := sequent.Bindings{}.Unify(s, t)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(syntax.Unicode.Term(bindings.Term(s)))

	_, err = sequent.Bindings{}.Unify(one, sequent.Apply("f", one))
	fmt.Println(err)
	// Output:
	// g(f(a),a)
	// an open term would have to contain itself
}
