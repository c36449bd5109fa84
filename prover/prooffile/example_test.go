package prooffile_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func ExampleParse() {
	ctx := context.Background()
	file, err := prooffile.Parse(ctx, `gentzen proof 1
logic: lj
sequent: p |- p | q
proof
  orR2 R1
  open
end`)
	if err != nil {
		log.Fatal(err)
	}
	for _, goal := range file.Proof.Goals() {
		fmt.Println("open:", syntax.Unicode.Sequent(goal.Goal()))
	}
	// Output: open: p ⊢ q
}

func ExampleFile_Encode() {
	ctx := context.Background()
	root, _, err := syntax.Parse("p & q |- p", sequent.LK)
	if err != nil {
		log.Fatal(err)
	}
	file := prooffile.File{Title: "Projection", Proof: prover.Prove(ctx, sequent.LK, root).Proof}
	text, err := file.Encode(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(string(text))
	// Output:
	// gentzen proof 1
	// logic: lk
	// sequent: p & q |- p
	// title: Projection
	//
	// proof
	//   andL L1                         # p & q
	//   id L1 R1                        # p
	// end
}

func ExampleCheckModel() {
	ctx := context.Background()
	root, _, err := syntax.Parse("p | ~p", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	p, err := prover.New(sequent.LJ, root)
	if err != nil {
		log.Fatal(err)
	}
	countermodel, err := prooffile.CheckModel(ctx, "w0:\nw1 after w0: p", p)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("refuted with", len(countermodel.Model().Worlds), "worlds")
	// Output: refuted with 2 worlds
}
