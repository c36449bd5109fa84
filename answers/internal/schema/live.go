package schema

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// An occurrence is a position under a choice of pairs for the quantifiers above it.
type occurrence struct {
	*position
	pair  int           // the pair that its parent was instantiated with, or -1
	term  *sequent.Term // of an atom
	parts []*occurrence
	live  bool // whether a proof with no idle step could take it apart
}

// A Survey is all the occurrences under one set.
type Survey struct {
	ctx    context.Context
	set    *Set
	atoms  [2]map[uint64]bool // by side
	ofPair [][]*occurrence
	denied []*occurrence // the atoms on the right
	count  int
	// Idle says that no proof can use some pair; Promising, that a proof is not ruled out.
	Idle, Promising bool
}

func sideIndex(denied bool) int {
	if denied {
		return 1
	}
	return 0
}

// Survey finds out which pairs of s a proof could use.
func (r *Root) Survey(ctx context.Context, s *Set) *Survey {
	v := &Survey{ctx: ctx, set: s, atoms: [2]map[uint64]bool{{}, {}}, ofPair: make([][]*occurrence, len(s.pairs))}
	var roots []*occurrence
	for _, p := range r.formulas {
		roots = append(roots, v.occur(p, nil))
	}
	for _, o := range roots {
		v.settle(o)
		v.Promising = v.Promising || o.live
	}
	for _, occurrences := range v.ofPair {
		v.Idle = v.Idle || !slices.ContainsFunc(occurrences, func(o *occurrence) bool { return o.live })
	}
	return v
}

func (v *Survey) occur(p *position, env []*sequent.Term) *occurrence {
	o := &occurrence{position: p, pair: -1}
	switch v.count++; {
	case v.count > 1000 && v.ctx.Err() != nil:
	case p.kind == atom:
		o.term = substitute(p.formula.Atom(), env)
		if v.atoms[sideIndex(p.denied)][o.term.Hash()] = true; p.denied {
			v.denied = append(v.denied, o)
		}
	case p.kind == instances || p.kind == opening:
		for i, candidate := range v.set.pairs {
			if candidate.binder != p.binder {
				continue
			}
			if _, copy, _ := unskolem(candidate.term); p.kind == instances || p.eigenvariable(copy, env).Equal(candidate.term) {
				part := v.occur(p.parts[0], append(env, candidate.term))
				part.pair, o.parts, v.ofPair[i] = i, append(o.parts, part), append(v.ofPair[i], part)
			}
		}
	default:
		for _, part := range p.parts {
			o.parts = append(o.parts, v.occur(part, env))
		}
	}
	return o
}

func (v *Survey) settle(o *occurrence) {
	live := 0
	for _, part := range o.parts {
		if v.settle(part); part.live {
			live++
		}
	}
	switch o.kind {
	case atom:
		o.live = o.term != nil && v.atoms[sideIndex(!o.denied)][o.term.Hash()]
	case closing:
		o.live = true
	case both:
		o.live = live == 2
	default:
		o.live = live > 0
	}
}

// liveUnder returns the positions that are live in some occurrence below a pair, and whether the pair itself is.
func (v *Survey) liveUnder(pair int) (map[*position]bool, bool) {
	for _, o := range v.ofPair[pair] {
		if o.live {
			return nil, true
		}
	}
	live := map[*position]bool{}
	var visit func(*occurrence)
	visit = func(o *occurrence) {
		live[o.position] = live[o.position] || o.live
		for _, part := range o.parts {
			visit(part)
		}
	}
	for _, o := range v.ofPair[pair] {
		visit(o)
	}
	return live, false
}

// blocking returns leaves of which one has to gain a connection for p to become live, and what they cost.
func blocking(p *position, live map[*position]bool, cost func(*position) int) (leaves []*position, total int) {
	if p.kind == atom || p.kind == closing {
		return []*position{p}, cost(p)
	}
	oneSide := p.kind == both && (!live[p.parts[0]] || !live[p.parts[1]])
	chosen := false
	for _, part := range p.parts {
		if oneSide && live[part] {
			continue
		}
		more, extra := blocking(part, live, cost)
		switch {
		case !oneSide:
			leaves, total = append(leaves, more...), total+extra
		case !chosen || extra < total:
			leaves, total, chosen = more, extra, true
		}
	}
	return leaves, total
}
