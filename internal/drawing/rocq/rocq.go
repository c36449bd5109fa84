// Package rocq writes a finished proof of LK or LJ as a script for the Rocq prover, a line for each step.
//
// A formula on the left is a hypothesis H. One formula on the right is Rocq's goal, and any other, A, is a hypothesis
// K : ~ A. Putting the goal aside in this way is the only use of excluded middle, and LJ never has to. Hypotheses are
// found by their formulas, not their places, so the same code follows every calculus.
package rocq

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Options say what goes into the file.
type Options struct {
	// Title, Intro and Outro become comments.
	Title, Intro, Outro string
	// Primitive expands the derived rules.
	Primitive bool
}

// A file is what has been written so far, and what that needs to have declared before it.
type file struct {
	Options
	ctx      context.Context
	calculus *rules.Calculus
	*outline
	*formulaPrinter
	equality equality
	helpers  map[helperLemma]bool
	proofs   strings.Builder
	err      error
}

// Write writes nothing unless it can write the whole file.
func Write(ctx context.Context, out io.Writer, p *prover.Proof, o Options) error {
	f := &file{Options: o, ctx: ctx, calculus: calculi.Rules(p.Calculus()), helpers: map[helperLemma]bool{}}
	if at, hasGroup := derive.PlaceOfEqualityAxioms(p.Root().Goal()); hasGroup {
		f.equality = newEquality(p.Root().Goal().At(at))
	}
	f.outline, f.err = newOutline(ctx, p, o.Primitive)
	if f.err != nil {
		return f.err
	}
	f.formulaPrinter = newFormulaPrinter(ctx, p.Sequent())
	if len(f.statements) > manyStatements {
		f.abbreviations = &abbreviations{parameters: f.parameters, byHash: map[uint64][]abbreviation{}}
	}
	for _, c := range f.statements {
		f.prove(c)
	}
	text := f.assemble(p)
	switch {
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case f.err != nil:
		return f.err
	}
	_, err := io.WriteString(out, text)
	return err
}

func (f *file) assemble(p *prover.Proof) string {
	axioms := f.equalityLemmas()
	about := fmt.Sprintf("%s\nA proof in %v, in the calculus %s, written out by gentzen.",
		syntax.Unicode.Sequent(p.Sequent()), p.Logic(), f.calculus.Name())
	if f.isClassical() {
		about += "\nOne formula on the right of ⊢ is the goal. Any other, A, waits as a hypothesis K : ~ A."
	}
	paragraphs := []string{
		comment(f.Title, ""), comment(about, ""), comment(f.Intro, ""), f.preamble(),
		"Section Sequent.", f.declarations(), f.abbreviations.String(), axioms, f.proofs.String(), "End Sequent.",
		comment(f.Outro, ""), "Print Assumptions " + theoremName + ".",
	}
	var written []string
	for _, paragraph := range paragraphs {
		if paragraph != "" {
			written = append(written, strings.TrimSpace(paragraph))
		}
	}
	return strings.Join(written, "\n\n") + "\n"
}

// comment keeps any text inside a comment. Rocq nests comments, and reads strings within them.
func comment(text, indent string) string {
	if strings.TrimSpace(text) == "" {
		return ""
	}
	var lines []string
	for line := range strings.Lines(strings.TrimSpace(text)) {
		line = strings.ReplaceAll(syntax.Printable(line), `"`, "''")
		line = strings.ReplaceAll(strings.ReplaceAll(line, "(*", "( *"), "*)", "* )")
		lines = append(lines, strings.TrimRight(indent+"   "+line, " "))
	}
	return "(* " + strings.TrimLeft(strings.Join(lines, "\n"), " ") + " *)"
}
