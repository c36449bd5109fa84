package kernel_test

import (
	"fmt"
	"log"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A proof runs from the root up, and gives a theorem only once no goal is left.
func Example() {
	root, _, err := syntax.Parse("p & q |- q", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	goal, err := kernel.Start(sequent.LJ, root)
	if err != nil {
		log.Fatal(err)
	}
	premises, err := goal.Apply(kernel.Step{Rule: kernel.AndLeft, At: sequent.Place{Index: 0}})
	if err != nil {
		log.Fatal(err)
	}
	theorem, _ := goal.Theorem()
	fmt.Println(syntax.Unicode.Sequent(premises[0].Sequent()), "is open:", theorem.Proves(sequent.LJ, root))

	axiom := kernel.Step{Rule: kernel.Identity, At: sequent.Place{Index: 1}, Other: sequent.Place{Set: sequent.Right}}
	if _, err := premises[0].Apply(axiom); err != nil {
		log.Fatal(err)
	}
	theorem, _ = goal.Theorem()
	fmt.Println("no goal is open:", theorem.Proves(sequent.LJ, root))
	// Output:
	// p, q ⊢ q is open: false
	// no goal is open: true
}

// A step that breaks a side condition is refused, and the goal stays open.
func ExampleGoal_Apply() {
	root, _, err := syntax.Parse("p(c) |- forall x. p(x)", sequent.LK)
	if err != nil {
		log.Fatal(err)
	}
	goal, err := kernel.Start(sequent.LK, root)
	if err != nil {
		log.Fatal(err)
	}
	_, err = goal.Apply(kernel.Step{Rule: kernel.ForallRight, At: sequent.Place{Set: sequent.Right}, Term: sequent.Apply("c")})
	fmt.Println(err)
	// Output: the eigenvariable c occurs in the conclusion
}
