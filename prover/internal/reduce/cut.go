package reduce

import (
	"context"
	"errors"
	"fmt"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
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

// ErrNeeded is the reason why FO⊃ has no cut elimination.
var ErrNeeded = errors.New("FO⊃ needs Cut: some of its sequents have no proof without it, " +
	"so cuts are not eliminated there")

// At returns the cut or the lemma at a path. Both premises must be finished.
func At(ctx context.Context, p *prover.Proof, path prover.Path) (Cut, error) {
	n := p.At(path)
	switch {
	case !calculi.Rules(p.Calculus()).EliminatesCuts():
		return Cut{}, ErrNeeded
	case n == nil || !IsCut(n):
		return Cut{}, errors.New("that step is no cut")
	case n.OpenGoals() > 0:
		return Cut{}, errors.New("a goal above this cut is open: finish both premises first")
	}
	r, c := newReducer(ctx, p), Cut{Path: path, Formula: n.Step().Formula}
	if lemma := n.Step().Lemma; lemma != nil {
		c.Reductions = []Reduction{r.offer(path, lemmaWrittenOut, func() *prooftree.Tree { return r.spelledOut(lemma) })}
		return c, nil
	}
	cut := redex{r, c.Formula, r.read(n.Premise(0)), r.read(n.Premise(1))}
	c.Degree = degree(c.Formula)
	c.LeftRank, c.RightRank = rank(cut.left, r.Lit(rules.OnRight(c.Formula))), rank(cut.right, r.Lit(rules.OnLeft(c.Formula)))
	for _, o := range cut.options() {
		c.Reductions = append(c.Reductions, r.offer(path, o.Reduction, o.result))
	}
	return c, context.Cause(ctx)
}

// IsCut reports whether a node's step is a cut, or the use of a lemma.
func IsCut(n *prover.Node) bool { return n.Step().Rule == step.Cut || n.Step().Rule == step.UseLemma }

func degree(f *sequent.Formula) int {
	total := 0
	f.Walk(func(part *sequent.Formula) bool {
		switch part.Op() {
		case sequent.Atom, sequent.False, sequent.True:
		case sequent.Iff:
			total += 2
		default:
			total++
		}
		return true
	})
	return total
}

// offer completes a reduction. Where the calculus may lack the steps for its result, that is found out now,
// so that the name which the user reads is that of what will happen. With no result there is only the search.
func (r *reducer) offer(path prover.Path, reduction Reduction, result func() *prooftree.Tree) Reduction {
	if result == nil {
		return r.provedAnew(path, reduction.Side)
	}
	var plan *step.Plan
	write := func(ctx context.Context) (err error) {
		if plan == nil {
			r.ctx, r.err = ctx, nil
			written, err := r.plan(result(), path)
			if err != nil {
				return err
			}
			plan = written
		}
		return nil
	}
	if !r.Calculus.HasAllStandardRules() && errors.Is(write(r.ctx), prooftree.ErrNoCounterpart) {
		return r.provedAnew(path, reduction.Side)
	}
	reduction.make = func(ctx context.Context) (*prover.Proof, error) {
		r.making.Lock()
		defer r.making.Unlock()
		if err := write(ctx); err != nil {
			return nil, err
		}
		next, err := r.proof.Replace(ctx, path, plan)
		if err == nil && next.Root().Steps() > max(prooftree.MostSteps, r.proof.Root().Steps()) {
			return nil, prooftree.ErrTooLarge
		}
		return next, err
	}
	return reduction
}

func (r *reducer) provedAnew(path prover.Path, side Side) Reduction {
	reduction := Reduction{Name: "proved anew", Side: side, Progress: cutGoes}
	const effect = "The rules of %s allow no reduction here, so the prover finds the cut's conclusion another proof."
	name := r.Calculus.Name()
	reduction.Effect = fmt.Sprintf(effect, name)
	reduction.make = func(ctx context.Context) (*prover.Proof, error) {
		pruned, err := r.proof.Replace(ctx, path, nil)
		if err != nil {
			return nil, err
		}
		found := pruned.Finish(ctx, path)
		switch {
		case found.Verdict != prover.Proved:
			return nil, fmt.Errorf("no other proof was found in %s: %r", name, found.Reason)
		case len(All(found.Proof, path)) > 0:
			return nil, fmt.Errorf("the other proof in %s has cuts too: eliminate in the standard calculus", name)
		}
		return found.Proof, nil
	}
	return reduction
}

// All returns the cuts and lemmas from a path up, from left to right, each after those above it.
func All(p *prover.Proof, from prover.Path) (paths []prover.Path) {
	each(p.At(from), []byte(from), func(path prover.Path) bool {
		paths = append(paths, path)
		return true
	})
	return paths
}

// First returns the first of All.
func First(p *prover.Proof) (first prover.Path, found bool) {
	each(p.Root(), nil, func(path prover.Path) bool {
		first, found = path, true
		return false
	})
	return first, found
}

func each(n *prover.Node, path []byte, yield func(prover.Path) bool) bool {
	if n == nil || n.CutFree() {
		return true
	}
	return each(n.Premise(0), append(path, '0'), yield) && each(n.Premise(1), append(path, '1'), yield) &&
		(!IsCut(n) || yield(prover.Path(path)))
}
