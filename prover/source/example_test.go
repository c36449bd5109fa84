package source_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func ExampleSource_Load() {
	src, err := source.Read("p -> q, p |- q", nil) // no file has that name, so it is the text itself
	if err != nil {
		log.Fatal(err)
	}
	problem, err := src.Load(context.Background(), sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(syntax.Unicode.Sequent(problem.Proof.Sequent()))
	// Output: p → q, p ⊢ q
}

func ExampleSource_Query() {
	src := source.Source{Path: "mortal.pl", Text: "man(socrates). mortal(X) :- man(X)."}
	root, _, err := src.Query("mortal(Who)")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(syntax.Unicode.DisplaySequent(root))
	// Output: man(socrates), ∀X.(man(X) → mortal(X)) ⊢ ∃Who.mortal(Who)
}

func ExampleLink() {
	ctx := context.Background()
	problem, err := source.Source{Text: "p | ~p"}.Load(ctx, sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	link, err := source.Link(ctx, problem.File, "https://example.org/logic/")
	if err != nil {
		log.Fatal(err)
	}
	src, err := source.Read(link, nil) // the link holds all of it, so nothing is fetched
	if err != nil {
		log.Fatal(err)
	}
	opened, err := src.Load(ctx, sequent.LK) // a link has its own logic
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(opened.Proof.Logic(), syntax.Unicode.Sequent(opened.Proof.Sequent()))
	// Output: LJ ⊢ p ∨ ¬p
}
