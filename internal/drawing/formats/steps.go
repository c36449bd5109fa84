package formats

import (
	"bufio"
	"context"
	"errors"
	"io"

	"github.com/gentzen/gentzen/internal/drawing/chain"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/drawing/proofjson"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type writeFunc func(context.Context, io.Writer, *prover.Proof, document.Options) error

// stepsIn returns the writeFunc of a format that shows the steps, given how it writes a tree and how chains.
// Those two need not look for errors in writing.
func stepsIn(
	n syntax.Notation,
	tree func(context.Context, io.Writer, *document.Document),
	chains func(io.Writer, *document.Document, []equation.Chain),
) writeFunc {
	return func(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
		d, err := document.New(ctx, p, n, o)
		if err != nil {
			return err
		}
		if !o.Chains {
			return buffered(ctx, out, func(out io.Writer) { tree(ctx, out, d) })
		}
		runs := chain.All(p)
		if runs == nil {
			return errors.New("this proof has no step of =L, so it has no chain")
		}
		return buffered(ctx, out, func(out io.Writer) { chains(out, d, runs) })
	}
}

func latexSteps(s latex.Style) writeFunc { return stepsIn(syntax.LaTeX, s.Write, s.Chains) }

func writeJSON(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
	d, err := document.ForChecker(ctx, p, o)
	if err != nil {
		return err
	}
	if o.Chains {
		return errors.New("chains are for reading, so they have no JSON; its steps eqL hold the same")
	}
	return buffered(ctx, out, func(out io.Writer) { proofjson.Write(ctx, out, d) })
}

// buffered returns the first error in writing, or why ctx ended, since what was written is then incomplete.
func buffered(ctx context.Context, out io.Writer, write func(io.Writer)) error {
	buffer := bufio.NewWriter(out)
	write(buffer)
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return buffer.Flush()
}
