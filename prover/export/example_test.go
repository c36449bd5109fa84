package export_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// decide proves or refutes a sequent in LJ.
func decide(text string) prover.Result {
	goal, _, err := syntax.Parse(text, sequent.LJ)
	if err != nil {
		log.Fatal(err)
	}
	return prover.Prove(context.Background(), sequent.LJ, goal)
}

func ExampleWrite() {
	proof := decide("p & q |- q").Proof
	for _, format := range []export.Format{export.Text, export.Ebproof} {
		if err := export.Write(context.Background(), os.Stdout, proof, export.Options{Format: format}); err != nil {
			log.Fatal(err)
		}
	}
	// Output:
	// ──────── id
	// p, q ⊢ q
	// ───────── ∧L
	// p ∧ q ⊢ q
	// % Needs \usepackage[T1]{fontenc} and \usepackage{amsmath,ebproof}.
	// \[
	// \begin{prooftree}
	//   \infer0[{\scriptsize$\textrm{id}$}]{p, q \vdash q}
	//   \infer1[{\scriptsize${\land}\textrm{L}$}]{p \land q \vdash q}
	// \end{prooftree}
	// \]
}

func ExampleWriteStages() {
	proof := decide("p & q |- q").Proof
	stages := []export.Stage{{Title: "Begun", Proof: proof.Prune("0")}, {Title: "Finished", Proof: proof}}
	err := export.WriteStages(context.Background(), os.Stdout, stages, export.Options{Format: export.Outline})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// Begun
	// =====
	//
	// p ∧ q ⊢ q    ∧L
	// p, q ⊢ q  (open)
	//
	// Finished
	// ========
	//
	// p ∧ q ⊢ q    ∧L
	// p, q ⊢ q    id
}

func ExampleWriteSheet() {
	start := decide("p & q |- q").Proof.Prune("")
	week := sheet.Sheet{Title: "Week 1", Exercises: []sheet.Exercise{{Name: "1", Start: start, Points: 1}}}
	err := export.WriteSheet(context.Background(), os.Stdout, week, nil, export.Options{Format: export.Markdown})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// # Week 1
	//
	// **1** (LJ, no hints) `p ∧ q ⊢ q`
}

func ExampleHandout() {
	title, _, _ := strings.Cut(export.Handout(calculus.Standard(sequent.LJ), export.Text), "\n")
	fmt.Println(title)
	// Output:
	// The rules of standard, in LJ
}

func ExampleCountermodel() {
	model := decide("|- p | ~p").Countermodel
	fmt.Println(strings.Join(export.Countermodel(context.Background(), model, syntax.Unicode), "\n"))
	// Output:
	// w0  makes no atom true
	// └ w1  adds p
	//
	// p ∨ ¬p fails at w0, because
	//   p fails at w0
	//   ¬p fails at w0, because
	//     p holds at w1
}

func ExampleLambdaTermOf() {
	term, err := export.LambdaTermOf(context.Background(), decide("|- p & q -> q").Proof, syntax.Unicode, 80)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Join(term.Lines(), "\n"))
	// Output:
	// ⊢ λx. snd x : p ∧ q → q
}

func ExampleHerbrandOf() {
	unfolded, err := export.HerbrandOf(context.Background(), decide("p(a) | p(b) |- exists x. p(x)").Proof)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Join(unfolded.Lines(syntax.Unicode), "\n"))
	// Output:
	// p(a) ∨ p(b)
	// ⊢ p(a) ∨ p(b)
}
