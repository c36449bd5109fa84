package schema

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// An occurrence is a subformula of the root, with a term for each quantifier around it.
type occurrence struct {
	*position
	term  *sequent.Term // of an atom
	parts []*occurrence
	live  bool // see Liveness
}

// A Liveness says which subformulas a proof could use, if it had only the pairs of one set. Those are live.
//
// An atom is live if it also occurs on the other side. A formula with two premises is live if both its parts are, and
// any other if one part is. In p(a), ∀x.(p(x) → q(x)) ⊢ q(a), the ∀ is live under {x/a}, and not under {x/b}.
// An assumed equation is always live, and one to be shown is live if its sides could be equal.
type Liveness struct {
	ctx    context.Context
	set    *Set
	atoms  []*occurrence
	onSide [2]map[uint64]bool
	count  int
	// equal is the congruence closure of all assumed and unsolved equations, whatever their branch.
	equal *equation.Closure
	// classes has the classes of the atoms on each side. It and equal are unset if the root assumes no equation.
	classes [2]map[int]bool
	// obligations are those that are not yet live, and unmet has the occurrence of each, in the same order.
	obligations []obligation
	unmet       []*occurrence
	// MayProve says that a proof is not ruled out.
	MayProve bool
}

// HasObligations reports whether some connection uses one premise of a rule whose other premise cannot close yet.
func (v *Liveness) HasObligations() bool { return len(v.obligations) > 0 }

func sideIndex(denied bool) int {
	if denied {
		return 1
	}
	return 0
}

// Liveness finds out which subformulas a proof from s could use.
func (r *Root) Liveness(ctx context.Context, s *Set) *Liveness {
	v := &Liveness{ctx: ctx, set: s, onSide: [2]map[uint64]bool{{}, {}}}
	var roots []*occurrence
	for _, p := range r.formulas {
		roots = append(roots, v.newOccurrence(p, nil))
	}
	if r.Rewrites() {
		v.closeUnderEquations()
	}
	for _, o := range roots {
		v.computeLive(o)
		v.MayProve = v.MayProve || o.live
	}
	work.Spend(ctx, 5+min(v.count, occurrencesPerCharge)/3)
	for _, d := range s.obligations {
		o := v.newOccurrence(d.position, slices.Clip(d.env))
		v.computeLive(o)
		if !o.live {
			v.obligations, v.unmet = append(v.obligations, d), append(v.unmet, o)
		}
	}
	return v
}

// closeUnderEquations lets p(a) meet p(b) if the set has a = b, on any branch or still unsolved.
func (v *Liveness) closeUnderEquations() {
	equations := slices.Clone(v.set.unsolved)
	for _, o := range v.atoms {
		if o.isEquation() && !o.Denied {
			equations = append(equations, sidesOf(o.term))
		}
	}
	v.equal, v.classes = closureOf(equations), [2]map[int]bool{{}, {}}
	for _, o := range v.atoms {
		v.noteClass(o)
	}
}

func (v *Liveness) noteClass(o *occurrence) {
	if v.equal != nil && !o.isEquation() {
		v.classes[sideIndex(o.Denied)][v.equal.Class(o.term)] = true
	}
}

func (v *Liveness) mayClose(o *occurrence) bool {
	opposite := sideIndex(!o.Denied)
	switch {
	case o.isEquation():
		s, t := o.term.Arg(0), o.term.Arg(1)
		return !o.Denied || s.Equal(t) || v.equal != nil && v.equal.AreEqual(s, t)
	case v.equal == nil:
		return v.onSide[opposite][o.term.Hash()]
	}
	return v.classes[opposite][v.equal.Class(o.term)]
}

// newOccurrence writes p out, with a copy of each quantifier's body for each of its pairs.
func (v *Liveness) newOccurrence(p *position, env []*sequent.Term) *occurrence {
	o := &occurrence{position: p}
	v.count++
	switch {
	case v.count > occurrencesPerCharge+1 && v.chargeAndPoll():
	case p.kind == signed.Literal:
		o.term = substitute(p.Atom(), env)
		if side := v.onSide[sideIndex(p.Denied)]; !side[o.term.Hash()] {
			side[o.term.Hash()], v.atoms = true, append(v.atoms, o)
			v.noteClass(o)
		}
	case p.kind == signed.Gamma || p.kind == signed.Delta:
		for _, candidate := range v.set.pairs {
			if candidate.binder != p.binder {
				continue
			}
			if p.kind == signed.Gamma || p.takes(candidate.term, env) {
				o.parts = append(o.parts, v.newOccurrence(p.parts[0], append(env, candidate.term)))
			}
		}
	default:
		for _, part := range p.parts {
			o.parts = append(o.parts, v.newOccurrence(part, env))
		}
	}
	return o
}

// Three occurrences cost one unit of work. The first thousand are charged at the end, and the rest as they come.
const occurrencesPerCharge = 999

// chargeAndPoll spends the work that is due, and reports whether the search has to end.
func (v *Liveness) chargeAndPoll() bool {
	if v.count%occurrencesPerCharge == 0 {
		work.Spend(v.ctx, occurrencesPerCharge/3)
	}
	return v.ctx.Err() != nil
}

func (v *Liveness) computeLive(o *occurrence) {
	live := 0
	for _, part := range o.parts {
		v.computeLive(part)
		if part.live {
			live++
		}
	}
	switch o.kind {
	case signed.Literal:
		o.live = o.term != nil && v.mayClose(o)
	case signed.Closing:
		o.live = true
	case signed.Beta:
		o.live = live == 2
	default:
		o.live = live > 0
	}
}

// markLive notes the positions that are live in o or in one of its parts.
func (o *occurrence) markLive(live map[*position]bool) map[*position]bool {
	live[o.position] = live[o.position] || o.live
	for _, part := range o.parts {
		part.markLive(live)
	}
	return live
}

// blockingLeaves returns some leaves and the sum of their costs: p can become live only if one of them is connected.
// Where two premises both have to close, it takes the cheaper of those that are not live.
func blockingLeaves(p *position, live map[*position]bool, cost func(*position) int) (leaves []*position, total int) {
	if p.kind == signed.Literal || p.kind == signed.Closing {
		return []*position{p}, cost(p)
	}
	oneSide := p.kind == signed.Beta && (!live[p.parts[0]] || !live[p.parts[1]])
	chosen := false
	for _, part := range p.parts {
		if oneSide && live[part] {
			continue
		}
		more, extra := blockingLeaves(part, live, cost)
		switch {
		case !oneSide:
			leaves, total = append(leaves, more...), total+extra
		case !chosen || extra < total:
			leaves, total, chosen = more, extra, true
		}
	}
	return leaves, total
}
