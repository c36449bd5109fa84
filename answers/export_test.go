package answers

import (
	"context"

	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
)

// ErrRewriting is why a listing with equations gives up.
var ErrRewriting = errRewriting

// MinimalWithin is Minimal with a smaller budget for a listing with equations.
func MinimalWithin(ctx context.Context, p *prover.Proof, options Options, sets int) List {
	l := newListing(newRoot(p), options)
	l.rewritingSets = sets
	return l.run(ctx)
}

// BySize is the list of the search by size alone.
func BySize(ctx context.Context, p *prover.Proof, options Options, sets int) List {
	s := newSizeSearch(ctx, newRoot(p), options)
	s.allowedSets = sets
	return s.list()
}

// FromProofs is the list of the other searches alone, within a budget of work.
func FromProofs(ctx context.Context, p *prover.Proof, options Options, onlyProver bool, budget int) List {
	ctx, stop := work.Within(ctx, budget)
	defer stop()
	l := newListing(newRoot(p), options)
	defer l.stop()
	if onlyProver {
		l.start(ctx, func(ctx context.Context) { l.askProver(ctx, nil) })
	} else {
		l.start(ctx, func(ctx context.Context) { l.expand(ctx, subproblem{sequent: p.Sequent()}) })
	}
	l.takeTurns(ctx)
	return l.result(ctx)
}
