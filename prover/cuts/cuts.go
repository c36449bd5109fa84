// Package cuts eliminates the cuts of a proof in LK or LJ, one reduction at a time. docs/meaning.md describes them.
package cuts

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/meaning/cutelim"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// A Cut is a step of cut, or the use of a shared lemma, with what can be done about it.
type Cut struct {
	Path prover.Path
	// Formula is nil for a lemma, which has no degree or rank either.
	Formula *sequent.Formula
	// Degree counts the formula's connectives and quantifiers; ↔ counts twice.
	Degree int
	// LeftRank and RightRank count the logical steps on the longest path along which each premise needs the formula.
	LeftRank, RightRank int
	// Reductions has two where there is a choice of side, the left one first. It is empty while the cut has to wait
	// for a cut or a lemma above it.
	Reductions []Reduction
}

// A Reduction is one move of cut elimination: named, and not yet made.
type Reduction struct {
	// Name says which kind it is, and Effect in a sentence or two what it does.
	Name, Effect string
	// Progress says why it brings the end nearer.
	Progress string
	// Side is the premise that it works on or keeps, if that is just one.
	Side Side

	make func(context.Context) (*prover.Proof, error)
}

// Make returns the proof after the reduction. Each new step has been through the kernel's rules.
func (r Reduction) Make(ctx context.Context) (*prover.Proof, error) { return r.make(ctx) }

// A Side is one premise of a cut.
type Side string

// The left premise proves the cut formula, and the right one uses it.
const (
	Left  Side = "left"
	Right Side = "right"
)

// All returns the cuts and lemmas of a proof from left to right, each after those above it.
func All(p *prover.Proof) []prover.Path { return cutelim.All(p, "") }

// At returns the cut or the lemma at a path. The error says why it cannot be reduced: FO⊃, or an open goal above it.
func At(ctx context.Context, p *prover.Proof, path prover.Path) (Cut, error) {
	found, err := cutelim.At(ctx, p, path)
	c := Cut{found.Path, found.Formula, found.Degree, found.LeftRank, found.RightRank, nil}
	for _, r := range found.Reductions {
		c.Reductions = append(c.Reductions, Reduction{r.Name, r.Effect, r.Progress, Side(r.Side), r.Make})
	}
	return c, err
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
