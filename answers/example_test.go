package answers_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// unproved returns a proof with no steps.
func unproved(logic sequent.Logic, text string) *prover.Proof {
	s, _, err := syntax.Parse(text, logic)
	if err != nil {
		log.Fatal(err)
	}
	p, err := prover.New(logic, s)
	if err != nil {
		log.Fatal(err)
	}
	return p
}

func ExampleMinimal() {
	p := unproved(sequent.LK, "p(a) ∨ p(b), p(c) ⊢ ∃x.p(x)")
	list := answers.Minimal(context.Background(), p, answers.Options{Max: 10})
	for _, a := range list.Answers {
		fmt.Println(a.Format(syntax.Unicode))
	}
	fmt.Println("complete:", list.Complete)
	// Output:
	// {x/c}
	// {x/{a,b}}
	// complete: true
}

func ExampleAnswer_Check() {
	p := unproved(sequent.LK, "p(a) ∨ p(b) ⊢ ∃x.p(x)")
	for _, text := range []string{"{x/a}", "{x/{a,b}}", "{x/{a,b,c}}"} {
		a, err := answers.Parse(text, p)
		if err != nil {
			log.Fatal(err)
		}
		judgement, err := a.Check(context.Background(), p)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(text, judgement.Format(syntax.Unicode))
	}
	// Output:
	// {x/a} not correct: no proof takes its terms only from this answer
	// {x/{a,b}} correct and minimal
	// {x/{a,b,c}} contains the answer of a proof; not minimal: x/c is needless
}

func ExampleAnswer_Proof() {
	p := unproved(sequent.LJ, "p(a), p(b) ⊢ ∃x.p(x)")
	a, err := answers.Parse("{x/b}", p)
	if err != nil {
		log.Fatal(err)
	}
	proof, err := a.Proof(context.Background(), p)
	if proof == nil {
		log.Fatal("no proof: ", err)
	}
	fmt.Println(answers.Candidate(proof, "").Format(syntax.Unicode))
	// Output: {x/b}
}

func ExampleResultants() {
	p := unproved(sequent.LJ, "p(a) ⊢ ∃x.p(x)")
	for _, r := range answers.Resultants(context.Background(), p, 2, false, nil).Resultants {
		fmt.Println(r.Format(syntax.Unicode))
	}
	// Output:
	// {}  [p(a) ⊢ ∃x.p(x)]
	// {}  [p(a) ⊢ ⊥]
	// {x/?1}  [p(a) ⊢ p(?1)]
	// {x/a}  no open goal
}

func ExampleExactGroundness() {
	ctx, p := context.Background(), unproved(sequent.LJ, "∀x.r(a,x) ⊢ ∃y.∃z.r(y,z)")
	list := answers.Minimal(ctx, p, answers.Options{Max: 10})
	for _, a := range answers.ExactGroundness(ctx, p, list, false).Answers {
		fmt.Println(a.Format(syntax.Unicode))
	}
	// Output:
	// {x/g, y/g, z/g}
	// {x/ng, y/g, z/ng}
}

// The formula says that y is ground exactly when z is.
func ExampleAbstractGroundness() {
	p := unproved(sequent.LJ, "∀x.r(x,f(x)) ⊢ ∃y.∃z.r(y,z)")
	result := answers.AbstractGroundness(context.Background(), p, answers.AbstractOptions{})
	fmt.Println(syntax.Unicode.Formula(result.Formula))
	// Output: y ↔ z
}
