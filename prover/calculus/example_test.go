package calculus_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A proof in Gentzen's own LK has the contraction that the standard calculus hides.
func ExampleFind() {
	ctx := context.Background()
	book, err := calculus.Find("gentzen", nil)
	if err != nil {
		log.Fatal(err)
	}
	root, _, err := syntax.Parse("|- p | ~p", book.Logic())
	if err != nil {
		log.Fatal(err)
	}
	p, err := prover.NewIn(book, root)
	if err != nil {
		log.Fatal(err)
	}
	if err := export.Write(ctx, os.Stdout, p.Finish(ctx, "").Proof, export.Options{Format: "outline"}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// ⊢ p ∨ ¬p    CR
	// ⊢ p ∨ ¬p, p ∨ ¬p    ∨R₂
	// ⊢ p ∨ ¬p, ¬p    ¬R
	// p ⊢ p ∨ ¬p    ∨R₁
	// p ⊢ p    Ax
}

// A teacher's file renames the rules of a built-in calculus, and leaves some out.
func ExampleFind_variant() {
	read := func(string) (string, error) {
		return "base = 'g3'\nwithout = ['cut']\n[names]\nandL = 'Simplify'", nil
	}
	seminar, err := calculus.Find("seminar.toml", read)
	if err != nil {
		log.Fatal(err)
	}
	card, _ := seminar.CardOf(step.Step{Rule: step.AndLeft})
	_, hasCut := seminar.CardOf(step.Step{Rule: step.Cut})
	fmt.Println(seminar.Name(), card.Name, hasCut)
	// Output: seminar Simplify false
}

func ExampleCalculus_In() {
	g4, err := calculus.Find("g4", nil)
	if err != nil {
		log.Fatal(err)
	}
	_, err = g4.In(sequent.LK)
	fmt.Println(err)
	// Output: the calculus g4 is for LJ, not for LK
}

func ExampleCalculus_Cards() {
	for _, card := range calculus.Standard(sequent.LJ).Cards() {
		if card.Connective == sequent.Or {
			fmt.Printf("%s: %s from %s\n", card.Name, card.Conclusion, strings.Join(card.Premises, " and "))
		}
	}
	// Output:
	// ∨L: Γ, A ∨ B ⊢ C from Γ, A ⊢ C and Γ, B ⊢ C
	// ∨R₁: Γ ⊢ A ∨ B from Γ ⊢ A
	// ∨R₂: Γ ⊢ A ∨ B from Γ ⊢ B
}
