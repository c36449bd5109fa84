// Package cuts eliminates the cuts of a proof in LK or LJ, one reduction at a time. docs/meaning.md describes them.
package cuts

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/meaning/cutelim"
	"github.com/gentzen/gentzen/prover"
)

type (
	// A Cut is a step of cut, or the use of a shared lemma, with its degree, its ranks and its reductions.
	Cut = cutelim.Cut
	// A Reduction is one move of cut elimination: named, and not yet made.
	Reduction = cutelim.Reduction
	// A Side is one premise of a cut.
	Side = cutelim.Side
)

// The left premise proves the cut formula, and the right one uses it.
const (
	Left  = cutelim.Left
	Right = cutelim.Right
)

// All returns the cuts and lemmas of a proof from left to right, each after those above it.
func All(p *prover.Proof) []prover.Path { return cutelim.All(p, "") }

// At returns the cut or the lemma at a path. The error says why it cannot be reduced: FO⊃, or an open goal above it.
func At(ctx context.Context, p *prover.Proof, path prover.Path) (Cut, error) {
	return cutelim.At(ctx, p, path)
}

// A Stage is one reduction, and the proof that it gave.
type Stage struct {
	Cut       Cut
	Reduction Reduction
	Proof     *prover.Proof
}

// Next makes the next reduction of a run that ends: that of the leftmost cut with none above it, on the given side if
// there is a choice. The stage has no Proof if no cut is left.
func Next(ctx context.Context, p *prover.Proof, side Side) (stage Stage, err error) {
	switch {
	case !calculi.Rules(p.Calculus()).EliminatesCuts():
		return stage, cutelim.ErrNeeded
	case ctx.Err() != nil:
		return stage, context.Cause(ctx)
	}
	path, found := cutelim.First(p)
	if !found {
		return stage, nil
	}
	stage.Cut, err = cutelim.At(ctx, p, path)
	if err != nil {
		return stage, err
	}
	for i, reduction := range stage.Cut.Reductions {
		if i == 0 || reduction.Side == side {
			stage.Reduction = reduction
		}
	}
	if stage.Cut.Reductions == nil {
		return stage, errors.New("no reduction fits a topmost cut; this is a bug")
	}
	stage.Proof, err = stage.Reduction.Make(ctx)
	return stage, err
}
