package expansion

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// A Tree is the part of a sequent that a proof uses, with the instances of its quantifiers.
type Tree struct {
	matrix    *Matrix
	instances []instance
	roots     []*occurrence
	// occurrences has each one after its parent.
	occurrences    []*occurrence
	hasTautologies bool
}

// An occurrence is a position under one choice of terms for the quantifiers above it: the p(x) of ∀x.p(x) has one for a
// and one for b.
type occurrence struct {
	*position
	parent *occurrence
	// parts are the instances of a quantifier, or else the two operands. One that is not used is nil.
	parts    []*occurrence
	operands [2]*occurrence
	// term is what the parent's variable stands for, if that is a quantifier.
	term *sequent.Term
	atom uint64 // the hash of a literal
	chainState
}

type occurrenceKey struct {
	position *position
	parent   *occurrence
	term     uint64
}

type treeBuilder struct {
	*Tree
	quantified map[occurrenceKey]*occurrence // the roots and the instances
	spare      []occurrence                  // allocated together, as there are many
	names      map[uint64]*sequent.Term
	namer      *ground.Namer
}

func (m *Matrix) newTree(ctx context.Context, used []instance) *Tree {
	b := &treeBuilder{Tree: &Tree{matrix: m, instances: used, occurrences: make([]*occurrence, 0, 4*len(used))}}
	b.quantified = make(map[occurrenceKey]*occurrence, 2*len(used))
	for _, in := range used {
		terms := make([]*sequent.Term, len(in.terms))
		for i, t := range in.terms {
			terms[i] = b.named(substitute(t, in.values))
		}
		for _, leaf := range in.leaves {
			values := in.above(leaf, terms)
			if n := b.occurrenceOf(leaf, values); leaf.kind == signed.Literal && n.atom == 0 {
				n.atom = substitute(leaf.Atom(), values).Hash()
			}
		}
	}
	work.Spend(ctx, len(b.occurrences))
	return b.Tree
}

// occurrenceOf finds or makes the occurrence of p under the values of the quantifiers above it.
func (b *treeBuilder) occurrenceOf(p *position, values []*sequent.Term) *occurrence {
	key, term := occurrenceKey{position: p}, (*sequent.Term)(nil)
	if p.parent != nil {
		key.parent = b.occurrenceOf(p.parent, values[:len(p.parent.prefix)])
	}
	isOperand := p.parent != nil && !p.parent.Op().IsQuantifier()
	if isOperand && key.parent.operands[p.index] != nil {
		return key.parent.operands[p.index]
	}
	if !isOperand {
		if p.parent != nil {
			term = values[len(values)-1]
			key.term = term.Hash()
		}
		if known := b.quantified[key]; known != nil {
			return known
		}
	}
	if len(b.spare) == 0 {
		b.spare = make([]occurrence, min(max(len(b.occurrences), 8), 64))
	}
	n := &b.spare[0]
	b.spare = b.spare[1:]
	*n = occurrence{position: p, parent: key.parent, term: term}
	b.occurrences = append(b.occurrences, n)
	switch {
	case isOperand:
		n.parent.operands[p.index], n.parent.parts = n, n.parent.operands[:]
	case n.parent == nil:
		b.quantified[key], b.roots = n, append(b.roots, n)
	default:
		b.quantified[key], n.parent.parts = n, append(n.parent.parts, n)
	}
	return n
}

// named puts a new name for each Skolem term.
func (b *treeBuilder) named(t *sequent.Term) *sequent.Term {
	if !b.matrix.skolemizes || !b.matrix.HasEigenvariables() {
		return t
	}
	opening := b.matrix.openingOf(t)
	if opening == nil {
		return t.MapArgs(b.named)
	}
	if b.namer == nil {
		b.namer, b.names = b.matrix.namer().Copy(), map[uint64]*sequent.Term{}
	}
	if b.names[t.Hash()] == nil {
		b.names[t.Hash()] = sequent.Apply(b.namer.Fresh(opening.Variable()))
	}
	return b.names[t.Hash()]
}

// formula returns the closed formula that n stands for.
func (n *occurrence) formula() *sequent.Formula {
	var values []*sequent.Term // innermost first
	for below := n; below != nil; below = below.parent {
		if below.term != nil {
			values = append(values, below.term)
		}
	}
	return n.Close(func(index int) *sequent.Term { return values[index] })
}

// Instances returns what the quantifiers are used with, outer ones first, with repeats.
func (t *Tree) Instances() (instances []Instance) {
	for _, n := range t.occurrences {
		if n.term == nil {
			continue
		}
		in := Instance{Binder: n.parent.binder(), Term: n.term}
		if n.parent.kind == signed.Delta {
			in.Opens = n.parent.formula()
		}
		instances = append(instances, in)
	}
	return instances
}

// GoalUses returns the instances in the formulas on the right, outer ones first.
func (t *Tree) GoalUses() (uses []ground.Instantiation) {
	stack := slices.DeleteFunc(slices.Clone(t.roots), func(n *occurrence) bool { return !n.Denied })
	for ; len(stack) > 0; stack = stack[1:] {
		if n := stack[0]; n != nil {
			if n.term != nil {
				uses = append(uses, ground.Instantiation{Formula: n.parent.formula(), Term: n.term})
			}
			stack = append(stack, n.parts...)
		}
	}
	return uses
}
