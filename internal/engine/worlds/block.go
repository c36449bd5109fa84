package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A block is some quantifiers that are instantiated together, with what they govern. A formula has one for its leading
// quantifiers, and one for each run further in that takes instances too: ∀x.(p(x) → ∀y.r(x, y)) is also read as ∀x
// ∀y.(p(x) → r(x, y)), so that x is chosen with r in view. Its variables are numbered as slots, the outermost 0.
type block struct {
	key       uint64
	binders   []subformula // by slot
	used      uint64       // the slots that the body mentions
	compounds []*pattern   // the terms of the body that apply a function to variables
	body      *caseTree
	triggers  []trigger
	done      [][]*pattern // the values of its instances
}

// A subformula has a side, and its loose variables are the first slots of a block.
type subformula struct {
	signed.Formula
	slots int
}

func (e *Engine) subformulaOf(l ground.Lit) subformula {
	return subformula{Formula: signed.Formula{Formula: e.table.Formula(l.ID()), Denied: l.IsDenied()}}
}

// body returns that of a quantifier or of ¬.
func (p subformula) body() subformula {
	if p.Op() == sequent.Not {
		return subformula{signed.Formula{Formula: p.Left(), Denied: !p.Denied}, p.slots}
	}
	return subformula{signed.Formula{Formula: p.Left(), Denied: p.Denied}, p.slots + 1}
}

// operands returns those of a binary connective, and whether p asks for both or for one.
func (p subformula) operands() (left, right subformula, both bool) {
	parts := p.Parts()
	return subformula{parts[0], p.slots}, subformula{parts[1], p.slots}, p.Kind() == signed.Alpha
}

// These bound the search for the blocks of one formula.
const (
	maxVisits = 500
	maxBlocks = 32
)

func (e *Engine) blocksOf(l ground.Lit) []*block {
	if e.blocks[l] == nil {
		e.generation = e.generationOf(l.ID())
		finder := blockFinder{Engine: e, key: uint64(l)}
		finder.visit(e.subformulaOf(l), nil, nil)
		e.blocks[l] = finder.found
	}
	return e.blocks[l]
}

type blockFinder struct {
	*Engine
	key    uint64
	found  []*block
	visits int
}

// visit finds the blocks in p. The binders lie above it, and the alternatives are the other cases on the way.
func (b *blockFinder) visit(p subformula, binders, alternatives []subformula) {
	b.visits++
	binders, alternatives = slices.Clip(binders), slices.Clip(alternatives)
	switch op := p.Op(); {
	case !p.Quantified() || b.visits > maxVisits || len(b.found) == maxBlocks || p.slots == maxSlots:
	case p.Kind() == signed.Gamma:
		for p.Op() == op && p.slots < maxSlots {
			binders = append(binders, p)
			p = p.body()
		}
		s := &block{key: combine(b.key<<16, uint64(len(b.found))), binders: binders}
		b.buildBody(s, append(alternatives, p))
		b.found = append(b.found, s)
		b.visit(p, binders, alternatives)
	case op == sequent.Not:
		b.visit(p.body(), binders, alternatives)
	case op.IsBinary():
		left, right, both := p.operands()
		if both {
			b.visit(left, binders, alternatives)
			b.visit(right, binders, alternatives)
		} else {
			b.visit(left, binders, append(alternatives, right))
			b.visit(right, binders, append(alternatives, left))
		}
	}
}

// instantiateBlock adds the instances of a block's quantifiers, from the outside in.
func (e *Engine) instantiateBlock(s *block, values []*pattern) {
	s.done = append(s.done, values)
	var l ground.Lit
	for slot, binder := range s.binders {
		if slot == 0 || s.binders[slot-1].Left() != binder.Formula.Formula {
			closed := binder.Close(func(index int) *sequent.Term { return values[slot-1-index].term })
			l = e.table.Intern(closed).Signed(binder.Denied)
			e.define(l)
		}
		l = e.instantiate(l, values[slot].term)
	}
}
