// Package cuts eliminates the cuts of a proof in LK or LJ, one reduction at a time. docs/meaning.md describes them.
package cuts

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/internal/reduce"
)

// A Cut is a step of cut, or the use of a shared lemma, with what can be done about it. Its fields are:
//
//	Path                prover.Path       where it stands
//	Formula             *sequent.Formula  the cut formula; nil for a lemma, which has no degree or rank
//	Degree              int               the formula's connectives and quantifiers; ↔ counts twice
//	LeftRank, RightRank int               the most logical steps in a row that need the formula, in each premise
//	Reductions          []Reduction       two if there is a choice of side; none while a cut above comes first
type Cut = reduce.Cut

// A Reduction is one move of cut elimination: named, and not yet made. Its fields are:
//
//	Name     string  its kind, such as "principal" or "permutation"
//	Effect   string  what it does, in a sentence or two
//	Progress string  why it brings the end nearer
//	Side     Side    the premise that it works on or keeps, if that is just one
//
// Its method Make(context.Context) (*prover.Proof, error) returns the proof after the reduction.
type Reduction = reduce.Reduction

// A Side is one premise of a cut. It is a string, [Left] or [Right].
type Side = reduce.Side

// The left premise proves the cut formula, and the right one uses it.
const (
	Left  = reduce.Left
	Right = reduce.Right
)

// All returns the cuts and lemmas of a proof from left to right, each after those above it.
func All(p *prover.Proof) []prover.Path { return reduce.All(p, "") }

// At returns the cut or the lemma at a path. The error says why it cannot be reduced: FO⊃, or an open goal above it.
func At(ctx context.Context, p *prover.Proof, path prover.Path) (Cut, error) {
	return reduce.At(ctx, p, path)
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
		return stage, reduce.ErrNeeded
	case ctx.Err() != nil:
		return stage, context.Cause(ctx)
	}
	path, found := reduce.First(p)
	if !found {
		return stage, nil
	}
	stage.Cut, err = At(ctx, p, path)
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
