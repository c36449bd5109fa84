package export

import (
	"context"

	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A LambdaTerm is the λ-term of a proof, laid out with its hypotheses, its type and its holes.
type LambdaTerm struct{ term formats.LambdaTerm }

// LambdaTermOf lays out the term of a proof in LJ, finished or not, in Unicode or ASCII. It stops if ctx ends.
func LambdaTermOf(ctx context.Context, p *prover.Proof, n syntax.Notation, width int) (*LambdaTerm, error) {
	term, err := formats.LambdaTermOf(ctx, p, n, width)
	if err != nil {
		return nil, err
	}
	return &LambdaTerm{*term}, nil
}

// Lines returns the text, which the caller must not change.
func (t *LambdaTerm) Lines() []string { return t.term.Lines() }

// At returns, for each line that has some, the bytes that stand for the node at a path. There are none if the term
// makes no use of that node. For an open goal it also returns its hole, with the type and what it is given.
func (t *LambdaTerm) At(path prover.Path) (spans map[int][]syntax.Span, hole string) {
	return t.term.At(path)
}

// A HerbrandSequent is the root of a cut-free proof with each quantifier unfolded into its instances.
type HerbrandSequent struct{ sequent formats.HerbrandSequent }

// HerbrandOf returns the Herbrand sequent of the steps that p has so far. It refuses a proof with a cut.
func HerbrandOf(ctx context.Context, p *prover.Proof) (HerbrandSequent, error) {
	h, err := formats.HerbrandOf(ctx, p)
	return HerbrandSequent{h}, err
}

// Lines writes the sequent, a formula a line. Each line begins with the turnstile or with as many spaces.
func (h HerbrandSequent) Lines(n syntax.Notation) (lines []string) { return h.sequent.Lines(n) }

// Confirm searches for a proof of the sequent, which the kernel checks, and says what that rests on,
// such as "propositional LK". The error names the limit that came first.
func (h HerbrandSequent) Confirm(ctx context.Context) (basis string, err error) {
	return h.sequent.Confirm(ctx)
}
