package cuts_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// The cut hides the witness: y gets the eigenvariable c. Once the cut has gone, it gets a.
func ExampleNext() {
	ctx := context.Background()
	file, err := prooffile.Parse(ctx, `gentzen proof 1
logic: lj
sequent: p(a) |- exists y. p(y) | q
proof
  cut := exists x. p(x)
    exR R1 := a
    id L1 R1
    exL L2 := c
    exR R1 := c
    orR1 R1
    id L2 R1
end
`)
	if err != nil {
		log.Fatal(err)
	}
	p := file.Proof
	for len(cuts.All(p)) > 0 {
		stage, err := cuts.Next(ctx, p, cuts.Left)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s on %s: %s\n", stage.Reduction.Name, syntax.Unicode.Formula(stage.Cut.Formula), stage.Reduction.Progress)
		p = stage.Proof
	}
	fmt.Println(p.Root().Step().Label(syntax.Unicode, p.Root().Goal()))
	// Output:
	// principal on ∃x.p(x): the degree falls
	// axiom on p(a): the cut goes
	// ∃R y:=a
}

// Neither premise needs q, so either may be kept. The choice decides the witness.
func ExampleAt() {
	ctx := context.Background()
	file, err := prooffile.Parse(ctx, `gentzen proof 1
logic: lk
sequent: p(a), p(b) |- exists x. p(x)
proof
  cut := q
    exR R1 := a
    id L1 R1
    exR R1 := b
    id L2 R1
end
`)
	if err != nil {
		log.Fatal(err)
	}
	cut, err := cuts.At(ctx, file.Proof, "")
	if err != nil {
		log.Fatal(err)
	}
	for _, reduction := range cut.Reductions {
		p, err := reduction.Make(ctx)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s, %s: %s\n", reduction.Name, reduction.Side, p.Root().Step().Label(syntax.Unicode, p.Root().Goal()))
	}
	// Output:
	// weakening, left: ∃R x:=a
	// weakening, right: ∃R x:=b
}
