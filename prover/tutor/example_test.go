package tutor_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// newProof returns a proof that is one open goal.
func newProof(logic sequent.Logic, text string) *prover.Proof {
	root, _, err := syntax.Parse(text, logic)
	if err != nil {
		log.Fatal(err)
	}
	p, err := prover.New(logic, root)
	if err != nil {
		log.Fatal(err)
	}
	return p
}

func ExampleHint() {
	p := newProof(sequent.LJ, "p | q |- q | p")
	hint, err := tutor.Hint(context.Background(), p, "")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(hint.Label(syntax.Unicode, p.Root().Goal()))
	// Output: ∨L
}

// A student chooses a disjunct too early.
func ExampleJudge() {
	ctx := context.Background()
	p, err := newProof(sequent.LJ, "p | q |- q | p").
		Apply("", step.Step{Rule: step.OrRight1, At: sequent.Place{Set: sequent.Right}})
	if err != nil {
		log.Fatal(err)
	}
	var judge tutor.Judge
	fmt.Println(syntax.Unicode.Sequent(p.At("0").Goal()), "is", judge.Goal(ctx, p, "0").Verdict)
	if path, found := judge.Blame(ctx, p, "0"); found {
		fmt.Println("because of", p.At(path).Step().Label(syntax.Unicode, p.At(path).Goal()))
	}
	// Output:
	// p ∨ q ⊢ q is refuted
	// because of ∨R₁
}

// The safe steps stop where there is a choice to make.
func ExampleSafeSteps() {
	p := tutor.SafeSteps(context.Background(), newProof(sequent.LJ, "|- p & q -> p & (r | s)"), "")
	for _, open := range p.Goals() {
		fmt.Println(syntax.Unicode.Sequent(open.Goal()))
	}
	// Output: p, q ⊢ r ∨ s
}

func ExampleStepper() {
	stepper, move := tutor.Stepper{}, tutor.Move{Proof: newProof(sequent.LJ, "p & q |- q & p")}
	for !move.Done {
		stepper, move = stepper.Step(move.Proof, "")
		fmt.Println(move.Why)
	}
	// Output:
	// ∧R: show q, p, from left to right.
	// Backchain on p ∧ q (∧L): its head q unifies with q.
	// Backchain on p ∧ q (∧L): its head p unifies with p.
}

// The steps that LJ also has carry over, and the rest is left open.
func ExampleSwitch() {
	ctx := context.Background()
	classical, _ := tutor.FinishAll(ctx, newProof(sequent.LK, "|- ~~p -> p"))
	p, err := tutor.Switch(ctx, classical, sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	for _, open := range p.Goals() {
		fmt.Println(syntax.Unicode.Sequent(open.Goal()))
	}
	// Output: ¬¬p, p ⊢ ⊥
}

func ExampleClassical() {
	ctx := context.Background()
	p, _ := tutor.FinishAll(ctx, newProof(sequent.LK, "|- p | ~p"))
	for _, path := range tutor.Classical(ctx, p) {
		n := p.At(path)
		fmt.Println(n.Step().Label(syntax.Unicode, n.Goal()), "on", syntax.Unicode.Sequent(n.Goal()))
	}
	// Output: ¬R on ⊢ p, ¬p
}
