package prover_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func Example() {
	root, _, err := syntax.Parse("p(a) |- exists x. p(x)", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := limit.Limits{}.Apply(context.Background())
	defer stop()
	result := prover.Prove(ctx, sequent.LJ, root)
	fmt.Println(result.Verdict)
	if err := export.Write(ctx, os.Stdout, result.Proof, export.Options{Format: "outline"}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// proved
	// p(a) ⊢ ∃x.p(x)    ∃R x:=a
	// p(a) ⊢ p(a)    id
}
