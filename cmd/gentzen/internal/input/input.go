// Package input reads a command's input as its flags say: in a logic, a calculus and a notation, and for a goal.
package input

import (
	"context"
	"fmt"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Reader holds those flags.
type Reader struct {
	Logic sequent.Logic
	// HasLogic says that the user gave the logic.
	HasLogic bool
	// Calculus, if set, is the one that the proof is put into.
	Calculus *calculus.Calculus
	Dialect  syntax.Dialect
	// Goal is posed to a program.
	Goal string
	// Note tells the user something that is no error.
	Note func(format string, args ...any)
}

// Read reads a sequent, a TPTP problem, a saved proof, or a program as the sequent clauses ⊢ goal.
func (r Reader) Read(ctx context.Context, src source.Source) (problem source.Problem, err error) {
	if r.IsProgram(src) {
		problem, err = r.readProgram(src)
	} else {
		problem, err = src.LoadAs(ctx, r.Logic, r.Dialect)
	}
	if err == nil && r.Calculus != nil {
		problem.Proof, err = r.inCalculus(ctx, problem.Proof)
	}
	return problem, err
}

// IsProgram reports whether src is read as a program. A mistyped sequent with GAPT's turnstile, such as "p & :- p",
// is not, so that its error is about a sequent.
func (r Reader) IsProgram(src source.Source) bool {
	if r.Goal != "" || src.HasExtension(".pl") {
		return true
	}
	if !src.IsProgram() {
		return false
	}
	_, err := src.Program()
	return err == nil
}

func (r Reader) readProgram(src source.Source) (source.Problem, error) {
	root, notes, err := src.Query(r.Goal)
	problem := source.Problem{Notes: notes}
	if err != nil {
		return problem, err
	}
	logic := r.Logic
	if !r.HasLogic && logic == sequent.LK && loadsModule(root) {
		logic = horn.Static.Logic() // as query does; in LK, => would be the classical arrow
	}
	problem.Proof, err = prover.New(logic, root)
	return problem, err
}

func loadsModule(root sequent.Sequent) (found bool) {
	for _, f := range root.All() {
		f.Walk(func(g *sequent.Formula) bool {
			found = found || g.Op() == sequent.Supset
			return !found
		})
	}
	return found
}

func (r Reader) inCalculus(ctx context.Context, p *prover.Proof) (*prover.Proof, error) {
	c, err := r.Calculus.In(p.Logic())
	if err != nil {
		return nil, err
	}
	next, isSame, err := tutor.Rewrite(ctx, p, c)
	switch {
	case err != nil || isSame:
		return next, err
	case next.Root().Steps() == 0:
		return next, fmt.Errorf("the unfinished proof cannot be written in %s: %w", c.Name(), prover.ErrNoCounterpart)
	}
	r.Note("the proof's steps have no counterpart in %s, so the sequent was proved anew", c.Name())
	return next, nil
}
