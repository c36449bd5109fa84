package horn_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// prologQuery reads a program and a goal that are written as in Prolog.
func prologQuery(clauses, question string, scope horn.Scope) horn.Query {
	program, err := syntax.ParseProgram(clauses, true)
	if err != nil {
		log.Fatal(err)
	}
	goal, _, err := program.ParseGoal(question)
	if err != nil {
		log.Fatal(err)
	}
	return horn.Query{Program: program.Clauses, Goal: goal, Scope: scope}
}

// Tabling makes the search end, in spite of the left recursion and the cycle.
func ExampleQuery_Solve() {
	q := prologQuery(`
		edge(a,b). edge(b,a).
		path(X,Z) :- path(X,Y), edge(Y,Z).
		path(X,Y) :- edge(X,Y).`, "path(a,To)", horn.Static)
	complete, err := q.Solve(context.Background(), false, func(a horn.Answer) bool {
		fmt.Println(q.Variables()[0], "=", syntax.Unicode.ProgramTerm(a.Values[0], 0))
		return true
	})
	fmt.Println(complete, err)
	// Output:
	// To = b
	// To = a
	// true <nil>
}

// Under static scope, the clause for p cannot see the q that is loaded after it.
func ExampleScope() {
	for _, scope := range []horn.Scope{horn.Static, horn.Dynamic} {
		holds := false
		_, err := prologQuery("p :- q.", "q => p", scope).Solve(context.Background(), false, func(horn.Answer) bool {
			holds = true
			return false
		})
		fmt.Println(scope, holds, err)
	}
	// Output:
	// static false <nil>
	// dynamic true <nil>
}

func ExampleDerivation_Step() {
	d := prologQuery("p(a). p(b). q(b).", "p(X), q(X)", horn.Static).Start()
	for len(d.Goals()) > 0 {
		move := d.Step()
		fmt.Println(move.Why)
		if move.Exhausted {
			return
		}
		d = move.Derivation
	}
	proof, err := d.Proof(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("open goals in", proof.Logic().String()+":", proof.Root().OpenGoals())
	// Output:
	// Solve p(?1) with p(a), from P0.
	// Dead end: no clause in sight unifies with q(a). Solve p(?1) with p(b), from P0.
	// Solve q(b) with q(b), from P0.
	// open goals in FO⊃: 0
}

func ExampleLeastModel() {
	program, err := syntax.ParseProgram("nat(0). nat(s(X)) :- nat(X).", true)
	if err != nil {
		log.Fatal(err)
	}
	complete, err := horn.LeastModel(context.Background(), program.Clauses, 3, func(c horn.Consequence) {
		fmt.Println(c.Step, syntax.Unicode.Formula(c.Atom))
	})
	fmt.Println(complete, err)
	// Output:
	// 1 nat(0)
	// 2 nat(s(0))
	// 3 nat(s(s(0)))
	// false <nil>
}
