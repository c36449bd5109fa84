package export

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/drawing/chain"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Unfolded draws the primitive rules that the step at path stands for.
func Unfolded(p *prover.Proof, path prover.Path, notation syntax.Notation, width int) []string {
	d := document.OfStep(p, path, notation)
	parts, _ := page.Fit(context.Background(), d, page.Cells(width))
	return slices.Collect(plain.Rows(d, parts))
}

// Chain writes a run of rewrites as a calculation s = … = t. A run is steps of =L, one above the other, on one formula.
// It is the one that the node at path is in, or ends. There are no lines if it has no such run.
func Chain(p *prover.Proof, path prover.Path, n syntax.Notation) (lines []string) {
	return chain.At(p, path, n)
}
