package syntax_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func ExampleParse() {
	s, _, err := syntax.Parse("forall x. (p(x) -> q), p(a) |- q", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	for _, notation := range []syntax.Notation{syntax.Unicode, syntax.ASCII, syntax.LaTeX} {
		fmt.Println(notation.Sequent(s))
	}
	// Output:
	// ∀x.(p(x) → q), p(a) ⊢ q
	// forall x. (p(x) -> q), p(a) |- q
	// \forall x.(p(x) \to q), p(a) \vdash q
}

// A note says how a text in another notation was read.
func ExampleDialect_Parse() {
	dialect, err := syntax.ParseDialect("carnap")
	if err != nil {
		log.Fatal(err)
	}
	_, notes, err := dialect.Parse("AxFx :|-: Fa", sequent.LK)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(notes[0].Message)
	// Output:
	// Ax is ∀x, Fx is F(x); read as ∀x.F(x) ⊢ F(a)
}

func ExampleError() {
	_, _, err := syntax.Parse("p & |- q", sequent.LK)
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		fmt.Println(located)
		fmt.Println(located.Excerpt(80))
	}
	// Output:
	// line 1, column 5: expected a formula after “&”, found “|-”
	// p & |- q
	//     ^
}

func ExampleParseTPTP() {
	problem, err := syntax.ParseTPTP(`
		fof(all, axiom, ![X]: p(X)).
		fof(one, conjecture, p(a)).`, "example.p", sequent.LK)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(syntax.Unicode.Sequent(problem.Sequent))
	// Output: ∀X.p(X) ⊢ p(a)
}

func ExampleParseProgram() {
	program, err := syntax.ParseProgram("man(socrates). mortal(X) :- man(X).", true)
	if err != nil {
		log.Fatal(err)
	}
	s, _, err := program.Query("mortal(Who)")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(syntax.Unicode.Sequent(s))
	// Output: man(socrates), ∀X.(man(X) → mortal(X)) ⊢ ∃Who.mortal(Who)
}
