package step_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A step names its rule, the place of its formula, and what it chooses.
func ExampleStep() {
	goal, _, err := syntax.Parse("p(a) |- exists x. p(x)", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	p, err := prover.New(sequent.LJ, goal)
	if err != nil {
		log.Fatal(err)
	}
	s := step.Step{Rule: step.ExistsRight, At: sequent.Place{Set: sequent.Right}, Term: sequent.Apply("a")}
	p, err = p.Apply("", s)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Label(syntax.Unicode, goal), "leaves", syntax.Unicode.Sequent(p.Root().Premise(0).Goal()))
	// Output: ∃R x:=a leaves p(a) ⊢ p(a)
}

// A plan is a tree of steps, which a proof checks as it takes them. A nil premise stays open.
func ExamplePlan() {
	goal, _, err := syntax.Parse("p |- p & q", sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	p, err := prover.New(sequent.LJ, goal)
	if err != nil {
		log.Fatal(err)
	}
	left, right := sequent.Place{}, sequent.Place{Set: sequent.Right}
	axiom := &step.Plan{Step: step.Step{Rule: step.Identity, At: left, Other: right}}
	plan := &step.Plan{Step: step.Step{Rule: step.AndRight, At: right}, Premises: []*step.Plan{axiom, nil}}
	p, err = p.Graft(context.Background(), "", plan)
	if err != nil {
		log.Fatal(err)
	}
	for _, open := range p.Goals() {
		fmt.Println(syntax.Unicode.Sequent(open.Goal()))
	}
	// Output: p ⊢ q
}

// Only FO⊃ has rules of its own for ⊃.
func ExampleFor() {
	for _, logic := range []sequent.Logic{sequent.LJ, sequent.FOI} {
		rule, _ := step.For(logic, sequent.Supset, false)
		premises, _ := rule.Premises()
		fmt.Println(logic, rule, premises)
	}
	// Output:
	// LJ impL 2
	// FO⊃ supL 2
}
