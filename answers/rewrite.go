package answers

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/search"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// The prover knows nothing of answers. To keep it to some terms, the root's quantifiers are rewritten.

// A rewriter rebuilds formulas with each ↔ over a quantifier unfolded, so that every quantifier has one side.
type rewriter struct {
	ctx context.Context
	// quantifier returns what takes the place of one. It calls formula for the body.
	quantifier func(signed.Formula) *sequent.Formula
}

func (r *rewriter) sequent(s sequent.Sequent) sequent.Sequent {
	right := sequent.New(nil, s.Formulas(sequent.Right)).Map(func(f *sequent.Formula) *sequent.Formula {
		return r.formula(f, true)
	})
	left := s.WithRight().Map(func(f *sequent.Formula) *sequent.Formula { return r.formula(f, false) })
	return left.WithRight(right.Formulas(sequent.Right)...)
}

func (r *rewriter) formula(f *sequent.Formula, denied bool) *sequent.Formula {
	g := signed.Formula{Formula: f, Denied: denied}
	switch op := f.Op(); {
	case !f.Quantified() || work.Poll(r.ctx, 1) != nil:
		return f
	case op.IsQuantifier():
		return r.quantifier(g)
	case op == sequent.Not:
		return sequent.Negate(r.formula(f.Left(), !denied))
	case op == sequent.Iff:
		return r.formula(f.Unfold(sequent.LK), denied)
	default:
		parts := g.Parts()
		return sequent.Join(op, r.formula(parts[0].Formula, parts[0].Denied), r.formula(parts[1].Formula, parts[1].Denied))
	}
}

// originMark ends the variable of a rewritten quantifier, which is called after its binder. So do its eigenvariables.
const originMark = "\x00"

// requantified returns the quantifier q over another body.
func requantified(q signed.Formula, body *sequent.Formula) *sequent.Formula {
	return sequent.Quantify(q.Op(), q.Binder()+originMark, body)
}

// proveRewritten searches a rewritten root. With a proof it returns the instances, under the root's own binders.
// They are only a proposal, since a proof with cuts may hide some.
func (r *root) proveRewritten(ctx context.Context, s sequent.Sequent) (prover.Verdict, []prover.Instance, error) {
	p, err := prover.New(r.proof.Logic(), s)
	if err != nil || ctx.Err() != nil { // then s is only partly rewritten
		return prover.Unknown, nil, cmp.Or(context.Cause(ctx), err)
	}
	work.Spend(ctx, 200+r.size)
	found, err := search.InTurns(ctx, ground.NewProblem(p.Logic(), p.Root().Goal()))
	switch {
	case err != nil:
		return prover.Unknown, nil, err
	case found.Countermodel != nil:
		return prover.Refuted, nil, nil
	}
	var used []prover.Instance
	proof, err := p.Graft(ctx, "", found.Plan)
	if err == nil && proof.Root().CutFree() {
		used = proof.Instances("")
	} else {
		used = instancesOfUses(found.Uses)
	}
	var instances []prover.Instance
	for _, in := range used {
		if binder, _, isOwn := strings.Cut(in.Binder, originMark); isOwn && slices.Contains(r.binders, binder) {
			instances = append(instances, prover.Instance{Binder: binder, Term: in.Term})
		}
	}
	return prover.Proved, instances, nil
}

// instancesOfUses adds the eigenvariables, whose names say which binder they are from.
func instancesOfUses(uses []ground.Instantiation) (instances []prover.Instance) {
	for _, use := range uses {
		instances = append(instances, prover.Instance{Binder: use.Formula.Variable(), Term: use.Term})
		use.Term.Walk(func(t *sequent.Term) bool {
			if strings.Contains(t.Name(), originMark) {
				instances = append(instances, prover.Instance{Binder: t.Name(), Term: t})
			}
			return true
		})
	}
	return instances
}
